// An atomic part keeps only its first way to match. Lookaheads can say the same, by opening each later way only where
// all earlier ones fail: `a++` is `a+(?!a)`, and `(?>ab|a)` is `ab|(?!ab)a`. Automata follow that form.
import {
  allTerms,
  isAtomic,
  mapSubterms,
  matchesAnywhere,
  minLength,
  subtermsOf,
  type Term,
  type TermOf,
} from './term';

/** Counts up to this are written out, since what may follow an iteration depends on how many are left. */
const MAX_COPIES = 8;
/** Each lookahead repeats what follows it, so nested parts multiply. */
const MAX_SIZE = 3_000;

class Inexpressible extends Error {}

const forms = new WeakMap<Term, Term | undefined>();

/**
 * A term that gives the same match and captures as an atomic part, and has only one way to do so. Undefined where it is
 * too large, or the part holds a backreference or a loop whose body may be empty.
 */
export function withLookaheads(atomic: Term): Term | undefined {
  if (!forms.has(atomic)) {
    try {
      const isPlain = allTerms(atomic).every(({ kind }) => kind !== 'backreference');
      forms.set(atomic, isPlain ? new FirstWay().inRow(subtermsOf(atomic), [], atomic) : undefined);
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      forms.set(atomic, undefined);
    }
  }
  return forms.get(atomic);
}

/** In each method, `rest` is what has to match between the term and the end of the atomic part. */
class FirstWay {
  private size = 0;

  inRow(terms: readonly Term[], rest: readonly Term[], at: Term): Term {
    return row(
      terms.map((term, index) => this.through(term, [...terms.slice(index + 1), ...rest])),
      at,
    );
  }

  private through(term: Term, rest: readonly Term[]): Term {
    this.grow(1 + (rest.length >> 3));
    switch (term.kind) {
      case 'sequence':
        return this.inRow(term.terms, isAtomic(term) ? [] : rest, term);
      case 'capture':
        return { ...term, body: this.through(term.body, rest) };
      case 'choice': {
        const failures = term.options.slice(0, -1).map((option) => this.failureOf([option, ...rest], term));
        const options = term.options.map((option, index) => {
          this.grow(index >> 2);
          return row([...failures.slice(0, index), this.through(option, rest)], option);
        });
        return { kind: 'choice', options, span: term.span };
      }
      case 'repeat':
        return this.repeat(term, rest);
      default:
        return term;
    }
  }

  private repeat(term: TermOf<'repeat'>, rest: readonly Term[]): Term {
    const { body, min, max, greedy, span } = term;
    const isRigid = allTerms(body).every(
      (each) => each.kind !== 'choice' && (each.kind !== 'repeat' || each.min === each.max),
    );
    if (max === 0 || (isRigid && min === max)) return term;
    if (max > 1 && minLength(body) === 0) throw new Inexpressible();
    if (max === Infinity && (min <= 1 || isRigid)) {
      const onward = [{ ...term, min: 0 }, ...rest];
      const iteration = this.through(body, onward);
      if (greedy) return row([{ ...term, body: iteration }, this.failureOf([body, ...onward], term)], term);
      const optional: Term = { ...term, min: 0, body: row([this.failureOf(rest, term), iteration], body) };
      return row([{ ...term, body: iteration, max: min }, optional], term);
    }
    if (isRigid && greedy && max > 1 && rest.every(matchesAnywhere)) {
      const fewer = row([{ ...term, max: max - 1 }, this.failureOf([body], term)], term);
      return { kind: 'choice', options: [{ ...term, min: max }, fewer], span };
    }
    if ((max === Infinity ? min : max) > MAX_COPIES) throw new Inexpressible();
    const once = row([body, { ...term, min: Math.max(0, min - 1), max: max - 1 }], term);
    const options = greedy ? [once, row([], term)] : [row([], term), once];
    return this.through(min > 0 ? once : { kind: 'choice', options, span }, rest);
  }

  private failureOf(terms: readonly Term[], at: Term): Term {
    const needed = terms.slice(0, terms.findLastIndex((term) => !matchesAnywhere(term)) + 1);
    const body = withoutCaptures(row(needed, at));
    this.grow(allTerms(body).length);
    return { kind: 'look', behind: false, negate: true, body, isImplied: true, span: at.span };
  }

  private grow(terms: number): void {
    if ((this.size += terms) > MAX_SIZE) throw new Inexpressible();
  }
}

function row(terms: readonly Term[], { span }: Term): Term {
  return { kind: 'sequence', terms, span };
}

function withoutCaptures(term: Term): Term {
  return term.kind === 'capture' ? withoutCaptures(term.body) : mapSubterms(term, withoutCaptures);
}
