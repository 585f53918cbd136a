// Whether a pattern is tied to the ends of the text, whether it reads as a whole format, and how to tie it.
import type { AST } from '@eslint-community/regexpp';
import { type Edit, insert, replace } from './span';
import type { Regex } from './syntax/parse';
import { type Container, isCharacterLike, isGroup, isLookaround, nodesOf } from './syntax/tree';

export type Side = 'start' | 'end';

/** `deliberate`: not anchored, but the author has said what may lie beyond, as with `(?:\s|$)`, `(?!\d)` or `.*`. */
export type Tie = 'anchored' | 'deliberate' | 'open';

export function tieOf(alternative: AST.Alternative, side: Side): Tie {
  let tie: Tie = 'open';
  for (const element of side === 'start' ? alternative.elements : alternative.elements.toReversed()) {
    if (element.type === 'Assertion' && element.kind === side) return 'anchored';
    if (isLookaround(element)) {
      const looksOutward = (element.kind === 'lookbehind') === (side === 'start');
      if (looksOutward || (!element.negate && groupTie(element, side) === 'anchored')) tie = 'deliberate';
    } else if (element.type !== 'Assertion') return tie === 'open' ? elementTie(element, side) : tie;
  }
  return tie;
}

function elementTie(element: AST.Element, side: Side): Tie {
  if (isGroup(element)) return groupTie(element, side);
  if (element.type !== 'Quantifier') return 'open';
  if (element.max === Infinity && /^(?:\.|\[\^\]|\[\\s\\S\])$/.test(element.element.raw)) return 'deliberate';
  return isGroup(element.element) && groupTie(element.element, side) !== 'open' ? 'deliberate' : 'open';
}

function groupTie(group: Container, side: Side): Tie {
  const ties = group.alternatives.map((alternative) => tieOf(alternative, side));
  if (ties.every((tie) => tie === 'anchored')) return 'anchored';
  return ties.some((tie) => tie !== 'open') ? 'deliberate' : 'open';
}

/** `^a|b$`: the anchors were meant for the whole, but each binds to one alternative. */
export function hasSplitAnchors({ alternatives }: AST.Pattern): boolean {
  const last = alternatives.length - 1;
  return (
    last > 0 &&
    alternatives.every(
      (alternative, index) =>
        (tieOf(alternative, 'start') === 'anchored') === (index === 0) &&
        (tieOf(alternative, 'end') === 'anchored') === (index === last),
    )
  );
}

function isClassAtom(node: AST.Node): boolean {
  const isOutermost = node.parent?.type === 'Alternative' || node.parent?.type === 'Quantifier';
  return isOutermost && isCharacterLike(node) && node.type !== 'Character' && node.raw !== '.' && node.raw !== '\\s';
}

/** Whether an alternative describes a stretch of variable characters, and is not just a word or one character. */
export function describesFormat(alternative: AST.Alternative): boolean {
  const atoms = alternative.elements
    .filter((element) => !isLookaround(element))
    .flatMap(nodesOf)
    .filter(isClassAtom);
  return atoms.length >= 3 || atoms.some(({ parent }) => parent?.type === 'Quantifier' && parent.max > 1);
}

/** The class of a pattern that is nothing but one open-ended run, such as `[a-z]+`: perhaps only "contains one". */
export function loneRun({ elements }: AST.Alternative): AST.QuantifiableElement | undefined {
  const [only, another] = elements;
  if (!only || another) return undefined;
  if (isGroup(only) && only.alternatives.length === 1 && only.alternatives[0]) return loneRun(only.alternatives[0]);
  return only.type === 'Quantifier' && only.max === Infinity && !isGroup(only.element) ? only.element : undefined;
}

/** Whether an alternative stops at a separator on one side, as a prefix (`^\w+:`) or an ending (`\.\w+$`) does. */
export function stopsAtSeparator({ elements }: AST.Alternative, side: Side): boolean {
  const edge = side === 'start' ? elements[0] : elements.at(-1);
  const atom = edge?.type === 'Quantifier' && edge.min > 0 ? edge.element : edge;
  if (!atom) return false;
  if (isGroup(atom)) return atom.alternatives.some((inner) => stopsAtSeparator(inner, side));
  if (atom.type === 'CharacterClass') return !atom.negate && !/[a-z\d]/i.test(atom.raw.replace(/\\[stnr]/g, ''));
  if (atom.type === 'Character') return !/[\p{L}\d]/u.test(String.fromCodePoint(atom.value));
  return atom.raw === '\\s' || atom.raw === '\\b';
}

/** Edits that tie the whole pattern to both ends. Alternatives are grouped, and give up their own anchors. */
export function anchoringEdits({ pattern, source }: Regex): Edit[] {
  const { alternatives } = pattern;
  const [only] = alternatives;
  if (only && alternatives.length === 1)
    return [
      ...(tieOf(only, 'start') === 'anchored' ? [] : [insert(0, '^')]),
      ...(tieOf(only, 'end') === 'anchored' ? [] : [insert(source.length, '$')]),
    ];
  const ownAnchors = alternatives.flatMap(({ elements }) => [
    ...elements.slice(0, 1).filter(({ raw }) => raw === '^'),
    ...elements.slice(-1).filter(({ raw }) => raw === '$'),
  ]);
  return [insert(0, '^(?:'), ...ownAnchors.map((anchor) => replace(anchor, '')), insert(source.length, ')$')];
}
