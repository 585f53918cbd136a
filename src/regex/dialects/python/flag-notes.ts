import type { FlagNote } from '../../dialect';

export const FLAG_NOTES: readonly FlagNote[] = [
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
    excludes: 'L',
  },
  {
    letter: 'L',
    label: 're.L',
    name: 're.LOCALE',
    brief: 'follows the locale',
    detail: 'In bytes, \\w, \\b and ignoring case follow the locale. Here the C locale is assumed.',
    excludes: 'a',
    needsBytes: true,
  },
];
