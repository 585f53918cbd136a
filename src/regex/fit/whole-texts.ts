// Fits a search to texts that it has to take whole, and not only find something in.
import { matchesIn } from '../examples/matches';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { endAnchor } from '../syntax/flags';
import { suggestionsFor } from './suggest';
import type { Suggestion } from './suggestion';

const OPENING = '^(?:';

/** The pattern is fitted between anchors, which the edits then do without. */
export function wholeTextFits(
  regex: Regex,
  texts: readonly string[],
): Pick<Suggestion, 'title' | 'edits' | 'letters'>[] {
  const [start, end] = [regex.pattern.alternatives[0]?.start ?? 0, regex.pattern.alternatives.at(-1)?.end ?? 0];
  const anchored = edited(regex, [
    { start, end: start, text: OPENING },
    { start: end, end, text: `)${endAnchor(regex.flags)}` },
  ]);
  return (anchored ? suggestionsFor(anchored, { accepts: texts, rejects: [] }) : []).flatMap(
    ({ title, letters, edits: made }) => {
      const edits = made.map((edit) => ({
        ...edit,
        start: edit.start - OPENING.length,
        end: edit.end - OPENING.length,
      }));
      const next = edits.every((edit) => start <= edit.start && edit.end <= end)
        ? edited(regex, edits, letters)
        : undefined;
      return next && texts.every((text) => matchesIn(next, text, 1)?.[0]?.[0] === text)
        ? { title, edits, letters }
        : [];
    },
  );
}
