// The library's patterns are written for JavaScript. In Python the tester takes the form that Insert Pattern writes.
import { pythonFlagText, readPythonFlags } from '../regex/dialects/python/flags';
import { readFlags } from '../regex/syntax/flags';
import { pythonForms } from '../regex/translation/load';
import type { RegexText } from './messages';

export interface LibraryRegex extends RegexText {
  /** How it differs from what the library has tested. */
  readonly note?: string;
}

/** For the kind of regex that `currentFlags` belong to. A string is the reason why there is no such form. */
export function libraryRegex({ pattern, flags }: RegexText, currentFlags: string): LibraryRegex | string {
  const { isBytes } = readPythonFlags(currentFlags) ?? {};
  if (isBytes === undefined) return { pattern, flags };
  const { NEEDS_TEXT, fitsBytes, pythonForm, pythonFormUnder } = pythonForms();
  const flagsWith = (letters: string): string =>
    pythonFlagText({ letters, isBytes, call: 'search', findsAll: flags.includes('g') });
  const listed = { source: pattern, flags };
  const form = isBytes ? pythonFormUnder(readFlags(flagsWith('a')), listed, false) : pythonForm(listed);
  if (typeof form === 'string') return `It has no Python form. ${form}`;
  if (isBytes && !fitsBytes(form.source)) return NEEDS_TEXT;
  return { pattern: form.source, flags: flagsWith(form.letters), note: form.note };
}
