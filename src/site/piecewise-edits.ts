// An edit to a pattern that is written in several strings, cut up so that each string keeps its own part.
import type { EmbeddedText } from './embedded-text';
import { difference, type Edit } from '../text/span';

const MAX_CELLS = 4_000_000;

export function piecewiseEdits({ text, segments }: EmbeddedText, wanted: string): Edit[] {
  const whole = difference(text, wanted);
  const seams = segments.map(({ start }) => start).filter((start) => start > whole.start && start < whole.end);
  const old = text.slice(whole.start, whole.end);
  if (seams.length === 0 || old.length * whole.text.length > MAX_CELLS) return [whole];
  const places = alignment(old, whole.text);
  const cuts = [whole.start, ...seams, whole.end];
  return cuts.slice(1).flatMap((end, index) => {
    const start = cuts[index] ?? end;
    const part = whole.text.slice(index === 0 ? 0 : places[start - whole.start], places[end - whole.start]);
    const edit = difference(text.slice(start, end), part);
    return part === text.slice(start, end) ? [] : { ...edit, start: start + edit.start, end: start + edit.end };
  });
}

/** For each offset in `old`, the offset in `now` along their longest common subsequence. The end has none. */
function alignment(old: string, now: string): number[] {
  const width = now.length + 1;
  const lengths = new Uint16Array((old.length + 1) * width);
  const shared = (i: number, j: number): number => lengths[i * width + j] ?? 0;
  for (let i = old.length - 1; i >= 0; i--)
    for (let j = now.length - 1; j >= 0; j--)
      lengths[i * width + j] =
        old[i] === now[j] ? shared(i + 1, j + 1) + 1 : Math.max(shared(i + 1, j), shared(i, j + 1));
  const places: number[] = [];
  for (let i = 0, j = 0; i < old.length; i++) {
    while (j < now.length && old[i] !== now[j] && shared(i, j + 1) > shared(i + 1, j)) j++;
    places.push(j);
    if (old[i] === now[j]) j++;
  }
  return places;
}
