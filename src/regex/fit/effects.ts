// What else an edit changes, shown by realistic texts.
import { listOf } from '../../text/quoting';
import { candidatesOf, edgeCasesOf } from '../edge-cases/edge-cases';
import { typicalOf } from '../examples/showcase';
import { accepts } from '../matcher/match';
import type { Regex } from '../regex';
import { quoted } from './step';
import type { Suggestion, Wanted } from './suggestion';

type Effects = Pick<Suggestion, 'alsoAccepts' | 'noLongerAccepts'>;

const MAX_TEXTS = 3;
const ORDINARY_TEXTS = 4;

/** Tells the effects of each edit to `before`. Undefined stands for a pattern that accepted nothing. `malformed` texts come first. */
export function effectsFinder(
  before: Regex | undefined,
  wanted: Wanted,
  malformed: readonly string[],
  name?: string,
): (after: Regex) => Effects {
  const answered = [...wanted.accepts, ...wanted.rejects, ...(wanted.captures ?? []).map(({ text }) => text)];
  const textsAround = (regex: Regex, examples: readonly string[]): string[] => [
    ...typicalOf(regex, ORDINARY_TEXTS, name).matches,
    ...edgeCasesOf(regex, { name, examples }).map(({ text }) => text),
  ];
  let old: string[] | undefined;
  return (after) => {
    if (!before) {
      const texts = typicalOf(after, ORDINARY_TEXTS, name).matches.filter((text) => !answered.includes(text));
      return { alsoAccepts: texts.slice(0, MAX_TEXTS), noLongerAccepts: [] };
    }
    old ??= textsAround(before, wanted.accepts);
    const mended = wanted.accepts.filter((text) => !accepts(before, text));
    const [from, examples] = mended.length > 0 ? [after, mended] : [before, wanted.rejects];
    const near = candidatesOf(from, { name, examples }).map(({ edgeCase }) => edgeCase.text);
    const texts = [
      ...new Set([...malformed, ...old, ...typicalOf(after, ORDINARY_TEXTS, name).matches, ...near]),
    ].filter((text) => !answered.includes(text));
    const gained = (a: Regex, b: Regex): string[] =>
      texts.filter((text) => accepts(a, text) === false && accepts(b, text)).slice(0, MAX_TEXTS);
    return { alsoAccepts: gained(before, after), noLongerAccepts: gained(after, before) };
  };
}

/** Such as 'also accepts "a+b"', with up to `count` texts of each kind. Empty where none was found. */
export function effectsText({ alsoAccepts, noLongerAccepts }: Effects, count = MAX_TEXTS): string {
  const clause = (opening: string, texts: readonly string[]): string[] =>
    texts.length > 0 ? [`${opening} ${listOf(texts.slice(0, count).map(quoted), 'and')}`] : [];
  return [...clause('also accepts', alsoAccepts), ...clause('no longer accepts', noLongerAccepts)].join('; ');
}
