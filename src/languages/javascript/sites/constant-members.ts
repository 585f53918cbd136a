// `this.pattern` and `PATTERNS.zip`: members that keep the value they are declared with.
import ts from 'typescript';
import type { Script } from '../script';
import { hasModifier, isMemberAccess, keyText, unwrapped } from '../syntax';
import { propertyWrites } from '../flow/other-values';
import { thisOwner } from '../flow/this-accesses';

export interface ConstantMember {
  readonly value: ts.Expression;
  /** No other code in the file reads it, and none outside is meant to. */
  readonly isOnlyUse: boolean;
}

export function constantMember(expression: ts.Expression, script: Script): ConstantMember | undefined {
  const access = unwrapped(expression);
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  const { scopes } = script;
  const key = access.name.text;
  const object = unwrapped(access.expression);
  const table = ts.isIdentifier(object) ? scopes.constantValueOf(object) : undefined;
  const holder = object.kind === ts.SyntaxKind.ThisKeyword ? thisOwner(object) : table && unwrapped(table);
  const value = holder && (table ? entryOf(holder, key) : fieldOf(holder, key));
  if (!value || propertyWrites(key, script).length > 0) return undefined;
  const variable = ts.isIdentifier(object) ? scopes.variableOf(object) : undefined;
  const isShared = variable && (variable.isExported || !variable.reads.every(({ parent }) => isMemberAccess(parent)));
  const reads = scopes.occurrencesOf(key).filter(({ parent }) => parent !== value.parent);
  // In `Validators.pattern(this.pattern)`, the method's name is no read.
  const readCount = reads.filter(
    ({ parent }) => !ts.isCallExpression(parent.parent) || parent.parent.expression !== parent,
  ).length;
  return { value, isOnlyUse: !isShared && readCount === 1 };
}

function entryOf(table: ts.Node, key: string): ts.Expression | undefined {
  if (!ts.isObjectLiteralExpression(table)) return undefined;
  const entry = table.properties.findLast((each) => ts.isSpreadAssignment(each) || keyText(each.name) === key);
  return entry && ts.isPropertyAssignment(entry) ? entry.initializer : undefined;
}

/** A decorator, such as `@Input()`, lets other code set the field. */
function fieldOf(owner: ts.Node, key: string): ts.Expression | undefined {
  const field = ts.isClassLike(owner) ? owner.members.find(({ name }) => keyText(name) === key) : undefined;
  if (!field || !ts.isPropertyDeclaration(field) || ts.getDecorators(field)) return undefined;
  return hasModifier(field, ts.SyntaxKind.StaticKeyword) ? undefined : field.initializer;
}
