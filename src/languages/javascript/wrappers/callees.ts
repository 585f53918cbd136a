// The function that a call runs, and the classes that a class inherits from, in whichever file they are.
import ts from 'typescript';
import { thisOwner } from '../flow/this-accesses';
import { membersOf } from '../members';
import { definitionOf } from '../modules/origins';
import type { Script } from '../script';
import { hasModifier, isMemberAccess, memberKey, unwrapped } from '../syntax';

const { SyntaxKind } = ts;

export interface Located<Node extends ts.Node> {
  readonly node: Node;
  readonly script: Script;
}

type Class = Located<ts.ClassLikeDeclaration>;
type Callee = Located<ts.SignatureDeclaration>;

export function calleeOf(call: ts.CallExpression | ts.NewExpression, script: Script): Callee | undefined {
  const callee = unwrapped(call.expression);
  if (ts.isNewExpression(call) || callee.kind === SyntaxKind.SuperKeyword)
    return constructorIn(ts.isNewExpression(call) ? classesNamedBy(callee, script) : classesOf(callee, script));
  const key = isMemberAccess(callee) ? memberKey(callee) : undefined;
  if (!isMemberAccess(callee) || key === undefined) return functionNamedBy(callee, script);
  const object = unwrapped(callee.expression);
  const owner = object.kind === SyntaxKind.ThisKeyword ? thisOwner(object) : undefined;
  if (owner && ts.isObjectLiteralExpression(owner)) return methodIn([{ node: owner, script }], key);
  return functionNamedBy(callee, script) ?? methodIn(classesOf(object, script), key);
}

/** A class, and then those that it extends. */
export function lineageOf(first: Class): Class[] {
  const lineage = [first];
  // The list grows while it is read.
  for (const { node, script } of lineage) {
    const base = node.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
    const found = base && classNamedBy(base.expression, script);
    if (found && !lineage.some((each) => each.node === found.node)) lineage.push(found);
  }
  return lineage;
}

function classNamedBy(expression: ts.Expression, script: Script): Class | undefined {
  const found = definitionOf(expression, script);
  return found && ts.isClassLike(found.node) ? { node: found.node, script: found.script } : undefined;
}

function classesNamedBy(expression: ts.Expression, script: Script): Class[] {
  const found = classNamedBy(expression, script);
  return found ? lineageOf(found) : [];
}

/** Where the members of `this`, `super`, a class or a constant instance are looked up. */
function classesOf(object: ts.Expression, script: Script): Class[] {
  if (object.kind === SyntaxKind.ThisKeyword || object.kind === SyntaxKind.SuperKeyword) {
    const owner = thisOwner(object);
    const lineage = owner && ts.isClassLike(owner) ? lineageOf({ node: owner, script }) : [];
    return object.kind === SyntaxKind.SuperKeyword ? lineage.slice(1) : lineage;
  }
  const found = definitionOf(object, script);
  if (found && ts.isNewExpression(found.node)) return classesNamedBy(found.node.expression, found.script);
  return found && ts.isClassLike(found.node) ? lineageOf({ node: found.node, script: found.script }) : [];
}

function functionNamedBy(expression: ts.Expression, script: Script): Callee | undefined {
  const found = definitionOf(expression, script);
  return found && isImplementation(found.node) ? { node: found.node, script: found.script } : undefined;
}

function isImplementation(node: ts.Node): node is ts.SignatureDeclaration {
  return ts.isFunctionLike(node) && !ts.isAccessor(node) && 'body' in node && node.body !== undefined;
}

function constructorIn(classes: readonly Class[]): Callee | undefined {
  return classes.flatMap(({ node: { members }, script }) =>
    members.flatMap((node) => (ts.isConstructorDeclaration(node) && node.body ? { node, script } : [])),
  )[0];
}

/** The nearest owner that has the key decides. */
function methodIn(
  owners: readonly Located<ts.ClassLikeDeclaration | ts.ObjectLiteralExpression>[],
  key: string,
): Callee | undefined {
  for (const { node: owner, script } of owners) {
    const members = membersOf(owner).byKey.get(key) ?? [];
    const member = members.at(-1);
    if (!member) continue;
    // A static member and an instance's may share a name.
    if (new Set(members.map((each) => hasModifier(each, SyntaxKind.StaticKeyword))).size > 1) return undefined;
    if (isImplementation(member)) return { node: member, script };
    const value = 'initializer' in member ? member.initializer : undefined;
    return value && functionNamedBy(value, script);
  }
  return undefined;
}
