import { type CharSet, lastCharacter, MAX_CODE_UNIT } from '../chars/char-set';
import type { Dialect } from '../dialect';
import type { FlagKey } from '../flag-key';
import type { Flags } from '../syntax/flags';
import type { Printer } from './printer';

/** The dialect that a translation is written in, and the flags that decide what its characters match. */
export interface Destination {
  readonly dialect: Dialect;
  readonly printer: Printer;
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  /** Whether it has the flags with which the dialect knows the most of Unicode. */
  readonly isUnicode: boolean;
  /** Characters that may be matched or not, whichever is shorter to write. */
  readonly tolerated?: CharSet;
}

/** One way in which a translation is not exact. */
export interface Difference {
  /** Plain text. It may quote the pattern. */
  readonly message: string;
  /** Those that only one of the two matches, where the difference is in a class. */
  readonly characters?: CharSet;
}

export function keyOfDestination({
  dialect,
  printer: { letters },
  ignoreCase,
  dotAll,
  isUnicode,
}: Destination): FlagKey {
  const shared = (ignoreCase ? 'i' : '') + (dotAll ? 's' : '');
  return { dialect: dialect.id, letters: shared + (isUnicode ? letters.unicode : letters.ascii) };
}

/** Whether an emoji is two characters. */
export function readsUnits(flags: Flags): boolean {
  return lastCharacter(flags) === MAX_CODE_UNIT;
}

/** The side that has a trait, and then the side that lacks it. Undefined where they agree. */
export function contrast<Side>(a: Side, b: Side, has: (side: Side) => boolean): [Side, Side] | undefined {
  return has(a) === has(b) ? undefined : has(a) ? [a, b] : [b, a];
}
