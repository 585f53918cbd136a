// From an import's specifier to a file of the project. It prefers a source to what is built from it, and never looks
// in node_modules.
import { resolve as resolveInPackage } from 'resolve.exports';
import { isRecord } from '../../rules/engine/config';
import { moduleOptionsFor } from '../tsconfig';
import type { Workspace } from '../workspace';
import type { Package, Packages } from './packages';

const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.vue', '.svelte'];
const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;
const BUILD_FOLDER = /^(?:\.\/)?(?:dist|lib|build|out|esm?|cjs)(?:\/(?:esm?|cjs|types|src))?\//;
const NO_SOURCE = /^(?:dist|build|out)[\\/]|\.d\.[cm]?ts$/;
const TYPESCRIPT_FILE = /\.([cm]?)tsx?$/;
const ENTRY_FIELDS = ['source', 'module', 'main', 'browser', 'types'];
/** What bundlers' templates set up without a tsconfig, with the folders that each may stand for. */
const USUAL_ALIASES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^[@~]\//, ['src/', '']],
  [/^\$lib(?:\/|$)/, ['src/lib/']],
];

export interface Resolution {
  readonly file?: string;
  /** The files, and the folders of files, that it may stand for besides. */
  readonly others: readonly string[];
  /** Whether it certainly leads out of the project. */
  readonly isDependency?: true;
}

const DEPENDENCY: Resolution = { others: [], isDependency: true };

/** Remembers what it has read. Make a new one to see changes. */
export class Resolver {
  private readonly options = new Map<string, ReturnType<typeof moduleOptionsFor>>();
  private readonly entries = new Map<Package, (file: string) => boolean>();

  constructor(
    private readonly workspace: Workspace,
    private readonly packages: Packages,
    private readonly isFile: (path: string) => boolean,
  ) {}

  resolve(specifier: string, from: string): string | undefined {
    return this.resolutionOf(specifier, from).file;
  }

  resolutionOf(specifier: string, from: string): Resolution {
    const { paths } = this.workspace;
    const folder = paths.dirname(from);
    const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
    const aliased = isRelative ? undefined : this.byAlias(specifier, from);
    if (aliased !== undefined) return this.unlessInstalled({ file: aliased, others: [] });
    return this.unlessInstalled(
      isRelative ? this.byPath(paths.join(folder, specifier), from) : this.inPackage(specifier, folder),
    );
  }

  /** Whether a package that can be published hands a file to its users. */
  isPublic(file: string): boolean {
    const owner = this.packages.around(this.workspace.paths.dirname(file));
    if (typeof owner?.manifest.name !== 'string' || owner.manifest.private === true) return false;
    let isEntry = this.entries.get(owner);
    if (!isEntry) this.entries.set(owner, (isEntry = this.entryTest(owner)));
    return isEntry(file);
  }

  private entryTest(owner: Package): (file: string) => boolean {
    const { paths } = this.workspace;
    const named = ['exports', ...ENTRY_FIELDS].flatMap((field) => textsIn(owner.manifest[field]));
    const files = new Set(
      [...named, 'index', 'src/index', 'src/main'].flatMap((target) => this.targetsIn(owner, target)),
    );
    const prefixes = named
      .filter((target) => target.includes('*'))
      .flatMap((target) => [target, target.replace(BUILD_FOLDER, 'src/')])
      .map((target) => paths.join(owner.folder, target.slice(0, target.indexOf('*'))));
    return (file) => files.has(file) || prefixes.some((prefix) => file.startsWith(prefix));
  }

  private byAlias(specifier: string, from: string): string | undefined {
    const { paths } = this.workspace;
    const folder = paths.dirname(from);
    let options = this.options.get(folder);
    if (!options) this.options.set(folder, (options = moduleOptionsFor(from, this.workspace)));
    const { baseUrl, pathsFolder = baseUrl } = options;
    const home = this.packages.around(folder)?.folder;
    const inFolder = (base: string | undefined, targets: readonly string[]): string[] =>
      base === undefined ? [] : targets.map((target) => (isAbsolute(target) ? target : paths.join(base, target)));
    const usual = USUAL_ALIASES.flatMap(([alias, folders]) =>
      alias.test(specifier) ? folders.map((each) => specifier.replace(alias, each)) : [],
    );
    return this.firstModule([
      ...inFolder(pathsFolder, mapped(specifier, options.paths ?? {})),
      ...inFolder(baseUrl, [specifier]),
      ...inFolder(home, usual),
    ]);
  }

  private unlessInstalled(resolution: Resolution): Resolution {
    return resolution.file?.split(this.workspace.paths.sep).includes('node_modules') ? DEPENDENCY : resolution;
  }

  private byPath(path: string, from: string): Resolution {
    const { paths } = this.workspace;
    if (path.split(paths.sep).includes('node_modules')) return DEPENDENCY;
    const file = this.fileAt(path);
    const own = file === undefined ? this.packages.at(path) : undefined;
    if (own) return this.entryOf(own);
    const found = file ?? this.moduleAt(path);
    // Plain JavaScript gets the file of that name in its own language, which may or may not be built from the other.
    const twin = /\.[cm]?js$/.test(from) ? found?.replace(TYPESCRIPT_FILE, '.$1js') : undefined;
    if (found !== undefined && twin !== undefined && twin !== found && this.isFile(twin))
      return { file: twin, others: [found] };
    // What is imported from a build is a copy of its source, once it is built again.
    const home = this.packages.around(paths.dirname(path));
    const inHome = home ? `${paths.relative(home.folder, path).replaceAll(paths.sep, '/')}/` : '';
    const sources = home && BUILD_FOLDER.test(inHome) ? this.targetsIn(home, inHome.replace(/(?<=\/.*)\/$/, '')) : [];
    return {
      file: found,
      others: [...sources.filter((each) => each !== found), ...(found === undefined ? [path] : [])],
    };
  }

