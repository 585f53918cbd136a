import { visiblePattern } from '../../text/quoting';
import { applyEdits, overlaps, type Span } from '../../text/span';

/** A part of a pattern that is known only at run time. The pattern holds a placeholder there, so that it parses. */
export interface Hole extends Span {
  /** The code that supplies the part. */
  readonly label: string;
  /** Whether it has been escaped. It then has no groups, loops or alternatives. */
  readonly isLiteral?: boolean;
  /** What the language's own strings have before the braces of such a part. By default `$`. */
  readonly sigil?: string;
}

/** A letter, so that it can stand in a group name; rare and without case, so that it overlaps with nothing. */
const RARE_LETTER = '\ua66e';

/** Text that keeps a pattern valid in a hole between `before` and `after`. */
export function placeholderBetween(before: string, after: string, largeCount = 999_999): string {
  const tail = before.slice(-40);
  if (/\\[pP]\{$/.test(tail)) return 'L';
  if (/\\[pP]\{\w+=$/.test(tail)) return 'Latin';
  if (/(?<!\\)\{\d+,$/.test(tail) && after.startsWith('}')) return String(largeCount);
  if (/(?<![\\$])\{$/.test(tail) && /^[,}]/.test(after)) return '0';
  // It may start a range, which must not run backwards.
  return after.startsWith('-') ? '\x01' : RARE_LETTER;
}

export function holdsPlaceholder(text: string): boolean {
  return text.includes(RARE_LETTER) || text.includes('\x01');
}

/** Whether a placeholder stands for a stretch of text, and not for a count, a property or the start of a range. */
export function isPlainPlaceholder(text: string): boolean {
  return text === RARE_LETTER;
}

/** An input for a message, with an ellipsis for what each hole matches. */
export function withEllipses(text: string): string {
  return text.replaceAll(RARE_LETTER, '…');
}

export function holeIn(holes: readonly Hole[], span: Span): Hole | undefined {
  return holes.find((hole) => overlaps(hole, span));
}

function holeText({ sigil = '$', label }: Hole): string {
  return `${sigil}{${label}}`;
}

/** A stretch of a pattern as a person should see it: holes by their code, invisible characters as escapes. */
export function displaySource(source: string, holes: readonly Hole[], span?: Span): string {
  const { start, end } = span ?? { start: 0, end: source.length };
  const edits = holes
    .filter((hole) => overlaps(hole, { start, end }))
    .map((hole) => ({ start: Math.max(0, hole.start - start), end: hole.end - start, text: holeText(hole) }));
  return visiblePattern(applyEdits(source.slice(start, end), edits));
}
