// PHP's modifiers.
import { listOf, quote } from '../../../text/quoting';
import type { FlagNote } from '../../dialect';
import type { FlagKey } from '../../flag-key';
import type { SyntaxProblem } from '../../regex';

/** A row is a modifier, PCRE2's name for it, what it does, and anything further to say. */
const ROWS = [
  ['i', 'CASELESS', 'ignores case', ' Without u, that is for a–z alone.'],
  ['m', 'MULTILINE', '^ and $ match at every line'],
  ['s', 'DOTALL', '"." matches line feeds'],
  ['x', 'EXTENDED', 'ignores white space and # comments', ' In a class they count.'],
  [
    'u',
    'UTF',
    'reads UTF-8 characters, and not bytes',
    ' \\d, \\w, \\s and \\b then know every script, and a text that is not valid UTF-8 makes the call fail.',
  ],
  [
    'D',
    'DOLLAR_ENDONLY',
    '$ matches only at the very end',
    ' Without it, $ also matches before a last line feed. With m it has no effect.',
  ],
  ['U', 'UNGREEDY', 'swaps greedy and lazy', ' * takes as little as it can, and *? as much.'],
  ['A', 'ANCHORED', 'matches only where the search starts'],
  ['n', 'NO_AUTO_CAPTURE', 'captures only in named groups', ' It needs PHP 8.2.'],
  ['J', 'DUPNAMES', 'lets groups share a name'],
  ['r', 'CASELESS_RESTRICT', 'keeps ASCII apart when case is ignored', ' It needs PHP 8.4.'],
  ['S', 'STUDY', 'has no effect'],
  ['X', 'EXTRA', 'has no effect', ' Before PHP 8 it made an unknown escape an error.'],
] as const;

export const FLAG_NOTES: readonly FlagNote[] = ROWS.map(([letter, name, brief, more = '']) => ({
  letter,
  name: `PCRE_${name}`,
  brief,
  detail: `${brief.charAt(0).toUpperCase()}${brief.slice(1)}.${more}`,
  isRare: 'AnJrSX'.includes(letter),
}));

const ADVICE: Readonly<Record<string, string>> = {
  g: 'To find all matches, call preg_match_all. preg_replace replaces all as it is.',
  e: 'PHP 7 removed it. Call preg_replace_callback.',
};

/** PHP passes over spaces and line breaks among the modifiers, and allows one twice. */
export function flagProblem({ letters }: FlagKey): SyntaxProblem | undefined {
  const known = FLAG_NOTES.map(({ letter }) => letter);
  const unknown = Array.from(letters).find((letter) => !known.includes(letter) && !' \n\r'.includes(letter));
  if (unknown === undefined) return undefined;
  const span = { start: letters.indexOf(unknown), end: letters.indexOf(unknown) + unknown.length };
  const isAdvised = Object.hasOwn(ADVICE, unknown) && /^[a-zA-Z]{1,5}$/.test(letters);
  const advice = isAdvised
    ? ADVICE[unknown]
    : `It has ${listOf(known, 'and')}. A delimiter inside the pattern needs a backslash.`;
  return { part: 'flags', span, message: `PHP has no modifier ${quote(unknown)}. ${advice}` };
}
