// Follows a value forward through one file: through variables, properties and operators, to the places that use it.
import ts from 'typescript';
import type { Script } from '../script';
import { isGlobal } from '../finding/constructors';
import {
  enclosingFunction,
  hasModifier,
  isBinary,
  isMemberAccess,
  isTransparent,
  isWritten,
  keyText,
  memberKey,
  methodCall,
  unwrapped,
} from '../syntax';
import { callersOf, functionAt, hasOneUse, parametersOf, readsArgumentsObject, returnedExpressions } from './functions';
import { hasOneSource, isEmptyObject, isNothing, isOverwrittenAt, overwritesItself, propertyWrites } from './rivals';
import { thisAccesses, thisOwner } from './this-accesses';

/** An expression that has the value, where its parent does something other than hand the value on. */
export interface Arrival {
  readonly expression: ts.Expression;
  /** False where the expression may hold some other value instead. */
  readonly isCertain: boolean;
}

/** A destructuring pattern that takes the value apart. */
export interface Destructuring {
  readonly pattern: ts.BindingPattern;
  readonly isCertain: boolean;
}

export interface Flow {
  readonly arrivals: readonly Arrival[];
  readonly destructurings: readonly Destructuring[];
  /** Places from which code that cannot be followed may get the value. */
  readonly escapes: readonly ts.Node[];
  /** Those of the escapes after which this file could get the value back under no known name: from an array, say. */
  readonly namelessEscapes: readonly ts.Node[];
  /** The names of the variables and properties that hold the value, nearest first. */
  readonly names: readonly string[];
  /** The identifiers that certainly stand for the value, where they are declared and where they are read. */
  readonly holders: ReadonlySet<ts.Node>;
  /** Every expression that may have the value, on the way and at its end. */
  readonly stops: readonly ts.Expression[];
  /** The types that the code declares or asserts on the way, which may hide members of the value's own type. */
  readonly types: readonly ts.TypeNode[];
}

/** Where the value is in the expression being followed. */
interface Carrier {
  /** The keys that lead to the value; none where the expression is the value. */
  readonly path: readonly string[];
  readonly isCertain: boolean;
  /** How many calls and returns it has passed through. */
  readonly hops?: number;
}

/** Beyond this a value is in general-purpose code, and following it visits a whole library to learn nothing. */
const MAX_HOPS = 2;
const MAX_PATH_LENGTH = 8;
const MAX_STEPS = 2_000;
const { SyntaxKind } = ts;

/** An expression with the value, or a declared name or pattern that is given it. */
export type Origin = Arrival | { readonly boundTo: ts.BindingName; readonly isCertain: boolean };

export interface FollowOptions {
  /** Once an object with the value has escaped, every read of that key in the file may be the value. */
  readonly byKey?: boolean;
  /** The `{}` of `value ?? {}` is no rival, for a value that is only read by name. */
  readonly ignoresEmptyFallback?: boolean;
}

export function follow(origin: Origin, script: Script, options: FollowOptions = {}): Flow {
  const run = (trustsProperties: boolean): Follower => {
    const follower = new Follower(script, options, trustsProperties);
    const carrier = { path: [], isCertain: origin.isCertain };
    if ('boundTo' in origin) follower.bind(origin.boundTo, carrier);
    else follower.expression(origin.expression, carrier);
    follower.finish();
    return follower;
  };
  const first = run(true);
  return first.sawOverwrite ? run(false) : first;
}

class Follower implements Flow {
  readonly arrivals: Arrival[] = [];
  readonly destructurings: Destructuring[] = [];
  readonly escapes: ts.Node[] = [];
  readonly names: string[] = [];
  readonly holders = new Set<ts.Node>();
  readonly stops: ts.Expression[] = [];
  readonly types: ts.TypeNode[] = [];
  /** Whether an object that holds the value may get another in its place. */
  sawOverwrite = false;
  private readonly queue: (readonly [ts.Expression, Carrier])[] = [];
  private readonly seen = new Map<ts.Node, Set<string>>();

