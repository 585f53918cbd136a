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
  const steps = simplifyingEdits(regex, canEdit, editable.isAsGood);
  const edits = steps.length > 0 ? site.edit(steps) : undefined;
  if (!edits) return undefined;
  const declined =
    editable.textUse || site.facts.isBuildingBlock
      ? 'The code uses the text of this regex, which may run with other flags or in another pattern.'
      : editable.obstacleToSimplifying?.();
  return declined ? { declined } : { edits, note: `to ${excerpt(applyEdits(regex.source, steps))}`, needs: 'text' };
}
