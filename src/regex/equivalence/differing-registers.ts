// Decides whether two terms give the same match and captures, on every text and from every start.
//
// A backtracking matcher returns the path of highest priority that matches. So a path wins just where it matches and
// every path that branches off above it fails. The search follows one path through each term, and keeps those branches
// as an obligation on the rest of the text. There are finitely many such configurations, and it visits them all.
//
// For `a|ab` against `ab|a`, the paths `a` and `ab` read "ab" with no branch above either, and end in different places.
// For `a|ab` against `a`, the path `ab` obliges `a` to fail, which no text allows. So those two are equivalent.
import { bit, type Symbols } from '../automaton/alphabet';
import type { Budget } from '../automaton/budget';
import { alphabetOf } from '../automaton/nfa';
import type { MatchFlags } from '../terms/term';
import { Closures, type TaggedTransition } from './closure';
import type { Region } from './differing-parts';
import { distinct, type Obligations, Reader, type StateList } from './obligations';
import { NO_TAGS, type Registers, TaggedNfa, type TaggedState, type Tags, WHOLE_MATCH } from './tagged-nfa';

/** Enough of the two paths' registers to tell, at the end, which of them differ. */
interface Captures {
  readonly setInOriginal: Registers;
  readonly setInRewritten: Registers;
  readonly differing: Registers;
}

interface Configuration {
  /** The previous symbol, or the one that stands for it where no assertion tells the two apart. */
  readonly previous: Symbols;
  readonly obligations: Obligations;
  /** Undefined in the text before the start. A path is undefined once it has matched, or if its term does not. */
  readonly paths: readonly [TaggedState | undefined, TaggedState | undefined] | undefined;
  readonly captures: Captures;
}

/** One path's transition, and the targets of those that have priority over it. */
interface PathChoice extends Omit<TaggedTransition, 'symbols'> {
  readonly branches: StateList;
}

const NO_CAPTURES: Captures = { setInOriginal: 0n, setInRewritten: 0n, differing: 0n };
const STAYING: readonly PathChoice[] = [{ target: undefined, tags: NO_TAGS, branches: [] }];

/** The registers that differ on some text. It stops at the first text on which the match itself differs. */
export function differingRegisters(
  { original, rewritten, isFollowed }: Region,
  flags: MatchFlags,
  budget: Budget,
): Registers {
  const alphabet = alphabetOf([original, rewritten], flags, budget);
  const nfa = new TaggedNfa(alphabet, budget);
  const ending = nfa.ending(isFollowed);
  const entries = [nfa.add(original, ending), nfa.add(rewritten, ending)] as const;
  const representatives = nfa.representatives();
  const closures = new Closures(budget);
  const reader = new Reader(nfa, closures, budget);
  const queue = new ConfigurationQueue(budget);
  let found: Registers = 0n;

  const beforeStart = (previous: Symbols, obligations: Obligations): void => {
    const waiting = { previous, obligations, paths: undefined, captures: NO_CAPTURES };
    const failing = (entry: TaggedState): Obligations => ({
      ...obligations,
      mustFail: [...obligations.mustFail, entry],
    });
    queue.add({ ...waiting, paths: entries });
    queue.add({ ...waiting, paths: [entries[0], undefined], obligations: failing(entries[1]) });
    queue.add({ ...waiting, paths: [undefined, entries[1]], obligations: failing(entries[0]) });
    queue.add(waiting);
  };

  beforeStart(alphabet.edgeOnly, { lookbehinds: [], mustFail: [], mustMatch: [] });
  for (const { previous, obligations, paths, captures } of queue) {
    // From one state the two paths go on alike, so they can come to differ in nothing new.
    if (paths && paths[0] === paths[1] && !(captures.differing & ~found)) continue;
    const states = paths?.filter((path) => path !== undefined) ?? [];
    const possible = states.reduce((all, state) => all & closures.firstSymbols(state), alphabet.everything);
    for (const next of alphabet.list(possible).map(bit)) {
      const isEnd = next === alphabet.edgeOnly;
      const context = representatives.get(next) ?? next;
      for (const { after: left, transitions } of reader.read({ previous, next, before: obligations, states })) {
        if (!paths) {
          if (!isEnd) beforeStart(context, left);
          continue;
        }
        const others = paths[1] ? choicesOf(transitions.at(-1)) : STAYING;
        for (const one of paths[0] ? choicesOf(transitions[0]) : STAYING)
          for (const other of others) {
            const tagged = withTags(captures, one.tags, other.tags);
            if (isEnd) found |= tagged.differing;
            else
              queue.add({
                previous: context,
                obligations: { ...left, mustFail: [...left.mustFail, ...one.branches, ...other.branches] },
                paths: [one.target, other.target],
                captures: tagged,
              });
          }
      }
    }
    if (found & WHOLE_MATCH) break;
  }
  return found;
}

/** Nothing below a transition that accepts is ever tried. */
function choicesOf(transitions: readonly TaggedTransition[] = []): PathChoice[] {
  const choices: PathChoice[] = [];
  let branches: StateList = [];
  for (const { target, tags } of transitions) {
    choices.push({ target, tags, branches });
    if (!target) break;
    branches = [...branches, target];
  }
  return choices;
}

/** A register that only one path sets here is newer than the other's, and so differs from it. */
function withTags(captures: Captures, one: Tags, other: Tags): Captures {
  const setInOriginal = (captures.setInOriginal & ~one.clear) | one.set;
  const setInRewritten = (captures.setInRewritten & ~other.clear) | other.set;
  const apart = (one.set ^ other.set) | (captures.differing & ~(one.set & other.set));
  return {
    setInOriginal,
    setInRewritten,
    differing: (setInOriginal ^ setInRewritten) | (setInOriginal & setInRewritten & apart),
  };
}

/** Breadth first, and an antichain: a configuration that only forbids more than an earlier one can show nothing new. */
class ConfigurationQueue {
  private readonly queue: Configuration[] = [];
  private readonly seen = new Map<string, StateList[]>();

  constructor(private readonly budget: Budget) {}

  [Symbol.iterator](): Iterator<Configuration> {
    return this.queue.values();
  }

  add(configuration: Configuration): void {
    const { previous, obligations, paths, captures } = configuration;
    const failing = new Set(obligations.mustFail);
    this.budget.spend(3 + (failing.size >> 2));
    if (paths?.some((path) => path && failing.has(path))) return;
    const idsOf = (states: StateList): string => states.map(({ id }) => id).join();
    const mustMatch = new Map(obligations.mustMatch.map(distinct).map((states) => [idsOf(states), states]));
    const key = [
      previous,
      paths?.map((path) => path?.id).join(),
      captures.setInOriginal,
      captures.setInRewritten,
      captures.differing,
      obligations.lookbehinds.map(idsOf).join(';'),
      [...mustMatch.keys()].sort().join(';'),
    ].join(' ');
    const earlier = this.seen.get(key) ?? [];
    this.budget.spend(earlier.length >> 3);
    if (earlier.some((states) => states.every((state) => failing.has(state)))) return;
    const mustFail = [...failing];
    earlier.push(mustFail);
    this.seen.set(key, earlier);
    this.queue.push({
      ...configuration,
      obligations: { ...obligations, mustFail, mustMatch: [...mustMatch.values()] },
    });
  }
}
