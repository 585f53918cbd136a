import { isCharacterLike, referencedGroups } from '../../syntax/tree';
import type { PartLanguages } from './part-languages';
import { type Elements, type Reading, readingOf } from './reading';

/** `(.)\1{2,}`: one character several times in a row. */
export function repetitionReadings(elements: Elements, languages: PartLanguages): Reading[] {
  return elements.flatMap((group, at) => {
    const next = elements[at + 1];
    const set = group.type === 'CapturingGroup' ? languages.oneCharacterOf(group) : undefined;
    const { element, min, max } = next?.type === 'Quantifier' ? next : { element: next, min: 1, max: 1 };
    const isItsCopy = element?.type === 'Backreference' && referencedGroups(element).every((each) => each === group);
    return set && next && isItsCopy && min > 0
      ? readingOf([group, next], { kind: 'repetition', set, min: min + 1, max: max + 1 })
      : [];
  });
}

/** `\d\d`, which is `\d{2}`. */
export function countReadings(elements: Elements, languages: PartLanguages): Reading[] {
  const sets = elements.map((element) =>
    isCharacterLike(element) && element.type !== 'Character' ? languages.oneCharacterOf(element) : undefined,
  );
  return sets.flatMap((set, from) => {
    if (!set || set.size === 1 || sets[from - 1]?.key === set.key) return [];
    let to = from + 1;
    while (sets[to]?.key === set.key) to++;
    return to - from > 1 ? readingOf(elements.slice(from, to), { kind: 'count', set, count: to - from }) : [];
  });
}
