// The library's patterns are written for JavaScript. Another dialect gets their translation.
import { libraryForm } from '../regex/translation/library-form';
import { dialectNamed } from '../regex/dialects/registry';
import type { FlagKey } from '../regex/flag-key';
import { flagLetters } from './dialect';
import type { RegexText } from './messages';
import type { LibraryRegex } from './profile';

/** A string is the reason why the dialect has no such form. */
export function translatedLibraryRegex({ pattern, flags }: RegexText, key: FlagKey): LibraryRegex | string {
  const dialect = dialectNamed(key.dialect);
  const form = libraryForm({ source: pattern, flags: flagLetters(flags) }, dialect);
  if (form.kind === 'none') return `It has no ${dialect.name} form. ${form.differences[0] ?? ''}`;
  const note = form.kind === 'near' ? form.differences[0] : undefined;
  return { pattern: form.regex.source, flags: form.regex.flags.key, note };
}
