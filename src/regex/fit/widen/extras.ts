// The stretches of a text that a pattern may have no part for.
import { CharSet } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { charactersOf } from '../../syntax/class-contents';
import type { Flags } from '../../syntax/flags';
import { isAlphanumeric, isSpace } from '../kinds';
import { codeOf } from '../spelling';

export interface Extra {
  readonly text: string;
  readonly cost: number;
}

const TOKEN = /[\p{L}\p{M}\d]+|\r(?=\n)|\s+|[^]/uy;
const MAX_TOKENS = 7;

/** For each offset: one character, the next few tokens, and all the rest. */
export function extrasIn(text: string): Extra[][] {
  return Array.from({ length: text.length }, (_, start) => {
    const ends = [start + 1];
    for (TOKEN.lastIndex = start; ends.length <= MAX_TOKENS && TOKEN.test(text);) ends.push(TOKEN.lastIndex);
    return [...ends, text.length].flatMap((end, tokens) => {
      const extra = text.slice(start, end);
      return ends.indexOf(end) < tokens && ends.includes(end)
        ? []
        : { text: extra, cost: extraCost(extra, Math.max(1, tokens), text.charAt(end)) };
    });
  });
}

/** Tells whether extra text before the element at `index` is better left to a part beside it. */
export function doublingTest({ elements }: AST.Alternative, index: number, flags: Flags): (text: string) => boolean {
  const neighbours = elements.slice(Math.max(0, index - 1), index + 1);
  const sets = neighbours.flatMap(
    (each) => charactersOf(each.type === 'Quantifier' ? each.element : each, flags) ?? [],
  );
  const beside = CharSet.unionOf(sets.filter((set) => set.size > 1 || set.has(0x20)));
  const isAtSeparator = neighbours.some(({ raw }) => /^(?:-|\[[-. \\]+\])\??$/.test(raw));
  return (text) =>
    beside.has(codeOf(text)) || (beside.has(0x20) && /^[\t\n]/.test(text)) || (isAtSeparator && /^[-. ]$/.test(text));
}

/** `tokens` counts the words, marks and spaces of the extra text, and `next` follows it. */
function extraCost(text: string, tokens: number, next: string): number {
  if (isSpace(text)) return text === '\r' ? 5 : 7;
  if (/^[+-]$/.test(text) && /\d/.test(next)) return 8;
  if (tokens === 1) return /^[!-~]$/.test(text) ? 12 : 17;
  // An optional part mostly starts with its mark, and seldom ends in white space or holds a line break.
  const opening = isAlphanumeric(text.charAt(0)) ? (isAlphanumeric(text.at(-1)) ? 17 : 14.5) : 11;
  return opening + Math.min(tokens, 9) + (/\s$|\n/.test(text) ? 5 : 0);
}
