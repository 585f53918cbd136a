// What the conditions on the way to a place say of a text.
import { resolved, unwrapped, type View, viewOf } from '../code';
import type { Guard } from '../conditions';
import { remembered } from '../remembered';
import { stepOf, type Steps } from './steps';

/** What one condition, with no `and`, `or` or `not` in it, shows of a text. */
export interface Constraint<Node> {
  readonly text: Node;
  /** `plain` where it then holds no syntax, and `vetted` where it has been looked up or matched. */
  readonly shows?: 'plain' | 'vetted' | 'absent';
  /** The list that it was found in. */
  readonly list?: Node;
  readonly maxLength?: number;
  /** False for a character that it cannot hold then. */
  readonly mayHold?: (character: string) => boolean;
  /** Whether the check answers with true or false, and not with a match or nothing. */
  readonly isBoolean?: boolean;
}

export interface Guards<Node> extends Steps<Node> {
  guardsOf(place: Node): readonly Guard<Node>[];
  constraintIn(condition: Node, isTrue: boolean): Constraint<Node> | undefined;
  /** The text whose length an expression is. */
  measuredBy(node: Node): Node | undefined;
  /** The numbers that a call's result is no greater than, as the arguments of `min` are. */
  ceilingsOf(call: Node): readonly Node[];
}

/** Conditions that are kept in constants may name each other in a circle. */
const MAX_DEPTH = 8;
const MAX_MENTIONS = 500;

/** A cheap way to rule out most guards: those that do not name a text, in place or in a constant. */
export function guardsOn<Node>(text: Node, guards: readonly Guard<Node>[], code: Guards<Node>): Guard<Node>[] {
  if (guards.length === 0 || !/^(?:name|member|call)$/.test(code.view(text).kind)) return [];
  const names = namesOf(text, code);
  return guards.filter(({ condition }) => {
    const mentions = mentionsIn(condition, code);
    return names.some((name) => mentions.has(name));
  });
}

function namesOf<Node>(node: Node, code: Steps<Node>): string[] {
  const view = code.view(node);
  if (view.kind === 'call') return [view.name];
  const key = view.kind === 'name' || view.kind === 'member' ? memberOf(node, code)?.key : undefined;
  return [...(view.kind === 'name' ? [view.name] : []), ...(key === undefined ? [] : [key])];
}

const mentionsIn = remembered(<Node>(condition: Node, code: Steps<Node>): ReadonlySet<string> => {
  const nodes = new Set(code.nodesIn(condition));
  // The set grows while it is read.
  for (const node of nodes) {
    const value = nodes.size < MAX_MENTIONS ? code.constantValueOf(node) : undefined;
    if (value && code.view(value).kind !== 'function') for (const each of code.nodesIn(value)) nodes.add(each);
  }
  return new Set([...nodes].flatMap((node) => namesOf(node, code)));
});

/** The tightest bound that a guard sets on a text, given the bound that each of its simple conditions sets. */
export function boundFrom<Node>(
  { condition, wanted }: Guard<Node>,
  text: Node,
  code: Guards<Node>,
  boundOf: (condition: Node, isTrue: boolean, constraint: Constraint<Node> | undefined) => number,
): number {
  const visit = (written: Node, isTrue: boolean, depth: number): number => {
    if (depth > MAX_DEPTH) return Infinity;
    // After `if (text && text.length > 100) return`, the text is short or there is none.
    if (!isTrue && isSameText(written, text, code)) return 0;
    const node = resolved(written, code);
    const deeper = node === unwrapped(written, code) ? depth : depth + 1;
    const view = code.view(node);
    if (view.kind === 'not') return visit(view.operand, !isTrue, deeper);
    if (view.kind === 'assign') return visit(view.value, isTrue, deeper);
    const compared = comparedOperand(view, isTrue, code);
    if (compared) return visit(compared.operand, compared.isTrue, deeper);
    if (view.kind === 'and' || view.kind === 'or') {
      const bounds = [view.left, view.right].map((side) => visit(side, isTrue, deeper));
      return isTrue === (view.kind === 'and') ? Math.min(...bounds) : Math.max(...bounds);
    }
    const found = code.constraintIn(node, isTrue);
    const constraint = found && isSameText(found.text, text, code) ? found : undefined;
    return constraint?.shows === 'absent' ? 0 : boundOf(node, isTrue, constraint);
  };
  return wanted === undefined ? Infinity : visit(condition, wanted, 0);
}

