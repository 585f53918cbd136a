// Where the text of a group goes, and whether the code there runs for a given match.
import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import { functionName } from '../given-names';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import {
  callOf,
  enclosingFunction,
  forEachNode,
  isBinary,
  isInside,
  isMemberAccess,
  isWritten,
  methodCall,
  unwrapped,
  withWrappers,
} from '../syntax';
import { follow, type FlowStart } from '../flow/flow';
import { groupReadsOf } from './group-reads';
import { canHold, guardsOf, type Truth } from '../control/guards';
import { itemsOf } from './match-sources';
import { presumingStrings, type RegexCall } from '../uses/regex-uses';

const { SyntaxKind } = ts;

export interface GroupValue {
  /** Several where alternatives share a name. */
  readonly groups: readonly number[];
  readonly name?: string;
  readonly call: RegexCall;
  /** An access, an element of a pattern, or a callback's parameter. */
  readonly read: ts.Node;
  /** The expressions that certainly have it, and do something with it. */
  readonly uses: readonly ts.Expression[];
}

export function groupValuesOf(site: JavaScriptSite, regex: Regex): GroupValue[] {
  const usage = presumingStrings(site.usage);
  const { numbered, named } = groupReadsOf(site, regex, usage);
  const usesOf = (read: ts.Node): ts.Expression[] => {
    const origin = originAt(read);
    const arrivals = origin ? follow(origin, site.script).arrivals : [];
    return arrivals.flatMap(({ expression, isCertain }) => (isCertain ? expression : []));
  };
  return [
    ...numbered.flatMap(({ group, node, call, isCertain }) =>
      isCertain || isReadOrEmpty(node, call, site.script)
        ? { groups: [group], call, read: node, uses: usesOf(node) }
        : [],
    ),
    ...usage.calls.flatMap((call) =>
      slicedGroupsOf(call, regex).map(({ group, read }) => ({ groups: [group], call, read, uses: usesOf(read) })),
    ),
    ...usage.calls.flatMap((call) =>
      splitItemsOf(call, site.script).flatMap((read) =>
        regex.groups.map((_, index) => ({ groups: [index + 1], call, read, uses: usesOf(read) })),
      ),
    ),
    ...named.flatMap(({ name, node, isCertain, isProbe }) => {
      const groups = regex.groups.flatMap((group, index) => (group.name === name ? index + 1 : []));
      const call = usage.calls.findLast((each) => each.call.pos <= node.pos) ?? usage.calls[0];
      return isCertain && !isProbe && call && groups.length > 0
        ? { groups, name, call, read: node.parent, uses: usesOf(node.parent) }
        : [];
    }),
  ];
}

/** A read from `text.match(regex) ?? []`, or from the constant that holds it: the `[]` has no groups of its own. */
function isReadOrEmpty(read: ts.Node, { call, isCertain }: RegexCall, { scopes }: Script): boolean {
  const { parent: choice } = withWrappers(call);
  if (!isCertain || !isBinary(choice, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken)) return false;
  const holder = ts.isBindingElement(read) ? read.parent.parent : read;
  const from = ts.isVariableDeclaration(holder) ? holder.initializer : isMemberAccess(holder) && holder.expression;
  if (!from || choice.right.getText() !== '[]') return false;
  if (!ts.isIdentifier(from)) return unwrapped(from) === choice;
  const isChanged = scopes
    .variableOf(from)
    ?.reads.some(({ parent }) => isMemberAccess(parent) && (isWritten(parent) || callOf(parent)));
  return !isChanged && scopes.constantValueOf(from) === choice;
}

/** `const [number, unit] = text.match(regex).slice(1)`. */
function slicedGroupsOf({ call, method, isCertain }: RegexCall, regex: Regex): { group: number; read: ts.Node }[] {
  const givesGroups = method === 'exec' || (method === 'match' && !regex.flags.global);
  const access = withWrappers(call).parent;
  const slice = isCertain && givesGroups && isMemberAccess(access) ? callOf(access) : undefined;
  if (!slice || methodCall(slice)?.method !== 'slice' || slice.arguments.map((each) => each.getText()).join() !== '1')
    return [];
  const { parent } = withWrappers(slice);
  if (!ts.isVariableDeclaration(parent) || !ts.isArrayBindingPattern(parent.name)) return [];
  return parent.name.elements.flatMap((read, index) =>
    ts.isBindingElement(read) && !read.dotDotDotToken ? { group: index + 1, read } : [],
  );
}

/** The variables that get each item of a `split`, which puts the groups between the pieces. */
function splitItemsOf({ method, call, isCertain }: RegexCall, script: Script): ts.Node[] {
  if (method !== 'split' || !isCertain) return [];
  // A filter may take the undefined items out, but its own callback gets them.
  const scope = enclosingFunction(call) ?? script.tree;
  const filter = script.scopes.occurrencesOf('filter').find((name) => name.pos >= call.end && isInside(name, scope));
  const holders = itemsOf({ expression: call, isCertain }, script).origins.flatMap((origin) =>
    'boundTo' in origin && origin.isCertain && !ts.isBindingElement(origin.boundTo.parent) ? origin.boundTo.parent : [],
  );
  if (!filter) return holders;
  const access = call.parent;
  const callback = filter.parent === access && isMemberAccess(access) ? callOf(access)?.arguments[0] : undefined;
  return holders.filter(({ parent }) => parent === callback);
}

