import { applyEdits } from '../../text/span';
import { formatChanges, formatValuesIn } from '../edge-cases/format-changes';
import { exampleOf } from '../edge-cases/pieces';
import { wordsOf } from '../examples/realistic-text';
import { accepts } from '../matcher/match';
import type { Regex } from '../regex';

/** Wrong values of its format that a regex rejects. Nobody has to say that an edit should go on rejecting them. */
export function malformedTexts(regex: Regex, ordinary: readonly string[], name: string | undefined): string[] {
  const example = ordinary[0] === undefined ? undefined : exampleOf(regex, ordinary[0]);
  if (!example) return [];
  return formatValuesIn(example, wordsOf(name) ?? '')
    .flatMap((value) => formatChanges(value, example))
    .flatMap(({ kind, edits }) => (kind === 'wrong' ? applyEdits(example.text, edits) : []))
    .filter((text) => accepts(regex, text) === false);
}
