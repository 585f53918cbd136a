// What every way in asks of a file. The editor, the command line, ESLint and the library all come here, and so agree.
import { type ChosenNames, type Refactor, type RefactorResult, withCaveat } from '../refactors/refactor';
import { type Analyses, ImmediateAnalyses } from '../regex/repairs/analyses';
import { checkFile, type Finding } from '../rules/engine/check-file';
import type { Config } from '../rules/engine/config';
import { withSafeFixes } from '../rules/engine/fix-all';
import { type TargetConfig, Targets } from '../rules/javascript/targets/targets';
import { notAnalyzed } from '../rules/not-analyzed';
import type { Level } from '../rules/rule';
import type { CompilerOptions } from '../site/compiler-options';
import type { DeclaredPatterns } from '../site/declared-patterns';
import type { RegexSite } from '../site/regex-site';
import type { SourceFile, SourceText } from '../site/source-file';
import type { Span } from '../text/span';
import type { Failure } from './failure';
import { type ProjectOptions, ProjectView } from './project/project-view';
import { ProjectFiles } from './project-file';
import { type FramedReport, reportOf } from './reports';
import { mayHaveFindings, readSource, supportOf } from './support/registry';
import { refactoringWithin } from './targets/within-targets';
import { compilerOptionsFor } from './tsconfig';
import type { Workspace } from './workspace';

export { prepareToRead, showsSchema } from './support/registry';

export interface ServiceOptions {
  readonly workspace: Workspace;
  /** By default each answer is worked out when it is asked for. The server has them come from another thread. */
  readonly analyses?: Analyses;
  readonly project?: ProjectOptions;
  /** For a workspace that is to be read under another's configuration. */
  readonly configuration?: ProjectFiles;
  /** Gets the error of a rule or a refactoring that threw. The others still run. */
  readonly onError: (failure: Failure, error: unknown) => void;
}

export interface Refactoring {
  readonly refactor: Refactor;
  readonly result: RefactorResult;
}

export class Service {
  private readonly analyses: Analyses;
  /** Undefined where the workspace has no folders to look in. */
  readonly project: ProjectView | undefined;
  private configuration: ProjectFiles;

  constructor(private readonly options: ServiceOptions) {
    const { workspace } = options;
    this.analyses = options.analyses ?? new ImmediateAnalyses();
    this.configuration = options.configuration ?? new ProjectFiles(workspace);
    this.project =
      workspace.folders &&
      new ProjectView(
        { ...workspace, folders: workspace.folders },
        { ...options.project, declaredPatternsFor: (path) => this.declaredPatternsFor(path) },
      );
  }

  /** `path` is where the text is on disk, if anywhere. */
  read(text: SourceText, path?: string): SourceFile {
    if (path === undefined) return readSource(text);
    const source = { ...text, declaredPatterns: this.declaredPatternsFor(path) };
    const { project } = this;
    if (project) return project.open(source, path);
    let options: CompilerOptions | undefined;
    return readSource({
      ...source,
      oldestVersion: () => supportOf(source).oldestVersion?.(path, this.options.workspace),
      compilerOptions: () => (options ??= compilerOptionsFor(path, this.options.workspace)),
    });
  }

  /** The configuration as it is now. Each `regexwright.json` is read when it is first needed. */
  projectFiles(): ProjectFiles {
    return (this.configuration = new ProjectFiles(this.options.workspace));
  }

  /** As of the last call of `projectFiles`. */
  declaredPatternsFor(path: string): DeclaredPatterns | undefined {
    return this.configuration.declaredPatternsFor(path);
  }

  /** In source order. */
  findingsIn(file: SourceFile, config: Config): Finding[] {
    const onRuleError = (rule: string, error: unknown): void =>
      this.fail(file, `the rule ${rule} failed, and its findings here are missing`, error);
    const { rules: own, refactors } = supportOf(file);
    // A file that was skipped has no syntax tree for the other rules to read.
    const rules = file.language ? own : [notAnalyzed];
    return checkFile(file, { rules, refactors, config, analyses: this.analyses, onRuleError });
  }

  /** Like `findingsIn`, but does not parse a text that certainly has none. */
  check(source: SourceText, config: Config): Finding[] {
    return this.mayHaveFindings(source) ? this.findingsIn(this.read(source, source.file), config) : [];
  }

  /** Undefined for a text that certainly holds no regex, which is not parsed. */
  readIfWorthIt(source: SourceText): SourceFile | undefined {
    return this.mayHaveFindings(source) ? this.read(source, source.file) : undefined;
  }

  /** Only findings at `fixesFrom` or above have their fixes worked out. */
  report(source: SourceText, config: Config, fixesFrom?: Level): FramedReport {
    if (!this.mayHaveFindings(source)) return { path: source.file, regexes: [], findings: [] };
    return this.reportOn(this.read(source, source.file), config, fixesFrom);
  }

  reportOn(file: SourceFile, config: Config, fixesFrom?: Level): FramedReport {
    return reportOf(file, this.findingsIn(file, config), this.analyses, fixesFrom);
  }

  /** The text after every fix that keeps behaviour. */
  fixed(source: SourceText, config: Config): string {
    return withSafeFixes(source.text, (text) => this.check({ ...source, text }, config));
  }

  /** Those that have something to do with a regex, whether they can be done or are declined. */
  refactoringsOf(
    site: RegexSite,
    file: SourceFile,
    isWanted: (refactor: Refactor) => boolean,
    config: TargetConfig = {},
    names?: ChosenNames,
    selection?: Span,
  ): Refactoring[] {
    if (site.regex?.pattern.opaque) return [];
    return supportOf(file).refactors.flatMap((refactor) => {
      if (!isWanted(refactor)) return [];
      try {
        const applied = refactor.apply(site, names, selection);
        const result = applied && withCaveat(refactoringWithin(new Targets(file, config), applied), site);
        const misreading = result && 'edits' in result ? file.misreadingOf(result.edits) : undefined;
        return result ? { refactor, result: misreading === undefined ? result : { declined: misreading } } : [];
      } catch (error) {
        this.fail(file, `the refactoring ${refactor.id} failed`, error);
        return [];
      }
    });
  }

  private mayHaveFindings(source: SourceText): boolean {
    return mayHaveFindings({ ...source, declaredPatterns: this.declaredPatternsFor(source.file) });
  }

  private fail({ file }: SourceFile, what: string, error: unknown): void {
    this.options.onError({ path: file, message: `${what}: ${String(error)}` }, error);
  }
}
