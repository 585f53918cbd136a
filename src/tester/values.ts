// Results as the regex's own language gives them.
import type { RegexFlags } from '../regex/flag-key';
import { dialectOf, isForBytes } from './dialect';
import { spanAt } from './match-list';
import { profileOf } from './profiles';
import type { MatchList } from './worker/run-regex';

const MAX_FINDALL_ITEMS = 20;

/** An empty text and a group that took no part look different. */
export function valueText(value: string | undefined, flags: RegexFlags, maxLength: number): string {
  return profileOf(flags).shownValue(value, maxLength, isForBytes(flags));
}

/** In bytes, code points or UTF-16 units, as the dialect counts. */
export function lengthOf(text: string, flags: RegexFlags): number {
  const { textUnit } = dialectOf(flags).semantics;
  if (textUnit === 'utf-8' && !isForBytes(flags)) return new TextEncoder().encode(text).length;
  const countsPairs = textUnit === 'code-point';
  return text.length - (countsPairs ? (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0) : 0);
}

/** The start of the list that `findall` gives. With each line on its own, the lists of all lines are joined. */
export function findallText(found: MatchList, testText: string, flags: RegexFlags): string {
  const { text, ...list } = { ...found, text: testText, ...found.encoded };
  const matches = Array.from({ length: Math.min(list.count, MAX_FINDALL_ITEMS) }, (_, match) =>
    Array.from({ length: list.spansPerMatch }, (_, group) => spanAt(list, match, group)),
  );
  const shown = (value: string): string => valueText(value, flags, 60);
  const items = (profileOf(flags).findall?.(text, matches) ?? []).map((item) =>
    typeof item === 'string' ? shown(item) : `(${item.map(shown).join(', ')})`,
  );
  return `[${[...items, ...(list.count > items.length ? ['…'] : [])].join(', ')}]`;
}
