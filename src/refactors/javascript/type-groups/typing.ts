// Where the matches or the groups of one call get their type.
import ts from 'typescript';
import { type Arrival, follow } from '../../../languages/javascript/flow/flow';
import { MATCH_TYPE, readGroups } from '../../../languages/javascript/groups/group-reader';
import type { GroupReads } from '../../../languages/javascript/groups/group-reads';
import { isArrayFrom, itemsOf, singleMatchesOf } from '../../../languages/javascript/groups/match-sources';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Script } from '../../../languages/javascript/script';
import {
  enclosingFunction,
  forEachNode,
  isInside,
  lineOf,
  methodCall,
  withWrappers,
} from '../../../languages/javascript/syntax';
import { ignoresValue, type RegexCall } from '../../../languages/javascript/uses/regex-uses';
import type { Valid } from '../../../site/regex-site';
import { topStatementOf } from './declaration';
import { obstacleInMatches, obstacleInReads, obstacleInValues } from './obstacles';

export type Spot =
  /** An expression to assert, by what it holds. */
  | { readonly holds: 'match' | 'array' | 'iterable' | 'iterator' | 'groups'; readonly node: ts.Expression }
  /** A `RegExpExecArray` or `RegExpMatchArray` that is written on the way of a match. */
  | { readonly holds: 'builtInType'; readonly node: ts.TypeNode }
  | { readonly holds: 'parameter'; readonly node: ts.ParameterDeclaration };

export interface Typing {
  readonly call: RegexCall;
  readonly spots: readonly Spot[];
  readonly reads: GroupReads;
  /** Types that stay, and behind which the groups are as untyped as before. */
  readonly hidingTypes: readonly ts.TypeNode[];
}

export interface Obstacle {
  readonly call: ts.CallExpression;
  readonly reason: string;
}

/** Undefined where the call has no groups to give, or the code drops them. */
export function typingOf(call: RegexCall, site: Valid<JavaScriptSite>): Typing | Obstacle | undefined {
  const { regex, script } = site;
  // `indices` keeps its own type.
  const reads = readGroups(site, regex, [call], false);
  const givesMatches = /^(?:exec|matchAll)$/.test(call.method) || (call.method === 'match' && !regex.flags.global);
  if (reads.groupsObjects.length === 0 && !(givesMatches && isKept(call.call, script))) return undefined;
  const line = lineOf(call.call);
  const blocked = (reason: string): Obstacle => ({ call: call.call, reason });
  if (!call.isCertain || (call.method === 'match' && site.flags === undefined))
    return blocked(`The call on ${line} may not give the groups of this regex.`);
  if (!topStatementOf(call.call, script)) return blocked(`The call on ${line} is in a template.`);
  const typing = givesMatches ? typingOfMatches(call, reads, site) : typingOfCallback(call, reads, script);
  if (typeof typing === 'string') return blocked(typing);
  const reason = obstacleInReads(typing, site);
  return reason === undefined ? typing : blocked(reason);
}

/** Code that reads the groups of a match in a variable may be yet to come. */
function isKept(call: ts.CallExpression, script: Script): boolean {
  const { parent } = withWrappers(listMadeOf(call, script) ?? call);
  if (ts.isBinaryExpression(parent))
    return parent.operatorToken.kind === ts.SyntaxKind.EqualsToken && ts.isIdentifier(parent.left);
  return ts.isForOfStatement(parent) || (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name));
}

