// Finds the `tsconfig.json` or `jsconfig.json` that governs a file, and merges it with those that it extends.
import { parse } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { resolve as resolveInPackage } from 'resolve.exports';
import { isRecord } from '../rules/engine/config';
import { type CompilerOptions, NO_COMPILER_OPTIONS } from '../site/compiler-options';
import { foldersAbove, type Manifest, manifestIn, packageFolders } from './installed-packages';
import { defaultTargetAt, isStrictByDefaultAt } from './typescript-defaults';
import type { Workspace } from './workspace';

const FILE_NAMES = ['tsconfig.json', 'jsconfig.json'];
const BEFORE_ES2018 = /^es(?:[3567]|201[567])(?:\.|$)/i;
const EARLY_EDITIONS = new Map(Object.entries({ es3: 1999, es5: 2009, es6: 2015 }));
const ABSOLUTE = /^(?:[a-z]:)?[\\/]/i;
/** Stands for the folder of the configuration that is in use, also in one that it extends. */
const CONFIG_DIR = '${configDir}';

/** How a file's imports are resolved. The folders are absolute. */
export interface ModuleOptions {
  readonly baseUrl?: string;
  readonly paths?: Record<string, string[]>;
  /** Where the entries of `paths` start from. */
  readonly pathsFolder?: string;
  readonly rootDir?: string;
  readonly outDir?: string;
}

/** Each value with the folder of the file that gives it, which is where its paths start from. */
type Settings = ReadonlyMap<string, { readonly value: unknown; readonly folder: string }>;

interface Project {
  readonly path: string;
  readonly folder: string;
  /** The compiler options, and `files`, `include` and `exclude`. */
  readonly settings: Settings;
  /** Whether all that it extends was found. */
  readonly isWhole: boolean;
  readonly references: readonly string[];
}

export function compilerOptionsFor(file: string, workspace: Workspace): CompilerOptions {
  const project = projectOf(file, workspace);
  if (!project) return NO_COMPILER_OPTIONS;
  const option = (name: string): unknown => project.settings.get(name)?.value;
  const isOld = (edition: unknown): boolean => typeof edition === 'string' && BEFORE_ES2018.test(edition);
  // A base that is not installed may well set the target.
  const target =
    option('target') ?? (project.isWhole ? defaultTargetAt(project.path, option('module'), workspace) : undefined);
  const lib = option('lib');
  const editions = Array.isArray(lib) ? stringsIn(lib).filter((each) => /^es/i.test(each)) : [target];
  const isStrict = option('strictNullChecks') ?? option('strict');
  return {
    checksJavaScript: option('checkJs') === true,
    allowsNull: isStrict === undefined ? project.isWhole && !isStrictByDefaultAt(project.path, workspace) : !isStrict,
    needsBrackets: option('noPropertyAccessFromIndexSignature') === true,
    doubtsIndexes: option('noUncheckedIndexedAccess') === true,
    targetEdition: editionOf(target),
    predatesNamedGroups: isOld(target),
    lacksGroups: editions.length > 0 && editions.every(isOld),
  };
}

function editionOf(target: unknown): number | undefined {
  const name = typeof target === 'string' ? target.toLowerCase() : '';
  return EARLY_EDITIONS.get(name) ?? (/^es\d{4}$/.test(name) ? Number(name.slice(2)) : undefined);
}

export function moduleOptionsFor(file: string, workspace: Workspace): ModuleOptions {
  const project = projectOf(file, workspace);
  if (!project) return {};
  const options: { -readonly [Key in keyof ModuleOptions]: ModuleOptions[Key] } = {};
  for (const name of ['baseUrl', 'rootDir', 'outDir'] as const) {
    const { value, folder = '' } = project.settings.get(name) ?? {};
    if (typeof value === 'string') options[name] = resolved(value, folder, project, workspace);
  }
  const { value: aliases, folder = '' } = project.settings.get('paths') ?? {};
  if (!isRecord(aliases)) return options;
  const pathsFolder = options.baseUrl ?? folder;
  const entryOf = (path: string): string =>
    path.startsWith(CONFIG_DIR) || ABSOLUTE.test(path)
      ? slashed(pathsFolder, resolved(path, folder, project, workspace), workspace)
      : path;
  const paths = Object.entries(aliases).map(([alias, list]) => [alias, stringsIn(list).map(entryOf)] as const);
  return { ...options, paths: Object.fromEntries(paths), pathsFolder };
}

/** The nearest that includes the file, itself or through its references. Where none does, the nearest of all. */
function projectOf(file: string, workspace: Workspace): Project | undefined {
  const seen = new Set<string>();
  let nearest: Project | undefined;
  const search = (path: string): Project | undefined => {
    const project = seen.has(path) ? undefined : projectAt(path, workspace);
    seen.add(path);
    if (!project) return undefined;
    nearest ??= project;
    const own = includes(project, file, workspace) ? project : undefined;
    // One that includes everything only by default yields to its references.
    return own && listsFiles(project) ? own : (firstOf(project.references, search) ?? own);
  };
  const candidates = foldersAbove(file, workspace).flatMap((folder) =>
    FILE_NAMES.map((name) => workspace.paths.join(folder, name)),
  );
  const found = firstOf(candidates, search);
  // A configuration further up that takes in everything by default says less about the file than the nearest.
  return found && (listsFiles(found) || found.folder.length >= (nearest ?? found).folder.length) ? found : nearest;
}

