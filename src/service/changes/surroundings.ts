// The words around a regex. They stay through a reformatting, and go with it when its code is moved.
import type { Lines } from '../../text/lines';
import type { Span } from '../../text/span';

/** The nearest word comes first. */
export interface Surroundings {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const WORD = /[\p{L}\d_$]+/gu;
const WORDS_ON_A_SIDE = 12;
const REACH = 600;
/** Stands for the start or the end of the file, so that two regexes which are alone there are alike. */
const EDGE = '';
const MAX_LINES_TO_HEADING = 300;

function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function surroundingsOf(text: string, { start, end }: Span): Surroundings {
  return {
    before: [...wordsIn(text.slice(Math.max(0, start - REACH), start)).reverse(), EDGE].slice(0, WORDS_ON_A_SIDE),
    after: [...wordsIn(text.slice(end, end + REACH)), EDGE].slice(0, WORDS_ON_A_SIDE),
  };
}

/** For each span, a name for its place in the code, whatever the others hold. Undefined where two have the same. */
export function placesOf(text: string, spans: readonly Span[]): (string | undefined)[] {
  let blanked = '';
  for (const { start, end } of spans) blanked = (blanked + text.slice(blanked.length, start)).padEnd(end);
  blanked += text.slice(blanked.length);
  const places = spans.map((span) => JSON.stringify(surroundingsOf(blanked, span)));
  const counts = new Map<string, number>();
  for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
  return places.map((place) => (counts.get(place) === 1 ? place : undefined));
}

/** The words of the nearest line above that is indented less: in any language, that opens the function or the object. */
export function headingAbove(lines: Lines, offset: number): string {
  const { line } = lines.positionAt(offset);
  const { length: indent } = lines.indentOfLine(line);
  for (let above = line - 1; indent > 0 && above >= Math.max(0, line - MAX_LINES_TO_HEADING); above--) {
    const words = lines.indentOfLine(above).length < indent ? wordsIn(lines.textOfLine(above).slice(0, REACH)) : [];
    if (words.length > 0) return words.join(' ');
  }
  return '';
}

/** From 0 to 1. A near word counts for more than a far one. */
export function likenessOfSurroundings(one: Surroundings, other: Surroundings): number {
  return (sharedWeight(one.before, other.before) + sharedWeight(one.after, other.after)) / 2;
}

function sharedWeight(one: readonly string[], other: readonly string[]): number {
  const weightAt = (index: number): number => 1 / (3 + index);
  const unused: (string | undefined)[] = [...other];
  let [shared, total] = [0, 0];
  for (let index = 0; index < Math.max(one.length, other.length); index++) {
    total += weightAt(index);
    const found = index < one.length ? unused.indexOf(one[index]) : -1;
    if (found < 0) continue;
    unused[found] = undefined;
    shared += weightAt(Math.max(index, found));
  }
  return shared / total;
}
