// Reads a string as the regex that its author had in mind.
import { usesBackslashEscapes } from '../../../languages/javascript/notations';
import type { EmbeddedText, Segment } from '../../../site/embedded-text';
import { applyEdits, type Edit, replace, type Span } from '../../../text/span';
import { shortEscapesIn } from '../../reports/lost-backslashes';

export function writtenSegments({ segments }: EmbeddedText): Segment[] {
  return segments.filter(({ piece }) => piece.kind === 'hole' || !piece.isImplied);
}

/** The string's value, with the backslashes that it lost, as in `'\d'`, and without what a browser or Angular adds. */
export function meantText(text: EmbeddedText): string {
  const added = text.segments.filter(({ piece }) => piece.kind === 'text' && piece.isImplied && piece.text !== '');
  return applyEdits(text.text, [...added.map((segment) => replace(segment, '')), ...restoredEscapes(text)]);
}

function restoredEscapes(text: EmbeddedText): Edit[] {
  // After a backslash of its own, the character is escaped all the same.
  const isEscaped = (at: number): boolean => /(?<!\\)(?:\\\\)*\\$/.test(text.text.slice(Math.max(0, at - 9), at));
  return shortEscapesIn(text)
    .filter(
      ({ piece, written }) =>
        usesBackslashEscapes(piece.notation) && /^\\[dswDSWbBpP1-9$()*+.?[\]^{|}/-]$/.test(written),
    )
    .flatMap((escape) => (isEscaped(escape.start) ? [] : replace(escape, escape.written)));
}

/** Takes the slashes and flags off the `/…/flags` at this span, and gives back the backslashes that it lost. */
export function unquotingEdits(text: EmbeddedText, { start, end }: Span): Edit[] {
  const closer = { start: text.text.lastIndexOf('/', end - 1), end };
  const restored = restoredEscapes(text).filter((edit) => edit.start > start && edit.end <= closer.start);
  return [replace({ start, end: start + 1 }, ''), ...restored, replace(closer, '')];
}
