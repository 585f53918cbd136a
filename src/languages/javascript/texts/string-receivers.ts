// Whether the `match` or `replace` of a call is the string's. Routers, editors and assertion libraries have their own.
import ts from 'typescript';
import type { Variable } from '../scope/scopes';
import type { Script } from '../script';
import { isGlobal } from '../sites/constructors';
import { lastName, methodCall, unwrapped } from '../syntax';
import { typeDeclarations } from '../groups/declared-members';
import { methodsNamed } from '../flow/functions';
import { possibleValues } from '../flow/possible-values';

/** `presumed`: nothing is known of the value, and the file has a method of that name itself. */
export type Receiver = 'string' | 'presumed' | 'other' | 'doubtful';

const TAKES_TWO_ARGUMENTS = new Set(['replace', 'replaceAll', 'split']);
const GIVES_STRING = /^(?:String|toString|join|trim\w*|to\w*Case|substr\w*|pad(?:Start|End)|normalize|repeat)$/;
const ONLY_ON_STRINGS = /^(?:trim\w*|to\w*Case|substr\w*|pad(?:Start|End)|char(?:Code)?At|(?:starts|ends)With)$/;
const { SyntaxKind } = ts;

/** A value of which nothing is known counts as a string. */
export function receiverOf(call: ts.CallExpression, script: Script): Receiver {
  const callee = methodCall(call);
  if (!callee) return 'other';
  const kinds = kindsOf(callee.object, script);
  if (kinds.length > 0 && kinds.every((kind) => kind === 'string')) return 'string';
  if (kinds.length > 0 && kinds.every((kind) => kind === 'other')) return 'other';
  const isDoubtful =
    kinds.some((kind) => kind === 'other' || kind === 'doubtful') ||
    call.arguments.length > (TAKES_TWO_ARGUMENTS.has(callee.method) ? 2 : 1);
  if (isDoubtful) return 'doubtful';
  return hasNamesake(callee.method, script) ? 'presumed' : 'string';
}

// A file may have thousands of calls of one method, on one variable that is assigned to as often.
const namesakesByMentions = new WeakMap<readonly ts.Node[], boolean>();
const kindsByVariable = new WeakMap<Variable, readonly (Receiver | undefined)[]>();

function hasNamesake(method: string, script: Script): boolean {
  const mentions = script.scopes.occurrencesOf(method);
  const found =
    namesakesByMentions.get(mentions) ??
    (methodsNamed(method, script).length > 0 || mentions.some(({ parent }) => isMethodType(parent)));
  namesakesByMentions.set(mentions, found);
  return found;
}

/** Whether the file shows that a value is a string. */
export function isKnownString(expression: ts.Expression, script: Script): boolean {
  const kinds = kindsOf(expression, script);
  return kinds.length > 0 && kinds.every((kind) => kind === 'string');
}

/** Each kind once. */
function kindsOf(expression: ts.Expression, script: Script): readonly (Receiver | undefined)[] {
  const name = unwrapped(expression);
  const variable = ts.isIdentifier(name) ? script.scopes.variableOf(name) : undefined;
  const known = variable && kindsByVariable.get(variable);
  if (known) return known;
  const declared = declaredKind(expression, script) ?? (isUsedAsString(expression, script) ? 'string' : undefined);
  const kinds = declared
    ? [declared]
    : [...new Set(possibleValues(expression, script).map((value) => kindOf(value, script)))];
  if (variable) kindsByVariable.set(variable, kinds);
  return kinds;
}

function kindOf(value: ts.Expression, script: Script): Receiver | undefined {
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value) || ts.isBinaryExpression(value)) return 'string';
  if (ts.isNewExpression(value)) return isGlobal(value.expression, 'String', script) ? 'string' : 'other';
  if (ts.isObjectLiteralExpression(value) || ts.isClassExpression(value) || ts.isFunctionLike(value)) return 'other';
  if (value.kind === SyntaxKind.ThisKeyword || value.kind === SyntaxKind.SuperKeyword) return 'doubtful';
  if (ts.isCallExpression(value)) {
    const name = lastName(value.expression) ?? '';
    // A library's own `String` wraps a text in an object.
    const isWrapper = name === 'String' && !isGlobal(value.expression, name, script);
    return name === 'require' || isWrapper ? 'doubtful' : GIVES_STRING.test(name) ? 'string' : undefined;
  }
  return declaredKind(value, script);
}

/** A variable with one value, on which the code calls a method that only strings have. */
function isUsedAsString(expression: ts.Expression, { scopes }: Script): boolean {
  const name = unwrapped(expression);
  const variable = ts.isIdentifier(name) ? scopes.variableOf(name) : undefined;
  return (
    variable?.writes.length === 0 &&
    variable.reads.some(({ parent }) => ts.isPropertyAccessExpression(parent) && ONLY_ON_STRINGS.test(parent.name.text))
  );
}

function declaredKind(expression: ts.Expression, script: Script): Receiver | undefined {
  const name = unwrapped(expression);
  const [declaration] = ts.isIdentifier(name) ? (script.scopes.variableOf(name)?.declarations ?? []) : [];
  if (!declaration) return undefined;
  if (ts.isClassDeclaration(declaration) || ts.isFunctionDeclaration(declaration) || ts.isNamespaceImport(declaration))
    return 'other';
  if (ts.isImportClause(declaration) || ts.isImportSpecifier(declaration)) return 'doubtful';
  const { type } = declaration as { type?: ts.TypeNode };
  if (!type) return undefined;
  if (type.kind === SyntaxKind.StringKeyword) return 'string';
  if (ts.isTypeLiteralNode(type)) return 'other';
  const isObjectType = ts.isTypeReferenceNode(type) && !typeDeclarations(type.typeName, script).some(mayAliasString);
  return isObjectType ? 'doubtful' : undefined;
}

function mayAliasString(declaration: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(declaration) && !ts.isTypeLiteralNode(declaration.type);
}

function isMethodType(node: ts.Node): boolean {
  return (
    ts.isMethodSignature(node) || (ts.isPropertySignature(node) && !!node.type && ts.isFunctionTypeNode(node.type))
  );
}
