// Fits a pattern of the library to the place of the cursor in Python code.
import { StringNotation } from '../../../languages/python/notations';
import type { PythonFile } from '../../../languages/python/python-file';
import { PythonSite } from '../../../languages/python/python-site';
import { type LibraryPattern, mainForm, type PatternForm } from '../../../library/pattern';
import { searchForm, searchFormWithoutRanges } from '../../../library/search-form';
import { edited, readFlags, tryParse } from '../../../regex/parse';
import { pythonKey } from '../../../regex/dialects/python/flags';
import { type Mode, modeAt } from '../../../regex/syntax/flags';
import {
  fitsBytes,
  NEEDS_TEXT,
  type PythonForm,
  pythonForm,
  pythonFormUnder,
} from '../../../regex/dialects/python/library-forms';
import type { Notation } from '../../../site/notation';
import { applyEdits, type FileEdit, type FileSpan, replace, type Span } from '../../../text/span';
import type { FittedPattern } from '../../refactor';
import { compilerAt, placeInCode, rawString } from './into-code';

const NO_FLAGS = readFlags(pythonKey());
const NO_RANGES = 'In Python it does not find the two ends of a range, as in 10-20.';
const SHARED = 'This text is shared with other code, so nothing was inserted.';

/** A string is the reason why one way of inserting is not possible. */
type Choice = FittedPattern | string;

export function fittedPatterns(
  pattern: LibraryPattern,
  file: PythonFile,
  selection: FileSpan,
): FittedPattern[] | string {
  const choices = choicesFor(pattern, file, selection);
  const possible = choices.filter((choice) => typeof choice !== 'string');
  return possible.length > 0 ? possible : (choices.find((choice) => typeof choice === 'string') ?? '');
}

function choicesFor(pattern: LibraryPattern, file: PythonFile, selection: FileSpan): Choice[] {
  const [place, end] = [file.textPlaceAt(selection.start), file.textPlaceAt(selection.end)];
  const eachForm = (
    inPython: (form: PatternForm) => PythonForm | string,
    write: (form: PythonForm) => { preview: string; edits: readonly FileEdit[] } | string,
  ): Choice[] =>
    formsOf(pattern).map(([form, original]) => {
      const translated = form === 'search' ? searchInPython(pattern, original, inPython) : inPython(original);
      if (typeof translated === 'string') return translated;
      const result = write(translated);
      return typeof result === 'string' ? result : { form, ...result, note: translated.note };
    });

  if (place.kind === 'string') {
    const { notation } = place;
    const obstacle = obstacleInString(file, selection, notation);
    if (obstacle !== undefined) return [obstacle];
    const isBytes = notation instanceof StringNotation && notation.isBytes;
    return eachForm(
      (form) => pythonFormUnder({ ...NO_FLAGS, ascii: isBytes }, form, false),
      ({ source }) =>
        isBytes && !fitsBytes(source)
          ? NEEDS_TEXT
          : { preview: source, edits: [replace(selection, notation.encode(source))] },
    );
  }
  if (place.kind === 'pattern') {
    const { site } = place;
    if (!(site instanceof PythonSite) || end.kind !== 'pattern' || end.site !== site)
      return ['Finish the regex, and select only within its pattern.'];
    const span = { start: place.before.length, end: end.before.length };
    if (span.end - span.start < site.pattern.text.length) return [asFragment(pattern, site, span)];
    return eachForm(
      (form) => asWholePattern(form, site),
      ({ source }) => written(source, site, span),
    );
  }

  const inCode = placeInCode(file, selection);
  if (typeof inCode === 'string') return [inCode];
  const { site } = inCode;
  const asCode = (code: string, ...others: readonly FileEdit[]): Omit<FittedPattern, 'form'> => ({
    preview: code,
    edits: [...others, replace(selection, code)],
  });
  if (site)
    return eachForm(
      (form) => asWholePattern(form, site),
      ({ source }) => asCode(rawString(source)),
    );
  const compiler = compilerAt(file, selection.start);
  if (typeof compiler === 'string') return [compiler];
  return eachForm(pythonForm, (form) => asCode(compiler.callOf(form), ...compiler.imports));
}

function formsOf(pattern: LibraryPattern): [FittedPattern['form'], PatternForm][] {
  const forms = { whole: pattern.isSearch ? undefined : mainForm(pattern), search: searchForm(pattern) };
  return (['whole', 'search'] as const).flatMap((form) => (forms[form] ? [[form, forms[form]]] : []));
}

