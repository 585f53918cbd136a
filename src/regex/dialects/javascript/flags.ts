import { readPythonFlags } from '../python/flags';

export interface FlagNote {
  readonly letter: string;
  /** How code writes it, where that is not the letter. */
  readonly label?: string;
  /** The RegExp property, or the constant of Python's `re`. */
  readonly name: string;
  readonly brief: string;
  readonly detail: string;
}

export const FLAG_NOTES: readonly FlagNote[] = [
  {
    letter: 'g',
    name: 'global',
    brief: 'finds all matches',
    detail: 'Finds all matches, not only the first. test() and exec() go on from lastIndex.',
  },
  { letter: 'i', name: 'ignoreCase', brief: 'ignores case', detail: 'Ignores case: "a" also matches "A".' },
  {
    letter: 'm',
    name: 'multiline',
    brief: '^ and $ match at every line',
    detail: 'Multiline: ^ and $ match at the start and end of every line.',
  },
  { letter: 's', name: 'dotAll', brief: '"." matches line breaks', detail: 'Lets "." match line breaks too.' },
  {
    letter: 'u',
    name: 'unicode',
    brief: 'works on Unicode code points',
    detail: 'Works on Unicode code points, so that "😀" is one character, and turns on \\p{…} and \\u{…}.',
  },
  {
    letter: 'v',
    name: 'unicodeSets',
    brief: 'Unicode, with set operations',
    detail: 'All that u does, and nested classes, set operations (--, &&) and strings in classes.',
  },
  {
    letter: 'y',
    name: 'sticky',
    brief: 'sticky: matches only at lastIndex',
    detail: 'Sticky: matches only at lastIndex, and does not search further.',
  },
  {
    letter: 'd',
    name: 'hasIndices',
    brief: 'records the indices of groups',
    detail: 'Records where each group starts and ends, in the indices of the match.',
  },
];

export const PYTHON_FLAG_NOTES: readonly FlagNote[] = [
  {
    letter: 'i',
    label: 're.I',
    name: 're.IGNORECASE',
    brief: 'ignores case',
    detail: 'Ignores case: "a" also matches "A".',
  },
  {
    letter: 'm',
    label: 're.M',
    name: 're.MULTILINE',
    brief: '^ and $ match at every line',
    detail: 'Multiline: ^ and $ match at the start and end of every line.',
  },
  {
    letter: 's',
    label: 're.S',
    name: 're.DOTALL',
    brief: '"." matches line feeds',
    detail: 'Lets "." match a line feed too.',
  },
  {
    letter: 'x',
    label: 're.X',
    name: 're.VERBOSE',
    brief: 'ignores white space and # comments',
    detail: 'Verbose: white space and # comments are ignored, except in a class or after a backslash.',
  },
  {
    letter: 'a',
    label: 're.A',
    name: 're.ASCII',
    brief: '\\d, \\w, \\s and \\b know only ASCII',
    detail: '\\d, \\w, \\s, \\b and ignoring case know only ASCII, and not every script.',
  },
  {
    letter: 'L',
    label: 're.L',
    name: 're.LOCALE',
    brief: 'follows the locale',
    detail: 'In bytes, \\w, \\b and ignoring case follow the locale. Here the C locale is assumed.',
  },
];

/** Every flag of the dialect that this text is in. */
export function dialectFlagNotes(flags: string): readonly FlagNote[] {
  return readPythonFlags(flags) ? PYTHON_FLAG_NOTES : FLAG_NOTES;
}

export function notesForFlags(flags: string): FlagNote[] {
  const notes = dialectFlagNotes(flags);
  return flags.split('').flatMap((letter) => notes.filter((note) => note.letter === letter));
}
