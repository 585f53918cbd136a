// Puts a pattern of the library, or the tester's regex, at the cursor.
import { isInPage } from '../../languages/c-family/comments';
import type { HostFile } from '../../languages/c-family/host-file';
import { type LibraryPattern, mainForm, type PatternForm } from '../../library/pattern';
import { searchForm } from '../../library/search-form';
import { fragmentFor } from '../../regex/dialects/javascript/fragment';
import { dialectNamed } from '../../regex/dialects/registry';
import { edited, readFlags, tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { type Flags, modeAt } from '../../regex/syntax/flags';
import { nodeAt } from '../../regex/syntax/tree';
import { lenientTranslation, onCodePoints } from '../../regex/translation/library-form';
import type { Language } from '../../site/source-file';
import { applyEdits, contains, type FileEdit, type FileSpan, overlaps, replace } from '../../text/span';
import type { FittedPattern } from '../refactor';

const NO_PLACE = 'A regex cannot stand at the cursor.';

export function fittedPatterns(
  pattern: LibraryPattern,
  file: HostFile,
  selection: FileSpan,
  language: Language,
): FittedPattern[] | string {
  const place = file.textPlaceAt(selection.start);
  const isFragment = place.kind === 'pattern' && (place.before !== '' || afterOf(file, selection) !== '');
  const forms: [FittedPattern['form'], PatternForm | undefined][] = isFragment
    ? [['fragment', { source: pattern.body, flags: pattern.flags ?? '' }]]
    : [
        ['whole', pattern.isSearch ? undefined : mainForm(pattern)],
        ['search', searchForm(pattern)],
      ];
  const own = place.kind === 'pattern' ? place.site?.regex : undefined;
  const mode =
    own && place.kind === 'pattern'
      ? { ...own.flags, ...modeAt(nodeAt(own.pattern, place.before.length), own.flags) }
      : undefined;
  const choices = forms.flatMap(([form, original]): (FittedPattern | string)[] => {
    if (!original) return [];
    // The pattern's own flags come first, and where they have no place it is written for those that are there.
    const results = [isFragment ? [] : [undefined], [mode ?? readFlags({ dialect: file.language, letters: '' })]]
      .flat()
      .map((flags) => {
        const found = inDialect(original, file, flags, isFragment);
        if (typeof found === 'string') return found;
        const edits = editsFor(found.regex, file, selection, language, isFragment);
        return typeof edits === 'string' ? edits : { form, preview: found.regex.source, edits, note: found.note };
      });
    return [results.find((each) => typeof each !== 'string') ?? results.at(-1) ?? NO_PLACE];
  });
  const possible = choices.filter((choice) => typeof choice !== 'string');
  return possible.length > 0 ? possible : (choices.find((choice) => typeof choice === 'string') ?? NO_PLACE);
}

function inDialect(
  { source, flags }: PatternForm,
  file: HostFile,
  under: Flags | undefined,
  isFragment: boolean,
): { regex: Regex; note?: string } | string {
  const whole = onCodePoints({ source, flags });
  const original = whole && isFragment ? tryParse(fragmentFor(whole, whole.flags).source, whole.flags.key) : whole;
  if (!original) return 'The pattern is not valid.';
  const fixed = under && {
    ignoreCase: under.ignoreCase,
    dotAll: under.dotAll,
    isUnicode: under.unicode && !under.ascii,
  };
  const translation = lenientTranslation(original, dialectNamed(file.language), fixed);
  if (translation.kind === 'none') return translation.differences[0] ?? NO_PLACE;
  return { regex: translation.regex, note: translation.kind === 'near' ? translation.differences[0] : undefined };
}

/** A string is the reason why it cannot go there. */
export function editsFor(
  regex: Regex,
  file: HostFile,
  selection: FileSpan,
  language: Language,
  isFragment = false,
): FileEdit[] | string {
  const { source, flags } = regex;
  const { unit } = file;
  const { regexes } = unit.host;
  const { letters } = flags.key;
  // Where flags have no place of their own, they go at the start of the pattern.
  const alone = letters === '' ? source : regexes.withDelimiters ? undefined : `(?${letters})${source}`;
  const place = file.textPlaceAt(selection.start);
  if (place.kind === 'pattern') {
    const { site, before } = place;
    const after = afterOf(file, selection);
    if (!site || after === undefined) return 'Select only within the pattern.';
    if (!isFragment && before + after !== '')
      return 'The cursor is in a regex. Move it to where the new one should go.';
    const isVerbose =
      isFragment && site.regex && modeAt(nodeAt(site.regex.pattern, before.length), site.regex.flags).verbose;
    const part = isVerbose && /[ #]/.test(source) ? `(?-x:${source})` : source;
    const edit = replace({ start: before.length, end: site.pattern.text.length - after.length }, part);
    const result = isFragment ? site.regex && edited(site.regex, [edit]) : regex;
    const isWhole = result?.nodes.some(
      (node) => node.start === before.length && (!isFragment || node.parent?.type === 'Alternative'),
    );
    if (!isWhole)
      return 'A pattern cannot go inside a class, an escape or a comment, or into a regex that is not valid.';
    return (
      site.edit([edit], isFragment ? undefined : letters) ??
      (alone !== undefined && site.flags === '' ? site.edit([replace(edit, alone)]) : undefined) ??
      'The pattern or its flags cannot be changed at this place.'
    );
  }
  if (place.kind === 'string') {
    const isInFlags = file.sites.some(({ flagText }) =>
      flagText.segments.some(
        ({ piece }) => piece.kind === 'text' && !piece.isImplied && contains(piece.written, selection),
      ),
    );
    if (isInFlags) return 'The cursor is among the flags of a regex.';
    const isEmpty = /^(["'`])\1$/.test(file.text.charAt(selection.start - 1) + file.text.charAt(selection.end));
    const text = (isEmpty ? regexes.withDelimiters?.(source, letters) : undefined) ?? alone;
    return text === undefined
      ? 'A string has no place for the flags of this pattern.'
      : checked([replace(selection, place.notation.encode(text))], file, language);
  }
  if (
    isInPage(selection.start, unit) ||
    unit.comments.some((comment) => overlaps(comment, { start: selection.start - 1, end: selection.start }))
  )
    return NO_PLACE;
  const { code } = flags.dialect;
  const call = unit.root.innermostAt(selection.start).closest((node) => unit.views.kindOf(node) === 'call');
  const isArgument =
    regexes.calls.some(
      ({ name, takes }) => takes?.startsWith('pattern') && name.test(unit.views.callAt(call)?.name ?? ''),
    ) && /\(\s*$/.test(file.text.slice(call?.start, selection.start));
  const delimited = regexes.withDelimiters?.(source, letters);
  const takesText = isArgument || regexes.beforeText?.test(file.text.slice(0, selection.start).slice(-100));
  if (delimited === undefined && !takesText) {
    const compiled = code.regex(source, flags.key);
    const edit = replace(selection, regexes.qualified?.(compiled, unit) ?? compiled);
    return checked([...regexes.importsFor(unit), edit], file, language);
  }
  const text = delimited ?? alone ?? source;
  return checked([replace(selection, regexes.patternString?.(text) ?? code.text(text, false))], file, language);
}

function afterOf(file: HostFile, { end }: FileSpan): string | undefined {
  const place = file.textPlaceAt(end);
  return place.kind === 'pattern' ? place.after : undefined;
}

/** The parser decides whether the code can stand there. */
function checked(edits: FileEdit[], file: HostFile, language: Language): FileEdit[] | string {
  const mistakesIn = ({ unit }: HostFile): number =>
    unit.nodes.filter((node) => node.type === 'ERROR' || unit.host.syntax.isMisplaced?.(node)).length;
  const after = language.read({ file: file.file, fileType: file.fileType, text: applyEdits(file.text, edits) });
  return 'unit' in after && mistakesIn(after as HostFile) <= mistakesIn(file) ? edits : NO_PLACE;
}
