import type { RegexFlags } from '../../regex/flag-key';
import { around } from '../../regex/matcher/each-match';
import type { Engine } from '../worker/engine';
import { stepEngine } from '../worker/step-engine';

export function startEngine(pattern: string, flags: RegexFlags): Engine {
  // `split` gives at most `limit` parts, and no captures. An empty match at the start splits nothing off.
  return stepEngine(pattern, flags, (text, limit, most, matches) => {
    const hasLimit = limit > 0 && limit < Infinity;
    const cuts = matches(hasLimit ? limit : Infinity).filter(([whole]) => whole?.end !== 0);
    const parts = around(text, cuts.slice(0, hasLimit ? limit - 1 : Infinity), () => []);
    if (!hasLimit && cuts.length > 0) while (parts.at(-1) === '') parts.pop();
    return parts.slice(0, most);
  });
}
