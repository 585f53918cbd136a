// Plans the edits that put the tester's regex at the cursor.
import { readSource } from '../../languages/registry';
import { regexLiteral } from '../../regex/dialects/javascript/literal';
import { tryParse } from '../../regex/dialects/javascript/parse';
import type { SourceFile } from '../../site/source-file';
import type { Refusal, RegexText } from '../../tester/messages';
import { applyEdits, type FileEdit, type FileSpan, replace } from '../../text/span';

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
    // Half of an escape before the cursor would take the pattern's first character for its other half.
    if (/(?<!\\)(?:\\\\)*\\$/.test(file.text.slice(Math.max(0, selection.start - 100), selection.start)))
      return 'The cursor is inside an escape.';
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
  return isRead ? { edits } : 'A regex cannot stand at the cursor. Move it to where a value can go.';
}
