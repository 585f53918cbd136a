import { asTimed } from '../../regex/backtracking/shortcuts';
import { keyOf, type RegexFlags } from '../../regex/flag-key';
import { around } from '../../regex/matcher/each-match';
import { match } from '../../regex/matcher/match';
import { type Program, programOf } from '../../regex/matcher/program';
import { tryParse } from '../../regex/parse';
import { withRoot } from '../../regex/terms/paths';
import { isAtomic, mapSubterms, type Term } from '../../regex/terms/term';
import { type Engine, PastEngineLimit } from '../worker/engine';
import { stepEngine } from '../worker/step-engine';

/** The default of `pcre.backtrack_limit`. PCRE2 counts fewer steps than the matcher, and none for plain reading. */
const BACKTRACK_LIMIT = 1_000_000;
const STEPS_PER_CHARACTER = 10;
/** The JIT's stack holds about 6,000 rounds of `(a|b)*`, and fewer of a larger group. */
const MOST_ROUNDS = 2_000;

export function startEngine(pattern: string, flags: RegexFlags, allMatches: boolean): Engine {
  // `preg_split` gives at most `limit` parts, with 0 for no limit, and no captures.
  const engine = stepEngine(pattern, { ...keyOf(flags), findsAll: allMatches }, (text, limit, most, matches) =>
    around<string>(text, matches(Math.min((limit || Infinity) - 1, most)), () => []).slice(0, most),
  );
  const regex = tryParse(pattern, flags);
  const program = regex && programOf(withRoot(regex, onStack(asTimed(regex).lowering.root), regex.flags.sticky));
  return {
    ...engine,
    matches(text) {
      if (program && mayGiveUp(program, text))
        throw new PastEngineLimit('PHP may reach its backtracking or stack limit on this text, and then return false');
      return engine.matches(text);
    },
  };
}

/** A repeated group takes room on the stack in each round, unless its count is possessive. */
function onStack(term: Term, outer?: Term): Term {
  const inner = mapSubterms(term, (part) => onStack(part, term));
  const isPossessive = outer !== undefined && isAtomic(outer) && outer.span === term.span;
  return inner.kind === 'repeat' && inner.body.kind !== 'chars' && !isPossessive ? { ...inner, recurses: true } : inner;
}

function mayGiveUp(program: Program, text: string): boolean {
  const maxSteps = BACKTRACK_LIMIT + STEPS_PER_CHARACTER * text.length;
  for (let from = 0; ;) {
    const result = match(program, text, { from, maxSteps, maxDepth: MOST_ROUNDS });
    if (result.kind !== 'match') return result.kind === 'out-of-steps';
    const { start, end } = result.captures[0] ?? { start: from, end: from };
    from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
}
