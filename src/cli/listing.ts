// What the reports for CI services have in common.
import type * as Crypto from 'node:crypto';
import type { FramedFinding } from '../service/reports';

export interface Listing {
  readonly targets: readonly string[];
  readonly showsHints: boolean;
}

export function isListed({ severity, isKnown }: FramedFinding, { showsHints }: Listing): boolean {
  return !isKnown && (showsHints || severity !== 'hint');
}

/** For each key, its hash and its count among its like. Give all of a file's, so that leaving some out changes none. */
export function fingerprintsOf(keys: readonly string[]): string[] {
  const counts = new Map<string, number>();
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It is slow to load, and most checks never get here.
  const { createHash } = require('node:crypto') as typeof Crypto;
  return keys.map((key) => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return `${createHash('sha256').update(key).digest('hex').slice(0, 16)}:${count}`;
  });
}
