// Picks, from many texts, a few that one regex accepts and another rejects, each for another cause.
import type { Budget } from '../automaton/budget';
import { CharSet } from '../chars/char-set';
import { plainestPart, PRINTABLE_ASCII } from '../chars/readable';
import type { LoweredRegex } from '../terms/term';
import { execute } from './execute';
import { type Rejection, rejectionOf, sharesCause } from './rejection';

const MAX_EXAMPLES = 4;

/** Ordinary characters first, then short before long, and then letters before digits and signs. */
export function plainestFirst(texts: Iterable<string>): string[] {
  const ranks = new Map<string, number>();
  const rankOf = (character: string): number => {
    const rank = ranks.get(character) ?? plainestPart(CharSet.ofText(character)).rank;
    ranks.set(character, rank);
    return rank;
  };
  return [...new Set(texts)]
    .map((text) => ({
      text,
      odd: Number(!isOrdinary(text)),
      rank: Array.from(text).reduce((sum, character) => sum + rankOf(character), 0),
    }))
    .sort((a, b) => a.odd - b.odd || a.text.length - b.text.length || a.rank - b.rank)
    .map(({ text }) => text);
}

function isOrdinary(text: string): boolean {
  return CharSet.ofText(text).isSubsetOf(PRINTABLE_ASCII);
}

/** The step matcher confirms each. Where the budget runs out, those found so far are returned. */
export function distinctExamples(
  candidates: readonly string[],
  [accepting, rejecting]: readonly [LoweredRegex, LoweredRegex],
  units: number,
  budget: Budget,
): string[] {
  const examples: { text: string; rejection: Rejection }[] = [];
  /** The first cause again with another kind of character, such as a space after a sign. */
  let variant: string | undefined;
  budget.attempt(units, (share) => {
    for (const text of candidates) {
      if (examples.length === MAX_EXAMPLES) return;
      if (execute(accepting, text, share)?.kind !== 'match' || execute(rejecting, text, share)?.kind !== 'no-match')
        continue;
      const rejection = rejectionOf(text, accepting, rejecting, share);
      const earlier = examples.find((example) => sharesCause(text, rejection, example.rejection))?.rejection;
      if (!earlier) examples.push({ text, rejection });
      else if (
        earlier.cause === rejection.cause &&
        earlier.characterKind !== rejection.characterKind &&
        isOrdinary(text)
      )
        variant ??= text;
    }
  });
  const texts = examples.map(({ text }) => text);
  return plainestFirst(texts.length === 1 && variant !== undefined ? [...texts, variant] : texts);
}
