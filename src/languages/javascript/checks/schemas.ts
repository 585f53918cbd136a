// Libraries that validate a value with a regex. None of them anchors a RegExp: each calls `test` or `match` on it.
import ts from 'typescript';
import { nameGivenTo } from '../given-names';
import type { Script } from '../script';
import { callOf, forEachNode, keyText, lastName, methodCall, unwrapped, withWrappers } from '../syntax';
import { type Constraints, constraintsOf, type SchemaRule } from './schema-constraints';

export interface SchemaUse {
  /** The name of the field, or empty. */
  readonly field: string;
  /** The error message that goes with the regex, or empty. */
  readonly message: string;
  /** All the rules of the field, the regex among them. */
  readonly constraints: Constraints;
}

/** The `regex` of Zod and Valibot, Yup's `matches`, and Joi's `pattern` or `regex`. */
const CHAIN_METHODS = new Set(['regex', 'matches', 'pattern']);

/** Methods that apply a schema only to what another has accepted. */
const COMBINING = /^(?:pipe|and|concat|intersection|when)$/;

/** The schema rule that an expression is the regex of. */
export function schemaUseAt(node: ts.Expression, script: Script): SchemaUse | undefined {
  const found = inChain(node, script) ?? inAngular(node) ?? inDecorator(node) ?? inOptions(node);
  return found && { ...found, constraints: constraintsOf(found.rules, script) };
}

type Found = Omit<SchemaUse, 'constraints'> & { readonly rules: readonly SchemaRule[] };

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

function ruleOf(call: ts.CallExpression): SchemaRule {
  return { name: lastName(call.expression) ?? '', argument: call.arguments[0] };
}

/** The calls that are chained onto an expression, in order. */
function callsAfter(start: ts.Expression): ts.CallExpression[] {
  const access = withWrappers(start).parent;
  const call = ts.isPropertyAccessExpression(access) ? callOf(access) : undefined;
  return call ? [call, ...callsAfter(call)] : [];
}

/** A call with those that it is chained to, in order. */
function chainAround(call: ts.CallExpression): ts.CallExpression[] {
  const chain = callsAfter(call);
  for (
    let link: ts.Expression = call;
    ts.isCallExpression(link);
    link = unwrapped(methodCall(link)?.object ?? link.expression)
  )
    chain.unshift(link);
  return chain;
}

/** The call that takes a rule among its arguments: Valibot's `pipe(string(), rule)` or Zod's `check(rule)`. */
function listTaking(rule: ts.CallExpression): ts.CallExpression | undefined {
  const { parent } = rule;
  return ts.isCallExpression(parent) && isList(parent) ? parent : undefined;
}

/** Zod has a `pipe` too, which leads from one whole schema to another. */
function isList(call: ts.CallExpression): boolean {
  const { name } = ruleOf(call);
  const given = call.arguments.map(unwrapped);
  const names = given.map((each) => (ts.isCallExpression(each) ? ruleOf(each).name : ''));
  return name === 'check' || (name === 'pipe' && names[0] === 'string' && given.length > 1);
}

/** A list stands for the rules in it. One that is not written out has no name, and may say anything. */
function rulesOf(call: ts.CallExpression): SchemaRule[] {
  if (!isList(call)) return [ruleOf(call)];
  return call.arguments.map(unwrapped).map((each) => (ts.isCallExpression(each) ? ruleOf(each) : { name: '' }));
}

function inChain(regex: ts.Expression, { scopes }: Script): Found | undefined {
  const call = regex.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== regex || !CHAIN_METHODS.has(ruleOf(call).name))
    return undefined;
  const chain = chainAround(listTaking(call) ?? call);
  const options = call.arguments.slice(1);
  // With Joi's `invert`, a match is what gets rejected.
  if (
    !chain.flatMap(rulesOf).some(({ name }) => name === 'string') ||
    options.some((option) => option.getText().includes('invert'))
  )
    return undefined;
  const last = chain.at(-1) ?? call;
  const { parent } = last;
  // A schema in a variable can get more rules wherever it is used.
  const variable =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? scopes.variableOf(parent.name) : undefined;
  const uses = [last, ...(variable?.reads ?? [])];
  if (uses.some(isPartOfTemplate)) return undefined;
  const combiners = uses.flatMap(({ parent: user }) =>
    ts.isCallExpression(user) && COMBINING.test(ruleOf(user).name) ? [user] : [],
  );
  return {
    field: fieldAround(last),
    message: textsIn(options),
    rules: [...[...chain, ...uses.flatMap(callsAfter)].flatMap(rulesOf), ...combiners.map(ruleOf)],
  };
}

