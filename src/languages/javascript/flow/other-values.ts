// Whether a variable or a property that holds a value may hold some other value instead.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import { membersOf } from '../members';
import type { Variable } from '../scope/scopes';
import type { Script } from '../script';
import {
  callOf,
  forEachNode,
  isBinary,
  isMemberAccess,
  isWritten,
  lastName,
  memberKey,
  unwrapped,
  withWrappers,
} from '../syntax';

const MERGES = /assign|extend|merge|mixin|defaults|definePropert|^set$/i;

/** `null` and `undefined` are no rival value: any use of them throws or is skipped. */
export function isNothing(expression: ts.Expression): boolean {
  const inner = unwrapped(expression);
  return inner.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(inner) && inner.text === 'undefined');
}

/** Whether a variable gets no value other than at `source`, its name in a declaration or an assignment. */
export function hasOneSource(
  { declarations, writes }: Variable,
  source: ts.Identifier,
  alike?: ReadonlySet<ts.Node>,
): boolean {
  const isNoRival = (value: ts.Expression): boolean => isNothing(value) || alike?.has(unwrapped(value)) === true;
  const givesNothing = (declaration: ts.Node): boolean =>
    ts.isVariableDeclaration(declaration) &&
    !ts.isCatchClause(declaration.parent) &&
    !ts.isForOfStatement(declaration.parent.parent) &&
    !ts.isForInStatement(declaration.parent.parent) &&
    (!declaration.initializer || isNoRival(declaration.initializer));
  const resets = ({ parent }: ts.Identifier): boolean =>
    isBinary(parent, ts.SyntaxKind.EqualsToken) && isNoRival(parent.right);
  return (
    declarations.every((declaration) => declaration === source.parent || givesNothing(declaration)) &&
    writes.every((write) => write === source || resets(write))
  );
}

export function isEmptyObject(expression: ts.Expression): boolean {
  const inner = unwrapped(expression);
  return ts.isObjectLiteralExpression(inner) && inner.properties.length === 0;
}

export function isEmptyArray(expression: ts.Expression): boolean {
  const inner = unwrapped(expression);
  return ts.isArrayLiteralExpression(inner) && inner.elements.length === 0;
}

const writesAmong = remembered((names: readonly ts.MemberName[]): readonly ts.PropertyAccessExpression[] =>
  names.flatMap((name) =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name && isWritten(name.parent)
      ? [name.parent]
      : [],
  ),
);

/** The assignments to a property of this name, on any object in the file. */
export function propertyWrites(key: string, { scopes }: Script): readonly ts.PropertyAccessExpression[] {
  return writesAmong(scopes.occurrencesOf(key));
}

const copiesReplacing = remembered((names: readonly ts.MemberName[]): readonly ts.Node[] =>
  names.flatMap(({ parent: entry }) =>
    ts.isObjectLiteralExpression(entry.parent) &&
    membersOf(entry.parent).lastSpread &&
    entry.parent.properties.some((other) => ts.isSpreadAssignment(other) && other.pos < entry.pos)
      ? entry.parent
      : [],
  ),
);

/** Whether some object is a copy of another with this property replaced: `{ ...base, key: value }`. */
export function isReplacedInCopy(key: string, original: ts.Node, { scopes }: Script): boolean {
  return copiesReplacing(scopes.occurrencesOf(key)).some((copy) => copy !== original);
}

/** Whether a method of an object literal is run with another `this`: `object.method.call(other)`. */
export function lendsMethod(owner: ts.ObjectLiteralExpression, { scopes }: Script): boolean {
  return ['call', 'apply', 'bind']
    .flatMap((name) => scopes.occurrencesOf(name))
    .some(({ parent }) => {
      if (!ts.isPropertyAccessExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return false;
      const { expression: object, name } = parent.expression;
      const [self] = callOf(parent)?.arguments ?? [];
      return self !== undefined && membersOf(owner).byKey.has(name.text) && self.getText() !== object.getText();
    });
}

/** Whether properties are replaced without being named: `object[key] = …`, or `Object.assign(object, …)` and its kin. */
export function isOverwrittenAt(object: ts.Expression): boolean {
  const outer = withWrappers(object);
  const { parent } = outer;
  if (ts.isElementAccessExpression(parent))
    return parent.expression === outer && memberKey(parent) === undefined && isWritten(parent);
  return (
    ts.isCallExpression(parent) &&
    // jQuery's deep merge takes `true` before its target.
    parent.arguments.find(({ kind }) => kind !== ts.SyntaxKind.TrueKeyword) === outer &&
    MERGES.test(lastName(parent.expression) ?? '')
  );
}

/** The code around an object that may replace its property. Compilers first set each export to `void 0`, which is none. */
export function writeTo(object: ts.Expression, key: string): ts.Node | undefined {
  const outer = withWrappers(object);
  const { parent } = outer;
  if (isOverwrittenAt(object)) return parent;
  if (!isMemberAccess(parent) || parent.expression !== outer || memberKey(parent) !== key || !isWritten(parent))
    return undefined;
  let value: ts.Node = parent.parent;
  while (isBinary(value, ts.SyntaxKind.EqualsToken)) value = value.right;
  return ts.isVoidExpression(value) ? undefined : parent;
}

/** Whether a class or an object literal replaces properties of `this` without naming them. */
export const overwritesItself = remembered((owner: ts.Node): boolean => {
  let does = false;
  forEachNode(owner, (node) => {
    does ||= node.kind === ts.SyntaxKind.ThisKeyword && isOverwrittenAt(node as ts.ThisExpression);
  });
  return does;
});
