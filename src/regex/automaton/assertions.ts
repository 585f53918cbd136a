// What an assertion says about the two characters around a position. That is all of it for `^`, `$`, `\b` and a
// lookaround of one character; for a longer lookaround it is a bound on each side.
import { withLookaheads } from '../terms/atomic';
import { lastBreaksOf, lineBreaksOf, matchesAnywhere, type Term, type TermOf } from '../terms/term';
import type { Alphabet, Symbols } from './alphabet';

/** The neighbouring symbols with which a condition may hold, and those with which it is sure to. */
export interface Bounds {
  readonly may: Symbols;
  readonly must: Symbols;
}

const NEVER: Bounds = { may: 0n, must: 0n };

export function both(a: Bounds, b: Bounds): Bounds {
  return { may: a.may & b.may, must: a.must & b.must };
}

function either(a: Bounds, b: Bounds): Bounds {
  return { may: a.may | b.may, must: a.must | b.must };
}

export function exactly(symbols: Symbols): Bounds {
  return { may: symbols, must: symbols };
}

export class Assertions {
  readonly always: Bounds;
  readonly perhaps: Bounds;
  private readonly lookbehinds = new Map<Term, Bounds>();

  constructor(private readonly alphabet: Alphabet) {
    this.always = exactly(alphabet.everything);
    this.perhaps = { may: alphabet.everything, must: 0n };
  }

  /** The sets of previous symbols that a term tells apart. */
  distinctions(term: Term): Symbols[] {
    if (term.kind === 'boundary') return [this.alphabet.symbolsOf(term.word)];
    if (term.kind === 'edge' && term.side === 'start') return [this.lineEnds(term)];
    if (term.kind !== 'look' || !term.behind) return [];
    const { may, must } = this.lookbehind(term.body);
    return [may, must];
  }

  /**
   * Bounds on the next symbol, given the previous ones. `previous` must not straddle any of the term's distinctions,
   * and is undefined where nothing is known.
   */
  boundsOf(term: Term, previous: Symbols | undefined, backward = false): Bounds {
    const { everything } = this.alphabet;
    const givenPrevious = ({ may, must }: Bounds): Bounds =>
      previous === undefined
        ? this.perhaps
        : { may: previous & may ? everything : 0n, must: previous & must ? everything : 0n };
    switch (term.kind) {
      case 'edge': {
        const must = this.lineEnds(term);
        const ends = { may: term.allowsLastNewline ? must | this.alphabet.symbolsOf(lastBreaksOf(term)) : must, must };
        return (term.side === 'start') === backward ? ends : givenPrevious(ends);
      }
      case 'boundary': {
        if (previous === undefined) return this.perhaps;
        const word = this.alphabet.symbolsOf(term.word);
        return exactly(((previous & word) !== 0n) === term.negate ? word : everything & ~word);
      }
      case 'look': {
        let holds = this.perhaps;
        if (term.behind === backward) holds = this.start(term.body, this.always, previous, backward);
        else if (term.behind) holds = givenPrevious(this.lookbehind(term.body));
        return term.negate ? { may: everything & ~holds.must, must: everything & ~holds.may } : holds;
      }
      default:
        return this.perhaps;
    }
  }

  private lineEnds(edge: TermOf<'edge'>): Symbols {
    return this.alphabet.edgeOnly | (edge.multiline ? this.alphabet.symbolsOf(lineBreaksOf(edge)) : 0n);
  }

  private lookbehind(body: Term): Bounds {
    let bounds = this.lookbehinds.get(body);
    if (!bounds) this.lookbehinds.set(body, (bounds = this.start(body, this.always, undefined, true)));
    return bounds;
  }

  /**
   * Bounds on the first symbol of a text that matches `term` and then `rest`. `rest` holds where the term consumes
   * nothing; `isOpen` says that whatever follows is also sure to match after the term has consumed something.
   */
  private start(term: Term, rest: Bounds, previous: Symbols | undefined, backward: boolean, isOpen = true): Bounds {
    switch (term.kind) {
      case 'chars': {
        const symbols = this.alphabet.symbolsOf(term.set);
        return { may: symbols, must: isOpen ? symbols : 0n };
      }
      case 'sequence': {
        const exact = term.isAtomic && !backward ? withLookaheads(term) : undefined;
        if (exact) return this.start(exact, rest, previous, backward, isOpen);
        let bounds = rest;
        let staysOpen = isOpen;
        for (const part of backward ? term.terms : term.terms.toReversed()) {
          bounds = this.start(part, bounds, previous, backward, staysOpen);
          staysOpen &&= matchesAnywhere(part);
        }
        return term.isAtomic ? both(bounds, this.perhaps) : bounds;
      }
      case 'choice':
        return term.options.map((option) => this.start(option, rest, previous, backward, isOpen)).reduce(either, NEVER);
      case 'capture':
        return this.start(term.body, rest, previous, backward, isOpen);
      case 'repeat': {
        const iteration =
          term.max === 0 ? NEVER : this.start(term.body, rest, previous, backward, isOpen && term.min <= 1);
        return term.min === 0 ? either(iteration, rest) : iteration;
      }
      case 'backreference':
      case 'sequence-property':
        return this.perhaps;
      default:
        return both(this.boundsOf(term, previous, backward), rest);
    }
  }
}
