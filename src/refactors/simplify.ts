import type { Budget } from '../regex/automaton/budget';
import { groupsChangedBy, withUnknownSequel } from '../regex/equivalence/compare';
import { layoutTexts } from '../regex/inspections/layout';
import type { Regex } from '../regex/regex';
import { simplifyingEdits } from '../regex/repairs/simplify';
import { excerpt } from '../text/quoting';
import { applyEdits, contains, type Edit } from '../text/span';
import type { Editable } from './editable';
import type { RefactorResult } from './refactor';

export function simplified(editable: Editable): RefactorResult | undefined {
  const { site } = editable;
  const { regex, pattern } = site;
  if (!site.isComplete) return undefined;
  // An edit across two strings would move text from one into the other.
  const canEdit = (edit: Edit): boolean =>
    pattern.segments.some(
      ({ piece, ...segment }) =>
        contains(segment, edit) &&
        piece.kind === 'text' &&
        piece.isEditable &&
        (editable.canWrite?.(edit.text, piece) ?? true),
    );
  const steps = simplifyingEdits(
    regex,
    canEdit,
    (before, after, budget) => (editable.allowsStep?.(before, after) ?? true) && isSame(before, after, budget),
  );
  const edits = steps.length > 0 ? site.edit(steps) : undefined;
  if (!edits) return undefined;
  const declined =
    editable.textUse || site.facts.isBuildingBlock
      ? 'The code uses the text of this regex, which may run with other flags or in another pattern.'
      : editable.obstacleToSimplifying?.();
  return declined ? { declined } : { edits, note: `to ${excerpt(applyEdits(regex.source, steps))}`, needs: 'text' };
}

function isSame(before: Regex, after: Regex, budget: Budget): boolean {
  if (layoutTexts(before).join('') !== layoutTexts(after).join('') || countAtomic(before) !== countAtomic(after))
    return false;
  // Such an engine goes on to later ways of matching after an empty match, as a call for the whole text does.
  const proved = (regex: Regex): Regex => (regex.flags.retriesEmpty ? withUnknownSequel(regex) : regex);
  return groupsChangedBy(proved(before), proved(after), budget)?.length === 0;
}

/** They are there for speed, which the proof does not look at. */
function countAtomic({ nodes }: Regex): number {
  return nodes.filter((node) => node.type === 'AtomicGroup' || (node.type === 'Quantifier' && node.possessive)).length;
}
