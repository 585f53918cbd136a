// Whether all that the code asks of a regex is a yes or no, and who asks.
import ts from 'typescript';
import type { YesNoUse } from '../../../site/use-facts';
import { nameGivenTo } from '../given-names';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { callOf, enclosingFunction, isBinary, isMemberAccess, keyText, lastName, withWrappers } from '../syntax';
import type { RegexCall } from '../uses/regex-uses';
import { schemaUseAt } from './schemas';
import { stringEvidence } from '../texts/string-evidence';
import { isYesNoCheck } from './yes-no-checks';

/** Assertions that pass when the regex matches. */
const MATCHER =
  /^(?:toMatch|stringMatching|toThrow(?:Error)?|toHave(?:Text|TextContent|URL|Title|Value)|toContainText)$/;
const ASSERTION = /^(?:assert|t|should|expect\([^]*)\.(?:\w+\.)*(?:match(?:es)?|regex|throws?|rejects|rejectedWith)$/;
const RULE_KEYS = /^(?:loaders?|use|type|oneOf|enforce|parser|generator|sideEffects)$/;

export function yesNoUseOf(site: JavaScriptSite): YesNoUse | undefined {
  const { stops, isBuildingBlock } = site.usage;
  // Chai's `to.match(regex)` reads like a method of a string.
  const calls = site.usage.calls.filter(({ expression }) => !isAsserted(expression));
  if (isBuildingBlock || !calls.every((call) => asksOnlyWhether(call, site))) return undefined;
  if (stops.some((node) => schemaUseAt(node, site.script))) return 'validator';
  if (calls.some(({ isCertain, isPresumed }) => isCertain || isPresumed)) return 'condition';
  if (stops.some(isInFileRule)) return 'file-rule';
  return stops.some(isAsserted) ? 'assertion' : undefined;
}

export function isReused({ value: node, usage: { calls, stops } }: JavaScriptSite): boolean {
  const repeaterOf = (inner: ts.Node): ts.Node | undefined =>
    ts.findAncestor(inner, (outer) => ts.isFunctionLike(outer) || ts.isIterationStatement(outer, false));
  return calls.length > 1 || stops.some((stop) => node && repeaterOf(stop) !== repeaterOf(node));
}

function asksOnlyWhether(call: RegexCall, site: JavaScriptSite): boolean {
  if (!(isYesNoCheck(call, site.script) || isTakenAsBoolean(call)) || ts.isExpressionStatement(call.call.parent))
    return false;
  // A tokenizer's `stream.match` also moves on.
  const { subject, method } = call;
  if (
    method === 'match' &&
    subject &&
    (stringEvidence({ call: call.call, object: subject, method }, site.script) === 'against' ||
      hasDroppedMatch(subject, site.script))
  )
    return false;
  const scope = enclosingFunction(call.call) ?? call.call.getSourceFile();
  // `RegExp.$1` and `lastIndex` tell more of a `test` than its answer.
  if (/\bRegExp(?:\.(?:\$|last|left|right)|\[)/.test(scope.getText())) return false;
  return !site.usage.properties.some(({ key }) => key === 'lastIndex');
}

/** Whether a variable is also asked for a match that nothing reads. */
function hasDroppedMatch(subject: ts.Expression, { scopes }: Script): boolean {
  const reads = (ts.isIdentifier(subject) ? scopes.variableOf(subject)?.reads : undefined) ?? [];
  return reads.some(({ parent: access }) => {
    const call = isMemberAccess(access) && lastName(access) === 'match' ? callOf(access) : undefined;
    if (!call) return false;
    const { parent } = call;
    return ts.isExpressionStatement(parent) || (isBinary(parent, ts.SyntaxKind.CommaToken) && parent.left === call);
  });
}

/** A match that a predicate returns, or that a test expects to be there. */
function isTakenAsBoolean({ call, method }: RegexCall): boolean {
  if (method !== 'match' && method !== 'exec') return false;
  const { parent } = call;
  if (ts.isCallExpression(parent))
    return (
      /^assert(?:\.ok)?$/.test(parent.expression.getText()) ||
      /^expect\([^]*\)\.toBeTruthy$/.test(parent.parent.getText())
    );
  const user = ts.isArrowFunction(parent) || ts.isReturnStatement(parent) ? enclosingFunction(call)?.parent : undefined;
  return (
    !!user &&
    ts.isCallExpression(user) &&
    /^(?:filter|some|every|find(?:Last)?(?:Index)?)$/.test(lastName(user.expression) ?? '')
  );
}

export function isAsserted(regex: ts.Expression): boolean {
  const call = regex.parent;
  if (!ts.isCallExpression(call) || !call.arguments.includes(regex)) return false;
  const callee = call.expression.getText();
  // These take the value first. In `t.match(regex)`, `t` is the text.
  if (/^(?:assert|t)\./.test(callee) && call.arguments[0] === regex) return false;
  if (/\.not\.(?:\w+\.)*\w+$/.test(callee)) return false;
  return MATCHER.test(lastName(call.expression) ?? '') || ASSERTION.test(callee) || /\.should\.match$/.test(callee);
}

/** `{ test: regex, loader }` as webpack and Rspack take it, `.rule(name).test(regex)` of webpack-chain, or a plugin's choice of files. */
export function isInFileRule(regex: ts.Expression): boolean {
  const { parent } = regex;
  if (ts.isCallExpression(parent))
    return /\.(?:rule|oneOf)\([^()]*\)\s*\.test$|^require\.context$/.test(parent.expression.getText());
  const property = (ts.isArrayLiteralExpression(parent) ? parent : regex).parent;
  if (!ts.isPropertyAssignment(property)) return false;
  const key = keyText(property.name) ?? '';
  const list = withWrappers(property.parent).parent;
  const callee = ts.isCallOrNewExpression(list) ? (lastName(list.expression) ?? '') : undefined;
  if (key === 'filter') return callee === 'onLoad' || callee === 'onResolve';
  if (!/^(?:test|include|exclude)$/.test(key)) return false;
  const isPlugin = ts.isArrayLiteralExpression(list.parent) && nameGivenTo(list.parent) === 'plugins';
  if (callee !== undefined && (isPlugin || callee.endsWith('Plugin'))) return true;
  return (
    property.parent.properties.some(({ name }) => RULE_KEYS.test(keyText(name) ?? '')) ||
    (ts.isArrayLiteralExpression(list) && /^(?:rules|loaders|oneOf)$/.test(nameGivenTo(list) ?? ''))
  );
}
