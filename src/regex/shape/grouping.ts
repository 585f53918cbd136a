// Many capture groups are plain brackets, written without `?:`. Marking those would bury the ones that code reads.
import type { ExplainContext } from '../explain/context';
import { offersWayAround } from '../explain/surroundings';
import type * as AST from '../syntax/ast';
import { ancestorsOf } from '../syntax/tree';
import type { Shape } from './shape';

/** In a pattern with more groups than this, only the outermost are marked. */
const MAX_MARKED = 8;

/** `contents` is the shape of what is in the group. */
export function onlyGroups(group: AST.CapturingGroup, contents: Shape, context: ExplainContext): boolean {
  if (group.name !== null || group.references.length > 0) return false;
  if (context.isOnlyTested) return true;
  const { parent } = group;
  // A repeated group keeps only its last round.
  if (parent.type === 'Quantifier' && parent.max > 1) return true;
  // A fixed text that every match has tells nothing.
  const isFixed = contents.kind === 'literal';
  if (isFixed && !ancestorsOf(group).some(offersWayAround)) return true;
  const isNested = ancestorsOf(group).some(({ type }) => type === 'CapturingGroup');
  const isWholeOption =
    parent.type === 'Alternative' && parent.elements.length === 1 && parent.parent.alternatives.length > 1;
  return isNested && (isWholeOption || isFixed || context.regex.groups.length > MAX_MARKED);
}
