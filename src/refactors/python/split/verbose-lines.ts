// Lays a pattern out with a part to a line, indented by nesting.
import { compactText } from '../../../regex/inspections/layout';
import type { Regex } from '../../../regex/regex';
import type * as AST from '../../../regex/syntax/ast';
import { ancestorsOf, bodyStart, type Container, isClass } from '../../../regex/syntax/tree';
import { applyEdits, contains, type Span } from '../../../text/span';
import type { PartLine } from '../../split/line-comments';
import { bracketsOf, cutAtSeams, intricacyOf, type Row, spanOfRow } from '../../split/seams';

export interface VerboseLine extends PartLine {
  readonly depth: number;
  readonly code: string;
  /** Whether it has only the next line of the comment above. */
  readonly goesOn?: boolean;
}

const MAX_JOINED = 4;
const MIN_INTRICACY = 2;
/** A row this short is not cut at its separators. */
const SHORT_ROW = 24;

export class VerboseLayout {
  /** `room` is for the code of a line that is not indented. */
  constructor(
    private readonly regex: Regex,
    private readonly room: number,
    private readonly step: number,
  ) {}

  get lines(): VerboseLine[] {
    return this.ofContents(this.regex.pattern, 0);
  }

  /** The bar before an alternative stands in the margin. */
  private ofContents({ alternatives }: Container, depth: number): VerboseLine[] {
    if (alternatives.length === 1) return this.ofRow(alternatives[0]?.elements ?? [], depth);
    const lines: VerboseLine[] = [];
    let isAfterWord = false;
    for (const [index, { elements }] of alternatives.entries()) {
      const [first = { depth, code: '' }, ...rest] = this.fits(elements, depth + 1)
        ? [this.lineOf(elements, depth)]
        : this.ofRow(elements, depth);
      const isWord = rest.length === 0 && intricacyOf(elements) < SHORT_ROW / 4 && alternatives.length > 4;
      const last = lines.at(-1);
      const together = `${last?.code ?? ''} | ${first.code}`;
      if (last && isWord && isAfterWord && together.length <= 1.5 * this.room - depth * this.step)
        lines[lines.length - 1] = { depth, code: together };
      else
        lines.push(
          { ...first, ...(isWord && { subject: undefined }), code: `${index === 0 ? ' ' : '|'} ${first.code}` },
          ...rest.map((line) => ({ ...line, code: `  ${line.code}` })),
        );
      isAfterWord = isWord;
    }
    return lines;
  }

  /** A separator goes with the value after it, and the last ones with the value before. */
  private ofRow(row: Row, depth: number): VerboseLine[] {
    const fields = cutAtSeams(row, this.regex);
    const lines: VerboseLine[] = [];
    let from = 0;
    for (const field of fields) {
      const [start, end] = [
        row.findIndex((element) => element === field[0]),
        row.findIndex((element) => element === field.at(-1)) + 1,
      ];
      const isFixed = intricacyOf(field) < MIN_INTRICACY;
      if (isFixed && this.fits(row.slice(from, end), depth)) continue;
      const lead = row.slice(from, start);
      const own = this.ofField(field, depth);
      const [first] = own;
      const together = this.codeOf(spanOfRow(lead)) + (first?.code ?? '');
      if (first && !first.isOpening && together.length <= this.roomAt(depth))
        lines.push({ ...first, code: together }, ...own.slice(1));
      else lines.push(...addedTo(lines, this.codeOf(spanOfRow(lead)), depth), ...own);
      from = end;
    }
    const tail = addedTo(lines, this.codeOf(spanOfRow(row.slice(from))), depth);
    return [...lines, ...tail];
  }

  private ofField(field: Row, depth: number): VerboseLine[] {
    const [element, another] = field;
    const holdsSeveral =
      field.filter((each) => bracketsOf(each)).length > 1 && this.codeOf(spanOfRow(field)).length > SHORT_ROW;
    if (another)
      return this.fits(field, depth) && !holdsSeveral ? [this.lineOf(field, depth)] : this.ofRow(field, depth);
    const group = bracketsOf(element);
    if (!element || !group || this.fits(field, depth)) return [this.lineOf(field, depth)];
    return [
      { depth, code: this.codeOf({ start: group.start, end: bodyStart(group) }), subject: field, isOpening: true },
      ...this.ofContents(group, depth + 1),
      { depth, code: this.codeOf({ start: group.end - 1, end: element.end }) },
    ];
  }

  private lineOf(row: Row, depth: number): VerboseLine {
    return { depth, code: this.codeOf(spanOfRow(row)), subject: intricacyOf(row) < MIN_INTRICACY ? undefined : row };
  }

  private fits(row: Row, depth: number): boolean {
    return this.codeOf(spanOfRow(row)).length <= this.roomAt(depth);
  }

  private roomAt(depth: number): number {
    return Math.max(SHORT_ROW, this.room - depth * this.step);
  }

  /** What verbose mode would skip is written so that it counts. */
  private codeOf(span: Span): string {
    const { regex } = this;
    if (regex.flags.verbose) return compactText(regex, span);
    const isBare = (node: AST.Node): boolean =>
      node.type === 'Character' && contains(span, node) && !ancestorsOf(node).some(isClass);
    const edits = regex.nodes.filter(isBare).flatMap(({ start, end, raw }) => {
      const text = COUNTED[raw];
      return text === undefined ? [] : { start: start - span.start, end: end - span.start, text };
    });
    return applyEdits(regex.source.slice(span.start, span.end), edits).replace(
      /\\?[^]/g,
      (token) => ESCAPES[token.slice(-1)] ?? token,
    );
  }
}

/** A few marks join the last of the lines. Longer code is given back as a line of its own. */
function addedTo(lines: VerboseLine[], code: string, depth: number): VerboseLine[] {
  const last = lines.at(-1);
  if (last?.depth !== depth || code.length > MAX_JOINED) return code === '' ? [] : [{ depth, code }];
  lines[lines.length - 1] = { ...last, code: last.code + code };
  return [];
}

const COUNTED: Readonly<Record<string, string>> = { ' ': '[ ]', '\\ ': '[ ]', '#': '\\#' };
const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\v': '\\v', '\f': '\\f', '\r': '\\r' };
