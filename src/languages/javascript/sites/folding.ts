// Works out the text of an expression without running it, and remembers where each piece of that text is written.
import ts from 'typescript';
import { MAX_PATTERN_LENGTH } from '../../../regex/regex';
import { EmbeddedText } from '../../../site/embedded-text';
import type { Notation } from '../../../site/notation';
import { type HolePiece, type Piece, textPiece } from '../../../site/pieces';
import { type FileSpan, inFile, type Span } from '../../../text/span';
import { NOTATIONS } from '../notations';
import type { Script } from '../script';
import { isBinary, methodCall, spanOf, unwrapped } from '../syntax';
import { isGlobal, isRegExpCall } from './constructors';
import { isEscaped, isEscaper } from './escaped-values';
import { helperAt, resultOf } from './helper-calls';
import { itemsOf, listed } from './lists';
import { literalParts } from './literals';
import { argumentOf, FoldingLimitError, startIn, type Traced, type Trail, valueNamedBy } from './trail';

const MAX_PIECES = 20_000;
/** Helpers and lists can multiply the work without making any text. */
const MAX_STEPS = 100_000;

/** An unknown part in another file or in a helper. The name or the call that leads there becomes the hole. */
class UnknownAway extends Error {}

export interface ExpressionHole extends HolePiece {
  readonly expression: ts.Expression;
}

/** Every hole that folding leaves is one, except some that are escaped. */
export function isExpressionHole(piece: Piece): piece is ExpressionHole {
  return 'expression' in piece;
}

/** The pattern and the flags of a regex. */
export interface RegexPieces {
  readonly pattern: readonly Piece[];
  readonly flags: readonly Piece[];
}

/** Folds the expressions of one regex. Its methods throw `FoldingLimitError` past a limit. */
export class ConstantFolder {
  private pieceCount = 0;
  private length = 0;
  private steps = 0;

  /** `file` is the one that the regex is in. */
  constructor(private readonly file: string) {}

  /** What a regex literal, a `RegExp` call or a constant that holds one is made of. Undefined for anything else. */
  regex(expression: ts.Expression, trail: Trail): RegexPieces | undefined {
    const node = unwrapped(expression);
    if (ts.isRegularExpressionLiteral(node)) {
      const parts = literalParts(node, trail.script.text);
      if (!parts) return undefined;
      const piece = (part: keyof typeof parts): Piece[] =>
        this.written(parts[part], part === 'pattern' ? NOTATIONS.regex : NOTATIONS.raw, trail);
      return { pattern: piece('pattern'), flags: piece('flags') };
    }
    if (!isRegExpCall(node, trail.script)) return this.through(node, trail, (value, inner) => this.regex(value, inner));
    const [first, second] = node.arguments ?? [];
    if (!first || ts.isSpreadElement(first)) return undefined;
    const copied = this.regex(first, trail);
    const pattern = copied?.pattern ?? this.text(first, trail);
    if (second && !isGlobal(second, 'undefined', trail.script)) return { pattern, flags: this.text(second, trail) };
    // An argument that is not known to be a string may be a regex, and bring flags of its own.
    const mayBringFlags = pattern.length === 1 && pattern[0]?.kind === 'hole';
    return { pattern, flags: copied?.flags ?? (mayBringFlags ? pattern : []) };
  }

  /** The expression's value as a string. What cannot be known becomes a hole. */
  text(expression: ts.Expression, trail: Trail): Piece[] {
    return this.knownString(expression, trail) ?? this.number(expression, trail) ?? this.hole(expression, trail);
  }

  /** Undefined where the value is not known to be a string. */
  knownString(expression: ts.Expression, trail: Trail): Piece[] | undefined {
    const node = unwrapped(expression);
    if (ts.isStringLiteral(node)) {
      const { start, end } = spanOf(node);
      const notation = trail.script.text[start] === '"' ? NOTATIONS.double : NOTATIONS.single;
      if (node.isUnterminated) return undefined;
      return this.written({ start: start + 1, end: end - 1 }, notation, trail);
    }
    if (ts.isTemplateLiteral(node)) return this.template(node, 'template', trail);
    if (ts.isTaggedTemplateExpression(node))
      return this.isStringRaw(node.tag, trail) ? this.template(node.template, 'raw', trail) : undefined;
    if (isBinary(node, ts.SyntaxKind.PlusToken)) return this.concatenation(node, trail);
    const isSource = ts.isPropertyAccessExpression(node) && node.name.text === 'source';
    return (
      (isSource ? this.source(node.expression, trail) : undefined) ??
      (ts.isCallExpression(node) ? (this.concatenated(node, trail) ?? this.joined(node, trail)) : undefined) ??
      this.through(node, trail, (value, inner) => this.knownString(value, inner))
    );
  }

