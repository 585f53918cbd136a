// A regex with the u flag reads code points, and one without it UTF-16 units. To compare them, both must read units.
import type { Span } from '../../text/span';
import { type CharRange, CharSet, MAX_CODE_UNIT, SURROGATES } from '../chars/char-set';
import { mapSubterms, type Term } from '../terms/term';

const FIRST_HIGH = 0xd800;
const FIRST_LOW = 0xdc00;
/** The code points that share one high surrogate. */
const BLOCK = 0x400;
const HIGH = CharSet.range(FIRST_HIGH, FIRST_LOW - 1);
const LOW = SURROGATES.subtract(HIGH);
const WHOLE_UNITS = SURROGATES.complement(MAX_CODE_UNIT);

/** The term that does on UTF-16 units what this one does on code points. */
export function onCodeUnits(term: Term): Term {
  if (term.kind !== 'chars') return mapSubterms(term, onCodeUnits);
  const { set, span } = term;
  const chars = (members: CharSet): Term => ({ kind: 'chars', set: members, span });
  const sequence = (...terms: Term[]): Term => ({ kind: 'sequence', terms, span });
  const options = [
    chars(set.intersect(WHOLE_UNITS)),
    ...surrogatePairsOf(set).map(([highs, lows]) => sequence(chars(highs), chars(lows))),
    ...(set.overlaps(HIGH) ? [sequence(chars(set.intersect(HIGH)), notBeside(LOW, false, span))] : []),
    ...(set.overlaps(LOW) ? [sequence(notBeside(HIGH, true, span), chars(set.intersect(LOW)))] : []),
  ];
  return options.length === 1 ? term : { kind: 'choice', options, span };
}

function notBeside(set: CharSet, behind: boolean, span: Span): Term {
  return { kind: 'look', behind, negate: true, body: { kind: 'chars', set, span }, span };
}

/** The members beyond U+FFFF, as sets of high surrogates, each with the low ones that may follow. */
function surrogatePairsOf(set: CharSet): [CharSet, CharSet][] {
  const lowsByHigh = new Map<number, CharRange[]>();
  for (const [first, last] of set.ranges)
    for (let from = Math.max(first, MAX_CODE_UNIT + 1); from <= last; from += BLOCK - (from % BLOCK)) {
      const high = FIRST_HIGH + Math.floor((from - MAX_CODE_UNIT - 1) / BLOCK);
      const to = Math.min(last, from | (BLOCK - 1));
      lowsByHigh.set(high, [...(lowsByHigh.get(high) ?? []), [FIRST_LOW + (from % BLOCK), FIRST_LOW + (to % BLOCK)]]);
    }
  const pairs = new Map<string, [CharRange[], CharSet]>();
  for (const [high, ranges] of lowsByHigh) {
    const lows = CharSet.of(ranges);
    const pair = pairs.get(lows.key) ?? [[], lows];
    pair[0].push([high, high]);
    pairs.set(lows.key, pair);
  }
  return [...pairs.values()].map(([highs, lows]) => [CharSet.of(highs), lows]);
}
