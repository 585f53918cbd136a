// Where it shows that a regex reads a text's UTF-8 as bytes.
import { HIGH_BYTES } from '../chars/utf8';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { isCharacterLike } from '../syntax/tree';

/** The first part that may take some bytes of a character and leave the others. A lone `.*` or `[^"]+` takes them all. */
export function partOfCharacter({ nodes, flags }: Regex): AST.Node | undefined {
  if (!flags.readsUtf8) return undefined;
  let followsRun = false;
  for (const node of nodes) {
    const { parent } = node;
    if (!isCharacterLike(node) || (parent?.type !== 'Alternative' && parent?.type !== 'Quantifier')) continue;
    const count = parent.type === 'Quantifier' ? parent : undefined;
    const wide =
      node.type === 'Character' && node.isEncoded ? 0 : (charactersOf(node, flags)?.intersect(HIGH_BYTES).size ?? 0);
    const isRun = wide === HIGH_BYTES.size && count?.max === Infinity && count.min <= 1;
    if (wide > 0 && node.raw !== '' && (!isRun || followsRun)) return count ?? node;
    followsRun = isRun || (followsRun && count?.min === 0);
  }
  return undefined;
}