function searchInPython(
  pattern: LibraryPattern,
  search: PatternForm,
  inPython: (form: PatternForm) => PythonForm | string,
): PythonForm | string {
  const full = inPython(search);
  const simpler = typeof full === 'string' ? searchFormWithoutRanges(pattern) : undefined;
  const found = simpler && inPython(simpler);
  return typeof found === 'object' ? { ...found, note: `${NO_RANGES} ${found.note ?? ''}`.trim() } : full;
}

/** Flags go into the pattern only where the call gives none, which could clash, and `re` alone reads the text. */
function asWholePattern(form: PatternForm, site: PythonSite): PythonForm | string {
  const { kind, arguments: given } = site.maker;
  const hasFlags = site.flags === undefined || given.some(({ parameter }) => parameter === 'flags');
  if (hasFlags || site.isBytes || (kind !== 'compile' && kind !== 'function'))
    return pythonFormUnder(readFlags(site.flagKey), form, false);
  const found = pythonForm(form);
  return typeof found === 'string' || found.letters === ''
    ? found
    : { ...found, source: `(?${found.letters})${found.source}` };
}

function asFragment({ body, flags = '' }: LibraryPattern, site: PythonSite, span: Span): Choice {
  const mode = modeIn(site, span);
  if (!mode) return 'A pattern cannot go inside a class, an escape or a comment, or into a regex that is not valid.';
  const found = pythonFormUnder(mode.mode, { source: body, flags }, true);
  if (typeof found === 'string') return found;
  const result = written(mode.needsGroup ? `(?:${found.source})` : found.source, site, span);
  return typeof result === 'string' ? result : { form: 'fragment', ...result, note: found.note };
}

/** Tries a group in the place of a stretch of the pattern. Undefined where it would not be read as one. */
function modeIn({ pattern, regex, flagKey }: PythonSite, span: Span): { mode: Mode; needsGroup: boolean } | undefined {
  const probed = tryParse(applyEdits(pattern.text, [replace(span, '(?:)')]), regex?.flags.key ?? flagKey);
  const group = probed?.nodes.find(
    ({ type, start, raw }) => type === 'Group' && start === span.start && raw === '(?:)',
  );
  const splits = (at: number): boolean =>
    regex?.nodes.some((node) => {
      const start = node.type === 'Quantifier' ? node.element.end : node.start;
      return !('alternatives' in node) && node.type !== 'Alternative' && start < at && at < node.end;
    }) === true;
  if (!probed || !group || splits(span.start) || splits(span.end)) return undefined;
  // A digit would lengthen a backreference before it.
  const mayJoin = /\\\d+$/.test(pattern.text.slice(0, span.start));
  return { mode: modeAt(group, probed.flags), needsGroup: group.parent?.type === 'Quantifier' || mayJoin };
}

function written(source: string, site: PythonSite, span: Span): Omit<FittedPattern, 'form'> | string {
  if (site.isBytes && !fitsBytes(source)) return NEEDS_TEXT;
  if (site.regex && !edited(site.regex, [replace(span, source)]))
    return 'With this pattern, the regex would not be valid.';
  const edits = site.edit([replace(span, source)]);
  return edits ? { preview: source, edits } : SHARED;
}

/** Why nothing can take the place of a selection that begins in a string. */
export function obstacleInString(file: PythonFile, { start, end }: Span, notation: Notation): string | undefined {
  const selected = file.text.slice(start, end);
  if (file.textPlaceAt(end).kind !== 'string' || (selected !== '' && !notation.staysInside(selected)))
    return 'The selection runs past the end of a string.';
  return splitsEscape(file, start, notation) || splitsEscape(file, end, notation)
    ? 'The cursor is inside an escape.'
    : undefined;
}

function splitsEscape({ text }: PythonFile, offset: number, notation: Notation): boolean {
  const before = text.slice(Math.max(0, offset - 100), offset);
  const isDoubled =
    notation instanceof StringNotation &&
    notation.doubled === '{}' &&
    /(?<![{}])(?:\{\{|\}\})*[{}]$/.test(before) &&
    before.endsWith(text.charAt(offset));
  return isDoubled || /(?<!\\)(?:\\\\)*\\(?:x\w?|u\w{0,3}|U\w{0,7}|N(?:\{[^}]*)?|[0-7]{1,2})?$/.test(before);
}
