// Takes the pieces of a string apart into those of its pattern and those of its modifiers.
import { escapeDelimiter, splitDelimited } from '../../regex/dialects/php/delimiters';
import type { SyntaxProblem } from '../../regex/regex';
import { EmbeddedText } from '../../site/embedded-text';
import type { Notation } from '../../site/notation';
import { type Piece, unstatedFlags } from '../../site/pieces';
import { replace, type Span } from '../../text/span';
import { sliceOf } from '../c-family/folding';
import type { Unit } from '../c-family/unit';

export function delimited(pieces: readonly Piece[], unit: Unit): { pattern: Piece[]; flags: Piece[] } | SyntaxProblem {
  const { text, segments, holes } = new EmbeddedText(unit, pieces);
  const within = (span: Span): Piece[] =>
    segments.flatMap(({ piece, start, end }): Piece[] => {
      if (piece.kind === 'hole') return span.start <= start && start < span.end ? [piece] : [];
      const own = { start: Math.max(span.start, start) - start, end: Math.min(span.end, end) - start };
      return own.start <= own.end ? [sliceOf(piece, own)] : [];
    });
  const found = splitDelimited(text);
  const first = text.search(/\S/);
  if ('problem' in found) {
    const last = pieces.at(-1);
    // A hole may hold a delimiter, and the modifiers too.
    if (last && holes.length > 0) {
      const isOpened = holes[0]?.start !== first && /^[^\w\\]/.test(text.slice(first));
      const pattern = within({ start: isOpened ? first + 1 : 0, end: text.length }).map((piece) => ({
        ...piece,
        isEditable: false,
      }));
      return {
        pattern,
        flags: [
          {
            ...unstatedFlags(last.written),
            written: pieces.findLast(({ kind }) => kind === 'hole')?.written ?? last.written,
          },
        ],
      };
    }
    const span = { start: 0, end: text.length };
    const repair = { title: 'Put the pattern between slashes', edit: replace(span, withDelimiters(text, '')) };
    return {
      part: 'pattern',
      span,
      message: found.problem,
      isFinal: true,
      repair: /^[\w\\^.([]/.test(text) ? repair : undefined,
    };
  }
  const pattern = within(found).map((piece) =>
    piece.kind === 'text'
      ? { ...piece, notation: between(found.delimiter, found.closer, piece.notation, piece.text) }
      : piece,
  );
  const flags = within({ start: found.end + 1, end: text.length }).map((piece) =>
    // PHP passes over white space among the modifiers.
    piece.kind === 'text' && /\s/.test(piece.text)
      ? { ...piece, text: piece.text.replace(/[ \r\n]/g, ''), isEditable: false }
      : piece,
  );
  return { pattern, flags };
}

export function withDelimiters(source: string, letters: string): string {
  return `/${escapeDelimiter(source, '/')}/${letters}`;
}

/** A bracket may be a delimiter and syntax at once, so those only have to pair up as they did in `original`. */
function between(delimiter: string, closer: string, notation: Notation, original: string): Notation {
  const balanceOf = (text: string): number => {
    const bare = text.replace(/\\[^]/g, '');
    return bare.split(closer).length - (closer === delimiter ? 1 : bare.split(delimiter).length);
  };
  const escaped = (text: string): string =>
    closer === delimiter && !/[|^$.*+?]/.test(delimiter) ? escapeDelimiter(text, delimiter) : text;
  return {
    ...notation,
    encode: (text) => notation.encode(escaped(text)),
    staysInside: (written) =>
      notation.staysInside(written) && balanceOf(notation.decode(written).text) === balanceOf(original),
  };
}
