// What the code shows of a text: how long it can be, and whether it has been checked.
import type { LengthRange } from '../../../site/use-facts';
import type { Scopes } from '../scopes';
import { calleeName, integerOf, type Node } from '../syntax';
import { bindingsReaching, resolved } from '../values';
import { type Condition, conditionsAt, holds } from './conditions';

const MAX_STEPS = 10;
const NEGATED: Readonly<Record<string, string>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

export function maxLengthOf(subject: Node, scopes: Scopes, step = 0): number {
  const checked = lengthsAt(subject, scopes).max;
  const value = resolved(subject, scopes);
  const slice = value.type === 'subscript' ? value.child('subscript') : undefined;
  const end = slice?.type === 'slice' && /^[^:]*:[^:]+$/.test(slice.text) ? slice.children.at(-1) : undefined;
  const trimmed = /^[lr]?strip$/.test(calleeName(value) ?? '') ? value.child('function')?.child('object') : undefined;
  const inner = trimmed && step < MAX_STEPS ? maxLengthOf(trimmed, scopes, step + 1) : Infinity;
  return Math.min(checked, inner, (end && integerOf(resolved(end, scopes))) ?? Infinity);
}

/** The lengths that get past the checks before a read. */
export function lengthsAt(subject: Node, scopes?: Scopes): LengthRange {
  const range = { min: 0, max: Infinity };
  const numberOf = (node: Node | undefined): number | undefined =>
    integerOf(node && scopes ? resolved(node, scopes) : node);
  const isLength = (node: Node | undefined): boolean => node?.text === `len(${subject.text})`;
  for (const { node, isTrue } of checksBefore(subject, scopes)) {
    const { type, operators, children } = node;
    if (type !== 'comparison_operator' || (!isTrue && operators.length > 1)) continue;
    operators.forEach((written, index) => {
      const [left, right] = [children[index], children[index + 1]];
      const operator = (isTrue ? written : NEGATED[written]) ?? '';
      const limit = isLength(left) ? numberOf(right) : isLength(right) ? numberOf(left) : undefined;
      if (limit === undefined || !/^(?:[<>]=?|==)$/.test(operator)) return;
      const gap = operator.endsWith('=') ? 0 : 1;
      const isUpper = operator.startsWith('<') === isLength(left);
      if (isUpper || operator === '==') range.max = Math.min(range.max, limit - gap);
      if (!isUpper || operator === '==') range.min = Math.max(range.min, limit + gap);
    });
  }
  return range;
}

/** Whether a check before a read lets only some texts through: those of a list, of a kind of character or of a pattern. */
export function isVetted(subject: Node, scopes: Scopes): boolean {
  const isSubject = (node: Node | undefined): boolean => node?.text === subject.text;
  return checksBefore(subject, scopes).some((condition) => {
    const [left, right] = condition.node.children;
    if (holds(condition, 'in', 'not in')) return isSubject(left);
    const isResult = right?.type === 'none' && holds(condition, 'is not', 'is');
    const call = isResult ? left : condition.isTrue ? condition.node : undefined;
    const name = calleeName(call) ?? '';
    return /^is(?:alnum|alpha|decimal|digit|numeric|identifier)$/.test(name)
      ? isSubject(call?.child('function')?.child('object'))
      : /^(?:full)?match$|(?<!in)valid|safe|allowed/.test(name) && !!call?.child('arguments')?.children.some(isSubject);
  });
}

/** A check says nothing of a value that is assigned after it. */
function checksBefore(subject: Node, scopes: Scopes | undefined): Condition[] {
  const bindings = scopes ? bindingsReaching(subject, scopes) : [];
  return conditionsAt(subject).filter(({ node }) => bindings.every(({ start }) => start <= node.start));
}
