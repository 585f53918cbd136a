import { visibleText } from '../../text/quoting';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { type Hole, holeIn } from '../syntax/holes';
import { bodyStart } from '../syntax/tree';

export interface ExplainContext {
  readonly regex: Regex;
  readonly holes: readonly Hole[];
  /** Whether the code only asks if it matches, so that its numbered groups are plain brackets. */
  readonly isOnlyTested?: boolean;
}

/** Undefined for a group without a name, and for one whose name is built at run time. */
export function knownName(group: AST.CapturingGroup, { holes }: ExplainContext): string | undefined {
  const isBuilt = holeIn(holes, { start: group.start, end: bodyStart(group) }) !== undefined;
  return group.name === null || isBuilt ? undefined : visibleText(group.name);
}

/** `group 2`, or `group 2 "year"`. */
export function groupTitle(group: AST.CapturingGroup, context: ExplainContext): string {
  const name = knownName(group, context);
  return `group ${context.regex.groups.indexOf(group.numberedAs ?? group) + 1}${name === undefined ? '' : ` "${name}"`}`;
}
