// What can be typed after a backslash or a `(?`, from the rows of a dialect's reference.
import type { FlagKey } from '../../flag-key';
import type { Row, Suggestions } from '../../syntax/reference';
import { dialectNamed } from '../registry';

export interface SuggestedRows {
  /** The escapes that may stand in a class too. */
  readonly members: readonly Row[];
  readonly otherEscapes: readonly Row[];
  readonly groups: readonly Row[];
}

export function suggestedRows(
  before: string,
  key: FlagKey,
  { members, otherEscapes, groups }: SuggestedRows,
): Suggestions | undefined {
  const typed = /\\$|\(\?$/.exec(before.slice(-2))?.[0];
  if (!typed) return undefined;
  const start = before.length - typed.length;
  const token = dialectNamed(key.dialect)
    .tokens(before.slice(0, start + 1), key)
    .at(-1);
  // An escaped or quoted backslash or parenthesis opens nothing.
  if (token?.start !== start || (token.inClass && typed !== '\\')) return undefined;
  const rows = typed !== '\\' ? groups : token.inClass ? members : [...members, ...otherEscapes];
  return { typed, items: rows.map(([syntax, help]) => ({ text: syntax.replace(/….*/, ''), help })) };
}
