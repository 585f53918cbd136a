import type { JSX } from 'preact';
import type { Verdict } from '../../regex/backtracking/verdict';
import { witnessInput } from '../../regex/backtracking/witness';
import { growthName, worstCaseText } from '../../regex/backtracking/wording';
import { dialectOf } from '../dialect';
import type { PatternFinding } from '../messages';
import { tryInput } from './actions';
import { Clamped, Link } from './controls';
import type { Model } from './model';

const RULES_OF_GROWTH: Partial<Record<Verdict['kind'], readonly string[]>> = {
  exponential: ['nested-quantifier', 'exponential-backtracking'],
  polynomial: ['polynomial-backtracking'],
};

/** The finding that says all that the worst case would. */
export function findingOfWorstCase({ analysis }: Model, listed: readonly PatternFinding[]): PatternFinding | undefined {
  const rules = analysis && RULES_OF_GROWTH[analysis.verdict.kind];
  return listed.find(({ rule }) => rules?.includes(rule));
}

export function WorstCase({ model }: { readonly model: Model }): JSX.Element {
  const verdict = model.analysis?.verdict;
  return (
    <div class={verdict?.kind === 'exponential' ? 'row worst-case' : 'row worst-case muted'}>
      <Clamped text={`Worst case: ${verdict ? worstCaseText(verdict, dialectOf(model.state.flags).words) : '…'}`} />
      <SlowInput model={model} />
      <Repair model={model} />
    </div>
  );
}

/** What the worst case adds to its finding. */
export function WorstCaseInFinding(props: { readonly model: Model; readonly hasFixes: boolean }): JSX.Element {
  const { model, hasFixes } = props;
  return (
    <>
      <span class="muted">Takes {model.analysis && growthName(model.analysis.verdict)} time.</span>
      <SlowInput model={model} />
      {!hasFixes && <Repair model={model} />}
    </>
  );
}

function SlowInput({ model }: { readonly model: Model }): JSX.Element | null {
  const verdict = model.analysis?.verdict;
  const [slowdown] = verdict && 'slowdowns' in verdict ? verdict.slowdowns : [];
  if (!slowdown) return null;
  return (
    <Link
      title="Show a slow input in place of the test text"
      onClick={() => tryInput(model, witnessInput(slowdown.witness, slowdown.cost.repeats))}
    >
      Try this input
    </Link>
  );
}

function Repair({ model: { analysis, update } }: { readonly model: Model }): JSX.Element | null {
  const repair = analysis?.repair;
  if (!repair) return null;
  return (
    <Link title={`Rewrite as ${repair.source}`} onClick={() => update({ pattern: repair.source })}>
      Use the repair{repair.changedGroups.length > 0 && ` (changes group ${repair.changedGroups.join(', ')})`}
    </Link>
  );
}
