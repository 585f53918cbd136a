// The strings that a file runs a regex on, in its own calls and in a test's assertions.
import ts from 'typescript';
import { type Part, writtenTextsOf } from '../../../flow/texts/written';
import type { Script } from '../script';
import { keyText, lastName, methodCall, unwrapped } from '../syntax';
import type { RegexUsage } from '../uses/regex-uses';
import { stepsOf } from './steps';

export function writtenSubjectsOf({ calls, stops }: RegexUsage, script: Script): string[] {
  const subjects = [...calls.map(({ subject }) => subject), ...stops.map(assertedText)].flatMap((each) => each ?? []);
  return writtenTextsOf<ts.Node>(subjects, {
    ...stepsOf(script),
    stringOf: (node) => (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? node.text : undefined),
    partOf: (node) => partOf(node, script),
  });
}

/** The text in `assert.match(text, regex)` and `expect(text).not.toMatch(regex)`. */
function assertedText(regex: ts.Expression): ts.Expression | undefined {
  const call = regex.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const name = lastName(call.expression) ?? '';
  if (call.arguments[1] === regex)
    return /^(?:match|doesNotMatch|notMatch)$/.test(name) ? call.arguments[0] : undefined;
  if (call.arguments[0] !== regex || !/^(?:toMatch|match)$/.test(name)) return undefined;
  let head: ts.Expression = call.expression;
  while (ts.isPropertyAccessExpression(head)) head = head.expression;
  return ts.isCallExpression(head) && lastName(head.expression) === 'expect' ? head.arguments[0] : undefined;
}

function partOf(node: ts.Node, script: Script): Part<ts.Node> | undefined {
  if (ts.isParameter(node)) return caseOf(node, script);
  if (!ts.isBindingElement(node) || node.dotDotDotToken) return undefined;
  const { parent } = node;
  const key = ts.isArrayBindingPattern(parent)
    ? String(parent.elements.indexOf(node))
    : keyText(node.propertyName ?? node.name);
  return key === undefined ? undefined : { table: parent.parent, keys: [key] };
}

/** `it.each(table)(title, fn)` spreads a row that is an array, and passes any other as it is. */
function caseOf(parameter: ts.ParameterDeclaration, { scopes }: Script): Part<ts.Node> | undefined {
  const fn = parameter.parent;
  const each = ts.isCallExpression(fn.parent) ? fn.parent.expression : undefined;
  const table = each && ts.isCallExpression(each) && methodCall(each)?.method === 'each' && each.arguments[0];
  if (!table) return undefined;
  const rows = unwrapped((ts.isIdentifier(table) && scopes.constantValueOf(table)) || table);
  const [row] = ts.isArrayLiteralExpression(rows) ? rows.elements : [];
  const position = fn.parameters.indexOf(parameter);
  if (row && ts.isArrayLiteralExpression(unwrapped(row))) return { table, keys: ['', String(position)] };
  return position === 0 ? { table, keys: [''] } : undefined;
}
