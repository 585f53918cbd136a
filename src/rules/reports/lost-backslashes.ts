// The escapes that a string reads itself, so that its pattern or replacement never sees their backslash.
import type { EmbeddedText } from '../../site/embedded-text';
import { type TextPiece, writtenSpan } from '../../site/pieces';
import type { FileSpan, Span } from '../../text/span';

/** A backslash and one character. Its span is the character that the string has made of them. */
export interface ShortEscape extends Span {
  readonly written: string;
  readonly inFile: FileSpan;
  readonly piece: TextPiece;
}

export function shortEscapesIn({ segments }: EmbeddedText): ShortEscape[] {
  return segments.flatMap(({ piece, start }) => {
    if (piece.kind !== 'text') return [];
    return (piece.origins ?? []).flatMap((origin, index) => {
      if (origin.end - origin.start !== 2) return [];
      const inFile = writtenSpan(piece, { start: index, end: index + 1 });
      const written = piece.fileText.slice(inFile.start, inFile.end);
      return written.startsWith('\\') ? { start: start + index, end: start + index + 1, written, inFile, piece } : [];
    });
  });
}
