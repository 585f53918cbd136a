// The ε-closure of a tagged NFA's state, in the order that the matcher tries its paths.
import type { Symbols } from '../automaton/alphabet';
import type { Budget } from '../automaton/budget';
import { type Condition, NO_TAGS, type TaggedState, type Tags } from './tagged-nfa';

export interface TaggedTransition {
  /** The next symbols on which it can be taken. */
  readonly symbols: Symbols;
  /** The state after that symbol. Undefined where the path accepts before it. */
  readonly target: TaggedState | undefined;
  readonly tags: Tags;
}

/** Whether the assertion that a condition is true, or with `negate` false, lets a path through. */
type Passes = (condition: Condition, negate: boolean) => boolean;

const ANY_SYMBOL: Symbols = -1n;
/** More than loops can be nested. */
const DEPTHS = 256;

/** Highest priority first. A later path to the same state can never win, and is left out. */
function transitionsFrom(start: TaggedState, passes: Passes, budget: Budget): TaggedTransition[] {
  const transitions: TaggedTransition[] = [];
  const visited = new Set<number>();
  // `empty` counts the optional iterations that have been opened since the last symbol, and could still end so.
  const stack = [{ state: start, tags: NO_TAGS, empty: 0 }];
  for (let path = stack.pop(); path; path = stack.pop()) {
    const { state, tags, empty } = path;
    const key = state.id * DEPTHS + (state.kind === 'consume' ? 0 : empty);
    if (visited.has(key)) continue;
    visited.add(key);
    switch (state.kind) {
      case 'accept':
        transitions.push({ symbols: ANY_SYMBOL, target: undefined, tags });
        break;
      case 'consume':
        transitions.push({ symbols: state.symbols, target: state.next, tags });
        break;
      case 'fork':
        for (const option of state.options.toReversed()) stack.push({ state: option, tags, empty });
        break;
      case 'tag':
        stack.push({ state: state.next, tags: inSequence(tags, state.tags), empty });
        break;
      case 'open':
        stack.push({ state: state.next, tags, empty: state.exit ? empty + 1 : 1 });
        break;
      case 'close':
        if (empty === 0) stack.push({ state: state.next, tags, empty });
        else if (state.exit) stack.push({ state: state.exit, tags, empty: empty - 1 });
        break;
      case 'assert':
        if (passes(state.condition, state.negate)) stack.push({ state: state.next, tags, empty });
    }
  }
  budget.spend(1 + (visited.size >> 1));
  return transitions;
}

function inSequence(first: Tags, second: Tags): Tags {
  return { set: (first.set & ~second.clear) | second.set, clear: (first.clear & ~second.set) | second.clear };
}

/** A state's transitions at one kind of position, or the question that tells two kinds apart. */
type Decision =
  | { readonly transitions: readonly TaggedTransition[] }
  | { readonly condition: Condition; readonly answers: (Decision | undefined)[] };

/** Remembers each state's closures, as a decision tree over the conditions that they meet. */
export class Closures {
  private readonly decisions: (Decision | undefined)[] = [];
  private readonly firsts: (Symbols | undefined)[] = [];

  constructor(private readonly budget: Budget) {}

  /** The transitions at a position where `holds` tells the truth of each condition. */
  at(state: TaggedState, holds: (condition: Condition) => boolean): readonly TaggedTransition[] {
    let known = this.decisions[state.id];
    while (known && 'condition' in known) known = known.answers[Number(holds(known.condition))];
    if (known) return known.transitions;

    let [branch, index] = [this.decisions, state.id];
    const passes: Passes = (condition, negate) => {
      const truth = holds(condition);
      const decision = (branch[index] ??= { condition, answers: [] });
      if ('answers' in decision) [branch, index] = [decision.answers, Number(truth)];
      return truth !== negate;
    };
    const transitions = transitionsFrom(state, passes, this.budget);
    branch[index] = { transitions };
    return transitions;
  }

  /** The next symbols on which a state may have a transition, whatever its conditions say. */
  firstSymbols(state: TaggedState): Symbols {
    return (this.firsts[state.id] ??= transitionsFrom(state, () => true, this.budget).reduce(
      (all, { symbols }) => all | symbols,
      0n,
    ));
  }
}
