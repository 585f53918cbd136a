// How long a text can be when it reaches a regex, as far as length checks and slices tell.
import ts from 'typescript';
import { splitLiteral } from '../../../regex/dialects/javascript/literal';
import { tryParse } from '../../../regex/parse';
import { isAnchored } from '../../../regex/inspections/anchoring';
import { maxLength } from '../../../regex/terms/term';
import type { Script } from '../script';
import { isBinary, isMemberAccess, keyText, lastName, memberKey, methodCall, unwrapped } from '../syntax';
import { ITEM_PARAMETER } from '../flow/array-methods';
import { callsOf, parametersOf } from '../flow/functions';
import { guardsOf } from '../control/guards';
import { possibleValues } from '../flow/possible-values';
import { requestPartOf } from './requests';

const { SyntaxKind } = ts;
const MAX_DEPTH = 12;
/** Conditions that are kept in constants may name each other in a circle. */
const MAX_CONDITION_DEPTH = 8;
/** A limit that is named but written elsewhere, such as an imported MAX_LENGTH, is taken to be small enough. */
const NAMED_LIMIT = 1;
const LIMIT_NAME = /max(?!_SAFE_INTEGER|_VALUE)|(?<!de)limit/i;
/** Their result, or each item of it, is no longer than their object, give or take a constant factor. */
const KEEPS_LENGTH =
  /^(?:trim\w*|to\w*Case|toString|normalize|slice|substr(?:ing)?|split|replace(?:All)?|filter|at|pop|shift)$/;
const CONVERTS = /^(?:String|decodeURI(?:Component)?)$/;
const ASSERTS = /^(?:(?:ctx\.)?assert|assert\.ok|invariant)$/;

/** Infinity where nothing in view limits it. */
export function maxLengthOf(subject: ts.Expression, script: Script): number {
  const finder = new LimitFinder(script);
  const limit = finder.limitOf(subject, subject, 0);
  // Text that is merely written out is often a sample, which real input takes the place of.
  return finder.hasSeenLimit ? limit : Infinity;
}

class LimitFinder {
  hasSeenLimit = false;

  constructor(private readonly script: Script) {}

  /** `place` is where the text is used. A check between its origin and there counts. */
  limitOf(expression: ts.Expression, place: ts.Node, depth: number): number {
    if (depth > MAX_DEPTH) return Infinity;
    const node = unwrapped(expression);
    const limits = guardsOf(place, place.getSourceFile()).map(({ condition, wanted }) =>
      this.limitFrom(condition, wanted, node),
    );
    // A list's length says nothing of its items.
    const checked = this.isSplit(node) ? Infinity : Math.min(...limits);
    return checked < Infinity && !this.mayGrow(node) ? checked : this.limitOfOrigin(node, place, depth + 1);
  }

  private limitOfOrigin(node: ts.Expression, place: ts.Node, depth: number): number {
    const inner = (part: ts.Expression): number => this.limitOf(part, place, depth);
    if (ts.isStringLiteralLike(node)) return node.text.length;
    if (isBinary(node, SyntaxKind.PlusToken)) return inner(node.left) + inner(node.right);
    if (ts.isIdentifier(node)) return this.limitOfVariable(node, place, depth);
    if (ts.isElementAccessExpression(node)) return this.isSplit(node.expression) ? inner(node.expression) : Infinity;
    if (ts.isConditionalExpression(node))
      return Math.max(...[node.whenTrue, node.whenFalse].map((branch) => this.limitOf(branch, branch, depth)));
    if (isBinary(node, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken))
      return ts.isStringLiteralLike(node.right) ? inner(node.left) : Infinity;
    if (!ts.isCallExpression(node)) return Infinity;
    const source = sourceOfText(node);
    const cut = source && this.isSplit(source) ? Infinity : this.lengthOfSlice(node);
    return Math.min(cut, source ? inner(source) : Infinity);
  }

