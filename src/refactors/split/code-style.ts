// The habits of a file, which new lines in it should keep.
import { lineStartAt } from '../../text/lines';
import type { Span } from '../../text/span';

export interface CodeStyle {
  readonly width: number;
  /** One step. */
  readonly indent: string;
  readonly lineBreak: string;
}

const WIDTHS = [80, 100, 120];
/** Too few lines tell nothing of the width. */
const MIN_LINES = 20;
const SHARE_TOO_LONG = 0.02;

export function styleOf(text: string): CodeStyle {
  const lines = text.split('\n', 2_000);
  const tooLong = (width: number): number => lines.filter((line) => line.trimEnd().length > width).length;
  const fitting = WIDTHS.find((width) => tooLong(width) <= 1 + SHARE_TOO_LONG * lines.length);
  return {
    width: lines.length < MIN_LINES ? 100 : (fitting ?? 120),
    indent: /^(?:\t| {2,4}(?! ))(?=[^\s*])/m.exec(text)?.[0] ?? '  ',
    lineBreak: /\r\n|\n/.exec(text)?.[0] ?? '\n',
  };
}

export function indentAt(text: string, { start }: Pick<Span, 'start'>): string {
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, start), start))?.[0] ?? '';
}

export function widthOf(code: string): number {
  return code.replaceAll('\t', '    ').length;
}
