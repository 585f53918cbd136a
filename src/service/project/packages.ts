// The packages of a project: each folder's package.json, the workspaces, and the folder that holds it all.
import { parse } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { isRecord } from '../../rules/engine/config';
import type { Workspace } from '../workspace';
import { textAt } from './file-index';

export interface Package {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
}

/** How far below a project's root `**` looks for workspaces. */
const MAX_WORKSPACE_DEPTH = 4;
const REPOSITORY = ['.git'];
const PYTHON_PACKAGE = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const DEPENDENCY_LISTS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
/** A dependency on a folder. */
const LINKED = /^(?:file:|link:|portal:|workspace:(?=\.|[^@]*\/)|(?=\.\.?\/))(.*)/;
/** A dependency on a package of another name: `workspace:name@range`, or `npm:name@range`. */
const ALIASED = /^(workspace|npm):((?:@[^/]+\/)?[^@]+)@(.*)/;

/** Reads each file once. Make a new one to see changes. */
export class Packages {
  private readonly nearest = new Map<string, Package | undefined>();
  private readonly roots = new Map<string, string | undefined>();
  private readonly members = new Map<string, Map<unknown, Package>>();

  constructor(private readonly workspace: Required<Workspace>) {}

  /** The package that a folder is in. */
  around(folder: string): Package | undefined {
    if (!this.nearest.has(folder)) {
      const parent = this.workspace.paths.dirname(folder);
      this.nearest.set(folder, this.at(folder) ?? (parent === folder ? undefined : this.around(parent)));
    }
    return this.nearest.get(folder);
  }

  /** The repository. Outside one, the package that lists workspaces, or else the nearest package. */
  rootAround(folder: string): string | undefined {
    return (
      this.nearestWith(REPOSITORY, folder) ??
      (this.holdersOf(folder).at(-1) ?? this.around(folder))?.folder ??
      this.nearestWith(PYTHON_PACKAGE, folder)
    );
  }

  /** The project's own package of this name, as code in a folder finds it. */
  named(name: string, folder: string): Package | undefined {
    const own = this.around(folder);
    if (own?.manifest.name === name) return own;
    const { declarer, version = '*' } = this.dependency(name, folder) ?? {};
    const [, linked] = LINKED.exec(version) ?? [];
    if (declarer && linked !== undefined) return this.at(this.workspace.paths.join(declarer.folder, linked));
    const [, protocol, realName = name, range = version] = ALIASED.exec(version) ?? [];
    const [member] = this.holdersOf(folder).flatMap((holder) => this.membersOf(holder).get(realName) ?? []);
    const isLinked = protocol === 'workspace' || /^(?:workspace|catalog):/.test(version);
    return member && (isLinked || allows(range, member.manifest.version)) ? member : undefined;
  }

  /** Whether code in a folder gets a package of this name from outside the project. */
  isInstalled(name: string, folder: string): boolean {
    const version = this.dependency(name, folder)?.version;
    return version !== undefined && !/^workspace:/.test(version) && !LINKED.test(version) && !this.named(name, folder);
  }

  /** Undefined where a folder has no package.json. */
  at(folder: string): Package | undefined {
    const text = this.textAt(folder, 'package.json');
    const manifest: unknown = text === undefined ? undefined : parse(text);
    return text === undefined ? undefined : { folder, manifest: isRecord(manifest) ? manifest : {} };
  }

  /** As the nearest package declares it, or else one that holds that. */
  private dependency(name: string, folder: string): { declarer: Package; version: string } | undefined {
    return [this.around(folder) ?? [], this.holdersOf(folder)].flat().flatMap((declarer) =>
      DEPENDENCY_LISTS.flatMap((field) => {
        const list = declarer.manifest[field];
        const version = isRecord(list) ? list[name] : undefined;
        return typeof version === 'string' ? { declarer, version } : [];
      }),
    )[0];
  }

  /** The nearest folder that has one of these entries. */
  private nearestWith(names: readonly string[], folder: string): string | undefined {
    const key = `${names.join()} ${folder}`;
    if (!this.roots.has(key)) {
      const { paths, folders } = this.workspace;
      const parent = paths.dirname(folder);
      const isRoot = names.some((name) => folders.kindOf(paths.join(folder, name)) !== undefined);
      this.roots.set(key, isRoot ? folder : parent === folder ? undefined : this.nearestWith(names, parent));
    }
    return this.roots.get(key);
  }

  /** The packages around a folder that have workspaces, nearest first. */
  private holdersOf(folder: string): Package[] {
    const found = this.around(folder);
    const parent = found && this.workspace.paths.dirname(found.folder);
    if (!found || parent === undefined) return [];
    return [
      ...(this.membersOf(found).size > 0 ? [found] : []),
      ...(parent === found.folder ? [] : this.holdersOf(parent)),
    ];
  }

  private membersOf(holder: Package): Map<unknown, Package> {
    let members = this.members.get(holder.folder);
    if (!members) {
      const folders = this.globsOf(holder).flatMap((glob) => this.expand(holder.folder, glob.split('/'), 0));
      members = new Map(folders.flatMap((folder) => this.at(folder) ?? []).map((each) => [each.manifest.name, each]));
      this.members.set(holder.folder, members);
    }
    return members;
  }

  /** As npm, Yarn, Lerna and pnpm list workspaces. */
  private globsOf({ folder, manifest: { workspaces } }: Package): string[] {
    const lerna: unknown = parse(this.textAt(folder, 'lerna.json') ?? '');
    const pnpm = (this.textAt(folder, 'pnpm-workspace.yaml') ?? '').split(/^packages:/m)[1]?.split(/^\w/m)[0];
    return [workspaces, lerna, pnpm?.replace(/#.*/g, '').match(/[\w.*!@][^\s'",[\]]*/g)]
      .flatMap((list): unknown => (isRecord(list) ? list.packages : list))
      .filter((glob): glob is string => typeof glob === 'string' && !glob.startsWith('!'));
  }

  private expand(folder: string, [name, ...rest]: readonly string[], depth: number): string[] {
    const { paths, folders } = this.workspace;
    if (name === undefined) return [folder];
    if (!/[*?{]/.test(name)) return this.expand(paths.join(folder, name), rest, depth);
    const isMatch = picomatch(name);
    const inner = folders.foldersIn(folder).flatMap((each) => (isMatch(each) ? paths.join(folder, each) : []));
    if (name !== '**') return inner.flatMap((each) => this.expand(each, rest, depth + 1));
    const deeper = depth < MAX_WORKSPACE_DEPTH ? inner : [];
    return [
      ...this.expand(folder, rest, depth),
      ...deeper.flatMap((each) => this.expand(each, [name, ...rest], depth + 1)),
    ];
  }

  private textAt(folder: string, name: string): string | undefined {
    return textAt(this.workspace.paths.join(folder, name), this.workspace);
  }
}

/** Whether a package manager takes a workspace of this version for a range. A URL or a repository is no range. */
function allows(range: string, version: unknown): boolean {
  if (/^(?:\*|[a-z][\w-]*|)$/.test(range) && !/^v\d/.test(range)) return true;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const satisfies = require('semver/functions/satisfies') as (
    version: string,
    range: string,
    options: object,
  ) => boolean;
  return typeof version === 'string'
    ? satisfies(version, range, { loose: true, includePrerelease: true })
    : !/[:/]/.test(range);
}
