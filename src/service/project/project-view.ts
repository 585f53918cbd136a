// The project around the files that are being read. Following an import reads one file. Asking for a file's importers
// takes an index of all, which is built only when some file first exports a regex.
import { readSource, supportOf } from '../support/registry';
import type { CompilerOptions } from '../../site/compiler-options';
import { fileTypeOfPath } from '../../site/file-types';
import { fileLabelOf, UNSEARCHED } from '../../site/out-of-view';
import type { Importers, Mention, OuterName, PassedLimit, Project } from '../../site/project';
import type { SourceFile, SourceText } from '../../site/source-file';
import { withCommas } from '../../text/quoting';
import type { FileSpan } from '../../text/span';
import { compilerOptionsFor } from '../tsconfig';
import type { Workspace } from '../workspace';
import { FileIndex, type Indexing, type Links, MAX_PROJECT_FILES, textAt } from './file-index';
import { causeOfDoubt, IMPORTS } from './import-links';
import { Packages } from './packages';
import { pathOfModule } from './python/module-paths';
import { PYTHON_NAMES } from './python/name-links';
import { Resolver } from './resolver';
import { SourceCache } from './source-cache';

/** What one file's check may read of other files. */
const MAX_FOLLOWED_CHARACTERS = 5_000_000;
const TOO_MUCH_TO_FOLLOW = `one check reads at most ${withCommas(MAX_FOLLOWED_CHARACTERS)} characters of other files`;

export interface ProjectOptions {
  /** Between absolute paths and the names that spans carry. By default they are the same. */
  readonly naming?: { nameOf(path: string): string; pathOf(name: string): string | undefined };
  /** The folder that the user has opened or named, for a file in neither a repository nor a package. */
  readonly folderAround?: (path: string) => string | undefined;
  /** Has an index built. By default that happens at once. Until it is done, a file's importers are unknown. */
  readonly build?: (index: FileIndex) => void;
  /** For a caller that lives long, and hears of no changes. */
  readonly refreshesByItself?: boolean;
  readonly isUnchecked?: Project['isUnchecked'];
  readonly declaredPatternsFor?: (path: string) => SourceText['declaredPatterns'];
  readonly onNotice?: (message: string) => void;
}

export class ProjectView implements Project {
  /** Goes up with each change. What was found out about a regex before may then be out of date. */
  generation = 0;
  readonly indexes = new Map<string, FileIndex>();
  /** The files whose findings may depend on another. */
  readonly linked = new Set<string>();
  private readonly sources = new SourceCache();
  private readonly notices = new Set<string>();
  private lookup: { readonly packages: Packages; readonly resolver: Resolver } | undefined;
  private readonly resolved = new Map<string, string | undefined>();
  private summaries = { generation: 0, byKey: new Map<string, unknown>() };
  /** The files that were read since the last call of `open`, and their length. */
  private readonly followed = new Set<string>();
  private followedLength = 0;
  private opened: string | undefined;
  /** By the file, and then by where each starts. */
  private readonly passedLimits = new Map<string, Map<number, PassedLimit>>();
  /** The file that was opened last, unless it was in the cache before. */
  private latest: string | undefined;
  private isShut = false;

  constructor(
    private readonly workspace: Required<Workspace>,
    private readonly options: ProjectOptions = {},
  ) {}

  get isUnchecked(): Project['isUnchecked'] {
    return this.options.isUnchecked;
  }

  /** Reads a text as the file at `path`. */
  open(text: SourceText, path: string): SourceFile {
    // Most files are checked once, and nothing imports from them.
    if (this.latest !== undefined && this.latest !== path) this.sources.delete(this.latest);
    this.latest = this.sources.get(path) ? undefined : path;
    this.sources.trim();
    this.followed.clear();
    this.followedLength = 0;
    this.opened = text.file;
    const cached = this.sources.get(path);
    if (cached && cached.source.text !== text.text) this.generation++;
    return this.parse(text, path, text.previous ?? cached?.source);
  }

  /** Does some work as if no import led anywhere. It still notes which files are `linked`. */
  withoutImports<T>(work: () => T): T {
    this.isShut = true;
    try {
      return work();
    } finally {
      this.isShut = false;
      this.outdate();
    }
  }

