// A guard that keeps the search from entering a run at each of its characters: `\s+$` to `(?<!\s)\s+$`.
//
// If a match can begin with the loop, just after a character that the loop takes, then one begins a character earlier
// too, and the search finds that first. So the guard removes only paths that fail, except at the very place where a
// search begins. Index 0 has nothing before it. Where the previous match has ended, it has to be ruled out.
import { insert, replace } from '../../text/span';
import { CharSet, lastCharacter } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { classSource } from './class-source';
import type { Regex } from '../regex';
import { modeAt } from '../syntax/flags';
import { isCharacterLike } from '../syntax/tree';
import {
  allTerms,
  isAtomic,
  lastBreaksOf,
  lineBreaksOf,
  matchesAnywhere,
  minLength,
  oneCharacterOf,
  subtermsOf,
  type Term,
  termsAround,
} from '../terms/term';
import { isWordSet, quantifierText } from './pattern-text';
import type { Starts } from './repair';
import type { Guess } from './rewrites';

/** The guard for a loop, where that is proved to change no match of such searches. */
export function leadingGuard(loop: AST.Quantifier, regex: Regex, starts: Starts): Guess | undefined {
  const { root } = regex.lowering;
  const path = termsAround(root, loop);
  const term = path.at(-1);
  const set = term?.kind === 'repeat' && term.max === Infinity ? oneCharacterOf(term.body) : undefined;
  if (!set || starts === 'anywhere' || regex.flags.sticky || !leadsTheMatch(path, set, regex)) return undefined;

  const taken = isCharacterLike(loop.element)
    ? loop.element.raw
    : classSource(set, regex.flags, modeAt(loop, regex.flags));
  const guard = `(?<!${taken})`;
  const endsOutside = minLength(root) > 0 && !lastCharacters(root, regex).overlaps(set);
  const splitsNoRun = (): boolean => endOf(root, set, true, minLength(root) > 0) === 'safe';
  if (starts === 'first' || endsOutside || (loop.min > 0 && splitsNoRun()))
    return [insert(loop.start, loop.min > 0 && isWordSet(set, loop, regex) ? '\\b' : guard)];
  // The previous match may end with the loop's characters, so a match without any must get past the guard.
  const run = loop.element.raw + quantifierText(1, Infinity, loop.greedy);
  return loop.min === 0 && !loop.possessive && splitsNoRun()
    ? [replace(loop, `(?:${guard}${run})${quantifierText(0, 1, loop.greedy)}`)]
    : undefined;
}

/** Whether the character before the loop is either before the match, or one that the loop does not take. */
function leadsTheMatch(path: readonly Term[], set: CharSet, regex: Regex): boolean {
  const loopEnd = path.at(-1)?.span.end ?? 0;
  const isReferenced = allTerms(regex.lowering.root).some(
    (term) =>
      term.kind === 'backreference' && term.groups.some((group) => (regex.groups[group - 1]?.start ?? 0) < loopEnd),
  );
  const endsOutside = (term: Term): boolean => !lastCharacters(term, regex).overlaps(set);
  return (
    !isReferenced &&
    path.slice(0, -1).every((outer, depth) => {
      if (outer.kind === 'repeat') return outer.min <= 1 && (outer.max <= 1 || endsOutside(outer.body));
      // From an earlier start, an atomic part may settle on a way that leads to no match.
      if (isAtomic(outer)) return outer.span === path.at(-1)?.span;
      if (outer.kind !== 'sequence') return outer.kind !== 'look';
      const before = outer.terms.slice(
        0,
        outer.terms.findIndex((part) => part === path[depth + 1]),
      );
      return before.every((part) => matchesAnywhere(part) && endsOutside(part) && !allTerms(part).some(isAtomic));
    })
  );
}

/** What the last character that a term consumes may be. */
function lastCharacters(term: Term, regex: Regex): CharSet {
  if (term.kind === 'chars') return term.set;
  if (term.kind === 'backreference' || term.kind === 'sequence-property')
    return CharSet.range(0, lastCharacter(regex.flags));
  const parts = term.kind === 'look' ? [] : subtermsOf(term);
  const lastSure = term.kind === 'sequence' ? parts.findLastIndex((part) => minLength(part) > 0) : 0;
  return CharSet.unionOf(parts.slice(Math.max(0, lastSure)).map((part) => lastCharacters(part, regex)));
}

/**
 * `safe` where a match that ends with the term never ends between two characters of the set, nor is empty before one.
 * `open` where that depends on what comes before the term. `isSure` says that nothing after the term can fail, so that
 * a greedy loop in it gives nothing back.
 */
function endOf(term: Term, set: CharSet, isSure: boolean, isNeverEmpty: boolean): 'safe' | 'unsafe' | 'open' {
  const safeIf = (holds: boolean): 'safe' | 'open' => (holds ? 'safe' : 'open');
  const inner = (part: Term, isStillSure = isSure): ReturnType<typeof endOf> =>
    endOf(part, set, isStillSure, isNeverEmpty);
  switch (term.kind) {
    case 'chars':
      return term.set.overlaps(set) ? 'unsafe' : 'safe';
    case 'edge':
      return safeIf(
        term.side === 'end' && !set.overlaps(term.allowsLastNewline ? lastBreaksOf(term) : lineBreaksOf(term)),
      );
    case 'boundary':
      return safeIf(isNeverEmpty && !term.negate && (set.isSubsetOf(term.word) || !set.overlaps(term.word)));
    case 'look': {
      const next = term.behind ? undefined : oneCharacterOf(term.body);
      return safeIf(next !== undefined && (term.negate ? set.isSubsetOf(next) : !set.overlaps(next)));
    }
    case 'capture':
      return inner(term.body);
    case 'repeat': {
      const taken = isSure && term.greedy && term.max === Infinity ? oneCharacterOf(term.body) : undefined;
      if (taken && set.isSubsetOf(taken)) return 'safe';
      const round = inner(term.body, isSure && term.max === 1);
      return round === 'safe' && term.min === 0 ? 'open' : round;
    }
    case 'choice': {
      const ends = term.options.map((option) => inner(option));
      return ends.includes('unsafe') ? 'unsafe' : safeIf(!ends.includes('open'));
    }
    case 'sequence': {
      let isStillSure = isSure;
      for (const part of term.terms.toReversed()) {
        const end = inner(part, isStillSure);
        if (end !== 'open') return end;
        // A greedy run before a `$` that allows a last newline takes that too, and gives nothing back.
        isStillSure &&= matchesAnywhere(part) || (part.kind === 'edge' && part.allowsLastNewline === true);
      }
      return 'open';
    }
    default:
      return 'unsafe';
  }
}
