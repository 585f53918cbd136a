// What the code does with a regex.
import ts from 'typescript';
import type { Export } from '../modules/exports';
import type { Script } from '../script';
import { isRegExpCall, type RegExpCall } from '../sites/constructors';
import { callOf, isBinary, isMemberAccess, type MemberAccess, memberKey, methodCall } from '../syntax';
import { elementsOf } from '../flow/destructuring';
import { type Arrival, follow, type FlowStart } from '../flow/flow';
import { receiverOf } from '../texts/string-receivers';

const STRING_METHODS = ['match', 'matchAll', 'replace', 'replaceAll', 'split', 'search'] as const;

export type RegexMethod = 'test' | 'exec' | (typeof STRING_METHODS)[number];

/** A call that runs the regex. */
export interface RegexCall extends Arrival {
  readonly method: RegexMethod;
  readonly call: ts.CallExpression;
  /** The text that is searched. */
  readonly subject: ts.Expression | undefined;
  /** Whether it would be certain, if the file had no method of the same name. */
  readonly isPresumed?: boolean;
}

export interface RegexUsage {
  readonly calls: readonly RegexCall[];
  /** Reads and writes of `source`, `lastIndex`, `flags` and the like. */
  readonly properties: readonly { readonly key: string; readonly access: MemberAccess }[];
  /** `RegExp(regex, …)`. */
  readonly copies: readonly RegExpCall[];
  /** Whether it is copied or its source is read, so that it may run with other flags or as part of another regex. */
  readonly isBuildingBlock: boolean;
  /** Whether it is nothing but a building block, and never runs as it is written. */
  readonly isFragment: boolean;
  /** Places from which unknown code may get the regex. With any of these, the lists above are not complete. */
  readonly escapes: readonly ts.Node[];
  /** Those of the escapes where the regex itself is passed or returned. */
  readonly exits: readonly Arrival[];
  readonly exports: readonly Export[];
  /** The places where an object that holds it may get another value in its place. */
  readonly overwrites: readonly ts.Node[];
  /** Whether code in this file could get it back from an escape without naming it. */
  readonly isLost: boolean;
  /** The variables and properties that hold it, nearest first. */
  readonly names: readonly string[];
  /** Every expression that may have it as its value. */
  readonly stops: readonly ts.Expression[];
  /** The identifiers that certainly stand for it. */
  readonly holders: ReadonlySet<ts.Node>;
}

export const NO_USAGE: RegexUsage = {
  calls: [],
  properties: [],
  copies: [],
  isBuildingBlock: false,
  isFragment: false,
  escapes: [],
  exits: [],
  exports: [],
  overwrites: [],
  isLost: false,
  names: [],
  stops: [],
  holders: new Set(),
};

/** Within one file. `starts` are where the regex is made, or comes in from another file. */
export function usageOf(starts: readonly FlowStart[], script: Script, pastEscapes = false): RegexUsage {
  const flow = follow(starts, script, { pastEscapes, notesExports: true });
  const calls: RegexCall[] = [];
  const properties: { key: string; access: MemberAccess }[] = [];
  const copies: RegExpCall[] = [];
  const lost: ts.Node[] = flow.destructurings.map(({ pattern }) => pattern);
  for (const arrival of flow.arrivals) {
    const { expression } = arrival;
    const { parent } = expression;
    const call = regexCallAt(arrival);
    const key = isMemberAccess(parent) && parent.expression === expression ? memberKey(parent) : undefined;
    const receiver = call?.call === parent ? receiverOf(call.call, script) : 'string';
    if (call) {
      if (receiver !== 'other')
        calls.push({
          ...call,
          isCertain: call.isCertain && receiver === 'string',
          isPresumed: call.isCertain && receiver === 'presumed',
        });
      if (receiver !== 'string') lost.push(expression);
    } else if (isMemberAccess(parent) && key !== undefined && key !== 'test' && key !== 'exec')
      properties.push({ key, access: parent });
    else if (isRegExpCall(parent, script) && parent.arguments?.[0] === expression) copies.push(parent);
    else if (!ignoresValue(expression)) lost.push(expression);
  }
  const escapes = [...flow.escapes, ...lost];
  const isLost =
    flow.namelessEscapes.length > 0 ||
    lost.some(({ parent }) => !ts.isExportSpecifier(parent) && !ts.isExportAssignment(parent));
  const isBuildingBlock =
    copies.length > 0 ||
    properties.some(({ key }) => key === 'source' || key === 'toString') ||
    flow.destructurings.some(({ pattern }) => elementsOf(pattern).some(({ key }) => key === 'source'));
  const isFragment = isBuildingBlock && calls.length === 0 && escapes.length === 0;
  return {
    calls,
    properties,
    copies,
    isBuildingBlock,
    isFragment,
    escapes,
    exits: [...flow.returns, ...flow.arrivals.filter(({ expression }) => lost.includes(expression))],
    exports: flow.exports,
    overwrites: flow.overwrites,
    isLost,
    names: flow.names,
    stops: flow.stops,
    holders: flow.holders,
  };
}

/** For findings. One class with a `replace` of its own must stop edits to a file's other calls, but not warnings. */
export function presumingStrings(usage: RegexUsage): RegexUsage {
  if (!usage.calls.some(({ isPresumed }) => isPresumed)) return usage;
  return { ...usage, calls: usage.calls.map((call) => (call.isPresumed ? { ...call, isCertain: true } : call)) };
}

/** The texts that it certainly runs on, for findings. */
export function certainSubjectsOf(usage: RegexUsage): ts.Expression[] {
  return presumingStrings(usage).calls.flatMap(({ subject, isCertain }) => (isCertain && subject) || []);
}

export function regexCallAt(arrival: Arrival): RegexCall | undefined {
  const { expression } = arrival;
  const { parent } = expression;
  if (isMemberAccess(parent) && parent.expression === expression) {
    const method = memberKey(parent);
    const call = callOf(parent);
    return call && (method === 'test' || method === 'exec')
      ? { ...arrival, method, call, subject: call.arguments[0] }
      : undefined;
  }
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== expression) return undefined;
  const callee = methodCall(parent);
  const method = STRING_METHODS.find((name) => name === callee?.method);
  return method && { ...arrival, method, call: parent, subject: callee?.object };
}

/** Whether the code around an expression drops its value, or asks only whether there is one. */
export function ignoresValue(expression: ts.Expression): boolean {
  const { parent } = expression;
  const { SyntaxKind } = ts;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === expression;
  return (
    ts.isExpressionStatement(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isForStatement(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent) ||
    isBinary(
      parent,
      SyntaxKind.AmpersandAmpersandToken,
      SyntaxKind.CommaToken,
      SyntaxKind.EqualsEqualsToken,
      SyntaxKind.EqualsEqualsEqualsToken,
      SyntaxKind.ExclamationEqualsToken,
      SyntaxKind.ExclamationEqualsEqualsToken,
      SyntaxKind.InstanceOfKeyword,
    )
  );
}
