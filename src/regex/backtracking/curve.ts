import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type { LoweredRegex } from '../terms/term';
import { type Witness, witnessInput } from './witness';

export interface CurvePoint {
  readonly length: number;
  readonly steps: number;
}

const MAX_STEPS = 400_000;
const POINTS = 20;

/**
 * Measured steps against the length of a witness's input, up to where one run gets costly. A step is what the debugger
 * steps through, so both give one number for one input.
 */
export function growthCurve(regex: LoweredRegex, witness: Witness): CurvePoint[] {
  const program = programOf(regex);
  const pointAt = (repeats: number): CurvePoint | undefined => {
    const input = witnessInput(witness, repeats);
    let steps = 0;
    const result = program && match(program, input, { maxSteps: MAX_STEPS, trace: () => steps++ });
    return result && result.kind !== 'out-of-steps' ? { length: input.length, steps } : undefined;
  };
  let tooMany = 2;
  while (tooMany < 4096 && pointAt(tooMany)) tooMany *= 2;
  const stride = tooMany <= 32 ? 1 : Math.ceil(tooMany / POINTS / 1.5);
  const points: CurvePoint[] = [];
  for (let repeats = stride, point = pointAt(repeats); point && repeats < tooMany; point = pointAt((repeats += stride)))
    points.push(point);
  return points;
}
