// The automaton only proposes inputs. The step matcher decides, by how its steps grow on them.
import type { Budget } from '../automaton/budget';
import { HUGE_COUNT } from '../automaton/epsilon-nfa';
import { match, MOST_ROUNDS } from '../matcher/match';
import { type Program, programOf } from '../matcher/program';
import { allTerms, isCounted, type LoweredRegex } from '../terms/term';
import { asTimed, lacksRequired } from './shortcuts';
import { type Witness, witnessInput } from './witness';

/** An input that takes long enough to matter: the witness with `repeats` pumps takes about `steps` steps. */
export interface Cost {
  readonly repeats: number;
  readonly steps: number;
  /** True where a count's limit ends the growth, but only after millions of steps. `steps` is then a floor. */
  readonly isBounded?: boolean;
}

export interface PolynomialGrowth {
  readonly degree: number;
  readonly cost: Cost;
}

/** Higher degrees take too many steps to tell apart. */
export const MAX_DEGREE = 8;
/** Matcher steps that cost about as much as one unit of work on the automaton. */
export const STEPS_PER_UNIT = 16;
/** Characters of input that cost a unit to build. */
const CHARACTERS_PER_UNIT = 256;
/** One ordinary run: far above any constant overhead, and a fraction of a millisecond. */
const SAMPLE_STEPS = 30_000;
/** The longest single run, which takes about a third of the whole budget. */
const MOST_STEPS = 3_000_000;
/** The cost that a message quotes an input for: some seconds in a real engine. */
const NOTICEABLE_STEPS = 2 ** 30;

/** At 2^n steps, this many pumps are past any sample. */
const MAX_EXPONENTIAL_REPEATS = 20;
/** The ratio needs two rises, and the first pump is often unlike the others. Runs up to here get the longest limit. */
const MIN_SAMPLES = 4;
/** The smallest sample is four doublings above the run with one pump. */
const SAMPLE_HEADROOM = 16;
/** EDA at least doubles each rise in the steps. Polynomial terms beside it hold short inputs a little under 2. */
const MIN_EXPONENTIAL_RATIO = 1.8;
/** A ratio this near to 2 is plain doubling, and is quoted with the familiar 30 pumps. */
const DOUBLING_TOLERANCE = 0.1;

/** Twice the input takes twice the steps in linear time, and four times in quadratic. This lies safely between. */
const SUPERLINEAR_RATIO = 3.3;
/** What is left after the linear part grows fourfold if it is quadratic. Rounding may take some of that. */
const MIN_REMAINDER_RATIO = 3;
/** A shorter pump may be half an iteration of its loop, and adds too few steps to show a trend by itself. */
const SHORT_PUMP = 4;
/** If this many short pumps are cheap, pairs of them stay within a sample. */
const TRIAL_REPEATS = 12;

/** Past the limits that people put on a field, such as 64 or 128, and still cheap to run. */
const MEDIUM_REPEATS = 150;
/** Past larger ones, such as 255 or 1,024. Only whether the run is still long is checked here. */
const LARGE_REPEATS = 2_000;
/** An input this many times as long as a count's limit is well past it. */
const COUNTS_PASSED = 5;
/** A forecast has only the leading term, so a run counts as growing from this share of it. */
const FORECAST_SHARE = 1 / 4;

/** A bounded count is called explosive only if an input that a person could type shows it. */
const MAX_EXPLOSIVE_REPEATS = 64;
/** From this many pumps on, a doubling that multiplies the steps by less than the ratio will not get there. */
const SETTLED_REPEATS = 16;
const MIN_EXPLOSIVE_RATIO = 6;

export class GrowthMeter {
  /** Inputs that almost explode are costly to try, and must leave budget for the other searches. */
  private spentOnExplosions = 0;
  private timed: LoweredRegex | undefined;

  constructor(
    private readonly regex: LoweredRegex,
    private readonly budget: Budget,
    /** Gives `maxSteps` where they run out. */
    private readonly run = (program: Program, input: string, maxSteps: number): number =>
      match(program, input, { maxSteps }).steps,
  ) {}

