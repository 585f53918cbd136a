// Turns an expression into the pieces of its text: strings, concatenation, formats and constants.
import { unwrapped } from '../../flow/code';
import { MAX_PATTERN_LENGTH } from '../../regex/regex';
import { type HolePiece, impliedPiece, type Piece, type TextPiece, textPiece, writtenSpan } from '../../site/pieces';
import { inFile, type Span } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import type { Write } from './host';
import { quoted } from './notations';
import { constantNextDoor, exposureOf, isUsedNextDoor } from './packages';
import type { Unit } from './unit';

/** Constants that are built from each other can double a pattern at each step. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 200;

/** For text that is written nowhere. */
export const IMPLIED = quoted({ escapes: /(?!)/g, special: /(?!)/g, ending: /^/ });

export type Hole = HolePiece & { readonly expression?: Node };

/** An escape, a class, a group, an anchor or a loop. A text without one may serve other code as plain text. */
const EVIDENT_PATTERN = /\\.|\[.+\]|\(.+\)|^\W?\^.|\.[*+]/s;

export function piecesOf(expression: Node, unit: Unit): Piece[] {
  return new Folder('pattern').fold(expression, unit);
}

export function replacementPiecesOf(expression: Node, unit: Unit): Piece[] {
  return new Folder('replacement').fold(expression, unit);
}

/** Undefined for text, for a value that is escaped, and for one in another file. */
export function expressionIn(piece: Piece): Node | undefined {
  return piece.kind === 'hole' && !piece.isLiteral ? (piece as Hole).expression : undefined;
}

/** A stretch of a piece's text, as a piece of its own. */
export function sliceOf(piece: TextPiece, span: Span): TextPiece {
  const written = piece.isImplied ? piece.written : writtenSpan(piece, span);
  const shift = written.start - piece.written.start;
  const origins = piece.origins
    ?.slice(span.start, span.end)
    .map(({ start, end }) => ({ start: start - shift, end: end - shift }));
  return { ...piece, written, origins, text: piece.text.slice(span.start, span.end) };
}

class Folder {
  private steps = 0;
  private depth = 0;
  private length = 0;

  constructor(private readonly role: 'pattern' | 'replacement') {}

  fold(expression: Node, unit: Unit): Piece[] {
    const node = unwrapped(expression, unit.views);
    this.depth++;
    const isPastLimit = ++this.steps > MAX_STEPS || this.depth > MAX_DEPTH || this.length > MAX_PATTERN_LENGTH;
    const pieces = isPastLimit ? undefined : this.known(node, unit);
    this.depth--;
    return pieces ?? [hole(node, unit)];
  }

  private known(node: Node, unit: Unit): Piece[] | undefined {
    if (node.children.some(({ type }) => type === 'ERROR')) return undefined;
    const token = unit.host.syntax.stringOf(node);
    if (token) {
      const { body, notation, fields = [] } = token;
      const between = (start: number, end: number): Piece => {
        this.length += end - start;
        return textPiece(unit.text, { file: unit.file, start, end }, notation);
      };
      return [
        ...fields.flatMap((field, index) => [
          between(fields[index - 1]?.end ?? body.start, field.start),
          ...this.fold(field.value, unit),
        ]),
        between(fields.at(-1)?.end ?? body.start, body.end),
      ];
    }
    const view = unit.views.view(node);
    if (view.kind === 'number') return [impliedPiece(String(view.value), inFile(unit.file, node), IMPLIED)];
    if (view.kind === 'concat') return this.joined(node, unit);
    if (view.kind === 'name' || view.kind === 'member') return this.constant(node, unit) ?? this.grown(node, unit);
    if (view.kind !== 'call') return undefined;
    const { escape, formats } = unit.host.regexes;
    const callee = unit.views.calleeOf(node);
    if (escape.name.test(callee)) return [{ ...hole(node, unit), isLiteral: true }];
    const template = view.name.endsWith('ed') ? view.object : undefined;
    return formats.test(callee)
      ? this.formatted([...(template ? [template] : []), ...view.arguments], unit)
      : undefined;
  }

  /** A long sum nests deeply to the left. */
  private joined(sum: Node, unit: Unit): Piece[] | undefined {
    const operands: Node[] = [];
    let first = sum;
    for (
      ;
      first.operators[0] === unit.host.syntax.joiner && first.children[0] && first.children[1];
      first = first.children[0]
    )
      operands.push(first.children[1]);
    const parts = [first, ...operands.reverse()].map((each) => this.fold(each, unit));
    return mayBeAdded(parts.slice(0, 2).flat(), unit) ? undefined : parts.flat();
  }

