// Pairs the arguments of a call with the parameters that receive them.
import type { Span } from '../../text/span';
import type { Node } from './syntax';

/** Its span includes the keyword. */
export interface Argument extends Span {
  readonly value: Node;
  readonly keyword: string | undefined;
  /** Undefined past the known parameters, and from a `*` on. */
  readonly parameter: string | undefined;
  /** `*values`, `**options`, or something that does not parse. It may stand for any arguments. */
  readonly isUnpacked: boolean;
}

export function argumentsOf(call: Node, parameters: readonly string[] = []): Argument[] {
  const list = call.child('arguments');
  let isPastUnpacking = false;
  return (list?.type === 'generator_expression' ? [list] : (list?.children ?? [])).map((node, index) => {
    const keyword = node.type === 'keyword_argument' ? node.child('name')?.text : undefined;
    const isUnpacked = node.type.endsWith('_splat') || node.type === 'ERROR';
    isPastUnpacking ||= isUnpacked;
    return {
      start: node.start,
      end: node.end,
      value: (keyword === undefined ? undefined : node.child('value')) ?? node,
      keyword,
      parameter: keyword ?? (isPastUnpacking ? undefined : parameters[index]),
      isUnpacked,
    };
  });
}

export function argumentFor(all: readonly Argument[], parameter: string): Argument | undefined {
  return all.find((each) => each.parameter === parameter);
}
