// Turns `[, key, value] = m` into `{ key, value } = m.groups`.
import ts from 'typescript';
import type { Script } from '../../../languages/javascript/script';
import { isBinary, isMemberAccess, spanOf, unwrapped } from '../../../languages/javascript/syntax';
import {
  type DestructuringPattern,
  elementsOf,
  type PatternElement,
} from '../../../languages/javascript/flow/destructuring';
import type { ArrayRead } from '../../../languages/javascript/groups/group-reads';
import { isEmptyArray } from '../../../languages/javascript/flow/other-values';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../../text/span';

const { SyntaxKind } = ts;

interface Entry {
  readonly element: PatternElement;
  /** A group's name, or `0` for the whole match. */
  readonly key: string;
}

/** `names` has the name of each group that can be read by one. No edits where values or types could change. */
export function destructuringEdits(
  read: ArrayRead,
  names: readonly (string | undefined)[],
  script: Script,
): FileEdit[] {
  const { pattern, copy, mayBeEmpty } = read;
  const { parent } = pattern;
  const entries = read.isRewritable ? entriesOf(read, names, script) : undefined;
  if (!entries) return [];
  const isAssignment = isBinary(parent, SyntaxKind.EqualsToken);
  // The value of an assignment is its right side, so that may change only where nothing takes it.
  if (ts.isArrayLiteralExpression(pattern) && !(isAssignment && ts.isExpressionStatement(parent.parent))) return [];
  const source = isAssignment ? parent.right : ts.isVariableDeclaration(parent) ? parent.initializer : undefined;
  if ((parent as { type?: ts.TypeNode }).type || (copy && copy !== source)) return [];

  const inSource = source && entries[0]?.key !== '0' ? sourceEdits(source, read, script) : undefined;
  // TypeScript's `groups` is optional, and a pattern has no place for a `!`. Its `[]` has no `groups` at all, and in an
  // assignment a default of `{}` has no members.
  if (!inSource && (copy || ((mayBeEmpty || isAssignment) && script.isTypeScript))) return [];
  const groupsEnd = script.isTypeScript || mayBeEmpty ? '} = {}' : '}';
  const inPattern = patternEdits(pattern, entries, inSource ? undefined : groupsEnd, isAssignment, script);
  if (!inPattern) return [];
  return joinedAtEnds([...inPattern, ...(inSource ?? []), ...(isAssignment ? [insertAfter(spanOf(parent), ')')] : [])]);
}

/** Undefined where an element takes the rest or a group without a name, and where none takes a group. */
function entriesOf(
  { pattern, firstGroup }: ArrayRead,
  names: readonly (string | undefined)[],
  script: Script,
): Entry[] | undefined {
  const entries: Entry[] = [];
  for (const element of elementsOf(pattern)) {
    const group = firstGroup + Number(element.key);
    if (element.isRest) return undefined;
    if (isFiller(element, group, script)) continue;
    const key = group === 0 ? '0' : names[group - 1];
    if (key === undefined) return undefined;
    entries.push({ element, key });
  }
  return entries.some(({ key }) => key !== '0') ? entries : undefined;
}

/** A variable that is there only to get past a position, as `_` is in `[_, key]`. */
function isFiller({ node, target, fallback }: PatternElement, group: number, { scopes }: Script): boolean {
  if (!ts.isBindingElement(node) || !ts.isIdentifier(target) || fallback || scopes.mentionsAny('eval')) return false;
  const variable = scopes.variableOf(target);
  if (!variable || variable.isExported || variable.reads.length + variable.writes.length > 0) return false;
  return group === 0 || /^_+$/.test(target.text);
}

/** Makes the right side give `groups`. Undefined where the pattern has to take that from the match. */
function sourceEdits(source: ts.Expression, { copy, mayBeEmpty }: ArrayRead, script: Script): FileEdit[] | undefined {
  const groups = script.isTypeScript ? '.groups!' : '.groups';
  if (copy) {
    const access = copy.expression;
    if (!isMemberAccess(access)) return undefined;
    const call = { ...spanOf(copy), start: access.expression.end };
    if (script.text.slice(call.start, call.end).includes('/')) return undefined;
    return [replace(call, access.questionDotToken ? `?${groups}` : groups)];
  }
  if (!mayBeEmpty) return followedBy(source, groups);
  const choice = unwrapped(source);
  if (!isBinary(choice, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken) || !isEmptyArray(choice.right))
    return undefined;
  // `?.` is newer than named groups, so it is written only where the file has such syntax already.
  if (!script.isTypeScript && !/\?\?|[\w)\]]\?\.[\w([]/.test(codeWithoutRegexes(script))) return undefined;
  return [...followedBy(choice.left, '?.groups'), replace(spanOf(choice.right), '{}')];
}

function codeWithoutRegexes({ tree, regexLiterals }: Script): string {
  const literals = regexLiterals.toSorted((a, b) => a.end - b.end);
  return [...literals, { pos: tree.end }]
    .map(({ pos }, index) => tree.text.slice(literals[index - 1]?.end, pos))
    .join(' ');
}

function followedBy(object: ts.Expression, access: string): FileEdit[] {
  const span = spanOf(object);
  return ts.isLeftHandSideExpression(object)
    ? [insertAfter(span, access)]
    : [insertBefore(span, '('), insertAfter(span, `)${access}`)];
}

/**
 * Edits only the text between the elements, and keeps its line breaks. With `groupsEnd`, the names go in a nested
 * `groups: {` that it closes. Undefined where a comment would be lost.
 */
function patternEdits(
  pattern: DestructuringPattern,
  entries: readonly Entry[],
  groupsEnd: string | undefined,
  isAssignment: boolean,
  { text }: Script,
): FileEdit[] | undefined {
  const whole = spanOf(pattern);
  const edits: FileEdit[] = [];
  const firstNamed = entries.find(({ key }) => key !== '0');
  let start = whole.start;
  for (const entry of [...entries, undefined]) {
    const end = entry ? entry.element.node.getStart() : whole.end - 1;
    const gap = text.slice(start, end);
    if (gap.includes('/')) return undefined;
    const space = gap.slice(gap.trimEnd().length);
    const padding = space === '' ? ' ' : '';
    const punctuation = { ...whole, start, end: end - space.length };
    let before = gap.includes(',') && space.includes('\n') ? ',' : '';
    let after = groupsEnd ? `${groupsEnd} }` : '}';
    if (entry) {
      const { element, key } = entry;
      const isShorthand = ts.isIdentifier(element.target) && element.target.text === key;
      before = start > whole.start ? ',' : isAssignment ? '({' : '{';
      after = `${groupsEnd && entry === firstNamed ? 'groups: { ' : ''}${isShorthand ? '' : `${key}: `}`;
    }
    edits.push(
      replace(punctuation, before + padding),
      replace({ ...whole, start: end, end: entry ? end : whole.end }, after),
    );
    start = entry?.element.node.end ?? end;
  }
  return edits.filter((edit) => text.slice(edit.start, edit.end) !== edit.text);
}

/** Edits that touch become one, so that their order does not rest on the editor. */
function joinedAtEnds(edits: readonly FileEdit[]): FileEdit[] {
  const joined: FileEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start) joined[joined.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
    else joined.push(edit);
  }
  return joined;
}
