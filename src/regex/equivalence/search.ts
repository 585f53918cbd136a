// The search that tries each start of a text in turn, as part of a term.
import { CharSet, lastCharacter } from '../chars/char-set';
import type { MatchFlags, Term } from '../terms/term';

/** The term that matches at the start of a text just where this one matches anywhere. */
export function withSearch(term: Term, flags: MatchFlags): Term {
  if (flags.sticky || isAnchored(term)) return term;
  return { kind: 'sequence', terms: [anyText(flags, term), term], span: term.span };
}

export function anyText(flags: MatchFlags, { span }: Term): Term {
  const body: Term = { kind: 'chars', set: CharSet.range(0, lastCharacter(flags)), span };
  return { kind: 'repeat', body, min: 0, max: Infinity, greedy: true, firstGroup: 1, lastGroup: 0, span };
}

/** Whether every match begins at the start of the text. */
export function isAnchored(term: Term): boolean {
  if (term.kind === 'sequence') return term.terms.some(isAnchored);
  if (term.kind === 'choice') return term.options.every(isAnchored);
  if (term.kind === 'capture') return isAnchored(term.body);
  return term.kind === 'edge' && term.side === 'start' && !term.multiline;
}
