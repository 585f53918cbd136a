// Turns an expression into the pieces of its text: strings, f-strings, `+`, `%`, `.format`, `.join` and constants.
import { MAX_PATTERN_LENGTH } from '../../../regex/regex';
import { impliedPiece, type Piece, type TextPiece, textPiece } from '../../../site/pieces';
import { inFile, type Span } from '../../../text/span';
import { argumentsOf } from '../arguments';
import { PLAIN_STRING, StringNotation } from '../notations';
import type { Module } from '../module';
import { definitionOf } from '../modules/definitions';
import type { Scopes } from '../scopes';
import { calleeName, callTaking, integerOf, type Node, withoutParentheses } from '../syntax';
import { constantValueOf, importedNameOf, resolved, valueGivenTo } from '../values';
import { isEscape } from './signatures';
import { plainStringOf, stringTokenOf } from './strings';

/** Constants that are built from each other can double a pattern at each step. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 200;

/** The fields of `%` and of `.format`. Group 1 is the key, and group 2 is anything that changes the value. */
const FIELDS = {
  '%': /%%|%(?:\((\w+)\))?(?:[sd]|([-#\d .+]*[a-z]|))/gi,
  '{}': /\{\{|\}\}|\{(\w*)([^{}]+)?\}|[{}]/g,
};

/** A name that `isOpen` stays a hole, whatever it holds. */
export function piecesOf(expression: Node, module: Module, isOpen?: (name: Node) => boolean): Piece[] {
  return new Folder(module, isOpen).fold(expression);
}

export function isBytes(pieces: readonly Piece[]): boolean {
  return pieces.some(
    (piece) => piece.kind === 'text' && piece.notation instanceof StringNotation && piece.notation.isBytes,
  );
}

class Folder {
  private steps = 0;
  private depth = 0;
  private length = 0;

  constructor(
    /** The one that is being read just now. */
    private module: Module,
    private readonly isOpen?: (name: Node) => boolean,
  ) {}

  fold(expression: Node): Piece[] {
    const node = withoutParentheses(expression);
    this.depth++;
    const isPastLimit = ++this.steps > MAX_STEPS || this.depth > MAX_DEPTH || this.length > MAX_PATTERN_LENGTH;
    const pieces = isPastLimit ? undefined : this.known(node);
    this.depth--;
    return pieces ?? [this.hole(node)];
  }

  private known(node: Node): Piece[] | undefined {
    if (node.children.some(({ type }) => type === 'ERROR')) return undefined;
    const [left, right] = [node.child('left'), node.child('right')];
    switch (node.type) {
      case 'string':
        return this.string(node);
      case 'concatenated_string':
        return node.children.flatMap((child) => this.fold(child));
      case 'identifier':
      case 'attribute':
        return this.constant(node);
      case 'call':
        return this.call(node);
      case 'binary_operator':
        if (!left || !right) return undefined;
        if (node.operators[0] === '+') return [...this.fold(left), ...this.fold(right)];
        return node.operators[0] === '%' ? this.formatted(left, '%', operandsOf(withoutParentheses(right))) : undefined;
      default:
        return undefined;
    }
  }

  private string(node: Node): Piece[] | undefined {
    const token = stringTokenOf(node);
    if (!token) return undefined;
    const fields = node.children.filter(({ type }) => type === 'interpolation');
    return this.around(token.body, token.notation, fields, (field) => {
      const value = field.child('expression');
      const isPlain = field.children.length === 1 && !/=\s*\}$/.test(field.text);
      return value && isPlain ? this.inserted(value) : [this.hole(value ?? field)];
    });
  }

  /** The text of a string, with what fills each of its fields. */
  private around<Field extends Span>(
    body: Span,
    notation: StringNotation,
    fields: readonly Field[],
    fill: (field: Field) => Piece[],
  ): Piece[] {
    const { file, text } = this.module;
    const between = (start: number, end: number): Piece => {
      const piece = textPiece(text, { file, start, end }, notation);
      this.length += piece.text.length;
      return piece;
    };
    return [
      ...fields.flatMap((field, index) => [between(fields[index - 1]?.end ?? body.start, field.start), ...fill(field)]),
      between(fields.at(-1)?.end ?? body.start, body.end),
    ];
  }

  private inserted(value: Node): Piece[] {
    const number = integerOf(resolved(value, this.module.scopes));
    if (number === undefined) return this.fold(value);
    return [impliedPiece(String(number), inFile(this.module.file, value), PLAIN_STRING)];
  }

  private constant(name: Node, fold = (value: Node): Piece[] | undefined => this.fold(value)): Piece[] | undefined {
    const { scopes, file } = this.module;
    const variable = scopes.variableOf(name);
    const value = constantValueOf(name, scopes);
    if (this.isOpen?.(name)) return undefined;
    if (!value || !variable) return this.imported(name, fold);
    const pieces = fold(value);
    // An attribute that is empty is there for a subclass to fill.
    const isEmpty = pieces?.every((piece) => piece.kind === 'text' && piece.text === '');
    if (!pieces || (isEmpty && name.type === 'attribute')) return undefined;
    if (pieces.length === 1 && pieces[0]?.kind === 'hole') return [this.hole(name, pieces[0].isLiteral)];
    const isShared =
      variable.reads.length + scopes.namesakesOf(variable).length > 1 ||
      value.parent?.parent?.type === 'assignment' ||
      value.parent?.type === 'named_expression';
    const reference = inFile(file, name);
    return pieces.map((piece) => ({
      ...piece,
      via: [reference, ...piece.via],
      ...(isShared && piece.kind === 'text' && { isEditable: false }),
    }));
  }

  /** A constant of another file. No edit is made there, since other files may use it too. */
  private imported(name: Node, fold: (value: Node) => Piece[] | undefined): Piece[] | undefined {
    const own = this.module;
    const found = constantIn(name, own);
    if (!found) return undefined;
    const pieces = this.within(found.module, () => fold(found.value));
    if (!pieces?.some((piece) => piece.kind === 'text' && piece.text !== '')) return undefined;
    const reference = inFile(own.file, name);
    return pieces.map((piece) =>
      piece.kind === 'text'
        ? { ...piece, via: [reference, ...piece.via], isEditable: false }
        : { ...piece, written: piece.written.file === own.file ? piece.written : reference, via: [reference] },
    );
  }

  private within<Result>(module: Module, work: () => Result): Result {
    const outer = this.module;
    this.module = module;
    const result = work();
    this.module = outer;
    return result;
  }

  private call(node: Node): Piece[] | undefined {
    const callee = node.child('function');
    if (isEscape(importedNameOf(callee, this.module.scopes))) return [this.hole(node, true)];
    const template = callee?.child('object');
    const given = argumentsOf(node);
    if (template && given[0] && calleeName(node) === 'join') return this.joined(template, given[0].value);
    if (!template || calleeName(node) !== 'format') return undefined;
    const values = given.some(({ isUnpacked }) => isUnpacked) ? [] : given;
    return this.formatted(template, '{}', new Map(values.map((each, at) => [each.keyword ?? String(at), each.value])));
  }

  private joined(separator: Node, list: Node): Piece[] | undefined {
    const { scopes } = this.module;
    const inner = withoutParentheses(list);
    const [glue, more] = this.fold(separator);
    if (glue?.kind !== 'text' || more) return undefined;
    if (inner.type !== 'identifier' && inner.type !== 'attribute') return this.items(glue, inner);
    // Any file may add to another's list.
    const isFixed =
      scopes.variableOf(inner) && constantValueOf(inner, scopes)
        ? !mayBeChanged(inner, scopes)
        : constantIn(inner, this.module)?.value.type === 'tuple';
    return isFixed ? this.constant(inner, (value) => this.items(glue, value)) : undefined;
  }

  private items(glue: TextPiece, list: Node): Piece[] | undefined {
    const { type, children } = withoutParentheses(list);
    if (!/^(?:list|tuple|expression_list)$/.test(type) || children.length === 0) return undefined;
    if (children.length > MAX_STEPS / 2) return undefined;
    // The separator is written once for all its places, so each counts as standing before its item.
    const before = ({ start }: Node): Piece[] =>
      glue.text ? [impliedPiece(glue.text, { file: this.module.file, start, end: start }, glue.notation)] : [];
    return children.flatMap((item, index) => [...(index > 0 ? before(item) : []), ...this.fold(item)]);
  }

  /** `home` is where the values are written. */
  private formatted(
    template: Node,
    style: '%' | '{}',
    values: ReadonlyMap<string, Node>,
    home = this.module,
    aliases = 0,
  ): Piece[] | undefined {
    const inner = withoutParentheses(template);
    if (inner.type === 'identifier' || inner.type === 'attribute')
      return aliases < MAX_DEPTH
        ? this.constant(inner, (value) => this.formatted(value, style, values, home, aliases + 1))
        : undefined;
    const pieces: Piece[] = [];
    let position = 0;
    for (const node of inner.type === 'concatenated_string' ? inner.children : [inner]) {
      const token = stringTokenOf(node, style);
      if (!token || /f/i.test(token.notation.prefix)) return undefined;
      const { start, end } = token.body;
      const fields = [...this.module.text.slice(start, end).matchAll(FIELDS[style])]
        .filter(([written]) => !/^([%{}])\1$/.test(written))
        .map(({ 0: written, 1: key, 2: change, index }) => ({
          start: start + index,
          end: start + index + written.length,
          value: values.get(key || String(position++)),
          isPlain: change === undefined,
        }));
      if (fields.some((field) => field.end - field.start === 1)) return undefined;
      pieces.push(
        ...this.around(token.body, token.notation, fields, (field) => {
          const { value, isPlain } = field;
          if (!value) return [this.hole(field)];
          const filling = this.within(home, () => (isPlain ? this.inserted(value) : [this.hole(value)]));
          // A value may fill several fields.
          return filling.map((piece) => ({ ...piece, isEditable: false }));
        }),
      );
    }
    return pieces;
  }

  private hole(span: Span, isLiteral?: boolean): Piece {
    return { kind: 'hole', written: inFile(this.module.file, span), via: [], isLiteral };
  }
}

/** The value of a name that another file certainly gives it. */
function constantIn(name: Node, own: Module): { readonly module: Module; readonly value: Node } | undefined {
  const { module, binding } = definitionOf(name, own) ?? {};
  const [value, variable] = [binding && valueGivenTo(binding), binding && module?.scopes.variableOf(binding)];
  if (!module || module.file === own.file || !value || !variable) return undefined;
  const isOfInstance = name.type === 'attribute' && importedNameOf(name, own.scopes) === undefined;
  const mayDiffer = module.scopes.mayBeOverridden(variable) || own.scopes.bindsAttribute(variable.name);
  return isOfInstance && mayDiffer ? undefined : { module, value };
}

/** Whether the file does anything with a list but join it or look through it. */
function mayBeChanged(name: Node, scopes: Scopes): boolean {
  const variable = scopes.variableOf(name);
  if (!variable || resolved(name, scopes).type !== 'list') return false;
  return [...variable.reads, ...scopes.namesakesOf(variable)].some(
    (read) =>
      !/^(?:join|len)$/.test(calleeName(callTaking(read)) ?? '') &&
      !/^(?:for_statement|for_in_clause|comparison_operator)$/.test(read.parent?.type ?? ''),
  );
}

/** What stands right of `%`, by position or by key. */
function operandsOf(node: Node): Map<string, Node> {
  if (node.children.some(({ type }) => type.endsWith('_splat'))) return new Map();
  if (node.type !== 'dictionary')
    return new Map((node.type === 'tuple' ? node.children : [node]).map((value, index) => [String(index), value]));
  return new Map(
    node.children.flatMap((pair) => {
      const [key, value] = [plainStringOf(pair.child('key')), pair.child('value')];
      return key && value ? [[key.text, value] as const] : [];
    }),
  );
}
