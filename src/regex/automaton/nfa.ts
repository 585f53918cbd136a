// The prioritised NFA of a pattern. It has no ε-transitions, and each of its paths is one path of the backtracking
// matcher: a state's exits are in the order that the matcher tries them, and two paths between the same two states
// stay two transitions. That is what lets ambiguity in the NFA stand for repeated work in the matcher.
//
// A state is "just after this character of the pattern", as in Glushkov's construction. `/(a+)+b/y` becomes:
//
//   start  ─a→ A
//   A      ─a→ A   the inner loop goes on
//          ─a→ A   the inner loop ends, and the outer one starts it again
//          ─b→ B
//   B      accept
//
// Assertions become conditions on the next symbol. Where one depends on the previous symbol, as `\b` does, a state is
// split by what that was. A lookaround or a backreference may depend on more than those two symbols, so an exit has
// two sets: the symbols on which it `may` be taken, and those on which it surely can (`must`).
import type { Span } from '../../text/span';
import { CARRIAGE_RETURN, CharSet, lastCharacter, NEWLINE } from '../chars/char-set';
import { allTerms, lastBreaksOf, lineBreaksOf, type MatchFlags, type Term } from '../terms/term';
import { Alphabet, type Symbols } from './alphabet';
import { Assertions, both, type Bounds, exactly } from './assertions';
import { type Budget, OutOfBudget } from './budget';
import { type Consume, epsilonNfaOf, type Iteration, type Scope, type EpsilonState } from './epsilon-nfa';

/** The matcher just after it has consumed a character. */
export interface State {
  readonly id: number;
  /** What consumed the character. Undefined at the start, and in the search loop. */
  readonly span: Span | undefined;
  /** Undefined outside lookarounds. In a lookbehind, the symbols that follow are the text to the left. */
  readonly scope: Scope | undefined;
  readonly exits: readonly Exit[];
  /** The exits that have a target. */
  readonly transitions: readonly Transition[];
}

/** A way out of a state: a transition, or acceptance. Its bounds are on the next symbol. */
export interface Exit extends Bounds {
  /** Undefined for the end of the pattern, or of the state's lookaround. */
  readonly target: State | undefined;
  /** The quantifier whose next iteration this exit starts, if any. */
  readonly iteration: Iteration | undefined;
  /** Whether the exit enters a lookaround: work that the matcher does, but no way to a match. */
  readonly entersLookaround: boolean;
}

export type Transition = Exit & { readonly target: State };

export interface Nfa {
  readonly alphabet: Alphabet;
  /** The first is the start. */
  readonly states: readonly State[];
  readonly start: State;
  /** Whether it accepts just what the pattern does. Otherwise `may` accepts more, and `must` less. */
  readonly isExact: boolean;
}

export interface NfaOptions {
  readonly flags: MatchFlags;
  readonly exactCounts?: boolean;
  readonly branchingCopies?: number;
  /** For an alphabet that two automata share. */
  readonly alphabet?: Alphabet;
  readonly budget: Budget;
}

/** From a state of the ε-NFA to the next that consumes or accepts. It becomes an exit for each context it can lead to. */
interface EpsilonPath extends Bounds {
  readonly to: Consume | undefined;
  readonly iteration: Iteration | undefined;
  readonly entersLookaround: boolean;
}

/** The longest ε-path. Each transition takes a few frames of the call stack. */
const MAX_EPSILON_TRANSITIONS = 1_000;

export function alphabetOf(roots: readonly Term[], flags: MatchFlags, budget: Budget): Alphabet {
  const sets = new Set<CharSet>();
  for (const root of roots)
    for (const term of allTerms(root)) {
      if (term.kind === 'chars') sets.add(term.set);
      else if (term.kind === 'boundary') sets.add(term.word);
      else if (term.kind === 'edge' && term.multiline) sets.add(lineBreaksOf(term));
      else if (term.kind === 'edge' && term.allowsLastNewline) sets.add(lastBreaksOf(term));
      if (term.kind === 'edge' && term.joinsCrLf) sets.add(CARRIAGE_RETURN).add(NEWLINE);
    }
  return new Alphabet([...sets], lastCharacter(flags), budget);
}