  private readonly namedEscapes = new Set<ts.Node>();

  constructor(
    private readonly script: Script,
    private readonly options: FollowOptions,
    private readonly trustsProperties: boolean,
  ) {}

  get namelessEscapes(): ts.Node[] {
    return this.escapes.filter((node) => !this.namedEscapes.has(node));
  }

  expression(node: ts.Expression, carrier: Carrier): void {
    const paths = this.seen.get(node) ?? new Set();
    const key = carrier.path.join('.');
    if (paths.has(key)) return;
    this.seen.set(node, paths.add(key));
    if (this.queue.length < MAX_STEPS) this.queue.push([node, carrier]);
    else this.escapes.push(node);
  }

  finish(): void {
    // The queue grows while it is read.
    for (const [node, carrier] of this.queue) this.step(node, carrier);
  }

  bind(name: ts.BindingName, carrier: Carrier): void {
    this.noteType(name.parent);
    if (ts.isIdentifier(name)) {
      this.intoVariable(name, carrier);
      return;
    }
    const [key, ...path] = carrier.path;
    if (key === undefined) this.destructurings.push({ pattern: name, isCertain: carrier.isCertain });
    else if (ts.isArrayBindingPattern(name)) this.escapes.push(name);
    else
      for (const element of name.elements) {
        const taken = element.dotDotDotToken ? undefined : keyText(element.propertyName ?? element.name);
        if (taken === undefined) this.escapes.push(element);
        else if (taken === key)
          this.bind(element.name, { ...carrier, path, isCertain: carrier.isCertain && !element.initializer });
      }
  }

