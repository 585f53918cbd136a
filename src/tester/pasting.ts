// A pattern may be pasted as code has it, such as `/x/gi` or `r"x"`.
import { difference } from '../text/span';
import type { RegexText } from './messages';
import type { Paste } from './profile';
import { profileOf } from './profiles';

/** What the box holds once `typed` has replaced the pattern. */
export function readingOf({ pattern, flags }: RegexText, typed: string): Paste {
  const isPasted = difference(pattern, typed).text.length > 2;
  const asTyped = { pattern: typed, flags };
  const isAddition = pattern !== '' && typed.startsWith(pattern);
  const code = isPasted && !isAddition ? typed.trim().replace(/[;,]$/, '') : '';
  return { regex: asTyped, isPasted, ...profileOf(flags).readPasted(code, asTyped) };
}
