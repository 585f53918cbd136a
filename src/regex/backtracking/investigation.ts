// The state that the searches for exponential and for polynomial growth share.
import { type Automaton, automatonOf } from '../automaton/automaton';
import type { Budget } from '../automaton/budget';
import { type Loops, loopsOf } from '../automaton/components';
import type { Program } from '../matcher/program';
import type { Regex } from '../syntax/parse';
import type { Term } from '../terms';
import type { Ambiguity, Search } from './ambiguities';
import { type Attack, attacksOn } from './attacks';
import { Meter } from './growth';
import { Rivals } from './rivals';
import { witnessesFor } from './spelling';
import type { Witness } from './witness';

const ATTACKS_TRIED = 3;
const UNITS_PER_SEARCH = 30_000;

/** An attack that the step matcher has confirmed, with what it measured. */
export interface Confirmed<Measure> {
  readonly ambiguity: Ambiguity;
  readonly attack: Attack;
  readonly rivals: Rivals;
  readonly witness: Witness;
  readonly measure: Measure;
}

export class Investigation {
  readonly automaton: Automaton;
  readonly loops: Loops;
  readonly meter: Meter;
  /** Follows only links that are sure to hold, so what it rules out is harmless. */
  readonly sureRivals: Rivals;
  /** Set once something is neither confirmed nor ruled out. Linear time can then not be promised. */
  hasDoubt = false;
  private possibleRivals: Rivals | undefined;
  private readonly tried = new Set<string>();

  constructor(
    readonly regex: Regex,
    readonly root: Term,
    program: Program,
    readonly budget: Budget,
  ) {
    this.automaton = automatonOf(root, { flags: regex.flags, budget });
    this.loops = loopsOf(this.automaton);
    this.meter = new Meter(program, budget);
    this.sureRivals = new Rivals(this.automaton, 'must', budget);
  }

  search(reach: Search['reach']): Search {
    return { automaton: this.automaton, loops: this.loops, reach, budget: this.budget };
  }

  /** Looks for a witness that `measure` accepts. `harmless` is a proof that there is none. */
  confirm<Measure>(
    ambiguity: Ambiguity,
    measure: (witness: Witness) => Measure | undefined,
  ): Confirmed<Measure> | 'harmless' | 'undecided' {
    const first = this.attack(ambiguity, this.sureRivals, measure);
    if (first !== 'undecided' || this.automaton.isExact) return first;
    // A rival may have matched by a link that was not sure. Steer clear of those too.
    this.possibleRivals ??= new Rivals(this.automaton, 'may', this.budget);
    const second = this.attack(ambiguity, this.possibleRivals, measure);
    return second === 'harmless' ? 'undecided' : second;
  }

  private attack<Measure>(
    ambiguity: Ambiguity,
    rivals: Rivals,
    measure: (witness: Witness) => Measure | undefined,
  ): Confirmed<Measure> | 'harmless' | 'undecided' {
    const outcome = this.budget.attempt(UNITS_PER_SEARCH, (share) => {
      let count = 0;
      for (const attack of attacksOn(ambiguity, rivals, share)) {
        for (const witness of witnessesFor([attack], rivals, this.root)) {
          const key = ambiguity.kind + JSON.stringify(witness);
          const measured = this.tried.has(key) ? undefined : measure(witness);
          if (measured !== undefined) return { ambiguity, attack, rivals, witness, measure: measured };
          this.tried.add(key);
        }
        if (++count >= ATTACKS_TRIED) break;
      }
      return count === 0 ? 'harmless' : 'undecided';
    });
    return outcome ?? 'undecided';
  }

  /** Lets witnesses be tried again, under another measure. */
  forgetTried(): void {
    this.tried.clear();
  }
}
