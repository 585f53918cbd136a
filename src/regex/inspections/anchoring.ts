// Whether a pattern is tied to the ends of the text, whether it reads as a whole format, and how to tie it.
import { type Edit, insert, replace } from '../../text/span';
import {
  ASCII,
  CharSet,
  DIGITS,
  lastCharacter,
  LINE_BREAKS,
  LOWER_CASE,
  UPPER_CASE,
  WHITESPACE,
} from '../chars/char-set';
import { propertySet } from '../chars/unicode-properties';
import type * as AST from '../syntax/ast';
import { classContents } from '../syntax/class-contents';
import type { Regex } from '../regex';
import { endAnchor, type Flags, modeAt } from '../syntax/flags';
import { childrenOf, type Container, isCharacterLike, isGroup, isLookaround, nodesOf } from '../syntax/tree';

export type Side = 'start' | 'end';

/** `deliberate`: not anchored, but the author has said what may lie beyond, as with `(?:\s|$)`, `(?!\d)` or `.*`. */
export type Anchoring = 'anchored' | 'deliberate' | 'open';

const ALPHANUMERIC = CharSet.unionOf([DIGITS, LOWER_CASE, UPPER_CASE]);
/** Known without Unicode's tables, which take a moment to read. */
const ASCII_AND_SPACES = ASCII.union(WHITESPACE);
const NAME_JOINTS = CharSet.ofText('./:@');

/** What a character, a class or a choice between them matches. Undefined for anything else. */
function charactersOf(node: AST.Node, flags: Flags): CharSet | undefined {
  if (isCharacterLike(node)) return classContents(node, flags, modeAt(node, flags))?.characters;
  if (!isGroup(node)) return undefined;
  const choices = node.alternatives.map(({ elements: [only, another] }) =>
    only && !another ? charactersOf(only, flags) : undefined,
  );
  return choices.every((choice) => choice !== undefined) ? CharSet.unionOf(choices) : undefined;
}

/** `.`, `[^]`, `[\s\S]` or any other way to say "whatever is on the line". */
function isWildcard(characters: CharSet, flags: Flags): boolean {
  return characters.complement(lastCharacter(flags)).isSubsetOf(LINE_BREAKS);
}

/** As with `\S` and `[^,]`, which say what a character is not. */
export function isNearlyAll(characters: CharSet, flags: Flags): boolean {
  return characters.size > lastCharacter(flags) / 2;
}

export function anchoringOf(alternative: AST.Alternative, side: Side, flags: Flags): Anchoring {
  let anchoring: Anchoring = 'open';
  for (const element of side === 'start' ? alternative.elements : alternative.elements.toReversed()) {
    if (element.type === 'Assertion' && element.kind === side) return 'anchored';
    if (isLookaround(element)) {
      const looksOutward = (element.kind === 'lookbehind') === (side === 'start');
      if (looksOutward || (!element.negate && groupAnchoring(element, side, flags) === 'anchored'))
        anchoring = 'deliberate';
    } else if (element.type !== 'Assertion')
      return anchoring === 'open' ? elementAnchoring(element, side, flags) : anchoring;
  }
  return anchoring;
}

export function isAnchored(alternative: AST.Alternative, side: Side, flags: Flags): boolean {
  return anchoringOf(alternative, side, flags) === 'anchored';
}

function elementAnchoring(element: AST.Element, side: Side, flags: Flags): Anchoring {
  if (isGroup(element)) return groupAnchoring(element, side, flags);
  if (element.type !== 'Quantifier') return 'open';
  const repeated = element.max === Infinity ? charactersOf(element.element, flags) : undefined;
  if (repeated && isWildcard(repeated, flags)) return 'deliberate';
  return isGroup(element.element) && groupAnchoring(element.element, side, flags) !== 'open' ? 'deliberate' : 'open';
}

function groupAnchoring(group: Container, side: Side, flags: Flags): Anchoring {
  const anchorings = group.alternatives.map((alternative) => anchoringOf(alternative, side, flags));
  if (anchorings.every((anchoring) => anchoring === 'anchored')) return 'anchored';
  return anchorings.some((anchoring) => anchoring !== 'open') ? 'deliberate' : 'open';
}

/** `^a|b$`: the anchors were meant for the whole, but each binds to one alternative. */
export function hasSplitAnchors({ pattern: { alternatives }, flags }: Regex): boolean {
  const last = alternatives.length - 1;
  return (
    last > 0 &&
    alternatives.every(
      (alternative, index) =>
        isAnchored(alternative, 'start', flags) === (index === 0) &&
        isAnchored(alternative, 'end', flags) === (index === last),
    )
  );
}