  private inPackage(specifier: string, folder: string): Resolution {
    const { paths } = this.workspace;
    const isInternal = specifier.startsWith('#');
    const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    const owner = isInternal ? this.packages.around(folder) : this.packages.named(name, folder);
    if (!owner) return name.includes(':') || this.packages.isInstalled(name, folder) ? DEPENDENCY : { others: [] };
    if (!isInternal && owner.manifest.exports === undefined) {
      if (subpath === '') return this.entryOf(owner);
      const [file] = [`.${subpath}`, `src${subpath}`].flatMap((target) => this.targetsIn(owner, target));
      return file === undefined ? this.byPath(paths.join(owner.folder, `.${subpath}`), '') : { file, others: [] };
    }
    const entry = isInternal ? specifier : `.${subpath}`;
    const { exports, imports } = owner.manifest;
    const unconditional = { exports: withoutConditions(exports), imports: withoutConditions(imports) };
    return this.among(owner, exportedAs(entry, owner.manifest), exportedAs(entry, unconditional));
  }

  private entryOf(owner: Package): Resolution {
    const named = ENTRY_FIELDS.flatMap((field) => textsIn(owner.manifest[field]));
    return this.among(owner, [...named, 'index', 'src/index'], named);
  }

  /** Where the targets are different files, it depends on the tool which one is taken. An unknown build may be of any. */
  private among(owner: Package, likely: readonly string[], possible: readonly string[]): Resolution {
    const [file] = likely.flatMap((target) => this.targetsIn(owner, target));
    const isCode = possible.some((target) => CODE_FILE.test(target) || !/\.\w+$/.test(target));
    const others = possible
      .flatMap((target) => this.targetsIn(owner, target)[0] ?? [])
      .filter((each) => each !== file && !NO_SOURCE.test(this.workspace.paths.relative(owner.folder, each)));
    if (others.length > 0) return { others: [file ?? [], others].flat() };
    return { file, others: file === undefined && isCode ? [owner.folder] : [] };
  }

  /** The source of a file that a manifest names, and the file itself. */
  private targetsIn({ folder }: Package, target: string): string[] {
    const source = target.replace(BUILD_FOLDER, 'src/').replace(/(?:\.d)?\.[cm]?[jt]s$/, '');
    return [source, target].flatMap((each) => this.moduleAt(this.workspace.paths.join(folder, each)) ?? []);
  }

  private firstModule(candidates: readonly string[]): string | undefined {
    for (const candidate of candidates) {
      const file = this.moduleAt(candidate);
      if (file !== undefined) return file;
    }
    return undefined;
  }

  private moduleAt(path: string): string | undefined {
    return this.fileAt(path) ?? this.withEnding(this.workspace.paths.join(path, 'index'));
  }

  private fileAt(path: string): string | undefined {
    // TypeScript's files import each other by the names that they have once compiled.
    const sources = /\.[cm]?jsx?$/.test(path) ? [path.replace(/js(x?)$/, 'ts$1'), path.replace(/\.js$/, '.tsx')] : [];
    return (CODE_FILE.test(path) ? [...sources, path].find(this.isFile) : undefined) ?? this.withEnding(path);
  }

  private withEnding(path: string): string | undefined {
    const ending = ENDINGS.find((each) => this.isFile(path + each));
    return ending && path + ending;
  }
}

/** The targets of the entry of `paths` that TypeScript picks: the exact one, or that with the longest prefix. */
function mapped(specifier: string, paths: Readonly<Record<string, readonly string[]>>): readonly string[] {
  if (Object.hasOwn(paths, specifier)) return paths[specifier] ?? [];
  const [best] = Object.entries(paths)
    .flatMap(([alias, targets]) => {
      const [prefix = '', suffix] = alias.split('*');
      const fits =
        suffix !== undefined && specifier.startsWith(prefix) && specifier.slice(prefix.length).endsWith(suffix);
      return fits ? { prefix, targets, middle: specifier.slice(prefix.length, specifier.length - suffix.length) } : [];
    })
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return best?.targets.map((target) => target.replace('*', () => best.middle)) ?? [];
}

/** `exports` or `imports`, with a list of all its targets in the place of each choice between conditions. */
function withoutConditions(map: unknown): unknown {
  return isRecord(map) && Object.keys(map).some((key) => /^[.#]/.test(key))
    ? Object.fromEntries(Object.entries(map).map(([entry, targets]) => [entry, textsIn(targets)]))
    : { '.': textsIn(map) };
}

function exportedAs(entry: string, manifest: Package['manifest']): string[] {
  return [false, true].flatMap((require) => {
    try {
      const conditions = ['source', 'development', 'svelte'];
      return resolveInPackage({ name: '', ...manifest }, entry, { require, conditions }) ?? [];
    } catch {
      // It throws where the package does not export this.
      return [];
    }
  });
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isRecord(value) || Array.isArray(value) ? Object.values(value).flatMap(textsIn) : [];
}

function isAbsolute(path: string): boolean {
  return /^(?:[a-z]:)?[\\/]/i.test(path);
}
