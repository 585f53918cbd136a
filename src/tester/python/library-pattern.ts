// The library's patterns are written for JavaScript. In Python the tester takes the form that Insert Pattern writes.
import { pythonKey } from '../../regex/dialects/python/flags';
import type { FlagKey } from '../../regex/flag-key';
import { readFlags } from '../../regex/parse';
import { fitsBytes, NEEDS_TEXT, pythonForm, pythonFormUnder } from '../../regex/dialects/python/library-forms';
import { flagLetters } from '../dialect';
import type { RegexText } from '../messages';
import type { LibraryRegex } from '../profile';

export function pythonLibraryRegex(
  { pattern, flags }: RegexText,
  { dialect, isBytes }: FlagKey,
): LibraryRegex | string {
  const listed = { source: pattern, flags: flagLetters(flags) };
  const flagsWith = (letters: string): FlagKey =>
    pythonKey({ dialect, letters, isBytes, findsAll: listed.flags.includes('g') });
  const form = isBytes ? pythonFormUnder(readFlags(flagsWith('a')), listed, false) : pythonForm(listed);
  if (typeof form === 'string') return `It has no Python form. ${form}`;
  if (isBytes && !fitsBytes(form.source)) return NEEDS_TEXT;
  return { pattern: form.source, flags: flagsWith(form.letters), note: form.note };
}