  private limitOfVariable(name: ts.Identifier, place: ts.Node, depth: number): number {
    const variable = this.script.scopes.variableOf(name);
    const [declaration, another] = variable?.declarations ?? [];
    if (!variable || !declaration || another || this.mayGrow(name)) return Infinity;
    // `text = text.slice(0, 100)`, which is often done only where the text is longer.
    const cuts = variable.writes.map(({ parent }) =>
      ts.isBinaryExpression(parent) && parent.end <= name.pos && this.cutsEveryLongText(parent, name)
        ? this.lengthOfSlice(unwrapped(parent.right))
        : Infinity,
    );
    return Math.min(...cuts, this.limitOfDeclaration(declaration, place, depth));
  }

  /** Whether each condition that an assignment has, and the use has not, asks about the text itself. */
  private cutsEveryLongText(assignment: ts.Node, use: ts.Identifier): boolean {
    const file = use.getSourceFile();
    const shared = new Set(guardsOf(use, file).map(({ condition }) => condition));
    return guardsOf(assignment, file).every(
      ({ condition }) =>
        shared.has(condition) || this.isSameText(condition, use) || this.limitFrom(condition, false, use) < Infinity,
    );
  }

  private limitOfDeclaration(declaration: ts.Node, place: ts.Node, depth: number): number {
    if (ts.isBindingElement(declaration)) {
      const { parent: holder } = declaration.parent;
      const list =
        ts.isArrayBindingPattern(declaration.parent) && ts.isVariableDeclaration(holder) && holder.initializer;
      return list && this.isSplit(list) ? this.limitOf(list, place, depth) : Infinity;
    }
    if (ts.isVariableDeclaration(declaration)) {
      const loop = declaration.parent.parent;
      if (ts.isForOfStatement(loop))
        return this.isSplit(loop.expression) ? this.limitOf(loop.expression, place, depth) : Infinity;
      return declaration.initializer ? this.limitOf(declaration.initializer, place, depth) : Infinity;
    }
    if (!ts.isParameter(declaration)) return Infinity;
    const fn = declaration.parent;
    const position = parametersOf(fn).indexOf(declaration);
    const callee = ts.isCallExpression(fn.parent) ? methodCall(fn.parent) : undefined;
    if (callee && ITEM_PARAMETER.get(callee.method) === position)
      return this.isSplit(callee.object) ? this.limitOf(callee.object, place, depth) : Infinity;
    const { calls, isComplete } = callsOf(fn, this.script);
    let limit = isComplete && calls.length > 0 ? 0 : Infinity;
    for (const call of calls) {
      const argument = call.arguments[position];
      if (limit < Infinity && argument) limit = Math.max(limit, this.limitOf(argument, call, depth + MAX_DEPTH / 4));
    }
    return limit;
  }

  /** The limit that holds for `text` where a condition has the wanted truth. */
  private limitFrom(condition: ts.Expression, wanted: boolean | undefined, text: ts.Expression, depth = 0): number {
    if (depth > MAX_CONDITION_DEPTH) return Infinity;
    const node = this.resolved(condition);
    const deeper = node === unwrapped(condition) ? depth : depth + 1;
    if (wanted === undefined) {
      const [asserted] = ts.isCallExpression(node) && ASSERTS.test(node.expression.getText()) ? node.arguments : [];
      return asserted ? this.limitFrom(asserted, true, text, deeper) : Infinity;
    }
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
      return this.limitFrom(node.operand, !wanted, text, deeper);
    if (ts.isCallExpression(node)) return wanted ? this.limitFromCheck(node, text) : Infinity;
    if (!ts.isBinaryExpression(node)) return Infinity;
    const operator = node.operatorToken.getText();
    if (operator === '&&' || operator === '||') {
      const limits = [node.left, node.right].map((side) => this.limitFrom(side, wanted, text, deeper));
      if (wanted === (operator === '&&')) return Math.min(...limits);
      // After `if (text && text.length > 100) return`, the text is short or there is none.
      return !wanted && this.asksIfThere(node.left, text) ? Math.min(...limits) : Math.max(...limits);
    }
    const isLeft = this.isLengthOf(node.left, text);
    if (!isLeft && !this.isLengthOf(node.right, text)) return Infinity;
    const isUpper = /^[<>]=?$/.test(operator)
      ? (operator.startsWith('<') === isLeft) === wanted
      : /^[=!]==?$/.test(operator) && operator.startsWith('=') === wanted;
    return isUpper ? this.valueOf(isLeft ? node.right : node.left) : Infinity;
  }

