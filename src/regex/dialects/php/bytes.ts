// Without `u`, PCRE2 reads a character outside ASCII as the bytes of its UTF-8. So `ä+` repeats the last of them.
import { CharSet } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { nodesOf } from '../../syntax/tree';
import type { Term } from '../../terms/term';

/**
 * Gives each byte a node where a class or a count takes a character apart. The one that the count or a hyphen applies to
 * keeps the text, and the others have none.
 */
export function splitIntoBytes(pattern: AST.Pattern): void {
  if (!/[^\0-\x7f]/.test(pattern.raw)) return;
  for (const parent of nodesOf(pattern)) {
    if (parent.type !== 'Alternative' && parent.type !== 'CharacterClass') continue;
    const others = (node: AST.Node, side: 'before' | 'after', at: number): AST.Character[] => {
      if (node.type !== 'Character' || !/[^\0-\x7f]/.test(node.raw)) return [];
      if ((node.isEncoded = node.parent.type === 'Alternative')) return [];
      const values = bytesOf(node);
      node.value = (side === 'before' ? values.pop() : values.shift()) ?? 0;
      return values.map((value) => ({ type: 'Character', parent, start: at, end: at, raw: '', value }));
    };
    const elements = parent.elements.flatMap((node: AST.Node): AST.Node[] =>
      node.type === 'CharacterClassRange'
        ? [...others(node.min, 'before', node.start), node, ...others(node.max, 'after', node.end)]
        : [...others(node.type === 'Quantifier' ? node.element : node, 'before', node.start), node],
    );
    Object.assign(parent, { elements });
  }
}

export function encodedTerm(span: AST.Character): Term {
  return {
    kind: 'sequence',
    terms: bytesOf(span).map((byte) => ({ kind: 'chars', set: CharSet.range(byte), span })),
    span,
  };
}

export function bytesOf({ value }: AST.Character): number[] {
  return Array.from(new TextEncoder().encode(String.fromCodePoint(value)));
}

export function turnsOnUtf(source: string): boolean {
  return /^(?:\(\*[\w=]+\))*?\(\*UTF8?\)/.test(source);
}
