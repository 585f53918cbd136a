// Most real patterns are linear for a reason that takes no automaton to see.
import { type LoweredRegex, subtermsOf, type Term } from '../terms/term';
import { waysToMatch } from './bounded';
import { HEAVY_START } from './counted-chains';

/**
 * The ways to match at one start, where a run is a loop over one class, such as `\s*`. `ways` leaves the runs out, and
 * `runs` is the most of them on one path that can be made to give text back.
 */
interface Choices {
  readonly ways: number;
  readonly runs: number;
}

const ONE_WAY: Choices = { ways: 1, runs: 0 };

/**
 * With few ways and no such run, each start costs a constant. One run multiplies that by the length of the input, which
 * is still linear where there is only one start.
 */
export function isPlainlyLinear({ lowering: { root, isOpaque }, flags }: LoweredRegex): boolean {
  if (isOpaque) return false;
  const { ways, runs } = choicesOf(root, true);
  return (
    ways < HEAVY_START && (runs === 0 || (runs === 1 && (flags.sticky || startsAtZero(root)) && !hasReference(root)))
  );
}

/** `isLast` says that nothing can fail after the term, so a run that ends it is read once, in the match itself. */
function choicesOf(term: Term, isLast: boolean): Choices {
  switch (term.kind) {
    case 'chars':
      return ONE_WAY;
    case 'capture':
      return choicesOf(term.body, isLast);
    case 'sequence':
    case 'choice': {
      const isChoice = term.kind === 'choice';
      const parts = subtermsOf(term);
      let ways = isChoice ? 0 : 1;
      let runs = 0;
      parts.forEach((part, index) => {
        const inner = choicesOf(part, isLast && (isChoice || index === parts.length - 1));
        ways = isChoice ? ways + inner.ways : ways * inner.ways;
        runs = isChoice ? Math.max(runs, inner.runs) : runs + inner.runs;
      });
      return { ways, runs };
    }
    case 'repeat':
      if (term.max === Infinity && term.body.kind === 'chars')
        return { ways: Math.max(1, term.min), runs: isLast ? 0 : 1 };
      if (term.max === 1) {
        const { ways, runs } = choicesOf(term.body, isLast);
        return { ways: ways * (2 - term.min), runs };
      }
      break;
    default:
  }
  return { ways: waysToMatch(term, Infinity), runs: 0 };
}

function startsAtZero(term: Term): boolean {
  if (term.kind === 'edge') return term.side === 'start' && !term.multiline;
  if (term.kind === 'choice') return term.options.every(startsAtZero);
  const first = term.kind === 'sequence' || term.kind === 'capture' ? subtermsOf(term)[0] : undefined;
  return first !== undefined && startsAtZero(first);
}

/** It reads what a run has captured a second time. */
function hasReference(term: Term): boolean {
  return term.kind === 'backreference' || subtermsOf(term).some(hasReference);
}
