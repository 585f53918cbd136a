// The steps of a value into and out of objects and classes.
import ts from 'typescript';
import { membersOf } from '../../members';
import type { Script } from '../../script';
import { isGlobal } from '../../sites/constructors';
import {
  hasModifier,
  isMemberAccess,
  isWritten,
  keyText,
  type MemberAccess,
  memberKey,
  methodCall,
  unwrapped,
} from '../../syntax';
import type { Carrier, Follower } from '../flow';
import { isReplacedInCopy, lendsMethod, overwritesItself, propertyWrites } from '../other-values';
import { thisAccesses, thisOwner } from '../this-accesses';
import { intoExportedHolder } from './modules';

export const MAX_PATH_LENGTH = 8;
const { SyntaxKind } = ts;

/** `target = value`, where the target is no variable and no pattern. */
export function intoProperty(flow: Follower, target: ts.Expression, carrier: Carrier): void {
  const key = isMemberAccess(target) ? memberKey(target) : undefined;
  if (!isMemberAccess(target) || key === undefined) {
    flow.escapes.push(target);
    return;
  }
  flow.stores.add(target);
  flow.noteName(key, ts.isPropertyAccessExpression(target) ? target.name : target, carrier);
  const path = [key, ...carrier.path];
  const object = unwrapped(target.expression);
  const owner = object.kind === SyntaxKind.ThisKeyword ? thisOwner(object) : undefined;
  if (owner) throughThis(flow, owner, key, carrier, target);
  else if (ts.isIdentifier(object)) flow.intoVariable(object, { ...carrier, path, isCertain: false });
  // The object may have come from anywhere, and so may be seen from anywhere.
  if (!owner || !isPrivateMember(owner, key)) escapeUnder(flow, path, target);
}

export function intoObject(
  flow: Follower,
  property: ts.PropertyAssignment | ts.ShorthandPropertyAssignment,
  carrier: Carrier,
): void {
  const key = keyText(property.name);
  if (key === undefined || carrier.path.length >= MAX_PATH_LENGTH) {
    flow.escapes.push(property);
    return;
  }
  const object = property.parent;
  const { lastSpread } = membersOf(object);
  const isOverridden = lastSpread !== undefined && lastSpread.pos > property.pos;
  const inner = { ...carrier, isCertain: carrier.isCertain && !isOverridden && !mayBeReplaced(flow, key) };
  flow.noteName(key, property.name, inner);
  throughThis(flow, object, key, inner, property);
  // A method that a spread brings in may read it from `this`.
  if (flow.options.notesExports && lastSpread) escapeUnder(flow, [key, ...carrier.path], property);
  flow.expression(object, { ...inner, path: [key, ...carrier.path] });
}

export function intoField(flow: Follower, field: ts.PropertyDeclaration, carrier: Carrier): void {
  flow.noteType(field, carrier);
  const key = keyText(field.name);
  const owner = field.parent;
  if (key === undefined || !isPrivateMember(owner, key))
    escapeUnder(flow, key === undefined ? [] : [key, ...carrier.path], field);
  if (key === undefined) return;
  const inner = { ...carrier, isCertain: carrier.isCertain && !mayBeReplaced(flow, key) };
  flow.noteName(key, field.name, inner);
  throughThis(flow, owner, key, inner, field);
  const isShared = hasModifier(field, SyntaxKind.StaticKeyword) && !isPrivateMember(owner, key);
  if (flow.options.notesExports && owner.name && isShared)
    intoExportedHolder(flow, owner.name, { ...inner, path: [key, ...carrier.path] });
}