  outdate(): void {
    this.generation++;
  }

  /** A file has new text, saved or not. */
  changed(path: string): void {
    this.generation++;
    for (const index of this.indexes.values()) index.update(path);
  }

  /** Files have come or gone, or a manifest or tsconfig has changed. The indexes are the caller's to build again. */
  rearranged(): void {
    this.generation++;
    this.lookup = undefined;
    this.resolved.clear();
  }

  resolve(specifier: string, from: string): string | undefined {
    const path = this.pathOf(from);
    if (this.isShut) this.linked.add(from);
    if (path === undefined || this.isShut) return undefined;
    const key = `${this.workspace.paths.dirname(path)}\0${specifier}`;
    if (!this.resolved.has(key)) this.resolved.set(key, this.lookUp().resolver.resolve(specifier, path));
    const target = this.resolved.get(key);
    // A file that is missing now may come.
    if (target !== undefined || /^[.@~#$]/.test(specifier)) this.linked.add(from);
    return target && this.nameOf(target);
  }

  resolveModule(module: string, from: string): string | undefined {
    const path = this.pathOf(from);
    this.linked.add(from);
    if (path === undefined || this.isShut) return undefined;
    const key = `${path}\0\0${module}`;
    if (!this.resolved.has(key)) this.resolved.set(key, pathOfModule(module, path, this.rootOf(path), this.workspace));
    const target = this.resolved.get(key);
    return target && this.nameOf(target);
  }

  summary<Summary>(key: string, work: () => Summary): Summary {
    if (this.summaries.generation !== this.generation)
      this.summaries = { generation: this.generation, byKey: new Map() };
    const { byKey } = this.summaries;
    // A slice keeps its whole string alive, and a summary must not keep a file's text.
    if (!byKey.has(key)) byKey.set(...structuredClone<[string, unknown]>([key, work()]));
    return byKey.get(key) as Summary;
  }

  read(file: string): SourceFile | undefined {
    const path = this.pathOf(file);
    const fileType = fileTypeOfPath(file);
    if (path === undefined || !fileType) return undefined;
    const cached = this.sources.get(path);
    const isCurrent = cached?.generation === this.generation && cached.source.file === file;
    const text = isCurrent ? cached.source.text : textAt(path, this.workspace);
    if (text === undefined) return undefined;
    if (!this.followed.has(path)) {
      if (this.followedLength + text.length > MAX_FOLLOWED_CHARACTERS) {
        this.notePassedLimit({ file: this.opened ?? file, start: 0, end: 0 }, TOO_MUCH_TO_FOLLOW);
        return undefined;
      }
      this.followed.add(path);
      this.followedLength += text.length;
    }
    if (!isCurrent) return this.parse({ file, fileType, text }, path, cached?.source);
    this.sources.set(path, cached);
    return cached.source;
  }

  neighboursOf(file: string): string[] | undefined {
    const { paths, folders } = this.workspace;
    const path = this.pathOf(file);
    this.linked.add(file);
    if (path === undefined || this.isShut) return undefined;
    const folder = paths.dirname(path);
    const others = folders.filesIn(folder).map((name) => paths.join(folder, name));
    return others.flatMap((each) =>
      each !== path && fileTypeOfPath(each) === fileTypeOfPath(path) ? this.nameOf(each) : [],
    );
  }

  textOf(file: string): string | undefined {
    const path = this.pathOf(file);
    const cached = path === undefined ? undefined : this.sources.get(path);
    return cached?.generation === this.generation ? cached.source.text : path && textAt(path, this.workspace);
  }

  importersOf(file: string, names?: readonly string[]): Importers {
    const { path, links } = this.linksAround(file, IMPORTS) ?? {};
    if (path === undefined || !links) return { files: [], exposure: UNSEARCHED };
    const importers = links
      .importersOf(path, names)
      .map(([each, { specifier }]) => ({ file: this.nameOf(each), specifier }));
    // The index knows nothing of what git ignores, so a build on disk may lead an import elsewhere.
    const astray = importers.find((each) => this.resolve(each.specifier, each.file) !== this.nameOf(path));
    const doubt = astray && { where: `in ${fileLabelOf(astray.file)}`, cause: causeOfDoubt(astray.specifier) };
    return { files: importers.map((each) => each.file), exposure: links.exposureOf(path, names) ?? doubt };
  }

  usersOf(file: string, name: OuterName): string[] {
    const found = this.linksAround(file, PYTHON_NAMES);
    return found?.links.usersOf(found.path, name).map((each) => this.nameOf(each)) ?? [];
  }

  mentionsOf(file: string, name: OuterName): Mention[] | undefined {
    const found = this.linksAround(file, PYTHON_NAMES);
    return found?.links.mentionsOf(found.path, name).map((each) => ({ ...each, file: this.nameOf(each.file) }));
  }

  notePassedLimit(span: FileSpan, reason: string): void {
    const inFile = this.passedLimits.get(span.file) ?? new Map<number, PassedLimit>();
    this.passedLimits.set(span.file, inFile.set(span.start, { span, reason }));
  }

  passedLimitsIn(file: string): PassedLimit[] {
    return [...(this.passedLimits.get(file)?.values() ?? [])];
  }

  hasFullViewFrom(file: string): boolean {
    const isWaiting = this.isShut || [...this.indexes.values()].some(({ isComplete }) => !isComplete);
    return this.passedLimitsIn(file).length === 0 && !(isWaiting && this.linked.has(file));
  }

  private linksAround<Summary, Found extends Links<Summary>>(
    file: string,
    indexing: Indexing<Summary, Found>,
  ): { readonly path: string; readonly links: Found } | undefined {
    const { paths } = this.workspace;
    const path = this.pathOf(file);
    if (path === undefined || path.split(paths.sep).includes('node_modules')) return undefined;
    const root = this.rootOf(path);
    if (root === undefined) return undefined;
    const key = `${indexing.files.source} ${root}`;
    let index = this.indexes.get(key) as FileIndex<Summary, Found> | undefined;
    if (!index) {
      this.indexes.set(key, (index = new FileIndex(root, this.workspace, indexing)));
      (this.options.build ?? buildAtOnce)(index);
    } else if (this.options.refreshesByItself && index.isOld) buildAtOnce(index);
    this.linked.add(file);
    if (this.isShut) return undefined;
    if (index.isTooLarge) this.noteSize(index);
    const links = index.linksAround(path);
    return links && { path, links };
  }

  private rootOf(path: string): string | undefined {
    return this.lookUp().packages.rootAround(this.workspace.paths.dirname(path)) ?? this.options.folderAround?.(path);
  }

  private noteSize({ root }: FileIndex): void {
    const limit = withCommas(MAX_PROJECT_FILES);
    if (!this.notices.has(root))
      this.options.onNotice?.(
        `${root} has more than ${limit} source files, so the uses of an exported regex in other files are not followed.`,
      );
    this.notices.add(root);
  }

  private parse(text: SourceText, path: string, previous: SourceFile | undefined): SourceFile {
    let options: { generation: number; value: CompilerOptions } | undefined;
    const compilerOptions = (): CompilerOptions => {
      const { generation } = this;
      if (options?.generation !== generation) options = { generation, value: compilerOptionsFor(path, this.workspace) };
      return options.value;
    };
    this.passedLimits.delete(text.file);
    const declaredPatterns = this.options.declaredPatternsFor?.(path);
    const oldestVersion: SourceText['oldestVersion'] = () => supportOf(text).oldestVersion?.(path, this.workspace);
    const source = readSource({ ...text, compilerOptions, oldestVersion, declaredPatterns, project: this, previous });
    this.sources.set(path, { source, generation: this.generation });
    return source;
  }

  private lookUp(): { readonly packages: Packages; readonly resolver: Resolver } {
    if (this.lookup) return this.lookup;
    const packages = new Packages(this.workspace);
    const isFile = (path: string): boolean => this.workspace.folders.kindOf(path) === 'file';
    return (this.lookup = { packages, resolver: new Resolver(this.workspace, packages, isFile) });
  }

  private nameOf(path: string): string {
    return this.options.naming?.nameOf(path) ?? path;
  }

  private pathOf(name: string): string | undefined {
    return this.options.naming ? this.options.naming.pathOf(name) : name;
  }
}

function buildAtOnce(index: FileIndex): void {
  const steps = index.build();
  while (!steps.next().done);
}
