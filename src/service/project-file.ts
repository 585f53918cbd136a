// `regexwright.json`: the nearest one above a file wins over the user's settings.
import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { type Config, isRecord, readConfig, unknownName } from '../rules/engine/config';
import { readPatterns } from '../rules/engine/patterns-config';
import type { DeclaredPatterns } from '../site/declared-patterns';
import { Lines } from '../text/lines';
import { wordsOf } from '../text/words';
import type { Failure } from './failure';
import { TargetDeclarations } from './targets/declarations';
import type { Workspace } from './workspace';

export const PROJECT_FILE = 'regexwright.json';
const KEYS = ['$schema', 'rules', 'requireUnicodeFlag', 'exclude', 'targets', 'patterns'];

export interface ProjectFile {
  readonly path: string;
  /** What could be read of it. */
  readonly data: unknown;
  readonly patterns?: DeclaredPatterns;
  readonly problems: readonly Failure[];
}

/** Settings, and the folder that their globs start from. */
export interface BaseConfig {
  readonly config: Config;
  readonly folder: string;
}

/** Reads each folder's file once. Make a new one to see changes. */
export class ProjectFiles {
  private readonly byFolder = new Map<string, ProjectFile | undefined>();
  private readonly matchers = new Map<string, (relative: string) => boolean>();
  private readonly declarations: TargetDeclarations;

  constructor(private readonly workspace: Workspace) {
    this.declarations = new TargetDeclarations(workspace);
  }

  /** Those that have been found so far. */
  get all(): ProjectFile[] {
    return [...new Set(this.byFolder.values())].filter((file) => file !== undefined);
  }

  /** Undefined where the file is excluded. */
  configFor(file: string, base: BaseConfig): Config | undefined {
    const project = this.nearest(this.workspace.paths.dirname(file));
    const config = this.configEvenIfExcluded(file, base);
    const folder =
      project && config.exclude !== base.config.exclude ? this.workspace.paths.dirname(project.path) : base.folder;
    return config.exclude.length > 0 && this.isExcluded(this.workspace.paths.relative(folder, file), config.exclude)
      ? undefined
      : config;
  }

  /** An excluded file gets no findings, but edits in it still keep to its targets. */
  configEvenIfExcluded(file: string, base: BaseConfig): Config {
    const { paths } = this.workspace;
    const project = this.nearest(paths.dirname(file));
    const { config } = project ? readConfig(project.data, base.config) : base;
    return { ...config, declared: this.declarations.of(file, project ? paths.dirname(project.path) : base.folder) };
  }

  /** An excluded file has them too, for its hovers. */
  declaredPatternsFor(file: string): DeclaredPatterns | undefined {
    return this.nearest(this.workspace.paths.dirname(file))?.patterns;
  }

  private nearest(folder: string): ProjectFile | undefined {
    if (!this.byFolder.has(folder)) {
      const parent = this.workspace.paths.dirname(folder);
      this.byFolder.set(
        folder,
        readProjectFile(this.workspace.paths.join(folder, PROJECT_FILE), this.workspace) ??
          (parent === folder ? undefined : this.nearest(parent)),
      );
    }
    return this.byFolder.get(folder);
  }

  /** The last glob that matches decides, and one that starts with `!` takes files back in. */
  private isExcluded(relative: string, globs: readonly string[]): boolean {
    const file = relative.replaceAll(this.workspace.paths.sep, '/');
    const deciding = globs.findLast((glob) => this.matcherFor(glob.replace(/^!/, ''))(file));
    return deciding !== undefined && !deciding.startsWith('!');
  }

  /** A glob covers all below a folder that it matches, and one without a slash matches at any depth. */
  private matcherFor(glob: string): (file: string) => boolean {
    let matches = this.matchers.get(glob);
    if (!matches) {
      const bare = glob.replace(/\/$/, '');
      const anchored = bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
      this.matchers.set(glob, (matches = picomatch([anchored, `${anchored}/**`], { dot: true, nonegate: true })));
    }
    return matches;
  }
}

function readProjectFile(file: string, workspace: Workspace): ProjectFile | undefined {
  try {
    const text = workspace.readFile(file);
    return text === undefined ? undefined : parseProjectFile(file, text);
  } catch (error) {
    return { path: file, data: {}, problems: [{ path: file, message: (error as Error).message }] };
  }
}

function parseProjectFile(file: string, text: string): ProjectFile {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const data: unknown = tree ? getNodeValue(tree) : {};
  const problemAt = (offset: number, message: string): Failure => {
    const { line, character } = new Lines(text).positionAt(offset);
    return { path: file, message, place: { line: line + 1, column: character + 1 } };
  };
  const { patterns, problems: inPatterns } = readPatterns(isRecord(data) ? data.patterns : undefined);
  const [syntaxError] = errors;
  if (syntaxError)
    return {
      path: file,
      data,
      patterns,
      problems: [
        problemAt(syntaxError.offset, `Not valid JSON: ${wordsOf(printParseErrorCode(syntaxError.error)).join(' ')}.`),
      ],
    };
  if (!isRecord(data))
    return { path: file, data: {}, problems: [problemAt(0, 'The file must hold an object, such as { "rules": {} }.')] };
  const unknownKeys = Object.keys(data)
    .filter((key) => !KEYS.includes(key))
    .map((key) => ({ path: [key], message: unknownName('option', key, KEYS) }));
  const problems = [...unknownKeys, ...readConfig(data).problems, ...inPatterns].map(({ path, message }) => {
    const value = tree && findNodeAtLocation(tree, [...path]);
    return problemAt((value?.parent?.type === 'property' ? value.parent : value)?.offset ?? 0, message);
  });
  return { path: file, data, patterns, problems };
}
