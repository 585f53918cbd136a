// The library's patterns are written for JavaScript. In Python the tester takes the form that Insert Pattern writes.
import { pythonFlagText } from '../../regex/dialects/python/flags';
import type { FlagKey } from '../../regex/flag-key';
import { readFlags } from '../../regex/parse';
import { fitsBytes, NEEDS_TEXT, pythonForm, pythonFormUnder } from '../../regex/translation/python-forms';
import type { RegexText } from '../messages';
import type { LibraryRegex } from '../profile';

export function pythonLibraryRegex({ pattern, flags }: RegexText, { isBytes }: FlagKey): LibraryRegex | string {
  const flagsWith = (letters: string): string =>
    pythonFlagText({ letters, isBytes, call: 'search', findsAll: flags.includes('g') });
  const listed = { source: pattern, flags };
  const form = isBytes ? pythonFormUnder(readFlags(flagsWith('a')), listed, false) : pythonForm(listed);
  if (typeof form === 'string') return `It has no Python form. ${form}`;
  if (isBytes && !fitsBytes(form.source)) return NEEDS_TEXT;
  return { pattern: form.source, flags: flagsWith(form.letters), note: form.note };
}