  /** A text that grows by `+=`. All that may or may not be added to it is one hole. */
  private grown(name: Node, unit: Unit): Piece[] | undefined {
    const { scopes, host, file } = unit;
    const [first, ...later] = scopes.writesReaching(name);
    const addedBy = ({ target: { parent } }: Write): Node | undefined =>
      parent?.operators[0] === `${host.syntax.joiner}=` ? parent.children[1] : undefined;
    if (!first || first.target.start >= name.start || !later.every(addedBy) || !scopes.isCertainAt(first, name))
      return undefined;
    const added = addedBy(first);
    const isGrowing = later.length > 0 || scopes.writeAt(name)?.isChange;
    const parts = added ? [first.target, added] : first.value && isGrowing ? [first.value] : undefined;
    if (!parts) return undefined;
    const isShared = (scopes.readsAfter(first.target)?.length ?? 0) > 1;
    const reference = inFile(file, name);
    const folded = parts.flatMap((part) => this.fold(part, unit));
    if (mayBeAdded(folded, unit)) return undefined;
    const pieces = folded.map((piece) => ({
      ...piece,
      // The steps between lead to no place of their own.
      via: [reference, ...piece.via.filter(({ start }) => start !== first.target.start)],
      ...(isShared && piece.kind === 'text' && { isEditable: false }),
    }));
    return later.length > 0 ? [...pieces, { kind: 'hole', written: reference, via: [] }] : pieces;
  }

  private constant(name: Node, unit: Unit): Piece[] | undefined {
    const own = unit.scopes.constantValueOf(name);
    const { value, unit: home } = (own ? { value: own, unit } : constantNextDoor(name, unit)) ?? {};
    if (!value || !home) return undefined;
    const pieces = this.fold(value, home);
    const [only, another] = pieces;
    if (only?.kind === 'hole' && !another) return [{ ...hole(name, unit), isLiteral: only.isLiteral }];
    const variable = unit.scopes.variableOf(name);
    // An empty field is there for other code to fill.
    if (variable?.isOuter && pieces.every((piece) => piece.kind === 'text' && piece.text === '')) return undefined;
    const isPattern =
      this.role === 'pattern' && pieces.some((piece) => piece.kind === 'text' && EVIDENT_PATTERN.test(piece.text));
    const isShared =
      home !== unit ||
      isUsedNextDoor(variable, unit) ||
      (!isPattern && variable && exposureOf(variable, unit) !== undefined) ||
      (unit.scopes.readsAfter(unit.scopes.writesReaching(name)[0]?.target ?? name)?.length ?? 0) > 1;
    const reference = inFile(unit.file, name);
    return pieces.map((piece) =>
      piece.kind === 'hole' && home !== unit
        ? { kind: 'hole', written: reference, via: [reference], isLiteral: piece.isLiteral }
        : { ...piece, via: [reference, ...piece.via], ...(isShared && piece.kind === 'text' && { isEditable: false }) },
    );
  }

  private formatted([template, ...values]: readonly Node[], unit: Unit): Piece[] | undefined {
    const pieces = template ? this.fold(template, unit) : [];
    if (
      pieces.length === 0 ||
      pieces.some(
        (piece) => piece.kind === 'hole' || /%(?![%sdv]|\d+\$[sd]|\[\d+\][sdv])/.test(piece.text.replaceAll('%%', '')),
      )
    )
      return undefined;
    let position = 0;
    return pieces.flatMap((piece) => {
      if (piece.kind === 'hole') return [];
      const notation = {
        ...piece.notation,
        encode: (text: string) => piece.notation.encode(text).replaceAll('%', '%%'),
        decode: (written: string) => piece.notation.decode(written.replaceAll('%%', '%')),
      };
      const parts: Piece[] = [];
      let from = 0;
      for (const { 0: field, 1: number, index } of piece.text.matchAll(/%%|%\[?(\d*)[\]$]?[sdv]/g)) {
        parts.push({ ...sliceOf(piece, { start: from, end: index }), notation });
        if (field === '%%') {
          const doubled = sliceOf(piece, { start: index, end: index + 2 });
          const origins = [{ start: 0, end: doubled.written.end - doubled.written.start }];
          parts.push({ ...doubled, text: '%', origins, notation });
        }
        from = index + field.length;
        const value = field === '%%' ? undefined : values[number ? Number(number) - 1 : position++];
        const filling: Piece[] = value
          ? this.fold(value, unit)
          : field === '%%'
            ? []
            : [{ kind: 'hole', written: piece.written, via: [] }];
        // A value may fill several fields, and a number holds no syntax.
        parts.push(
          ...filling.map((each) =>
            each.kind === 'text'
              ? { ...each, isEditable: false }
              : { ...each, isLiteral: each.isLiteral === true || field.endsWith('d') },
          ),
        );
      }
      return [...parts, { ...sliceOf(piece, { start: from, end: piece.text.length }), notation }];
    });
  }
}

/** Whether the first operands of a `+` may be numbers, which are added and not joined. A character is one too. */
function mayBeAdded(operands: readonly Piece[], { host }: Unit): boolean {
  const texts = operands.filter((piece) => piece.kind === 'text');
  const isNumeric = ({ isImplied, fileText, written }: TextPiece): boolean =>
    isImplied === true || fileText[written.start - 1] === "'";
  return (
    host.syntax.joiner === '+' &&
    texts.every(isNumeric) &&
    // A character beside an unknown value is most likely joined to a text.
    (texts.length === operands.length || texts.some(({ isImplied }) => isImplied))
  );
}

function hole(expression: Node, { file }: Unit): Hole {
  return { kind: 'hole', written: inFile(file, expression), via: [], expression };
}
