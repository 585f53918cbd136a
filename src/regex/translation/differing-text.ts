// Looks for a text on which a regex and its near translation disagree.
import { Budget } from '../automaton/budget';
import { readableCharacter } from '../chars/readable';
import type { Regex } from '../regex';
import { execute } from '../equivalence/execute';
import { trialTexts } from '../equivalence/trial-texts';
import type { Difference } from './destination';

const UNITS = 20_000;
const MAX_SAMPLES = 12;
const MAX_LENGTH = 40;

export function differingText(regex: Regex, near: Regex, differences: readonly Difference[]): string | undefined {
  const trials = [...new Set(['', ...trialTexts([regex, near])])].filter(({ length }) => length <= MAX_LENGTH);
  const telling = differences.flatMap(({ characters }) => (characters ? readableCharacter(characters) : []));
  const withTelling = trials.slice(0, MAX_SAMPLES).flatMap((text) => {
    const parts = [...Array.from(text), ''];
    return telling.slice(0, 3).flatMap((character) => parts.map((_, at) => parts.with(at, character).join('')));
  });
  const texts = [...withTelling, ...trials].sort((a, b) => a.length - b.length);
  return new Budget(Infinity).attempt(UNITS, (budget) =>
    texts.find((text) => {
      const [one, other] = [regex, near].map((each) => {
        const result = execute(each, text, budget);
        return (
          result && JSON.stringify(result.kind === 'match' && result.captures.map((span) => [span?.start, span?.end]))
        );
      });
      return one !== undefined && other !== undefined && one !== other;
    }),
  );
}
