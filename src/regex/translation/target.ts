import type { CharSet } from '../chars/char-set';
import type { DialectId, FlagKey } from '../flag-key';

/** The dialect that a translation is written in, and the flags that decide what its characters match. */
export interface Target {
  readonly dialect: DialectId;
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  /** JavaScript's u flag, or the lack of `re.ASCII`. */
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

export function keyOfTarget({ dialect, ignoreCase, dotAll, isUnicode }: Target): FlagKey {
  const shared = (ignoreCase ? 'i' : '') + (dotAll ? 's' : '');
  return { dialect, letters: shared + (dialect === 'python' ? (isUnicode ? '' : 'a') : isUnicode ? 'u' : '') };
}
