// Takes the pieces of a string apart into those of its pattern and those of its modifiers.
import { type Delimited, escapeDelimiter, splitDelimited } from '../../regex/dialects/php/delimiters';
import type { SyntaxProblem } from '../../regex/regex';
import { EmbeddedText } from '../../site/embedded-text';
import type { Notation } from '../../site/notation';
import { type Piece, type TextPiece, unstatedFlags } from '../../site/pieces';
import { hex, quote, quotePlainly } from '../../text/quoting';
import { replace, type Span } from '../../text/span';
import { sliceOf } from '../c-family/folding';
import type { Unit } from '../c-family/unit';

const USUAL_DELIMITER = /^\s*[/~#%@!{|`]/;
const MODIFIERS = /^[imsxuADUJnrSX\s]*$/;

export function delimited(
  pieces: readonly Piece[],
  unit: Unit,
  mayBeBare: boolean,
): { pattern: Piece[]; flags: Piece[] } | SyntaxProblem {
  const { text, segments, holes } = new EmbeddedText(unit, pieces);
  const within = (span: Span): Piece[] =>
    segments.flatMap(({ piece, start, end }): Piece[] => {
      if (piece.kind === 'hole') return span.start <= start && start < span.end ? [piece] : [];
      const own = { start: Math.max(span.start, start) - start, end: Math.min(span.end, end) - start };
      return own.start <= own.end ? [sliceOf(piece, own)] : [];
    });
  const found = splitDelimited(text);
  const first = text.search(/\S/);
  const last = pieces.at(-1);
  const isClosed = holes.length > 0 || ('end' in found && MODIFIERS.test(text.slice(found.end + 1)));
  // Other code puts the delimiters around it, and chooses the modifiers.
  if (mayBeBare && last && !(USUAL_DELIMITER.test(text) && isClosed))
    return { pattern: [...pieces], flags: [unstatedFlags(last.written)] };
  if ('problem' in found) {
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
    const closer = /^[/~#%@!]/.exec(text)?.[0];
    return problemOf(
      text,
      found.problem,
      closer
        ? { title: `End it with ${closer}`, source: text + closer }
        : /^[\w\\^.([]/.test(text)
          ? slashed(text)
          : undefined,
    );
  }
  const modifiers = text.slice(found.end + 1);
  const problem = holes.length === 0 && /[^a-zA-Z \r\n]/.test(modifiers) ? endsEarly(text, found) : undefined;
  if (problem) return problem;
  const pattern = within(found).map((piece) => {
    if (piece.kind === 'hole') return piece;
    const read = modifiers.includes('u') ? withCharacters(piece) : piece;
    return { ...read, notation: between(found, modifiers, read) };
  });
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

/** A delimiter may be syntax too, and then cannot take a backslash. Brackets have to pair up as in `original`. */
function between(
  { delimiter, closer }: Delimited,
  modifiers: string,
  { notation, text: original }: TextPiece,
): Notation {
  const isText = /[/~%@;!"`]/.test(delimiter) || (delimiter === '#' && !modifiers.includes('x'));
  const outlineOf = (text: string): string => {
    const marks = Array.from(text.replace(/\\[^]/g, '')).filter((each) => each === delimiter || each === closer);
    const unpaired = marks.reduce(
      (open, mark) => (mark !== delimiter && open.endsWith(delimiter) ? open.slice(0, -1) : open + mark),
      '',
    );
    // As in `(?\!`.
    return `${unpaired} ${text.match(/\(\?<?\\[!#]/g)?.length}`;
  };
  return {
    ...notation,
    encode: (text) => notation.encode(isText ? escapeDelimiter(text, delimiter) : text),
    staysInside: (written) =>
      notation.staysInside(written) && outlineOf(notation.decode(written).text) === outlineOf(original),
  };
}

interface Rewrite {
  readonly title: string;
  readonly source: string;
}

function slashed(text: string): Rewrite {
  return { title: 'Put the pattern between slashes', source: withDelimiters(text, '') };
}

function problemOf(text: string, message: string, rewrite: Rewrite | undefined): SyntaxProblem {
  const span = { start: 0, end: text.length };
  const isRepair = rewrite && 'end' in splitDelimited(rewrite.source);
  const repair = isRepair ? { title: rewrite.title, edit: replace(span, rewrite.source) } : undefined;
  return { part: 'pattern', span, message, isFinal: true, repair };
}

/** What follows the second delimiter is more of the pattern. */
function endsEarly(text: string, { delimiter, closer, start, end }: Delimited): SyntaxProblem | undefined {
  const rest = `takes ${quotePlainly(text.slice(end + 1))} for modifiers`;
  if (/[([^.]/.test(delimiter))
    return problemOf(
      text,
      `PHP takes the first character, ${quote(delimiter)}, for the delimiter, and so ${rest}.`,
      slashed(text),
    );
  const last = text.lastIndexOf(closer);
  // With a backslash, a delimiter that is syntax would be plain text.
  if (last === end || !/^[/~#%@!][a-zA-Z]*$/.test(text.slice(last))) return undefined;
  const source = text.slice(0, start) + escapeDelimiter(text.slice(start, last), delimiter) + text.slice(last);
  const rewrite = { title: `Escape each ${delimiter} in the pattern`, source };
  const message = `This ${delimiter} ends the pattern, so PHP ${rest}.`;
  return { ...problemOf(text, message, rewrite), span: { start: end, end: end + 1 } };
}

/** With `u`, the bytes that a string spells as `"\xC3\xA4"` are one character. */
function withCharacters(piece: TextPiece): TextPiece {
  const { notation, fileText, written } = piece;
  if (piece.isImplied || notation.decode('\\x41').text !== 'A') return piece;
  // The string's own escape of that character, padded to the same length.
  const decode: Notation['decode'] = (code) =>
    notation.decode(
      code.replace(/\\\\|\\(?:x[c-f][\da-f]|3[0-7]{2})(?:\\(?:x[89ab][\da-f]|2[0-7]{2})){1,3}/gi, (run) => {
        if (run.length === 2) return run;
        const bytes = run
          .split('\\')
          .slice(1)
          .map((each) => (/^x/i.test(each) ? parseInt(each.slice(1), 16) : parseInt(each, 8)));
        const [character = '', another] = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
        return another ? run : `\\u{${hex(character.codePointAt(0) ?? 0, run.length - 4)}}`;
      }),
    );
  return {
    ...piece,
    origins: undefined,
    ...decode(fileText.slice(written.start, written.end)),
    notation: { ...notation, decode },
  };
}
