import type { Component } from '../automaton/components';
import { allTerms } from '../terms/term';
import { type Ambiguity, findIda, mayRereadInLookbehind } from './ambiguities';
import { type Attack, attacksOn } from './attacks';
import { edaCause, idaCause } from './causes';
import { MAX_DEGREE, type PolynomialGrowth } from './growth';
import type { Confirmed, Investigation } from './investigation';
import { withRequired } from './shortcuts';
import type { Slowdown } from './verdict';
import type { Witness } from './witness';
import { witnessesFor } from './witness-candidates';

export interface PolynomialFindings {
  worst?: { readonly degree: number; readonly slowdown: Slowdown };
}

/** Pumps in a row, each leading to the loops of the next. n of them give degree n + 1. */
interface Chain extends Confirmed<PolynomialGrowth> {
  readonly attacks: readonly Attack[];
}

/** The inputs that measure a degree soon pass a limit up to this, so it cannot pose as a loop. */
const SMALL_COUNT = 6;
const MAX_UNDECIDED_PER_PAIR = 4;
/** Once there is a finding, this much more work may go into a higher degree. */
const UNITS_FOR_DEGREE = 40_000;

/** Keeps the worst confirmed chain in `findings` as it goes. */
export function findPolynomial(investigation: Investigation, findings: PolynomialFindings): void {
  const { components } = investigation.loops;
  const chains: Chain[] = [];
  const longestInto = (loop: Component): Chain | undefined =>
    chains.find(({ ambiguity }) => loop.upstream.has(ambiguity.second));
  const lengthOf = (chain: Chain | undefined): number => chain?.attacks.length ?? 0;
  investigation.forgetTried();

  components.forEach((second, index) => {
    investigation.budget.spend(index >> 2);
    const feeders = components.slice(0, index + 1).map((first) => ({ first, earlier: longestInto(first) }));
    let best = lengthOf(longestInto(second));
    // With the longest chains first, the first success is the best for this loop.
    for (const { first, earlier } of feeders.sort((a, b) => lengthOf(b.earlier) - lengthOf(a.earlier))) {
      if (lengthOf(earlier) < best || findings.worst?.degree === MAX_DEGREE) break;
      const chain = confirmPair(investigation, first, second, earlier);
      if (!chain || lengthOf(chain) <= best) continue;
      best = lengthOf(chain);
      chains.push(chain);
      chains.sort((a, b) => lengthOf(b) - lengthOf(a));
      investigation.budget.limitTo(UNITS_FOR_DEGREE);
      const cause = idaCause(chain.attack.pump, investigation.root);
      const { degree, cost } = chain.measure;
      if (cause && degree > (findings.worst?.degree ?? 0))
        findings.worst = { degree, slowdown: { cause, witness: chain.witness, cost } };
    }
  });
  findings.worst ??= rereadInRounds(investigation);
}

/** Where failures are remembered, each place starts one round of `(a+)+` at most, but that reads all the rest. */
function rereadInRounds(investigation: Investigation): PolynomialFindings['worst'] {
  for (const ambiguity of investigation.remembered) {
    const confirmation = investigation.confirm(ambiguity, (witness) => growthOf(investigation, witness, 2));
    if (confirmation.kind !== 'confirmed') continue;
    const { witness, measure, attack } = confirmation;
    const [loop] = edaCause(attack.pump, investigation.root)?.others ?? [];
    if (loop)
      return {
        degree: measure.degree,
        slowdown: { cause: { kind: 'chain', loop, others: [] }, witness, cost: measure.cost },
      };
  }
  return undefined;
}

function confirmPair(
  investigation: Investigation,
  first: Component,
  second: Component,
  earlier: Chain | undefined,
): Chain | undefined {
  const { surePriorities } = investigation;
  const isSameScope = first.states[0]?.scope === second.states[0]?.scope;
  const search = investigation.search('unbounded');
  investigation.hasDoubt ||= mayRereadInLookbehind(first, second, search);
  let undecided = 0;
  for (const ambiguity of findIda(first, second, search, (head) => isSameScope && surePriorities.isSureToMatch(head))) {
    const longer = earlier && extend(investigation, earlier, ambiguity);
    if (longer) return longer;
    if (earlier) continue;
    const confirmation = investigation.confirm(ambiguity, (witness) => growthOf(investigation, witness, 2));
    if (confirmation.kind === 'confirmed')
      return repeated(investigation, { ...confirmation, attacks: [confirmation.attack] });
    if (confirmation.kind === 'harmless') continue;
    investigation.hasDoubt = true;
    if (++undecided >= MAX_UNDECIDED_PER_PAIR) break;
  }
  return undefined;
}

/** Within one loop, as in `(\s*a\s*){10}`, the same link can be chained again in each iteration. */
function repeated(investigation: Investigation, chain: Chain): Chain {
  const { ambiguity, attacks } = chain;
  if (ambiguity.firstLoop !== ambiguity.secondLoop || attacks.length + 1 >= MAX_DEGREE) return chain;
  const longer = investigation.budget.attempt(UNITS_FOR_DEGREE, (share) =>
    extend(investigation, chain, ambiguity, share),
  );
  return longer ? repeated(investigation, longer) : chain;
}

function extend(
  investigation: Investigation,
  earlier: Chain,
  ambiguity: Ambiguity,
  budget = investigation.budget,
): Chain | undefined {
  const { priorities } = earlier;
  const attack = attacksOn(ambiguity, priorities, budget, earlier).next().value;
  if (!attack) return undefined;
  const attacks = [...earlier.attacks, attack];
  for (const witness of withRequired(investigation.regex, witnessesFor(attacks, priorities, investigation.root))) {
    const measure = growthOf(investigation, witness, attacks.length + 1);
    if (measure) return { kind: 'confirmed', ambiguity, attack, attacks, priorities, witness, measure };
  }
  return undefined;
}

/** Undefined where the witness does not reach the degree that its chain promises. */
function growthOf({ meter, root }: Investigation, witness: Witness, promised: number): PolynomialGrowth | undefined {
  if (promised === 2 && !meter.isSuperlinear(witness)) return undefined;
  // On short inputs a count such as {1,64} acts like one more loop, so what is measured beyond the chain may not last.
  const hasLargeCount = allTerms(root).some(
    (term) => term.kind === 'repeat' && term.max > SMALL_COUNT && term.max < Infinity,
  );
  const growth = meter.polynomial(witness, hasLargeCount ? promised : MAX_DEGREE);
  return growth && growth.degree >= promised ? growth : undefined;
}