function listsFiles({ settings }: Project): boolean {
  return settings.has('include') || settings.has('files');
}

function includes(project: Project, file: string, workspace: Workspace): boolean {
  const relative = slashed(project.folder, file, workspace);
  const isIn = (list: string): boolean => {
    const { value, folder = '' } = project.settings.get(list) ?? {};
    return stringsIn(value).some((entry) => {
      const glob = slashed(project.folder, resolved(entry, folder, project, workspace), workspace);
      if (glob === relative || relative.startsWith(`${glob}/`)) return true;
      if (glob === '') return !relative.startsWith('../');
      // Only `*` and `?` are special to TypeScript, and folders such as `(app)` and `[id]` are common.
      const escaped = glob.replace(/[()[\]{}!+@|]/g, '\\$&');
      return /[*?]/.test(glob) && picomatch([escaped, `${escaped}/**`], { dot: true })(relative);
    });
  };
  return isIn('files') || ((listsFiles(project) ? isIn('include') : !relative.startsWith('../')) && !isIn('exclude'));
}

function projectAt(path: string, workspace: Workspace): Project | undefined {
  const config = configAt(path, workspace);
  if (!config) return undefined;
  const folder = workspace.paths.dirname(path);
  const references = stringsIn([config.references].flat().map((each) => isRecord(each) && each.path)).map((each) =>
    workspace.paths.join(folder, each.endsWith('.json') ? each : `${each}/tsconfig.json`),
  );
  return { path, folder, ...settingsOf(config, path, workspace, new Set([path])), references };
}

/** `seen` ends a circle of `extends`. */
function settingsOf(
  config: Record<string, unknown>,
  path: string,
  workspace: Workspace,
  seen: Set<string>,
): Pick<Project, 'settings' | 'isWhole'> {
  const bases = stringsIn([config.extends].flat()).map((name) =>
    firstOf(pathsOf(name, path, workspace), (basePath) => {
      const base = configAt(basePath, workspace);
      return base && settingsOf(seen.has(basePath) ? {} : base, basePath, workspace, seen.add(basePath));
    }),
  );
  const inherited = bases.flatMap((base) => [...(base?.settings ?? [])]);
  const { compilerOptions, files, include, exclude } = config;
  const folder = workspace.paths.dirname(path);
  const own = Object.entries({ ...(isRecord(compilerOptions) && compilerOptions), files, include, exclude })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, { value, folder }] as const);
  return { settings: new Map([...inherited, ...own]), isWhole: bases.every((base) => base?.isWhole) };
}

function configAt(path: string, workspace: Workspace): Record<string, unknown> | undefined {
  try {
    const text = workspace.readFile(path);
    if (text === undefined) return undefined;
    const config: unknown = parse(text);
    return isRecord(config) ? config : {};
  } catch {
    // A faulty configuration is TypeScript's to report.
    return undefined;
  }
}

/** Where the `extends` of the file at `from` may lead: to a file beside it, or into a package. */
function pathsOf(base: string, from: string, workspace: Workspace): string[] {
  const { paths } = workspace;
  const spellings = (name: string): string[] => [name, `${name}.json`, `${name}/tsconfig.json`];
  if (ABSOLUTE.test(base)) return spellings(base);
  if (base.startsWith('.')) return spellings(base).map((name) => paths.join(paths.dirname(from), name));
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]*)(.*)/.exec(base) ?? [];
  return packageFolders(name, from, workspace).flatMap((folder) => {
    const entries = [...entriesOf(`.${subpath}`, manifestIn(folder, workspace) ?? {}), `.${subpath}`];
    return entries.flatMap(spellings).flatMap((entry) => (entry.endsWith('.json') ? paths.join(folder, entry) : []));
  });
}

/** Where a package's `exports`, or its `tsconfig` field, sends a subpath such as `.` or `./strict`. */
function entriesOf(subpath: string, manifest: Manifest): string[] {
  if (manifest.exports === undefined) return subpath === '.' ? stringsIn([manifest.tsconfig]) : [];
  try {
    return resolveInPackage({ name: '', ...manifest }, subpath, { require: true, conditions: ['types'] }) ?? [];
  } catch {
    // It throws where the package does not export this.
    return [];
  }
}

/** The absolute form of a path that a configuration in `folder` gives. */
function resolved(path: string, folder: string, project: Project, { paths }: Workspace): string {
  const bare = path.replace(/(.)\/$/, '$1');
  if (bare.startsWith(CONFIG_DIR)) return paths.join(project.folder, `.${bare.slice(CONFIG_DIR.length)}`);
  return ABSOLUTE.test(bare) ? bare : paths.join(folder, bare);
}

function slashed(from: string, to: string, { paths }: Workspace): string {
  return paths.relative(from, to).replaceAll(paths.sep, '/');
}

function stringsIn(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((each) => typeof each === 'string') : [];
}

function firstOf<T>(paths: readonly string[], read: (path: string) => T | undefined): T | undefined {
  for (const path of paths) {
    const found = read(path);
    if (found) return found;
  }
  return undefined;
}
