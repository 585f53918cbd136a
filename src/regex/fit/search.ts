// A best-first search for the cheapest steps after which a regex satisfies all examples.
import { type Edit, followedBy, inTextOrder } from '../../text/span';
import type { Budget } from '../automaton/budget';
import { exampleOf } from '../edge-cases/pieces';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { expectationsOf, wrongCaptures } from './captures';
import { type Failures, failuresOf, firstMatch } from './judge';
import { narrowings } from './narrow/narrowings';
import { regroupings } from './regroupings';
import type { Step } from './step';
import type { Wanted } from './suggestion';
import { widenings } from './widen/widenings';

export interface Fitted {
  readonly regex: Regex;
  /** To the first regex's source. */
  readonly edits: readonly Edit[];
  readonly titles: readonly string[];
  readonly cost: number;
}

interface State extends Fitted {
  readonly failures: Failures;
  /** How many of the ordinary texts it rejects. */
  readonly losses: number;
  /** How many of the malformed texts it accepts. */
  readonly lapses: number;
  /** It is searched from later, and never offered. */
  readonly isSlow?: boolean;
}

export interface Task {
  readonly regex: Regex;
  readonly wanted: Wanted;
  /** Texts that the regex accepts, and that a good edit keeps. */
  readonly ordinary: readonly string[];
  /** Texts that the regex rejects, and that a good edit does too. */
  readonly malformed: readonly string[];
  readonly isFastEnough: (regex: Regex) => boolean;
  readonly budget: Budget;
}

/** About what it costs to mend one more example. */
const COST_PER_FAILURE = 11;
const COST_OF_LOSING_ALL = 14;
const COST_PER_LAPSE = 8;
const COST_OF_SLOWNESS = 15;
/** How much dearer than the best an offer may be. */
const MAX_SURCHARGE = 5;
const MAX_EXPANSIONS = 60;
const EXPANSIONS_AFTER_A_FIT = 4;
const MAX_FITS = 8;
const REJECTS_AT_ONCE = 2;
const MAX_RIGHT_EXAMPLES = 30;
const UNITS_PER_CHARACTER = 4;

/** The cheapest first. */
export function fitsOf(task: Task): Fitted[] {
  const { regex, wanted, budget, ordinary } = task;
  const fits: Fitted[] = [];
  const costOf = ({ cost, losses, lapses }: State): number =>
    cost + COST_PER_LAPSE * lapses + (losses && (COST_OF_LOSING_ALL * losses) / ordinary.length);
  const outlook = (state: State): number =>
    costOf(state) + COST_PER_FAILURE * state.failures.count + (state.isSlow ? COST_OF_SLOWNESS : 0);
  budget.attempt(Infinity, () => {
    const queue: State[] = [
      { regex, edits: [], titles: [], cost: 0, losses: 0, lapses: 0, failures: failuresOf(regex, wanted, budget) },
    ];
    const seen = new Map([[`${regex.flags.text}/${regex.source}`, 0]]);
    let [left, limit] = [MAX_EXPANSIONS, Infinity];
    for (let state = queue.pop(); state && fits.length < MAX_FITS; state = queue.pop()) {
      const isDone = state.failures.count === 0;
      if (costOf(state) > limit || (!isDone && left <= 0)) continue;
      if (state.regex !== regex && !state.isSlow && !task.isFastEnough(state.regex)) {
        if (!isDone) queue.push({ ...state, isSlow: true });
      } else if (isDone) {
        fits.push({ ...state, cost: costOf(state) });
        [left, limit] = [Math.min(left, EXPANSIONS_AFTER_A_FIT), Math.min(limit, costOf(state) + MAX_SURCHARGE)];
      } else {
        left--;
        queue.push(...successorsOf(state, task, seen));
      }
      queue.sort((a, b) => outlook(b) - outlook(a));
    }
  });
  const least = Math.min(...fits.map(({ cost }) => cost));
  return fits.filter(({ cost }) => cost <= least + MAX_SURCHARGE).sort((a, b) => a.cost - b.cost);
}

function successorsOf(state: State, task: Task, seen: Map<string, number>): State[] {
  const { wanted, budget, ordinary } = task;
  const { missed, taken, miscaptured } = state.failures;
  const successors: State[] = [];
  for (const step of stepsFrom(state, task).sort((a, b) => a.cost - b.cost)) {
    budget.spend(UNITS_PER_CHARACTER * state.regex.source.length);
    const regex = edited(state.regex, step.edits, step.letters);
    const cost = state.cost + step.cost;
    const key = `${regex?.flags.text}/${regex?.source}`;
    if (!regex || (seen.get(key) ?? Infinity) <= cost || !keepsItsParts(state.regex, regex)) continue;
    const open = { accepts: missed, rejects: taken, captures: miscaptured };
    if (failuresOf(regex, open, budget).count === state.failures.count) continue;
    // A search that needs no character finds a match in any text.
    const isIdle = firstMatch(regex, '') && !firstMatch(state.regex, '') && !wanted.accepts.includes('');
    if (isIdle) continue;
    seen.set(key, cost);
    successors.push({
      regex,
      cost,
      edits: inTextOrder(step.edits).reduceRight<readonly Edit[]>(
        (edits, next) => followedBy(task.regex.source, edits, next),
        state.edits,
      ),
      titles: [...state.titles, step.title],
      failures: failuresOf(regex, wanted, budget),
      losses: ordinary.filter((text) => !firstMatch(regex, text, budget)).length,
      lapses: task.malformed.filter((text) => firstMatch(regex, text, budget)).length,
    });
  }
  // The queue gives up its last entry first.
  return successors.reverse();
}

function keepsItsParts(before: Regex, after: Regex): boolean {
  const partsOf = ({ groups, pattern }: Regex): string =>
    JSON.stringify([groups.map(({ name }) => name), pattern.comments?.length]);
  return partsOf(before) === partsOf(after);
}

/** Missed texts come first, since a narrowing goes by what the accepted ones need. */
function stepsFrom({ regex, failures }: State, { wanted, ordinary, budget }: Task): Step[] {
  const [missed] = failures.missed;
  if (missed !== undefined) return widenings(regex, missed, budget);
  const narrowingsFor = (text: string, rightTexts: readonly string[]): Step[] => {
    const wrong = exampleOf(regex, text);
    const right = rightTexts.slice(0, MAX_RIGHT_EXAMPLES).flatMap((each) => exampleOf(regex, each) ?? []);
    return wrong ? narrowings({ wrong, right }) : [];
  };
  const [miscaptured] = failures.miscaptured;
  const own = [...wanted.accepts, ...(wanted.captures ?? []).map(({ text }) => text)];
  if (!miscaptured)
    return failures.taken
      .slice(0, REJECTS_AT_ONCE)
      .flatMap((text) => narrowingsFor(text, own.length > 0 ? own : ordinary));
  const { text, groups } = miscaptured;
  const pinned = new Map(
    expectationsOf(regex, groups).flatMap((each) =>
      each.groups.length > 1 ? [] : each.groups.map((group) => [group, each.text] as const),
    ),
  );
  const found = firstMatch(regex, text, budget);
  return [
    ...regroupings(regex, wrongCaptures(regex, groups, found ?? [])),
    ...widenings(regex, text, budget, pinned),
    ...narrowingsFor(
      text,
      own.filter((each) => each !== text),
    ),
  ];
}
