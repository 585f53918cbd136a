// The state that the searches for exponential and for polynomial growth share.
import type { Budget } from '../automaton/budget';
import { type Components, componentsOf } from '../automaton/components';
import { type Nfa, nfaOf } from '../automaton/nfa';
import type { LoweredRegex, Term } from '../terms/term';
import type { Ambiguity, AmbiguitySearch } from './ambiguities';
import { type Attack, attacksOn, bluntAttack } from './attacks';
import { GrowthMeter } from './growth';
import { preprocessed } from './preprocess';
import { Priorities } from './priorities';
import { withRequired } from './shortcuts';
import type { Witness } from './witness';
import { guessesFor, witnessesFor } from './witness-candidates';

/** For one ambiguity. Later attacks are longer, and fail for the same reason as the first few. */
const ATTACKS_TRIED = 3;
/** For one regex. Each tries some hundred guessed inputs. */
const MAX_GUESSING_ROUNDS = 4;
/** A twentieth of the whole budget, so that one hard ambiguity leaves enough for the others. */
const UNITS_PER_SEARCH = 30_000;

interface Candidate {
  readonly attack: Attack;
  readonly priorities: Priorities;
}

/** An attack that the step matcher has confirmed, with what it measured. */
export interface Confirmed<Measure> extends Candidate {
  readonly kind: 'confirmed';
  readonly ambiguity: Ambiguity;
  readonly witness: Witness;
  readonly measure: Measure;
}

/** `harmless` is a proof that no input is slow. `undecided` is neither that nor a witness. */
export type Confirmation<Measure> = Confirmed<Measure> | { readonly kind: 'harmless' | 'undecided' };

export class Investigation {
  readonly automaton: Nfa;
  readonly loops: Components;
  readonly meter: GrowthMeter;
  /** Follows only exits that are sure to hold, so what it rules out is harmless. */
  readonly surePriorities: Priorities;
  /** Set once something is neither confirmed nor ruled out. Linear time can then not be promised. */
  hasDoubt = false;
  /** Nestings that the engine's memory of failures keeps from exponential time. They may still be polynomial. */
  readonly remembered: Ambiguity[] = [];
  private possiblePriorities: Priorities | undefined;
  private guessingRounds = 0;
  private readonly tried = new Set<string>();

  constructor(
    readonly regex: LoweredRegex,
    readonly root: Term,
    readonly budget: Budget,
    branchingCopies?: number,
  ) {
    this.automaton = nfaOf(preprocessed(root, regex.flags.unicode), { flags: regex.flags, branchingCopies, budget });
    this.loops = componentsOf(this.automaton);
    this.meter = new GrowthMeter(regex, budget);
    this.surePriorities = new Priorities(this.automaton, 'must', budget);
  }

  search(reach: AmbiguitySearch['reach']): AmbiguitySearch {
    return { automaton: this.automaton, loops: this.loops, reach, budget: this.budget };
  }

  /** Looks for a witness that `measure` accepts. */
  confirm<Measure>(
    ambiguity: Ambiguity,
    measure: (witness: Witness, attack: Attack) => Measure | undefined,
  ): Confirmation<Measure> {
    const unconfirmed: Candidate[] = [];
    const firstConfirmed = (witnesses: Iterable<Witness>, candidate: Candidate): Confirmed<Measure> | undefined => {
      for (const witness of withRequired(this.regex, witnesses)) {
        const key = ambiguity.kind + JSON.stringify(witness);
        const measured = this.tried.has(key) ? undefined : measure(witness, candidate.attack);
        if (measured !== undefined) return { ...candidate, kind: 'confirmed', ambiguity, witness, measure: measured };
        this.tried.add(key);
      }
      return undefined;
    };
    const attackAgainst = (priorities: Priorities): Confirmation<Measure> | undefined =>
      this.budget.attempt(UNITS_PER_SEARCH, (share): Confirmation<Measure> | undefined => {
        let count = 0;
        for (const attack of attacksOn(ambiguity, priorities, share)) {
          const confirmed = firstConfirmed(witnessesFor([attack], priorities, this.root), { attack, priorities });
          if (confirmed) return confirmed;
          unconfirmed.push({ attack, priorities });
          if (++count >= ATTACKS_TRIED) break;
        }
        return count === 0 ? { kind: 'harmless' } : undefined;
      });

    const first = attackAgainst(this.surePriorities);
    if (first) return first;
    const priorities = this.surePriorities;
    const attack = unconfirmed.length === 0 ? bluntAttack(ambiguity, priorities, this.budget) : undefined;
    const blunt = attack && firstConfirmed(witnessesFor([attack], priorities, this.root), { attack, priorities });
    if (blunt) return blunt;
    if (this.automaton.isExact) return { kind: 'undecided' };
    // A path of higher priority may have matched by an exit that was not sure. Steer clear of those too.
    const second = attackAgainst((this.possiblePriorities ??= new Priorities(this.automaton, 'may', this.budget)));
    if (second?.kind === 'confirmed') return second;
    for (const candidate of unconfirmed) {
      if (this.guessingRounds++ >= MAX_GUESSING_ROUNDS) break;
      const guessed = firstConfirmed(guessesFor(candidate.attack, candidate.priorities, this.root), candidate);
      if (guessed) return guessed;
    }
    return { kind: 'undecided' };
  }

  /** Starts afresh, for another measure. */
  forgetTried(): void {
    this.guessingRounds = 0;
    this.tried.clear();
  }
}
