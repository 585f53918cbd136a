// The steps backward that only JavaScript has: variables, destructuring, parameters and tables.
import ts from 'typescript';
import { pathsOf, type TextPath } from '../../../flow/texts/paths';
import { remembered } from '../../../flow/remembered';
import { type Link, type Step, step, type Steps, transferOf, UNKNOWN } from '../../../flow/texts/steps';
import { codeOf } from '../code';
import { ITEM_PARAMETER } from '../flow/array-methods';
import { callsOf, functionAt, parametersOf, returnedExpressions, wrapsResult } from '../flow/functions';
import type { Script } from '../script';
import {
  enclosingFunction,
  isBinary,
  isInside,
  isMemberAccess,
  isWritten,
  keyText,
  lastName,
  memberKey,
  methodCall,
  unwrapped,
  withWrappers,
} from '../syntax';
import { namesText } from './string-evidence';
import { isKnownString } from './string-receivers';
import { TRANSFERS } from './transfers';

export type Path = TextPath<ts.Node>;

const { SyntaxKind } = ts;
const MAX_WRITES = 100;
const FIELD_TABLES = /^(?:query|body|params|headers|cookies)$/;

export const stepsOf = remembered((script: Script): Steps<ts.Node> => {
  const steps: Steps<ts.Node> = {
    ...codeOf(script),
    transfers: TRANSFERS,
    ownStepOf: remembered((node: ts.Node) =>
      ts.isCallExpression(node)
        ? (stepOfAt(node, script) ?? transferOf(node, steps) ?? stepOfCall(node, script))
        : (stepOfDefinition(node, script) ?? stepOfExpression(node, script)),
    ),
  };
  return steps;
});

/** The paths by which a text arrives as it was. */
export function uneditedPathsOf(expression: ts.Node, script: Script): Path[] {
  return pathsOf(expression, stepsOf(script)).filter(({ isEdited }) => !isEdited);
}

/** The root's name and the keys, with dots between them. The name is empty for a destructured parameter. */
export function dottedName({ root, keys }: Path): string {
  const name = ts.isCallOrNewExpression(root)
    ? `${lastName(root.expression) ?? ''}()`
    : root.kind === SyntaxKind.ThisKeyword
      ? 'this'
      : keyText(ts.isParameter(root) || ts.isVariableDeclaration(root) ? root.name : root);
  return [name ?? '', ...keys].join('.');
}

function stepOfExpression(node: ts.Node, script: Script): Step<ts.Node> | undefined {
  if (ts.isIdentifier(node)) return stepOfName(node, script);
  if (ts.isAwaitExpression(node)) {
    const isBody = ts.isCallExpression(node.expression) && methodCall(node.expression)?.method === 'text';
    return { ...step('chooses', node.expression), source: isBody ? { kind: 'response' } : undefined };
  }
  if (ts.isPropertyAccessExpression(node)) {
    if (node.name.text === 'length') return step('plain');
    return node.name.text === 'sep' && lastName(node.expression) === 'path'
      ? { ...step('plain'), maxLength: 1 }
      : undefined;
  }
  if (ts.isElementAccessExpression(node)) {
    if (memberKey(node) === 'length') return holdsFields(node.expression) ? undefined : step('plain');
    const isCharacter = /^\d+$/.test(memberKey(node) ?? '') && isKnownString(node.expression, script);
    return isCharacter ? { ...step('keeps', node.expression), maxLength: 1 } : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node) || ts.isTypeOfExpression(node))
    return step('plain');
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return stepOfTable(node);
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right, operatorToken } = node;
  if (operatorToken.kind === SyntaxKind.PlusEqualsToken) return step('joins', left, right);
  if (operatorToken.kind === SyntaxKind.CommaToken) return step('chooses', right);
  return /^(?:\?\?=|\|\|=|&&=)$/.test(operatorToken.getText()) ? step('chooses', left, right) : undefined;
}

function stepOfTable(table: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression): Step<ts.Node> {
  if (isWritten(table)) return UNKNOWN;
  const links: Link<ts.Node>[] = ts.isArrayLiteralExpression(table)
    ? table.elements.map((node) => ({ node }))
    : table.properties.map((each) => ({
        node: ts.isPropertyAssignment(each)
          ? each.initializer
          : ts.isShorthandPropertyAssignment(each)
            ? each.name
            : each,
        entry: keyText(each.name) ?? '',
      }));
  // Code can add to one that has a name.
  const { parent } = withWrappers(table);
  return { effect: 'lists', links, isOpen: !ts.isCallExpression(parent) && !ts.isForOfStatement(parent) };
}

/** `at` gives an item of a list, but one character of a text. */
function stepOfAt(call: ts.CallExpression, script: Script): Step<ts.Node> | undefined {
  const callee = methodCall(call);
  if (callee?.method !== 'at') return undefined;
  if (isKnownString(callee.object, script)) return { ...step('keeps', callee.object), maxLength: 1 };
  return { ...step('picks', callee.object), mayBeCharacter: namesText(callee.object) };
}

