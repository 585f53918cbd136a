// Edits whose new names are marked, so that an editor can link all copies of a name while the user types over it.
import { lineStartAt } from './lines';
import { type Edit, inTextOrder, type Span } from './span';

export interface LinkedName {
  /** The same for each copy of a name. Stops are visited in rising order, from 1. */
  readonly stop: number;
  readonly name: string;
}

export interface LinkedEdit extends Span {
  readonly parts: readonly (string | LinkedName)[];
}

/** The `data` of a code action whose edit brings in names. */
export interface LinkedEditsData {
  readonly linkedEdits: readonly LinkedEdit[];
}

/** Has `editsWith` write a mark in the place of each of the `names`, and finds where those end up. In text order. */
export function linkedEditsOf(
  text: string,
  names: readonly (string | undefined)[],
  editsWith: (marks: readonly (string | undefined)[]) => readonly Edit[],
): LinkedEdit[] {
  let fence = 'Zq';
  while (text.includes(fence)) fence += 'q';
  const marks = names.map((name, index) => name && `${fence}${index + 1}${fence}`);
  return fromLineStarts(text, inTextOrder(editsWith(marks))).map(({ start, end, text: marked }) => ({
    start,
    end,
    parts: marked
      .split(new RegExp(`${fence}(\\d+)${fence}`))
      .map((part, index) => (index % 2 === 0 ? part : { stop: Number(part), name: names[Number(part) - 1] ?? '' })),
  }));
}

/** Editors add to each line of a snippet the indentation that stands before it. From the start of a line there is none. */
function fromLineStarts(text: string, edits: readonly Edit[]): Edit[] {
  const widened: Edit[] = [];
  for (let edit of edits) {
    while (edit.text.includes('\n') && edit.start > lineStartAt(text, edit.start)) {
      const start = lineStartAt(text, edit.start);
      const earlier = (widened.at(-1)?.end ?? -1) >= start ? widened.pop() : undefined;
      const kept = text.slice(earlier?.end ?? start, edit.start);
      edit = { start: earlier?.start ?? start, end: edit.end, text: (earlier?.text ?? '') + kept + edit.text };
    }
    widened.push(edit);
  }
  return widened;
}

export interface TabStop extends Span, LinkedName {}

/** Where the names are once the edits are made. */
export function tabStopsOf(edits: readonly LinkedEdit[]): TabStop[] {
  const stops: TabStop[] = [];
  let shift = 0;
  for (const { start, end, parts } of edits) {
    let at = start + shift;
    for (const part of parts) {
      if (typeof part !== 'string') stops.push({ ...part, start: at, end: at + part.name.length });
      at += (typeof part === 'string' ? part : part.name).length;
    }
    shift = at - end;
  }
  return stops;
}

/** A tab stop after a change to the text. It grows with what is typed at its ends. */
export function movedBy(stop: TabStop, { start, end, text }: Edit): TabStop {
  const growth = text.length - (end - start);
  if (start > stop.end) return stop;
  return { ...stop, start: start < stop.start ? stop.start + growth : stop.start, end: stop.end + growth };
}
