// Runs a user's pattern with no budget. Its caller has to be able to end it: a worker, or a script with a time limit.
import { textOffsets, utf8Bytes, utf8Text } from '../../regex/chars/utf8';
import type { RegexFlags } from '../../regex/flag-key';
import { quote } from '../../text/quoting';
import { dialectOf, isForBytes } from '../dialect';
import { lengthOf } from '../values';
import type { Engine } from './engine';
import { startEngine } from './engines';

export const MAX_MATCHES = 200_000;
/** Bounds the memory of a pattern with many groups. */
const MAX_SPANS = 3_000_000;
const MAX_RESULT_LENGTH = 30_000_000;

export interface RunRequest {
  readonly pattern: string;
  readonly flags: RegexFlags;
  readonly text: string;
  /** Whether a bytes pattern runs on the text's UTF-8. Otherwise each character is one byte. */
  readonly isUtf8?: boolean;
  readonly allMatches: boolean;
  readonly eachLine: boolean;
  /** Given where the result of `replace` is wanted too. */
  readonly replacement?: string;
  readonly replaceCount?: number;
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
  /** The index of each match in the dialect's own unit. Undefined where that is the offset in the text or the line. */
  readonly indices?: Int32Array;
  /** The text as it was encoded, and `offsets` for that. A match may hold only part of a character. */
  readonly encoded?: { readonly text: string; readonly offsets: Int32Array };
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

/** A string says why the engine refuses the pattern. */
export function engineFor({ pattern, flags, allMatches }: Omit<RunRequest, 'text'>): Engine | string {
  try {
    return startEngine(pattern, flags, allMatches);
  } catch (error) {
    return (error as Error).message.replace(/^.*\/\w*: /s, '');
  }
}

/** A caller with many texts starts the engine once. */
export function runRegex(request: RunRequest, engine = engineFor(request)): RunResult {
  if (typeof engine === 'string') return { kind: 'unsupported', message: engine };
  if (!request.isUtf8) return runOnText(engine, request);
  const text = utf8Bytes(request.text);
  const replacement = request.replacement && utf8Bytes(request.replacement);
  const result = runOnText(engine, { ...request, text, replacement });
  if (result.kind !== 'done') return result;
  const { matches, replaced } = result;
  const inText = textOffsets(text);
  return {
    ...result,
    matches: {
      ...matches,
      offsets: matches.offsets.map((offset) => inText[offset] ?? -1),
      lines: matches.lines.map((each, index) => (index % 2 === 0 ? each : (inText[each] ?? 0))),
      encoded: { text, offsets: matches.offsets },
    },
    replaced: replaced && utf8Text(replaced),
  };
}

function runOnText(engine: Engine, request: RunRequest): RunResult {
  const { flags, replacement, splitLimit } = request;
  const wide = isForBytes(flags) ? /[^\0-\xff]/u.exec(request.text)?.[0] : undefined;
  if (wide !== undefined)
    return {
      kind: 'failed',
      message: `Latin-1 has no ${quote(wide)}. Choose UTF-8 as the encoding`,
    };
  try {
    return {
      kind: 'done',
      matches: findMatches(engine, request),
      replaced: replacement === undefined ? undefined : replaceIn(engine, request, replacement),
      parts: splitLimit === undefined ? undefined : split(engine, request, splitLimit),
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

function findMatches(engine: Engine, request: RunRequest): MatchList {
  const indices: number[] | undefined = dialectOf(request.flags).semantics.textUnit === 'utf-16' ? undefined : [];
  const offsets: number[] = [];
  const lines: number[] = [];
  let count = 0;
  let spansPerMatch = 1;
  const list = (isCapped: boolean): MatchList => ({
    count,
    spansPerMatch,
    offsets: Int32Array.from(offsets),
    lines: Int32Array.from(lines),
    ...(indices && { indices: Int32Array.from(indices) }),
    isCapped,
  });
  for (const { text, start, line } of subjectsOf(request)) {
    let [counted, index] = [0, 0];
    for (const spans of engine.matches(text)) {
      if (count >= MAX_MATCHES || offsets.length >= 2 * MAX_SPANS) return list(true);
      count++;
      spansPerMatch = spans.length;
      if (indices) {
        const at = spans[0]?.[0] ?? 0;
        indices.push((index += lengthOf(text.slice(counted, at), request.flags)));
        counted = at;
      }
      for (const span of spans) offsets.push(span ? start + span[0] : -1, span ? start + span[1] : -1);
      if (request.eachLine) lines.push(line, start);
    }
  }
  return list(false);
}

function replaceIn(engine: Engine, request: RunRequest, replacement: string): string | undefined {
  const replace = engine.replacer(replacement, request.replaceCount ?? Infinity);
  if (!replace) return undefined;
  let result = '';
  for (const { text, end } of subjectsOf(request)) {
    result += replace(text) + end;
    if (result.length > MAX_RESULT_LENGTH)
      throw new Error(`the result is longer than ${MAX_RESULT_LENGTH.toLocaleString('en-US')} characters`);
  }
  return result;
}

/** One part more than `MAX_MATCHES` shows that the list was cut. */
function split(engine: Engine, request: RunRequest, limit: number): SplitPart[] {
  const parts: SplitPart[] = [];
  for (const { text, line } of subjectsOf(request)) {
    const values = engine.split(text, limit, MAX_MATCHES + 1 - parts.length);
    values.forEach((value, index) => parts.push({ line, index, value }));
    if (parts.length > MAX_MATCHES) break;
  }
  return parts;
}
