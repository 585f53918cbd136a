import { minLength, subtermsOf, type Term } from './term';

const keys = new WeakMap<Term, string>();

/** Equal for terms of the same structure, however and wherever they are written. */
export function termKey(term: Term): string {
  let key = keys.get(term);
  if (key === undefined)
    keys.set(term, (key = `${term.kind}(${labelOf(term)}:${subtermsOf(term).map(termKey).join()})`));
  return key;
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
      return (
        [term.min, term.max, term.greedy].join() + (term.endsWhenEmpty && minLength(term.body) === 0 ? ',ends' : '')
      );
    case 'capture':
      return String(term.group);
    case 'look':
      return [term.behind, term.negate].join();
    case 'edge':
      return [term.side, term.multiline, term.lineBreaks?.key, term.allowsLastNewline].join();
    case 'boundary':
      return [term.negate, term.word.key].join();
    case 'backreference':
      return [term.ignoreCase, term.failsUnset, term.caseRule?.name, term.asks, ...term.groups].join();
    case 'sequence-property':
      return JSON.stringify([term.length, String(term.members)]);
  }
}
