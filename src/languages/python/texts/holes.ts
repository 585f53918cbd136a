// The expressions that fill the holes of a pattern or a replacement.
import type { Span } from '../../../text/span';
import type { Module } from '../module';
import { calleeName, type Node } from '../syntax';

/** Undefined for a hole that is no expression of its own, or that is formatted as a number. */
export function expressionAt(span: Span, { root }: Module): Node | undefined {
  const node = root.innermostAt(span.start).closest(({ start, end }) => start === span.start && end === span.end);
  if (!node || (node.parent?.type === 'interpolation' && node.parent.children.length > 1)) return undefined;
  const formatting = node.closest((each) => each.operators[0] === '%' || calleeName(each) === 'format');
  return formatting && /%(?:\(\w+\))?[-#\d .+]*[^s%(]|\{\w*[:!]/.test(formatting.children[0]?.text ?? '')
    ? undefined
    : node;
}
