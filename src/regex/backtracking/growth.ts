// The automaton only proposes inputs. The step matcher decides, by how its steps grow on them.
import type { Budget } from '../automaton/budget';
import { match } from '../matcher/match';
import type { Program } from '../matcher/program';
import { type Witness, witnessInput } from './witness';

/** An input that takes long enough to matter: the witness with `repeats` pumps takes about `steps` steps. */
export interface Cost {
  readonly repeats: number;
  readonly steps: number;
}

/** Matcher steps are far cheaper than the automaton's units of work. */
const STEPS_PER_UNIT = 16;
const SAMPLE_STEPS = 60_000;
const MOST_STEPS = 3_000_000;
const NOTICEABLE_STEPS = 2 ** 30;

export class Meter {
  constructor(
    private readonly program: Program,
    private readonly budget: Budget,
  ) {}

  /** Confirms that the steps about double, or more, with each further pump. */
  exponential(witness: Witness): Cost | undefined {
    const counts: number[] = [];
    for (let repeats = 1; repeats <= 20; repeats++) {
      const limit = Math.min(MOST_STEPS, Math.max(SAMPLE_STEPS, 16 * (counts[0] ?? 0)));
      const steps = this.steps(witness, repeats, counts.length < 4 ? MOST_STEPS : limit);
      if (steps === Infinity) break;
      counts.push(steps);
      // With two ways round each pump, n pumps cannot take fewer steps than this.
      if (steps < 2 ** (repeats - 2)) return undefined;
    }
    const rises = differences(counts);
    const [before, last] = rises.slice(-2);
    const steps = counts.at(-1);
    if (steps === undefined) return undefined;
    const ratio = before !== undefined && last !== undefined ? last / before : MOST_STEPS / steps;
    if (!(ratio >= 1.8 && ratio < Infinity)) return undefined;
    const more = Math.max(1, Math.round(Math.log(NOTICEABLE_STEPS / steps) / Math.log(ratio)));
    const repeats = Math.abs(ratio - 2) < 0.1 ? 30 : counts.length + more;
    return { repeats, steps: steps * ratio ** (repeats - counts.length) };
  }

  /** Confirms that doubling the pumps more than doubles the steps, from `first` pumps on. */
  isSuperlinear(witness: Witness, first: number): boolean {
    const counts: number[] = [];
    for (let repeats = first; counts.length < 4; repeats *= 2) {
      const limit = Math.max(SAMPLE_STEPS, 3.3 * (counts.at(-1) ?? MOST_STEPS / 10));
      const steps = limit > MOST_STEPS ? undefined : this.steps(witness, repeats, limit);
      if (steps === undefined) return false;
      if (steps === Infinity) return true;
      counts.push(steps);
    }
    // Taking away twice the previous rise leaves what is neither constant nor linear.
    const rises = differences(counts);
    const [small = 0, large = 0] = rises.slice(1).map((rise, index) => rise - 2 * (rises[index] ?? 0));
    return small > 0 && large >= 3 * small && large >= 4 * first * first;
  }

  /**
   * The degree of a superlinear witness, up to `most`, and what a large input costs. Its steps are a polynomial in the
   * number of pumps, so the degree is that of the last differences that stay positive.
   */
  polynomial(witness: Witness, most: number, stride: number): { degree: number; cost: Cost } {
    const counts: number[] = [];
    for (let point = 2; point < most + 4; point++) {
      const steps = this.steps(witness, point * stride, 8 * SAMPLE_STEPS);
      if (steps === Infinity) break;
      counts.push(steps);
    }
    let degree = 2;
    let row = differences(differences(counts));
    for (; degree < most; degree++) {
      const next = differences(row);
      if (next.length === 0 || next.slice(-2).some((value) => value <= 0)) break;
      row = next;
    }
    let factor = Math.max(1, row.at(-1) ?? 1) / stride ** degree;
    for (let divisor = 2; divisor <= degree; divisor++) factor /= divisor;
    const repeats = roundUp((NOTICEABLE_STEPS / factor) ** (1 / degree));
    return { degree, cost: { repeats, steps: factor * repeats ** degree } };
  }

  /** For counts with a limit, where growth ends somewhere: confirms that a short input already takes millions of steps. */
  explosive(witness: Witness): Cost | undefined {
    let previous = 0;
    for (let repeats = 4; repeats <= 64; repeats *= 2) {
      const steps = this.steps(witness, repeats, MOST_STEPS);
      if (steps === Infinity)
        return steps / previous > 8 ? { repeats: Math.min(64, 2 * repeats), steps: MOST_STEPS } : undefined;
      if (repeats >= 16 && steps < 6 * previous) return undefined;
      previous = steps;
    }
    return undefined;
  }

  private steps(witness: Witness, repeats: number, maxSteps: number): number {
    const input = witnessInput(witness, repeats);
    const { kind, steps } = match(this.program, input, { maxSteps });
    this.budget.spend(1 + (steps + input.length) / STEPS_PER_UNIT);
    return kind === 'out-of-steps' ? Infinity : steps;
  }
}

function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] ?? 0));
}

/** To the next 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return power * ([1, 2, 5].find((leading) => leading * power >= value) ?? 10);
}
