// Libraries that validate a value with a regex. None of them anchors a RegExp: each calls `test` or `match` on it.
import ts from 'typescript';
import { nameGivenTo } from '../names';
import { forEachNode, keyText, lastName, methodCall, unwrapped, withWrappers } from '../syntax';

export interface SchemaUse {
  /** The name of the field, or empty. */
  readonly field: string;
  /** The error message that goes with the regex, or empty. */
  readonly message: string;
  /** How many regexes the field has to satisfy. */
  readonly patternCount: number;
}

/** Zod's `regex`, Yup's `matches`, and Joi's `pattern` or `regex`. */
const CHAIN_METHODS = new Set(['regex', 'matches', 'pattern']);

/** The schema rule that an expression is the regex of. */
export function schemaUseAt(node: ts.Expression): SchemaUse | undefined {
  return inChain(node) ?? inAngular(node) ?? inOptions(node);
}

function textsIn(nodes: readonly ts.Node[]): string {
  const texts: string[] = [];
  for (const root of nodes)
    forEachNode(root, (node) => {
      if (ts.isStringLiteralLike(node)) texts.push(node.text);
    });
  return texts.join(' ');
}

function fieldAround(node: ts.Node): string {
  const holder = ts.findAncestor(node, (outer) => ts.isPropertyAssignment(outer) || ts.isVariableDeclaration(outer));
  return keyText((holder as ts.NamedDeclaration | undefined)?.name) ?? '';
}

function inChain(regex: ts.Expression): SchemaUse | undefined {
  const call = regex.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== regex || !CHAIN_METHODS.has(methodCall(call)?.method ?? ''))
    return undefined;
  let last: ts.Expression = call;
  while (
    ts.isPropertyAccessExpression(last.parent) ||
    (ts.isCallExpression(last.parent) && last.parent.expression === last)
  )
    last = last.parent;
  const methods: string[] = [];
  for (let link = last; ts.isCallExpression(link); link = unwrapped(methodCall(link)?.object ?? link.expression))
    methods.push(lastName(link.expression) ?? '');
  const options = call.arguments.slice(1);
  // With Joi's `invert`, a match is what gets rejected.
  if (!methods.includes('string') || options.some((option) => option.getText().includes('invert'))) return undefined;
  return {
    field: fieldAround(last),
    message: textsIn(options),
    patternCount: methods.filter((name) => CHAIN_METHODS.has(name)).length,
  };
}

function inAngular(regex: ts.Expression): SchemaUse | undefined {
  const isPatternValidator = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.expression.getText() === 'Validators.pattern';
  const call = regex.parent;
  if (!isPatternValidator(call)) return undefined;
  const patternCount = ts.isArrayLiteralExpression(call.parent)
    ? call.parent.elements.filter(isPatternValidator).length
    : 1;
  return { field: fieldAround(call), message: '', patternCount };
}

/** Mongoose's `{ type: String, match }`, and React Hook Form's `register(name, { pattern })` or `rules={{ pattern }}`. */
function inOptions(regex: ts.Expression): SchemaUse | undefined {
  // Either takes the regex with a message: `[regex, message]` and `{ value: regex, message }`.
  const { parent } = regex;
  const isValue = ts.isPropertyAssignment(parent) && keyText(parent.name) === 'value';
  const entry = ts.isArrayLiteralExpression(parent) ? parent : isValue ? parent.parent : regex;
  const property = entry.parent;
  if (!ts.isPropertyAssignment(property)) return undefined;
  const options = property.parent;
  const key = keyText(property.name);
  const message = entry === regex ? '' : textsIn([entry]);
  const isStringField = options.properties.some((other) => /^type\s*:\s*(?:\w+\.)*String$/.test(other.getText()));
  if ((key === 'match' || key === 'validate') && isStringField)
    return { field: fieldAround(options), message, patternCount: 1 };
  const user = withWrappers(options).parent;
  const isRegistered = ts.isCallExpression(user) && lastName(user.expression) === 'register';
  if (key !== 'pattern' || !(isRegistered || nameGivenTo(options) === 'rules')) return undefined;
  return { field: isRegistered ? textsIn(user.arguments.slice(0, -1)) : '', message, patternCount: 1 };
}
