// Who imports whom, for all files below one folder. It keeps a summary of each file, and neither text nor syntax trees.
import { isRecord } from '../../rules/engine/config';
import type { Exposure } from '../../site/project';
import { MAX_FILE_LENGTH } from '../../site/skipped-file';
import type { Workspace } from '../workspace';
import { type ImportSummary, summaryOf } from './import-scan';
import { Packages } from './packages';
import { Resolver } from './resolver';

export const MAX_PROJECT_FILES = 50_000;

/** So that keeping an index fresh takes at most a tenth of the time. */
const LIFETIME_IN_BUILDS = 9;
/** The last ones cannot be followed, but it matters that they import a file. */
const MAY_IMPORT = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|html?|mdx|coffee|g[jt]s)$/i;
/** With these, code uses exports without importing them. */
const AUTO_IMPORTS = /^(?:nuxt|unplugin-auto-import|unimport|nitropack)$/;

interface Entry extends ImportSummary {
  readonly stamp: string | undefined;
}

/** The imports of all files, turned round. */
class Links {
  /** By the file that is imported, and then by its importer. */
  readonly names = new Map<string, Map<string, readonly string[] | undefined>>();
  /** The last names of the specifiers that lead nowhere. A bundler's alias may lead them to a file of that name. */
  readonly strays = new Set<string>();
  readonly openFolders = new Set<string>();
  readonly packages: Packages;
  readonly resolver: Resolver;
  private readonly resolved = new Map<string, string | undefined>();

  constructor(
    private readonly workspace: Required<Workspace>,
    files: ReadonlyMap<string, unknown>,
  ) {
    this.packages = new Packages(workspace);
    this.resolver = new Resolver(workspace, this.packages, (path) => files.has(path));
  }

  add(file: string, { imports, openFolders }: ImportSummary): void {
    const { paths } = this.workspace;
    const folder = paths.dirname(file);
    for (const each of openFolders) this.openFolders.add(paths.join(folder, `${each}/`));
    for (const { specifier, names } of imports) {
      const key = `${folder}\0${specifier}`;
      if (!this.resolved.has(key)) this.resolved.set(key, this.resolver.resolve(specifier, file));
      const target = this.resolved.get(key);
      if (target === undefined) {
        this.strays.add(stemOf(specifier));
        continue;
      }
      const importers = this.names.get(target) ?? new Map<string, readonly string[] | undefined>();
      const earlier = importers.has(file) ? importers.get(file) : [];
      this.names.set(target, importers.set(file, earlier && names && [...earlier, ...names]));
    }
  }
}

export class ImportIndex {
  /** Undefined until it is first built. */
  isTooLarge: boolean | undefined;
  private entries = new Map<string, Entry>();
  private links: Links | undefined;
  private freshUntil = Infinity;

  constructor(
    readonly root: string,
    private readonly workspace: Required<Workspace>,
  ) {}

  /** Builds it anew, in small steps, and reads only the files that have changed. Until the end, it answers as before. */
  *build(): Generator<void, void> {
    const start = Date.now();
    const files: string[] = [];
    for (const file of this.workspace.folders.filesBelow(this.root)) {
      if (MAY_IMPORT.test(file) && files.push(file) > MAX_PROJECT_FILES) break;
      yield;
    }
    const isTooLarge = files.length > MAX_PROJECT_FILES;
    const entries = new Map<string, Entry>();
    for (const file of isTooLarge ? [] : files) {
      entries.set(file, this.entryOf(file));
      yield;
    }
    const links = new Links(this.workspace, entries);
    for (const [file, entry] of entries) {
      links.add(file, entry);
      yield;
    }
    [this.entries, this.links, this.isTooLarge] = [entries, links, isTooLarge];
    this.freshUntil = Date.now() + LIFETIME_IN_BUILDS * (Date.now() - start);
  }

  /** For a caller that hears of no changes: whether it is time to look again. */
  get isOld(): boolean {
    return Date.now() >= this.freshUntil;
  }

  /** Takes in the new text of a file. Its old imports stay until the next build, which does no harm. */
  update(file: string): void {
    const earlier = this.entries.get(file);
    if (!earlier) return;
    const entry = this.entryOf(file);
    this.entries.set(file, entry);
    if (JSON.stringify({ ...earlier, stamp: '' }) !== JSON.stringify({ ...entry, stamp: '' }))
      this.links?.add(file, entry);
  }

  has(file: string): boolean {
    return this.entries.has(file);
  }

  importersOf(file: string, wanted: readonly string[] | undefined): string[] {
    return [...(this.links?.names.get(file) ?? [])]
      .filter(([, names]) => !names || !wanted || names.some((name) => wanted.includes(name)))
      .map(([importer]) => importer)
      .sort();
  }

  exposureOf(file: string): Exposure | undefined {
    const { links } = this;
    const { paths } = this.workspace;
    if (!links || !this.has(file)) return 'unknown';
    if (links.resolver.isPublic(file)) return 'public';
    const { dependencies, devDependencies } = links.packages.around(paths.dirname(file))?.manifest ?? {};
    const isUnknown =
      // What nothing imports is an entry point, or a file that a framework loads.
      !links.names.has(file) ||
      links.strays.has(stemOf(file)) ||
      [...links.openFolders].some((folder) => file.startsWith(folder)) ||
      [dependencies, devDependencies]
        .filter(isRecord)
        .some((list) => Object.keys(list).some((name) => AUTO_IMPORTS.test(name)));
    return isUnknown ? 'unknown' : undefined;
  }

  private entryOf(file: string): Entry {
    const stamp = this.workspace.folders.stampOf(file);
    const earlier = this.entries.get(file);
    if (stamp !== undefined && earlier?.stamp === stamp) return earlier;
    try {
      return { ...summaryOf(this.workspace.readFile(file)?.slice(0, MAX_FILE_LENGTH) ?? ''), stamp };
    } catch {
      // It is reported when it is checked.
      return { imports: [], openFolders: [], stamp };
    }
  }
}

/** The `patterns` of `a/patterns.js` and of `a/Patterns/index.ts`. */
function stemOf(path: string): string {
  const names = path.toLowerCase().replace(/\?.*/, '').replace(MAY_IMPORT, '').split(/[\\/]/);
  return (names.findLast((name) => name !== 'index' && name !== '') ?? '').replace(/^[@~#$]/, '');
}
