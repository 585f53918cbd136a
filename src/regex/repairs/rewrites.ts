// Guesses at how a person would take the ambiguity out of a loop. None is trusted: each is checked afterwards.
import { type Edit, insert, replace } from '../../text/span';
import { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { classSource } from './class-source';
import type { Regex } from '../regex';
import { modeAt } from '../syntax/flags';
import { isCharacterLike, isGroup, nodesOf } from '../syntax/tree';
import {
  elementsOf,
  holdsCapture,
  holdsProperty,
  joinedClass,
  isPlainGroup,
  isWordSet,
  openingOf,
  quantifierText,
  rawOf,
  recount,
} from './pattern-text';

/** The edits of one guess. They lie within the loop. */
export type Guess = readonly Edit[];

export type Guesser = (loop: AST.Quantifier, regex: Regex) => Guess[];

/** The most natural come first. */
export function rewritesOf(loop: AST.Quantifier, regex: Regex): Guess[] {
  const inside = nodesOf(loop.element);
  const quantifiers = inside.filter((node) => node.type === 'Quantifier');
  const choices = inside.filter(isGroup).filter((group) => group.alternatives.length > 1);
  return [
    ...flattened(loop),
    ...choices.flatMap(withoutAnAlternative),
    ...choices.flatMap((group) => withMergedAlternatives(group, regex)),
    ...quantifiers.flatMap((first) => quantifiers.flatMap((second) => withSeparatorRequired(first, second))),
    ...unrolled(loop, 'trailing'),
    ...withAllInnerLoopsDropped(quantifiers),
    ...quantifiers.flatMap(withFewerCounts),
    ...unrolled(loop, 'leading'),
    ...hoisted(loop),
    ...choices.flatMap((group) => withOverlapSubtracted(group, regex)),
    ...withFewerCounts(loop),
    ...quantifiers.flatMap((inner) => withoutGivingBack(inner, regex)),
  ];
}

/** `(a+)+` to `(a+)`, and `(a*)*` to `(a+)?`, which leaves the group unset on empty text, as the loop did. */
function flattened(loop: AST.Quantifier): Guess[] {
  const group = loop.element;
  const [inner, another] = elementsOf(group) ?? [];
  if (!isGroup(group) || inner?.type !== 'Quantifier' || another) return [];
  const run = (min: number): string => inner.element.raw + quantifierText(min, inner.max * loop.max, inner.greedy);
  const whole = run(inner.min * loop.min);
  const optional = `${openingOf(group)}${run(Math.max(1, inner.min))})${quantifierText(0, 1, loop.greedy)}`;
  const texts = isPlainGroup(group) ? [whole, optional] : [`${openingOf(group)}${whole})`, optional];
  return texts.map((text) => [replace(loop, text)]);
}

function removalOf(alternative: AST.Alternative): Edit {
  const { start, end, parent } = alternative;
  const index = parent.alternatives.indexOf(alternative);
  const previous = parent.alternatives[index - 1];
  return replace(previous ? { start: previous.end, end } : { start, end: parent.alternatives[1]?.start ?? end }, '');
}

/** `(\w|\d)+` to `(\w)+`. */
function withoutAnAlternative(group: AST.AnyGroup): Guess[] {
  const removable = group.alternatives.filter((alternative) => !holdsCapture(alternative));
  return removable.toReversed().map((alternative) => [removalOf(alternative)]);
}

/** The one element of an alternative, seen through groups and a quantifier. */
function loneAtom({ elements }: AST.Alternative): AST.Node | undefined {
  let [node] = elements.length === 1 ? elements : [];
  for (; node && !isCharacterLike(node);) {
    const inner: readonly AST.Element[] | undefined = node.type === 'Quantifier' ? [node.element] : elementsOf(node);
    node = inner?.length === 1 ? inner[0] : undefined;
  }
  return node;
}

/** `(?:.|\s)*` to `[\s\S]*`. */
function withMergedAlternatives(group: AST.AnyGroup, regex: Regex): Guess[] {
  const singles = group.alternatives.filter((each) => !holdsCapture(each) && charactersOf(loneAtom(each), regex.flags));
  const [first, ...rest] = singles;
  if (!first || rest.length === 0) return [];
  const atoms = singles.flatMap((each) => loneAtom(each) ?? []);
  const union = CharSet.unionOf(atoms.flatMap((atom) => charactersOf(atom, regex.flags) ?? []));
  const text = atoms.some(holdsProperty)
    ? joinedClass(atoms)
    : classSource(union, regex.flags, modeAt(first, regex.flags));
  return text === undefined ? [] : [[replace(first, text), ...rest.map(removalOf)]];
}

/** `(?:\s|[^a])*` to `(?:\s|[^\sa])*`: one alternative gives up what another starts with. */
function withOverlapSubtracted(group: AST.AnyGroup, regex: Regex): Guess[] {
  const atoms = group.alternatives.flatMap((alternative) => {
    const node = leadingAtom(alternative.elements[0]);
    const set = charactersOf(node, regex.flags);
    return node && set ? [{ node, set }] : [];
  });
  return atoms
    .toReversed()
    .flatMap(({ node, set }) =>
      atoms
        .filter((other) => other.node !== node && other.set.overlaps(set) && !set.isSubsetOf(other.set))
        .map((other) => [
          holdsProperty(node) || holdsProperty(other.node)
            ? insert(node.start, `(?!${other.node.raw})`)
            : replace(node, classSource(set.subtract(other.set), regex.flags, modeAt(node, regex.flags))),
        ]),
    );
}

export function leadingAtom(node: AST.Element | undefined): AST.Node | undefined {
  if (!node || isCharacterLike(node)) return node;
  return leadingAtom(node.type === 'Quantifier' ? node.element : elementsOf(node)?.[0]);
}

/** `(?:x+s?)+` to `x+(?:sx+)*s?`. A capturing group is kept around the last round, which is all that it remembers. */
function unrolled(loop: AST.Quantifier, separator: 'leading' | 'trailing'): Guess[] {
  const group = loop.element;
  const elements = elementsOf(group);
  if (!isGroup(group) || !elements || elements.length < 2 || loop.min > 1 || elements.some(holdsCapture)) return [];
  const required = (node: AST.Element | undefined): string | undefined =>
    node?.type === 'Quantifier' && node.min === 0
      ? node.element.raw + quantifierText(1, node.max, node.greedy)
      : undefined;
  const star = quantifierText(0, Infinity, loop.greedy);
  const texts: string[] = [];
  const trailing = required(elements.at(-1));
  if (separator === 'trailing' && trailing !== undefined) {
    const item = rawOf(elements.slice(0, -1));
    if (isPlainGroup(group)) texts.push(`${item}(?:${trailing}${item})${star}${rawOf(elements.slice(-1))}`);
    texts.push(`(?:${item}${trailing})${star}${group.raw}`);
  }
  const leading = required(elements[0]);
  if (separator === 'leading' && leading !== undefined && isPlainGroup(group))
    texts.push(`${rawOf(elements)}(?:${leading}${rawOf(elements.slice(1))})${star}`);
  return texts.map((text) => [replace(loop, optionalIfLoopIs(loop, text))]);
}

function optionalIfLoopIs(loop: AST.Quantifier, text: string): string {
  return loop.min === 0 ? `(?:${text})${quantifierText(0, 1, loop.greedy)}` : text;
}

/** `(?:\s*a\s*)+` to `\s*(?:a\s*)+`: between two rounds, one run of spaces is enough. */
function hoisted(loop: AST.Quantifier): Guess[] {
  const group = loop.element;
  const elements = elementsOf(group);
  if (!isGroup(group) || !elements || elements.length < 2) return [];
  const looped = (rest: readonly AST.Element[]): string =>
    `${openingOf(group)}${rawOf(rest)})${quantifierText(Math.max(1, loop.min), loop.max, loop.greedy)}`;
  const isMovable = (node: AST.Element | undefined): node is AST.Element =>
    node?.type === 'Quantifier' && !holdsCapture(node);
  const [first, last] = [elements[0], elements.at(-1)];
  const texts = [
    ...(isMovable(first) ? [first.raw + looped(elements.slice(1))] : []),
    ...(isMovable(last) ? [looped(elements.slice(0, -1)) + last.raw] : []),
  ];
  return texts.map((text) => [replace(loop, optionalIfLoopIs(loop, text))]);
}

/** `(?:a+|b+)*` to `(?:a|b)*`. */
function withAllInnerLoopsDropped(quantifiers: readonly AST.Quantifier[]): Guess[] {
  const loops = quantifiers.filter(({ min, max }) => min <= 1 && max > 1);
  return loops.length > 1 ? [loops.map((inner) => recount(inner, 1, 1))] : [];
}

/** `+` to nothing, `*` to `+` or `?`, `?` to nothing or gone, `{2,}` to `{2,3}`. */
export function withFewerCounts(node: AST.Quantifier): Guess[] {
  const { min, max } = node;
  if (min === max) return [];
  const counts: [number, number][] =
    min === 0
      ? [
          [1, 1],
          [1, max],
          [0, 1],
          [0, 0],
        ]
      : [[min, min]];
  return counts
    .filter(([least, most]) => (least !== min || most !== max) && (most > 0 || !holdsCapture(node)))
    .map(([least, most]) => [recount(node, least, most)]);
}

/** `\d*\.?\d+` to `(?:\d*\.)?\d+`, and `\d+\.?\d*` to `\d+(?:\.\d*)?`. */
export function withSeparatorRequired(first: AST.Quantifier, second: AST.Quantifier): Guess[] {
  const siblings: readonly AST.Element[] = first.parent.elements;
  const [between, next] = siblings.slice(siblings.indexOf(first) + 1);
  if (next !== second || between?.type !== 'Quantifier' || between.min > 0) return [];
  const separator = between.element.raw + quantifierText(1, between.max, between.greedy);
  const optional = quantifierText(0, 1, between.greedy);
  const least = second.element.raw + quantifierText(second.min, second.min);
  const texts = [
    `${first.raw}(?:${separator}${second.raw})${optional}`,
    `(?:${first.raw}${separator})${optional}${second.raw}`,
    `${first.raw}(?:${separator}${second.raw}|${least})`,
  ];
  return texts.map((text) => [replace({ start: first.start, end: second.end }, text)]);
}

/** `x+` to `x+(?!x)`, so that the run is never split. */
export function withoutGivingBack(node: AST.Quantifier, regex: Regex): Guess[] {
  const set = charactersOf(node.element, regex.flags);
  if (!set || node.max !== Infinity || node.possessive) return [];
  const guard = isWordSet(set, node, regex) && node.min > 0 ? '\\b' : `(?!${node.element.raw})`;
  return regex.source.startsWith(guard, node.end) ? [] : [[insert(node.end, guard)]];
}

/** Edits that take away a group that a rewrite has left around one character, as in `(?:\w)+`. */
export function withoutNeedlessGroups(loop: AST.Node): Edit[] {
  return nodesOf(loop).flatMap((node) => {
    const [only, another] = isPlainGroup(node) ? (elementsOf(node) ?? []) : [];
    // A bare digit or letter could join the escape before it.
    return only && !another && isCharacterLike(only) && !/^[\d{]/.test(only.raw) ? [replace(node, only.raw)] : [];
  });
}
