import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { Script } from '../script';
import { forEachNode, isBinary, isInside, unwrapped, withWrappers } from '../syntax';

/** The class or object literal that a `this` stands for, as far as the syntax tells. */
export function thisOwner(node: ts.Node): ts.ClassLikeDeclaration | ts.ObjectLiteralExpression | undefined {
  const binder = ts.findAncestor(
    node.parent,
    (outer) => ts.isClassElement(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)),
  );
  const owner = binder && ts.isPropertyAssignment(binder.parent) ? binder.parent.parent : binder?.parent;
  return owner && (ts.isClassLike(owner) || ts.isObjectLiteralExpression(owner)) ? owner : undefined;
}

export interface MemberAccesses {
  /** `this.key` inside the owner, and `Name.key` where the owner is the class `Name`. */
  readonly own: readonly ts.PropertyAccessExpression[];
  /** Some other mention of the key inside the owner, which may be the same member. */
  readonly foreign: ts.Node | undefined;
  /** A `this` of an object literal that is passed on, destructured or indexed, and so may give any member. */
  readonly unnamed: ts.Node | undefined;
}

const accesses = new WeakMap<ts.Node, Map<string, MemberAccesses>>();

/** Each regex of a table that the member holds asks this again. */
export function thisAccesses(owner: ts.Node, key: string, script: Script): MemberAccesses {
  const byKey = accesses.get(owner) ?? new Map<string, MemberAccesses>();
  const found = byKey.get(key) ?? findAccesses(owner, key, script);
  accesses.set(owner, byKey.set(key, found));
  return found;
}

function findAccesses(owner: ts.Node, key: string, { scopes }: Script): MemberAccesses {
  const classVariable = ts.isClassLike(owner) && owner.name ? scopes.variableOf(owner.name) : undefined;
  const standsForOwner = (expression: ts.Expression): boolean => {
    const object = unwrapped(expression);
    if (object.kind === ts.SyntaxKind.ThisKeyword) return thisOwner(object) === owner;
    return classVariable !== undefined && ts.isIdentifier(object) && scopes.variableOf(object) === classVariable;
  };
  const own: ts.PropertyAccessExpression[] = [];
  let foreign: ts.Node | undefined;
  for (const name of scopes.occurrencesOf(key)) {
    const { parent } = name;
    const isAccess = ts.isPropertyAccessExpression(parent) && parent.name === name;
    if (isAccess && standsForOwner(parent.expression)) own.push(parent);
    else if (
      isInside(name, owner) &&
      (isAccess || ts.isBindingElement(parent) || isBinary(parent, ts.SyntaxKind.InKeyword))
    )
      foreign = name;
  }
  return { own: own.sort((a, b) => a.pos - b.pos), foreign, unnamed: bareThisIn(owner) };
}

const bareThisIn = remembered((owner: ts.Node): ts.Node | undefined => {
  let found: ts.Node | undefined;
  for (const member of ts.isObjectLiteralExpression(owner) ? owner.properties : [])
    if (ts.isFunctionLike(ts.isPropertyAssignment(member) ? member.initializer : member))
      forEachNode(member, (node) => {
        if (node.kind !== ts.SyntaxKind.ThisKeyword || thisOwner(node) !== owner) return;
        if (!ts.isPropertyAccessExpression(withWrappers(node as ts.ThisExpression).parent)) found = node;
      });
  return found;
});
