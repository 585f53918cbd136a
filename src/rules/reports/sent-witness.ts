// A slow input that gets past the checks on the characters of a request's text.
import { type Witness, witnessInput } from '../../regex/backtracking/witness';
import { accepts } from '../../regex/matcher/match';
import type { RegexSite } from '../../site/regex-site';
import type { Subject } from '../../site/use-facts';

/** One of each kind of character that checks tend to let through. */
const STAND_INS = Array.from('azAZ019_ -.,:/@+');
/** Fewer of a pump than this make nothing slow. */
const MANY = 256;
const REPEATS = 2000;
/** A match in linear time stays far below this, and a quadratic one takes at least ten times as many. */
const LINEAR_STEPS = 200_000;

/** The witness itself where it gets through, or else one with stand-ins for the characters that do not. */
export function sentWitness(witness: Witness, { maxRequestCount }: Subject, site: RegexSite): Witness | undefined {
  const counts = new Map<string, number>();
  const countOf = (character: string): number => {
    const count = counts.get(character) ?? maxRequestCount?.(character) ?? Infinity;
    counts.set(character, count);
    return count;
  };
  const mended = (text: string, least: number, standIn: string): string =>
    Array.from(text, (character) => (countOf(character) >= least ? character : standIn)).join('');
  const withStandIns = (inner: string, last: string): Witness => ({
    parts: witness.parts.map(({ prefix, pump }) => ({
      prefix: mended(prefix, 1, inner),
      pump: mended(pump, MANY, inner),
    })),
    suffix: mended(witness.suffix, 1, last),
  });
  if (witnessInput(withStandIns('', ''), 1) === witnessInput(witness, 1)) return witness;
  const isSlow = (candidate: Witness): boolean =>
    site.variants.some((regex) => accepts(regex, witnessInput(candidate, REPEATS), LINEAR_STEPS) === undefined);
  const endings = STAND_INS.filter((each) => countOf(each) > 0);
  return ['', ...STAND_INS.filter((each) => countOf(each) >= MANY)]
    .flatMap((inner) => ['', ...endings].map((last) => withStandIns(inner, last)))
    .find(isSlow);
}