  private step(node: ts.Expression, carrier: Carrier): void {
    const { parent } = node;
    if (carrier.path.length === 0) this.stops.push(node);
    else this.sawOverwrite ||= isOverwrittenAt(node);
    const uncertain = { ...carrier, isCertain: false };
    if (isTransparent(parent)) this.expression(this.noteType(parent), carrier);
    else if (ts.isConditionalExpression(parent) && parent.condition !== node)
      this.expression(parent, isNothing(parent.whenTrue) || isNothing(parent.whenFalse) ? carrier : uncertain);
    else if (isBinary(parent, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken))
      this.expression(parent, this.isRival(parent.right) ? uncertain : carrier);
    else if (isBinary(parent, SyntaxKind.AmpersandAmpersandToken) && parent.right === node)
      this.expression(parent, uncertain);
    else if (isBinary(parent, SyntaxKind.CommaToken) && parent.right === node) this.expression(parent, carrier);
    else if (isStoringAssignment(parent) && parent.right === node) this.assign(parent, carrier);
    else if (ts.isVariableDeclaration(parent)) this.bind(parent.name, carrier);
    else if ((ts.isParameter(parent) || ts.isBindingElement(parent)) && parent.initializer === node)
      this.bind(parent.name, uncertain);
    else if (
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isPropertyAssignment(parent) && parent.initializer === node)
    )
      this.intoObject(parent, carrier);
    else if (ts.isPropertyDeclaration(parent) && parent.initializer === node) this.intoField(parent, carrier);
    else if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node))
      this.outOfFunction(node, carrier);
    else if (ts.isCallExpression(parent) && this.intoFunction(parent, node, carrier)) return;
    else if (carrier.path.length > 0) this.outOfObject(node, carrier);
    else this.arrivals.push({ expression: node, isCertain: carrier.isCertain });
  }

  private isRival(fallback: ts.Expression): boolean {
    return !isNothing(fallback) && !(this.options.ignoresEmptyFallback && isEmptyObject(fallback));
  }

  /** False where the function or its parameter is not known. */
  private intoFunction(call: ts.CallExpression, argument: ts.Expression, carrier: Carrier): boolean {
    const { hops = 0, path } = carrier;
    const fn =
      hops < MAX_HOPS && (path.length === 0 || this.options.byKey)
        ? functionAt(call.expression, this.script)
        : undefined;
    const parameter =
      fn && !call.arguments.some(ts.isSpreadElement) ? parametersOf(fn)[call.arguments.indexOf(argument)] : undefined;
    if (!fn || !parameter || parameter.dotDotDotToken || readsArgumentsObject(fn, this.script)) return false;
    this.bind(parameter.name, {
      path,
      hops: hops + 1,
      isCertain: carrier.isCertain && !parameter.initializer && hasOneUse(fn, this.script),
    });
    return true;
  }

  private outOfFunction(returned: ts.Expression, carrier: Carrier): void {
    const fn = enclosingFunction(returned);
    const { hops = 0 } = carrier;
    const callers = fn && hops < MAX_HOPS ? callersOf(this.noteType(fn), this.script) : undefined;
    if (!callers?.isComplete) this.escapeUnder(carrier.path, returned);
    if (!fn || !callers?.calls.length) return;
    const isCertain =
      carrier.isCertain && returnedExpressions(fn).every((other) => other === returned || isNothing(other));
    for (const call of callers.calls) this.expression(call, { ...carrier, hops: hops + 1, isCertain });
  }

  private noteType<T extends ts.Node>(node: T): T {
    const { type } = node as { type?: ts.TypeNode };
    if (type) this.types.push(type);
    return node;
  }

  private assign(assignment: ts.BinaryExpression, carrier: Carrier): void {
    this.expression(assignment, carrier);
    const target = unwrapped(assignment.left);
    const key = isMemberAccess(target) ? memberKey(target) : undefined;
    if (ts.isIdentifier(target)) this.intoVariable(target, carrier);
    else if (!isMemberAccess(target) || key === undefined) this.escapes.push(target);
    else {
      this.name(key, ts.isPropertyAccessExpression(target) ? target.name : target, carrier);
      const object = unwrapped(target.expression);
      const owner = object.kind === SyntaxKind.ThisKeyword ? thisOwner(object) : undefined;
      if (owner) this.throughThis(owner, key, carrier, target);
      else if (ts.isIdentifier(object))
        this.intoVariable(object, { ...carrier, path: [key, ...carrier.path], isCertain: false });
      // The object may have come from anywhere, and so may be seen from anywhere.
      if (!owner || !isPrivateMember(owner, key)) this.escapeUnder([key, ...carrier.path], target);
    }
  }

  private intoVariable(name: ts.Identifier, carrier: Carrier): void {
    const variable = this.script.scopes.variableOf(name);
    const inner = {
      ...carrier,
      isCertain: carrier.isCertain && variable !== undefined && hasOneSource(variable, name),
    };
    this.name(name.text, name, inner);
    if (!variable || variable.isExported) this.escapeUnder(carrier.path, name);
    if (variable?.isExported) this.namedEscapes.add(name);
    for (const declaration of variable?.declarations ?? []) this.noteType(declaration);
    for (const read of variable?.reads ?? []) {
      if (inner.isCertain && inner.path.length === 0) this.holders.add(read);
      this.expression(read, inner);
    }
  }

  private intoObject(property: ts.PropertyAssignment | ts.ShorthandPropertyAssignment, carrier: Carrier): void {
    const key = keyText(property.name);
    if (key === undefined || carrier.path.length >= MAX_PATH_LENGTH) {
      this.escapes.push(property);
      return;
    }
    const object = property.parent;
    const isOverridden = object.properties.some((other) => other.pos > property.pos && ts.isSpreadAssignment(other));
    const inner = { ...carrier, isCertain: carrier.isCertain && !isOverridden && !this.mayBeReplaced(key) };
    this.name(key, property.name, inner);
    this.throughThis(object, key, inner, property);
    this.expression(object, { ...inner, path: [key, ...carrier.path] });
  }

  private intoField(field: ts.PropertyDeclaration, carrier: Carrier): void {
    const key = keyText(this.noteType(field).name);
    const owner = field.parent;
    if (key === undefined || !isPrivateMember(owner, key))
      this.escapeUnder(key === undefined ? [] : [key, ...carrier.path], field);
    if (key === undefined) return;
    const inner = { ...carrier, isCertain: carrier.isCertain && !this.mayBeReplaced(key) };
    this.name(key, field.name, inner);
    this.throughThis(owner, key, inner, field);
  }

  /** Follows the reads of a member from inside its object or class, and by the class's name. */
  private throughThis(owner: ts.Node, key: string, carrier: Carrier, origin: ts.Node): void {
    const { own, foreign } = thisAccesses(owner, key, this.script);
    const isReplaced =
      own.some((access) => access !== origin && isWritten(access)) ||
      propertyWrites(key, this.script).some(
        (write) => write !== origin && write.expression.kind !== SyntaxKind.ThisKeyword,
      ) ||
      (!key.startsWith('#') && overwritesItself(owner));
    const isCertain = carrier.isCertain && !isReplaced;
    for (const access of own) if (!isWritten(access)) this.read(access, { ...carrier, isCertain });
    // A private member can also be read from another instance, or by destructuring.
    if (foreign && isPrivateMember(owner, key)) this.escapes.push(foreign);
  }

  private outOfObject(object: ts.Expression, carrier: Carrier): void {
    const { parent } = object;
    const [key, ...path] = carrier.path;
    if (isMemberAccess(parent) && parent.expression === object) {
      const taken = memberKey(parent);
      if (taken === undefined) this.expression(parent, { ...carrier, path, isCertain: false });
      else if (taken === key && !isWritten(parent)) this.read(parent, { ...carrier, path });
    } else if (ts.isCallExpression(parent) && this.isFreeze(parent)) this.expression(parent, carrier);
    else if (ts.isSpreadAssignment(parent)) this.expression(parent.parent, { ...carrier, isCertain: false });
    else if (ts.isCallExpression(parent) && /\b(?:values|entries)$/.test(parent.expression.getText()))
      this.escapes.push(object);
    else if (!ts.isExpressionStatement(parent)) this.escapeUnder(carrier.path, object);
  }

  /** An escape of an object that holds the value at `path`. */
  private escapeUnder(path: readonly string[], node: ts.Node): void {
    this.escapes.push(node);
    const key = path.at(-1);
    if (key === undefined || !this.options.byKey) return;
    this.namedEscapes.add(node);
    const carrier = { path: [], isCertain: false };
    for (const name of this.script.scopes.occurrencesOf(key)) {
      const { parent } = name;
      if (ts.isPropertyAccessExpression(parent) && parent.name === name && !isWritten(parent))
        this.expression(parent, carrier);
      else if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name)
        this.bind(parent.name, carrier);
    }
  }

  private read(access: ts.PropertyAccessExpression | ts.ElementAccessExpression, carrier: Carrier): void {
    if (ts.isPropertyAccessExpression(access) && carrier.isCertain && carrier.path.length === 0)
      this.holders.add(access.name);
    this.expression(access, carrier);
  }

  private name(text: string, node: ts.Node, { path, isCertain }: Carrier): void {
    if (path.length > 0) return;
    if (!this.names.includes(text)) this.names.push(text);
    if (isCertain) this.holders.add(node);
  }

  private mayBeReplaced(key: string): boolean {
    return !this.trustsProperties || propertyWrites(key, this.script).length > 0;
  }

  private isFreeze(call: ts.CallExpression): boolean {
    const callee = methodCall(call);
    return callee?.method === 'freeze' && isGlobal(callee.object, 'Object', this.script);
  }
}

function isStoringAssignment(node: ts.Node): node is ts.BinaryExpression {
  return isBinary(node, SyntaxKind.EqualsToken, SyntaxKind.BarBarEqualsToken, SyntaxKind.QuestionQuestionEqualsToken);
}

function isPrivateMember(owner: ts.Node, key: string): boolean {
  if (key.startsWith('#')) return true;
  return (
    ts.isClassLike(owner) &&
    owner.members.some((member) => keyText(member.name) === key && hasModifier(member, SyntaxKind.PrivateKeyword))
  );
}
