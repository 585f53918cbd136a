// The flags of `Pattern`, by their inline letters. `L` stands for `LITERAL`, which has none.
import type { FlagNote } from '../../dialect';
import type { FlagKey } from '../../flag-key';
import { type Mode, sharedMode } from '../../syntax/flags';

const ROWS = [
  ['i', 'CASE_INSENSITIVE', 'ignores case', 'Ignores case: "a" also matches "A". Beyond ASCII it needs UNICODE_CASE.'],
  ['m', 'MULTILINE', '^ and $ match at every line', 'Multiline: ^ and $ match at the start and end of every line.'],
  ['s', 'DOTALL', '"." matches line breaks', 'Lets "." match a line break too.'],
  ['x', 'COMMENTS', 'ignores white space and # comments', 'White space and # comments are ignored, even in a class.'],
  ['u', 'UNICODE_CASE', 'case is that of every script', 'With CASE_INSENSITIVE, "é" also matches "É".'],
  [
    'U',
    'UNICODE_CHARACTER_CLASS',
    '\\d, \\w and \\s know every script',
    '\\d, \\w, \\s, the POSIX classes and ignoring case know every script.',
  ],
  ['d', 'UNIX_LINES', 'only \\n ends a line', 'Only \\n ends a line, for ".", ^ and $.'],
  ['L', 'LITERAL', 'the pattern is plain text', 'The whole pattern is plain text.'],
  [
    'c',
    'CANON_EQ',
    'composed and decomposed letters are equal',
    'A letter with an accent equals that letter and a combining mark.',
  ],
] as const;

export const FLAG_NOTES: readonly FlagNote[] = ROWS.map(([letter, label, brief, detail]) => ({
  letter,
  label,
  name: `Pattern.${label}`,
  brief,
  detail,
  isRare: 'Lc'.includes(letter),
}));

/** With its letters in order, and each once. */
export function javaKey({ letters = '', call = 'search', findsAll = false }: Partial<FlagKey> = {}): FlagKey {
  const sorted = Array.from('cdiLmsuUx').filter((letter) => letters.includes(letter));
  return { dialect: 'java', letters: sorted.join(''), call, findsAll };
}

export function modeOf(letters: string): Mode {
  return {
    ...sharedMode(letters),
    verbose: letters.includes('x'),
    ascii: !letters.includes('U'),
    asciiCase: !/[uU]/.test(letters),
    unixLines: letters.includes('d'),
  };
}
