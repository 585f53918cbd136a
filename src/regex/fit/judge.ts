// Which examples a regex fails, as the step matcher sees it.
import type { Budget } from '../automaton/budget';
import type { GroupTexts } from '../examples/matches';
import { EXAMPLE_STEPS } from '../examples/sample-text';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type { Regex } from '../regex';
import { wrongCaptures } from './captures';
import type { Wanted, WantedCaptures } from './suggestion';

export interface Failures {
  readonly missed: readonly string[];
  readonly taken: readonly string[];
  readonly miscaptured: readonly WantedCaptures[];
  readonly count: number;
}

/** The matcher's steps are much cheaper than the other work that a budget counts. */
const STEPS_PER_UNIT = 10;

/** The first match: null for none, and undefined where the steps run out. */
export function firstMatch(regex: Regex, text: string, budget?: Budget): GroupTexts | null | undefined {
  const program = programOf(regex);
  if (!program) return undefined;
  const result = match(program, text, { maxSteps: EXAMPLE_STEPS });
  budget?.spend(1 + result.steps / STEPS_PER_UNIT);
  if (result.kind !== 'match') return result.kind === 'no-match' ? null : undefined;
  return result.captures.map((span) => span && text.slice(span.start, span.end));
}

/** An example that runs out of steps has failed. */
export function failuresOf(regex: Regex, { accepts, rejects, captures = [] }: Wanted, budget: Budget): Failures {
  const missed = accepts.filter((text) => !firstMatch(regex, text, budget));
  const taken = rejects.filter((text) => firstMatch(regex, text, budget) !== null);
  const miscaptured = captures.filter(({ text, groups }) => {
    const found = firstMatch(regex, text, budget);
    return !found || wrongCaptures(regex, groups, found).length > 0;
  });
  return { missed, taken, miscaptured, count: missed.length + taken.length + miscaptured.length };
}
