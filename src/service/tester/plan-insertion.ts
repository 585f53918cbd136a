// Plans the edits that put the tester's regex at the cursor.
import { regexLiteral } from '../../regex/dialects/javascript/literal';
import { tryParse } from '../../regex/dialects/javascript/parse';
import type { SourceFile } from '../../site/source-file';
import type { Refusal, RegexText } from '../../tester/messages';
import { type FileEdit, type FileSpan, replace } from '../../text/span';
import { obstacleInCode, obstacleInString } from '../insertion-obstacles';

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
    const obstacle = obstacleInString(file, selection, pattern, place.host);
    if (obstacle !== undefined) return obstacle;
    const edits = [replace(selection, place.host.encode(pattern))];
    return { edits, note: flags === '' ? undefined : `A string has no flags: compile it with "${flags}".` };
  }
  if (place.kind === 'pattern' && end.kind === 'pattern' && place.site && place.site === end.site) {
    const isWhole = place.before === '' && end.after === '';
    const edits = isWhole && place.site.edit([replace({ start: 0, end: end.before.length }, pattern)], flags);
    if (edits) return { edits };
  }
  if (place.kind !== 'code') return 'The cursor is in a regex. Move it to where the new one should go.';
  const literal = regexLiteral(pattern, flags);
  return obstacleInCode(file, selection, literal) ?? { edits: [replace(selection, literal)] };
}
