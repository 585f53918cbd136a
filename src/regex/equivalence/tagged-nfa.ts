// A tagged NFA (Laurikari, 2000) that leaves nothing of a term out: forks keep the matcher's priorities, tags record
// captures, and every count is written out. `(a)|b*` is:
//
//   fork ─1─ tag(set start 1) ─ consume a ─ tag(set end 1) ─ accept
//        └2─ fork ─1─ open ─ consume b ─ close ─ back to this fork
//                 └2─ accept
import { type Alphabet, bit, type Symbols } from '../automaton/alphabet';
import type { Budget } from '../automaton/budget';
import { withLookaheads } from '../terms/atomic';
import { CARRIAGE_RETURN, NEWLINE } from '../chars/char-set';
import { allTerms, keepsCaptures, lineBreaksOf, minLength, restAfter, type Term, type TermOf } from '../terms/term';
import { termKey } from '../terms/term-key';

/** A set of registers, one bit each. Group n starts in register 2n and ends in register 2n + 1. */
export type Registers = bigint;

/** The registers that a path sets to the current position, and those that it clears. No register is in both. */
export interface Tags {
  readonly set: Registers;
  readonly clear: Registers;
}

export const NO_TAGS: Tags = { set: 0n, clear: 0n };

export function registersOf(group: number): Registers {
  return 3n << BigInt(2 * group);
}

export const WHOLE_MATCH = registersOf(0);

/** Something that is true or false at each position of a text. */
export type Condition =
  | { readonly kind: 'neighbours'; readonly holds: (previous: Symbols, next: Symbols) => boolean }
  /** A body always reads forward: a lookbehind holds wherever a match of its body ends. */
  | { readonly kind: 'lookahead' | 'lookbehind'; readonly body: TaggedState }
  /** Nothing is known of it, but that it is the same for both regexes. */
  | { readonly kind: 'opaque' };

type StateShape =
  | { kind: 'consume'; symbols: Symbols; next: TaggedState }
  | { kind: 'fork'; options: TaggedState[] }
  | { kind: 'tag'; tags: Tags; next: TaggedState }
  /** An optional iteration starts and ends with these. An empty one fails, or leaves the loop for `exit`. */
  | { kind: 'open' | 'close'; next: TaggedState; exit?: TaggedState }
  | { kind: 'assert'; condition: Condition; negate: boolean; next: TaggedState }
  | { kind: 'accept' };

export type TaggedState = Readonly<StateShape & { id: number }>;

/** Whether a term matches a regular language. Lookarounds do not count: one that is not regular is opaque. */
export function isRegular(term: Term): boolean {
  if (term.kind === 'backreference' || term.kind === 'sequence-property') return false;
  if (term.kind === 'sequence') return (!term.isAtomic || !!withLookaheads(term)) && term.terms.every(isRegular);
  if (term.kind === 'choice') return term.options.every(isRegular);
  return term.kind === 'capture' || term.kind === 'repeat' ? isRegular(term.body) : true;
}

export function groupsIn(term: Term): number[] {
  return allTerms(term).flatMap((each) => (each.kind === 'capture' ? each.group : []));
}

/** Holds the states of several terms. Equal terms with the same continuation share theirs. */
export class TaggedNfa {
  readonly lookbehinds: Condition[] = [];
  readonly accept: TaggedState;
  /** The sets of previous symbols that its conditions tell apart. */
  private readonly distinctions = new Set<Symbols>();
  private size = 0;
  private readonly shared = new Map<TaggedState, Map<string, TaggedState>>();
  private readonly lookarounds = new Map<string, Condition>();

