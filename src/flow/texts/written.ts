// The strings that a file spells out for a value: in a literal, a constant, a table of cases or a call of its function.
import { stepOf, type Steps } from './steps';

/** A part of a table. A key is a name or an index, outermost first, and an empty one stands for every item. */
export interface Part<Node> {
  readonly table: Node;
  readonly keys: readonly string[];
}

export interface WrittenCode<Node> extends Steps<Node> {
  /** The value of a literal. */
  stringOf(node: Node): string | undefined;
  /** Where a definition takes one column of a table, as in destructuring and in a test's cases. A `Step` takes them all. */
  partOf(definition: Node): Part<Node> | undefined;
}

const MAX_STEPS = 600;
const MAX_DEPTH = 40;
const MAX_JOINED_LENGTH = 10_000;

/** In the order of the expressions. A value that is known only in part gives none. */
export function writtenTextsOf<Node>(expressions: readonly Node[], code: WrittenCode<Node>): string[] {
  let stepsLeft = MAX_STEPS;

  function textsOf(node: Node, keys: readonly string[], via: readonly Node[]): string[] {
    if (stepsLeft-- <= 0 || via.length > MAX_DEPTH || via.includes(node)) return [];
    const from = (next: Node, nextKeys = keys): string[] => textsOf(next, nextKeys, [...via, node]);
    const text = code.stringOf(node);
    if (text !== undefined) return keys.length === 0 ? [text] : [];
    const part = code.partOf(node);
    if (part) return from(part.table, [...part.keys, ...keys]);
    const { effect, links } = stepOf(node, code);
    const [key, ...rest] = keys;
    switch (effect) {
      case 'assigned':
        // A text that is added to is not run as it began.
        if (links.some((link) => stepOf(link.node, code).effect === 'joins')) return [];
        return links.flatMap((link) => from(link.node));
      case 'chooses':
        return links.flatMap((link) => from(link.node));
      case 'reads':
      case 'picks':
        return links.flatMap((link) => from(link.node, [link.key ?? '', ...keys]));
      case 'lists':
        return links
          .filter(({ entry }, index) => (key === '' ? entry === undefined : key === (entry ?? String(index))))
          .flatMap((link) => from(link.node, rest));
      case 'joins': {
        const parts = links.map((link) => from(link.node));
        const whole = parts.every(({ length }) => length === 1) ? parts.join('') : undefined;
        return whole === undefined || whole.length > MAX_JOINED_LENGTH ? [] : [whole];
      }
      case 'keeps':
        return isTrim(node, code) ? links.flatMap((link) => from(link.node)).map((each) => each.trim()) : [];
      default:
        return [];
    }
  }

  return [...new Set(expressions.flatMap((expression) => textsOf(expression, [], [])))];
}

function isTrim<Node>(node: Node, code: Steps<Node>): boolean {
  const view = code.view(node);
  return view.kind === 'call' && /^(?:trim|strip)$/.test(view.name) && view.arguments.length === 0;
}
