// Slips of one character that leave a pattern valid.
import { covers, type Span } from '../../text/span';
import { CharSet } from '../chars/char-set';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import type { Flags } from '../syntax/flags';
import { isGroup } from '../syntax/tree';
import { layoutOf } from './layout';

export interface DoubledBar {
  /** All the alternatives that it stands among. */
  readonly list: readonly AST.Alternative[];
  readonly first: Span;
  readonly second: Span;
}

export interface LopsidedQuote {
  readonly group: AST.CapturingGroup;
  /** The quote that the group holds. */
  readonly inner: AST.Element;
  readonly side: 'opening' | 'closing';
}

const QUOTES = CharSet.ofText('"\'`');

/** An empty alternative at either end is a known way to write `?`, and is not among them. */
export function doubledBarsIn(regex: Regex): DoubledBar[] {
  const { source, nodes } = regex;
  const barFrom = (offset: number): Span => {
    const start = source.indexOf('|', offset);
    const comment = layoutOf(regex).find((each) => covers(each, start));
    return comment ? barFrom(comment.end) : { start, end: start + 1 };
  };
  return nodes.flatMap((node) => {
    if (!('alternatives' in node) || node.type === 'ClassStringDisjunction') return [];
    const list = node.alternatives;
    return list.slice(1, -1).flatMap(({ elements }, index) => {
      const before = list[index];
      if (elements.length > 0 || !before || (index > 0 && before.elements.length === 0)) return [];
      const first = barFrom(before.end);
      return { list, first, second: barFrom(first.end) };
    });
  });
}

/** The groups that hold one quote of a pair, with the other just outside. */
export function lopsidedQuotesIn({ groups, flags }: Regex): LopsidedQuote[] {
  const countIn = (elements: readonly AST.Element[]): number => quoteCount(elements, flags);
  return groups.flatMap((group): LopsidedQuote[] => {
    const [body, another] = group.alternatives;
    if (group.parent.type !== 'Alternative' || !body || another || body.elements.length < 2) return [];
    const row = group.parent.elements;
    const at = row.indexOf(group);
    // After an odd number of quotes, the next one closes.
    const side = countIn(row.slice(0, at)) % 2 === 1 ? 'closing' : 'opening';
    const [inner, outer] = side === 'closing' ? [body.elements.at(-1), row[at - 1]] : [body.elements[0], row[at + 1]];
    const [inside, outside] = [inner, outer].map((each) => each && quotesOf(each, flags));
    const isPair = inside && inside.key === outside?.key && countIn(body.elements) === 1 && countIn(row) % 2 === 0;
    return inner && isPair ? [{ group, inner, side }] : [];
  });
}

function quoteCount(elements: readonly AST.Element[], flags: Flags): number {
  const countOf = (node: AST.Element): number => {
    if (quotesOf(node, flags)) return 1;
    if (node.type === 'Quantifier') return node.max === 1 ? countOf(node.element) : 0;
    return isGroup(node) ? Math.max(...node.alternatives.map((each) => quoteCount(each.elements, flags))) : 0;
  };
  return elements.reduce((sum, each) => sum + countOf(each), 0);
}

/** Undefined unless the part stands for one quote, however that is spelt. */
function quotesOf(node: AST.Element, flags: Flags): CharSet | undefined {
  if (node.type === 'Quantifier') return node.max === 1 ? quotesOf(node.element, flags) : undefined;
  if (node.type === 'Backreference')
    return node.ambiguous || node.resolved.end > node.start ? undefined : quotesOf(node.resolved, flags);
  if (!isGroup(node)) {
    const set = charactersOf(node, flags);
    return set && !set.isEmpty && set.isSubsetOf(QUOTES) ? set : undefined;
  }
  const sets = node.alternatives.flatMap(
    ({ elements: [only, more] }) => (only && !more && quotesOf(only, flags)) || [],
  );
  return sets.length === node.alternatives.length ? CharSet.unionOf(sets) : undefined;
}
