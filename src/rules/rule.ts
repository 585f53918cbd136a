import type { Refactor } from '../refactors/refactor';
import type { Witness } from '../regex/backtracking/witness';
import type { Analyses } from '../regex/repairs/analyses';
import type { Gated, Uses } from '../site/out-of-view';
import type { LanguageId } from '../site/file-types';
import type { RegexSite, Valid } from '../site/regex-site';
import type { SourceFile } from '../site/source-file';
import type { FileEdit, FileSpan } from '../text/span';
import type { UnusedComment } from './engine/unused-comments';
import type { Targets } from './javascript/targets/targets';

/** In rising order. */
export const LEVELS = ['hint', 'information', 'warning', 'error'] as const;

export type Level = (typeof LEVELS)[number];

export function isAtLeast(level: Level, threshold: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(threshold);
}

export interface Fix extends Gated {
  readonly title: string;
  /** What the user should know before choosing it. The engine adds it to the title. */
  readonly note?: string;
  readonly edits: readonly FileEdit[];
  /** Whether the program does just what it did before. Only such fixes are applied in bulk. */
  readonly keepsBehaviour: boolean;
}

/** What a rule says about one regex. */
export interface Report {
  readonly span: FileSpan;
  readonly message: string;
  /** Where this case is milder or graver than the rule's usual level. */
  readonly level?: Level;
  /** Whether it keeps that level where the rule is configured to be louder. */
  readonly staysMild?: boolean;
  readonly related?: readonly { readonly span: FileSpan; readonly message: string }[];
  readonly witness?: Witness;
  /** The regex that a report of `checkFile` is about. */
  readonly site?: RegexSite;
  /** An input worth opening in the tester. */
  readonly input?: string;
  /** Best first. Called only when someone asks for fixes. */
  readonly fixes?: () => readonly (Fix | undefined)[];
  /** Whether none of its fixes keeps behaviour, so that fix-all need not work them out. */
  readonly changesBehaviour?: true;
  /** What to tell someone who asks for fixes, where there turn out to be none. */
  readonly withoutFix?: () => string;
}

export interface RuleContext {
  readonly requireUnicodeFlag: 'whenItMatters' | 'always';
  readonly analyses: Analyses;
  readonly file: SourceFile;
  /** The engine drops a fix that they do not allow, so only a rule with several to choose from has to ask. */
  readonly targets: Targets;
  readonly refactors: readonly Refactor[];
}

/**
 * What a rule can ask of a regex before it is run on it. A hole is a part of the pattern that is known only at run time,
 * and holds a placeholder: a rule that does not ask for `no-holes` has to mind them itself. The branches of
 * Conditionals look like alternatives, and are none.
 */
export type Need = 'no-holes' | 'known-flags' | 'no-conditionals';

/** A rule for every language. It sees a regex's `facts`, and no parser's nodes. */
export interface Rule<Site extends RegexSite = RegexSite> {
  readonly id: string;
  readonly level: Level;
  /** Where a rule below `warning` has cases that are warnings, which ESLint's `recommended` must then report. */
  readonly hasWarnings?: true;
  /** One line. */
  readonly summary: string;
  /** Markdown, for the rule reference. */
  readonly description: string;
  /** Code on which the rule fires, and code on which it does not. Both run as tests, under `targets`. */
  readonly examples: {
    readonly wrong: readonly string[];
    readonly right: readonly string[];
    readonly targets?: string;
  };
  /** Rules whose findings in the same regex are only a consequence of this one's, and are left out. */
  readonly supersedes?: readonly string[];
  /** The one language that it is for, short of an `Adaptation`. Its sites are then of that language's own type. */
  readonly language?: LanguageId;
  /** Whether it reports at the code that uses a regex, and so also runs on the regexes that a file imports. */
  readonly judgesUses?: true;
  /** Whether a fault in one of a few patterns is a fault of the regex, so that it also runs on each of those. */
  readonly judgesChoices?: true;
  /** What `check` can take for granted. */
  readonly needs?: readonly Need[];
  /** For a regex whose pattern parses. Most rules have only this. */
  check?(site: Valid<Site>, context: RuleContext): readonly Report[];
  /** For every regex, whether it parses or not. */
  checkText?(site: Site, context: RuleContext): readonly Report[];
  /** For what belongs to no regex. */
  checkFile?(file: SourceFile): readonly Report[];
  /** For a disable comment that the engine has found to be unused, in whole or in part. */
  checkUnused?(unused: UnusedComment, file: SourceFile): readonly Report[];
}

/** What another language changes in a rule. A check given here takes the place of all the rule's own. */
export interface Adaptation<Site extends RegexSite = RegexSite> extends Pick<
  Rule<Site>,
  'id' | 'supersedes' | 'needs' | 'check' | 'checkText' | 'checkFile'
> {
  /** Markdown: what the rule does differently in this language. */
  readonly description?: string;
  readonly examples?: Rule['examples'];
}

export function canWarn({ level, hasWarnings }: Rule): boolean {
  return hasWarnings ?? isAtLeast(level, 'warning');
}

/** Undefined where the edits could not be made, as `RegexSite.edit` says. */
export function fix(title: string, edits: readonly FileEdit[] | undefined, keepsBehaviour = false): Fix | undefined {
  return edits && { title, edits, keepsBehaviour };
}

/** For a fix that is right for the uses that the rule has seen, and may be wrong for another. */
export function forUsesInView(uses: Uses, given: Fix | undefined): Fix | undefined {
  return given && { ...given, needs: uses };
}
