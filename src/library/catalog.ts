import type { LibraryPattern } from './pattern';
import { WEB } from './patterns/web';

export const PATTERNS: readonly LibraryPattern[] = [...WEB];

/** Realistic texts of many formats, from which examples for any regex can be picked. */
export const FAMILIAR_TEXTS: readonly string[] = [...new Set(PATTERNS.flatMap(({ accepts }) => accepts))];