function typingOfMatches(call: RegexCall, reads: GroupReads, site: Valid<JavaScriptSite>): Typing | string {
  const { script, regex } = site;
  const start = { expression: call.call, isCertain: true };
  const items = call.method === 'matchAll' ? itemsOf(start, script) : undefined;
  const options = { alike: singleMatchesOf(site, regex), ignoresEmptyFallback: true, ignoresEmptyArray: true };
  const flows = (items?.origins ?? [start]).map((origin) => follow(origin, script, options));
  const builtIn = [...(items?.types ?? []), ...flows.flatMap(({ types }) => types)].filter(({ type }) =>
    MATCH_TYPE.test(type.getText()),
  );
  // The result of a function is a promise to code that may be out of view.
  const own = builtIn.filter(
    ({ type, isCertain }) => isCertain && !ts.isFunctionLike(type.parent) && matchTypesIn(type).length > 0,
  );
  const hidingTypes = [...builtIn.filter((each) => !own.includes(each)), ...reads.types].map(({ type }) => type);
  const list = items && listMadeOf(call.call, script);
  const spot: Spot = list
    ? { holds: 'array', node: list }
    : { holds: items ? kindOfMatches(call.call, script) : 'match', node: call.call };
  const retyped = own.flatMap(({ type }) => matchTypesIn(type).map((node): Spot => ({ holds: 'builtInType', node })));
  const isAsserted = own.some(
    ({ type }) => ts.isAssertionExpression(type.parent) && type.parent.expression === spot.node,
  );
  const typing = { call, reads, hidingTypes, spots: isAsserted ? retyped : [spot, ...retyped] };
  return obstacleInMatches(typing, flows, site) ?? typing;
}

function matchTypesIn(type: ts.TypeNode): ts.TypeNode[] {
  const found: ts.TypeNode[] = [];
  forEachNode(type, (node) => {
    if (ts.isTypeReferenceNode(node) && /^RegExp(?:Exec|Match)Array$/.test(node.getText())) found.push(node);
  });
  return found;
}

/** An iterator has a type with its own methods only from TypeScript 5.6, so that is kept for code that may call them. */
function kindOfMatches(call: ts.CallExpression, script: Script): 'iterable' | 'iterator' {
  const { arrivals, escapes } = follow({ expression: call, isCertain: true }, script);
  const isIterated = ({ expression }: Arrival): boolean => {
    const { parent } = expression;
    return (
      ts.isForOfStatement(parent) ||
      ts.isSpreadElement(parent) ||
      isArrayFrom(parent, script) ||
      ignoresValue(expression)
    );
  };
  return escapes.length === 0 && arrivals.every(isIterated) ? 'iterable' : 'iterator';
}

/** `[...matches]` or `Array.from(matches)`. */
function listMadeOf(matches: ts.Expression, script: Script): ts.Expression | undefined {
  const { parent } = matches;
  if (ts.isSpreadElement(parent))
    return ts.isArrayLiteralExpression(parent.parent) && parent.parent.elements.length === 1
      ? parent.parent
      : undefined;
  return isArrayFrom(parent, script) && parent.arguments.length === 1 ? parent : undefined;
}

function typingOfCallback(call: RegexCall, reads: GroupReads, script: Script): Typing | string {
  const spots = reads.groupsObjects.flatMap((node): Spot | [] => {
    if (ts.isParameter(node.parent) && node.parent.name === node) return { holds: 'parameter', node: node.parent };
    const isTaken = (ts.isCallExpression(node) || ts.isElementAccessExpression(node)) && isLastArgument(node, script);
    return isTaken ? { holds: 'groups', node } : [];
  });
  const replaced = spots.flatMap(({ node }) => (ts.isParameter(node) && node.type) || []);
  const hidingTypes = reads.types.map(({ type }) => type).filter((type) => !replaced.includes(type));
  const callback = spots[0] && enclosingFunction(spots[0].node);
  if (!callback)
    return `The callback on ${lineOf(call.call)} does not take the groups by a parameter that can be typed.`;
  const isOwn =
    isInside(callback, call.call) || (reads.named.length > 0 && reads.named.every(({ isCertain }) => isCertain));
  if (!isOwn) return `The callback on ${lineOf(callback)} may serve other code too.`;
  const typing = { call, reads, spots, hidingTypes };
  return obstacleInValues(typing, script) ?? typing;
}

/** `args.at(-1)` and its kin, on a rest parameter whose items can be asserted. */
function isLastArgument(node: ts.CallExpression | ts.ElementAccessExpression, { scopes }: Script): boolean {
  const list = ts.isCallExpression(node) ? methodCall(node)?.object : node.expression;
  const [rest] = (list && ts.isIdentifier(list) ? scopes.variableOf(list)?.declarations : undefined) ?? [];
  return (
    !!rest &&
    ts.isParameter(rest) &&
    !!rest.dotDotDotToken &&
    /^(?:any|unknown)\[\]$/.test(rest.type?.getText() ?? 'any[]')
  );
}
