// Items with a separator between them. The first item is written apart from the repeated ones, often in other words.
import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE } from '../../chars/char-set';
import { runOf, separatedRunsOf } from '../../meaning/familiar-languages';
import type * as AST from '../../syntax/ast';
import { isGroup } from '../../syntax/tree';
import { limitsItsParts } from '../surroundings';
import type { PartLanguages } from './part-languages';
import { type Elements, type Reading, readingOf } from './reading';

const ALPHANUMERIC = CharSet.unionOf([DIGITS, LOWER_CASE, UPPER_CASE]);
const MAX_SEPARATOR_ELEMENTS = 4;
/** The first item has as many elements as the repeated one, or else one of these numbers. */
const OTHER_ITEM_LENGTHS = [1, 2, 3];

export function listReadings(elements: Elements, languages: PartLanguages): Reading[] {
  return elements.flatMap((element, at) => {
    const isLoop = element.type === 'Quantifier' && element.max > 1 && isGroup(element.element);
    const looped = isLoop
      ? (aroundLoop(element, elements, at, languages) ?? runsAt(elements, at, languages))
      : undefined;
    return looped ?? writtenOut(elements, at, languages) ?? [];
  });
}

/** The elements inside any groups that hold all of them. */
export function contentsOf(elements: Elements): Elements {
  const [only, another] = elements;
  const [alternative, more] = only && !another && isGroup(only) && !limitsItsParts(only) ? only.alternatives : [];
  return alternative && !more ? contentsOf(alternative.elements) : elements;
}

/** `X(?:,X)*` and `(?:X,)*X`. */
function aroundLoop(
  loop: AST.Quantifier,
  elements: Elements,
  at: number,
  languages: PartLanguages,
): Reading | undefined {
  const body = contentsOf([loop.element]);
  const counts = { min: loop.min + 1, max: loop.max + 1 };
  for (let size = 1; size <= Math.min(MAX_SEPARATOR_ELEMENTS, body.length - 1); size++)
    for (const isLeading of [true, false]) {
      const separator = isLeading ? body.slice(0, size) : body.slice(-size);
      const repeated = isLeading ? body.slice(size) : body.slice(0, -size);
      if (!canSeparate(separator, languages)) continue;
      for (const length of new Set([repeated.length, ...OTHER_ITEM_LENGTHS])) {
        const item = isLeading ? elements.slice(Math.max(0, at - length), at) : elements.slice(at + 1, at + 1 + length);
        if (item.length === length && areAlike(item, repeated, languages))
          return readingOf(isLeading ? [...item, loop] : [loop, ...item], {
            kind: 'list',
            item: asRun(item, languages),
            separator,
            ...counts,
          });
      }
    }
  return undefined;
}

/** Other spellings of separated runs, such as `[a-z](?:-?[a-z])*`. */
function runsAt(elements: Elements, at: number, languages: PartLanguages): Reading | undefined {
  for (const part of [elements.slice(Math.max(0, at - 1), at + 1), elements.slice(at, at + 2)]) {
    const dfa = part.length === 2 ? languages.of(part) : undefined;
    const runs = dfa && separatedRunsOf(dfa);
    if (runs && !runs.separator.overlaps(ALPHANUMERIC))
      return readingOf(part, { kind: 'list', ...runs, min: 1, max: Infinity });
  }
  return undefined;
}

/** `X\.X\.X`. Named groups say more than a list does. */
function writtenOut(elements: Elements, at: number, languages: PartLanguages): Reading | undefined {
  const [item, separator] = [elements[at], elements[at + 1]];
  const isNamed = (element: AST.Element): boolean => element.type === 'CapturingGroup' && element.name !== null;
  if (!item || item.type === 'Character' || !separator || isNamed(item) || elements[at - 1]?.raw === separator.raw)
    return undefined;
  let count = 1;
  const goesOn = (next: AST.Element | undefined): boolean =>
    elements[at + 2 * count - 1]?.raw === separator.raw &&
    !!next &&
    !isNamed(next) &&
    areAlike([item], [next], languages);
  if (elements[at + 3]?.raw !== separator.raw || !canSeparate([separator], languages)) return undefined;
  while (goesOn(elements[at + 2 * count])) count++;
  const meaning = {
    kind: 'list',
    item: asRun([item], languages),
    separator: [separator],
    min: count,
    max: count,
  } as const;
  return count >= 3 ? readingOf(elements.slice(at, at + 2 * count - 1), meaning) : undefined;
}

function canSeparate(elements: Elements, languages: PartLanguages): boolean {
  const isPunctuation = elements.every((element) => languages.charactersIn(element)?.overlaps(ALPHANUMERIC) === false);
  return isPunctuation && languages.of(elements)?.start.accepts === false;
}

function areAlike(a: Elements, b: Elements, languages: PartLanguages): boolean {
  const [one, other] = [a, b].map((each) => each.map(({ raw }) => raw).join(''));
  if (one === other) return languages.context.holes.length === 0 || languages.of(a) !== undefined;
  const key = languages.of(a)?.key;
  return key !== undefined && key === languages.of(b)?.key;
}

function asRun(item: Elements, languages: PartLanguages): Elements | CharSet {
  const dfa = languages.of(item);
  const run = dfa && runOf(dfa);
  return run?.min === 1 ? run.set : item;
}
