// The library. Loading it brings in the regex core alone: the code parser comes with the first `check`.
import { analyzeBacktracking } from './regex/backtracking/analyze';
import type { Verdict } from './regex/backtracking/verdict';
import { worstCaseText } from './regex/backtracking/wording';
import { dialectNamed } from './regex/dialects/registry';
import { CALLS, DIALECT_IDS, type DialectId, type FlagKey } from './regex/flag-key';
import { parseRegex } from './regex/parse';
import type { Regex } from './regex/regex';
import { findRepairs } from './regex/repairs/find-repairs';
import { holdsFor } from './regex/repairs/repair';
import { comparisonReportOf } from './service/comparison-reports';
import { edgeCaseReportsOf } from './service/edge-case-reports';
import { explanationOf } from './service/explanation';
import type {
  Backtracking,
  ComparisonReport,
  Dialect,
  EdgeCaseReport,
  FileReport,
  FindingReport,
  SuggestionReport,
  WitnessReport,
} from './service/report-types';
import { problemWithExamples, suggestionReportsOf } from './service/suggestion-reports';
import { excerpt, listOf, visibleText } from './text/quoting';

export type {
  Backtracking,
  ComparisonReport,
  Dialect,
  EdgeCaseReport,
  FileReport,
  FindingReport,
  FixReport,
  RegexReport,
  ReportRange,
  Sameness,
  SuggestionReport,
  WitnessReport,
} from './service/report-types';

export interface Analysis {
  /** Only `linear` is a promise: treat `unknown` as unsafe where the pattern comes from a stranger. */
  readonly backtracking: Backtracking;
  /** The verdict in words, with the slow input. */
  readonly worstCase: string;
  /** For `polynomial`: 2 is quadratic. */
  readonly degree?: number;
  /** For `exponential` and `polynomial`. */
  readonly witness?: WitnessReport;
  /** Patterns that give the same match under the same flags, and are linear, or else free of exponential time. Best first. */
  readonly repairs: readonly RepairReport[];
}

export interface RepairReport {
  readonly source: string;
  /** The groups that may capture something else. With none, the repair is exact. */
  readonly changedGroups: readonly number[];
}

export interface PatternOptions {
  /** By default `javascript`. Python's flags are the letters of its inline flags, such as `ix`. */
  readonly dialect?: Dialect;
  /** For Python and Java: how the pattern is run. By default `search`. */
  readonly call?: 'search' | 'match' | 'fullmatch';
  /** For Python: whether it is a pattern of bytes, each written as the character of that number. */
  readonly bytes?: boolean;
}

export interface EdgeCaseOptions extends PatternOptions {
  /** What the code calls the regex, such as `EMAIL`. */
  readonly name?: string;
}

export interface SuggestOptions extends EdgeCaseOptions {
  /** Texts in which it has to find a match. */
  readonly accepts?: readonly string[];
  /** Texts in which it must find none. */
  readonly rejects?: readonly string[];
}

/** A RegExp is one too. */
export interface Pattern {
  readonly source: string;
  readonly flags?: string;
}

export interface CheckOptions {
  readonly path: string;
  /** The lowest level whose findings get their `fixes`, by default `warning`. A repair can take a second to find. */
  readonly fixesFrom?: FindingReport['severity'] | 'none';
}

export interface AnalyzeOptions extends PatternOptions {
  /** False skips the search for repairs, which can take a second or two. */
  readonly repairs?: boolean;
}

/**
 * The worst case of one `exec`, worked out under a budget and without running the pattern on this engine.
 * @param flags By default those of a RegExp, and none for a string.
 * @throws SyntaxError where the pattern or the flags are not valid.
 */
export function analyze(pattern: string | RegExp, flags?: string, options?: AnalyzeOptions): Analysis {
  const regex = parsed(pattern, flags, options);
  if (typeof regex === 'string') return { backtracking: 'unknown', worstCase: `unknown: ${regex}`, repairs: [] };
  const verdict = analyzeBacktracking(regex);
  return {
    backtracking: verdict.kind,
    worstCase: worstCaseText(verdict, regex.flags.dialect.words),
    ...(verdict.kind === 'polynomial' && { degree: verdict.degree }),
    ...('slowdowns' in verdict && { witness: verdict.slowdowns[0].witness }),
    repairs: options?.repairs === false ? [] : repairReports(regex, verdict),
  };
}

/**
 * The text that `regexwright explain` prints.
 * @throws SyntaxError where the pattern or the flags are not valid, and RangeError where the pattern is past a limit.
 */
export function explain(pattern: string | RegExp, flags?: string, options?: PatternOptions): string {
  const regex = parsed(pattern, flags, options);
  if (typeof regex === 'string') throw new RangeError(`Not explained: ${regex}.`);
  return explanationOf(regex);
}

/**
 * At most ten short texts near the border of what it matches, the likeliest surprise first.
 * @throws SyntaxError where the pattern or the flags are not valid, and RangeError where the pattern is past a limit.
 */
export function edgeCases(pattern: string | RegExp, flags?: string, options?: EdgeCaseOptions): EdgeCaseReport[] {
  const regex = parsed(pattern, flags, options);
  if (typeof regex === 'string') throw new RangeError(`No edge cases: ${regex}.`);
  return edgeCaseReportsOf(regex, nameIn(options));
}

/**
 * Up to four regexes that satisfy all the examples, best first: small edits to the pattern, or new patterns where it is
 * empty. None where nothing fits, or where the examples hold already.
 * @throws SyntaxError where the pattern or the flags are not valid, TypeError where the examples are no lists of
 * strings, and RangeError where no pattern could satisfy them or the pattern is past a limit.
 */
