import { CharSet } from '../../chars/char-set';
import { stringContentsOf } from '../../meaning/familiar-languages';
import type * as AST from '../../syntax/ast';
import { referencedGroups } from '../../syntax/tree';
import type { PartLanguages } from './part-languages';
import { type Elements, type Reading, readingOf } from './reading';

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const QUOTES = '"\'`';
const MAX_ELEMENTS_INSIDE = 3;

/** Text between quotes or brackets. With escapes in it, any punctuation can be its delimiter. */
export function stringReadings(elements: Elements, languages: PartLanguages): Reading[] {
  const characterAt = (element: AST.Element | undefined): string | undefined => {
    const set = languages.oneCharacterOf(element);
    return set?.size === 1 ? String.fromCodePoint(set.ranges[0]?.[0] ?? 0) : undefined;
  };
  return elements.flatMap((element, from) => {
    if (element.type === 'CapturingGroup' && (languages.oneCharacterOf(element)?.size ?? 0) > 1)
      return inEitherQuotes(element, elements.slice(from + 1, from + 2 + MAX_ELEMENTS_INSIDE), languages) ?? [];
    const opening = elements[from + 1]?.type === 'Character' ? undefined : characterAt(element);
    if (opening === undefined || !/[!-/:-@[\]-`{-~]/.test(opening)) return [];
    const closing = CLOSING[opening] ?? opening;
    const following = elements.slice(from + 1, from + 2 + MAX_ELEMENTS_INSIDE);
    const inside = following.slice(
      0,
      Math.max(
        0,
        following.findIndex((each) => characterAt(each) === closing),
      ),
    );
    const dfa = inside.length > 0 ? languages.of(inside) : undefined;
    const contents = dfa && stringContentsOf(dfa, [opening, closing], languages.everything);
    return contents && (contents.escape !== undefined || QUOTES.includes(opening) || opening !== closing)
      ? readingOf(elements.slice(from, from + inside.length + 2), { kind: 'string', openings: [opening], contents })
      : [];
  });
}

/** `(["'])…\1`, which has to be the same kind of string for each quote. */
function inEitherQuotes(group: AST.CapturingGroup, following: Elements, languages: PartLanguages): Reading | undefined {
  const set = languages.oneCharacterOf(group);
  const end = following.findIndex((each) => each.type === 'Backreference' && referencedGroups(each).includes(group));
  if (!set?.isSubsetOf(CharSet.ofText(QUOTES)) || end < 1) return undefined;
  const openings = Array.from(QUOTES).filter((quote) => set.has(quote.charCodeAt(0)));
  const [contents, ...others] = openings.map((quote) => {
    const dfa = languages.given(group, quote, following.slice(0, end));
    return dfa && stringContentsOf(dfa, [quote, quote], languages.everything);
  });
  return contents && others.every((each) => JSON.stringify(each) === JSON.stringify(contents))
    ? readingOf([group, ...following.slice(0, end + 1)], { kind: 'string', openings, contents })
    : undefined;
}
