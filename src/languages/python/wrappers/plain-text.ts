// Signs that the text of a variable is not always meant as a pattern.
import type { Scopes } from '../scopes';
import { isEscape } from '../sites/signatures';
import { attributeTakenFrom, calleeName, callTaking, isFunction, lastName, type Node } from '../syntax';
import { importedNameOf } from '../values';

const TAKES_PLAIN_TEXT = /^(?:(?:start|end)swith|r?find|r?index|replace|r?split|fnmatch(?:case)?|i?glob|translate)$/;

export function isEscaped(read: Node, scopes: Scopes): boolean {
  return isEscape(importedNameOf(callTaking(read)?.child('function'), scopes));
}

export function isTakenAsText(read: Node): boolean {
  const { parent } = read;
  if (parent?.type === 'comparison_operator') return !parent.operators.some((operator) => operator.startsWith('is'));
  return TAKES_PLAIN_TEXT.test(attributeTakenFrom(read) ?? calleeName(callTaking(read)) ?? '');
}

/** Whether a class escapes an attribute of its own anywhere, or takes it as plain text. */
export function isPlainAttribute(owner: Node, name: string, scopes: Scopes): boolean {
  const reads = owner.descendants().filter((node) => node.type === 'attribute' && lastName(node) === name);
  return reads.some((read) => scopes.classOf(read.child('object')) && (isEscaped(read, scopes) || isTakenAsText(read)));
}

/** Whether a text is read in a branch that excludes each of its runs, other than to raise an error. */
export function hasOtherUse(reads: readonly Node[], runs: readonly Node[]): boolean {
  return reads.some(
    (read) =>
      !read.closest(({ type }) => type === 'raise_statement') &&
      runs.every((run) => excludes(read, run) || excludes(run, read)),
  );
}

/** Whether the first is in a branch that the second is an alternative to, or that returns before the second. */
function excludes(first: Node, second: Node): boolean {
  const holds = (outer: Node): boolean => outer.start <= second.start && second.end <= outer.end;
  const branch = first.closest(({ parent }) => parent === undefined || holds(parent));
  const fork = branch?.parent;
  if (!branch || !fork || holds(branch)) return false;
  if (fork.type === 'conditional_expression') return branch === fork.children[0] && !holds(fork.children[1] ?? fork);
  if (branch.start > second.start) return false;
  const block = first.closest((node) => node.type === 'block' || node === fork || isFunction(node));
  if (block?.type !== 'block' || block === fork) return false;
  return (
    fork.type === 'if_statement' || branch.type === 'case_clause' || block.children.at(-1)?.type === 'return_statement'
  );
}
