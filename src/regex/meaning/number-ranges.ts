// Languages that are a range of whole numbers, such as that of `25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d`.
import { DIGITS } from '../chars/char-set';
import { type Dfa, type DfaState, stateAfter } from './dfa';

export interface NumberRange {
  readonly first: number;
  readonly last: number;
  readonly except: readonly number[];
  /** Whether a number is padded with zeros to `width` digits: never, always, or as far as its writer likes. */
  readonly padding: 'none' | 'required' | 'optional';
  readonly width: number;
}

type Interval = readonly [first: number, last: number];

/** More digits than this are not exact in a double. */
const MAX_WIDTH = 15;
const MAX_EXCEPTIONS = 3;
/** Past this, the numbers of one width are no range, whatever the other widths add. */
const MAX_INTERVALS = 2 + MAX_EXCEPTIONS;

export function numberRangeOf(dfa: Dfa): NumberRange | undefined {
  if (
    dfa.start.accepts ||
    !dfa.states.every(({ transitions }) => transitions.every(({ set }) => set.isSubsetOf(DIGITS)))
  )
    return undefined;
  const width = longestPath(dfa);
  if (width === undefined) return undefined;
  const intervalsOf = intervalFinder();
  const byWidth = Array.from({ length: width }, (_, index) => intervalsOf(dfa.start, index + 1));
  if (!byWidth.every((intervals) => intervals !== undefined)) return undefined;
  const all = merged(byWidth.flat());
  const isWrittenFrom = (least: (digits: number) => number): boolean =>
    byWidth.every((own, index) => String(own) === String(clipped(all, least(index + 1), 10 ** (index + 1) - 1)));

  let padding: NumberRange['padding'];
  if (isWrittenFrom((digits) => (digits === 1 ? 0 : 10 ** (digits - 1)))) padding = 'none';
  else if (isWrittenFrom((digits) => (digits === width ? 0 : Infinity))) padding = 'required';
  else if (isWrittenFrom(() => 0)) padding = 'optional';
  else return undefined;

  const [first, last] = [all[0]?.[0] ?? 0, all.at(-1)?.[1] ?? 0];
  const size = all.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  if (last - first + 1 - size > MAX_EXCEPTIONS) return undefined;
  const except = all.slice(1).flatMap(([from], index) => {
    const after = (all[index]?.[1] ?? 0) + 1;
    return Array.from({ length: from - after }, (_, offset) => after + offset);
  });
  return { first, last, except, padding, width };
}

/** Undefined where there is a loop, or a number of more than `MAX_WIDTH` digits. */
function longestPath({ start }: Dfa): number | undefined {
  let states = new Set([start]);
  for (let length = 0; length <= MAX_WIDTH; length++) {
    states = new Set([...states].flatMap(({ transitions }) => transitions.map(({ target }) => target)));
    if (states.size === 0) return length;
  }
  return undefined;
}

/** Gives the values of the texts of a given length that a state accepts, or undefined where they are scattered. */
function intervalFinder(): (state: DfaState | undefined, length: number) => readonly Interval[] | undefined {
  const known = new Map<string, readonly Interval[] | undefined>();
  const intervalsOf = (state: DfaState | undefined, length: number): readonly Interval[] | undefined => {
    if (!state || length === 0) return state?.accepts ? [[0, 0]] : [];
    const key = `${state.id} ${length}`;
    if (known.has(key)) return known.get(key);
    const place = 10 ** (length - 1);
    const byDigit = Array.from({ length: 10 }, (_, digit) =>
      intervalsOf(stateAfter(state, String(digit)), length - 1)?.map(([first, last]): Interval => [
        digit * place + first,
        digit * place + last,
      ]),
    );
    const intervals = byDigit.every((each) => each !== undefined) ? merged(byDigit.flat()) : undefined;
    known.set(key, intervals && intervals.length <= MAX_INTERVALS ? intervals : undefined);
    return known.get(key);
  };
  return intervalsOf;
}

function merged(intervals: readonly Interval[]): Interval[] {
  const result: [number, number][] = [];
  for (const [first, last] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const previous = result.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else result.push([first, last]);
  }
  return result;
}

function clipped(intervals: readonly Interval[], least: number, most: number): Interval[] {
  return intervals
    .map(([first, last]): Interval => [Math.max(first, least), Math.min(last, most)])
    .filter(([first, last]) => first <= last);
}
