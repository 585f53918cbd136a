import type { Dialect, FlagNote } from '../../dialect';
import type { FlagKey } from '../../flag-key';
import { sharedMode } from '../../syntax/flags';

export const FLAG_LETTERS = 'dgimsuvy';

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
    excludes: 'v',
  },
  {
    letter: 'v',
    name: 'unicodeSets',
    brief: 'Unicode, with set operations',
    detail: 'All that u does, and nested classes, set operations (--, &&) and strings in classes.',
    excludes: 'u',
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

export function readFlags({ letters }: FlagKey): ReturnType<Dialect['readFlags']> {
  const unicodeSets = letters.includes('v');
  return {
    key: { dialect: 'javascript', letters },
    global: letters.includes('g'),
    sticky: letters.includes('y'),
    unicode: unicodeSets || letters.includes('u'),
    unicodeSets,
    ...sharedMode(letters),
  };
}
