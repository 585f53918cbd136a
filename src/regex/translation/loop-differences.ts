// Where the two engines run the same loops by other rules.
import { excerpt } from '../../text/quoting';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { ancestorsOf, isAvoidable, isLookaround } from '../syntax/tree';
import { allTerms, minLength, subtermsOf, type Term } from '../terms/term';

export function loopDifferences({ groups, lowering: { root }, flags, source }: Regex): string[] {
  const emptyRounds = allTerms(root).filter(
    (term) =>
      term.kind === 'repeat' &&
      term.max > term.min &&
      minLength(term.body) === 0 &&
      (triesEmptyEarly(term.body) || allTerms(term.body).some(({ kind }) => kind === 'capture')),
  );
  return [
    ...groups
      .filter(maySkipRound)
      .map(
        ({ raw }) =>
          `Python keeps what ${excerpt(raw)} captured in an earlier round of its loop, and JavaScript clears it.`,
      ),
    ...groups
      .filter(isRepeatedBehind)
      .map(
        ({ raw }) =>
          `In a lookbehind, Python keeps the rightmost capture of ${excerpt(raw)}, and JavaScript the leftmost.`,
      ),
    ...emptyRounds.map(
      ({ span }) =>
        `Python accepts a round of ${excerpt(source.slice(span.start, span.end))} that matches nothing, and JavaScript does not.`,
    ),
    ...(flags.global && minLength(root) === 0 && triesEmptyEarly(root)
      ? ['After an empty match, Python looks for a longer one at the same place, and JavaScript moves on.']
      : []),
  ];
}

/** Whether some way to match nothing may come before a way to match something. */
function triesEmptyEarly(term: Term): boolean {
  if (minLength(term) > 0 || term.kind === 'look') return false;
  if (term.kind === 'repeat' && !term.greedy && term.max > term.min) return true;
  if (term.kind === 'choice' && term.options.slice(0, -1).some((option) => minLength(option) === 0))
    if (!term.options.every(isAssertion)) return true;
  return subtermsOf(term).some(triesEmptyEarly);
}

function isAssertion(term: Term): boolean {
  if (term.kind === 'sequence' || term.kind === 'choice') return subtermsOf(term).every(isAssertion);
  return term.kind === 'look' || term.kind === 'edge' || term.kind === 'boundary';
}

function maySkipRound(group: AST.CapturingGroup): boolean {
  const around = ancestorsOf(group);
  const outermost = around.findLastIndex((outer) => outer.type === 'Quantifier' && outer.max > 1);
  return around.slice(0, Math.max(0, outermost)).some(isAvoidable);
}

function isRepeatedBehind(group: AST.CapturingGroup): boolean {
  const around = ancestorsOf(group);
  const behind = around.findLastIndex((outer) => isLookaround(outer) && outer.kind === 'lookbehind');
  return around.slice(0, Math.max(0, behind)).some((outer) => outer.type === 'Quantifier' && outer.max > 1);
}
