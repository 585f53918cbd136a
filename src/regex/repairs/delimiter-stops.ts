// Rewrites a wildcard so that it cannot pass its closing delimiter.
import { type Edit, replace } from '../../text/span';
import { charactersRepeated, type Enclosure, type Piece } from '../inspections/enclosures';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { nodesOf } from '../syntax/tree';
import { oneCharacterOf } from '../terms/term';
import { hasLazyMark } from './pattern-text';

/** More characters than this are no spellings of one delimiter. */
const MAX_CLOSERS = 4;

/** One edit of the whole loop: a negated class, else a lazy loop where that is enough, else a guarded wildcard. */
export function stopAtDelimiter(enclosure: Enclosure, regex: Regex): Edit | undefined {
  const { loop, kind, closing, closers, between, isLast } = enclosure;
  const { element } = loop;
  const count = regex.source.slice(element.end, loop.end);
  // With only the delimiter to follow, there is one place to stop, and laziness has no effect.
  const newCount = between.length === 0 && hasLazyMark(loop) ? count.slice(0, -1) : count;
  const negated = negatedClass(enclosure, regex);
  if (negated) return replace(loop, negated + newCount);
  // `.+?` takes the delimiter of an empty pair for its one character.
  if (isLast && loop.greedy && (loop.min === 0 || kind === 'emphasis' || kind === 'quote'))
    return replace(loop, hasLazyMark(loop) ? loop.raw.slice(0, -1) : `${loop.raw}?`);
  if (!regex.flags.dialect.printer().lookbehindWidth) return undefined;
  if (closers[0]?.start !== closing.start || closers.at(-1)?.end !== closing.end) return undefined;
  const guard = closers.map((piece) => sourceOf(piece, regex)).join('');
  return replace(loop, `(?:(?!${guard})${element.raw})${newCount}`);
}

function negatedClass({ loop, closing, closers: [closer] }: Enclosure, regex: Regex): string | undefined {
  if (!closer || closing.end - closing.start > 1) return undefined;
  const set = oneCharacterOf(closer.term.kind === 'repeat' ? closer.term.body : closer.term);
  if (!set || set.size > MAX_CLOSERS || !nodesOf(loop.element).every(fitsInClass)) return undefined;
  const { flags } = regex;
  const members = set.ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => flags.dialect.classMember(first + index, flags)),
  );
  const taken = charactersRepeated(loop, regex);
  return `[^${members.join('')}${taken.has(0x0d) ? '' : '\\r'}${taken.has(0x0a) ? '' : '\\n'}]`;
}

/** A class cannot stand for `(.)` or `(?:.|\r?\n)`. */
function fitsInClass(node: AST.Node): boolean {
  if (node.type === 'Alternative') return node.elements.length === 1;
  return node.type !== 'CapturingGroup' && node.type !== 'Quantifier';
}

/** A copy must add no group. */
function sourceOf({ term }: Piece, { source, groups }: Regex): string {
  const { start, end } = term.span;
  const isCaptured = groups.some((group) => group.start === start && group.end === end && group.name === null);
  const written = isCaptured ? source.slice(start + 1, end - 1) : source.slice(start, end);
  return term.kind === 'choice' ? `(?:${written})` : written;
}
