// The one layer between a pattern and its file: offsets in both directions, and edits escaped for their notation.
import { type Hole, placeholderBetween } from '../regex/syntax/holes';
import { shorten } from '../text/quoting';
import {
  applyEdits,
  covers,
  type Edit,
  type FileEdit,
  type FileSpan,
  overlaps,
  replace,
  type Span,
} from '../text/span';
import { type Piece, type TextPiece, writtenSpan } from './pieces';

/** An edit can cut a pair in two, and a file in UTF-8 cannot hold the half. */
const LONE_SURROGATE = /\p{Surrogate}/u;

/** A piece, at its place in the joined text. */
export interface Segment extends Span {
  readonly piece: Piece;
}

export class EmbeddedText {
  /** The run-time value, with a placeholder in each hole. */
  readonly text: string;
  readonly segments: readonly Segment[];
  readonly holes: readonly Hole[];

  constructor(
    readonly source: { readonly file: string; readonly text: string },
    pieces: readonly Piece[],
    sigil?: Hole['sigil'],
    /** What stands for an unknown upper count, where the engine has a limit. */
    largeCount?: number,
  ) {
    const segments: Segment[] = [];
    const holes: Hole[] = [];
    let text = '';
    let before = '';
    pieces.forEach((piece, index) => {
      const next = pieces[index + 1];
      const value =
        piece.kind === 'text'
          ? piece.text
          : placeholderBetween(before, next?.kind === 'text' ? next.text : '', largeCount);
      const span = { start: text.length, end: text.length + value.length };
      segments.push({ ...span, piece });
      if (piece.kind === 'hole')
        holes.push({
          ...span,
          label: shorten(this.read(piece.written).replace(/\s+/g, ' '), 40),
          isLiteral: piece.isLiteral,
          sigil,
        });
      text += value;
      before = (before + value).slice(-40);
    });
    this.text = text;
    this.segments = segments;
    this.holes = holes;
  }

  /** Whether no hole can hold a group. */
  get hasKnownGroups(): boolean {
    return this.holes.every(({ isLiteral }) => isLiteral);
  }

  /** Where a stretch of the text is written. One that runs through several constants maps to where they are joined. */
  toFileSpan(span: Span): FileSpan {
    const touched = this.segments.filter((segment) => overlaps(segment, span));
    const first = touched[0] ?? this.segments.findLast((segment) => segment.start <= span.start);
    if (!first) return { file: this.source.file, start: 0, end: 0 };
    const last = touched.at(-1) ?? first;
    let shared = 0;
    // Text from another file or a helper counts as written where this one asks for it.
    const leadsAway = ({ via, written }: Piece): boolean =>
      via[shared]?.isCall ?? (via[shared + 1] ?? written).file !== this.source.file;
    while (
      first.piece.via[shared] &&
      first.piece.via[shared] === last.piece.via[shared] &&
      !leadsAway(first.piece) &&
      !leadsAway(last.piece)
    )
      shared++;
    const [a, b] = [first, last].map((segment) => {
      const reference = segment.piece.via[shared];
      if (reference) return reference;
      return segment.piece.kind === 'hole' ? segment.piece.written : writtenSpan(segment.piece, within(segment, span));
    }) as [FileSpan, FileSpan];
    return { file: a.file, start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
  }

  /** The offset in the text of the character written at a file offset, if there is one. */
  fromFileOffset(offset: number): number | undefined {
    for (const { piece, start } of this.segments) {
      if (piece.kind !== 'text' || piece.written.file !== this.source.file || !covers(piece.written, offset)) continue;
      const local = offset - piece.written.start;
      const index = piece.origins ? piece.origins.findIndex((origin) => local < origin.end) : local;
      if (index >= 0) return start + index;
    }
    return undefined;
  }

  /** The file's own spelling of a stretch of the text. */
  writtenText(span: Span): string {
    return this.read(this.toFileSpan(span));
  }

  /** File edits with the same effect as edits to the text. Undefined where one touches a hole or shared text. */
  toFileEdits(edits: readonly Edit[]): FileEdit[] | undefined {
    const bySegment = new Map<Segment, Edit[]>();
    for (const edit of edits) {
      const touched = this.segmentsFor(edit);
      if (touched.length === 0) return undefined;
      touched.forEach((segment, index) => {
        const local = bySegment.get(segment) ?? [];
        local.push(replace(within(segment, edit), index === 0 ? edit.text : ''));
        bySegment.set(segment, local);
      });
    }
    const fileEdits: FileEdit[] = [];
    for (const [{ piece }, local] of bySegment) {
      const escaped = isEditable(piece) ? this.editPiece(piece, local) : undefined;
      if (!escaped) return undefined;
      fileEdits.push(...escaped);
    }
    return fileEdits;
  }

  private segmentsFor(edit: Edit): Segment[] {
    if (edit.start < edit.end) return this.segments.filter((segment) => overlaps(segment, edit));
    const around = this.segments.filter(({ start, end }) => start <= edit.start && edit.start <= end);
    return around.filter(({ piece }) => isEditable(piece)).slice(0, 1);
  }

  private editPiece(piece: TextPiece, edits: readonly Edit[]): FileEdit[] | undefined {
    const { notation, written } = piece;
    const wanted = applyEdits(piece.text, edits);
    const small = edits.map((edit) => replace(writtenSpan(piece, edit), notation.encode(edit.text)));
    const shifted = small.map(({ start, end, text }) => ({
      start: start - written.start,
      end: end - written.start,
      text,
    }));
    const result = applyEdits(this.read(written), shifted);
    if (notation.staysInside(result) && !LONE_SURROGATE.test(result) && notation.decode(result).text === wanted)
      return small;
    // An edit met its neighbours, as `$` does before `{` in a template. Writing the whole piece again avoids that.
    const whole = notation.encode(wanted || notation.emptyPattern);
    return notation.staysInside(whole) ? [replace(written, whole)] : undefined;
  }

  private read({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }
}

function isEditable(piece: Piece): piece is TextPiece {
  return piece.kind === 'text' && piece.isEditable;
}

/** The part of a span that lies in a segment, counted from the segment's start. */
function within(segment: Span, span: Span): Span {
  return {
    start: Math.max(span.start, segment.start) - segment.start,
    end: Math.min(span.end, segment.end) - segment.start,
  };
}
