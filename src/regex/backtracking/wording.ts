import { withCommas } from '../../text/quoting';
import type { DialectWords } from '../dialect';
import type { Slowdown, Verdict } from './verdict';
import { witnessText } from './witness';

/** `"a" × 30 + "!" takes about 2^30 steps`. */
export function costText({ witness, cost, cause }: Slowdown): string {
  const { isBounded } = cost;
  const isExponential = cause.kind === 'nested' || cause.kind === 'overlap';
  const steps = isExponential && !isBounded ? `2^${Math.floor(Math.log2(cost.steps))}` : roughly(cost.steps);
  return `${witnessText(witness, cost.repeats)} takes ${isBounded ? 'more than' : 'about'} ${steps} steps`;
}

/** "linear", "quadratic", "degree-5 polynomial". */
export function growthName(verdict: Verdict): string {
  if (verdict.kind !== 'polynomial') return verdict.kind;
  return ['quadratic', 'cubic'][verdict.degree - 2] ?? `degree-${verdict.degree} polynomial`;
}

/** The growth, and the input that shows it. */
export function worstCaseText(verdict: Verdict, { atLimit }: Partial<DialectWords> = {}): string {
  const [slowdown] = 'slowdowns' in verdict ? verdict.slowdowns : [];
  if (slowdown) return `${growthName(verdict)} time: ${costText(slowdown)}${atLimit ? `. ${atLimit}` : ''}`;
  if (verdict.kind === 'unknown' && verdict.isPastBudget) return 'unknown: the pattern is too complex to analyze';
  if (verdict.kind === 'unknown' && verdict.cause === 'opaque')
    return 'unknown: the matcher lacks a part of the pattern';
  if (verdict.kind === 'unknown' && verdict.cause === 'guarded')
    return 'unknown: it may backtrack, and this engine avoids only some of that';
  if (verdict.kind === 'linear' && verdict.isByEngine)
    return 'linear time, since the engine that runs it never backtracks';
  return verdict.kind === 'linear' ? 'linear time' : 'unknown: no slow input was found, and none could be ruled out';
}

function roughly(count: number): string {
  const [size, name] = count >= 1e12 ? [1e12, 'trillion'] : count >= 1e9 ? [1e9, 'billion'] : [1e6, 'million'];
  return `${withCommas(Number((count / size).toPrecision(count / size < 10 ? 1 : 2)))} ${name}`;
}
