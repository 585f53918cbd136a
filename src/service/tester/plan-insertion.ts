// Plans the edits that put the tester's regex at the cursor.
import { fragmentFor } from '../../regex/dialects/javascript/fragment';
import { regexLiteral } from '../../regex/dialects/javascript/literal';
import { readFlags, tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { translated } from '../../regex/translation/load';
import type { RegexSite } from '../../site/regex-site';
import { dialectOfFile, type SourceFile } from '../../site/source-file';
import type { Refusal, RegexText } from '../../tester/messages';
import { applyEdits, contains, type FileEdit, type FileSpan, replace, type Span } from '../../text/span';
import { insertionPlace } from '../empty-pattern';
import { obstacleInCode, obstacleInString } from '../insertion-obstacles';
import { supportOf } from '../support/registry';

export interface Insertion {
  readonly edits: readonly FileEdit[];
  readonly note?: string;
}

/** A literal in code, and the escaped pattern in a string. */
export function planInsertion(source: SourceFile, cursor: FileSpan, draft: RegexText): Insertion | Refusal {
  const { file, selection, inOriginal } = insertionPlace(source, cursor);
  const regex = inDialectOf(file, draft);
  const plan = typeof regex === 'string' ? regex : insertionAt(file, selection, regex);
  const obstacle = typeof plan === 'string' ? plan : file.misreadingOf(plan.edits);
  return typeof plan === 'string' || obstacle !== undefined
    ? { refused: `${obstacle ?? ''} Nothing was inserted.` }
    : { ...plan, edits: inOriginal(plan.edits) };
}

/** A regex of another dialect goes in only where its translation is exact. */
function inDialectOf(file: SourceFile, { pattern, flags }: RegexText): Regex | string {
  const regex = tryParse(pattern, flags);
  if (!regex) return 'The pattern is not valid.';
  const dialect = dialectOfFile(file);
  if (regex.flags.dialect === dialect) return regex;
  const translation = translated(regex, dialect);
  if (translation.kind === 'exact') return translation.regex;
  return [`This file is not in the regex's dialect, and a translation would differ.`, ...translation.differences].join(
    ' ',
  );
}

function insertionAt(file: SourceFile, selection: FileSpan, regex: Regex): Insertion | string {
  const own = supportOf(file).draftEdits?.(regex, file, selection);
  if (own) return typeof own === 'string' ? own : { edits: own };
  const [pattern, flags] = [regex.source, regex.flags.text];
  const [place, end] = [file.textPlaceAt(selection.start), file.textPlaceAt(selection.end)];
  if (place.kind === 'string') {
    const obstacle = obstacleInString(file, selection, pattern, place.notation);
    if (obstacle !== undefined) return obstacle;
    const edits = [replace(selection, place.notation.encode(pattern))];
    return { edits, note: flags === '' ? undefined : `A string has no flags: compile it with "${flags}".` };
  }
  if (place.kind === 'pattern' && end.kind === 'pattern' && place.site && place.site === end.site) {
    const isWhole = place.before === '' && end.after === '';
    const edits = isWhole && place.site.edit([replace({ start: 0, end: end.before.length }, pattern)], flags);
    if (edits) return { edits };
    const written = { start: place.before.length, end: end.before.length };
    if (isAllThatIsWritten(place.site, written)) return intoAttribute(place.site, written, regex);
  }
  if (place.kind !== 'code') return 'The cursor is in a regex. Move it to where the new one should go.';
  const literal = regexLiteral(pattern, flags);
  return obstacleInCode(file, selection, literal) ?? { edits: [replace(selection, literal)] };
}

/** Whether a span leaves out only the anchors that are put around a pattern, as a browser does for an attribute. */
function isAllThatIsWritten({ pattern }: RegexSite, span: Span): boolean {
  const outside = pattern.segments.filter((segment) => !contains(span, segment));
  return outside.length > 0 && outside.every(({ piece }) => piece.kind === 'text' && piece.isImplied);
}

/** An attribute's flags are fixed. Its value is one line that is tested once, so only `i`, `u` and `v` matter. */
function intoAttribute(site: RegexSite, span: Span, regex: Regex): Insertion | string {
  const flags = site.certainFlags;
  const { source, missingFlags } = fragmentFor(regex, readFlags(flags));
  const lacking = regex.flags.ignoreCase ? 'i' : missingFlags.replace('m', '');
  if (lacking !== '') return `The regex has the flag ${lacking}, which cannot be set here.`;
  const edit = replace(span, source);
  const edits = tryParse(applyEdits(site.pattern.text, [edit]), flags) && site.edit([edit]);
  return edits
    ? { edits, note: 'Here the pattern has to match the whole value.' }
    : `The regex is not valid with the flags "${flags}", which it would get here.`;
}
