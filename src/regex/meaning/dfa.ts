// The minimal DFA of a term. Every spelling of a language has the same one, so its shape tells what a part means:
// `[a-z]+(?:-[a-z]+)*` and `[a-z](?:-?[a-z])*` both become
//
//   0 ─[a-z]→ 1      1 ─[a-z]→ 1      1 ─"-"→ 0      1 accepts
import type { Budget } from '../automaton/budget';
import { nfaOf } from '../automaton/nfa';
import { StateSets } from '../automaton/state-sets';
import { CharSet } from '../chars/char-set';
import { allTerms, isAtomic, type Term } from '../terms/term';

export interface DfaState {
  readonly id: number;
  readonly accepts: boolean;
  /** One for each target. None leads to a state from which nothing is accepted. */
  readonly transitions: readonly { readonly set: CharSet; readonly target: DfaState }[];
}

export interface Dfa {
  readonly start: DfaState;
  readonly states: readonly DfaState[];
  /** Equal for equal languages. */
  readonly key: string;
}

/** A state, with its target's index for each symbol. */
interface Row {
  readonly accepts: boolean;
  readonly next: readonly number[];
}

/** Whether what a term matches depends on nothing around it. */
export function isSelfContained(term: Term): boolean {
  return allTerms(term).every(
    (each) => /^(?:chars|sequence|choice|repeat|capture)$/.test(each.kind) && !isAtomic(each),
  );
}

/** Undefined for a term with an assertion or a backreference, and for one that matches nothing. */
export function dfaOf(term: Term, unicode: boolean, budget: Budget): Dfa | undefined {
  const nfa = isSelfContained(term) && nfaOf(term, { flags: { unicode, sticky: true }, exactCounts: true, budget });
  if (!nfa || !nfa.isExact) return undefined;
  const { alphabet } = nfa;
  const subsets = new StateSets(nfa, 'must', budget);
  // The empty subset is first, so that its block is the dead one.
  const indices = new Map([subsets.empty, subsets.of([nfa.start])].map((subset, index) => [subset, index]));
  const rows: Row[] = [];
  for (const subset of indices.keys()) {
    const next = alphabet.list(alphabet.characters).map((symbol) => {
      const target = subsets.after(subset, symbol);
      if (!indices.has(target)) indices.set(target, indices.size);
      return indices.get(target) ?? 0;
    });
    rows.push({ accepts: subset.accepts !== 0n, next });
  }

  const blocks = equivalentRows(rows, budget);
  const states = new Map<number, DfaState & { transitions: DfaState['transitions'][number][] }>();
  const stateOf = (block: number): DfaState => {
    const accepts = rows[blocks.indexOf(block)]?.accepts ?? false;
    const state = states.get(block) ?? { id: states.size, accepts, transitions: [] };
    states.set(block, state);
    return state;
  };
  if (!blocks[1]) return undefined;
  const start = stateOf(blocks[1]);
  for (const [block, { transitions }] of states) {
    const sets = new Map<number, CharSet[]>();
    rows[blocks.indexOf(block)]?.next.forEach((row, symbol) => {
      const target = blocks[row];
      if (target) sets.set(target, [...(sets.get(target) ?? []), alphabet.charactersOf(symbol)]);
    });
    const exits = [...sets].map(([target, parts]) => ({ target, set: CharSet.unionOf(parts) }));
    exits.sort((a, b) => (a.set.ranges[0]?.[0] ?? 0) - (b.set.ranges[0]?.[0] ?? 0));
    transitions.push(...exits.map(({ set, target }) => ({ set, target: stateOf(target) })));
  }
  const key = [...states.values()]
    .map(({ accepts, transitions }) => [accepts, ...transitions.map(({ set, target }) => `${set.key}>${target.id}`)])
    .join('|');
  return { start, states: [...states.values()], key };
}

/** Moore's algorithm: the block of each row, numbered in order of appearance. */
function equivalentRows(rows: readonly Row[], budget: Budget): number[] {
  let blocks = rows.map(() => 0);
  for (let count = 0; ;) {
    budget.spend(rows.length);
    const numbers = new Map<string, number>();
    const earlier = blocks;
    blocks = rows.map(({ accepts, next }) => {
      const signature = `${accepts} ${next.map((row) => earlier[row]).join()}`;
      if (!numbers.has(signature)) numbers.set(signature, numbers.size);
      return numbers.get(signature) ?? 0;
    });
    if (numbers.size === count) return blocks;
    count = numbers.size;
  }
}

export function stateAfter(state: DfaState | undefined, text: string): DfaState | undefined {
  return Array.from(text).reduce(
    (now, character) => now?.transitions.find(({ set }) => set.has(character.codePointAt(0) ?? 0))?.target,
    state,
  );
}

/** Whether `large` accepts every text that `small` does. */
export function isSublanguage(small: Dfa, large: Dfa): boolean {
  const pairs = new Map([['0 0', [small.start, large.start] as const]]);
  for (const [one, other] of pairs.values()) {
    if (one.accepts && !other.accepts) return false;
    for (const { set, target } of one.transitions) {
      const shared = other.transitions.filter((each) => each.set.overlaps(set));
      if (!shared.reduce((left, each) => left.subtract(each.set), set).isEmpty) return false;
      for (const each of shared) pairs.set(`${target.id} ${each.target.id}`, [target, each.target]);
    }
  }
  return true;
}
