// Loops whose every round takes room on the engine's call stack, with inputs on which the step matcher goes too deep.
import type { Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import { sampleText } from '../examples/sample-text';
import { match, MOST_ROUNDS } from '../matcher/match';
import { programOf } from '../matcher/program';
import { allTerms, type LoweredRegex, mapSubterms, type Term, termOf, termsAround } from '../terms/term';
import { STEPS_PER_UNIT } from './growth';
import { type Witness, witnessInput } from './witness';

export interface Overflow {
  readonly loop: Span;
  /** With `OVERFLOW_REPEATS` pumps. Each is one round. */
  readonly witness: Witness;
}

/** With its default stack, JDK 17 holds under 2,000 rounds of `(a|b)*` at first, and about 7,000 once it has compiled them. */
export const OVERFLOW_REPEATS = 10_000;
const VARIANTS = 12;
const TRIAL_REPEATS = 40;
const STEPS_PER_ROUND = 1_000;
const UNITS = 150_000;

/** At most one for each loop, with the shortest pump first. */
export function findOverflows(regex: LoweredRegex): Overflow[] {
  const root = termOf(regex);
  const isDeep = (term: Term): boolean => term.kind === 'repeat' && !!term.recurses && term.max >= OVERFLOW_REPEATS;
  const loops = root ? allTerms(root).filter(isDeep) : [];
  const program = loops.length > 0 ? programOf(regex) : undefined;
  if (!root || !program) return [];
  const found: Overflow[] = [];
  new Budget(UNITS).attempt(UNITS, (budget) => {
    const goesDeep = (loop: Term, witness: Witness, repeats: number, maxDepth: number): boolean => {
      const result = match(program, witnessInput(witness, repeats), { maxDepth, maxSteps: maxDepth * STEPS_PER_ROUND });
      budget.spend(1 + result.steps / STEPS_PER_UNIT);
      return result.kind !== 'match' && result.tooDeep?.span === loop.span;
    };
    for (const loop of loops) {
      // The trial shows that each pump is a round, and the longer run that nothing limits the text.
      const witness = witnessesFor(loop, root).find(
        (each) =>
          goesDeep(loop, each, TRIAL_REPEATS, TRIAL_REPEATS - 3) && goesDeep(loop, each, OVERFLOW_REPEATS, MOST_ROUNDS),
      );
      if (witness) found.push({ loop: loop.span, witness });
    }
  });
  return found.sort((a, b) => pumpOf(a.witness).length - pumpOf(b.witness).length);
}

export function pumpOf({ parts }: Witness): string {
  return parts[0]?.pump ?? '';
}

/** The shortest first. The suffix is for a lookahead, and for the engine's own check of the least length. */
function witnessesFor(loop: Term, root: Term): Witness[] {
  const path = termsAround(root, loop.span);
  const beside = (isWanted: (index: number, inner: number) => boolean, outers: readonly Term[]): Term => ({
    kind: 'sequence',
    terms: outers.flatMap((outer) => {
      const inner = outer.kind === 'sequence' ? outer.terms.findIndex((term) => path.includes(term)) : -1;
      return outer.kind === 'sequence' && inner >= 0 ? outer.terms.filter((_, index) => isWanted(index, inner)) : [];
    }),
    span: loop.span,
  });
  const samples = (term: Term, count: number): string[] => [
    ...new Set(Array.from({ length: count }, (_, variant) => sampleText(term, variant) ?? []).flat()),
  ];
  const [suffix = ''] = samples(
    beside((index, inner) => index > inner, path.toReversed()),
    1,
  );
  const prefixes = samples(
    beside((index, inner) => index < inner, path),
    3,
  );
  const body = 'body' in loop ? loop.body : loop;
  const pumps = [...new Set([...samples(shortened(body), VARIANTS), ...samples(body, VARIANTS)])].filter(Boolean);
  return pumps
    .sort((a, b) => a.length - b.length)
    .flatMap((pump) => prefixes.map((prefix) => ({ parts: [{ prefix, pump }], suffix })));
}

/** With no loop inside taken more often than it must be, or once. */
function shortened(term: Term): Term {
  const inner = mapSubterms(term, shortened);
  return inner.kind === 'repeat' ? { ...inner, max: Math.min(inner.max, Math.max(1, inner.min)) } : inner;
}