export function outOfObject(flow: Follower, object: ts.Expression, carrier: Carrier): void {
  const { parent } = object;
  const [key] = carrier.path;
  const inner = takenOut(carrier);
  if (isMemberAccess(parent) && parent.expression === object) {
    const taken = memberKey(parent);
    if (taken === undefined) flow.expression(parent, { ...inner, isCertain: false });
    else if (taken === key && !isWritten(parent)) read(flow, parent, inner);
  } else if (ts.isCallExpression(parent) && isFreeze(parent, flow.script)) flow.expression(parent, carrier);
  else if (ts.isSpreadAssignment(parent))
    flow.expression(parent.parent, { ...carrier, ownKeys: inner.ownKeys, isCertain: false });
  else if (ts.isCallExpression(parent) && /\b(?:values|entries)$/.test(parent.expression.getText()))
    flow.escapes.push(object);
  else if (!ts.isExpressionStatement(parent)) escapeUnder(flow, carrier.path, object);
}

/** The carrier after its first key has been read. */
export function takenOut(carrier: Carrier): Carrier {
  const path = carrier.path.slice(1);
  return { ...carrier, path, ownKeys: Math.min(carrier.ownKeys ?? Infinity, path.length) };
}

/** A write to a later holder, or to a copy, leaves the value where others read it. */
export function isInOwnHolder({ path, ownKeys = Infinity }: Carrier): boolean {
  return path.length <= ownKeys;
}

/** An escape of an object that holds the value at `path`. */
export function escapeUnder(flow: Follower, path: readonly string[], node: ts.Node): void {
  flow.escapes.push(node);
  const key = path.at(-1);
  if (key === undefined || !flow.options.pastEscapes) return;
  flow.namedEscapes.add(node);
  const carrier = { path: [], isCertain: false };
  for (const name of flow.script.scopes.occurrencesOf(key)) {
    const { parent } = name;
    if (ts.isPropertyAccessExpression(parent) && parent.name === name && !isWritten(parent))
      flow.expression(parent, carrier);
    else if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name)
      flow.bind(parent.name, carrier);
  }
}

/** Follows the reads of a member from inside its object or class, and by the class's name. */
function throughThis(flow: Follower, owner: ts.Node, key: string, carrier: Carrier, origin: ts.Node): void {
  const { own, foreign, unnamed } = thisAccesses(owner, key, flow.script);
  const held = { ...carrier, path: [key, ...carrier.path] };
  if (isInOwnHolder(held) && !key.startsWith('#') && overwritesItself(owner)) flow.writes.add(owner);
  const isReplaced =
    own.some((access) => access !== origin && isWritten(access)) ||
    propertyWrites(key, flow.script).some(
      (write) => write !== origin && write.expression.kind !== SyntaxKind.ThisKeyword,
    ) ||
    (!key.startsWith('#') && overwritesItself(owner)) ||
    // A copy takes the methods along, and their `this` is then the copy.
    (ts.isObjectLiteralExpression(owner) &&
      (isReplacedInCopy(key, owner, flow.script) || lendsMethod(owner, flow.script)));
  const isCertain = carrier.isCertain && !isReplaced;
  for (const access of own) if (!isWritten(access)) read(flow, access, { ...carrier, isCertain });
  // A private member can also be read from another instance, or by destructuring.
  if (foreign && isPrivateMember(owner, key)) flow.escapes.push(foreign);
  if (unnamed && ts.isObjectLiteralExpression(owner)) escapeUnder(flow, [key, ...carrier.path], unnamed);
}

function read(flow: Follower, access: MemberAccess, carrier: Carrier): void {
  if (ts.isPropertyAccessExpression(access) && carrier.isCertain && carrier.path.length === 0)
    flow.holders.add(access.name);
  flow.expression(access, carrier);
}

function mayBeReplaced(flow: Follower, key: string): boolean {
  return !flow.trustsProperties || propertyWrites(key, flow.script).length > 0;
}

function isFreeze(call: ts.CallExpression, script: Script): boolean {
  const callee = methodCall(call);
  return callee?.method === 'freeze' && isGlobal(callee.object, 'Object', script);
}

function isPrivateMember(owner: ts.Node, key: string): boolean {
  if (key.startsWith('#')) return true;
  const members = ts.isClassLike(owner) ? membersOf(owner).byKey.get(key) : undefined;
  return members?.some((member) => hasModifier(member, SyntaxKind.PrivateKeyword)) ?? false;
}