/** The `m` of `m !== null`, `m is None` and `m === false`, where the comparison tells whether `m` itself holds. */
function comparedOperand<Node>(
  view: View<Node>,
  isTrue: boolean,
  code: Guards<Node>,
): { operand: Node; isTrue: boolean } | undefined {
  if (view.kind !== 'comparison' || !/^[=!]=$/.test(view.operators.join())) return undefined;
  const views = view.operands.map((each) => viewOf(each, code));
  const at = views.findIndex(({ kind }) => kind === 'nothing' || kind === 'boolean');
  const [constant, operand] = [views[at], view.operands[1 - at]];
  if (!constant || operand === undefined) return undefined;
  const holds = constant.kind === 'boolean' && constant.value;
  if (isTrue === (view.operators[0] === '==')) return { operand, isTrue: holds };
  // To differ from one answer is to be the other, but `false` is not null, and neither is null `false`.
  const written = viewOf(operand, code);
  const check = resolved(written.kind === 'assign' ? written.value : operand, code);
  const found = code.view(check).kind === 'call' ? code.constraintIn(check, true) : undefined;
  return found && (found.isBoolean ?? false) === (constant.kind === 'boolean')
    ? { operand, isTrue: !holds }
    : undefined;
}

/** What the guards of a place show of any of the nodes that a text has come through. */
export function vettingOf<Node>(place: Node, via: readonly Node[], code: Guards<Node>): Constraint<Node>['shows'] {
  const ranks = ['plain', 'vetted'] as const;
  const rankOf = (_: Node, __: boolean, constraint: Constraint<Node> | undefined): number =>
    constraint?.shows === 'plain' ? 0 : constraint?.shows === 'vetted' ? 1 : Infinity;
  const startOf = (node: Node): number => code.spanOf(node).start;
  const atPlace = code.guardsOf(place);
  const bounds = via.flatMap((node) => {
    const boundBy = (guard: Guard<Node>): number => boundFrom(guard, node, code, rankOf);
    const { effect, links } = stepOf(node, code);
    const definitions = effect === 'assigned' ? links.map((link) => link.node) : [];
    const from = startOf(definitions.find((each) => via.includes(each)) ?? node);
    const spared = definitions
      .filter((each) => from < startOf(each) && startOf(each) < startOf(node))
      .map((each) => waysPast(each, node, code) ?? [])
      .flatMap((ways) => (ways.length > 0 ? Math.max(...ways.map(boundBy)) : []));
    return [...guardsOn(node, [...atPlace, ...code.guardsOf(node)], code).map(boundBy), ...spared];
  });
  return ranks[bounds.reduce((a, b) => Math.min(a, b), Infinity)];
}

/**
 * After `if (!isKnown(text)) text = 'all'`, the first text is still there only if it passed the check. One of these
 * holds where a read is reached without the assignment. Undefined where one of them is not about the variable.
 */
export function waysPast<Node>(assignment: Node, read: Node, code: Guards<Node>): Guard<Node>[] | undefined {
  const shared = new Set(code.guardsOf(read).map(({ condition }) => condition));
  const own = code.guardsOf(assignment).filter(({ condition }) => !shared.has(condition));
  return guardsOn(read, own, code).length === own.length
    ? own.map(({ condition, wanted }) => ({ condition, wanted: wanted === undefined ? wanted : !wanted }))
    : undefined;
}

export function isSameText<Node>(a: Node, b: Node, code: Steps<Node>, depth = 0): boolean {
  const [first, second] = [unwrapped(a, code), unwrapped(b, code)];
  const kinds = [first, second].map((node) => code.view(node).kind);
  const [one, other] =
    kinds.includes('member') && depth < MAX_DEPTH ? [memberOf(first, code), memberOf(second, code)] : [];
  if (one && other) return one.key === other.key && isSameText(one.object, other.object, code, depth + 1);
  if (kinds[0] !== kinds[1] || code.sourceOf(first) !== code.sourceOf(second)) return false;
  if (kinds[0] !== 'name') return true;
  const [own, others] = [stepOf(first, code).links, stepOf(second, code).links];
  return own.length + others.length === 0 || own.some(({ node }) => others.some((each) => each.node === node));
}

/** `body.name`, and also the `name` of `const { name } = body`. */
function memberOf<Node>(node: Node, code: Steps<Node>): { object: Node; key: string } | undefined {
  const value = resolved(node, code);
  const view = code.view(value);
  if (view.kind === 'member') return { object: view.object, key: view.key ?? code.sourceOf(value) };
  const [definition, another] = view.kind === 'name' ? stepOf(value, code).links : [];
  const [link] = definition && !another ? stepOf(definition.node, code).links : [];
  const holder = link && code.view(link.node);
  return link?.key && holder?.kind === 'assign' ? { object: holder.value, key: link.key } : undefined;
}