  /** The source of an empty regex is `(?:)`, which is written nowhere. */
  private source(regex: ts.Expression, trail: Trail): Piece[] | undefined {
    const pieces = this.regex(regex, trail)?.pattern;
    return pieces?.some((piece) => piece.kind === 'hole' || piece.text !== '') ? pieces.slice() : undefined;
  }

  private number(expression: ts.Expression, trail: Trail): Piece[] | undefined {
    const node = unwrapped(expression);
    if (!ts.isNumericLiteral(node)) return this.through(node, trail, (value, inner) => this.number(value, inner));
    if (node.getText() !== node.text) return undefined;
    return this.written(spanOf(node), NOTATIONS.raw, { ...trail, isEditable: false });
  }

  private hole(expression: ts.Expression, trail: Trail, written = spanOf(expression)): Piece[] {
    const isWhole = written.end === expression.end;
    const argument = isWhole ? argumentOf(unwrapped(expression), trail) : undefined;
    if (argument && 'expression' in argument) return this.hole(argument.expression, argument.trail);
    const isLiteral = isWhole && isEscaped(expression, trail.script);
    // A helper that escapes its argument leaves a hole at its call.
    const call = isLiteral ? trail.via.find(({ isCall }) => isCall) : undefined;
    if (call && trail.via.slice(0, trail.via.indexOf(call) + 1).every(({ file }) => file === this.file))
      return this.literalHole(call, trail);
    if (trail.isAway) throw new UnknownAway();
    const piece: ExpressionHole = { kind: 'hole', expression, written, via: [], isLiteral };
    return this.place(piece, trail);
  }

  /** It has no expression, since no rule needs to ask what an escaped value holds. */
  private literalHole(written: FileSpan, { via }: Trail): Piece[] {
    this.count(1);
    return [{ kind: 'hole', written, via: via.slice(0, Math.max(0, via.indexOf(written))), isLiteral: true }];
  }

  private template(node: ts.TemplateLiteral, notation: 'template' | 'raw', trail: Trail): Piece[] | undefined {
    const part = (token: ts.TemplateLiteralLikeNode): Piece[] => {
      const closerLength = ts.isTemplateHead(token) || ts.isTemplateMiddle(token) ? 2 : 1;
      const written = { start: token.getStart() + 1, end: token.end - closerLength };
      return this.written(written, NOTATIONS[notation], trail);
    };
    if (!ts.isTemplateExpression(node)) return node.isUnterminated ? undefined : part(node);
    if (trail.script.text[node.end - 1] !== '`') return undefined;
    const rest = node.templateSpans.flatMap((span) => [...this.text(span.expression, trail), ...part(span.literal)]);
    return [...part(node.head), ...rest];
  }

  private concatenation(node: ts.BinaryExpression, trail: Trail): Piece[] | undefined {
    const operands: ts.Expression[] = [];
    let left: ts.Expression = node;
    for (; isBinary(left, ts.SyntaxKind.PlusToken); left = left.left) operands.push(left.right);
    operands.push(left);
    operands.reverse();
    const strings = operands.map((operand) => this.knownString(operand, trail));
    const firstString = strings.findIndex((pieces) => pieces !== undefined);
    if (firstString < 0) return undefined;
    const pieces = (operand: ts.Expression, index: number): Piece[] =>
      strings[index] ?? this.number(operand, trail) ?? this.hole(operand, trail);
    if (firstString < 2) return operands.flatMap(pieces);
    // Operands before the first string may be numbers, which add up instead of joining.
    const sum = { ...spanOf(node), end: operands[firstString - 1]?.end ?? node.end };
    const rest = operands.flatMap((operand, index) => (index < firstString ? [] : pieces(operand, index)));
    return [...this.hole(left, trail, sum), ...rest];
  }

