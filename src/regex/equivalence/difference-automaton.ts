// The automaton of the texts that one term accepts and another does not. It follows one path through the first, and
// obliges every path through the second to fail. A term accepts a text if it matches at its start.
import { type Alphabet, bit, type Symbols } from '../automaton/alphabet';
import type { Budget } from '../automaton/budget';
import { alphabetOf } from '../automaton/nfa';
import { CHARACTER_KINDS, PRINTABLE_ASCII } from '../chars/readable';
import type { MatchFlags, Term } from '../terms/term';
import { Closures } from './closure';
import { distinct, type Obligations, Reader, type StateList } from './obligations';
import { SubsetIndex } from './subset-index';
import { TaggedNfa, type TaggedState } from './tagged-nfa';

export type Word = readonly number[];

/** One symbol, and the node at its other end. */
interface Edge {
  readonly symbol: number;
  readonly node: Node;
}

interface Node {
  readonly previous: Symbols;
  /** Undefined once it has matched. */
  readonly path: TaggedState | undefined;
  readonly obligations: Obligations;
  /** The first is the last step of the plainest way here. */
  readonly incoming: Edge[];
  readonly depth: number;
  /** The nodes that differ from this one at most in the states that must fail. */
  readonly peers?: SubsetIndex<Node>;
}

export class DifferenceAutomaton {
  readonly alphabet: Alphabet;
  private readonly nfa: TaggedNfa;
  private readonly entries: readonly [TaggedState, TaggedState];
  private readonly ordinary: Symbols;
  private readonly representatives: ReadonlyMap<Symbols, Symbols>;

  constructor(accepting: Term, rejecting: Term, flags: MatchFlags, budget: Budget) {
    const kinds = CHARACTER_KINDS.map((set): Term => ({ kind: 'chars', set, span: accepting.span }));
    this.alphabet = alphabetOf([accepting, rejecting, ...kinds], flags, budget);
    this.nfa = new TaggedNfa(this.alphabet, budget);
    this.entries = [this.nfa.add(accepting, this.nfa.accept), this.nfa.add(rejecting, this.nfa.accept)];
    this.ordinary = this.alphabet.symbolsOf(PRINTABLE_ASCII);
    this.representatives = this.nfa.representatives();
  }

  /** A short word of the difference. Undefined proves that there is none. */
  firstWord(budget: Budget): Word | undefined {
    for (const end of this.ends(true, budget)) return wordTo(end);
    return undefined;
  }

  /** A short word through each transition that `units` of work reach, and so one for each way to differ. */
  coveringWords(units: number, limit: number, budget: Budget): Word[] {
    const ends: Node[] = [];
    budget.attempt(units, (share) => {
      for (const end of this.ends(false, share)) ends.push(end);
    });
    const onward = new Map<Node, Edge | undefined>(ends.map((end) => [end, undefined]));
    const wordFrom = (node: Node): number[] => {
      const word = [];
      for (let edge = onward.get(node); edge; edge = onward.get(edge.node)) word.push(edge.symbol);
      return word;
    };
    for (const allowed of [this.ordinary, this.alphabet.characters])
      for (const node of onward.keys())
        for (const { symbol, node: source } of node.incoming)
          if (bit(symbol) & allowed && !onward.has(source)) onward.set(source, { symbol, node });

    const edges = [...onward.keys()].flatMap((target) => target.incoming.map((edge) => ({ ...edge, target })));
    const stride = Math.ceil(edges.length / limit);
    return edges
      .filter((_, index) => index % stride === 0)
      .map(({ node, symbol, target }) => [...wordTo(node), symbol, ...wordFrom(target)]);
  }

  /**
   * The nodes at which a text may end, breadth first, and those that ordinary characters reach before any others.
   * With `isAntichain`, a node that only forbids more than an earlier one is left out. That keeps some word, not all.
   */
  private *ends(isAntichain: boolean, budget: Budget): Generator<Node> {
    const { alphabet } = this;
    const closures = new Closures(budget);
    const reader = new Reader(this.nfa, closures, budget);
    const seen = new Map<string, SubsetIndex<Node>>();
    const [path, rejecting] = this.entries;
    const obligations = { lookbehinds: [], mustFail: [rejecting], mustMatch: [] };
    let queue: Node[] = [{ previous: alphabet.edgeOnly, path, obligations, incoming: [], depth: 0 }];

    const read = ({ previous, path: from, obligations: before }: Node, next: Symbols): ReturnType<Reader['read']> =>
      reader.read({ previous, next, before, states: from ? [from] : [] });
    const add = (edge: Edge, target: TaggedState | undefined, left: Obligations): void => {
      budget.spend(3 + (left.mustFail.length >> 1));
      if (target && left.mustFail.includes(target)) return;
      const previous = this.representatives.get(bit(edge.symbol)) ?? bit(edge.symbol);
      const mustFail = distinct(left.mustFail);
      const mustMatch = new Map(left.mustMatch.map(distinct).map((states) => [idsOf(states), states]));
      const key = [
        previous,
        target?.id,
        left.lookbehinds.map(idsOf).join(';'),
        [...mustMatch.keys()].sort().join(';'),
        isAntichain ? '' : idsOf(mustFail),
      ].join(' ');
      const peers = seen.get(key) ?? new SubsetIndex<Node>();
      seen.set(key, peers);
      budget.spend(mustMatch.size);
      const known = peers.findWithin(mustFail, () => true, budget);
      if (known) {
        if (!isAntichain) known.incoming.push(edge);
        return;
      }
      const owed = { ...left, mustFail, mustMatch: [...mustMatch.values()] };
      const node = { previous, path: target, obligations: owed, incoming: [edge], depth: edge.node.depth + 1, peers };
      peers.add(mustFail, node);
      queue.push(node);
    };
    const expand = (node: Node, allowed: Symbols): void => {
      const isNoDeeper = (other: Node): boolean => other !== node && other.depth <= node.depth;
      if (node.peers?.findWithin(node.obligations.mustFail, isNoDeeper, budget)) return;
      for (const symbol of alphabet.list(node.path ? allowed & closures.firstSymbols(node.path) : allowed))
        for (const { after, transitions } of read(node, bit(symbol)))
          for (const { target } of transitions[0] ?? [{ target: undefined }]) add({ symbol, node }, target, after);
    };

    while (queue.length > 0) {
      for (const node of queue) {
        if (read(node, alphabet.edgeOnly).length > 0) yield node;
        expand(node, this.ordinary);
      }
      const done = queue;
      queue = [];
      for (const node of done) expand(node, alphabet.characters & ~this.ordinary);
    }
  }
}

function idsOf(states: StateList): string {
  return states.map(({ id }) => id).join();
}

function wordTo(node: Node): number[] {
  const word = [];
  for (let edge = node.incoming[0]; edge; edge = edge.node.incoming[0]) word.push(edge.symbol);
  return word.reverse();
}
