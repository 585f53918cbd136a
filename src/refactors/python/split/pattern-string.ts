// The string that holds a pattern, and the edits that put a verbose or a compact one in its place.
import { python } from '../../../languages/python/language';
import type { PythonSite } from '../../../languages/python/python-site';
import { isStatement, type Node, withoutParentheses } from '../../../languages/python/syntax';
import { constantValueOf } from '../../../languages/python/values';
import { haveSameTerms } from '../../../regex/equivalence/same-terms';
import type { Valid } from '../../../site/regex-site';
import { editableOf } from '../editable';
import { SharedPattern } from '../shared-pattern';
import { obstacleToSimplifying } from '../simplify';

type Site = Valid<PythonSite>;

export const IN_F_STRING = 'The braces of an f-string cannot hold this. Give the regex a name of its own first.';

/** Undefined where the pattern is put together from more than plain strings. */
export function patternStringOf(site: Site): Node | undefined {
  const { value } = site.maker.pattern;
  const node = withoutParentheses((value.type === 'identifier' && constantValueOf(value, site.module.scopes)) || value);
  const strings = node.type === 'concatenated_string' ? node.children : [node];
  const isPlain = strings.every(
    ({ type, children }) => type === 'string' && children.every((child) => child.type !== 'interpolation'),
  );
  return isPlain && site.isComplete ? node : undefined;
}

/** Why the text of the pattern has to stay as it is. */
export function obstacleToRespelling(site: Site, string: Node): string | undefined {
  if (string.closest(({ type }) => type === 'interpolation')) return IN_F_STRING;
  const isOwn = SharedPattern.of(site).text.segments.every(({ piece }) => piece.kind === 'text' && piece.isEditable);
  if (!isOwn || editableOf(site).textUse)
    return 'The code uses the text of this regex, which may run with other flags or in another pattern.';
  if (site.areFlagsRead) return 'The code reads the flags of this regex, which would change.';
  if (site.facts.isFragment) return 'This is a piece of another pattern, which has the flags.';
  if (site.maker.kind === 'validator')
    return 'A framework gets this pattern, and may hand it on to a browser or a schema.';
  const gaps = string.children
    .slice(1)
    .map((each, index) => site.module.text.slice(string.children[index]?.end, each.start));
  if (string.type === 'concatenated_string' && gaps.some((gap) => gap.includes('#')))
    return 'The comments between its strings would be lost.';
  return obstacleToSimplifying(site);
}

export function statementOf(node: Node): Node | undefined {
  return node.closest(isStatement);
}

/** Whether some code, read as any other is, has a regex that differs from the site's in its spelling alone. */
export function hasSameRegex({ regex, module }: Site, text: string, index = 0): boolean {
  const { file, project, declaredPatterns } = module;
  const other = python.read({ file, fileType: 'python', text, project, declaredPatterns }).sites[index]?.regex;
  return other !== undefined && haveSameTerms(regex, other);
}
