// The expressions that fill the holes of a pattern or a replacement, and the parameters behind them.
import type { Module } from '../../languages/python/module';
import { calleeName, type Node } from '../../languages/python/syntax';
import { bindingsReaching, resolved } from '../../languages/python/values';
import type { Span } from '../../text/span';

/** Undefined for a hole that is no expression of its own, or that is formatted as a number. */
export function expressionAt(span: Span, { root }: Module): Node | undefined {
  const node = root.innermostAt(span.start).closest(({ start, end }) => start === span.start && end === span.end);
  if (!node || (node.parent?.type === 'interpolation' && node.parent.children.length > 1)) return undefined;
  const formatting = node.closest((each) => each.operators[0] === '%' || calleeName(each) === 'format');
  return formatting && /%(?:\(\w+\))?[-#\d .+]*[^s%(]|\{\w*[:!]/.test(formatting.children[0]?.text ?? '')
    ? undefined
    : node;
}

export interface Parameter {
  readonly name: string;
  /** Whether its annotation is `str`. */
  readonly isString: boolean;
}

/** The parameter whose text an expression has. Undefined where its annotation or default says that it is no text. */
export function parameterBehind(expression: Node, { scopes }: Module): Parameter | undefined {
  const value = resolved(expression, scopes);
  const object =
    /^(?:[lr]?strip|lower|upper)$/.test(calleeName(value) ?? '') && value.child('function')?.child('object');
  const [binding, another] = bindingsReaching(object || value, scopes);
  const declaration = binding?.parent;
  if (!binding || another || !declaration || !/parameters?$/.test(declaration.type)) return undefined;
  const [type, fallback] = [declaration.child('type')?.text, declaration.child('value')?.type];
  if ((type !== undefined && !/^str\b/.test(type)) || fallback === 'integer') return undefined;
  return { name: binding.text, isString: type === 'str' };
}
