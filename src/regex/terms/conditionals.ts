// A conditional mostly asks about an optional group before it. Each answer can then be a case of its own, which an
// automaton can follow: `(<)?a(?(1)>|;)` is `(<)a>|a;`.
import { CharSet } from '../chars/char-set';
import { allTerms, mapSubterms, subtermsOf, type Term } from './term';

const MAX_SIZE_AFTER_SPLIT = 1_500;

/** The same matches and captures, in the same order, with fewer conditionals. */
export function withConditionalsDecided(root: Term): Term {
  // A backreference is read as a copy of its group, so all copies of that group have to be alike.
  const referenced = allTerms(root).flatMap((term) => (term.kind === 'backreference' && !term.asks ? term.groups : []));
  const isAffected = (term: Term): boolean =>
    term.kind === 'capture' && referenced.includes(term.group) && askedIn(term).length > 0;
  if (askedIn(root).length === 0 || allTerms(root).some(isAffected)) return root;
  let room = MAX_SIZE_AFTER_SPLIT;
  const decided = (term: Term): Term => {
    // In a loop, a group that is passed over may hold what an earlier iteration captured.
    if (askedIn(term).length === 0 || term.kind === 'look' || (term.kind === 'repeat' && term.max > 1)) return term;
    if (term.kind !== 'sequence') return mapSubterms(term, decided);
    const { span } = term;
    for (const [index, part] of term.terms.entries()) {
      const inside = allTerms(part).flatMap((each) => (each.kind === 'capture' ? each.group : []));
      if (inside.length === 0) continue;
      const rest: Term = { kind: 'sequence', terms: term.terms.slice(index + 1), span };
      const ways = waysThrough(part);
      const isKnown = (group: number): boolean => ways.every((way) => sets(way, group) || !holds(way, group));
      const group = askedIn(rest).find((each) => inside.includes(each) && isKnown(each));
      if (group === undefined || (room -= ways.length * allTerms(rest).length) < 0) continue;
      const options = ways.map((way) =>
        decided({ kind: 'sequence', terms: [way, ...subtermsOf(answered(rest, group, sets(way, group)))], span }),
      );
      return { ...term, terms: [...term.terms.slice(0, index).map(decided), { kind: 'choice', options, span }] };
    }
    return mapSubterms(term, decided);
  };
  return decided(root);
}

function askedIn(term: Term): number[] {
  return allTerms(term).flatMap((each) => (each.kind === 'backreference' && each.asks ? each.groups : []));
}

function waysThrough(term: Term): readonly Term[] {
  if (term.kind === 'choice') return term.options;
  if (term.kind !== 'repeat' || term.min > 0 || term.max !== 1) return [term];
  const nothing: Term = { kind: 'sequence', terms: [], span: term.span };
  return term.greedy ? [term.body, nothing] : [nothing, term.body];
}

function holds(term: Term, group: number): boolean {
  return allTerms(term).some((each) => each.kind === 'capture' && each.group === group);
}

/** Whether every match of the term sets the group. */
function sets(term: Term, group: number): boolean {
  if (term.kind === 'capture') return term.group === group || sets(term.body, group);
  return term.kind === 'sequence' && term.terms.some((part) => sets(part, group));
}

function answered(term: Term, group: number, isSet: boolean): Term {
  if (term.kind !== 'backreference' || !term.asks || !term.groups.includes(group))
    return mapSubterms(term, (part) => answered(part, group, isSet));
  const { span } = term;
  return isSet === (term.asks === 'set')
    ? { kind: 'sequence', terms: [], span }
    : { kind: 'chars', set: CharSet.empty, span };
}
