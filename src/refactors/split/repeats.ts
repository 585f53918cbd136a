import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { isClass, isGroup } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';
import { asParts, NAME_LENGTH, type Part } from './part';
import { bracketsOf, contentsOf, cutAtSeams, intricacyOf, spanOfRow } from './seams';

const MIN_REPEATED = 9;
const MAX_REPEATS = 4;

/** The classes, contents and fields that stand more than once. A short one has to stand more often. */
export function repeatsIn(regex: Regex): Part[] {
  const spansOf = (node: AST.Node): Span[] => {
    if (node.type === 'Alternative')
      return [node.elements, ...cutAtSeams(node.elements, regex)].flatMap((row) =>
        row.length > 1 && intricacyOf(row) > NAME_LENGTH / 2 ? spanOfRow(row) : [],
      );
    if (isGroup(node)) return node.type === 'Conditional' ? [] : [contentsOf(node)];
    const isAtom = isClass(node.type === 'Quantifier' ? node.element : node) && !isClass(node.parent ?? node);
    return isAtom ? [{ start: node.start, end: node.end }] : [];
  };
  const taken: Part[] = [];
  for (const part of asParts(regex.nodes.flatMap(spansOf), regex).sort((a, b) => b.text.length - a.text.length)) {
    const { text, places } = part;
    // The copies inside a longer repeated part are written once with it.
    const written = places.filter(
      (place) => !taken.some((longer) => longer.places.slice(1).some((copy) => contains(copy, place))),
    );
    const wanted = text.length > NAME_LENGTH ? 2 : text.length >= MIN_REPEATED ? 4 : Infinity;
    if (written.length >= wanted && taken.length < MAX_REPEATS) taken.push(grown(part, regex));
  }
  return taken;
}

/** A class that stands before its group in every place belongs to it, as a label's first letter does. */
function grown(part: Part, regex: Regex): Part {
  const elements = regex.nodes.flatMap((node) => (node.type === 'Alternative' ? node.elements : []));
  const spans = part.places.flatMap((place) => {
    const own = elements.find((element) => {
      const group = bracketsOf(element);
      return group && contains(place, contentsOf(group)) && contains(contentsOf(group), place);
    });
    const before = own && elements.find(({ end, parent }) => end === own.start && parent === own.parent);
    return before && isClass(before) ? { start: before.start, end: own.end } : [];
  });
  const [wider, another] = asParts(spans, regex);
  return wider && !another && spans.length === part.places.length ? wider : part;
}
