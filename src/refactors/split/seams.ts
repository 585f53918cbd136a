// The places where a person would cut a row of elements: at its separators, and around its larger groups.
import { CharSet, WHITESPACE } from '../../regex/chars/char-set';
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { charactersOf } from '../../regex/syntax/class-contents';
import { type Container, isGroup, isLookaround } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';

export type Row = readonly AST.Element[];

/** The strongest first: a space parts more than a hyphen does. */
const SEPARATORS = [
  WHITESPACE.union(CharSet.ofText('\x1c\x1d\x1e\x1f\x85')),
  CharSet.ofText('/\\@?#=,;|&()[]{}<>"\'`'),
  CharSet.ofText(':'),
  CharSet.ofText('-._+*~!%$'),
];
/** A group this long stands apart from its neighbours as if a slash were between them. */
const LARGE_GROUP = 13;

export function spanOfRow(row: Row): Span {
  return { start: row[0]?.start ?? 0, end: row.at(-1)?.end ?? 0 };
}

/** The group or lookaround that an element is, or repeats. */
export function bracketsOf(element: AST.Element | undefined): Exclude<Container, AST.Pattern> | undefined {
  const inner = element?.type === 'Quantifier' ? element.element : element;
  return inner && (isGroup(inner) || isLookaround(inner)) ? inner : undefined;
}

export function contentsOf({ alternatives }: Container): Span {
  return { start: alternatives[0]?.start ?? 0, end: alternatives.at(-1)?.end ?? 0 };
}

/** The rows between its strongest seams, without the separators. One element has no seams, and gives itself. */
export function cutAtSeams(row: Row, { flags }: Regex): Row[] {
  for (let level = 0; level < SEPARATORS.length; level++) {
    const marks = CharSet.unionOf(SEPARATORS.slice(0, level + 1));
    const rows: AST.Element[][] = [[]];
    for (const element of row) {
      const set = charactersOf(withoutCapture(element.type === 'Quantifier' ? element.element : element), flags);
      const isAnchor = element.type === 'Assertion' && !isLookaround(element);
      if (isAnchor || (set && !set.isEmpty && set.isSubsetOf(marks))) rows.push([]);
      else if (level > 0 && bracketsOf(element) && element.raw.length >= LARGE_GROUP) rows.push([element], []);
      else rows.at(-1)?.push(element);
    }
    const filled = rows.filter(({ length }) => length > 0);
    if (filled[0]?.length !== row.length) return filled;
  }
  return row.map((element) => [element]);
}

/** A separator is one inside a group too, as in `(@)`. */
function withoutCapture(element: AST.Element): AST.Element {
  const [only, another] = element.type === 'CapturingGroup' ? element.alternatives : [];
  const [first, second] = only?.elements ?? [];
  return first && !second && !another ? first : element;
}

/** A row without a separator at its start, or its one group without the brackets or quotes around that. */
export function withoutMarksAround(row: Row): Row {
  const [group, another] = row.filter((element) => element.type !== 'Character' || /\w$/.test(element.raw));
  return group && !another && bracketsOf(group) && row.length <= 3
    ? [group]
    : row.slice(Number(row.length > 1 && /^[:,;=]$/.test(row[0]?.raw ?? '')));
}

/** Whether a space, a slash or the like stands between two of its values. A UUID or a host name has none. */
export function hasStrongSeam(row: Row, { flags }: Regex): boolean {
  const marks = CharSet.unionOf(SEPARATORS.slice(0, 2));
  const isMark = (element: AST.Element): boolean =>
    charactersOf(element.type === 'Quantifier' ? element.element : element, flags)?.isSubsetOf(marks) === true;
  return (
    row.slice(1, -1).some(isMark) ||
    row.filter((element) => bracketsOf(element) && element.raw.length >= LARGE_GROUP).length > 1
  );
}

/** How much of a row is syntax. Fixed text reads well as it is, and so does a short list of it. */
export function intricacyOf(row: Row): number {
  return row.reduce((sum, element) => {
    const inner = element.type === 'Quantifier' ? element.element : element;
    const group = bracketsOf(element);
    const own = group ? 2 + intricacyOfContents(group) : inner.type === 'Character' ? 0 : inner.raw.length;
    return sum + own + element.raw.length - inner.raw.length;
  }, 0);
}

export function intricacyOfContents(node: Container): number {
  const { start, end } = contentsOf(node);
  const ofRows = node.alternatives.reduce((sum, { elements }) => sum + intricacyOf(elements), 0);
  return node.alternatives.length > 1 ? Math.max(ofRows + node.alternatives.length, (end - start) / 3) : ofRows;
}

/** Whether most of its alternatives are mostly plain text. */
export function isList({ alternatives }: Container): boolean {
  const plain = alternatives.filter(({ elements, raw }) => intricacyOf(elements) <= Math.max(4, raw.length / 2));
  return alternatives.length > 1 && plain.length > 0.7 * alternatives.length;
}

/** The pattern, group or lookaround whose contents are just that stretch. The innermost, where there are several. */
export function containerOf(span: Span, { nodes }: Regex): Container | undefined {
  return nodes
    .filter((node) => node.type === 'Pattern' || isGroup(node) || isLookaround(node))
    .findLast((node) => contains(span, contentsOf(node)) && contains(contentsOf(node), span));
}

/** Whether the author set it apart, as an alternative or with brackets. */
export function isUnit(span: Span, regex: Regex): boolean {
  return (
    containerOf(span, regex) !== undefined ||
    regex.nodes.some(({ type, start, end }) => type === 'Alternative' && start === span.start && end === span.end)
  );
}

const MAX_SPACES = 3;

/** Whether it is a sentence with a few values in it. */
export function isProse({ nodes, pattern, source }: Regex): boolean {
  const spaces = nodes.filter(
    (node) => node.raw === ' ' && node.parent?.type === 'Alternative' && node.type === 'Character',
  );
  return spaces.length > MAX_SPACES && intricacyOfContents(pattern) < source.length / 3;
}
