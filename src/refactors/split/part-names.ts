// Names for the parts of a pattern. Each is named as a group in its place would be.
import { exampleOf } from '../../regex/edge-cases/pieces';
import { typicalOf } from '../../regex/examples/showcase';
import { edited } from '../../regex/parse';
import type * as AST from '../../regex/syntax/ast';
import { ancestorsOf, bodyStart } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';
import type { Editable } from '../editable';
import { bestNames } from '../group-names/best-names';
import { candidatesFor } from '../group-names/candidates';
import { chooseNames } from '../group-names/choose-names';
import { isNameOfMark } from '../group-names/from-contents';
import { joined, wordsOf } from '../group-names/words';
import { nameInAddress, nameInPath } from './address-names';
import type { Part } from './part';
import {
  isNumber,
  nameByExample,
  nameByLabel,
  nameByList,
  nameByQuotes,
  nameOfChain,
  nameOfClass,
  nameOfFormat,
  nameOfRole,
  optionsOf,
  spelledName,
} from './name-clues';
import { contentsOf } from './seams';
import { sketchOf } from './sketch';

export interface PartName {
  /** In camel case. */
  readonly name: string;
  /** Whether it could be said of a part of any pattern. */
  readonly isVague: boolean;
  /** Whether it only repeats a word that the part spells. */
  readonly isSpelled?: boolean;
}

/** What is said of a group by its characters, or to tell it from a namesake. */
const VAGUE =
  /(?:^|(?<=[a-z])(?=[A-Z]))(?:name|text|token|key|word|keyword|identifier|letters?|char|digits?|number|hex|value|prefix|suffix|rest|segment|punctuation|part|bracketed|parenthesized)$/i;
const OF_ONE_THING = /^(?:name|char|word|key|value)$/;
const NAMESAKE = /^(?:first|second|third|fourth|left|right|opening|closing)(?=[A-Z])/;
const MAX_WORDS = 3;

/** Two may be the same. */
export function namesOfParts(parts: readonly Pick<Part, 'places'>[], editable: Editable): PartName[] {
  const { regex } = editable.site;
  const spans = parts.map(({ places }) => places[0]);
  const [text] = typicalOf(regex, 1).matches;
  const example = text === undefined ? undefined : exampleOf(regex, text);
  const places = parts.flatMap(({ places }) => places);
  const guesses = guessesFor(places, editable).map((guess) => guess?.replace(NAMESAKE, ''));
  const guessOf = (index: number): string | undefined => {
    const [guess, another] = new Set(parts[index]?.places.map((place) => guesses[places.indexOf(place)]));
    const span = spans[index];
    // A mark that it holds among much else does not name it.
    const isByChance = guess !== undefined && isNameOfMark(guess) && span && sketchOf(span, regex).includes('…');
    return another === undefined && !isByChance ? guess : undefined;
  };
  const inAddress = spans.map((span) => nameInAddress(span, regex));
  return spans.map((span, index) => {
    // Only the whole of a host is the host.
    const isPieceOfField = spans.some(
      (outer, other) => other !== index && contains(outer, span) && inAddress[other] === inAddress[index],
    );
    const guess = guessOf(index);
    // What stands beside one of its places says nothing of the others.
    const isRepeated = parts[index]?.places.length !== 1;
    const ofFormat = nameOfFormat(span, regex);
    const ofClass = isRepeated ? (ofFormat ?? nameOfClass(span, regex)) : undefined;
    if (ofClass !== undefined) return { name: joined(ofClass), isVague: false };
    const role = nameOfRole(span, regex);
    const telling =
      (isRepeated ? sharedName(parts[index]?.places ?? [], editable) : givenName(span, editable)) ??
      ofFormat ??
      (isPieceOfField ? undefined : inAddress[index]) ??
      (isRepeated ? undefined : nameAsGroup(span, editable)) ??
      // What stands around a choice is the same for each alternative.
      (role?.endsWith(' form') ? spelledName(span, regex) : undefined) ??
      (guess !== undefined && !VAGUE.test(guess) ? guess : undefined) ??
      spelledName(span, regex) ??
      nameByList(span, regex) ??
      nameByLabel(span, regex) ??
      nameInPath(span, regex) ??
      nameByQuotes(span, regex) ??
      nameByExample(span, example) ??
      nameOfChain(span, regex);
    return {
      name: joined(
        (telling && role === 'excluded' ? `${role} ${telling}` : telling) ??
          nameOfClass(span, regex) ??
          (isNumber(span, regex) ? 'number' : role) ??
          (guess !== undefined && OF_ONE_THING.test(guess) && optionsOf(span, regex).length > 1 ? undefined : guess) ??
          'part',
      ),
      isVague: telling === undefined,
      isSpelled: telling === 'names' || telling === spelledName(span, regex),
    };
  });
}

