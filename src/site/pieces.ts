// A pattern is put together from pieces: the text of one token each, or an expression whose value is unknown.
import type { FileSpan, Span } from '../text/span';
import type { Decoded, Notation } from './notation';

/** The name of a constant, or the call of a helper. A finding in what a call returns is shown at the call. */
export type Reference = FileSpan & { readonly isCall?: true };

interface PieceSpans {
  /** The text between the delimiters, or the whole expression. */
  readonly written: FileSpan;
  /** The references that lead here, outermost first. */
  readonly via: readonly Reference[];
}

export interface TextPiece extends PieceSpans, Decoded {
  readonly kind: 'text';
  readonly notation: Notation;
  /** All of the file that it is written in, which may be another than the regex's. */
  readonly fileText: string;
  /** False where an edit would also change something else, as in a constant that has other uses. */
  readonly isEditable: boolean;
  /** True for text that is written nowhere, such as the anchors that a browser adds. */
  readonly isImplied?: true;
}

export interface HolePiece extends PieceSpans {
  readonly kind: 'hole';
  /** Whether its value has been escaped, and so is literal text. */
  readonly isLiteral?: boolean;
}

export type Piece = TextPiece | HolePiece;

export function textPiece(fileText: string, written: FileSpan, notation: Notation): TextPiece {
  const decoded = notation.decode(fileText.slice(written.start, written.end));
  return { kind: 'text', ...decoded, written, notation, fileText, via: [], isEditable: true };
}

/** `written` is the empty span at which it counts as standing. */
export function impliedPiece(text: string, written: FileSpan, notation: Notation): TextPiece {
  const origins = text.split('').map(() => ({ start: 0, end: 0 }));
  return { kind: 'text', text, origins, written, notation, fileText: '', via: [], isEditable: false, isImplied: true };
}

/** The flags of a string that code out of view compiles. No expression in the file stands for them. */
export function unstatedFlags({ file, end }: FileSpan): HolePiece {
  return { kind: 'hole', written: { file, start: end, end }, via: [] };
}

/** Where a stretch of a piece's text stands in the file. */
export function writtenSpan({ origins, written }: TextPiece, { start, end }: Span): FileSpan {
  const { file } = written;
  if (!origins) return { file, start: written.start + start, end: written.start + end };
  const first = origins[start]?.start ?? written.end - written.start;
  const last = start === end ? first : (origins[end - 1]?.end ?? first);
  return { file, start: written.start + first, end: written.start + last };
}
