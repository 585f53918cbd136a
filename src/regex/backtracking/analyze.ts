import type { Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import { type LoweredRegex, termOf } from '../terms/term';
import { FEW_WAYS, findBoundedExplosion, pathsOutsideLoops, waysToMatch } from './bounded';
import { findCountedChain } from './counted-chains';
import { type ExponentialFindings, findExponential } from './exponential';
import { Investigation } from './investigation';
import { isPlainlyLinear } from './plainly-linear';
import { findPolynomial, type PolynomialFindings } from './polynomial';
import { LINEAR, LINEAR_BY_ENGINE, UNKNOWN, type Verdict } from './verdict';

/** Enough for nearly every real regex, and about a tenth of a second. */
export const FULL_BUDGET = 600_000;
/** Enough for most, and a few milliseconds. */
const QUICK_BUDGET = 25_000;

/** The worst case of one `exec`. The same regex always gets the same verdict. */
export function analyzeBacktracking(regex: LoweredRegex): Verdict {
  return trivialVerdict(regex) ?? investigate(regex, new Budget(FULL_BUDGET));
}

/** What `analyzeBacktracking` would say, or undefined where that takes more than a moment. */
export function quickVerdict(regex: LoweredRegex): Verdict | undefined {
  const budget = new Budget(QUICK_BUDGET);
  const verdict = trivialVerdict(regex) ?? investigate(regex, budget);
  return budget.isUsedUp ? undefined : verdict;
}

/** The same, on a share of a budget. `unknown` where that runs out. */
export function verdictWithin(regex: LoweredRegex, budget: Budget): Verdict {
  return trivialVerdict(regex) ?? investigate(regex, new Budget(FULL_BUDGET, budget));
}

/** Undefined where it takes an automaton to tell. */
export function trivialVerdict(regex: LoweredRegex): Verdict | undefined {
  if (regex.flags.isLinear) return LINEAR_BY_ENGINE;
  return isPlainlyLinear(regex) ? LINEAR : undefined;
}

function investigate(regex: LoweredRegex, whole: Budget): Verdict {
  const root = termOf(regex);
  if (!root) return regex.lowering.isOpaque ? { kind: 'unknown', cause: 'opaque', idleNestings: [] } : UNKNOWN;
  const exponential: ExponentialFindings = { slowdowns: [], idleNestings: [] };
  const polynomial: PolynomialFindings = {};

  const isProved = whole.attempt(Infinity, (budget) => {
    const investigation = new Investigation(regex, root, budget);
    findExponential(investigation, exponential);
    if (exponential.slowdowns.length > 0) return false;
    const explosion = findBoundedExplosion(investigation);
    if (explosion) exponential.slowdowns.push(explosion);
    else findPolynomial(investigation, polynomial);
    if (!explosion && !polynomial.worst) findCountedChain(investigation, polynomial);
    if (explosion || polynomial.worst || investigation.hasDoubt) return false;
    return waysToMatch(root, 1) < FEW_WAYS || pathsOutsideLoops(investigation) < FEW_WAYS;
  });

  if (regex.flags.isGuarded) return isProved ? LINEAR : { kind: 'unknown', cause: 'guarded', idleNestings: [] };
  const { slowdowns, idleNestings } = exponential;
  if (slowdowns.length > 0) return { kind: 'exponential', slowdowns, idleNestings };
  const { worst } = polynomial;
  if (worst) return { kind: 'polynomial', degree: worst.degree, slowdowns: [worst.slowdown], idleNestings };
  return isProved
    ? { kind: 'linear', idleNestings }
    : { kind: 'unknown', isPastBudget: isProved === undefined, idleNestings };
}

/**
 * The loops that make a regex exponential, and with `withIdle` its idle nestings too. Undefined where some loop is in
 * doubt, so an empty list is a proof.
 */
export function ambiguousLoops(regex: LoweredRegex, withIdle: boolean, budget: Budget): Span[] | undefined {
  const root = termOf(regex);
  if (!root) return undefined;
  const investigation = new Investigation(regex, root, budget);
  const findings: ExponentialFindings = { slowdowns: [], idleNestings: [] };
  findExponential(investigation, findings);
  const explosion = findings.slowdowns.length === 0 ? findBoundedExplosion(investigation) : undefined;
  const all = [...findings.slowdowns, ...(explosion ? [explosion] : []), ...(withIdle ? findings.idleNestings : [])];
  return all.length === 0 && investigation.hasDoubt ? undefined : all.map(({ cause }) => cause.loop);
}
