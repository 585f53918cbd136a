import type { Budget } from '../automaton/budget';
import { match, type MatchResult, type TraceStep } from '../matcher/match';
import { programOf } from '../matcher/program';
import type { LoweredRegex } from '../terms/term';

const BASE_STEPS = 200_000;
const STEPS_PER_CHARACTER = 20;
/** A step of the matcher is this much cheaper than a unit of work on an automaton. */
const STEPS_PER_UNIT = 32;

/** What `exec` finds. Undefined where the steps do not settle it, and for a text that is no bytes where it must be. */
export function execute(
  regex: LoweredRegex,
  text: string,
  budget: Budget,
  trace?: (step: TraceStep) => void,
): MatchResult | undefined {
  const maxSteps = BASE_STEPS + STEPS_PER_CHARACTER * text.length;
  const program =
    regex.flags.isBytes && !regex.flags.readsUtf8 && /[^\0-\xff]/.test(text) ? undefined : programOf(regex);
  const result = program && match(program, text, { maxSteps, ...(trace && { trace }) });
  budget.spend(1 + (result?.steps ?? 0) / STEPS_PER_UNIT);
  return result?.kind === 'out-of-steps' ? undefined : result;
}
