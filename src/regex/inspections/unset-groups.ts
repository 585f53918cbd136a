// Groups that hold nothing: after a match, or when a backreference asks for them.
import { contains } from '../../text/span';
import type { Regex } from '../regex';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type * as AST from '../syntax/ast';
import { ancestorsOf, childrenOf, isLookaround, referencedGroups } from '../syntax/tree';

/** Whether the pattern's shape lets a match go around a group. An input has to confirm it. */
export function isOptional(group: AST.CapturingGroup): boolean {
  return ancestorsOf(group).some(
    (outer) =>
      (outer.type === 'Quantifier' && outer.min === 0) ||
      ('alternatives' in outer && outer.alternatives.length > 1) ||
      (isLookaround(outer) && outer.negate),
  );
}

/** Whether the pattern's shape has every way through a node go through one of some groups. */
export function alwaysSetsOneOf(node: AST.Node, groups: readonly AST.CapturingGroup[]): boolean {
  const sets = (child: AST.Node): boolean => alwaysSetsOneOf(child, groups);
  if (groups.some((group) => group === node)) return true;
  if (!groups.some((group) => contains(node, group)) || (isLookaround(node) && node.negate)) return false;
  if (node.type === 'Quantifier') return node.min > 0 && sets(node.element);
  if (node.type === 'Conditional') return node.alternatives.length > 1 && node.alternatives.every(sets);
  return node.type === 'Alternative' ? node.elements.some(sets) : childrenOf(node).every(sets);
}

/** Whether the pattern's shape lets a match go around all the groups that have a name. */
export function mayLeaveUnset(name: string, { pattern, groups }: Regex): boolean {
  return !alwaysSetsOneOf(
    pattern,
    groups.filter((group) => group.name === name),
  );
}

/** The texts of the first match and of its groups, as `exec` gives them. */
export function capturesIn(input: string, regex: Regex): (string | undefined)[] | undefined {
  const program = programOf(regex);
  const result = program && match(program, input, { maxSteps: 20_000 });
  return result?.kind === 'match'
    ? result.captures.map((span) => span && input.slice(span.start, span.end))
    : undefined;
}

export type Emptiness = 'inside' | 'later' | 'other-alternative' | 'negated';

/** Why a backreference's group cannot have matched when it is reached. A repetition clears its groups in each round. */
export function emptinessOf(reference: AST.Backreference): Emptiness | undefined {
  const around = ancestorsOf(reference);
  const reasons = referencedGroups(reference).map((group): Emptiness | undefined => {
    if (around.includes(group)) return 'inside';
    const ancestors = ancestorsOf(group);
    const depth = ancestors.findIndex((outer) => around.includes(outer));
    if (ancestors[depth]?.type !== 'Alternative') return 'other-alternative';
    // A lookbehind is matched from right to left.
    const isBackward = ancestors.slice(depth).find(isLookaround)?.kind === 'lookbehind';
    if (group.start > reference.start !== isBackward) return 'later';
    return ancestors.slice(0, depth).some((outer) => isLookaround(outer) && outer.negate) ? 'negated' : undefined;
  });
  return reasons.includes(undefined) ? undefined : reasons[0];
}
