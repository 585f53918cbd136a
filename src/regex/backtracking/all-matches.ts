// The cost of all matches together, as in `replace` with `g`. One `exec` of `/^\s*|\s*$/` matches at once, and hides
// that the next is quadratic. Each match of `/a*b|a/` is found in linear time, but only after reading to the end.
//
// Both need a loop that can fail without ending the search, because there is a way around it. Each such loop is
// analysed with that way closed, and what is slow then is measured on the regex itself.
import { Budget } from '../automaton/budget';
import { CharSet } from '../chars/char-set';
import { match } from '../matcher/match';
import type { Program } from '../matcher/program';
import { withRoot } from '../terms/paths';
import { allTerms, type LoweredRegex, subtermsOf, type Term, termOf } from '../terms/term';
import { verdictWithin } from './analyze';
import { GrowthMeter, MAX_DEGREE } from './growth';
import { isPlainlyLinear } from './plainly-linear';
import { UNKNOWN, type Verdict } from './verdict';
import type { Witness } from './witness';

/** This runs with the cheap rules, so it gets a tenth of what the verdict for one match may take. */
const UNITS = 60_000;
/** One of these in front keeps an alternative for the start of the text from taking the pumps. */
const LEADS = ['', 'a', '!', ' '];

const cache = new WeakMap<LoweredRegex, Verdict | undefined>();

/** For a regex of which one `exec` is linear. Undefined where nothing suggests that all of them together are not. */
export function allMatchesVerdict(regex: LoweredRegex): Verdict | undefined {
  if (!cache.has(regex)) {
    const result = new Budget(UNITS).attempt(UNITS, (budget) => ({ verdict: slowestWay(regex, budget) }));
    cache.set(regex, result ? result.verdict : UNKNOWN);
  }
  return cache.get(regex);
}

/** A quick test that is false for most regexes. */
export function mayBeSlowerTogether(regex: LoweredRegex): boolean {
  return waysThroughLoops(regex).length > 0;
}

function waysThroughLoops(regex: LoweredRegex): LoweredRegex[] {
  const root = regex.flags.sticky ? undefined : termOf(regex);
  const ways = root && hasLoop(root) ? closedWays(root) : [];
  return ways.map((way) => withRoot(regex, way)).filter((way) => !isPlainlyLinear(way));
}

function hasLoop(term: Term): boolean {
  return allTerms(term).some((each) => each.kind === 'repeat' && each.max === Infinity);
}

/** For each choice, option or lookahead that holds a loop: the term with no way around that part. */
function closedWays(term: Term): Term[] {
  const withInner = (part: Term): Term[] => {
    const inner = closedWays(part);
    return inner.length > 0 ? [part, ...inner] : [part];
  };
  switch (term.kind) {
    case 'choice':
      return term.options.filter(hasLoop).flatMap(withInner);
    case 'look': {
      // A lookahead's work is done again at the next start, whether it holds or not.
      const failure: Term = { kind: 'chars', set: CharSet.empty, span: term.span };
      return !term.behind && hasLoop(term.body)
        ? [{ kind: 'sequence', terms: [term.body, failure], span: term.span }]
        : [];
    }
    case 'repeat':
      if (!hasLoop(term.body)) return [];
      return term.min === 0 || term.max > 1 ? withInner(term.body) : closedWays(term.body);
    case 'capture':
      return closedWays(term.body).map((body) => ({ ...term, body }));
    case 'sequence':
      return term.terms.flatMap((part, index) =>
        closedWays(part).map((way) => ({ ...term, terms: term.terms.with(index, way) })),
      );
    default:
      return subtermsOf(term).flatMap(closedWays);
  }
}

function slowestWay(regex: LoweredRegex, budget: Budget): Verdict | undefined {
  const meter = new GrowthMeter(regex, budget, stepsOfAllMatches);
  for (const way of waysThroughLoops(regex)) {
    const verdict = verdictWithin(way, budget);
    if (budget.isUsedUp) return UNKNOWN;
    const [slowdown] = verdict.kind === 'polynomial' ? verdict.slowdowns : [];
    for (const witness of slowdown ? withLeads(slowdown.witness) : []) {
      const growth = meter.isSuperlinear(witness) ? meter.polynomial(witness, MAX_DEGREE) : undefined;
      if (slowdown && growth)
        return {
          kind: 'polynomial',
          degree: growth.degree,
          slowdowns: [{ ...slowdown, witness, cost: growth.cost }],
          idleNestings: [],
        };
    }
  }
  return undefined;
}

function withLeads({ parts: [first, ...others], suffix }: Witness): Witness[] {
  return first ? LEADS.map((lead) => ({ parts: [{ ...first, prefix: lead + first.prefix }, ...others], suffix })) : [];
}

/** At most `maxSteps`, which it returns where the steps run out. */
export function stepsOfAllMatches(program: Program, input: string, maxSteps: number): number {
  let steps = 0;
  for (let from = 0, mustAdvance = false; from <= input.length && steps < maxSteps;) {
    const result = match(program, input, { from, mustAdvance, maxSteps: Math.ceil(maxSteps - steps) });
    steps += result.steps;
    const whole = result.kind === 'match' ? result.captures[0] : undefined;
    if (!whole) break;
    const isAstral = program.unicode && (input.codePointAt(whole.end) ?? 0) > 0xffff;
    mustAdvance = program.retriesEmpty && whole.end === whole.start;
    from = whole.end > whole.start || mustAdvance ? whole.end : whole.end + (isAstral ? 2 : 1);
  }
  return Math.min(steps, maxSteps);
}
