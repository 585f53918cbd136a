// Fits a pattern of the library to the place of the cursor.
import { type LibraryPattern, literalOf, mainForm, type PatternForm } from '../library/pattern';
import { searchForm } from '../library/search-form';
import type { FittedPattern } from '../refactors/refactor';
import { fragmentFor } from '../regex/dialects/javascript/fragment';
import { readFlags, tryParse } from '../regex/parse';
import { tokenize } from '../regex/dialects/javascript/tokens';
import { editsForUnicodeMode } from '../regex/dialects/javascript/unicode-mode';
import { withFlag } from '../regex/syntax/flags';
import type { RegexSite } from '../site/regex-site';
import type { SourceFile, TextPlace } from '../site/source-file';
import { applyEdits, type FileEdit, type FileSpan, overlaps, replace, type Span } from '../text/span';
import { insertionPlace } from './empty-pattern';
import { obstacleInCode, obstacleInString } from './insertion-obstacles';
import { supportOf } from './support/registry';

/** The ways to insert a pattern in the place of a selection, or the reason why there is none. */
export function fittedPatterns(
  pattern: LibraryPattern,
  source: SourceFile,
  cursor: FileSpan,
): FittedPattern[] | string {
  const { file, selection, inOriginal } = insertionPlace(source, cursor);
  const choices = supportOf(file).fittedPatterns?.(pattern, file, selection) ?? choicesFor(pattern, file, selection);
  if (typeof choices === 'string') return choices;
  const misreading = choices.map(({ edits }) => file.misreadingOf(edits)).find(Boolean);
  return misreading ?? choices.map((choice) => ({ ...choice, edits: inOriginal(choice.edits) }));
}

function choicesFor(pattern: LibraryPattern, file: SourceFile, selection: FileSpan): FittedPattern[] | string {
  const place = file.textPlaceAt(selection.start);
  const search = searchForm(pattern);
  const forms = [
    ...(pattern.isSearch ? [] : [{ ...mainForm(pattern), form: 'whole' as const }]),
    ...(search ? [{ ...search, form: 'search' as const }] : []),
  ];
  if (place.kind === 'code' || place.kind === 'flags') {
    // With the cursor after a regex's closing slash, a second literal would run into it.
    if (place.kind === 'flags')
      return 'The cursor is in the flags of a regex. Move it into the pattern, or out of the regex.';
    // All literals join with their surroundings alike, and asking parses the file again.
    const obstacle = forms[0] && obstacleInCode(file, selection, literalOf(forms[0]));
    return (
      obstacle ??
      forms.map((each) => ({
        form: each.form,
        preview: literalOf(each),
        edits: [replace(selection, literalOf(each))],
      }))
    );
  }
  if (place.kind === 'string')
    return (
      forms.map((each) => obstacleInString(file, selection, fitted(each, '').source, place.notation)).find(Boolean) ??
      forms.map((each) => {
        const { source, missingFlags } = fitted(each, '');
        const note = missingFlags === '' ? undefined : `Compile this pattern with the flag ${missingFlags}.`;
        return { form: each.form, preview: source, edits: [replace(selection, place.notation.encode(source))], note };
      })
    );

  const end = file.textPlaceAt(selection.end);
  const { site, before } = place;
  if (!site || end.kind !== 'pattern' || end.site !== site)
    return 'Finish the regex, and select only within its pattern.';
  const span = { start: before.length, end: end.before.length };
  const isWholePattern = span.end - span.start === site.pattern.text.length;
  const choices = isWholePattern
    ? forms.map((each) => ({
        form: each.form,
        preview: literalOf(each),
        edits: site.edit([replace(span, each.source)], each.flags),
      }))
    : [intoPattern(pattern, site, place, span)];
  const refusal = choices.find((choice) => typeof choice === 'string');
  const possible = choices.flatMap((choice) =>
    typeof choice === 'object' && choice.edits ? [{ ...choice, edits: choice.edits }] : [],
  );
  return (
    refusal ??
    (possible.length > 0
      ? possible
      : 'This text is shared with other code, or its flags are not known, so nothing was inserted.')
  );
}

function fitted({ source, flags }: PatternForm, outerFlags: string): ReturnType<typeof fragmentFor> {
  const regex = tryParse(source, flags);
  return regex ? fragmentFor(regex, readFlags(outerFlags)) : { source, missingFlags: flags };
}

function intoPattern(
  { body, flags = '' }: LibraryPattern,
  site: RegexSite,
  place: Extract<TextPlace, { kind: 'pattern' }>,
  span: Span,
): string | (Omit<FittedPattern, 'edits'> & { edits: FileEdit[] | undefined }) {
  const tokens = tokenize(site.pattern.text, place.flags.includes('v'));
  const splitsToken = (offset: number): boolean =>
    tokens.some(
      (token) =>
        (token.start < offset && offset < token.end) ||
        (token.start === offset && (token.inClass || token.kind === 'class-close')),
    );
  if (splitsToken(span.start) || splitsToken(span.end))
    return 'A pattern cannot go inside a class or an escape. Move the cursor out of it.';
  const { source, missingFlags } = fitted({ source: body, flags }, place.flags);
  const isCounted = tokens.find(({ start }) => start === span.end)?.kind === 'quantifier';
  // A digit after `\1` would become a part of its number.
  const runsOn = /\\\d+$/.test(site.pattern.text.slice(0, span.start)) && /^\d/.test(source);
  const text = isCounted || runsOn ? `(?:${source})` : source;
  const respelling =
    /[uv]/.test(missingFlags) && !/[uv]/.test(place.flags) ? (editsForUnicodeMode(site.pattern.text) ?? []) : [];
  const edits = [replace(span, text), ...respelling.filter((edit) => !overlaps(edit, span))];
  const newFlags = missingFlags
    .split('')
    .reduce(withFlag, missingFlags.includes('v') ? place.flags.replace('u', '') : place.flags);
  if (site.regex && !tryParse(applyEdits(site.pattern.text, edits), newFlags))
    return `With this pattern and the flags "${newFlags}", the regex would not be valid.`;
  const note = missingFlags === '' ? undefined : `The flag ${missingFlags} was added, since the pattern needs it.`;
  const fileEdits = site.edit(edits, site.flags === undefined && missingFlags === '' ? undefined : newFlags);
  if (!fileEdits && missingFlags !== '' && site.edit(edits))
    return `This pattern needs the flag ${missingFlags}, which cannot be added here.`;
  return { form: 'fragment', preview: text, edits: fileEdits, note };
}