function stepOfCall(call: ts.CallExpression, script: Script): Step<ts.Node> {
  const callee = methodCall(call);
  // Hono's `valid('query')` reads the part that it is given.
  if (callee?.method === 'valid')
    return { effect: 'reads', links: [{ node: callee.object, key: `valid.${keyText(call.arguments[0]) ?? ''}` }] };
  const fn = functionAt(call.expression, script);
  return fn && !wrapsResult(fn) ? { ...step('converts', ...returnedExpressions(fn)), mayBeSource: true } : UNKNOWN;
}

/** To the declarations and assignments whose value a read may see. */
function stepOfName(read: ts.Identifier, { scopes }: Script): Step<ts.Node> | undefined {
  const variable = scopes.variableOf(read);
  if (!variable || variable.writes.length > MAX_WRITES) return undefined;
  const writes = variable.writes.map((write) => withWrappers(write).parent);
  const last = writes.findLast(
    (write) =>
      isBinary(write, SyntaxKind.EqualsToken) &&
      write.end <= read.pos &&
      ts.isExpressionStatement(write.parent) &&
      'statements' in write.parent.parent &&
      isInside(read, write.parent.parent),
  );
  const fresh = last ? [last] : variable.declarations;
  const mayReach = (write: ts.Node): boolean => {
    const fn = enclosingFunction(write);
    if (last && write.pos < last.pos && fn === enclosingFunction(last)) return false;
    if (write.end <= read.pos || fn !== enclosingFunction(read)) return true;
    const loop = ts.findAncestor(read, (outer) => ts.isIterationStatement(outer, false) && isInside(write, outer));
    const body = loop && ts.isForStatement(loop) ? loop.statement : loop;
    return body !== undefined && !fresh.some((each) => isInside(each, body));
  };
  return step('assigned', ...(last ? [] : variable.declarations), ...writes.filter(mayReach));
}

function stepOfDefinition(node: ts.Node, script: Script): Step<ts.Node> | undefined {
  // These are met only in the target of a destructuring assignment.
  if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node))
    return stepOfKey(node.parent.parent, keyText(node.name) ?? '');
  if (ts.isArrayLiteralExpression(node) && isWritten(node)) return step('picks', node.parent);
  if (isBinary(node, SyntaxKind.EqualsToken) && isWritten(node)) return step('chooses', node.right, node.parent);
  if (ts.isBindingElement(node)) {
    const holder = node.parent.parent;
    if (ts.isArrayBindingPattern(node.parent)) return step(node.dotDotDotToken ? 'cuts' : 'picks', holder);
    const key = node.dotDotDotToken ? undefined : (keyText(node.propertyName ?? node.name) ?? '');
    return stepOfKey(holder, key);
  }
  if (ts.isParameter(node)) return { ...stepOfParameter(node, script), mayBeSource: true };
  if (!ts.isVariableDeclaration(node)) return undefined;
  const statement = node.parent.parent;
  if (ts.isForOfStatement(statement)) return { ...step('picks', statement.expression), mayBeSource: true };
  const isOpen = !node.initializer && (!ts.isVariableStatement(statement) || statement.modifiers !== undefined);
  return { ...step('chooses', node.initializer), isOpen, mayBeSource: true };
}

/** From an element of an object pattern to what the pattern takes apart. */
function stepOfKey(holder: ts.Node, key: string | undefined): Step<ts.Node> {
  return key === 'length' && !holdsFields(holder) ? step('plain') : { effect: 'reads', links: [{ node: holder, key }] };
}

/** Whether it is a table such as `req.query`, whose `length` is a field like any other, or a pattern's holder that gets one. */
function holdsFields(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node)) return node.initializer !== undefined && holdsFields(node.initializer);
  if (isBinary(node, SyntaxKind.EqualsToken)) return holdsFields(node.right);
  if (ts.isBindingElement(node)) return FIELD_TABLES.test(keyText(node.propertyName) ?? '');
  if (ts.isPropertyAssignment(node)) return FIELD_TABLES.test(keyText(node.name) ?? '');
  const value = ts.isExpression(node) ? unwrapped(node) : undefined;
  return value !== undefined && isMemberAccess(value) && FIELD_TABLES.test(memberKey(value) ?? '');
}

/** To what the file passes to a parameter, or to the list whose items it gets. */
function stepOfParameter(parameter: ts.ParameterDeclaration, script: Script): Step<ts.Node> {
  const fn = parameter.parent;
  const position = parametersOf(fn).indexOf(parameter);
  const callee = ts.isCallExpression(fn.parent) ? methodCall(fn.parent) : undefined;
  if (callee && ITEM_PARAMETER.get(callee.method) === position) return step('picks', callee.object);
  const { calls, isComplete } = callsOf(fn, script);
  const links = calls.flatMap((call) => {
    const node = call.arguments[position] ?? parameter.initializer;
    return node ? { node, call } : [];
  });
  const isSpread =
    parameter.dotDotDotToken !== undefined || calls.some((call) => call.arguments.some(ts.isSpreadElement));
  if (isComplete && calls.length > 0 && !isSpread) return { effect: 'chooses', links };
  return { effect: 'chooses', links: [...links, ...step('chooses', parameter.initializer).links], isOpen: true };
}
