import { contains, overlaps, type Span } from '../../text/span';
import { allTerms, type Term, type TermOf } from '../terms/term';
import { type Ambiguity, findEda } from './ambiguities';
import { type Cause, edaCause } from './causes';
import type { Investigation } from './investigation';
import type { ProductPath } from './product-paths';
import type { IdleNesting, Slowdown } from './verdict';

export interface ExponentialFindings {
  readonly slowdowns: Slowdown[];
  readonly idleNestings: IdleNesting[];
}

const MAX_SLOWDOWNS = 4;
/** A large loop has many heads, and most of them tell the same story. */
const MAX_UNDECIDED_PER_LOOP = 6;

/** Adds at most one finding for each loop, as it goes: what is found stands even if the budget then runs out. */
export function findExponential(investigation: Investigation, { slowdowns, idleNestings }: ExponentialFindings): void {
  const { loops, meter, automaton, root } = investigation;
  // A written-out count holds several copies of one loop.
  const isKnown = (loop: Span, known: readonly (Slowdown | IdleNesting)[]): boolean =>
    known.some(({ cause }) => overlaps(cause.loop, loop));

  for (const loop of loops.components) {
    if (slowdowns.length >= MAX_SLOWDOWNS) return;
    let idle: IdleNesting | undefined;
    let undecided = 0;
    for (const ambiguity of findEda(loop, investigation.search('unbounded'))) {
      const confirmation = investigation.confirm(ambiguity, (witness, { pump }) => {
        // On short inputs, a high degree would pass for exponential.
        if (isTamed(pump, root)) return undefined;
        return hasLimitedIterations(pump) ? meter.explosive(witness) : meter.exponential(witness);
      });
      if (confirmation.kind === 'confirmed') {
        const cause = edaCause(confirmation.attack.pump, root);
        // Its input is slow in some other loop, which gets its own turn.
        if (cause && isPossessive(cause.loop, root)) investigation.hasDoubt = true;
        else if (cause && !isKnown(cause.loop, slowdowns))
          slowdowns.push({ cause, witness: confirmation.witness, cost: confirmation.measure });
        idle = undefined;
        break;
      }
      const cause = isCertain(ambiguity) ? edaCause(ambiguity.example, root) : undefined;
      if (cause?.kind === 'nested')
        idle ??= idleNesting(cause, splitText(automaton.alphabet.spell(ambiguity.example.word)), root);
      if (cause?.kind === 'nested' && remembersFailures(cause.loop, root) && confirmation.kind === 'undecided')
        investigation.remembered.push(ambiguity);
      if (confirmation.kind === 'harmless') continue;
      investigation.hasDoubt = true;
      if (++undecided >= MAX_UNDECIDED_PER_LOOP) break;
    }
    if (idle && !isKnown(idle.cause.loop, [...slowdowns, ...idleNestings])) idleNestings.push(idle);
  }
}

function idleNesting(cause: Cause, text: string, root: Term): IdleNesting {
  return remembersFailures(cause.loop, root) ? { cause, text, isRemembered: true } : { cause, text };
}

/** Whether the matcher never goes back into a finished round of the loop. */
function isPossessive({ start, end }: Span, root: Term): boolean {
  return allTerms(root).some((term) => {
    const last = term.kind === 'sequence' && term.isAtomic ? term.terms.at(-1) : undefined;
    return last?.kind === 'repeat' && last.min <= 1 && last.span.start === start && last.span.end === end;
  });
}

function remembersFailures(loop: Span, root: Term): boolean {
  return loopsWithin(loop, root).some((term) => term.remembersFailures);
}

/** Whether the pump goes round one loop that remembers its failures, with none inside that does not. */
function isTamed(pump: ProductPath, root: Term): boolean {
  if (!remembersFailures(root.span, root)) return false;
  const cause = edaCause(pump, root);
  const loops = cause ? loopsWithin(cause.loop, root) : [];
  return loops.length > 0 && loops.every((term) => term.remembersFailures);
}

/** Those that recurse. */
function loopsWithin(span: Span, root: Term): TermOf<'repeat'>[] {
  return allTerms(root).filter(
    (term): term is TermOf<'repeat'> => term.kind === 'repeat' && !!term.recurses && contains(span, term.span),
  );
}

/** Whether the pump's outermost loop has a count, as in `(a+){20}`, so that only so many pumps can take both ways. */
function hasLimitedIterations({ steps }: ProductPath): boolean {
  const iterations = steps
    .flat()
    .flatMap(({ iteration }) => (iteration && iteration.kind !== 'copy' ? [iteration] : []));
  return iterations.some(
    ({ kind, quantifier }) =>
      kind === 'bounded' && iterations.every((other) => contains(quantifier.span, other.quantifier.span)),
  );
}

/** Whether both ways are real, and not an effect of what the automaton leaves out. */
function isCertain({ example }: Ambiguity): boolean {
  return example.steps.every((transitions) => transitions.every(({ may, must }) => may === must));
}

/** A pump starts after the character of its head, which is also its last. */
function splitText(pump: string): string {
  return (Array.from(pump).at(-1) ?? '') + pump;
}
