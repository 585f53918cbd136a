// A pattern without its syntax, for clues that look at the marks and words around a part.
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { isCharacterLike, isClass } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';

/** Classes that stand for one mark of a path or an address. */
const AS_MARK: Readonly<Record<string, string>> = { '\\/': '/', '/\\': '/', '&?': '?', '?&': '?' };

/** The characters that a stretch spells, with `…` for each class and `|` between alternatives. */
export function sketchOf(span: Span, { nodes }: Pick<Regex, 'nodes'>): string {
  const sketch = (node: AST.Node): string => {
    if (node.type === 'Alternative') return node.parent.alternatives[0] === node ? '' : '|';
    if (!isCharacterLike(node) || isClass(node.parent) || node.parent.type === 'CharacterClassRange') return '';
    const mark = isClass(node) ? AS_MARK[node.raw.slice(1, -1).replace(/\\(.)/g, '$1')] : undefined;
    if (mark !== undefined) return mark;
    return node.type === 'Character'
      ? String.fromCodePoint(node.value)
      : node.raw === '.' && node.parent.type === 'Alternative'
        ? '.'
        : '…';
  };
  return nodes
    .filter(({ start }) => span.start <= start && start < span.end)
    .map(sketch)
    .join('')
    .replace(/^\|/, '');
}

/** What a text has before the part, in it and after it. The alternatives that it stands in place of are left out. */
export function sketchesAround(span: Span, { nodes, source }: Regex): [before: string, inside: string, after: string] {
  const holders = nodes.filter((node) => node.type === 'Alternative').filter((node) => contains(node, span));
  const rivals = holders.flatMap((holder) => holder.parent.alternatives.filter((other) => other !== holder));
  const kept = nodes.filter(
    (node) => !holders.some((holder) => holder === node) && !rivals.some((rival) => contains(rival, node)),
  );
  const sketch = (start: number, end: number): string => sketchOf({ start, end }, { nodes: kept });
  return [sketch(0, span.start), sketch(span.start, span.end), sketch(span.end, source.length)];
}
