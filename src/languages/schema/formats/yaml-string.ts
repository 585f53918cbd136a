import type { Notation } from '../../../site/notation';
import { type TextPiece, textPiece, writtenSpan } from '../../../site/pieces';
import type { SourceText } from '../../../site/source-file';
import { applyEdits, type Edit, type FileEdit, type FileSpan, replace } from '../../../text/span';
import type { WrittenString } from './format';
import { DOUBLE_QUOTED, quoted } from './yaml-notations';

/** YAML allows 1,024 characters for a key that has no `?` before it. */
const MAX_KEY_LENGTH = 1000;

export interface WrittenScalar {
  readonly notation: Notation;
  /** Between the quotes, or below a block's header. */
  readonly inside: FileSpan;
  /** What follows a block's header on its line. */
  readonly headerComment?: string;
}

export class YamlString implements WrittenString {
  mentions = 1;

  constructor(
    private readonly source: SourceText,
    readonly span: FileSpan,
    private readonly isKey: boolean,
    private readonly written: () => WrittenScalar | undefined,
  ) {}

  piece(): TextPiece | undefined {
    const written = this.written();
    return written && textPiece(this.source.text, written.inside, written.notation);
  }

  edit(edits: readonly Edit[]): FileEdit[] | undefined {
    const piece = this.piece();
    if (!piece || edits.length === 0) return piece && [];
    const wanted = applyEdits(piece.text, edits);
    const whole = quoted(wanted, piece.notation === DOUBLE_QUOTED);
    if (this.isKey && whole.length > MAX_KEY_LENGTH) return undefined;
    return (
      this.editInPlace(piece, edits, wanted) ?? [replace(this.span, whole + (this.written()?.headerComment ?? ''))]
    );
  }

  mentionCount(): number {
    return this.mentions;
  }

  /** Undefined where the string's style cannot hold the result. */
  private editInPlace(piece: TextPiece, edits: readonly Edit[], wanted: string): FileEdit[] | undefined {
    const { notation, written } = piece;
    // A block's lines go on past the end of its value.
    const valueEnd = written.start + (piece.origins?.at(-1)?.end ?? piece.text.length);
    const small = edits.map((edit) =>
      replace(
        edit.start === piece.text.length ? { ...written, start: valueEnd, end: valueEnd } : writtenSpan(piece, edit),
        notation.encode(edit.text),
      ),
    );
    const { text } = this.source;
    // New lines, and text that is put before a line's indentation, would end the string.
    const movesLines = small.some(({ start, end, text: added }) => /[\r\n]/.test(added + text.slice(start - 1, end)));
    const result = applyEdits(
      text.slice(written.start, written.end),
      small.map((edit) => ({ ...edit, start: edit.start - written.start, end: edit.end - written.start })),
    );
    return !movesLines && notation.staysInside(result) && notation.decode(result).text === wanted ? small : undefined;
  }
}
