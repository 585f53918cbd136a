// Runs a user's pattern on the JavaScript engine itself. Only a worker may do that, since only a worker can be ended.

export const MAX_MATCHES = 200_000;
/** Bounds the memory of a pattern with many groups. */
const MAX_SPANS = 3_000_000;
const MAX_RESULT_LENGTH = 30_000_000;

export interface RunRequest {
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
  readonly allMatches: boolean;
  readonly eachLine: boolean;
  /** Given where the result of `replace` is wanted too. */
  readonly replacement?: string;
  /** Given where the result of `split` is wanted too. */
  readonly splitLimit?: number;
}

/** Matches as numbers, which cross to the page far faster than objects. */
export interface MatchList {
  readonly count: number;
  /** The whole match and each group. */
  readonly spansPerMatch: number;
  /** A start and an end in the text for each span, both -1 for a group that is undefined. */
  readonly offsets: Int32Array;
  /** With `eachLine`, two numbers for each match: its line, counted from 1, and that line's start. */
  readonly lines: Int32Array;
  /** Whether the list stops before the matches do. */
  readonly isCapped: boolean;
}

export interface SplitPart {
  readonly line: number;
  readonly index: number;
  readonly value: string | undefined;
}

export type RunResult =
  | {
      readonly kind: 'done';
      readonly matches: MatchList;
      readonly replaced?: string;
      readonly parts?: readonly SplitPart[];
    }
  /** The engine refused the pattern, or gave up on the text. */
  | { readonly kind: 'unsupported' | 'failed'; readonly message: string };

interface Subject {
  readonly text: string;
  readonly start: number;
  readonly line: number;
  /** The line break after it. */
  readonly end: string;
}

export function runRegex(request: RunRequest): RunResult {
  const { pattern, flags, allMatches, replacement, splitLimit } = request;
  let regex: RegExp;
  try {
    regex = new RegExp(pattern, [...new Set(`${flags}d${allMatches ? 'g' : ''}`)].join(''));
  } catch (error) {
    return { kind: 'unsupported', message: (error as Error).message.replace(/^.*\/\w*: /s, '') };
  }
  try {
    return {
      kind: 'done',
      matches: findMatches(regex, request),
      replaced: replacement === undefined ? undefined : replaceIn(regex, request, replacement),
      parts: splitLimit === undefined ? undefined : split(regex, request, splitLimit),
    };
  } catch (error) {
    return { kind: 'failed', message: (error as Error).message };
  }
}

function* subjectsOf({ text, eachLine }: RunRequest): Generator<Subject, void> {
  let start = 0;
  let line = 1;
  for (const { 0: end, index } of eachLine ? text.matchAll(/\r\n?|[\n\u2028\u2029]/g) : []) {
    yield { text: text.slice(start, index), start, line: line++, end };
    start = index + end.length;
  }
  yield { text: text.slice(start), start, line, end: '' };
}

function findMatches(regex: RegExp, request: RunRequest): MatchList {
  const offsets: number[] = [];
  const lines: number[] = [];
  let count = 0;
  let spansPerMatch = 1;
  const list = (isCapped: boolean): MatchList => ({
    count,
    spansPerMatch,
    offsets: Int32Array.from(offsets),
    lines: Int32Array.from(lines),
    isCapped,
  });
  for (const { text, start, line } of subjectsOf(request)) {
    regex.lastIndex = 0;
    // `matchAll` steps past an empty match by a code point under u and v, and by a unit otherwise.
    for (const match of regex.global ? text.matchAll(regex) : [regex.exec(text)].filter((each) => each !== null)) {
      if (count >= MAX_MATCHES || offsets.length >= 2 * MAX_SPANS) return list(true);
      count++;
      spansPerMatch = match.length;
      const spans: readonly ([number, number] | undefined)[] = match.indices ?? [];
      for (const span of spans) offsets.push(span ? start + span[0] : -1, span ? start + span[1] : -1);
      if (request.eachLine) lines.push(line, start);
    }
  }
  return list(false);
}

function replaceIn(regex: RegExp, request: RunRequest, replacement: string): string {
  const withoutIndices = new RegExp(regex, regex.flags.replace('d', ''));
  let result = '';
  for (const { text, end } of subjectsOf(request)) {
    withoutIndices.lastIndex = 0;
    result += text.replace(withoutIndices, replacement) + end;
    if (result.length > MAX_RESULT_LENGTH)
      throw new Error(`the result is longer than ${MAX_RESULT_LENGTH.toLocaleString('en-US')} characters`);
  }
  return result;
}

/** One part more than `MAX_MATCHES` shows that the list was cut. */
function split(regex: RegExp, request: RunRequest, limit: number): SplitPart[] {
  const withoutIndices = new RegExp(regex, regex.flags.replace('d', ''));
  const parts: SplitPart[] = [];
  for (const { text, line } of subjectsOf(request)) {
    const values: (string | undefined)[] = text.split(withoutIndices, Math.min(limit, MAX_MATCHES + 1 - parts.length));
    values.forEach((value, index) => parts.push({ line, index, value }));
    if (parts.length > MAX_MATCHES) break;
  }
  return parts;
}
