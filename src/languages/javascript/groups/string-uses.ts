// What code does with a value that it takes for a string, when that is undefined.
import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import type { StringUse } from '../../../site/group-reads';
import { excerpt } from '../../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../../text/span';
import { stringLiteral } from '../notations';
import type { JavaScriptSite } from '../javascript-site';
import { foldString } from '../sites/folding';
import { needsSemicolonBefore } from '../statement-starts';
import { isBinary, isMemberAccess, isWritten, lastName, spanOf } from '../syntax';
import { mayReadGroups } from './group-reads';
import { type GroupValue, groupValuesOf, runsWith } from './group-values';

export function stringUsesOf(site: JavaScriptSite, regex: Regex): StringUse[] {
  if (!mayReadGroups(site) && !site.script.scopes.mentionsAny('split')) return [];
  const values = groupValuesOf(site, regex);
  return values.flatMap((value) => value.uses.filter(failureAt).map((use) => stringUse(use, value, values, site)));
}

function stringUse(use: ts.Expression, value: GroupValue, all: readonly GroupValue[], site: JavaScriptSite): StringUse {
  const { groups, name } = value;
  const { call, method, subject } = value.call;
  const known = subject && foldString(subject, site.script);
  const throws = failureAt(use) === 'throws';
  const isDropped = method.startsWith('replace') && ts.isExpressionStatement(call.parent);
  const isResult = ts.findAncestor(use, (outer) => ts.isStatement(outer))?.kind === ts.SyntaxKind.ReturnStatement;
  const addend = (): GroupValue | undefined =>
    all.find(({ uses }) => uses.some((other) => other !== use && other.parent === use.parent));
  let runs: StringUse['runsWith'] | undefined;
  return {
    groups,
    name,
    span: spanOf(use),
    match: call,
    subject: known?.holes.length === 0 ? known.text : undefined,
    isPiece: method === 'split',
    missing: 'undefined',
    effect: throws ? `${excerpt(use.parent.getText())} throws a TypeError` : 'the result holds "undefined"',
    isUnread: !throws && ((isDropped && isResult) || isOverwritten(use, site)),
    addend: throws ? undefined : addend()?.groups,
    runsWith: (captures) => (runs ??= runsWith(use, value, all, site))(captures),
    fallback: () => ({ title: isInChain(use) ? 'Use ?. on the group too' : undefined, edits: withFallback(use, site) }),
  };
}

/** Undefined where the use may cope. */
function failureAt(use: ts.Expression): 'throws' | 'joins' | undefined {
  const { parent } = use;
  if (isMemberAccess(parent))
    return parent.expression === use && !parent.questionDotToken && !isTried(use) ? 'throws' : undefined;
  // With a number, the sum is NaN.
  if (isBinary(parent, ts.SyntaxKind.PlusToken) && [parent.left, parent.right].some(isNumber)) return undefined;
  const isJoined = ts.isTemplateSpan(parent)
    ? !ts.isTaggedTemplateExpression(parent.parent.parent)
    : isAddition(parent);
  const statement = ts.findAncestor(use, ts.isStatement);
  const user = ts.findAncestor(parent, (outer) => !isJoining(outer));
  return isJoined && !(statement && ts.isThrowStatement(statement)) && !(user && staysMissing(user))
    ? 'joins'
    : undefined;
}

/** A `try` around this one statement is there for its failure. */
function isTried(use: ts.Node): boolean {
  const block = ts.findAncestor(use, ts.isStatement)?.parent;
  if (!block || !ts.isBlock(block) || block.statements.length > 1) return false;
  return ts.isTryStatement(block.parent) && block.parent.tryBlock === block && block.parent.catchClause !== undefined;
}

function isNumber(node: ts.Expression): boolean {
  const name = ts.isCallExpression(node) ? lastName(node.expression) : undefined;
  return (
    ts.isNumericLiteral(node) || ts.isPrefixUnaryExpression(node) || /^(?:Number|parseInt|parseFloat)$/.test(name ?? '')
  );
}

function isAddition(node: ts.Node): boolean {
  return isBinary(node, ts.SyntaxKind.PlusToken, ts.SyntaxKind.PlusEqualsToken);
}

function isJoining(node: ts.Node): boolean {
  return (
    isAddition(node) || ts.isTemplateSpan(node) || ts.isTemplateExpression(node) || ts.isParenthesizedExpression(node)
  );
}

/** A key or a comparison finds nothing without the part, and a number is NaN, just as with the missing part alone. */
function staysMissing(user: ts.Node): boolean {
  if (ts.isBinaryExpression(user)) return /^[!=]==?$/.test(user.operatorToken.getText());
  return ts.isPrefixUnaryExpression(user) || (ts.isElementAccessExpression(user) && !isWritten(user));
}

/** Whether the text is only a variable's first value, and a later one takes its place before anything reads it. */
function isOverwritten(use: ts.Expression, { script }: JavaScriptSite): boolean {
  const holder = ts.findAncestor(use, (outer) => !ts.isExpression(outer) && !ts.isTemplateSpan(outer));
  const name = holder && ts.isVariableDeclaration(holder) ? holder.name : undefined;
  const variable = name && ts.isIdentifier(name) ? script.scopes.variableOf(name) : undefined;
  const write = variable?.writes[0]?.parent;
  return !!write && isBinary(write, ts.SyntaxKind.EqualsToken) && variable.reads.every(({ pos }) => pos >= write.end);
}

function isInChain({ parent }: ts.Expression): boolean {
  return isMemberAccess(parent) && ts.isOptionalChain(parent);
}

function withFallback(use: ts.Expression, site: JavaScriptSite): FileEdit[] {
  const empty = stringLiteral('', site.quotes);
  const span = spanOf(use);
  const closing = (text: string): FileEdit =>
    ts.isNonNullExpression(use) ? replace({ ...span, start: span.end - 1 }, text) : insertAfter(span, text);
  // Parentheses would end the chain of `match?.[2].trim()`, whose undefined stands for no match.
  if (isInChain(use)) return [closing(ts.isPropertyAccessExpression(use.parent) ? '?' : '?.')];
  if (ts.isTemplateSpan(use.parent) || ts.isCallExpression(use.parent)) return [closing(` ?? ${empty}`)];
  return [insertBefore(span, needsSemicolonBefore(use) ? ';(' : '('), closing(` ?? ${empty})`)];
}
