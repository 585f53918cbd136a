// Pattern text for the parts of a rewrite.
import { type Edit, replace } from '../../text/span';
import { type CharSet, WORD_CHARACTERS } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { wordCharacters } from '../syntax/class-contents';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { hasLayout, modeAt } from '../syntax/flags';
import { bodyStart, type Container, isGroup, nodesOf } from '../syntax/tree';

/** No person would write a class that lists more than this, as a part of Unicode's `\w` does. */
const MAX_LISTED_MEMBERS = 40;

/** The regex after a rewrite. Undefined where that is invalid, drops or copies a comment, or lists a part of Unicode. */
export function rewritten(regex: Regex, edits: readonly Edit[]): Regex | undefined {
  const next = edited(regex, edits);
  const { dialect } = regex.flags;
  if (!next || !(hasLayout(dialect) || dialect.semantics.hasUnicodeEscapes)) return next;
  const commentsOf = ({ pattern, source }: Regex): string =>
    JSON.stringify(pattern.comments?.map(({ start, end }) => source.slice(start, end)));
  const longestClass = ({ nodes }: Regex): number =>
    nodes.reduce((most, node) => Math.max(most, node.type === 'CharacterClass' ? node.elements.length : 0), 0);
  const isReadable = longestClass(next) <= Math.max(MAX_LISTED_MEMBERS, longestClass(regex) + 2);
  return isReadable && commentsOf(next) === commentsOf(regex) ? next : undefined;
}

/** Whether `\b` beside a node looks for just this set. */
export function isWordSet(set: CharSet, node: AST.Node, { flags }: Regex): boolean {
  return (
    flags.dialect.semantics.wideBoundaryUntil === undefined &&
    set.key ===
      (flags.dialect.semantics.hasUnicodeEscapes ? wordCharacters(flags, modeAt(node, flags)) : WORD_CHARACTERS).key
  );
}

export function quantifierText(min: number, max: number, greedy = true): string {
  if (min === max) return min === 1 ? '' : `{${min}}`;
  const shortForms: Readonly<Record<string, string>> = { '0,1': '?', '0,Infinity': '*', '1,Infinity': '+' };
  const counts = shortForms[`${min},${max}`] ?? `{${min},${max === Infinity ? '' : max}}`;
  return greedy ? counts : `${counts}?`;
}

/** Whether a `?` follows its count. That makes it lazy, or greedy under a flag that swaps the two. */
export function hasLazyMark({ raw, start, element }: AST.Quantifier): boolean {
  return /.\?$/.test(raw.slice(element.end - start));
}

/** Gives a quantifier other counts. */
export function recount(node: AST.Quantifier, min: number, max: number): Edit {
  if (max === 0) return replace(node, '');
  const counts = quantifierText(min, max, !hasLazyMark(node));
  return replace({ start: node.element.end, end: node.end }, counts && node.possessive ? `${counts}+` : counts);
}

/** `(`, `(?:`, `(?<name>`. */
export function openingOf(group: Container): string {
  return group.raw.slice(0, bodyStart(group) - group.start);
}

export function isPlainGroup(node: AST.Node): node is AST.Group {
  return node.type === 'Group' && !node.modifiers;
}

export function holdsCapture(node: AST.Node): boolean {
  return nodesOf(node).some((each) => each.type === 'CapturingGroup');
}

/** The elements of a group that has one alternative. */
export function elementsOf(node: AST.Node): readonly AST.Element[] | undefined {
  return isGroup(node) && node.alternatives.length === 1 ? node.alternatives[0]?.elements : undefined;
}

/** Of neighbours, with the layout between them. */
export function rawOf(elements: readonly AST.Node[]): string {
  const [first, last] = [elements[0], elements.at(-1)];
  if (!first?.parent || !last) return '';
  return first.parent.raw.slice(first.start - first.parent.start, last.end - first.parent.start);
}

/** A property stays as it is written: its members are thousands, and change with each version of Unicode. */
export function holdsProperty(node: AST.Node): boolean {
  return nodesOf(node).some((each) => each.type === 'CharacterSet' && each.kind === 'property');
}

/** One class with the members of several atoms. Undefined where one cannot be a member, as a negated class cannot. */
export function joinedClass(atoms: readonly AST.Node[]): string | undefined {
  const membersOf = (node: AST.Node): (string | undefined)[] => {
    if (node.type === 'CharacterClass') return node.negate ? [undefined] : node.elements.flatMap(membersOf);
    if (node.type === 'ExpressionCharacterClass' || (node.raw === '.' && node.type === 'CharacterSet'))
      return [undefined];
    return [node.raw.replace(/^[-^]$/, '\\$&')];
  };
  const members = [...new Set(atoms.flatMap(membersOf))];
  return members.includes(undefined) ? undefined : `[${members.join('')}]`;
}
