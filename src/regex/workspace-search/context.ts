// To fill in a replacement's groups, Search runs the query again on the matched text alone. A test of what stands
// around the match can then fail, or hold where it did not.
import { excerpt } from '../../text/quoting';
import type { CharSet } from '../chars/char-set';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { modeAt } from '../syntax/flags';
import { ancestorsOf, isCharacterLike, isLookaround } from '../syntax/tree';
import { type Direction, firstsIn, type Neighbour, neighboursOf } from '../translation/neighbours';
import { touchesWord } from './query';
import { Untranslatable } from './untranslatable';

/** Throws where Search may write other groups than the match has. */
export function contextNotes(regex: Regex): string[] {
  const tests = regex.nodes.filter((node) => node.type === 'Assertion');
  const outward = tests.find((node) => {
    if (ancestorsOf(node).some(isLookaround)) return false;
    const sides = (['back', 'forward'] as const).filter((side) => reachesEnd(node, side));
    if (isLookaround(node)) return !node.negate && sides.includes(node.kind === 'lookahead' ? 'forward' : 'back');
    return node.kind === 'word' && sides.some((side) => needsOutside(node, side, regex));
  });
  if (outward)
    throw new Untranslatable(
      `Search fills in the groups from the matched text alone, where ${excerpt(outward.raw)} can fail, and it then writes another match's text. Match that part in a group, and put it back in the replacement.`,
    );
  const tempting = tests.find(
    (node) =>
      !ancestorsOf(node).some(isLookaround) &&
      sidesWhereHolds(node).some((side) => reachesEnd(node, side) && opensRival(node, side, regex)),
  );
  if (tempting)
    throw new Untranslatable(
      `Search fills in the groups from the matched text alone, where ${excerpt(tempting.raw)} can hold although it did not in the line, and it then writes other groups. Replace in two steps: once with ${excerpt(tempting.raw)}, and once without.`,
    );
  const isPlain = (node: AST.Assertion): boolean =>
    node.kind === 'word'
      ? touchesWord(node, 'forward', regex) || touchesWord(node, 'back', regex)
      : !isLookaround(node);
  return tests.every(isPlain) ? [] : ['Search fills in the groups from the matched text alone, so check its preview.'];
}

/** Whether the match can end on that side with nothing more consumed, and not at an anchor. */
function reachesEnd(node: AST.Node, side: 'back' | 'forward', seen = new Set<AST.Node>()): boolean {
  seen.add(node);
  return neighboursOf(node, side).some(
    (next) =>
      next === 'end' ||
      (next.type === 'Assertion' &&
        !/^(?:start|end)$/.test(next.kind) &&
        !seen.has(next) &&
        reachesEnd(next, side, seen)),
  );
}

/** Whether a boundary at one end of a match can hold thanks to a word character beyond it. */
function needsOutside(node: AST.WordBoundaryAssertion, side: 'back' | 'forward', regex: Regex): boolean {
  const inward = side === 'back' ? 'forward' : 'back';
  const { flags } = regex;
  const words = flags.dialect.escapeSet('word', modeAt(node, flags), flags);
  return neighboursOf(node, inward).some((next) => {
    const set = next !== 'end' && isCharacterLike(next) ? charactersOf(next, flags) : undefined;
    return set !== undefined && set.overlaps(words) === node.negate;
  });
}

/** The ends of a text at which a test can hold just because nothing follows there. */
function sidesWhereHolds(node: AST.Assertion): Direction[] {
  if (node.kind === 'word') return ['back', 'forward'];
  if (isLookaround(node) && !node.negate) return [];
  return node.kind === 'start' || node.kind === 'lookbehind' ? ['back'] : ['forward'];
}

/** Whether a match that went round the test could be taken through it, as `,b` can by `(^|,)(\w*)`. */
function opensRival(test: AST.Assertion, side: Direction, { pattern, flags }: Regex): boolean {
  const inward = side === 'back' ? 'forward' : 'back';
  const seenThrough = (nexts: readonly Neighbour[], stop?: string, seen = new Set<Neighbour>()): Neighbour[] =>
    nexts.flatMap((next) => {
      if (next === 'end' || next.type !== 'Assertion') return next;
      if (next.raw === stop || seen.has(next)) return [];
      return seenThrough(neighboursOf(next, inward), stop, seen.add(next));
    });
  const setsOf = (nexts: readonly Neighbour[]): (CharSet | undefined)[] =>
    nexts.map((next) => (next === 'end' ? undefined : charactersOf(next, flags)));
  const round = setsOf(seenThrough(firstsIn(pattern.alternatives, inward), test.raw));
  const through = setsOf(seenThrough(neighboursOf(test, inward)));
  return round.some((one) => through.some((other) => !one || !other || one.overlaps(other)));
}
