// Follows a value forward through one file, to the places that use it. The steps through variables and operators are
// here; those through objects, arrays and calls are in `steps`.
import ts from 'typescript';
import type { Export } from '../modules/exports';
import type { Script } from '../script';
import { isBinary, isTransparent, unwrapped } from '../syntax';
import { type DestructuringPattern, elementsOf, isArrayPattern, isPattern, type BindingTarget } from './destructuring';
import { ANY_ITEM, throughArrays } from './steps/arrays';
import { intoFunction, intoPossibleCallees, outOfFunction } from './steps/calls';
import { outOfDeclaration, outOfModule } from './steps/modules';
import {
  escapeUnder,
  intoField,
  intoObject,
  intoProperty,
  isInOwnHolder,
  outOfObject,
  takenOut,
} from './steps/properties';
import { typeGiversOf } from './functions';
import { mentionsToward } from './key-paths';
import { hasOneSource, isEmptyArray, isEmptyObject, isNothing, isOverwrittenAt, writeTo } from './other-values';

/** An expression that has the value, where its parent does something other than hand the value on. */
export interface Arrival {
  readonly expression: ts.Expression;
  /** False where the expression may hold some other value instead. */
  readonly isCertain: boolean;
}

/** A destructuring pattern that takes the value apart. */
export interface Destructuring {
  readonly pattern: DestructuringPattern;
  readonly isCertain: boolean;
}

/** Where the value is in the expression being followed. */
export interface Carrier {
  /** The keys that lead to the value; none where the expression is the value. */
  readonly path: readonly string[];
  readonly isCertain: boolean;
  /** How many calls and returns it has passed through. */
  readonly hops?: number;
  /** How many of the last keys are those of the objects that it was first put in. The others are of later holders. */
  readonly ownKeys?: number;
}

/** A type that the code declares or asserts, for the value or for an object that holds it. */
export interface DeclaredType extends Carrier {
  readonly type: ts.TypeNode;
}

export interface Flow {
  readonly arrivals: readonly Arrival[];
  readonly destructurings: readonly Destructuring[];
  /** Places from which code that cannot be followed may get the value. */
  readonly escapes: readonly ts.Node[];
  /** Those of the escapes after which this file could get the value back under no known name: from an array, say. */
  readonly namelessEscapes: readonly ts.Node[];
  /** Those of the escapes that return the value itself, from a function whose calls in this file were followed. */
  readonly returns: readonly Arrival[];
  /** The names of the variables and properties that hold the value, nearest first. */
  readonly names: readonly string[];
  /** The identifiers that certainly stand for the value, where they are declared and where they are read. */
  readonly holders: ReadonlySet<ts.Node>;
  /** Every expression that may have the value, on the way and at its end. */
  readonly stops: readonly ts.Expression[];
  /** The types on the way, which may hide members of the value's own type. */
  readonly types: readonly DeclaredType[];
  /** With `notesExports`. Each is among the escapes too. */
  readonly exports: readonly Export[];
  /** The places where an object that the value was first put in may get another in its place. */
  readonly overwrites: readonly ts.Node[];
}

const MAX_STEPS = 2_000;
const { SyntaxKind } = ts;

/** An expression with the value, or a name or pattern that is given it. With `path`, it has an object that holds it. */
export type FlowStart = (Arrival | { readonly boundTo: BindingTarget; readonly isCertain: boolean }) & {
  readonly path?: readonly string[];
};

export interface FollowOptions {
  /**
   * Goes on past an escape, to where the value may turn up: every read of the key under which an object holds it, the
   * items of its array, and the parameters of every method with the callee's name.
   */
  readonly pastEscapes?: boolean;
  /** The `{}` of `value ?? {}` is no rival, for a value that is only read by name. */
  readonly ignoresEmptyFallback?: boolean;
  /** Nor is the `[]` of `value ?? []`, for a value whose items are read. */
  readonly ignoresEmptyArray?: boolean;
  /** Nor are these expressions, in a variable that takes them too: the next match of the same regex, say. */
  readonly alike?: ReadonlySet<ts.Node>;
  readonly notesExports?: boolean;
}

