// The package `regex`. It is called as `re` is, so all but its syntax and its sets comes from that dialect.
import type { Dialect, FlagNote } from '../../../dialect';
import { DIALECT_NAMES } from '../../../flag-key';
import { readingBy } from '../../perl-family/dialect';
import { referenceCases } from '../case-folding';
import { python } from '../dialect';
import { FLAG_NOTES } from '../flag-notes';
import { GRAMMAR } from './grammar';
import type * as Printing from './printer';
import { SETS } from './sets';
import { sections, suggestionsAt } from './syntax-reference';
import { inOwnWords, WORDS } from './words';

/** A row is a flag's letter, its short and its long name, and what it does. */
const OWN_FLAGS = [
  ['V', 'V1', 'VERSION1', 'lets classes nest and combine, and folds case fully'],
  ['f', 'F', 'FULLCASE', 'folds case fully, so that "ß" equals "ss"'],
  ['w', 'W', 'WORD', "finds words and lines by Unicode's rules"],
  ['r', 'R', 'REVERSE', 'searches backwards'],
  ['p', 'P', 'POSIX', 'takes the longest match'],
  ['b', 'B', 'BESTMATCH', 'takes the best fuzzy match'],
  ['e', 'E', 'ENHANCEMATCH', 'improves the first fuzzy match'],
] as const;

const FLAGS: readonly FlagNote[] = [
  ...FLAG_NOTES.map((note) => ({ ...note, label: inOwnWords(note.label ?? ''), name: inOwnWords(note.name) })),
  ...OWN_FLAGS.map(([letter, label, name, brief]) => ({
    letter,
    label: `regex.${label}`,
    name: `regex.${name}`,
    brief,
    isRare: letter !== 'V',
    detail: `${brief.charAt(0).toUpperCase()}${brief.slice(1)}.`,
  })),
];

export const pythonRegex: Dialect = {
  ...python,
  ...readingBy(GRAMMAR, SETS, { referenceCases }),
  id: 'python-regex',
  name: DIALECT_NAMES['python-regex'],
  engine: 'guarded',
  semantics: { ...python.semantics, lookbehindDirection: 'backward', emptyBoundarySince: undefined },
  flags: FLAGS,
  words: WORDS,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run that code with no translation to make.
  printer: () => (require('./printer') as typeof Printing).PRINTER,
  suggestionsAt,
  reference: (key) => sections(key, FLAGS),
};