  /** `'a'.concat(b)`, which is what compilers make of a template. */
  private concatenated(call: ts.CallExpression, trail: Trail): Piece[] | undefined {
    const callee = methodCall(call);
    const head = callee?.method === 'concat' ? this.knownString(callee.object, trail) : undefined;
    return head && [...head, ...call.arguments.flatMap((argument) => this.text(argument, trail))];
  }

  /** `['a', 'b'].join('|')`. */
  private joined(call: ts.CallExpression, trail: Trail): Piece[] | undefined {
    const callee = methodCall(call);
    const [separator] = call.arguments;
    const items = callee?.method === 'join' && separator && itemsOf(callee.object, trail);
    if (!items || items.length === 0) return undefined;
    if (items.some(({ mappedBy }) => mappedBy && (trail.isAway === true || !isEscaper(mappedBy, trail.script))))
      return undefined;
    return this.unlessUnknownAway(trail, () =>
      items.flatMap(({ expression, trail: inner, mappedBy }, index) => [
        ...(index > 0 ? this.text(separator, { ...trail, isEditable: false }) : []),
        ...(mappedBy ? this.literalHole(spanOf(mappedBy), { ...trail, via: [] }) : this.text(expression, inner)),
      ]),
    );
  }

  private isStringRaw(tag: ts.Expression, { script }: Trail): boolean {
    const direct = unwrapped(tag);
    const node = (ts.isIdentifier(direct) && script.scopes.constantValueOf(direct)) || direct;
    return (
      ts.isPropertyAccessExpression(node) && node.name.text === 'raw' && isGlobal(node.expression, 'String', script)
    );
  }

  /** Folds what a name stands for, or what a helper returns. */
  private through<T>(
    node: ts.Expression,
    trail: Trail,
    fold: (value: ts.Expression, trail: Trail) => T | undefined,
  ): T | undefined {
    if (++this.steps > MAX_STEPS)
      throw new FoldingLimitError(`working out the pattern takes more than ${MAX_STEPS.toLocaleString('en-US')} steps`);
    const value = ts.isCallExpression(node) ? this.returned(node, trail) : valueNamedBy(node, trail);
    return value && this.unlessUnknownAway(trail, () => fold(value.expression, value.trail));
  }

  private returned(call: ts.CallExpression, trail: Trail): Traced | undefined {
    const helper = helperAt(call.expression, trail.script);
    const given = helper && listed(call.arguments, trail);
    return given?.every(({ mappedBy }) => !mappedBy) ? helper && resultOf(helper, given, call, trail) : undefined;
  }

  private unlessUnknownAway<T>({ isAway }: Trail, fold: () => T): T | undefined {
    try {
      return fold();
    } catch (error) {
      if (error instanceof UnknownAway && !isAway) return undefined;
      throw error;
    }
  }

  private written(span: Span, notation: Notation, trail: Trail): Piece[] {
    return this.place(textPiece(trail.script.text, inFile(trail.script.file, span), notation), trail);
  }

  private place(piece: Piece, { via, isEditable }: Trail): Piece[] {
    this.count(piece.kind === 'text' ? piece.text.length : 1);
    return [piece.kind === 'text' ? { ...piece, via, isEditable } : { ...piece, via }];
  }

  private count(length: number): void {
    this.length += length;
    if (++this.pieceCount > MAX_PIECES)
      throw new FoldingLimitError(`the pattern is built from more than ${MAX_PIECES.toLocaleString('en-US')} pieces`);
    if (this.length > 2 * MAX_PATTERN_LENGTH)
      throw new FoldingLimitError(
        `the pattern is longer than ${MAX_PATTERN_LENGTH.toLocaleString('en-US')} characters`,
      );
  }
}

/** The text of an expression that is known to be a string. Undefined for any other, and past a limit. */
export function foldString(
  expression: ts.Expression,
  script: Script,
  trail = startIn(script),
): EmbeddedText | undefined {
  try {
    const pieces = new ConstantFolder(script.file).knownString(expression, trail);
    return pieces && new EmbeddedText(script, pieces);
  } catch (error) {
    if (error instanceof FoldingLimitError || error instanceof RangeError) return undefined;
    throw error;
  }
}
