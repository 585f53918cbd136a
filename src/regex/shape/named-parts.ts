// Gives a name to a format, and to a part that stands in several places, so that each is spelt out once.
import { bareNotationOf, notationOf } from './notation';
import { type Phrase, placeholder, plainPhrase, widthOf } from './phrase';
import { allShapes, isAssertion, mapParts, rowOf, type Shape, shapeOfRow } from './shape';
import { replaced, sign } from './signs';

const PART_NAMES = ['A', 'B', 'C', 'D', 'E', 'F'];
/** A part gets a name where that takes this many characters off all lines together. */
const MIN_SAVING = 20;
/** A part this short is read faster than it is looked up. */
const MAX_UNNAMED_WIDTH = 27;

const MAX_LIST_WIDTH = 160;

export interface Definition {
  readonly name: Phrase;
  readonly shape: Shape;
}

export interface Named {
  readonly shape: Shape;
  readonly definitions: readonly Definition[];
}

const keyOf = (shape: Shape): string => plainPhrase(notationOf(shape));

export function withNamedFormats(root: Shape): Named {
  const formats = allShapes(root).filter((each) => each.kind === 'format');
  const distinct = [
    ...new Map(formats.map(({ name, body }) => [keyOf(body), { name: placeholder(name), shape: body }])).values(),
  ];
  // Two that differ cannot share a name.
  const isNamed = distinct.length === 1;
  const shape = replaced(root, (part) =>
    part.kind !== 'format' ? undefined : isNamed ? sign(placeholder(part.name)) : part.body,
  );
  return { shape, definitions: isNamed ? distinct : [] };
}

/** A long list of words inside a pattern would push the rest of it off the screen. `body` is all that is matched. */
export function withNamedLists({ shape: root, definitions }: Named, body: Shape): Named {
  const wordsOf = (part: Shape): Shape[] =>
    part.kind === 'choice' && part !== body ? part.options.filter(({ kind }) => kind === 'literal') : [];
  const isLong = (part: Shape): boolean => widthOf(wordsOf(part).flatMap(notationOf)) > MAX_LIST_WIDTH;
  const listOf = (part: Shape): Shape => ({ kind: 'choice', options: wordsOf(part) });
  const lists = new Map(
    allShapes(root)
      .filter(isLong)
      .map(listOf)
      .map((list) => [keyOf(list), list]),
  );
  const nameOf = (key: string): Phrase =>
    placeholder(lists.size > 1 ? `listed word ${[...lists.keys()].indexOf(key) + 1}` : 'listed word');
  const named = (part: Shape): Shape => {
    if (part.kind !== 'choice' || !isLong(part)) return mapParts(part, named);
    const stand = sign(nameOf(keyOf(listOf(part))));
    const others = part.options.filter(({ kind }) => kind !== 'literal').map(named);
    return others.length > 0 ? { ...part, options: [stand, ...others] } : stand;
  };
  if (lists.size === 0) return { shape: root, definitions };
  return {
    shape: named(root),
    definitions: [...definitions, ...[...lists].map(([key, shape]) => ({ name: nameOf(key), shape }))],
  };
}

export function withNamedRepeats(given: Named): Named {
  let [shape, parts] = [given.shape, [] as Definition[]];
  for (const letter of PART_NAMES) {
    const roots = [shape, ...parts.map((part) => part.shape)];
    const places = mostRepeated(roots);
    if (!places[0]) break;
    const name = placeholder(letter);
    const [stand, replacedParts] = [sign(name), new Set(places)];
    let named: Naming = {
      roots: roots.map((root) => replaced(root, (part) => (replacedParts.has(part) ? stand : undefined))),
      row: rowOf(places[0]),
    };
    for (const side of [-1, 1] as const) named = grown(named, stand, side);
    const [first = shape, ...others] = named.roots;
    shape = first;
    parts = [
      ...parts.map((part, index) => ({ ...part, shape: others[index] ?? part.shape })),
      { name, shape: shapeOfRow(named.row) },
    ];
  }
  return { shape, definitions: [...given.definitions, ...parts] };
}

/** The places of the part whose name would save most. Empty where none is worth a name. */
function mostRepeated(roots: readonly Shape[]): Shape[] {
  const places = new Map<string, Shape[]>();
  for (const part of roots.flatMap(allShapes).filter(isNameable)) {
    const key = keyOf(part);
    const alike = places.get(key) ?? [];
    places.set(key, alike);
    alike.push(part);
  }
  const savingOf = ([part, ...others]: readonly Shape[]): number =>
    part && others.length > 0 && widthOf(bareNotationOf(part)) > MAX_UNNAMED_WIDTH
      ? (widthOf(notationOf(part)) - 3) * others.length - 10
      : 0;
  return (
    [...places.values()].filter((each) => savingOf(each) >= MIN_SAVING).sort((a, b) => savingOf(b) - savingOf(a))[0] ??
    []
  );
}

function isNameable(shape: Shape): boolean {
  return shape.kind !== 'literal' && shape.kind !== 'sign' && !isAssertion(shape);
}

interface Naming {
  readonly roots: readonly Shape[];
  /** What the name stands for. */
  readonly row: readonly Shape[];
}

/** A neighbour that the part has in all its places belongs to it. */
function grown(naming: Naming, stand: Shape, side: -1 | 1): Naming {
  const all = naming.roots.flatMap(allShapes);
  const neighbours = all.flatMap((each) =>
    each.kind === 'sequence'
      ? each.parts.flatMap((part, at) => (part === stand ? (each.parts[at + side] ?? []) : []))
      : [],
  );
  const [first] = neighbours;
  const isEverywhere = neighbours.length === all.filter((each) => each === stand).length;
  if (!first || !isEverywhere || !neighbours.every((each) => isNameable(each) && keyOf(each) === keyOf(first)))
    return naming;
  const without = (shape: Shape): Shape =>
    mapParts(
      shape.kind === 'sequence'
        ? { ...shape, parts: shape.parts.filter((_, at) => shape.parts[at - side] !== stand) }
        : shape,
      without,
    );
  const row = side < 0 ? [first, ...naming.row] : [...naming.row, first];
  return grown({ roots: naming.roots.map(without), row }, stand, side);
}
