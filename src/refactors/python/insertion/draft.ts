// Puts the tester's regex at the cursor in Python code.
import { StringNotation } from '../../../languages/python/notations';
import type { PythonFile } from '../../../languages/python/python-file';
import type { Regex } from '../../../regex/regex';
import { moduleOf } from '../../../regex/dialects/python/flags';
import { patternString, withInlineFlags } from '../../../regex/dialects/python/writing/literal';
import { isLayout } from '../../../regex/syntax/token';
import type { RegexSite } from '../../../site/regex-site';
import { type FileEdit, type FileSpan, replace } from '../../../text/span';
import { obstacleInString } from './fitted-patterns';
import { compilerAt, placeInCode } from './into-code';

const OTHER_ENGINE = 'This call is to re, and the pattern is written for the regex package.';

/** A string is the reason why it cannot go there. */
export function draftEdits(regex: Regex, file: PythonFile, selection: FileSpan): FileEdit[] | string {
  const { source, flags } = regex;
  const letters = flags.key.letters;
  const [place, end] = [file.textPlaceAt(selection.start), file.textPlaceAt(selection.end)];
  if (place.kind === 'code') {
    const inCode = placeInCode(file, selection);
    if (typeof inCode === 'string') return inCode;
    if (inCode.site && !readsAlike(regex, inCode.site)) return OTHER_ENGINE;
    if (inCode.site) return [replace(selection, patternString(withInlineFlags(source, flags.key), flags.key))];
    const compiler = compilerAt(file, selection.start, moduleOf(flags.key));
    if (typeof compiler === 'string') return compiler;
    const call = compiler.callOf({ source, letters }, patternString(source, flags.key));
    return [...compiler.imports, replace(selection, call)];
  }
  if (place.kind === 'flags' || !(place.notation instanceof StringNotation))
    return 'A regex cannot stand at the cursor.';
  const { notation } = place;
  if (notation.isBytes !== flags.isBytes)
    return `This string is for ${notation.isBytes ? 'bytes' : 'text'}, and the pattern is not.`;
  // Only triple quotes can hold the layout of a verbose pattern.
  const text = notation.quote.length === 3 ? source : withoutLayout(regex);
  if (
    place.kind === 'string' &&
    letters !== '' &&
    !file.text.endsWith(notation.prefix + notation.quote, selection.start)
  )
    return 'Flags have to come first in a pattern. Move the cursor to the start of the string.';
  if (place.kind === 'string')
    return (
      obstacleInString(file, selection, notation) ?? [
        replace(selection, notation.encode(withInlineFlags(text, flags.key))),
      ]
    );
  const { site, before } = place;
  if (!site || end.kind !== 'pattern' || end.site !== site || before !== '' || end.after !== '')
    return 'The cursor is in a regex. Move it to where the new one should go.';
  if (!readsAlike(regex, site)) return OTHER_ENGINE;
  const whole = { start: 0, end: end.before.length };
  return (
    site.edit([replace(whole, text)], flags.text) ??
    // A wrapper's call may have no place for flags.
    (site.flags === '' ? site.edit([replace(whole, withInlineFlags(text, flags.key))]) : undefined) ??
    'The pattern or its flags cannot be changed at this place.'
  );
}

/** The package reads the syntax of `re` too. */
function readsAlike({ flags }: Regex, { flagKey }: RegexSite): boolean {
  return moduleOf(flags.key) === 're' || moduleOf(flagKey) === 'regex';
}

/** A space stays where the layout was, since it may part `\1` from a digit. */
function withoutLayout({ source, flags }: Regex): string {
  const tokens = flags.dialect.tokens(source, flags.key);
  return tokens
    .map((token, index) => {
      const previous = tokens[index - 1];
      if (!isLayout(token) || token.text.startsWith('(?#')) return token.text;
      return previous?.kind === 'space' || (previous?.text.startsWith('#') && isLayout(previous)) ? '' : ' ';
    })
    .join('');
}
