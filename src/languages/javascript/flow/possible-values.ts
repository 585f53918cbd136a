// Follows an expression backward, to the places in the file where its value is written. `flow.ts` goes the other way.
import ts from 'typescript';
import type { Script } from '../script';
import { isBinary, isMemberAccess, isWritten, keyText, type MemberAccess, memberKey, unwrapped } from '../syntax';
import { callsOf, functionAt, parametersOf, returnedExpressions, wrapsResult } from './functions';
import { isNothing } from './other-values';

const MAX_STEPS = 200;
const { SyntaxKind } = ts;

/**
 * For `flag ? 'a' : name`, the `'a'` and whatever is assigned or passed to `name`. An expression that may have values
 * from out of view is itself in the list. `null` and `undefined` are left out.
 */
export function possibleValues(expression: ts.Expression, script: Script): ts.Expression[] {
  const pending = new Set([unwrapped(expression)]);
  const values: ts.Expression[] = [];
  // The set grows while it is read.
  for (const node of pending) {
    const { sources, isComplete } = pending.size < MAX_STEPS ? sourcesOf(node, script) : UNKNOWN;
    for (const source of sources) pending.add(unwrapped(source));
    if (!isComplete && !isNothing(node)) values.push(node);
  }
  return values;
}

interface Sources {
  readonly sources: readonly ts.Expression[];
  readonly isComplete: boolean;
}

const UNKNOWN: Sources = { sources: [], isComplete: false };
const only = (...sources: ts.Expression[]): Sources => ({ sources, isComplete: true });

function sourcesOf(node: ts.Expression, script: Script): Sources {
  if (ts.isConditionalExpression(node)) return only(node.whenTrue, node.whenFalse);
  if (isBinary(node, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken)) return only(node.left, node.right);
  if (isBinary(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.CommaToken, SyntaxKind.EqualsToken))
    return only(node.right);
  if (ts.isIdentifier(node)) return ofVariable(node, script);
  if (isMemberAccess(node)) return ofTable(node, script);
  if (!ts.isCallExpression(node)) return UNKNOWN;
  const fn = functionAt(node.expression, script);
  if (!fn || wrapsResult(fn)) return UNKNOWN;
  return only(...returnedExpressions(fn));
}

function ofVariable(name: ts.Identifier, script: Script): Sources {
  const variable = script.scopes.variableOf(name);
  if (!variable) return UNKNOWN;
  const all = [
    ...variable.declarations.map((declaration) => ofDeclaration(declaration, script)),
    ...variable.writes.map(({ parent }) =>
      isBinary(parent, SyntaxKind.EqualsToken, SyntaxKind.BarBarEqualsToken, SyntaxKind.QuestionQuestionEqualsToken) &&
      !isWritten(parent)
        ? only(parent.right)
        : UNKNOWN,
    ),
  ];
  return { sources: all.flatMap(({ sources }) => sources), isComplete: all.every(({ isComplete }) => isComplete) };
}

function ofDeclaration(declaration: ts.Node, script: Script): Sources {
  if (ts.isVariableDeclaration(declaration)) {
    if (declaration.initializer) return only(declaration.initializer);
    const statement = declaration.parent.parent;
    return ts.isVariableStatement(statement) && !statement.modifiers ? only() : UNKNOWN;
  }
  if (!ts.isParameter(declaration) || declaration.dotDotDotToken) return UNKNOWN;
  const position = parametersOf(declaration.parent).indexOf(declaration);
  const { calls, isComplete } = callsOf(declaration.parent, script);
  const plain = calls.filter((each) => !each.arguments.some(ts.isSpreadElement));
  return {
    sources: [...plain.map((each) => each.arguments[position]), declaration.initializer].flatMap((each) => each ?? []),
    isComplete: isComplete && plain.length === calls.length && calls.length > 0,
  };
}

/** `TABLE.key` or `TABLE[key]`, where the table is an object literal. */
function ofTable(access: MemberAccess, { scopes }: Script): Sources {
  const name = unwrapped(access.expression);
  const variable = ts.isIdentifier(name) ? scopes.variableOf(name) : undefined;
  const table = unwrapped((ts.isIdentifier(name) && scopes.constantValueOf(name)) || name);
  if (!ts.isObjectLiteralExpression(table)) return UNKNOWN;
  const key = memberKey(access);
  const entries = table.properties.filter((entry) => key === undefined || (keyText(entry.name) ?? key) === key);
  const sources = entries.flatMap((entry) =>
    ts.isPropertyAssignment(entry) ? entry.initializer : ts.isShorthandPropertyAssignment(entry) ? entry.name : [],
  );
  const isOnlyRead =
    !variable ||
    (!variable.isExported && variable.reads.every(({ parent }) => isMemberAccess(parent) && !isWritten(parent)));
  return { sources, isComplete: isOnlyRead && sources.length > 0 && sources.length === entries.length };
}
