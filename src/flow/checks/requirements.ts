// What else a value has to meet for a check of it to matter. `s.length <= 5` may do the work of the anchors of `\d{5}`.
import { ANY_LENGTH, type LengthRange } from '../../site/use-facts';
import { type Code, type Comparison, functionAround, resolved, unwrapped, type View, viewOf } from '../code';
import { type Guard, guardsAround, guardsPast } from '../conditions';
import { remembered } from '../remembered';
import { rejectionIn } from './rejections';

/** Each condition, with whether it is true then: in `a && !b && check()`, `a` is and `b` is not. */
export type Requirements<Node> = ReadonlyMap<Node, boolean>;

/** A guard after the check counts as well as one before it. */
export function requirementsBeside<Node>(check: Node, code: Code<Node>): Requirements<Node> {
  const guards = guardsAround(check, { looksAhead: true, guardsPast: (each) => requiredBy(each, code) }, code);
  return new Map(guards.map(({ condition, wanted }) => [condition, wanted === true]));
}

const requiredBy = remembered(<Node>(statement: Node, code: Code<Node>): readonly Guard<Node>[] =>
  guardsPast(statement, (body) => rejectionIn(body, code) !== undefined, code),
);

const testsIn = remembered(<Node>(outer: Node, code: Code<Node>): readonly (readonly [Node, View<Node>])[] =>
  code
    .nodesIn(outer)
    .map((node) => [node, code.view(node)] as const)
    .filter(([, { kind }]) => kind === 'comparison' || kind === 'call'),
);

/** The comparisons and calls of the function that a node is in, or else of the statements around it. */
export function testsAround<Node>(
  node: Node,
  code: Code<Node>,
  reach: 'block' | 'statement',
): readonly (readonly [Node, View<Node>])[] {
  let outer = functionAround(node, code);
  for (let inner = node; outer === undefined;) {
    const parent = code.parentOf(inner) ?? inner;
    if (parent === inner || code.view(parent).kind === 'block') outer = reach === 'block' ? parent : inner;
    inner = parent;
  }
  return testsIn(outer, code);
}

/** The lengths that get through. Undefined where the length is limited in a way that is not known. */
export function lengthsAllowed<Node>(
  subject: Node,
  requirements: Requirements<Node>,
  code: Code<Node>,
): LengthRange | undefined {
  if (isFixedSlice(resolved(subject, code), code)) return undefined;
  const name = untrimmed(subject, code);
  const isLength = (operand: Node): boolean => {
    const view = code.view(resolved(operand, code));
    const isMember = view.kind === 'member' && view.key === 'length';
    const measured = isMember ? view.object : view.kind === 'call' && view.name === 'len' && view.arguments[0];
    return !!measured && untrimmed(measured, code) === name;
  };
  let { min, max } = ANY_LENGTH;
  for (const [node, view] of testsAround(subject, code, 'block')) {
    if (view.kind !== 'comparison') continue;
    for (const [index, operator] of view.operators.entries()) {
      const sides = view.operands.slice(index, index + 2);
      const other = sides.some(isLength) ? sides.find((each) => !isLength(each)) : false;
      const bound = other ? code.view(resolved(other, code)) : undefined;
      // Whether the value is empty says nothing of its form.
      if (other === false || (bound?.kind === 'number' && bound.value === 0)) continue;
      const isTrue = requirements.get(node);
      if (bound?.kind !== 'number' || isTrue === undefined || (!isTrue && view.operators.length > 1)) return undefined;
      const range = rangeOf(operator, bound.value, other === sides[1], isTrue);
      if (!range) return undefined;
      [min, max] = [Math.max(min, range.min), Math.min(max, range.max)];
    }
  }
  return { min, max };
}

/** Undefined for "any length but this one". */
function rangeOf(operator: Comparison, bound: number, isLengthLeft: boolean, isTrue: boolean): LengthRange | undefined {
  if (operator === '==' || operator === '!=')
    return (operator === '==') === isTrue ? { min: bound, max: bound } : undefined;
  const isUpper = (operator.startsWith('<') === isLengthLeft) === isTrue;
  const gap = operator.endsWith('=') === isTrue ? 0 : 1;
  return isUpper ? { min: 0, max: bound - gap } : { min: bound + gap, max: Infinity };
}

function untrimmed<Node>(node: Node, code: Code<Node>): string {
  const view = viewOf(node, code);
  return view.kind === 'call' && /^(?:trim|strip)$/.test(view.name) && view.object !== undefined
    ? untrimmed(view.object, code)
    : code.sourceOf(unwrapped(node, code));
}

/** `text.slice(at, at + 4)`. */
function isFixedSlice<Node>(node: Node, code: Code<Node>): boolean {
  const view = code.view(node);
  const end = view.kind === 'call' && /^(?:slice|substr|substring)$/.test(view.name) ? view.arguments[1] : undefined;
  return end !== undefined && /^(?:\d+|.*\+ ?\d+)$/.test(code.sourceOf(end));
}
