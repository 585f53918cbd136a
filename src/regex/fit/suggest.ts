// Patterns that satisfy a regex's examples: small edits to it, or new ones where it is empty.
import { Budget } from '../automaton/budget';
import { typicalOf } from '../examples/showcase';
import type { Regex } from '../regex';
import { unknownGroupIn } from './captures';
import { effectsFinder } from './effects';
import { failuresOf } from './judge';
import { malformedTexts } from './malformed';
import { fitsFromSamples } from './samples/from-samples';
import { type Fitted, fitsOf } from './search';
import { speedCheck } from './speed';
import { joinedTitles } from './step';
import type { Suggestion, Wanted } from './suggestion';

const MAX_SUGGESTIONS = 4;
const UNITS = 1_200_000;
const ORDINARY_TEXTS = 4;

/** Best first. Empty where nothing fits, or nothing fails. `name` is what the code calls the regex. */
export function suggestionsFor(regex: Regex, given: Wanted, name?: string): Suggestion[] {
  const wanted = { ...given, accepts: [...new Set(given.accepts)], rejects: [...new Set(given.rejects)] };
  const { captures = [] } = wanted;
  if (contradictionIn(wanted) !== undefined || captures.some(({ groups }) => unknownGroupIn(regex, groups))) return [];
  const budget = new Budget(UNITS);
  const isNew = isBlank(regex);
  if (!isNew && !budget.attempt(Infinity, (share) => failuresOf(regex, wanted, share).count)) return [];
  const ordinary = isNew ? [] : ordinaryTexts(regex, wanted, name);
  const malformed = malformedTexts(regex, ordinary, name).filter((text) => !wanted.accepts.includes(text));
  const fits = isNew
    ? fitsFromSamples(regex, wanted, budget, name)
    : withoutDetours(
        fitsOf({
          regex,
          wanted,
          budget,
          ordinary,
          malformed,
          isFastEnough: speedCheck(regex),
        }),
      );
  const effectsOf = effectsFinder(isNew ? undefined : regex, wanted, malformed, name);
  return fits.slice(0, MAX_SUGGESTIONS).map((fit) => ({
    source: fit.regex.source,
    letters: fit.regex.flags.text,
    edits: fit.edits,
    title: joinedTitles(fit.titles),
    ...effectsOf(fit.regex),
  }));
}

/** A text that is both to be accepted and to be rejected. */
export function contradictionIn({ accepts, rejects, captures = [] }: Wanted): string | undefined {
  const accepted = new Set([...accepts, ...captures.map(({ text }) => text)]);
  return rejects.find((text) => accepted.has(text));
}

/** Whether a pattern only holds the place for one: nothing, `(?:)` or `^$`. */
export function isBlank({ nodes }: Regex): boolean {
  return nodes.every((node) =>
    node.type === 'Assertion'
      ? node.kind === 'start' || node.kind === 'end'
      : /^(?:Pattern|Alternative|Group)$/.test(node.type),
  );
}

function ordinaryTexts(regex: Regex, { rejects }: Wanted, name: string | undefined): string[] {
  return typicalOf(regex, ORDINARY_TEXTS, name).matches.filter((text) => !rejects.includes(text));
}

/** Leaves out a fit that makes all the steps of a better one, or comes to the same regex. */
function withoutDetours(fits: readonly Fitted[]): Fitted[] {
  return fits.filter(({ titles, regex }, at) =>
    fits
      .slice(0, at)
      .every(
        (better) =>
          !better.titles.every((title) => titles.includes(title)) &&
          (better.regex.source !== regex.source || better.regex.flags.text !== regex.flags.text),
      ),
  );
}