  /** Confirms that the steps about double, or more, with each further pump. */
  exponential(witness: Witness): Cost | undefined {
    // Most witnesses are fast, and one run shows it.
    if (this.steps(witness, TRIAL_REPEATS, leastExponentialSteps(TRIAL_REPEATS)) < Infinity) return undefined;
    const counts: number[] = [];
    for (let repeats = 1; repeats <= MAX_EXPONENTIAL_REPEATS; repeats++) {
      const limit = Math.min(MOST_STEPS, Math.max(SAMPLE_STEPS, SAMPLE_HEADROOM * (counts[0] ?? 0)));
      const steps = this.steps(witness, repeats, counts.length < MIN_SAMPLES ? MOST_STEPS : limit);
      if (steps === Infinity) break;
      counts.push(steps);
      if (steps < leastExponentialSteps(repeats)) return undefined;
    }
    const rises = differences(counts);
    const [before, last] = rises.slice(-2);
    const steps = counts.at(-1);
    if (steps === undefined) return undefined;
    const ratio = before !== undefined && last !== undefined ? last / before : MOST_STEPS / steps;
    if (!(ratio >= MIN_EXPONENTIAL_RATIO && ratio < Infinity)) return undefined;
    const more = Math.max(1, Math.round(Math.log(NOTICEABLE_STEPS / steps) / Math.log(ratio)));
    const repeats = Math.abs(ratio - 2) < DOUBLING_TOLERANCE ? Math.log2(NOTICEABLE_STEPS) : counts.length + more;
    if (!this.keepsGrowing(witness, repeats, () => Infinity)) return undefined;
    return { repeats, steps: steps * ratio ** (repeats - counts.length) };
  }

  /** Confirms that doubling the pumps more than doubles the steps. */
  isSuperlinear(witness: Witness): boolean {
    const first = shortestPump(witness) < SHORT_PUMP ? 4 : 2;
    const counts: number[] = [];
    for (let repeats = first; counts.length < MIN_SAMPLES; repeats *= 2) {
      const limit = Math.max(SAMPLE_STEPS, SUPERLINEAR_RATIO * (counts.at(-1) ?? MOST_STEPS / 10));
      const steps = limit > MOST_STEPS ? undefined : this.steps(witness, repeats, limit);
      if (steps === undefined) return false;
      if (steps === Infinity) return true;
      counts.push(steps);
    }
    // Taking away twice the previous rise leaves what is neither constant nor linear.
    const rises = differences(counts);
    const [small = 0, large = 0] = rises.slice(1).map((rise, index) => rise - 2 * (rises[index] ?? 0));
    return small > 0 && large >= MIN_REMAINDER_RATIO * small && large >= first * first;
  }

  /**
   * The degree of a superlinear witness, up to `most`, and what a large input costs. Its steps are a polynomial in the
   * number of pumps, so the degree is that of the last differences that stay positive.
   */
  polynomial(witness: Witness, most: number, mostRepeats = this.lowestHugeCount()): PolynomialGrowth | undefined {
    // Short pumps go in pairs, which evens out a loop that takes two characters an iteration.
    const stride =
      shortestPump(witness) < SHORT_PUMP && this.steps(witness, TRIAL_REPEATS, SAMPLE_STEPS / 8) < Infinity ? 2 : 1;
    const counts: number[] = [];
    let degree = 2;
    for (; degree < most; degree++) {
      while (counts.length < degree + 3 && counts.at(-1) !== Infinity)
        counts.push(this.steps(witness, (counts.length + 2) * stride, 2 * SAMPLE_STEPS));
      const next = differences(counts.filter(Number.isFinite), degree + 1);
      if (next.length === 0 || next.some((value) => value <= 0)) break;
    }
    if (counts.length === 0) counts.push(...[2, 3, 4].map((point) => this.steps(witness, point * stride, MOST_STEPS)));
    let factor = Math.max(0.5, differences(counts.filter(Number.isFinite), degree).at(-1) ?? 1) / stride ** degree;
    for (let divisor = 2; divisor <= degree; divisor++) factor /= divisor;
    const repeats = Math.min(roundUp((NOTICEABLE_STEPS / factor) ** (1 / degree)), mostRepeats);
    // `isSuperlinear` has shown the lowest degree on longer inputs than the samples here.
    const isSettled = degree === 2 && !this.hasCount() && !this.hasCondition();
    const lasts = isSettled || this.keepsGrowing(witness, repeats, (count) => factor * count ** degree);
    return lasts && !this.overflows(witness, repeats) && this.outgrowsMemory(witness)
      ? { degree, cost: { repeats, steps: factor * repeats ** degree } }
      : undefined;
  }

