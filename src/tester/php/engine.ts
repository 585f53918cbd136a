import { keyOf, type RegexFlags } from '../../regex/flag-key';
import { around } from '../../regex/matcher/each-match';
import type { Engine } from '../worker/engine';
import { stepEngine } from '../worker/step-engine';

export function startEngine(pattern: string, flags: RegexFlags, allMatches: boolean): Engine {
  // `preg_split` gives at most `limit` parts, with 0 for no limit, and no captures.
  return stepEngine(pattern, { ...keyOf(flags), findsAll: allMatches }, (text, limit, most, matches) =>
    around<string>(text, matches(Math.min((limit || Infinity) - 1, most)), () => []).slice(0, most),
  );
}