export function suggest(
  pattern: string | RegExp,
  flags: string | undefined,
  options: SuggestOptions,
): SuggestionReport[] {
  const regex = parsed(pattern, flags, options);
  if (typeof regex === 'string') throw new RangeError(`No suggestions: ${regex}.`);
  const wanted = { accepts: textsIn(options, 'accepts'), rejects: textsIn(options, 'rejects') };
  const problem = problemWithExamples(regex, wanted);
  if (problem) throw new RangeError(problem);
  return suggestionReportsOf(regex, wanted, nameIn(options));
}

/**
 * What the new regex now also accepts and no longer accepts, and any change in its captures and its worst case.
 * @throws SyntaxError where a pattern or its flags are not valid, and RangeError where a pattern is past a limit.
 */
export function compare(before: Pattern | string, after: Pattern | string, options?: PatternOptions): ComparisonReport {
  const regexOf = (given: unknown): Regex => {
    const { source, flags } = isRegExp(given) || !isObject(given) ? { source: given, flags: undefined } : given;
    const regex = parsed(source, flags, options);
    if (typeof regex === 'string') throw new RangeError(`Not compared: ${regex}.`);
    return regex;
  };
  return comparisonReportOf(regexOf(before), regexOf(after));
}

/**
 * What `regexwright check --format json` would report if the file at `path` held this text. The file need not exist:
 * its ending gives the language, and the nearest `regexwright.json` above it the configuration.
 */
export async function check(text: string, options: CheckOptions): Promise<FileReport> {
  return (await import('./node/check-text')).checkText(text, options);
}

/** The regex, or the limit that it is past. Callers without types can pass anything. */
function parsed(pattern: unknown, givenFlags: unknown, options: PatternOptions | undefined): Regex | string {
  const id = DIALECT_IDS.find((each) => each === (options?.dialect ?? 'javascript'));
  if (!id) throw new TypeError(`The dialect must be ${choiceOf(DIALECT_IDS)}.`);
  const dialect = dialectNamed(id);
  const { hasLiterals } = dialect.code;
  const { source, flags: ownFlags } = isRegExp(pattern) ? pattern : { source: pattern, flags: '' };
  const flags = givenFlags ?? ownFlags;
  if (typeof source !== 'string')
    throw new TypeError(`The pattern must be a string or a RegExp, not ${typeof source}.`);
  if (typeof flags !== 'string') throw new TypeError(`The flags must be a string, not ${typeof flags}.`);
  if (isRegExp(pattern) && !hasLiterals)
    throw new TypeError(`A RegExp is JavaScript's. Give ${dialect.name}'s pattern as a string.`);
  // Where flags follow a pattern's delimiters, both may come in one string.
  const whole = flags === '' ? dialect.code.readString?.(source) : undefined;
  const [body, letters] = whole?.letters === undefined ? [source, flags] : [whole.source, whole.letters];
  const result = parseRegex(body, hasLiterals ? flags : checkedKey(id, letters, options));
  if (result.kind === 'invalid') {
    const shown = hasLiterals ? `/${excerpt(source)}/${visibleText(flags)}` : `"${excerpt(source)}"`;
    throw new SyntaxError(`Invalid regex ${shown}: ${result.problem.message}`);
  }
  return result.kind === 'valid' ? result.regex : result.reason;
}

/** A RegExp of another realm is no instance of this one's. */
function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function isObject(value: unknown): value is Partial<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

function nameIn(options: EdgeCaseOptions | undefined): string | undefined {
  const name: unknown = options?.name;
  return typeof name === 'string' ? name : undefined;
}

function textsIn(options: SuggestOptions | undefined, key: 'accepts' | 'rejects'): string[] {
  const given: unknown = options?.[key] ?? [];
  const texts: unknown[] | undefined = Array.isArray(given) ? Array.from(given) : undefined;
  if (!texts?.every((text) => typeof text === 'string')) throw new TypeError(`${key} must be an array of strings.`);
  return texts;
}

/** For a dialect whose flags are no part of a literal, so that its parser does not judge them. */
function checkedKey(id: DialectId, letters: string, { call = 'search', bytes }: PatternOptions = {}): FlagKey {
  if (!CALLS.includes(call)) throw new TypeError(`The call must be ${choiceOf(CALLS)}.`);
  const { name, flags, words } = dialectNamed(id);
  const known = [...flags, words.defaultFlag]
    .flatMap((flag) => flag?.letter ?? [])
    .sort((a, b) => a.localeCompare(b, 'en'));
  const unknown = Array.from(letters).find((letter) => !known.includes(letter));
  if (unknown !== undefined)
    throw new SyntaxError(`${name} has no flag ${visibleText(unknown)}. Its flags are ${listOf(known, 'and')}.`);
  return { dialect: id, letters, isBytes: bytes === true, call };
}

function choiceOf(values: readonly string[]): string {
  return listOf(
    values.map((value) => `'${value}'`),
    'or',
  );
}

/** Those that hold for every way to run a regex with these flags: `split` needs no flag, and `lastIndex` needs `g`. */
function repairReports(regex: Regex, verdict: Verdict): RepairReport[] {
  const isSlow = verdict.kind !== 'linear' || verdict.idleNestings.length > 0;
  return (isSlow ? findRepairs(regex, verdict) : [])
    .filter((repair) => !repair.lost && holdsFor(repair, regex.flags.global ? 'anywhere' : 'successive'))
    .map(({ source, changedGroups }) => ({ source, changedGroups }));
}
