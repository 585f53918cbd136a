import { keyOf, type RegexFlags } from '../../regex/flag-key';
import type { Engine } from '../worker/engine';
import { stepEngine } from '../worker/step-engine';

export function startEngine(pattern: string, flags: RegexFlags, allMatches: boolean): Engine {
  // `Split` gives at most `limit` parts, and no captures. An empty match at either end of the text splits nothing off.
  return stepEngine(pattern, { ...keyOf(flags), findsAll: allMatches }, (text, limit, most, matches) => {
    if (limit === 0) return [];
    if (text === '') return pattern === '' && keyOf(flags).letters === '' ? [] : [''];
    const parts: string[] = [];
    let last = { start: 0, end: 0 };
    for (const [whole = last] of matches(Math.min(limit, most + 1))) {
      if (parts.length >= limit - 1) break;
      if (whole.end > 0) parts.push(text.slice(last.end, whole.start));
      last = whole;
    }
    return (last.start < text.length ? [...parts, text.slice(last.end)] : parts).slice(0, most);
  });
}
