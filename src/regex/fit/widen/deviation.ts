// The ways in which a text can depart from a pattern, and how unlikely each is to be what the author means.
import type { CharSet } from '../../chars/char-set';
import { holdsCapture } from '../../repairs/pattern-text';
import type * as AST from '../../syntax/ast';
import { isGroup } from '../../syntax/tree';
import { isAlphanumeric, isDigitsOnly, isForeignLetter, isSpace, kindOf } from '../kinds';
import { characterOf } from '../spelling';

export type Deviation =
  /** A part takes a character that it does not allow. */
  | { readonly kind: 'character'; readonly node: AST.QuantifiableElement; readonly text: string }
  | { readonly kind: 'count'; readonly node: AST.QuantifiableElement | AST.Quantifier; readonly rounds: number }
  /** The text lacks the elements from `node` to `last`. */
  | { readonly kind: 'gap'; readonly node: AST.Element; readonly last: AST.Element }
  /** The text has more before the element at `index`. */
  | { readonly kind: 'extra'; readonly node: AST.Alternative; readonly index: number; readonly text: string }
  /** A list of words lacks one. */
  | { readonly kind: 'word'; readonly node: AST.AnyGroup; readonly text: string }
  /** The text has another word for the one from `node` to `last`. */
  | { readonly kind: 'synonym'; readonly node: AST.Element; readonly last: AST.Element; readonly text: string }
  | { readonly kind: 'assertion'; readonly node: AST.Assertion };

/** Marks that stand in for each other. */
const TWINS = ['"\'`', '/\\', '-_', '-. ', '.,', ' \t', '-–—', "'’"];

export function areAtOnePlace(a: Deviation, b: Deviation): boolean {
  if (a.node !== b.node || a.kind !== b.kind) return false;
  if (a.kind === 'extra' && b.kind === 'extra') return a.index === b.index;
  return a.kind !== 'gap' || b.kind !== 'gap' || a.last === b.last;
}

/** Whether the edit for one deviation takes care of another. */
export function mends(a: Deviation, b: Deviation): boolean {
  // One habit, such as the other slash or CRLF, shows at many places.
  if (a.kind === 'character' && b.kind === 'character' && a.node.type === 'Character')
    return a.node.raw === b.node.raw && a.text === b.text;
  if (a.kind === 'extra' && b.kind === 'extra' && a.text === '\r') return b.text === '\r';
  if (!areAtOnePlace(a, b)) return false;
  if (a.kind === 'count' || !('text' in a && 'text' in b) || a.text === b.text) return true;
  if (a.kind !== 'character') return false;
  const kind = kindOf(a.text);
  return kind ? kind === kindOf(b.text) : [isForeignLetter, isSpace].some((is) => is(a.text) && is(b.text));
}

export function characterCost(node: AST.QuantifiableElement, set: CharSet, character: string): number {
  const own = characterOf(node);
  if (own !== undefined) return literalCost(own, character);
  if (node.type === 'CharacterSet' && node.kind === 'any') return 9;
  const single = node.parent.type === 'Quantifier' && node.parent.max > 1 ? 0 : 1;
  if (set.size < 3 && set.has(0x2d) && '. '.includes(character)) return 8;
  if (set.has(0x20) && set.size < 40) return isSpace(character) ? 8 : set.size > 2 && set.size < 20 ? 12 : 20;
  if (isSpace(character)) return single + (character === ' ' ? 12 : 15);
  if ('negate' in node && node.negate) return 13;
  if (isDigitsOnly(set) && !/\d/.test(character)) return 15 + 4 * single;
  return 9 + single + (/[\w.+'’:/-]|[\p{L}\p{M}]/u.test(character) ? 0 : 3);
}

function literalCost(own: string, other: string): number {
  if (TWINS.some((twins) => twins.includes(own) && twins.includes(other))) return 8;
  if (isSpace(own) && isSpace(other)) return 9;
  if (own.toLowerCase() === other.toLowerCase()) return 10;
  if (/^\d\d$/.test(own + other)) return 11;
  if (isAlphanumeric(own) !== isAlphanumeric(other)) return 26;
  return isAlphanumeric(own) ? 19 : 12;
}

/** Undefined where nobody would repeat the part. */
export function countCost(node: AST.QuantifiableElement | AST.Quantifier): number | undefined {
  const own = characterOf(node.type === 'Quantifier' ? node.element : node);
  if (isSpace(own) || node.raw.startsWith('\\s')) return 6;
  if (node.type === 'Quantifier') return node.max > 1 ? 7 : 9;
  if (own !== undefined) return isAlphanumeric(own) ? undefined : 13;
  if (isGroup(node)) return node.type === 'CapturingGroup' ? 20 : 14;
  return node.type === 'Backreference' || node.type === 'Assertion' ? undefined : 8;
}

/** Of leaving out one element, and of each further one. */
export function gapCosts(node: AST.Element): readonly [first: number, further: number] {
  const atom = node.type === 'Quantifier' ? node.element : node;
  const own = characterOf(atom);
  if (isSpace(own) || atom.raw === '\\s') return [7, 0.5];
  if (own !== undefined) return '()[]{}<>@='.includes(own) ? [14, 3] : [isAlphanumeric(own) ? 11 : 10, 0.8];
  // Code that reads a group may count on it.
  const surcharge = holdsCapture(node) || atom.type === 'Backreference' ? 4 : 0;
  const isRun = node.type === 'Quantifier' && node.max === Infinity && !isGroup(atom);
  return [(isRun ? 9 : 11) + surcharge, Math.min(6, 1 + atom.raw.length / 6) + surcharge];
}

/** Of cutting a row before the element at `index`: a fixed word is better left whole. */
export function cutCost({ elements }: AST.Alternative, index: number): number {
  return isAlphanumeric(characterOf(elements[index - 1])) && isAlphanumeric(characterOf(elements[index])) ? 6 : 0;
}

/** The last of the elements that spell a word from `index` on, such as `https?`. */
export function wordEnd({ elements }: AST.Alternative, index: number): number | undefined {
  const isLetter = (at: number): boolean => /^[a-z]\??$/i.test(elements[at]?.raw ?? '');
  let end = index;
  while (isLetter(end + 1)) end++;
  return isLetter(index) && !isLetter(index - 1) && end > index ? end : undefined;
}

export function assertionCost(node: AST.Assertion): number {
  return node.kind === 'word' ? 15 : 22;
}

export const WORD_COST = 11;
export const SYNONYM_COST = 19;
/** Of extra text beside a part that could take it with another count. */
export const DOUBLING_COST = 8;
/** Of a gap at an end of a search, where the text goes on: the pattern then stops saying anything about that part. */
export const OPEN_END_COST = 9;

export function isWordList({ alternatives, type }: AST.AnyGroup): boolean {
  const isWord = ({ raw }: AST.Alternative): boolean => /^[a-z][\w?-]*$/i.test(raw);
  return (
    type !== 'Conditional' && alternatives.length > 1 && 2 * alternatives.filter(isWord).length > alternatives.length
  );
}
