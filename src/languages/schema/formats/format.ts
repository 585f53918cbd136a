// What JSON and YAML each tell of a file.
import type { TextPiece } from '../../../site/pieces';
import type { Edit, FileEdit, FileSpan, Span } from '../../../text/span';
import type { Value } from '../value';

export interface WrittenString {
  /** With its quotes, or a block's header. */
  readonly span: FileSpan;
  /** Undefined for a string that is half typed, or misread. */
  piece(): TextPiece | undefined;
  /** File edits that change its value as these do, and leave the file valid. */
  edit(edits: readonly Edit[]): FileEdit[] | undefined;
  /** In how many entries its value is used. More than one through YAML's aliases. */
  mentionCount(): number;
}

export interface DataFile {
  readonly documents: readonly Value<WrittenString>[];
  /** Where the first syntax error is. The parser reads on, but may misread what follows. */
  readonly firstMistake: number | undefined;
  /** Every entry of a mapping, and in YAML every item of a list. */
  readonly holders: readonly Span[];
  /** The tokens inside which no comment can start. */
  readonly tokens: () => readonly Span[];
  /** Each comment, with the span of what follows its opening mark. */
  readonly comments: () => readonly (Span & { readonly body: Span })[];
  /** What starts a comment. Undefined where the format has none. */
  readonly commentMark: string | undefined;
}
