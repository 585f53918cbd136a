// Shortens a pattern step by step. A step is taken only where it is proved to keep every match and capture.
import { type Edit, followedBy } from '../../text/span';
import { Budget } from '../automaton/budget';
import { edited, tryParse } from '../parse';
import type { Regex } from '../regex';
import { groupsChangedBy } from '../equivalence/compare';
import { simplificationsOf } from './simplifications';

/** It runs whenever an editor asks for code actions, so it gets some tens of milliseconds. */
const UNITS = 60_000;
/** One stubborn step must leave budget for the others. */
const UNITS_PER_STEP = 6_000;

/**
 * The edits that shorten a pattern as far as the budget goes. None where it is as short as it gets.
 * `canEdit` keeps them out of text that must stay as it is. `isSame` is the proof of one step.
 */
export function simplifyingEdits(
  original: Regex,
  canEdit: (edit: Edit) => boolean,
  isSame = hasSameMatches,
): readonly Edit[] {
  let regex = original;
  let edits: readonly Edit[] = [];

  const take = (step: Edit, budget: Budget): boolean => {
    const all = followedBy(original.source, edits, step);
    if (!all.every(canEdit)) return false;
    // Parsing it again costs about a unit a character.
    budget.spend(regex.source.length);
    const next = edited(regex, [step]);
    const isProved = (share: Budget): boolean => !!next && isSame(regex, next, share) && holdsAlone(step, regex, share);
    if (!next || budget.attempt(UNITS_PER_STEP, isProved) !== true) return false;
    [regex, edits] = [next, all];
    return true;
  };

  new Budget(UNITS).attempt(UNITS, (budget) => {
    // Each step makes the pattern shorter, so this ends.
    for (let before: Regex | undefined; before !== regex;) {
      const current = (before = regex);
      const steps = current.nodes.flatMap((node) => simplificationsOf(node, current));
      let last: Edit | undefined;
      // From right to left, and inside out, so that the offsets of the steps still to come hold.
      for (const step of steps.sort((a, b) => b.start - a.start || a.end - b.end))
        if ((!last || step.end <= last.start) && take(step, budget)) last = step;
    }
  });
  return edits;
}

/** In a part that no match goes through, any text would keep the matches. The part must still say what it did. */
function holdsAlone(step: Edit, { source, flags }: Regex, budget: Budget): boolean {
  const written = source.slice(step.start, step.end);
  // An escape that a class does not need may be needed outside it.
  if (written === `\\${step.text}`) return true;
  const [before, after] = [written, step.text].map((part) => tryParse(`^(?:${part})$`, flags.key));
  return !!before && !!after && hasSameMatches(before, after, budget);
}

function hasSameMatches(before: Regex, after: Regex, budget: Budget): boolean {
  return groupsChangedBy(before, after, budget)?.length === 0;
}
