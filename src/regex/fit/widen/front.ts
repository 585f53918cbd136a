// The cheapest known way to each offset of a text, at one place in a pattern.
import { type Deviation, mends } from './deviation';

export interface Path {
  readonly cost: number;
  readonly last?: Deviation;
  readonly before?: Path;
}

export type Front = Map<number, Path>;

export function offer(front: Front, offset: number, path: Path | undefined): void {
  if (path && path.cost < (front.get(offset)?.cost ?? Infinity)) front.set(offset, path);
}

export function offerAll(front: Front, more: Iterable<[number, Path]>): Front {
  for (const [offset, path] of more) offer(front, offset, path);
  return front;
}

/** A deviation that an earlier one takes care of costs next to nothing. */
export function extended(path: Path, last: Deviation, cost: number): Path {
  let earlier: Path | undefined = path;
  while (earlier?.last && !mends(earlier.last, last)) earlier = earlier.before;
  return { cost: path.cost + (earlier?.last ? cost / 50 : cost), last, before: path };
}

export function deviationsOf(path: Path): Deviation[] {
  const deviations: Deviation[] = [];
  for (let at: Path | undefined = path; at?.last; at = at.before) deviations.push(at.last);
  return deviations.reverse();
}

export function cheapest(paths: Iterable<Path>): Path | undefined {
  return [...paths].sort((a, b) => a.cost - b.cost)[0];
}
