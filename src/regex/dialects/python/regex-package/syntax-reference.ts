// The package's syntax, to look through and to complete: that of `re`, and its own.
import type { FlagNote } from '../../../dialect';
import type { FlagKey } from '../../../flag-key';
import { type ReferenceSection, section, type Suggestions } from '../../../syntax/reference';
import { suggestionsAt as suggestionsInRe } from '../writing/suggestions';
import { sections as sectionsOfRe } from '../writing/syntax-reference';
import { inOwnWords } from './words';

const OWN = section('Only in the regex package', [
  ['\\p{…}', 'a character with a Unicode property, such as L or Greek'],
  ['[[:alpha:]]', 'a POSIX class'],
  ['[\\w--\\d]', 'with regex.V1, one set without another. Also && and ||'],
  ['\\h', 'a space or a tab'],
  ['\\R', 'a line break of any kind'],
  ['\\m', 'the start of a word'],
  ['\\M', 'the end of a word'],
]);

export function sections(key: FlagKey, flags: readonly FlagNote[]): ReferenceSection[] {
  return sectionsOfRe(key, flags, inOwnWords).toSpliced(-1, 0, OWN);
}

export function suggestionsAt(before: string, after: string, key: FlagKey): Suggestions | undefined {
  const found = suggestionsInRe(before, after, key);
  return found && { ...found, items: found.items.map((item) => ({ ...item, help: inOwnWords(item.help) })) };
}
