// Without `u`, PCRE2 reads a character outside ASCII as the bytes of its UTF-8. So `ä+` repeats the last of them.
import { utf8Bytes } from '../../chars/utf8';
import type * as AST from '../../syntax/ast';
import { nodesOf } from '../../syntax/tree';

/** Gives each byte a node. The one that a count or a hyphen applies to keeps the text, and the others have none. */
export function splitIntoBytes(pattern: AST.Pattern): void {
  if (!/[^\0-\x7f]/.test(pattern.raw)) return;
  for (const parent of nodesOf(pattern)) {
    if (parent.type !== 'Alternative' && parent.type !== 'CharacterClass') continue;
    const others = (node: AST.Node, side: 'before' | 'after', at: number): AST.Character[] => {
      if (node.type !== 'Character' || !isWide(node)) return [];
      const values = Array.from(utf8Bytes(String.fromCodePoint(node.value)), (byte) => byte.charCodeAt(0));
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

/** Whether it is written as a character outside ASCII, and not by its code. */
export function isWide({ raw }: AST.Character): boolean {
  return /[^\0-\x7f]$/.test(raw);
}