/** Zod's `templateLiteral` joins the patterns of its parts into one, and anchors that. */
function isPartOfTemplate(schema: ts.Node): boolean {
  const isTemplate = (node: ts.Node): boolean => ts.isCallExpression(node) && ruleOf(node).name === 'templateLiteral';
  return ts.findAncestor(schema, isTemplate) !== undefined;
}

function inAngular(regex: ts.Expression): Found | undefined {
  const call = regex.parent;
  if (!ts.isCallExpression(call) || call.expression.getText() !== 'Validators.pattern') return undefined;
  const validators = ts.isArrayLiteralExpression(call.parent) ? call.parent.elements : [call];
  // In `['', Validators.pattern(…)]` the first element is the control's value.
  const rules = validators.flatMap((each, index): SchemaRule[] => {
    if (ts.isCallExpression(each)) return [ruleOf(each)];
    return index > 0 || each.getText().startsWith('Validators.') ? [{ name: lastName(each) ?? '' }] : [];
  });
  return { field: fieldAround(call), message: '', rules };
}

/** class-validator's `@Matches(regex, { message })`, among the other decorators of its property. */
function inDecorator(regex: ts.Expression): Found | undefined {
  const call = regex.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== regex || lastName(call.expression) !== 'Matches')
    return undefined;
  const property = call.parent.parent;
  if (!ts.isDecorator(call.parent) || !ts.isPropertyDeclaration(property)) return undefined;
  const rules = (ts.getDecorators(property) ?? []).flatMap(({ expression }) =>
    ts.isCallExpression(expression) ? rulesOfDecorator(expression) : [],
  );
  return { field: keyText(property.name) ?? '', message: textsIn(call.arguments.slice(1)), rules };
}

/** Most decorators, such as `@Column()` and `@ApiProperty()`, are no rules at all. */
function rulesOfDecorator(call: ts.CallExpression): SchemaRule[] {
  const { name, argument } = ruleOf(call);
  if (name === 'Length') {
    const max = call.arguments[1];
    return [
      { name: 'min', argument },
      ...(max && !ts.isObjectLiteralExpression(max) ? [{ name: 'max', argument: max }] : []),
    ];
  }
  if (/^(?:Matches|MinLength|MaxLength)$/.test(name)) return [{ name: name.toLowerCase(), argument }];
  const saysNothing = /^Is(?:String|NotEmpty|Optional|Defined|Array|Lowercase|Uppercase)$/.test(name);
  return /^(?:Is[A-Z]|Validate(?:By)?$)/.test(name) && !saysNothing ? [{ name }] : [];
}

/** Mongoose's `{ type: String, match }`, and React Hook Form's `register(name, { pattern })` or `rules={{ pattern }}`. */
function inOptions(regex: ts.Expression): Found | undefined {
  // Either takes the regex with a message: `[regex, message]` and `{ value: regex, message }`.
  const { parent } = regex;
  const isValue = ts.isPropertyAssignment(parent) && keyText(parent.name) === 'value';
  const entry = ts.isArrayLiteralExpression(parent) ? parent : isValue ? parent.parent : regex;
  const property = entry.parent;
  if (!ts.isPropertyAssignment(property)) return undefined;
  const options = property.parent;
  const key = keyText(property.name);
  if (key !== 'match' && key !== 'validate' && key !== 'pattern') return undefined;
  const message = entry === regex ? '' : textsIn([entry]);
  const rules = options.properties.map((other) => ({
    name: other === property ? 'pattern' : (keyText(other.name) ?? ''),
    argument: ts.isPropertyAssignment(other) ? other.initializer : undefined,
  }));
  const isStringField = options.properties.some((other) => /^type\s*:\s*(?:\w+\.)*String$/.test(other.getText()));
  if (key !== 'pattern' && isStringField) return { field: fieldAround(options), message, rules };
  const user = withWrappers(options).parent;
  const isRegistered = ts.isCallExpression(user) && lastName(user.expression) === 'register';
  if (key !== 'pattern' || !(isRegistered || nameGivenTo(options) === 'rules')) return undefined;
  return { field: isRegistered ? textsIn(user.arguments.slice(0, -1)) : '', message, rules };
}
