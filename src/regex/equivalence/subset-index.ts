import type { Budget } from '../automaton/budget';
import type { StateList } from './obligations';
import type { TaggedState } from './tagged-nfa';

/** Values by their sets of states, for finding one whose set lies within a given one. */
export class SubsetIndex<Value> {
  /** Each is filed under its first state, so a count that is written out makes many short lists, and not a long one. */
  private readonly entries = new Map<TaggedState | undefined, { states: StateList; value: Value }[]>();

  add(states: StateList, value: Value): void {
    const entries = this.entries.get(states[0]) ?? [];
    entries.push({ states, value });
    this.entries.set(states[0], entries);
  }

  findWithin(states: StateList, isWanted: (value: Value) => boolean, budget: Budget): Value | undefined {
    const members = new Set(states);
    for (const first of [undefined, ...states]) {
      const entries = this.entries.get(first) ?? [];
      budget.spend(entries.length >> 2);
      const found = entries.find((entry) => entry.states.every((state) => members.has(state)) && isWanted(entry.value));
      if (found) return found.value;
    }
    return undefined;
  }
}