  /** For counts with a limit, where growth ends somewhere: confirms that a short input already takes millions of steps. */
  explosive(witness: Witness): Cost | undefined {
    if (this.spentOnExplosions > MOST_STEPS / 2) return undefined;
    let previous = 0;
    for (let repeats = 4; repeats <= MAX_EXPLOSIVE_REPEATS; repeats *= 2) {
      const steps = this.steps(witness, repeats, MOST_STEPS);
      if (steps < Infinity) this.spentOnExplosions += steps;
      if (steps === Infinity)
        return { repeats: Math.min(MAX_EXPLOSIVE_REPEATS, 2 * repeats), steps: MOST_STEPS, isBounded: true };
      if (repeats >= SETTLED_REPEATS && steps < MIN_EXPLOSIVE_RATIO * previous) return undefined;
      previous = steps;
    }
    return undefined;
  }

  /** Whether the engine would throw on this input before it could be slow. */
  private overflows(witness: Witness, repeats: number): boolean {
    const program = programOf(this.regex);
    if (!program?.instructions.some(({ loops }) => loops?.recurses)) return false;
    // A round with more parts takes more of the stack.
    const maxDepth = MOST_ROUNDS / 2;
    const input = witnessInput(witness, repeats);
    if (input.length <= maxDepth) return false;
    const result = match(program, input, { maxSteps: 8 * SAMPLE_STEPS, maxDepth });
    this.budget.spend(result.steps / STEPS_PER_UNIT);
    return result.kind !== 'match' && result.tooDeep !== undefined;
  }

  /** In a loop that remembers its failures, a count such as `{1,50}` acts like a loop until the input is well past it. */
  private outgrowsMemory(witness: Witness): boolean {
    const limits = allTerms(this.regex.lowering.root)
      .flatMap((term) => (term.kind === 'repeat' && term.remembersFailures ? allTerms(term.body) : []))
      .map((term) => (term.kind === 'repeat' && term.max < HUGE_COUNT ? term.max : 0));
    const limit = limits.reduce((most, each) => Math.max(most, each), 0);
    if (limit <= 1) return true;
    const repeats = Math.max(TRIAL_REPEATS * 2, Math.ceil((COUNTS_PASSED * limit) / shortestPump(witness)));
    const steps = this.steps(witness, repeats, MOST_STEPS / 8);
    return steps < Infinity && this.steps(witness, 2 * repeats, MIN_REMAINDER_RATIO * steps) === Infinity;
  }

  /** The automaton takes a huge count for unbounded, but a quoted input has to stay within it. */
  private lowestHugeCount(): number {
    return allTerms(this.regex.lowering.root).reduce(
      (lowest, term) => (term.kind === 'repeat' && term.max >= HUGE_COUNT ? Math.min(lowest, term.max) : lowest),
      Infinity,
    );
  }

  /** Checks a forecast beyond the samples: a small count, or a lookahead that limits the length, may end the growth. */
  private keepsGrowing(witness: Witness, repeats: number, forecast: (repeats: number) => number): boolean {
    const medium = Math.min(repeats, MEDIUM_REPEATS);
    if (this.steps(witness, medium, Math.min(forecast(medium) * FORECAST_SHARE, 2 * SAMPLE_STEPS)) !== Infinity)
      return false;
    if (medium === repeats || !this.hasCount()) return true;
    return this.steps(witness, Math.min(repeats, LARGE_REPEATS), SAMPLE_STEPS / 4) === Infinity;
  }

  /** Only a count tells hundreds of pumps from thousands. */
  private hasCount(): boolean {
    return allTerms(this.regex.lowering.root).some((term) => term.kind === 'repeat' && isCounted(term));
  }

  private hasCondition(): boolean {
    return allTerms(this.regex.lowering.root).some(({ kind }) => kind === 'look' || kind === 'backreference');
  }

  /** Infinity where the run passes `maxSteps`. */
  private steps(witness: Witness, repeats: number, maxSteps: number): number {
    const input = witnessInput(witness, repeats);
    const program = lacksRequired(this.regex, witness) ? undefined : programOf((this.timed ??= asTimed(this.regex)));
    const steps = program ? this.run(program, input, maxSteps) : 0;
    this.budget.spend(1 + steps / STEPS_PER_UNIT + input.length / CHARACTERS_PER_UNIT);
    return steps >= Math.floor(maxSteps) ? Infinity : steps;
  }
}

/** With two paths through each pump, there cannot be fewer. */
function leastExponentialSteps(repeats: number): number {
  return 2 ** (repeats - 2);
}

function shortestPump({ parts }: Witness): number {
  return Math.min(...parts.map(({ pump }) => pump.length));
}

function differences(values: readonly number[], order = 1): readonly number[] {
  return order === 0
    ? values
    : differences(
        values.slice(1).map((value, index) => value - (values[index] ?? 0)),
        order - 1,
      );
}

/** To the next 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return power * ([1, 2, 5].find((leading) => leading * power >= value) ?? 10);
}