/** What the pattern or the code calls the group that the part is all of, or the one or two that it holds. */
function givenName(span: Span, { site: { regex }, evidence }: Editable): string | undefined {
  const nameOf = (group: AST.CapturingGroup): string | undefined =>
    group.name ?? evidence.namesOf(regex.groups.indexOf(group) + 1).find(({ isOwn }) => isOwn)?.name;
  const own = groupOf(span, regex.groups);
  const inner = regex.groups.filter((group) => contains(span, group));
  const outermost = inner.filter((group) => !inner.some((other) => other !== group && contains(other, group)));
  const names = outermost.flatMap((group) => nameOf(group) ?? []);
  const words = names.flatMap((name) => wordsOf(name));
  const areFew =
    names.length === outermost.length && names.length > 0 && names.length <= 2 && words.length <= MAX_WORDS;
  const [first, second] = outermost.map(ancestorsOf);
  const areRivals = first?.find((node) => second?.includes(node))?.type !== 'Alternative';
  const [shared, another] = new Set(names.map((name) => wordsOf(name)[0]));
  return (
    (own && nameOf(own)) ??
    (names.length > 1 && another === undefined ? shared : areFew ? names.join(areRivals ? ' or ' : ' and ') : undefined)
  );
}

/** The last word of the names in all its places, as in `startYear` and `endYear`. */
function sharedName(places: readonly Span[], editable: Editable): string | undefined {
  const [word, ...others] = new Set(places.map((place) => wordsOf(givenName(place, editable) ?? '').at(-1)));
  return others.length === 0 ? word : undefined;
}

function groupOf(span: Span, groups: readonly AST.CapturingGroup[]): AST.CapturingGroup | undefined {
  return groups.find((group) => contains(span, contentsOf(group)) && contains(contentsOf(group), span));
}

/** What naming the groups would call the one that the part is all of. */
function nameAsGroup(span: Span, editable: Editable): string | undefined {
  const { groups } = editable.site.regex;
  const group = groupOf(span, groups);
  const chosen = group && chooseNames(editable)[groups.indexOf(group)];
  return chosen && chosen.origin !== 'number' && !VAGUE.test(joined(chosen.name)) ? chosen.name : undefined;
}

function guessesFor(spans: readonly Span[], { site: { regex }, evidence }: Editable): (string | undefined)[] {
  // The pattern's own groups would take the names that the parts need.
  const own = regex.groups.filter(({ references }) => references.length === 0);
  const marks = [
    ...own.map((group) => ({ start: group.start, end: bodyStart(group), text: '(?:', length: 0, index: -1 })),
    ...spans.flatMap(({ start, end }, index) => [
      { start, end: start, text: '(', length: end - start, index },
      { start: end, end, text: ')', length: Infinity, index: -1 },
    ]),
  ].sort((a, b) => a.start - b.start || b.length - a.length);
  const marked = edited(regex, marks);
  if (!marked) return [];
  const starts = new Map<number, number>();
  let shift = 0;
  for (const { start, end, text, index } of marks) {
    starts.set(index, start + shift);
    shift += text.length - (end - start);
  }
  const groups = candidatesFor(marked, {
    regex: marked,
    topic: evidence.topic,
    subject: undefined,
    namesOf: () => [],
    isRead: () => true,
  });
  const names = bestNames(marked, groups, { inUse: new Set(), isReserved: () => false });
  return spans.map((_, index) => {
    const chosen = names[marked.groups.findIndex(({ start }) => start === starts.get(index))];
    return chosen?.origin === 'number' ? undefined : chosen?.name;
  });
}