  constructor(
    readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {
    this.accept = this.state({ kind: 'accept' });
  }

  /** The end of a match. With `mayFail`, it stands for any rest of a pattern, which goes on from some positions only. */
  ending(mayFail: boolean): TaggedState {
    const end = this.state({ kind: 'tag', tags: { set: bit(1), clear: 0n }, next: this.accept });
    return mayFail ? this.state({ kind: 'assert', condition: { kind: 'opaque' }, negate: false, next: end }) : end;
  }

  /** The state that matches a regular term, and goes on to `next`. */
  add(term: Term, next: TaggedState): TaggedState {
    const byKey = this.shared.get(next) ?? new Map<string, TaggedState>();
    this.shared.set(next, byKey);
    const entry = byKey.get(termKey(term)) ?? this.build(term, next);
    byKey.set(termKey(term), entry);
    return entry;
  }

  /** For each symbol, the first that no condition tells from it as the previous symbol. */
  representatives(): Map<Symbols, Symbols> {
    const symbols = this.alphabet.list(this.alphabet.everything).map(bit);
    const distinctions = [...this.distinctions];
    const isAlike = (a: Symbols, b: Symbols): boolean => distinctions.every((set) => !(set & a) === !(set & b));
    return new Map(symbols.map((symbol) => [symbol, symbols.find((other) => isAlike(symbol, other)) ?? symbol]));
  }

  private build(term: Term, next: TaggedState): TaggedState {
    this.budget.spend();
    const { alphabet } = this;
    switch (term.kind) {
      case 'chars':
        return this.state({ kind: 'consume', symbols: alphabet.symbolsOf(term.set), next });
      case 'sequence': {
        const terms = term.isAtomic ? [withLookaheads(term) ?? noAutomaton(term)] : term.terms;
        return terms.reduceRight((rest, part) => this.add(part, rest), next);
      }
      case 'choice':
        return this.state({ kind: 'fork', options: term.options.map((option) => this.add(option, next)) });
      case 'capture': {
        const end = this.tagged({ set: bit(2 * term.group + 1), clear: 0n }, next);
        return this.tagged({ set: bit(2 * term.group), clear: 0n }, this.add(term.body, end));
      }
      case 'repeat':
        return this.repeat(term, next);
      case 'edge': {
        if (term.joinsCrLf || term.needsCharacter) {
          const returns = term.joinsCrLf ? alphabet.symbolsOf(CARRIAGE_RETURN) : 0n;
          const feeds = term.joinsCrLf ? alphabet.symbolsOf(NEWLINE) : 0n;
          const never = term.needsCharacter ? alphabet.edgeOnly : 0n;
          this.distinctions.add(returns);
          const holds = (before: Symbols, after: Symbols): boolean =>
            (term.needsCharacter === 'after-break' && (before & alphabet.edgeOnly) !== 0n) ||
            (after & (before & returns ? never | feeds : never)) === 0n;
          next = this.state({ kind: 'assert', condition: { kind: 'neighbours', holds }, negate: false, next });
        }
        if (term.allowsLastNewline)
          return this.add({ kind: 'look', behind: false, negate: false, body: restAfter(term), span: term.span }, next);
        const ends = alphabet.edgeOnly | (term.multiline ? alphabet.symbolsOf(lineBreaksOf(term)) : 0n);
        if (term.side === 'start') this.distinctions.add(ends);
        const holds = (before: Symbols, after: Symbols): boolean =>
          ((term.side === 'start' ? before : after) & ends) !== 0n;
        return this.state({ kind: 'assert', condition: { kind: 'neighbours', holds }, negate: false, next });
      }
      case 'boundary': {
        const word = alphabet.symbolsOf(term.word);
        this.distinctions.add(word);
        const holds = (before: Symbols, after: Symbols): boolean => !(before & word) !== !(after & word);
        return this.state({ kind: 'assert', condition: { kind: 'neighbours', holds }, negate: term.negate, next });
      }
      case 'look': {
        // What a lookaround captures depends only on where it runs, so that position stands for its captures.
        const onward = term.negate ? next : this.tagged({ set: registersIn(term), clear: 0n }, next);
        return this.state({ kind: 'assert', condition: this.lookaround(term), negate: term.negate, next: onward });
      }
      default:
        return noAutomaton(term);
    }
  }

  private repeat(term: TermOf<'repeat'>, next: TaggedState): TaggedState {
    const { body, min, max, greedy } = term;
    const clearing = keepsCaptures(term) ? NO_TAGS : { set: 0n, clear: registersIn(body) };
    const exit = term.endsWhenEmpty && minLength(body) === 0 ? next : undefined;
    const iteration = (rest: TaggedState): TaggedState => {
      this.budget.spend();
      return this.tagged(clearing, this.add(body, rest));
    };
    const optional = (rest: TaggedState): TaggedState[] => {
      const open = this.state({ kind: 'open', next: iteration(this.state({ kind: 'close', next: rest, exit })), exit });
      return greedy ? [open, next] : [next, open];
    };
    let entry = next;
    if (max === Infinity) {
      const options: TaggedState[] = [];
      entry = this.state({ kind: 'fork', options });
      options.push(...optional(entry));
    } else for (let count = min; count < max; count++) entry = this.state({ kind: 'fork', options: optional(entry) });
    for (let count = 0; count < min; count++) entry = iteration(entry);
    return entry;
  }

  private lookaround({ body, behind }: TermOf<'look'>): Condition {
    const key = `${String(behind)} ${termKey(body)}`;
    let condition = this.lookarounds.get(key);
    if (!condition) {
      condition = isRegular(body)
        ? { kind: behind ? 'lookbehind' : 'lookahead', body: this.add(body, this.accept) }
        : { kind: 'opaque' };
      this.lookarounds.set(key, condition);
      if (condition.kind === 'lookbehind') this.lookbehinds.push(condition);
    }
    return condition;
  }

  private tagged(tags: Tags, next: TaggedState): TaggedState {
    return tags.set | tags.clear ? this.state({ kind: 'tag', tags, next }) : next;
  }

  private state(shape: StateShape): TaggedState {
    return Object.assign(shape, { id: this.size++ });
  }
}

function noAutomaton({ kind }: Term): never {
  throw new Error(`This ${kind} term has no finite automaton.`);
}

function registersIn(term: Term): Registers {
  return groupsIn(term).reduce((all, group) => all | registersOf(group), 0n);
}
