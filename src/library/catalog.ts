import type { LibraryPattern } from './pattern';
import { IDENTIFIERS } from './patterns/identifiers';
import { NUMBERS } from './patterns/numbers';
import { PEOPLE } from './patterns/people';
import { TEXT } from './patterns/text';
import { TIME } from './patterns/time';
import { WEB } from './patterns/web';

export const SECTIONS: Readonly<Record<string, readonly LibraryPattern[]>> = {
  Web: WEB,
  People: PEOPLE,
  Time: TIME,
  'Money and numbers': NUMBERS,
  Identifiers: IDENTIFIERS,
  'Text and logs': TEXT,
};

export const PATTERNS: readonly LibraryPattern[] = Object.values(SECTIONS).flat();

/** Realistic texts of many formats, from which examples for any regex can be picked. */
export const FAMILIAR_TEXTS: readonly string[] = [
  ...new Set(PATTERNS.flatMap(({ accepts, isSearch }) => (isSearch ? [] : accepts))),
];
