// Reads a string as the regex that its author had in mind.
import { usesBackslashEscapes } from '../../../languages/javascript/hosts';
import type { EmbeddedText, Segment } from '../../../site/embedded-text';
import { writtenSpan } from '../../../site/pieces';
import { applyEdits, type Edit, replace, type Span } from '../../../text/span';

export function writtenSegments({ segments }: EmbeddedText): Segment[] {
  return segments.filter(({ piece }) => piece.kind === 'hole' || !piece.isImplied);
}

/** The string's value, with the backslashes that it lost, as in `'\d'`, and without what a browser or Angular adds. */
export function meantText(text: EmbeddedText): string {
  const added = text.segments.filter(({ piece }) => piece.kind === 'text' && piece.isImplied && piece.text !== '');
  return applyEdits(text.text, [...added.map((segment) => replace(segment, '')), ...restoredEscapes(text)]);
}

function restoredEscapes(text: EmbeddedText): Edit[] {
  return writtenSegments(text).flatMap(({ piece, start }) => {
    if (piece.kind === 'hole' || !piece.origins || !usesBackslashEscapes(piece.host)) return [];
    const edits: Edit[] = [];
    let meant = '';
    for (let index = 0; index < piece.text.length; index++) {
      const span = writtenSpan(piece, { start: index, end: index + 1 });
      const written = piece.fileText.slice(span.start, span.end);
      const isLost =
        /^\\[dswDSWbBpP1-9$()*+.?[\]^{|}/-]$/.test(written) && !/(?<!\\)(?:\\\\)*\\$/.test(meant.slice(-9));
      meant += isLost ? written : piece.text.charAt(index);
      if (isLost) edits.push(replace({ start: start + index, end: start + index + 1 }, written));
    }
    return edits;
  });
}

/** Takes the slashes and flags off the `/…/flags` at this span, and gives back the backslashes that it lost. */
export function unquotingEdits(text: EmbeddedText, { start, end }: Span): Edit[] {
  const closer = { start: text.text.lastIndexOf('/', end - 1), end };
  const restored = restoredEscapes(text).filter((edit) => edit.start > start && edit.end <= closer.start);
  return [replace({ start, end: start + 1 }, ''), ...restored, replace(closer, '')];
}
