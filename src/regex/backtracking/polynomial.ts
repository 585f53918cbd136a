import type { Budget } from '../automaton/budget';
import type { Component } from '../automaton/components';
import { type Ambiguity, chainsBetween } from './ambiguities';
import { type Attack, attacksOn } from './attacks';
import { chainCause } from './causes';
import type { Cost } from './growth';
import type { Confirmed, Investigation } from './investigation';
import { witnessesFor } from './spelling';
import type { Slowdown } from './verdict';
import type { Witness } from './witness';

export interface PolynomialFindings {
  worst?: { readonly degree: number; readonly slowdown: Slowdown };
}

/** Pumps in a row, each feeding the loop of the next. n of them give degree n + 1. */
interface Chain extends Confirmed<Cost> {
  readonly attacks: readonly Attack[];
}

const MAX_UNDECIDED_PER_PAIR = 4;
const MAX_DEGREE = 8;
/** Once there is a finding, this much more work may go into a higher degree. */
const UNITS_FOR_DEGREE = 25_000;

/** Keeps the worst confirmed chain in `findings` as it goes. */
export function findPolynomial(investigation: Investigation, findings: PolynomialFindings): void {
  const { components } = investigation.loops;
  const longestInto = new Map<Component, Chain>();
  let spare: Budget | undefined;

  components.forEach((second, index) => {
    const candidates = components.slice(0, index + 1);
    // Extending the longest chains first means that the first success is the best for this loop.
    const lengthInto = (loop: Component): number => longestInto.get(loop)?.attacks.length ?? 0;
    for (const first of candidates.toSorted((a, b) => lengthInto(b) - lengthInto(a))) {
      if (lengthInto(first) < lengthInto(second) || lengthInto(second) + 1 >= MAX_DEGREE) break;
      const chain = confirmPair(investigation, first, second, longestInto.get(first), spare);
      if (!chain || chain.attacks.length <= lengthInto(second)) continue;
      longestInto.set(second, chain);
      spare ??= investigation.budget.share(UNITS_FOR_DEGREE);
      const cause = chainCause(chain.attack.pump);
      const degree = chain.attacks.length + 1;
      if (cause && degree > (findings.worst?.degree ?? 0))
        findings.worst = { degree, slowdown: { cause, witness: chain.witness, cost: chain.measure } };
    }
  });
}

function confirmPair(
  investigation: Investigation,
  first: Component,
  second: Component,
  earlier: Chain | undefined,
  spare: Budget | undefined,
): Chain | undefined {
  const { sureRivals } = investigation;
  const sameScope = first.states[0]?.scope === second.states[0]?.scope;
  const search = { ...investigation.search('unbounded'), ...(spare && { budget: spare }) };
  let undecided = 0;
  for (const ambiguity of chainsBetween(
    first,
    second,
    search,
    (head) => sameScope && sureRivals.cannotFail(sureRivals.of([head])),
  )) {
    const longer = earlier && extend(investigation, earlier, ambiguity, search.budget);
    if (longer) return longer;
    const outcome = investigation.confirm(ambiguity, (witness) => costAtDegree(investigation, witness, 2));
    if (typeof outcome === 'object') return { ...outcome, attacks: [outcome.attack] };
    if (outcome === 'harmless') continue;
    investigation.hasDoubt = true;
    if (++undecided >= MAX_UNDECIDED_PER_PAIR) break;
  }
  return undefined;
}

function extend(investigation: Investigation, earlier: Chain, ambiguity: Ambiguity, budget: Budget): Chain | undefined {
  const { rivals } = earlier;
  const attack = attacksOn(ambiguity, rivals, budget, earlier).next().value;
  if (!attack) return undefined;
  const attacks = [...earlier.attacks, attack];
  for (const witness of witnessesFor(attacks, rivals, investigation.root)) {
    const measure = costAtDegree(investigation, witness, attacks.length + 1);
    if (measure) return { ambiguity, attack, attacks, rivals, witness, measure };
  }
  return undefined;
}

function costAtDegree({ meter }: Investigation, witness: Witness, degree: number): Cost | undefined {
  const shortestPump = Math.min(...witness.parts.map(({ pump }) => pump.length));
  if (degree === 2 && !meter.isSuperlinear(witness, shortestPump < 4 ? 4 : 2)) return undefined;
  const measured = meter.polynomial(witness, degree, degree < 4 && shortestPump < 4 ? 2 : 1);
  return measured.degree === degree ? measured.cost : undefined;
}
