// The code that compiles while `groups` takes any key, and would not once it has a type.
import ts from 'typescript';
import { elementsOf } from '../../../languages/javascript/flow/destructuring';
import type { Flow } from '../../../languages/javascript/flow/flow';
import { isEmptyObject, isNothing } from '../../../languages/javascript/flow/other-values';
import { singleMatchesOf } from '../../../languages/javascript/groups/match-sources';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Script } from '../../../languages/javascript/script';
import {
  isBinary,
  isInside,
  isMemberAccess,
  isWritten,
  lineOf,
  memberKey,
  unwrapped,
  withWrappers,
} from '../../../languages/javascript/syntax';
import type { Valid } from '../../../site/regex-site';
import { quote } from '../../../text/quoting';
import type { Typing } from './typing';
import { valueUsesOf } from './value-uses';

const { SyntaxKind } = ts;

export function obstacleInMatches(
  typing: Typing,
  flows: readonly Flow[],
  site: Valid<JavaScriptSite>,
): string | undefined {
  const { script, regex } = site;
  const { call } = typing.call;
  // Parentheses would end the chain, and the rest of it would then run on undefined.
  const { parent } = withWrappers(call);
  if (ts.isOptionalChain(call) && isMemberAccess(parent) && ts.isOptionalChain(parent) && !parent.questionDotToken)
    return `The call on ${lineOf(call)} is in the middle of a "?." chain, which an assertion would cut.`;
  const shared = flows
    .flatMap(({ arrivals, destructurings }) => [
      ...arrivals.flatMap(({ expression, isCertain }) => (isCertain ? [] : expression)),
      ...destructurings.flatMap(({ pattern, isCertain }) => (isCertain ? [] : pattern)),
    ])
    .find((node) => !isHidden(node, typing, script));
  if (shared) return `The match on ${lineOf(shared)} may be another value, with other groups.`;
  const alike = singleMatchesOf(site, regex);
  const other = typing.spots.flatMap(({ node }) => laterValuesOf(node, script)).find((value) => !alike.has(value));
  if (other) return `The variable on ${lineOf(other)} gets other values than the matches of this regex.`;
  const stops = flows.flatMap((flow) => flow.stops);
  const written = stops.find(
    ({ parent }) => isMemberAccess(parent) && memberKey(parent) === 'groups' && isWritten(parent),
  );
  return written ? `The groups are replaced on ${lineOf(written)}.` : obstacleInFallbacks(stops);
}

export function obstacleInReads(typing: Typing, { regex, script }: Valid<JavaScriptSite>): string | undefined {
  const isSeen = (node: ts.Node): boolean => !isHidden(node, typing, script);
  const named = typing.reads.named.filter(({ node, isProbe }) => !isProbe && isSeen(node));
  const isGroup = (name: string | undefined): boolean => regex.groups.some((group) => group.name === name);
  const unknown = named.find(({ name }) => !isGroup(name));
  if (unknown)
    return `The code on ${lineOf(unknown.node)} uses ${quote(unknown.name)}, which is no group of this regex.`;
  const objects = typing.reads.groupsObjects.filter(isSeen);
  const key = objects.flatMap(computedKeysOf).find((each) => !isGroup(fixedTextOf(each, script)));
  if (key) return `On ${lineOf(key)}, a group is read by a computed key, which a type would not allow.`;
  const doubtful = named.find(({ isCertain }) => !isCertain);
  if (doubtful) return `On ${lineOf(doubtful.node)}, the groups may be those of another regex, or another object.`;
  const removed = named.find(({ node }) => ts.isDeleteExpression(node.parent.parent));
  if (removed) return `A group is deleted on ${lineOf(removed.node)}.`;
  const copy = typing.reads.wholeUses.filter(isSeen).find(isCopy);
  if (copy) return `The groups are copied on ${lineOf(copy)}, and the code may read any key of the copy.`;
  const [other] = objects.flatMap((node) => laterValuesOf(node, script));
  return other ? `The variable on ${lineOf(other)} gets other values than these groups.` : obstacleInFallbacks(objects);
}

