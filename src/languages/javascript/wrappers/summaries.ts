// Infers wrappers: follows each parameter, or a field, to the regex calls and the other wrappers that get it unescaped.
import ts from 'typescript';
import type { Piece } from '../../../site/pieces';
import { guardsOf } from '../control/guards';
import { parametersOf } from '../flow/functions';
import { thisOwner } from '../flow/this-accesses';
import { membersOf } from '../members';
import type { Script } from '../script';
import { isGlobal, isRegExpCall, type RegExpCall } from '../sites/constructors';
import { ConstantFolder, isExpressionHole } from '../sites/folding';
import { FoldingLimitError, startIn } from '../sites/trail';
import { isBinary, isInside, isWritten, keyText, methodCall, unwrapped } from '../syntax';
import { stringEvidence } from '../texts/string-evidence';
import { calleeOf, lineageOf, type Located } from './callees';
import { excludesStrings, isTried, otherUseAt } from './doubts';
import { outcomeOf, returnsOnly, valueOf } from './outcomes';
import { callTaking, wholeTextsOf } from './whole-texts';
import { argumentsIn, CONSTRUCTOR, isArgument, type Part, type Run, stringMethod, type Wrapper } from './wrapper';

/** Each level may read another file, and most chains of calls lead to no regex. */
const MAX_DEPTH = 3;
const UNKNOWN: Part = { isLiteral: false };

/** A parameter or a field. */
interface Slot {
  readonly reads: readonly ts.Expression[];
  /** What is assigned to it. */
  readonly writes: readonly ts.Node[];
  readonly initializer?: ts.Expression;
}

/** A call inside a wrapper that compiles its text, with the parts in terms of the outer wrapper's arguments. */
interface Compilation extends Pick<Wrapper, 'pattern' | 'flags'> {
  readonly call: RegExpCall;
  readonly inner: Wrapper;
}

/** By the project's reading of a function's file, which is a new one whenever any file has changed. Then by depth. */
const summaries = new WeakMap<object, WeakMap<ts.Node, (readonly Wrapper[] | undefined)[]>>();

/** One for each regex that the callee makes of its arguments. None for the built-in calls. */
export function wrappersCalledBy(call: RegExpCall, script: Script, depth = 0): readonly Wrapper[] {
  if (depth >= MAX_DEPTH || call.arguments?.some(ts.isSpreadElement)) return [];
  const callee = calleeOf(call, script);
  if (!callee) return [];
  const reading = callee.script.project?.read(callee.script.file) ?? callee.script;
  const inFile = summaries.get(reading) ?? new WeakMap<ts.Node, (readonly Wrapper[] | undefined)[]>();
  const byDepth = inFile.get(callee.node) ?? [];
  summaries.set(reading, inFile.set(callee.node, byDepth));
  return (byDepth[depth] ??= summaryOfFunction(callee, depth));
}

/** What a class, or one that it extends, makes of a field. */
export function wrapperOfField(key: string, owner: Located<ts.ClassLikeDeclaration>): Wrapper | undefined {
  const uses = lineageOf(owner).map(({ node, script }, index, lineage) => {
    const accesses = accessesOf(key, node, script).filter((each) => !isOverridden(each, lineage.slice(0, index)));
    return { node, script, reads: accesses.filter((each) => !isWritten(each)), writes: accesses.filter(isWritten) };
  });
  // An assignment in a base class's method may come later than the subclass's own.
  const isReplaced = uses.slice(1).some(({ writes }) => writes.some((each) => !isInConstructor(each)));
  const [first, another] = uses.flatMap(({ node, script, reads }) =>
    new Summarizer([{ reads, writes: [] }], node, script, 0).wrappers(),
  );
  const isPlainText = uses.some(({ reads }) => reads.some((read) => otherUseAt(read) === 'text'));
  return first && { ...first, isDoubtful: first.isDoubtful || isReplaced || isPlainText || another !== undefined };
}

