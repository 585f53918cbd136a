// `regexwright.json`: the nearest one above a file wins over those that it extends, and they over the user's settings.
import { type Config, readConfig } from '../rules/engine/config';
import { joinedPatterns } from '../rules/engine/patterns-config';
import type { DeclaredPatterns } from '../site/declared-patterns';
import { quote } from '../text/quoting';
import { type Glob, GlobMatcher } from './configuration/globs';
import { readProjectFile, type WrittenFile } from './configuration/read-project-file';
import type { Failure } from './failure';
import { TargetDeclarations } from './targets/declarations';
import type { Workspace } from './workspace';

export const PROJECT_FILE = 'regexwright.json';

export interface ProjectFile {
  readonly path: string;
  /** The path that its `extends` leads to, whether a file is there or not. */
  readonly extendedPath: string | undefined;
  readonly problems: readonly Failure[];
}

/** Settings, and the folder that their globs start from. */
export interface BaseConfig {
  readonly config: Config;
  readonly folder: string;
}

/** A `regexwright.json` with all that it extends. */
interface Chain {
  readonly folder: string;
  /** The one that wins is last. */
  readonly layers: readonly { readonly data: unknown; readonly overrides: readonly PlacedOverride[] }[];
  /** Undefined where none of them has the key. */
  readonly exclude: readonly Glob[] | undefined;
  readonly patterns: DeclaredPatterns | undefined;
}

interface PlacedOverride {
  readonly files: readonly Glob[];
  readonly rules: Config['rules'];
}

/** Reads each file once. Make a new one to see changes. */
export class ProjectFiles {
  private readonly byPath = new Map<string, WrittenFile | undefined>();
  private readonly byFolder = new Map<string, Chain | undefined>();
  private readonly globs: GlobMatcher;
  private readonly declarations: TargetDeclarations;

  constructor(private readonly workspace: Workspace) {
    this.globs = new GlobMatcher(workspace.paths);
    this.declarations = new TargetDeclarations(workspace);
  }

  /** Those that have been found so far, with those that they extend. */
  get all(): ProjectFile[] {
    return [...this.byPath.values()].flatMap((file) =>
      file
        ? {
            path: file.path,
            extendedPath: file.extended?.path,
            problems: [...this.brokenLinkIn(file), ...file.problems],
          }
        : [],
    );
  }

  /** Adds a file to `all`, if it is there, and so those that it extends. */
  include(path: string): void {
    const file = this.fileAt(path);
    if (file) this.ancestryOf(file);
  }

  /** Undefined where the file is excluded. */
  configFor(file: string, base: BaseConfig): Config | undefined {
    const exclude = this.chainFor(file)?.exclude ?? base.config.exclude.map((text) => ({ text, folder: base.folder }));
    return this.globs.names(exclude, file) ? undefined : this.configEvenIfExcluded(file, base);
  }

  /** An excluded file gets no findings, but edits in it still keep to its targets. */
  configEvenIfExcluded(file: string, base: BaseConfig): Config {
    const chain = this.chainFor(file);
    let { config } = base;
    for (const { data, overrides } of chain?.layers ?? []) {
      ({ config } = readConfig(data, config));
      for (const { files, rules } of overrides)
        if (this.globs.names(files, file)) config = { ...config, rules: { ...config.rules, ...rules } };
    }
    return { ...config, declared: this.declarations.of(file, chain?.folder ?? base.folder) };
  }

  /** An excluded file has them too, for its hovers. */
  declaredPatternsFor(file: string): DeclaredPatterns | undefined {
    return this.chainFor(file)?.patterns;
  }

  /** For a file or a folder, from the folder that it is in. */
  private chainFor(path: string): Chain | undefined {
    const { paths } = this.workspace;
    const folder = paths.dirname(path);
    if (folder === path) return undefined;
    if (!this.byFolder.has(folder)) {
      const own = this.fileAt(paths.join(folder, PROJECT_FILE));
      this.byFolder.set(folder, own ? this.chainOf(own, folder) : this.chainFor(folder));
    }
    return this.byFolder.get(folder);
  }

  private chainOf(nearest: WrittenFile, folder: string): Chain {
    const { paths } = this.workspace;
    let start = folder;
    const layers = this.ancestryOf(nearest)
      .map((file) => {
        const own = paths.dirname(file.path);
        // From the folder of a shared file that lies aside, as in `config` or a package, a glob would reach nothing.
        const isAside = paths.relative(own, folder).split(paths.sep)[0] === '..';
        if (!isAside) start = own;
        const placed = (text: string): Glob => ({ text, folder: /^!?\.\.\//.test(text) ? own : start });
        const overrides = (file.overrides ?? []).map(({ files, rules }) => ({ files: files.map(placed), rules }));
        return { ...file, overrides, exclude: file.exclude?.map(placed) };
      })
      .reverse();
    return {
      folder,
      layers,
      exclude: layers.some(({ exclude }) => exclude) ? layers.flatMap(({ exclude }) => exclude ?? []) : undefined,
      patterns: joinedPatterns(layers.flatMap(({ patterns }) => patterns ?? [])),
    };
  }

  /** A file, the one that it extends, and so on. In a circle each comes once. */
  private ancestryOf(first: WrittenFile): WrittenFile[] {
    const files = new Set([first]);
    // The loop also takes the files that it adds.
    for (const file of files) files.add(this.extendedBy(file) ?? file);
    return [...files];
  }

  private extendedBy({ extended }: WrittenFile): WrittenFile | undefined {
    const { folders } = this.workspace;
    // To read a device or a pipe may never end.
    return extended && (!folders || folders.kindOf(extended.path) === 'file') ? this.fileAt(extended.path) : undefined;
  }

  private fileAt(path: string): WrittenFile | undefined {
    if (!this.byPath.has(path)) this.byPath.set(path, readProjectFile(path, this.workspace));
    return this.byPath.get(path);
  }

  /** Each file of a circle is told of it, so that the mistake has the same places from wherever it is reached. */
  private brokenLinkIn(file: WrittenFile): Failure[] {
    if (!file.extended) return [];
    const { paths, folders } = this.workspace;
    const { path, written, place } = file.extended;
    const problem = (message: string): Failure[] => [{ path: file.path, place, message }];
    if (!this.extendedBy(file))
      return problem(
        folders?.kindOf(path) === 'folder'
          ? `extends must name a file, and ${quote(written)} is a folder.`
          : `extends names ${quote(written)}, but there is no file ${path}.`,
      );
    const ancestry = this.ancestryOf(file);
    if (ancestry.at(-1)?.extended?.path !== file.path) return [];
    const names = [...ancestry, file].map((each) => paths.relative(paths.dirname(file.path), each.path));
    return problem(`extends leads in a circle: ${names.join(' → ')}.`);
  }
}