export function follow(starts: FlowStart | readonly FlowStart[], script: Script, options: FollowOptions = {}): Flow {
  const run = (trustsProperties: boolean): Follower => {
    const follower = new Follower(script, options, trustsProperties);
    for (const start of [starts].flat()) {
      const carrier = { path: start.path ?? [], isCertain: start.isCertain, ownKeys: start.path?.length };
      if ('boundTo' in start) follower.bind(start.boundTo, carrier);
      else follower.expression(start.expression, carrier);
    }
    follower.finish();
    return follower;
  };
  const first = run(true);
  return first.sawOverwrite ? run(false) : first;
}

export class Follower implements Flow {
  readonly arrivals: Arrival[] = [];
  readonly destructurings: Destructuring[] = [];
  readonly escapes: ts.Node[] = [];
  readonly returns: Arrival[] = [];
  readonly namedEscapes = new Set<ts.Node>();
  readonly names: string[] = [];
  readonly holders = new Set<ts.Node>();
  readonly stops: ts.Expression[] = [];
  readonly types: DeclaredType[] = [];
  readonly exports: Export[] = [];
  /** Whether an object that holds the value may get another in its place. */
  sawOverwrite = false;
  /** What may be written to on the way to the value, and those of these writes that put it there. */
  readonly writes = new Set<ts.Node>();
  readonly stores = new Set<ts.Node>();
  private readonly queue: (readonly [ts.Expression, Carrier])[] = [];
  private readonly seen = new Map<ts.Node, Set<string>>();

  constructor(
    readonly script: Script,
    readonly options: FollowOptions,
    readonly trustsProperties: boolean,
  ) {}

  get namelessEscapes(): ts.Node[] {
    return this.escapes.filter((node) => !this.namedEscapes.has(node));
  }

  get overwrites(): ts.Node[] {
    return [...this.writes].filter((node) => !this.stores.has(node));
  }