  /** `['a', 'b'].includes(text)` and `/^\w{1,40}$/.test(text)`. */
  private limitFromCheck(call: ts.CallExpression, text: ts.Expression): number {
    const callee = methodCall(call);
    const [argument] = call.arguments;
    if (!callee || !argument || !this.isSameText(argument, text)) return Infinity;
    const judge = this.resolved(callee.object);
    const limit =
      callee.method === 'includes' ? longestItemOf(judge) : callee.method === 'test' ? longestMatchOf(judge) : Infinity;
    this.hasSeenLimit ||= limit < Infinity;
    return limit;
  }

  /** `text`, and `typeof text === 'string'`. */
  private asksIfThere(condition: ts.Expression, text: ts.Expression): boolean {
    const node = unwrapped(condition);
    const isComparison = isBinary(node, SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.EqualsEqualsToken);
    const isTypeTest = isComparison && keyText(node.right) === 'string';
    return this.isSameText(isTypeTest && ts.isTypeOfExpression(node.left) ? node.left.expression : node, text);
  }

  private isLengthOf(expression: ts.Expression, text: ts.Expression): boolean {
    const node = this.resolved(expression);
    if (isMemberAccess(node)) return memberKey(node) === 'length' && this.isSameText(node.expression, text);
    const [measured] = ts.isCallExpression(node) && lastName(node.expression) === 'byteLength' ? node.arguments : [];
    return measured !== undefined && this.isSameText(measured, text);
  }

  private isSameText(a: ts.Expression, b: ts.Expression): boolean {
    const [first, second] = [unwrapped(a), unwrapped(b)];
    const [one, other] = [this.memberOf(first), this.memberOf(second)];
    if (one && other && (isMemberAccess(first) || isMemberAccess(second)))
      return one.key === other.key && this.isSameText(one.object, other.object);
    const { scopes } = this.script;
    return (
      first.getText() === second.getText() &&
      (!ts.isIdentifier(first) || !ts.isIdentifier(second) || scopes.variableOf(first) === scopes.variableOf(second))
    );
  }

  /** `body.name`, and also the `name` of `const { name } = body`. */
  private memberOf(node: ts.Expression): { object: ts.Expression; key: string | undefined } | undefined {
    const value = this.resolved(node);
    if (isMemberAccess(value)) return { object: value.expression, key: memberKey(value) ?? value.getText() };
    const variable = ts.isIdentifier(node) ? this.script.scopes.variableOf(node) : undefined;
    const [element] = variable?.writes.length === 0 ? variable.declarations : [];
    if (!element || !ts.isBindingElement(element) || !ts.isObjectBindingPattern(element.parent)) return undefined;
    const holder = element.parent.parent;
    const object = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
    return object && { object, key: keyText(element.propertyName ?? element.name) };
  }

  /** Whether a variable is assigned anything but a part of itself. */
  private mayGrow(text: ts.Expression): boolean {
    const writes = (ts.isIdentifier(text) ? this.script.scopes.variableOf(text)?.writes : undefined) ?? [];
    return writes.some(({ parent }) => {
      if (!isBinary(parent, SyntaxKind.EqualsToken)) return true;
      let value: ts.Expression | undefined = unwrapped(parent.right);
      while (value && ts.isCallExpression(value)) value = sourceOfText(value);
      return !value || !this.isSameText(value, text);
    });
  }

