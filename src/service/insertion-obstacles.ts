// Why new text would join with the text around it. The tester and the pattern library both ask before they insert.
import { readSource } from './support/registry';
import type { Notation } from '../site/notation';
import type { SourceFile } from '../site/source-file';
import { applyEdits, type FileSpan, replace, type Span } from '../text/span';

const LOOK_BEHIND = 100;
const UNFINISHED_ESCAPE = /(?<!\\)(?:\\\\)*\\(?:x[\dA-Fa-f]?|u[\dA-Fa-f]{0,3}|u\{[\dA-Fa-f]*)?$/;
const OCTAL_ESCAPE = /(?<!\\)(?:\\\\)*\\[0-7]{1,2}$/;

/** For a literal in the place of a selection that begins in code. */
export function obstacleInCode(file: SourceFile, selection: FileSpan, literal: string): string | undefined {
  const text = applyEdits(file.text, [replace(selection, literal)]);
  const isRead = readSource({
    file: file.file,
    fileType: file.fileType,
    declaredPatterns: file.declaredPatterns,
    text,
  }).sites.some(({ span }) => span.start === selection.start && span.end === span.start + literal.length);
  if (!isRead) return 'A regex cannot stand at the cursor. Move it to where a value can go.';
  return endsValue(file.text.slice(selection.end))
    ? undefined
    : 'The code after the cursor would run into the regex. Put a comma or a semicolon after the cursor first.';
}

/** For a pattern in the place of a selection that begins in a string. */
export function obstacleInString(
  file: SourceFile,
  selection: FileSpan,
  pattern: string,
  notation: Notation,
): string | undefined {
  const selected = file.text.slice(selection.start, selection.end);
  if (file.textPlaceAt(selection.end).kind !== 'string' || (selected !== '' && !notation.staysInside(selected)))
    return 'The selection runs past the end of a string.';
  return misreadingInString(file.text, selection, notation.encode(pattern), notation);
}

/** Whether a literal can stand before this code, and leave its meaning alone. */
function endsValue(code: string): boolean {
  const next = code.replace(/\s+|\/\/.*|\/\*[^]*?\*\//gy, '');
  const gap = code.slice(0, code.length - next.length);
  if (/^(?:$|[,;:)\]}.?]|&&|\|\||[=!]=|<\/script)/.test(next)) return true;
  if (gap !== '' && /^(?:as|satisfies)\s/.test(next)) return true;
  // A line break ends a statement only where the next line cannot continue it.
  return /[\n\r]/.test(gap) && !/^(?:[([`/*%<>=&|^]|\+(?!\+)|-(?!-))/.test(next);
}

/** Why the text on either side of a selection would join with what is written between, or fall apart. */
function misreadingInString(
  text: string,
  { start, end }: Span,
  written: string,
  notation: Notation,
): string | undefined {
  const upTo = (offset: number): string => text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  if (UNFINISHED_ESCAPE.test(upTo(start)) || UNFINISHED_ESCAPE.test(upTo(end)))
    return 'The cursor is inside an escape.';
  if (/^\d/.test(written) && OCTAL_ESCAPE.test(upTo(start))) return 'The pattern would lengthen the escape before it.';
  const [left, right] = [text.charAt(start - 1), text.charAt(end)];
  const seams = [left + written.charAt(0), written.slice(-1) + right, start === end ? left + right : ''];
  return seams.includes('${') && !notation.staysInside('${')
    ? 'That would make or split a ${…} of the template.'
    : undefined;
}