  noteWrite(holder: ts.Expression, carrier: Carrier): void {
    const [key] = carrier.path;
    const write = key === undefined || !isInOwnHolder(carrier) ? undefined : writeTo(holder, key);
    if (write) this.writes.add(write);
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

  bind(written: BindingTarget, carrier: Carrier): void {
    if (!ts.isExpression(written.parent)) this.noteType(written.parent, carrier);
    if (ts.isParameter(written.parent) && !written.parent.type)
      for (const giver of typeGiversOf(written.parent.parent)) this.noteType(giver, carrier);
    // `constructor(private regex = …)` declares a field too, which any caller can fill.
    if (ts.isParameterPropertyDeclaration(written.parent, written.parent.parent))
      escapeUnder(this, [written.parent.name.text, ...carrier.path], written);
    const target = ts.isExpression(written) ? unwrapped(written) : written;
    if (ts.isIdentifier(target)) this.intoVariable(target, carrier);
    else if (isPattern(target)) this.intoPattern(target, carrier);
    else intoProperty(this, target, carrier);
  }

  intoVariable(name: ts.Identifier, carrier: Carrier): void {
    const variable = this.script.scopes.variableOf(name);
    const inner = {
      ...carrier,
      isCertain: carrier.isCertain && variable !== undefined && hasOneSource(variable, name, this.options.alike),
    };
    this.noteName(name.text, name, inner);
    if (!variable || variable.isExported) escapeUnder(this, carrier.path, name);
    if (variable?.isExported) this.namedEscapes.add(name);
    if (variable?.isExported && this.options.notesExports) outOfDeclaration(this, name, variable, inner);
    for (const declaration of variable?.declarations ?? []) this.noteType(declaration, inner);
    for (const read of mentionsToward(inner.path, variable?.reads ?? [])) {
      if (inner.isCertain && inner.path.length === 0) this.holders.add(read);
      this.expression(read, inner);
    }
  }

  noteType(node: ts.Node, carrier: Carrier): void {
    const { type } = node as { type?: ts.TypeNode };
    if (type) this.types.push({ ...carrier, type });
  }

  noteName(text: string, node: ts.Node, { path, isCertain }: Carrier): void {
    if (path.length > 0) return;
    if (!this.names.includes(text)) this.names.push(text);
    if (isCertain) this.holders.add(node);
  }

  private intoPattern(pattern: DestructuringPattern, carrier: Carrier): void {
    const [key] = carrier.path;
    if (key === undefined) {
      this.destructurings.push({ pattern, isCertain: carrier.isCertain });
      return;
    }
    if (isArrayPattern(pattern)) this.escapes.push(pattern);
    for (const { node, key: taken, target, fallback } of elementsOf(pattern)) {
      if (taken === undefined) this.escapes.push(node);
      else if (taken === key || key === ANY_ITEM)
        this.bind(target, { ...takenOut(carrier), isCertain: carrier.isCertain && !fallback });
    }
  }

  private step(node: ts.Expression, carrier: Carrier): void {
    const { parent } = node;
    if (carrier.path.length === 0) this.stops.push(node);
    else this.sawOverwrite ||= isOverwrittenAt(node);
    this.noteWrite(node, carrier);
    if (this.options.notesExports) outOfModule(this, node, carrier);
    const uncertain = { ...carrier, isCertain: false };
    if (isTransparent(parent)) {
      this.noteType(parent, carrier);
      this.expression(parent, carrier);
    } else if (ts.isConditionalExpression(parent) && parent.condition !== node)
      this.expression(parent, isNothing(parent.whenTrue) || isNothing(parent.whenFalse) ? carrier : uncertain);
    else if (isBinary(parent, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken))
      this.expression(parent, this.isRival(parent.right) ? uncertain : carrier);
    else if (isBinary(parent, SyntaxKind.AmpersandAmpersandToken) && parent.right === node)
      this.expression(parent, uncertain);
    else if (isBinary(parent, SyntaxKind.CommaToken) && parent.right === node) this.expression(parent, carrier);
    else if (isStoringAssignment(parent) && parent.right === node) {
      this.expression(parent, carrier);
      this.bind(parent.left, carrier);
    } else if (ts.isVariableDeclaration(parent)) this.bind(parent.name, carrier);
    else if ((ts.isParameter(parent) || ts.isBindingElement(parent)) && parent.initializer === node)
      this.bind(parent.name, uncertain);
    else if (ts.isShorthandPropertyAssignment(parent) && parent.name !== node) this.bind(parent.name, uncertain);
    else if (
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isPropertyAssignment(parent) && parent.initializer === node)
    )
      intoObject(this, parent, carrier);
    else if (ts.isPropertyDeclaration(parent) && parent.initializer === node) intoField(this, parent, carrier);
    else if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node))
      outOfFunction(this, node, carrier);
    else if (!ts.isCallExpression(parent) || !intoFunction(this, parent, node, carrier)) this.arrive(node, carrier);
  }

  private arrive(node: ts.Expression, carrier: Carrier): void {
    if (carrier.path.length > 0) outOfObject(this, node, carrier);
    else this.arrivals.push({ expression: node, isCertain: carrier.isCertain });
    if (!this.options.pastEscapes) return;
    const uncertain = { ...carrier, isCertain: false };
    throughArrays(this, node, uncertain);
    intoPossibleCallees(this, node, uncertain);
  }

  private isRival(fallback: ts.Expression): boolean {
    if (this.options.ignoresEmptyArray && isEmptyArray(fallback)) return false;
    return !isNothing(fallback) && !(this.options.ignoresEmptyFallback && isEmptyObject(fallback));
  }
}

function isStoringAssignment(node: ts.Node): node is ts.BinaryExpression {
  return isBinary(node, SyntaxKind.EqualsToken, SyntaxKind.BarBarEqualsToken, SyntaxKind.QuestionQuestionEqualsToken);
}
