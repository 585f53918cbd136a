// Results as the regex's own language gives them.
import { readPythonFlags } from '../regex/dialects/python/flags';
import { python } from '../regex/dialects/python/load';
import { textString } from '../regex/dialects/python/writing/literal';
import { quote, shorten } from '../text/quoting';
import { isPython } from './dialect';
import { spanAt } from './match-list';
import type { MatchList } from './worker/run-regex';

const MAX_FINDALL_ITEMS = 20;

/** An empty text and a group that took no part look different. */
export function valueText(value: string | undefined, flags: string, maxLength: number): string {
  const pythonFlags = readPythonFlags(flags);
  if (value === undefined) return pythonFlags ? 'None' : 'undefined';
  return pythonFlags ? textString(shorten(value, maxLength), pythonFlags.isBytes) : quote(value, maxLength);
}

/** Python counts code points, where JavaScript counts UTF-16 units. */
export function lengthOf(text: string, flags: string): number {
  return text.length - (isPython(flags) ? (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0) : 0);
}

/** The start of the list that `findall` gives. With each line on its own, the lists of all lines are joined. */
export function findallText(found: MatchList, testText: string, flags: string): string {
  const { text, ...list } = { ...found, text: testText, ...found.encoded };
  const matches = Array.from({ length: Math.min(list.count, MAX_FINDALL_ITEMS) }, (_, match) =>
    Array.from({ length: list.spansPerMatch }, (_, group) => spanAt(list, match, group)),
  );
  const shown = (value: string): string => valueText(value, flags, 60);
  const items = python()
    .findall(text, matches)
    .map((item) => (typeof item === 'string' ? shown(item) : `(${item.map(shown).join(', ')})`));
  return `[${[...items, ...(list.count > items.length ? ['…'] : [])].join(', ')}]`;
}
