// Terms made from a regex's own, to ask about one way through it.
import { contains, type Span } from '../../text/span';
import { isAtomic, type LoweredRegex, mapSubterms, subtermsOf, type Term } from './term';

/** A regex with the same flags and groups, and another term. */
export function withRoot({ flags, lowering }: LoweredRegex, root: Term, sticky = false): LoweredRegex {
  return {
    flags: {
      unicode: flags.unicode,
      isBytes: flags.isBytes,
      readsUtf8: flags.readsUtf8,
      retriesEmpty: flags.retriesEmpty,
      sticky,
    },
    lowering: { ...lowering, root },
  };
}

/**
 * The term with only the ways left that pass through a span: for the `c` of `a|(?:b|c)?d`, that is `cd`. A loop around
 * the span loses its count, so the result may match more than those ways do, and never less.
 */
export function passingThrough(term: Term, span: Span): Term {
  if (!contains(term.span, span) || contains(span, term.span) || term.kind === 'look') return term;
  // With fewer ways inside, an atomic part could settle on another.
  if (isAtomic(term)) return passingThrough({ kind: 'sequence', terms: subtermsOf(term), span: term.span }, span);
  if (term.kind === 'choice') {
    const option = term.options.find((each) => contains(each.span, span));
    return option ? passingThrough(option, span) : term;
  }
  if (term.kind !== 'repeat') return mapSubterms(term, (part) => passingThrough(part, span));
  const once = passingThrough(term.body, span);
  if (term.max <= 1) return once;
  const others: Term = { ...term, min: 0, max: Infinity };
  return { kind: 'sequence', terms: [others, once, others], span: term.span };
}
