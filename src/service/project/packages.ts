// The packages of a project: each folder's package.json, the workspaces, and the folder that holds it all.
import { parse } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { isRecord } from '../../rules/engine/config';
import type { Workspace } from '../workspace';

export interface Package {
  readonly folder: string;
  readonly manifest: Readonly<Record<string, unknown>>;
}

/** How far below a project's root `**` looks for workspaces. */
const MAX_WORKSPACE_DEPTH = 4;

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
    return this.repositoryAround(folder) ?? (this.holdersOf(folder).at(-1) ?? this.around(folder))?.folder;
  }

  /** The project's own package of this name, as code in a folder finds it. */
  named(name: string, folder: string): Package | undefined {
    const own = this.around(folder);
    if (own?.manifest.name === name) return own;
    const version = [own?.manifest.dependencies, own?.manifest.devDependencies]
      .filter(isRecord)
      .find((list) => list[name]);
    const [, linked] = /^(?:file|link):(.*)/.exec(String(version?.[name])) ?? [];
    if (own && linked !== undefined) return this.at(this.workspace.paths.join(own.folder, linked));
    return this.holdersOf(folder).flatMap((holder) => this.membersOf(holder).get(name) ?? [])[0];
  }

  private repositoryAround(folder: string): string | undefined {
    if (!this.roots.has(folder)) {
      const { paths, folders } = this.workspace;
      const parent = paths.dirname(folder);
      const isRoot = folders.kindOf(paths.join(folder, '.git')) !== undefined;
      this.roots.set(folder, isRoot ? folder : parent === folder ? undefined : this.repositoryAround(parent));
    }
    return this.roots.get(folder);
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

  private at(folder: string): Package | undefined {
    const text = this.textAt(folder, 'package.json');
    const manifest: unknown = text === undefined ? undefined : parse(text);
    return text === undefined ? undefined : { folder, manifest: isRecord(manifest) ? manifest : {} };
  }

  private textAt(folder: string, name: string): string | undefined {
    try {
      return this.workspace.readFile(this.workspace.paths.join(folder, name));
    } catch {
      // A faulty manifest is the package manager's to report.
      return undefined;
    }
  }
}
