// Plans the edits that put the tester's regex at the cursor.
import { readSource } from '../../languages/registry';
import { regexLiteral } from '../../regex/dialects/javascript/literal';
import { tryParse } from '../../regex/dialects/javascript/parse';
import type { Host } from '../../site/host';
import type { SourceFile } from '../../site/source-file';
import type { Refusal, RegexText } from '../../tester/messages';
import { applyEdits, type FileEdit, type FileSpan, replace, type Span } from '../../text/span';

const LOOK_BEHIND = 100;
const UNFINISHED_ESCAPE = /(?<!\\)(?:\\\\)*\\(?:x[\dA-Fa-f]?|u[\dA-Fa-f]{0,3}|u\{[\dA-Fa-f]*)?$/;
const OCTAL_ESCAPE = /(?<!\\)(?:\\\\)*\\[0-7]{1,2}$/;

export interface Insertion {
  readonly edits: readonly FileEdit[];
  readonly note?: string;
}

/** A literal in code, and the escaped pattern in a string. */
export function planInsertion(file: SourceFile, selection: FileSpan, regex: RegexText): Insertion | Refusal {
  const plan = tryParse(regex.pattern, regex.flags) ? insertionAt(file, selection, regex) : 'The pattern is not valid.';
  const obstacle = typeof plan === 'string' ? plan : file.misreadingOf(plan.edits);
  return typeof plan === 'string' || obstacle !== undefined
    ? { refused: `${obstacle ?? ''} Nothing was inserted.` }
    : plan;
}

function insertionAt(file: SourceFile, selection: FileSpan, { pattern, flags }: RegexText): Insertion | string {
  const [place, end] = [file.textPlaceAt(selection.start), file.textPlaceAt(selection.end)];
  if (place.kind === 'string') {
    const { host } = place;
    const edits = [replace(selection, host.encode(pattern))];
    const selected = file.text.slice(selection.start, selection.end);
    if (end.kind !== 'string' || (selected !== '' && !host.staysInside(selected)))
      return 'The selection runs past the end of a string.';
    const misreading = misreadingInString(file.text, selection, host.encode(pattern), host);
    if (misreading !== undefined) return misreading;
    return { edits, note: flags === '' ? undefined : `A string has no flags: compile it with "${flags}".` };
  }
  if (place.kind === 'pattern' && end.kind === 'pattern' && place.site && place.site === end.site) {
    const isWhole = place.before === '' && end.after === '';
    const edits = isWhole && place.site.edit([replace({ start: 0, end: end.before.length }, pattern)], flags);
    if (edits) return { edits };
  }
  if (place.kind !== 'code') return 'The cursor is in a regex. Move it to where the new one should go.';
  const literal = regexLiteral(pattern, flags);
  const edits = [replace(selection, literal)];
  const after = readSource({ file: file.file, fileType: file.fileType, text: applyEdits(file.text, edits) });
  const isRead = after.sites.some(
    ({ span }) => span.start === selection.start && span.end === span.start + literal.length,
  );
  if (!isRead) return 'A regex cannot stand at the cursor. Move it to where a value can go.';
  return endsValue(file.text.slice(selection.end))
    ? { edits }
    : 'The code after the cursor would run into the regex. Put a comma or a semicolon after the cursor first.';
}

/** Whether a literal can stand before this code, and leave its meaning alone. */
function endsValue(code: string): boolean {
  const next = code.replace(/\s+|\/\/.*|\/\*[^]*?\*\//gy, '');
  const gap = code.slice(0, code.length - next.length);
  if (/^(?:$|[,;:)\]}.?]|&&|\|\||[=!]=|<\/script)/.test(next)) return true;
  // A line break ends a statement only where the next line cannot continue it.
  return /[\n\r]/.test(gap) && !/^(?:[([`/*%<>=&|^]|\+(?!\+)|-(?!-))/.test(next);
}

/** Why the text on either side of a selection would join with what is written between, or fall apart. */
function misreadingInString(text: string, { start, end }: Span, written: string, host: Host): string | undefined {
  const upTo = (offset: number): string => text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  if (UNFINISHED_ESCAPE.test(upTo(start)) || UNFINISHED_ESCAPE.test(upTo(end)))
    return 'The cursor is inside an escape.';
  if (/^\d/.test(written) && OCTAL_ESCAPE.test(upTo(start))) return 'The pattern would lengthen the escape before it.';
  const [left, right] = [text.charAt(start - 1), text.charAt(end)];
  const seams = [left + written.charAt(0), written.slice(-1) + right, start === end ? left + right : ''];
  return seams.includes('${') && !host.staysInside('${')
    ? 'That would make or split a ${…} of the template.'
    : undefined;
}
