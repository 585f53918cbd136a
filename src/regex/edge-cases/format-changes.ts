// What the library knows of the formats in an example: their everyday values, and the wrong ones that look right.
import type { Format, Variant } from '../../library/formats/format';
import { FORMATS } from '../../library/formats/formats';
import { contains, overlaps, type Span } from '../../text/span';
import type { Change } from './change';
import type { Example, Piece } from './pieces';

/** A value of a well-known format, by its place in an example. */
export interface FormatValue extends Span {
  readonly format: Format;
}

/** `name` is the regex's, in words. A value that the pattern spells out is that one text, and of no format. */
export function formatValuesIn({ text, match, pieces }: Example, name: string): FormatValue[] {
  const matched = text.slice(match.start, match.end);
  return FORMATS.flatMap((format) => {
    if (format.onlyIfNamed?.test(name) === false) return [];
    const found = (format.outline.test(matched) ? /[^]+/ : format.inText)?.exec(matched);
    if (!found) return [];
    const value = { format, start: match.start + found.index, end: match.start + found.index + found[0].length };
    return pieces.some((piece) => overlaps(piece, value) && !piece.isFixed && /\w/.test(piece.text)) ? value : [];
  });
}

/** Undefined where the value lacks what the variant changes, or the pattern spells that out. */
export function variantOf(
  value: FormatValue,
  [why, from, to]: Variant,
  { text, pieces }: Example,
): Omit<Change, 'kind'> | undefined {
  const own = text.slice(value.start, value.end);
  const found = from.exec(own);
  if (!found) return undefined;
  const span = { start: value.start + found.index, end: value.start + found.index + found[0].length };
  const words = pieces.filter((piece) => piece.start <= span.end && span.start <= piece.end && /\w/.test(piece.text));
  const fixed = words.filter(({ isFixed }) => isFixed);
  const isSpelt = fixed.some((piece) => overlaps(piece, span)) || (to !== '' && fixed.length === words.length);
  return isSpelt ? undefined : { why, edits: [{ ...span, text: to }] };
}

export function formatChanges(value: FormatValue, example: Example): Change[] {
  // What takes any text there does not mean to check it.
  const isChecked = !example.pieces.some((piece) => contains(piece, value));
  return (['everyday', 'rarer', ...(isChecked ? (['wrong'] as const) : [])] as const).flatMap((kind) =>
    (value.format[kind] ?? []).flatMap((variant) => {
      const made = variantOf(value, variant, example);
      return made ? { kind, ...made } : [];
    }),
  );
}

/** Whether the piece is one field of a value whose format knows its wrong values. A URL's path is free. */
export function isFieldOf(value: FormatValue, piece: Piece, { text }: Example): boolean {
  const isPath = /\/\/[^/]*\//.test(text.slice(value.start, piece.end));
  return value.format.wrong !== undefined && contains(value, piece) && !contains(piece, value) && !isPath;
}