  private isSplit(list: ts.Expression, depth = 0): boolean {
    const node = this.resolved(list);
    const callee = ts.isCallExpression(node) ? methodCall(node) : undefined;
    if (!callee || depth > MAX_DEPTH) return false;
    return /^(?:slice|filter)$/.test(callee.method)
      ? this.isSplit(callee.object, depth + 1)
      : callee.method === 'split';
  }

  /** `slice(0, 100)`, `slice(-100)`, `substring(at, at + 100)` and `substr(at, 100)`. */
  private lengthOfSlice(node: ts.Expression): number {
    const method = ts.isCallExpression(node) ? methodCall(node)?.method : undefined;
    if (!ts.isCallExpression(node) || !/^(?:slice|substr|substring)$/.test(method ?? '')) return Infinity;
    const [start, end] = node.arguments.map(unwrapped);
    if (end && start && isBinary(end, SyntaxKind.PlusToken) && end.left.getText() === start.getText())
      return this.valueOf(end.right);
    if (end) return this.valueOf(end);
    const isFromEnd = start && ts.isPrefixUnaryExpression(start) && start.operator === SyntaxKind.MinusToken;
    return isFromEnd && method !== 'substring' ? this.valueOf(start.operand) : Infinity;
  }

  /** A number, such as `4 * 1024`. */
  private valueOf(expression: ts.Expression, depth = 0): number {
    this.hasSeenLimit = true;
    const node = this.resolved(expression);
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (depth > MAX_DEPTH) return Infinity;
    if (ts.isCallExpression(node) && node.expression.getText() === 'Math.min')
      return Math.min(...node.arguments.map((each) => this.valueOf(each, depth + 1)));
    if (!ts.isBinaryExpression(node)) {
      if (!LIMIT_NAME.test(lastName(node) ?? '') || requestPartOf(node, this.script)) return Infinity;
      const numbers = possibleValues(node, this.script).filter(ts.isNumericLiteral);
      return Math.max(NAMED_LIMIT, ...numbers.map(({ text }) => Number(text)));
    }
    const [left, right] = [this.valueOf(node.left, depth + 1), this.valueOf(node.right, depth + 1)];
    const results: Readonly<Record<string, number>> = {
      '*': left * right,
      '**': left ** right,
      '<<': left * 2 ** right,
      '+': left + right,
      '-': left,
    };
    return results[node.operatorToken.getText()] ?? Infinity;
  }

  private resolved(expression: ts.Expression): ts.Expression {
    const node = unwrapped(expression);
    return unwrapped((ts.isIdentifier(node) ? this.script.scopes.constantValueOf(node) : undefined) ?? node);
  }
}

/** The `text` of `text.trim()` and of `String(text)`. */
function sourceOfText(call: ts.CallExpression): ts.Expression | undefined {
  const callee = methodCall(call);
  const source = callee
    ? KEEPS_LENGTH.test(callee.method) && callee.object
    : CONVERTS.test(lastName(call.expression) ?? '') && call.arguments[0];
  return source ? unwrapped(source) : undefined;
}

function longestItemOf(list: ts.Expression): number {
  if (!ts.isArrayLiteralExpression(list)) return Infinity;
  return list.elements.reduce(
    (most, item) => Math.max(most, ts.isStringLiteralLike(item) ? item.text.length : Infinity),
    0,
  );
}

/** The longest text that a literal accepts. */
function longestMatchOf(literal: ts.Expression): number {
  const parts = ts.isRegularExpressionLiteral(literal) ? splitLiteral(literal.text) : undefined;
  const regex = parts && tryParse(parts.source, parts.flags);
  const isWhole = regex?.pattern.alternatives.every(
    (each) => isAnchored(each, 'start', regex.flags) && isAnchored(each, 'end', regex.flags),
  );
  return regex && isWhole && !regex.flags.multiline ? maxLength(regex.lowering.root) : Infinity;
}