/** Unless the regex is sticky, the automaton includes the search that tries each start in turn. */
export function nfaOf(root: Term, options: NfaOptions): Nfa {
  const { flags, budget, exactCounts = false, branchingCopies, alphabet = alphabetOf([root], flags, budget) } = options;
  const assertions = new Assertions(alphabet);
  // A context is a class of previous symbols that no assertion tells apart. The start has its own, after the last.
  const contexts = split(
    alphabet.characters,
    allTerms(root)
      .filter(({ kind }) => kind !== 'chars')
      .flatMap((term) => assertions.distinctions(term)),
  );
  const entry: EpsilonState = {
    kind: 'fork',
    options: [epsilonNfaOf(root, { unicode: flags.unicode, exactCounts, branchingCopies, budget })],
  };
  const everything = CharSet.range(0, lastCharacter(flags));
  const search: Consume = {
    kind: 'consume',
    set: everything,
    span: root.span,
    scope: undefined,
    next: entry,
  };
  if (!flags.sticky)
    entry.options.push({ kind: 'again', iteration: { quantifier: root, kind: 'unbounded' }, next: search });

  const closures = new Map(
    [alphabet.edgeOnly, ...contexts].map((each) => [each, epsilonClosure(each, alphabet, assertions, budget)]),
  );
  const states: State[] = [];
  const pending: { exits: Exit[]; transitions: Transition[]; from: EpsilonState; context: Symbols }[] = [];
  const known = new Map<Consume | undefined, State[]>();
  const stateFor = (consumer: Consume | undefined, contextIndex: number): State => {
    const byContext = known.get(consumer) ?? [];
    let state = byContext[contextIndex];
    if (!state) {
      const exits: Exit[] = [];
      const transitions: Transition[] = [];
      state = {
        id: states.length,
        span: consumer === search ? undefined : consumer?.span,
        scope: consumer?.scope,
        exits,
        transitions,
      };
      byContext[contextIndex] = state;
      known.set(consumer, byContext);
      states.push(state);
      pending.push({
        exits,
        transitions,
        from: consumer?.next ?? entry,
        context: contexts[contextIndex] ?? alphabet.edgeOnly,
      });
    }
    return state;
  };

  const start = stateFor(undefined, contexts.length);
  let isExact = true;
  for (const { exits, transitions, from, context } of pending) {
    for (const { to, may, must, iteration, entersLookaround } of closures.get(context)?.(from, 0) ?? []) {
      budget.spend();
      isExact &&= may === must;
      if (!to) exits.push({ target: undefined, may, must, iteration, entersLookaround });
      for (let index = 0; to && index < contexts.length; index++) {
        const possible = may & (contexts[index] ?? 0n);
        if (!possible) continue;
        const transition = {
          target: stateFor(to, index),
          may: possible,
          must: must === may ? possible : must & possible,
          iteration,
          entersLookaround,
        };
        exits.push(transition);
        transitions.push(transition);
      }
    }
  }
  return { alphabet, states, start, isExact };
}

function split(all: Symbols, distinctions: readonly Symbols[]): Symbols[] {
  return [...new Set(distinctions)].reduce(
    (parts, cut) => parts.flatMap((part) => [part & cut, part & ~cut]).filter((part) => part !== 0n),
    [all],
  );
}

/** `empty` counts the optional iterations that have been opened since the last character, and could still end so. */
type EpsilonClosure = (from: EpsilonState, empty: number) => readonly EpsilonPath[];

/** Finds the ε-paths from a state of the ε-NFA to the next character, given the previous one. */
function epsilonClosure(previous: Symbols, alphabet: Alphabet, assertions: Assertions, budget: Budget): EpsilonClosure {
  const memos: Map<EpsilonState, readonly EpsilonPath[]>[] = [];
  let depth = 0;

  const find: EpsilonClosure = (from, empty) => {
    const memo = (memos[empty] ??= new Map<EpsilonState, readonly EpsilonPath[]>());
    let paths = memo.get(from);
    if (!paths) {
      if (++depth > MAX_EPSILON_TRANSITIONS) throw new OutOfBudget();
      memo.set(from, (paths = compute(from, empty)));
      depth--;
      budget.spend(1 + (paths.length >> 1));
    }
    return paths;
  };

  const compute: EpsilonClosure = (from, empty) => {
    switch (from.kind) {
      case 'consume':
        return [epsilonPath(from, exactly(alphabet.symbolsOf(from.set)))];
      case 'accept':
        return [epsilonPath(undefined, assertions.always)];
      case 'open':
        return find(from.next, from.exit ? empty + 1 : 1);
      case 'close':
        if (empty === 0) return find(from.next, 0);
        return from.exit ? find(from.exit, empty - 1) : [];
      case 'again':
        return find(from.next, empty).map((each) =>
          epsilonPath(each.to, each, outerIteration(from.iteration, each.iteration), each.entersLookaround),
        );
      case 'fork': {
        const paths: EpsilonPath[] = [];
        for (const option of from.options) for (const path of find(option, empty)) paths.push(path);
        return atMostTwice(paths);
      }
      case 'guard': {
        const bounds = from.term ? assertions.boundsOf(from.term, previous) : assertions.perhaps;
        const entering = (from.lookaround ? find(from.lookaround, 0) : []).filter(({ to }) => to !== undefined);
        const onward = bounds.may ? find(from.next, empty) : [];
        return [
          ...entering.map((each) => epsilonPath(each.to, each, each.iteration, true)),
          // What a guard says of the next character does not bind a lookbehind, which reads the previous one.
          ...onward
            .map((each) =>
              each.entersLookaround && each.to?.scope?.isInLookbehind
                ? each
                : epsilonPath(each.to, both(each, bounds), each.iteration, each.entersLookaround),
            )
            .filter(({ may }) => may),
        ];
      }
    }
  };
  return find;
}

function epsilonPath(
  to: Consume | undefined,
  { may, must }: Bounds,
  iteration?: Iteration,
  entersLookaround = false,
): EpsilonPath {
  return { to, may, must, iteration, entersLookaround };
}

/** An ε-path can start iterations of several quantifiers. The one that goes back matters most, else the first. */
function outerIteration(first: Iteration, later: Iteration | undefined): Iteration {
  return later && later.kind !== 'copy' && first.kind === 'copy' ? later : first;
}

/** Two equal paths already show an ambiguity. Keeping more would let the lists grow exponentially. */
function atMostTwice(paths: readonly EpsilonPath[]): readonly EpsilonPath[] {
  if (paths.length < 3) return paths;
  const earlier = new Map<Consume | undefined, EpsilonPath[]>();
  return paths.filter((each) => {
    const same = earlier.get(each.to);
    if (!same) {
      earlier.set(each.to, [each]);
      return true;
    }
    const equal = same.filter(
      (other) => other.may === each.may && other.must === each.must && other.iteration?.kind === each.iteration?.kind,
    );
    if (equal.length >= 2) return false;
    same.push(each);
    return true;
  });
}