/** Undefined where a default stands in for a missing group. */
function originAt(read: ts.Node): FlowStart | undefined {
  if (isMemberAccess(read) || ts.isCallExpression(read)) return { expression: read, isCertain: true };
  const isBinding = ts.isBindingElement(read) || ts.isParameter(read) || ts.isVariableDeclaration(read);
  return isBinding && !read.initializer ? { boundTo: read.name, isCertain: true } : undefined;
}

/** Whether a use certainly can run after a match with these captures. False where a condition is not understood. */
export function runsWith(
  use: ts.Expression,
  value: GroupValue,
  all: readonly GroupValue[],
  site: JavaScriptSite,
): (captures: readonly (string | undefined)[]) => boolean {
  const { script } = site;
  const { read, call } = value;
  const scope = enclosingFunction(read) ?? script.tree;
  if (!isInside(use, scope) || all.some((other) => filtersBefore(other, value))) return () => false;
  const guards = [
    ...guardsOf(use, script.tree),
    ...guardsOf(read, scope),
    // A function that is handed the match may be called only where the group is set.
    ...(isInside(call.call, scope) ? [] : callersOf(scope, script)).flatMap((caller) => guardsOf(caller, script.tree)),
  ];
  const matches = new Set<ts.Node>([
    ...follow({ expression: call.call, isCertain: true }, script).stops,
    ...site.usage.calls.map((each) => each.call),
  ]);
  const isMatch = (node: ts.Expression): boolean =>
    matches.has(node) ||
    (ts.isPropertyAccessExpression(node) && /^(?:groups|length)$/.test(node.name.text) && matches.has(node.expression));
  const isUnrelated = unrelatedTo(value, script);
  const subject = call.subject?.getText();

  return (captures) => {
    const truthOf = (node: ts.Expression): Truth | undefined => {
      const held = [value, ...all].find(
        (each) => each.read === node || each.uses.some((other) => unwrapped(other) === node),
      );
      if (held) {
        const text = held.groups.map((group) => captures[group]).find((each) => each !== undefined);
        return text === undefined ? 'missing' : text === '' ? 'empty' : 'truthy';
      }
      // Checks that are meant for a missing group, and that undefined passes.
      if (isBinary(node, SyntaxKind.ExclamationEqualsEqualsToken) && /^(?:null|''|"")$/.test(node.right.getText()))
        if (truthOf(unwrapped(node.left)) === 'missing') return 'truthy';
      if (isMatch(node) || node.getText() === subject) return 'truthy';
      // The length of a match is the same whichever groups took part.
      const isIdle =
        ts.isBinaryExpression(node) &&
        (ts.isTypeOfExpression(node.left)
          ? node.left.expression.getText() === subject
          : ts.isNumericLiteral(node.right) && isMatch(node.left));
      return isIdle || isUnrelated(node) ? 'any' : undefined;
    };
    return guards.every((guard) => canHold(guard, truthOf, false));
  };
}

/** Whether a group is read to pick the matches that another read then gets. */
function filtersBefore({ read, call }: GroupValue, later: GroupValue): boolean {
  const user = enclosingFunction(read)?.parent;
  const isPicking = !!user && ts.isCallExpression(user) && /^(?:filter|find\w*)$/.test(methodCall(user)?.method ?? '');
  return isPicking && call === later.call && user.end <= later.read.pos;
}

function callersOf(scope: ts.Node, { scopes }: Script): ts.Node[] {
  const name = ts.isFunctionLike(scope) ? functionName(scope) : undefined;
  return name === undefined ? [] : scopes.occurrencesOf(name).flatMap((mention) => callOf(mention) ?? []);
}

/** Tells the conditions that can know nothing of the match: they read neither it, nor its text, nor anything set since. */
function unrelatedTo({ call, read }: GroupValue, { scopes }: Script): (condition: ts.Expression) => boolean {
  const isHolder = (outer: ts.Node): boolean => ts.isStatement(outer) || ts.isFunctionLike(outer);
  const since = Math.min(...[call.call, read].map((node) => ts.findAncestor(node, isHolder)?.pos ?? 0));
  const names = new Set<string>();
  for (const source of [call.subject ?? read, read])
    forEachNode(source, (node) => {
      if (ts.isMemberName(node)) names.add(node.text);
    });
  return (condition) => {
    let isRelated = false;
    forEachNode(condition, (node) => {
      if (!ts.isIdentifier(node)) return;
      const variable = scopes.variableOf(node);
      const places = variable ? [...variable.declarations, ...variable.writes] : [];
      isRelated ||= names.has(node.text) || places.some(({ pos }) => pos >= since);
    });
    return !isRelated;
  };
}
