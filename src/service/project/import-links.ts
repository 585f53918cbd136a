// Who imports whom among the JavaScript files of a project, and who else may.
import { isRecord } from '../../rules/engine/config';
import { fileLabelOf, type OutOfView } from '../../site/out-of-view';
import { GLOBALS } from '../../site/project';
import { quote } from '../../text/quoting';
import type { Workspace } from '../workspace';
import type { Indexing, Links } from './file-index';
import { type Import, type ImportSummary, summaryOf } from './import-scan';
import { Packages } from './packages';
import { type Resolution, Resolver } from './resolver';

/** The last ones cannot be followed, but it matters that they import a file. */
const MAY_IMPORT = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|html?|mdx|coffee|g[jt]s)$/i;
/** With these, code uses exports without importing them. */
const AUTO_IMPORTS = /^(?:nuxt|unplugin-auto-import|unimport|nitropack)$/;
/** In the place of a name, for an import that may take any. */
const ANY_NAME = '*';
/** In the place of a file's name, for an import that may lead to any. */
const ANY_FILE = '*';

export const IMPORTS: Indexing<ImportSummary, ImportLinks> = {
  files: MAY_IMPORT,
  shebang: /^#!.*\b(?:node|tsx|bun|deno|zx)\b/,
  summaryOf,
  emptyLinks: (workspace, files) => new ImportLinks(workspace, files),
};

export class ImportLinks implements Links<ImportSummary> {
  /** By the file that is imported, and then by its importer. */
  private readonly names = new Map<string, Map<string, Import>>();
  /** The imports that cannot be followed: by a path, or a file's name, that they may lead to, and then by what they take. */
  private readonly doubts = new Map<string, Map<string, OutOfView>>();
  private readonly packages: Packages;
  private readonly resolver: Resolver;
  private readonly resolved = new Map<string, Resolution>();

  constructor(
    private readonly workspace: Required<Workspace>,
    files: ReadonlyMap<string, unknown>,
  ) {
    this.packages = new Packages(workspace);
    this.resolver = new Resolver(workspace, this.packages, (path) => files.has(path));
  }

  add(file: string, { imports, openFolders }: ImportSummary): void {
    const { paths } = this.workspace;
    for (const each of openFolders)
      this.doubt(paths.join(paths.dirname(file), each), [ANY_NAME], file, () => 'it loads files by a computed name');
    for (const each of imports) this.addImport(file, each);
  }

  /** Each with a specifier by which it imports the file. */
  importersOf(file: string, wanted: readonly string[] | undefined): [string, Import][] {
    const takes = ({ names }: Import): boolean =>
      names ? !wanted || names.some((name) => wanted.includes(name)) : !wanted?.includes(GLOBALS);
    return [...(this.names.get(file) ?? [])].filter(([, taken]) => takes(taken)).sort(([a], [b]) => (a < b ? -1 : 1));
  }

  /** Why files other than its importers may take one of these names from a file. */
  exposureOf(file: string, wanted: readonly string[] | undefined): OutOfView | undefined {
    const { paths } = this.workspace;
    if (this.resolver.isPublic(file)) return { where: 'outside the package', cause: 'the package exports it' };
    const doubt = this.doubtOn(file, wanted);
    if (doubt) return doubt;
    const { dependencies, devDependencies } = this.packages.around(paths.dirname(file))?.manifest ?? {};
    const tool = [dependencies, devDependencies]
      .filter(isRecord)
      .flatMap((list) => Object.keys(list))
      .find((name) => AUTO_IMPORTS.test(name));
    if (tool) return { where: 'in other files', cause: `${tool} adds imports that the code does not show` };
    return this.names.has(file)
      ? undefined
      : { where: 'outside the project', cause: `nothing here imports ${fileLabelOf(file)}, so other code may load it` };
  }

  private addImport(importer: string, { specifier, names, isOpaque }: Import): void {
    const key = `${this.workspace.paths.dirname(importer)}\0${specifier}`;
    let resolution = this.resolved.get(key);
    if (!resolution) this.resolved.set(key, (resolution = this.resolver.resolutionOf(specifier, importer)));
    const { file, others, isDependency } = resolution;
    const cause = (): string => causeOfDoubt(specifier);
    for (const path of isOpaque && file !== undefined ? [file, ...others] : others)
      this.doubt(path, names ?? [ANY_NAME], importer, cause);
    if (file !== undefined) {
      const importers = this.names.get(file) ?? new Map<string, Import>();
      const earlier = importers.has(importer) ? importers.get(importer)?.names : [];
      this.names.set(file, importers.set(importer, { specifier, names: earlier && names && [...earlier, ...names] }));
    } else if (!isDependency) {
      // A bundler's alias may lead to a file of that name, or to any that exports what is taken.
      this.doubt(stemOf(specifier), names ?? [ANY_NAME], importer, cause);
      this.doubt(ANY_FILE, names?.filter((name) => name !== 'default') ?? [], importer, cause);
    }
  }

  private doubt(target: string, names: readonly string[], importer: string, cause: () => string): void {
    const key = target.replace(/[\\/]$/, '');
    const byName = this.doubts.get(key) ?? new Map<string, OutOfView>();
    for (const name of names)
      if (!byName.has(name)) byName.set(name, { where: `in ${fileLabelOf(importer)}`, cause: cause() });
    this.doubts.set(key, byName);
  }

  private doubtOn(file: string, wanted: readonly string[] | undefined): OutOfView | undefined {
    const { paths } = this.workspace;
    const targets = [stemOf(file), ...(wanted ? [ANY_FILE] : [])];
    for (let path = file; !targets.includes(path); path = paths.dirname(path)) targets.push(path);
    return targets.flatMap((target) => {
      const byName = this.doubts.get(target);
      return (wanted ? [...wanted, ANY_NAME] : [...(byName?.keys() ?? [])]).flatMap((name) => byName?.get(name) ?? []);
    })[0];
  }
}

export function causeOfDoubt(specifier: string): string {
  return `its import of ${quote(specifier)} may lead here, and cannot be followed`;
}

/** The `patterns` of `a/patterns.js` and of `a/Patterns/index.ts`. */
function stemOf(path: string): string {
  const names = path.toLowerCase().replace(/\?.*/, '').replace(MAY_IMPORT, '').split(/[\\/]/);
  return (names.findLast((name) => name !== 'index' && name !== '') ?? '').replace(/^[@~#$]/, '');
}