function isClassAtom(node: AST.Node, flags: Flags): boolean {
  const isOutermost = node.parent?.type === 'Alternative' || node.parent?.type === 'Quantifier';
  if (!isOutermost || !isCharacterLike(node) || node.type === 'Character') return false;
  const characters = charactersOf(node, flags);
  return !characters || !(isWildcard(characters, flags) || characters.isSubsetOf(WHITESPACE));
}

/** Whether an alternative describes a stretch of variable characters, and is not just a word or one character. */
export function describesFormat(alternative: AST.Alternative, flags: Flags): boolean {
  let atoms = 0;
  const showsFormat = (node: AST.Node): boolean =>
    isCharacterLike(node)
      ? isClassAtom(node, flags) && (++atoms >= 3 || (node.parent.type === 'Quantifier' && node.parent.max > 1))
      : childrenOf(node).some(showsFormat);
  return alternative.elements.some((element) => !isLookaround(element) && showsFormat(element));
}

/** The characters of a pattern that is nothing but one open-ended run, such as `[a-z]+`: perhaps only "contains one". */
export function loneRun({ elements }: AST.Alternative, flags: Flags): CharSet | undefined {
  const [only, another] = elements;
  if (!only || another) return undefined;
  if (isGroup(only) && only.alternatives.length === 1 && only.alternatives[0])
    return loneRun(only.alternatives[0], flags);
  return only.type === 'Quantifier' && only.max === Infinity ? charactersOf(only.element, flags) : undefined;
}

/** Whether an alternative stops at a separator on one side, as a prefix (`^\w+:`) or an ending (`\.\w+$`) does. */
export function stopsAtSeparator({ elements }: AST.Alternative, side: Side, flags: Flags): boolean {
  const edge = side === 'start' ? elements[0] : elements.at(-1);
  const atom = edge?.type === 'Quantifier' && edge.min > 0 ? edge.element : edge;
  if (!atom) return false;
  if (isGroup(atom)) return atom.alternatives.some((inner) => stopsAtSeparator(inner, side, flags));
  if (atom.type === 'Assertion') return atom.kind === 'word' && !atom.negate;
  const characters = charactersOf(atom, flags);
  if (!characters || characters.overlaps(ALPHANUMERIC)) return false;
  // `\W` holds the letters of other scripts only by the way.
  return (
    isNearlyAll(characters, flags) || characters.isSubsetOf(ASCII_AND_SPACES) || !propertySet('L')?.overlaps(characters)
  );
}

/** `^https?:\/\/\w+` and `\w+\.png$` check a fixed prefix or ending. The run asks only that some name adjoins it. */
export function isAffixCheck(alternative: AST.Alternative, openSide: Side, flags: Flags): boolean {
  const [run, joint, ...rest] = openSide === 'start' ? alternative.elements : alternative.elements.toReversed();
  if (run?.type !== 'Quantifier' || run.max < Infinity || !joint) return false;
  return (
    !!charactersOf(run.element, flags)?.overlaps(LOWER_CASE) &&
    !!charactersOf(joint, flags)?.isSubsetOf(NAME_JOINTS) &&
    !rest.flatMap(nodesOf).some((node) => isClassAtom(node, flags))
  );
}

/** Edits that tie the whole pattern to both ends. Alternatives are grouped, and give up their own anchors. */
export function anchoringEdits({ pattern, flags, nodes }: Regex): Edit[] {
  const { alternatives } = pattern;
  const [only] = alternatives;
  // Inline flags and comments stay outside.
  const [start, end] = [only?.start ?? 0, alternatives.at(-1)?.end ?? 0];
  const last = nodes.at(-1);
  const unquote =
    last?.type === 'Character' && last.isQuoted && last.end === end && !last.raw.endsWith('\\E') ? '\\E' : '';
  if (only && alternatives.length === 1)
    return [
      ...(isAnchored(only, 'start', flags) ? [] : [insert(start, '^')]),
      ...(isAnchored(only, 'end', flags) ? [] : [insert(end, unquote + endAnchor(flags))]),
    ];
  const ownAnchors = alternatives.flatMap(({ elements }) => [
    ...elements.slice(0, 1).filter(({ raw }) => raw === '^' || raw === flags.dialect.syntax.textStart?.spelling),
    ...elements.slice(-1).filter(({ raw }) => raw === '$' || raw === endAnchor(flags)),
  ]);
  return [
    insert(start, '^(?:'),
    ...ownAnchors.map((anchor) => replace(anchor, '')),
    insert(end, `${unquote})${endAnchor(flags)}`),
  ];
}
