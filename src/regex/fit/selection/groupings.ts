// The ways to put a group around the selected parts of a pattern.
import { type Edit, insert, replace, type Span } from '../../../text/span';
import type { Regex } from '../../regex';
import { bodyStart } from '../../syntax/tree';
import { isInsideWord, variations } from './fixed-text';
import { runSplits, type Thirds } from './run-splits';
import type { SelectedParts, Taken } from './selected-parts';

export interface Grouping {
  readonly edits: readonly Edit[];
  /** What the group has to capture in the line. */
  readonly takes: Span;
}

/** One end of a group: the edit that holds its bracket, and where that is in the line. */
interface End {
  readonly edit: Edit;
  readonly offset: number;
}

/** The likeliest first. The last takes the parts whole and as they are. `opening` is as in `(?<name>`. */
export function groupingsOf({ flags }: Regex, parts: SelectedParts, opening: string): Grouping[] {
  const { line, taken, span, group } = parts;
  const [first, last] = [taken[0], taken.at(-1)];
  if (!first || !last) return [];
  const whole = { start: first.start, end: last.end };
  if (group) return [{ edits: [replace({ start: group.start, end: bodyStart(group) }, opening)], takes: whole }];

  const selection = {
    start: snapped(parts.selection.start, -1, first, line),
    end: snapped(parts.selection.end, 1, last, line),
  };
  const splits = ({ element, start, end }: Taken): Thirds[] => {
    const [from, to] = [Math.max(start, selection.start), Math.min(end, selection.end)];
    if (element.type !== 'Quantifier' || (from === start && to === end)) return [];
    const texts = { before: line.slice(start, from), inside: line.slice(from, to), after: line.slice(to, end) };
    return runSplits(element, texts, flags, first === last);
  };
  const [open, close] = [insert(span.start, opening), insert(span.end, ')')];
  const plain = { edits: [open, close], takes: whole };
  const varied = variations(parts, flags);
  if (first === last && first.element.type === 'Quantifier') {
    const edit = ({ before, inside, after }: Thirds): Edit => replace(span, `${before}${opening}${inside})${after}`);
    return [...splits(first).map((thirds) => ({ edits: [edit(thirds)], takes: selection })), plain];
  }
  const starts: End[] = splits(first).map(({ before, inside }) => ({
    edit: replace(first.element, before + opening + inside),
    offset: selection.start,
  }));
  const ends: End[] = splits(last).map(({ inside, after }) => ({
    edit: replace(last.element, `${inside})${after}`),
    offset: selection.end,
  }));
  return [...starts, { edit: open, offset: whole.start }].flatMap((start) =>
    [...ends, { edit: close, offset: whole.end }].flatMap((end) =>
      (varied.length > 0 ? [varied, []] : [[]]).map((inner) => ({
        edits: [start.edit, ...inner, end.edit],
        takes: { start: start.offset, end: end.offset },
      })),
    ),
  );
}

/** In a run of any length, a selection that ends within a word, or one digit short of a number, has slipped. */
function snapped(offset: number, step: 1 | -1, { element, start, end }: Taken, line: string): number {
  if (element.type !== 'Quantifier' || element.min === element.max) return offset;
  let edge = offset;
  while (edge > start && edge < end && isInsideWord(line, edge)) edge += step;
  return Math.abs(edge - offset) > 1 && /^\d+$/.test(line.slice(start, end)) ? offset : edge;
}
