import type { LibraryPattern } from './pattern';
import { WEB } from './patterns/web';

export const PATTERNS: readonly LibraryPattern[] = [...WEB];