/** A literal, or a constant whose type is its text. */
function fixedTextOf(key: ts.Expression, { scopes }: Script): string | undefined {
  const value = ts.isIdentifier(key) ? scopes.constantValueOf(key) : key;
  if (!value || !ts.isStringLiteralLike(value)) return undefined;
  const { parent } = value;
  const isWidened = ts.isVariableDeclaration(parent) && (parent.type ?? !(parent.parent.flags & ts.NodeFlags.Const));
  return isWidened ? undefined : value.text;
}

/** What else is assigned to the variable that has its type from a value. `value` may be the variable's own name. */
function laterValuesOf(value: ts.Node, { scopes }: Script): ts.Node[] {
  const { parent } = ts.isExpression(value) ? withWrappers(value) : value;
  const isInferred =
    (ts.isVariableDeclaration(parent) && !parent.type) || ts.isBindingElement(parent) || ts.isParameter(parent);
  const name = isInferred ? parent.name : undefined;
  const writes = (name && ts.isIdentifier(name) ? scopes.variableOf(name)?.writes : undefined) ?? [];
  return writes
    .map((write) => (ts.isBinaryExpression(write.parent) ? unwrapped(write.parent.right) : write))
    .filter((each) => !isNothing(each));
}

/** A callback's `groups` is `any` until it is typed, and so are its members. */
export function obstacleInValues({ reads }: Typing, script: Script): string | undefined {
  const use = reads.named
    .flatMap((read) => valueUsesOf(read, script))
    .find((each) => {
      const { parent } = each;
      if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === each;
      return (
        ts.isBinaryExpression(parent) && /^(?:[-*/%&|^]|\*\*|<<|>>>?|[<>])=?$/.test(parent.operatorToken.getText())
      );
    });
  return use && `On ${lineOf(use)}, a group is used as a number or a key, which may not compile once it is a string.`;
}

/** TypeScript lets `{}` stand in for an object with known members only where it is destructured at once. */
function obstacleInFallbacks(values: readonly ts.Node[]): string | undefined {
  const fallback = values.filter(ts.isExpression).find((value) => {
    const { parent: choice } = withWrappers(value);
    if (!isBinary(choice, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken) || !isEmptyObject(choice.right))
      return false;
    const { parent } = withWrappers(choice);
    return !ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name);
  });
  return fallback && `The {} on ${lineOf(fallback)} has no groups, so reading one would no longer compile.`;
}

function computedKeysOf(groups: ts.Node): ts.Expression[] {
  const { parent } = groups;
  if (ts.isObjectBindingPattern(groups) || ts.isObjectLiteralExpression(groups))
    return elementsOf(groups).flatMap(({ name }) => (name && ts.isComputedPropertyName(name) ? name.expression : []));
  return ts.isElementAccessExpression(parent) && parent.expression === groups ? [parent.argumentExpression] : [];
}

function isCopy(node: ts.Node): boolean {
  const { parent } = node;
  const isRest = ts.isBindingElement(node) && node.dotDotDotToken !== undefined;
  const isCopied =
    ts.isCallExpression(parent) && /^(?:Object\.assign|structuredClone)$/.test(parent.expression.getText());
  return isRest || isCopied || ts.isSpreadAssignment(node) || ts.isSpreadAssignment(parent);
}

/** Whether code gets the match or the groups from a parameter or a variable that keeps a type of its own. */
function isHidden(node: ts.Node, { hidingTypes }: Typing, { scopes }: Script): boolean {
  const holder = ts.isExpression(node) ? rootOf(node) : undefined;
  const declarations = (holder && scopes.variableOf(holder)?.declarations) ?? [];
  return hidingTypes.some(
    ({ parent }) => declarations.includes(parent) || (ts.isParameter(parent) && isInside(node, parent.parent)),
  );
}

/** The `m` of `m.groups!.year`, from any part of it. */
function rootOf(part: ts.Expression): ts.Identifier | undefined {
  let node = isMemberAccess(part.parent) ? part.parent : unwrapped(part);
  while (isMemberAccess(node)) node = unwrapped(node.expression);
  return ts.isIdentifier(node) ? node : undefined;
}