/** Whether a subclass replaces the method around a node, and does not call it through `super`. */
function isOverridden(node: ts.Node, subclasses: readonly Located<ts.ClassLikeDeclaration>[]): boolean {
  const key = keyText(ts.findAncestor(node, ts.isClassElement)?.name);
  return (
    key !== undefined &&
    subclasses.some((each) => membersOf(each.node).byKey.has(key) && !each.node.getText().includes(`super.${key}`))
  );
}

function isInConstructor(node: ts.Node): boolean {
  return ts.findAncestor(node, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
}

/** `this.key` and `this.constructor.key`. */
function accessesOf(key: string, owner: ts.Node, { scopes }: Script): ts.PropertyAccessExpression[] {
  return scopes.occurrencesOf(key).flatMap((name) => {
    const { parent } = name;
    if (!ts.isPropertyAccessExpression(parent) || parent.name !== name) return [];
    const holder = unwrapped(parent.expression);
    const object =
      ts.isPropertyAccessExpression(holder) && holder.name.text === 'constructor' ? holder.expression : holder;
    return object.kind === ts.SyntaxKind.ThisKeyword && thisOwner(object) === owner ? parent : [];
  });
}

function summaryOfFunction({ node: fn, script }: Located<ts.SignatureDeclaration>, depth: number): Wrapper[] {
  const slots = parametersOf(fn).map((parameter): Slot => {
    const { name, dotDotDotToken, initializer } = parameter;
    const variable = ts.isIdentifier(name) && !dotDotDotToken ? script.scopes.variableOf(name) : undefined;
    const own = { reads: variable?.reads ?? [], writes: variable?.writes ?? [], initializer };
    return ts.isConstructorDeclaration(fn) ? withField(own, parameter, fn.parent, script) : own;
  });
  return new Summarizer(slots, ts.isConstructorDeclaration(fn) ? fn.parent : fn, script, depth).wrappers();
}

/** A constructor's parameter goes on as the field that it is stored in. */
function withField(slot: Slot, parameter: ts.ParameterDeclaration, owner: ts.Node, script: Script): Slot {
  const store = slot.reads
    .map(({ parent }) => parent)
    .find((each): each is ts.BinaryExpression => isBinary(each, ts.SyntaxKind.EqualsToken));
  const key = ts.isParameterPropertyDeclaration(parameter, parameter.parent)
    ? parameter.name.text
    : store && ts.isPropertyAccessExpression(store.left) && store.left.name.text;
  const accesses = key ? accessesOf(key, owner, script) : [];
  if (accesses.length === 0) return slot;
  return {
    ...slot,
    reads: [...slot.reads.filter(({ parent }) => parent !== store), ...accesses.filter((each) => !isWritten(each))],
    writes: [...slot.writes, ...accesses.filter((each) => isWritten(each) && each !== store?.left)],
  };
}

class Summarizer {
  constructor(
    private readonly slots: readonly Slot[],
    /** The function or the class. */
    private readonly scope: ts.Node,
    private readonly script: Script,
    private readonly depth: number,
  ) {}

  wrappers(): Wrapper[] {
    const uses = this.slots.flatMap(({ reads }) => reads.flatMap((read) => wholeTextsOf(read, this.script)));
    const calls = [...new Set(uses.flatMap((use) => callTaking(use) ?? []))].sort((a, b) => a.pos - b.pos);
    const byArgument = new Map<number, Compilation[]>();
    for (const compilation of calls.flatMap((call) => this.compilationsAt(call))) {
      const [first] = argumentsIn(compilation.pattern);
      if (first !== undefined && !excludesStrings(compilation.call, this.slots[first]?.reads ?? [], this.scope))
        byArgument.set(first, [...(byArgument.get(first) ?? []), compilation]);
    }
    return [...byArgument.values()].flatMap((compilations) => this.merged(compilations) ?? []);
  }

  private compilationsAt(call: RegExpCall): Compilation[] {
    const filled = (parts: readonly Part[], missing: readonly Part[]): Part[] =>
      parts.flatMap((part) => {
        if (!isArgument(part)) return part;
        const given = call.arguments?.[part.argument];
        return given && !isGlobal(given, 'undefined', this.script) ? this.partsOf(given) : (part.fallback ?? missing);
      });
    return this.compilersAt(call).map((inner) => ({
      call,
      inner,
      pattern: filled(inner.pattern, [UNKNOWN]),
      flags: filled(inner.flags, []),
    }));
  }

  private compilersAt(call: RegExpCall): readonly Wrapper[] {
    const { script } = this;
    if (isStandInForRegExp(call.expression, script)) return [{ ...CONSTRUCTOR, mayUseAnotherEngine: true }];
    if (isGlobal(call.expression, 'RegExp', script)) return [CONSTRUCTOR];
    const wrappers = wrappersCalledBy(call, script, this.depth + 1);
    if (wrappers.length > 0 || !ts.isCallExpression(call) || call.arguments.length !== 1) return wrappers;
    const { object, method } = methodCall(call) ?? {};
    if (!object || (method !== 'match' && method !== 'matchAll' && method !== 'search')) return [];
    const evidence = stringEvidence({ call, object, method }, script);
    return evidence === 'certain' || evidence === 'named' ? [stringMethod(method)] : [];
  }

  private partsOf(expression: ts.Expression): Part[] {
    const partsOfPiece = (piece: Piece): Part[] => {
      if (piece.kind === 'text') return [piece.text];
      const isPlain = isExpressionHole(piece) && !piece.isLiteral && piece.expression.end === piece.written.end;
      const value = isPlain ? valueOf(piece.expression, this.script) : undefined;
      const hasDefault = value !== undefined && isBinary(value, ts.SyntaxKind.QuestionQuestionToken);
      const argument = value && this.argumentAt(hasDefault ? value.left : value);
      if (argument === undefined) return [{ isLiteral: piece.isLiteral === true }];
      const initializer = this.slots[argument]?.initializer ?? (hasDefault ? value.right : undefined);
      const fallback = initializer && this.piecesOf(initializer)?.map((each) => ('text' in each ? each.text : UNKNOWN));
      return [initializer ? { argument, fallback: fallback ?? [UNKNOWN] } : { argument }];
    };
    return this.piecesOf(expression)?.flatMap(partsOfPiece) ?? [UNKNOWN];
  }

  private piecesOf(expression: ts.Expression): Piece[] | undefined {
    try {
      return new ConstantFolder(this.script.file).text(expression, startIn(this.script));
    } catch (error) {
      if (error instanceof FoldingLimitError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** The argument that an expression still is. `text = new RegExp(text)` leaves it so, and any other write does not. */
  private argumentAt(expression: ts.Expression): number | undefined {
    const node = valueOf(expression, this.script);
    const index = this.slots.findIndex(({ reads }) => reads.includes(node));
    const isCompiling = ({ parent }: ts.Node): boolean =>
      isBinary(parent, ts.SyntaxKind.EqualsToken) && isRegExpCall(parent.right, this.script) && isInside(node, parent);
    return this.slots[index]?.writes.every(isCompiling) ? index : undefined;
  }

  /** All the calls that compile one argument. */
  private merged(all: readonly Compilation[]): Wrapper | undefined {
    const { scope, script } = this;
    const [first, another] = all.filter((each) => !this.isCaseWithoutFlags(each, all));
    if (!first) return undefined;
    const agree = (part: 'pattern' | 'flags'): boolean =>
      !another || all.every((each) => JSON.stringify(each[part]) === JSON.stringify(first[part]));
    const given = argumentsIn(first.pattern).flatMap((argument) => this.slots[argument]?.reads ?? []);
    const others = given
      .filter((read) => !all.some(({ call }) => call.arguments?.some((each) => isInside(read, each))))
      .filter((read) => !excludesStrings(read, given, scope))
      .flatMap((read) => wholeTextsOf(read, script))
      .filter((use) => !all.some(({ call }) => call === callTaking(use)))
      .map(otherUseAt);
    const catchesErrors = all.some(({ call, inner }) => inner.catchesErrors || isTried(call, scope));
    const branches = all.some(({ call }) => guardsOf(call, scope).length > 0);
    const isUnclear = others.includes('text') || (others.includes('unknown') && (branches || catchesErrors));
    return {
      pattern: first.pattern,
      flags: agree('flags') ? first.flags : [UNKNOWN],
      ...this.outcomeOf(all, given),
      isDoubtful: isUnclear || !agree('pattern') || all.some(({ inner }) => inner.isDoubtful),
      catchesErrors,
      mayUseAnotherEngine: all.some(({ inner }) => inner.mayUseAnotherEngine),
    };
  }

  /** The second call in `flags ? new RegExp(text, flags) : new RegExp(text)`, which adds nothing to the first. */
  private isCaseWithoutFlags({ call, flags, pattern }: Compilation, all: readonly Compilation[]): boolean {
    const isFlags = (condition: ts.Expression): boolean =>
      all.some(
        (other) =>
          JSON.stringify([other.pattern, other.flags]) ===
          JSON.stringify([pattern, [{ argument: this.argumentAt(condition) }]]),
      );
    return (
      flags.length === 0 &&
      guardsOf(call, this.scope).some(({ condition, wanted }) => wanted === false && isFlags(condition))
    );
  }

  private outcomeOf(all: readonly Compilation[], given: readonly ts.Node[]): Pick<Wrapper, 'runs' | 'returns'> {
    const { scope, script } = this;
    const runOn = (method: Run['method'], subject: ts.Expression | undefined): Run => ({
      method,
      subject: subject && this.argumentAt(subject),
    });
    const made = all.flatMap(({ call, inner }) => (inner.returns === 'regex' ? call : []));
    const own = made.length > 0 ? outcomeOf(made, given, scope, script) : undefined;
    const runs = [
      ...(own?.calls ?? []).map(({ method, subject }) => runOn(method, subject)),
      ...all.flatMap(({ call, inner }) =>
        inner.runs.map(({ method, subject }) => {
          const callee = ts.isCallExpression(call) ? methodCall(call) : undefined;
          const receiver = callee?.method === method ? callee.object : undefined;
          return runOn(method, subject === undefined ? receiver : call.arguments?.[subject]);
        }),
      ),
    ];
    if (made.length === all.length) return { runs, returns: own?.returns };
    const [only, another] = all;
    const isHandedOn = only?.inner.returns === 'result' && !another && returnsOnly(only.call, scope, script);
    return { runs, returns: isHandedOn ? 'result' : undefined };
  }
}

/** A variable that holds `RegExp` or another engine's constructor, as in `let Engine = RegExp; Engine = RE2`. */
function isStandInForRegExp(callee: ts.Expression, script: Script): boolean {
  const variable = ts.isIdentifier(callee) ? script.scopes.variableOf(callee) : undefined;
  if (!variable || isGlobal(callee, 'RegExp', script)) return false;
  const mayBeRegExp = (value: ts.Expression | undefined): boolean => {
    const node = value && unwrapped(value);
    if (node && ts.isConditionalExpression(node)) return mayBeRegExp(node.whenTrue) || mayBeRegExp(node.whenFalse);
    return node !== undefined && isGlobal(ts.isBinaryExpression(node) ? node.right : node, 'RegExp', script);
  };
  return (
    variable.declarations.some((each) => ts.isVariableDeclaration(each) && mayBeRegExp(each.initializer)) ||
    variable.writes.some(({ parent }) => ts.isBinaryExpression(parent) && mayBeRegExp(parent.right))
  );
}
