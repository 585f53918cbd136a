// PCRE2 makes a loop possessive where it takes what follows for disjoint. For a few escapes that is wrong, and shows:
// `.*\R` fails on "a\r".
import type * as AST from '../../syntax/ast';
import { type Mode, modeAt } from '../../syntax/flags';
import { neighboursOf } from '../../translation/neighbours';

/** By what is repeated, the escapes that overlap it all the same. Those of `\S` do in the bytes 0x85 and 0xA0. */
const TAKEN_FOR_DISJOINT: Readonly<Record<string, readonly string[]>> = {
  '\\N': ['\\R'],
  '\\R': ['\\N', '\\s'],
  '\\S': ['\\R', '\\h', '\\v'],
  '\\h': ['\\S'],
  '\\v': ['\\S'],
};

export function isMadePossessive(loop: AST.Quantifier, flags: Mode): boolean {
  const overlapping = TAKEN_FOR_DISJOINT[escapeOf(loop.element, flags)];
  if (!overlapping || loop.min === loop.max || (!loop.greedy && loop.parent.elements.at(-1) === loop)) return false;
  const next = neighboursOf(loop, 'forward').map((each) => (each === 'end' ? '' : escapeOf(each, flags)));
  return (
    next.some((each) => overlapping.includes(each)) &&
    next.every((each) => each === '\\z' || overlapping.includes(each))
  );
}

/** Under `u`, `\s` and `\S` are properties, which are compared rightly. */
function escapeOf(node: AST.Element, flags: Mode): string {
  if (node.type === 'CharacterSet' && node.kind === 'any') return modeAt(node, flags).dotAll ? '' : '\\N';
  return node.type === 'Character' || (!flags.ascii && /^\\s$/i.test(node.raw)) ? '' : node.raw;
}
