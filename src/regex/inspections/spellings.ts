// The texts that a pattern spells out, one for each way through its choices, with the node behind each character.
// `www\.(a|b)?\d+` gives "www.1", "www.a1" and "www.b1". Assertions are passed over, so a spelling need not match.
import { DIGITS } from '../chars/char-set';
import { readableCharacter } from '../chars/readable';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import type { Flags } from '../syntax/flags';
import { isGroup } from '../syntax/tree';

export interface SpeltCharacter {
  readonly text: string;
  readonly node: AST.Node;
  /** False where it is one sample of a class. A lone `.` counts as a dot, and as fixed. */
  readonly isFixed: boolean;
}

export type Spelling = readonly SpeltCharacter[];

const MAX_SPELLINGS = 256;
const MAX_LENGTH = 200;

/** Where there are too many, the first ones. */
export function spellingsOf(node: AST.Node, flags: Flags): Spelling[] {
  if (node.type === 'Pattern' || isGroup(node))
    return node.alternatives.flatMap((each) => spellingsOf(each, flags)).slice(0, MAX_SPELLINGS);
  if (node.type === 'Alternative')
    return node.elements.reduce<Spelling[]>((heads, each) => joined(heads, spellingsOf(each, flags)), [[]]);
  if (node.type === 'Quantifier') {
    if (node.min > MAX_LENGTH) return [];
    const repeated = spellingsOf(node.element, flags).map((once) =>
      Array.from({ length: Math.max(1, node.min) }, () => once).flat(),
    );
    // In `.+example` the run may be meant to end with a dot.
    const sample = repeated[0]?.[0];
    if (sample && node.max === Infinity && charactersOf(node.element, flags)?.has(0x2e) && !sample.isFixed)
      repeated.push([sample, { ...sample, text: '.' }]);
    return [...(node.min === 0 ? [[]] : []), ...repeated.filter(({ length }) => length <= MAX_LENGTH)];
  }
  if (node.type === 'Assertion') return [[]];
  if (node.type === 'Character') return [[{ text: String.fromCodePoint(node.value), node, isFixed: true }]];
  if (isLoneDot(node)) return [[{ text: '.', node, isFixed: true }]];
  const set = charactersOf(node, flags);
  if (!set || set.isEmpty) return [];
  // `[.]` and `[Aa]` are ways to write one character.
  const text = readableCharacter(set, set.isSubsetOf(DIGITS) ? 1 : 0);
  const isFixed = set.size === 1 || (set.size === 2 && readableCharacter(set, 1) === text && set.has(upperCase(text)));
  return [[{ text, node, isFixed }]];
}

export function isLoneDot(node: AST.Node): boolean {
  return node.type === 'CharacterSet' && node.kind === 'any' && node.parent.type !== 'Quantifier';
}

export function textOf(spelling: Spelling): string {
  return spelling.map(({ text }) => text).join('');
}

function upperCase(letter: string): number {
  return /[a-z]/.test(letter) ? letter.toUpperCase().charCodeAt(0) : -1;
}

function joined(heads: readonly Spelling[], tails: readonly Spelling[]): Spelling[] {
  const spellings: Spelling[] = [];
  for (const tail of tails)
    for (const head of heads)
      if (spellings.length < MAX_SPELLINGS && head.length + tail.length <= MAX_LENGTH)
        spellings.push([...head, ...tail]);
  return spellings;
}
