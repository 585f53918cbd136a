// Optional white space at the two ends of a pattern is no part of what it is about, and is told in words.
import { type Phrase, phrase } from './phrase';
import { manyOf } from './run-words';
import { isAssertion, rowOf, type Run, type Shape, shapeOfRow } from './shape';
import { isSpacing } from './signs';

export function withoutPadding(root: Shape): { shape: Shape; remark: Phrase | undefined } {
  const row = rowOf(root);
  // A condition beside the white space would seem to be about what is left.
  const [first, last] = [row.find(isNoEdge), row.findLast(isNoEdge)];
  const [before, after] = [first, last].map((part) => (isPadding(part) ? part : undefined));
  const rest = row.filter((part, at) => !(part === before && at <= 1) && !(part === after && at >= row.length - 2));
  const padding = before ?? after;
  const differs = before && after && before.members.set.key !== after.members.set.key;
  const kept = rest.filter(isNoEdge);
  const isBare = [before && kept[0], after && kept.at(-1)].every((part) => !part || !isAssertion(part));
  if (!padding || differs || kept.length === 0 || !isBare) return { shape: root, remark: undefined };
  const side = before && after ? 'around' : before ? 'before' : 'after';
  return { shape: shapeOfRow(rest), remark: phrase('with any ', manyOf(padding.members, true), ` ${side} it`) };
}

function isNoEdge({ kind }: Shape): boolean {
  return kind !== 'edge';
}

function isPadding(shape: Shape | undefined): shape is Run {
  return shape !== undefined && isSpacing(shape) && shape.min === 0 && shape.max === Infinity;
}
