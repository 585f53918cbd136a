import { allTerms, keepsCaptures, minLength, subtermsOf, type Term, type TermOf } from './term';

const keys = new WeakMap<Term, string>();

/** Equal for terms of the same structure, however and wherever they are written. */
export function termKey(term: Term): string {
  let key = keys.get(term);
  if (key === undefined)
    keys.set(term, (key = `${term.kind}(${labelOf(term)}:${subtermsOf(term).map(termKey).join()})`));
  return key;
}

/** Where they can make a loop differ from JavaScript's. */
function loopRules(loop: TermOf<'repeat'>): string {
  const { body } = loop;
  const alwaysSets = (term: Term): boolean =>
    term.kind === 'sequence' || term.kind === 'capture'
      ? subtermsOf(term).every(alwaysSets)
      : allTerms(term).every(({ kind }) => kind !== 'capture');
  const keeps = loop.max > 1 && keepsCaptures(loop) && !alwaysSets(body);
  return (minLength(body) === 0 ? ',ends' : '') + (keeps ? ',keeps' : '');
}

/** What sets a term apart from others of its kind, leaving out its subterms. */
export function labelOf(term: Term): string {
  switch (term.kind) {
    case 'chars':
      return term.set.key;
    case 'sequence':
      return term.isAtomic ? 'atomic' : '';
    case 'choice':
      return '';
    case 'repeat':
      return [term.min, term.max, term.greedy].join() + (term.endsWhenEmpty ? loopRules(term) : '');
    case 'capture':
      return String(term.group);
    case 'look':
      return [term.behind, term.negate].join();
    case 'edge':
      return [
        term.side,
        term.multiline,
        term.lineBreaks?.key,
        term.allowsLastNewline,
        term.joinsCrLf,
        term.needsCharacter,
      ].join();
    case 'boundary':
      return [term.negate, term.word.key].join();
    case 'backreference':
      return [term.ignoreCase, term.failsUnset, term.caseRule?.name, term.asks, ...term.groups].join();
    case 'sequence-property':
      return JSON.stringify([term.length, String(term.members)]);
  }
}
