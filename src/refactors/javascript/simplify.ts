import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { useAsText } from '../../languages/javascript/uses/regex-as-text';
import { simplifyingEdits } from '../../regex/repairs/simplify';
import { excerpt } from '../../text/quoting';
import { applyEdits, contains, type Edit } from '../../text/span';
import type { Refactor } from '../refactor';

export const simplify: Refactor<JavaScriptSite> = {
  id: 'simplify',
  language: 'javascript',
  title: 'Simplify',
  description:
    'Writes classes and counts shorter, and drops needless groups and escapes. Each step is proved to keep every match ' +
    'and capture, as an [exact repair](backtracking.md#repairs) is. It is offered only where it makes a difference. It ' +
    'leaves `[ ]`, the letters of a word, a group around the whole pattern, and constants that other code shares. It ' +
    'is disabled where the code uses the text of the regex. A very long pattern may take more than one go.',
  example: { before: 'const code = /^(?:[0-9][0-9][0-9])[\\-][a-z]{1,}$/;', after: 'const code = /^\\d{3}-[a-z]+$/;' },
  apply(site) {
    const { regex, pattern } = site;
    if (!regex || !site.isComplete) return undefined;
    // An edit across two strings would move text from one into the other.
    const canEdit = (edit: Edit): boolean =>
      pattern.segments.some(
        (segment) => contains(segment, edit) && segment.piece.kind === 'text' && segment.piece.isEditable,
      );
    const steps = simplifyingEdits(regex, canEdit);
    const edits = steps.length > 0 ? site.edit(steps) : undefined;
    if (!edits) return undefined;
    if (site.facts.isBuildingBlock || site.views.some(({ possibleUsage }) => useAsText(possibleUsage)))
      return {
        declined: 'The code uses the text of this regex, which may run with other flags or in another pattern.',
      };
    return { edits, note: `to ${excerpt(applyEdits(regex.source, steps))}`, needs: 'text' };
  },
};
