// Where two regexes differ. If a part can stand for another whatever surrounds it, the rest needs no automaton, and
// may hold what no automaton can follow, such as a backreference.
import { allTerms, isAtomic, mapSubterms, subtermsOf, type Term } from '../terms/term';
import { labelOf, termKey } from '../terms/term-key';

/** Two terms in the same place of otherwise equal regexes. They read forward: a lookbehind's are mirrored. */
export interface Region {
  readonly original: Term;
  readonly rewritten: Term;
  /** Whether more of the pattern comes after them, which may fail and make them try another way. */
  readonly isFollowed: boolean;
}

/** Ever smaller regions that hold the whole difference, starting with the given one. */
export function regionsWithin(region: Region): Region[] {
  const { original, rewritten, isFollowed } = region;
  if (isAtomic(original) && isAtomic(rewritten)) {
    const inside = (term: Term): Term => joined(subtermsOf(term), term);
    return [region, ...regionsWithin({ original: inside(original), rewritten: inside(rewritten), isFollowed: false })];
  }
  const isRow = (term: Term): boolean => term.kind === 'sequence' && !term.isAtomic;
  if (isRow(original) || isRow(rewritten)) return [region, ...withinSequences(region)];
  if (original.kind !== rewritten.kind || labelOf(original) !== labelOf(rewritten)) return [region];
  if (original.kind === 'choice' && rewritten.kind === 'choice') {
    const { head, tail } = sharedEnds(original.options, rewritten.options);
    const [one, other] = [original, rewritten].map(({ options }) => options.slice(head, options.length - tail));
    if (!one?.[0] || !other?.[0] || one.length + other.length > 2) return [region];
    return [region, ...regionsWithin({ original: one[0], rewritten: other[0], isFollowed })];
  }
  if (!('body' in original && 'body' in rewritten)) return [region];
  if (original.kind === 'look' && original.behind && ![original, rewritten].every(canMirror)) return [region];
  const bodyOf = ({ body }: { readonly body: Term }): Term =>
    original.kind === 'look' && original.behind ? mirrored(body) : body;
  const isBodyFollowed = original.kind === 'repeat' || (original.kind === 'capture' && isFollowed);
  return [
    region,
    ...regionsWithin({ original: bodyOf(original), rewritten: bodyOf(rewritten), isFollowed: isBodyFollowed }),
  ];
}

/** The difference with all that follows it, then with its two neighbours, and then alone. */
function withinSequences({ original, rewritten, isFollowed }: Region): Region[] {
  const [one, other] = [partsOf(original), partsOf(rewritten)];
  const { head, tail } = sharedEnds(one, other);
  const cut = (start: number, end: number): Region => ({
    original: joined(one.slice(start, one.length - end), original),
    rewritten: joined(other.slice(start, other.length - end), rewritten),
    isFollowed: isFollowed || end > 0,
  });
  const alone = cut(head, tail);
  const isOnePart = one.length === head + tail + 1 && other.length === one.length;
  return [
    ...(head > 0 && tail > 0 ? [cut(head, 0)] : []),
    ...(head > 1 || tail > 1 ? [cut(Math.max(0, head - 1), Math.max(0, tail - 1))] : []),
    ...(isOnePart ? regionsWithin(alone) : head + tail > 0 ? [alone] : []),
  ];
}

function partsOf(term: Term): readonly Term[] {
  return term.kind === 'sequence' && !term.isAtomic ? term.terms.flatMap(partsOf) : [term];
}

function joined(terms: readonly Term[], { span }: Term): Term {
  return terms.length === 1 && terms[0] ? terms[0] : { kind: 'sequence', terms, span };
}

/** How many terms two lists share at their start, and then at their end. */
function sharedEnds(one: readonly Term[], other: readonly Term[]): { head: number; tail: number } {
  const shortest = Math.min(one.length, other.length);
  const isShared = (index: number): boolean => {
    const [a, b] = [one.at(index), other.at(index)];
    return a !== undefined && b !== undefined && termKey(a) === termKey(b);
  };
  let head = 0;
  while (head < shortest && isShared(head)) head++;
  let tail = 0;
  while (head + tail < shortest && isShared(-1 - tail)) tail++;
  return { head, tail };
}

function canMirror(term: Term): boolean {
  return !allTerms(term).some((each) => isAtomic(each) || (each.kind === 'edge' && each.allowsLastNewline));
}

/** The term that does on the reversed text what this one does. */
function mirrored(term: Term): Term {
  const inner = mapSubterms(term, mirrored);
  if (inner.kind === 'sequence') return { ...inner, terms: inner.terms.toReversed() };
  if (inner.kind === 'look') return { ...inner, behind: !inner.behind };
  return inner.kind === 'edge' ? { ...inner, side: inner.side === 'start' ? 'end' : 'start' } : inner;
}
