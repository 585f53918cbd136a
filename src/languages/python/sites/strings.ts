// The parts of a string token.
import type { Span } from '../../../text/span';
import { type Doubled, StringNotation } from '../notations';
import type { Node } from '../syntax';

export interface StringToken {
  readonly notation: StringNotation;
  /** Between the quotes. */
  readonly body: Span;
}

/** Undefined for anything else, for a string without its closing quote, and for a `t` string, which is no text. */
export function stringTokenOf(node: Node | undefined, doubled?: Doubled): StringToken | undefined {
  if (node?.type !== 'string') return undefined;
  const { text } = node;
  const [opener, prefix = '', quote = ''] = /^([rbuf]{0,2})("""|'''|"|')/i.exec(text) ?? [];
  if (!opener || !text.slice(opener.length).endsWith(quote)) return undefined;
  const body = { start: node.start + opener.length, end: node.end - quote.length };
  return { notation: new StringNotation(prefix, quote, doubled, barredIn(node)), body };
}

/** Before 3.12, a field of an f-string can hold no backslash, line break or outer quote. One that has them is newer. */
function barredIn(string: Node): string[] {
  const field = string.closest(({ type }) => type === 'interpolation');
  const outer = field?.parent;
  if (!field || !outer) return [];
  const own = ['\\', '\n', outer.text.slice(-1)].filter((character) => !field.text.includes(character));
  return [...own, ...barredIn(outer)];
}

/** A string that is written just as it reads, with the span between its quotes. */
export function plainStringOf(node: Node | undefined): (Span & { readonly text: string }) | undefined {
  const body = stringTokenOf(node)?.body;
  const text = node && body && node.text.slice(body.start - node.start, body.end - node.start);
  return body && text !== undefined && !/[\\{]/.test(text) ? { ...body, text } : undefined;
}
