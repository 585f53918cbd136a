import { ADDRESSES } from './addresses';
import type { Format } from './format';
import { MARKUP } from './markup';
import { QUANTITIES } from './quantities';

/** Of two that fit a text, the first is the more particular. */
export const FORMATS: readonly Format[] = [...ADDRESSES, ...QUANTITIES, ...MARKUP];
