// Guesses at how a person would keep two loops in a row from sharing a text. None is trusted: each is checked afterwards.
import { type Edit, insert, replace } from '../../text/span';
import type { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { classSource } from './class-source';
import type { Regex } from '../regex';
import { modeAt } from '../syntax/flags';
import { isCharacterLike } from '../syntax/tree';
import { holdsProperty, quantifierText } from './pattern-text';
import { type Guess, withFewerCounts, withoutGivingBack, withSeparatorRequired } from './rewrites';

/** The most natural come first. */
export function chainRewrites(first: AST.Quantifier, second: AST.Quantifier, regex: Regex): Guess[] {
  return [
    ...withSeparatorRequired(first, second),
    // A loop that can go altogether is better gone than left as `?`.
    ...[first, second].flatMap((loop) => withFewerCounts(loop).toReversed()),
    ...rewritesFrom(withNeighbourSubtracted(first, second, regex)),
    ...withoutGivingBack(first, regex),
    ...withRunEnteredOnce(second),
  ];
}

/** The second loop gives up what a greedy first loop would have taken anyway, so only odd texts are lost. */
export function withSecondLoopNarrowed(first: AST.Quantifier, second: AST.Quantifier, regex: Regex): Guess[] {
  const { behind, head } = withNeighbourSubtracted(first, second, regex);
  const isRun = (loop: AST.Quantifier): boolean => isCharacterLike(loop.element) && loop.max === Infinity;
  const areNeighbours = /^(?:\((?:\?:|\?P?<\w+>)?|\))*$/.test(regex.source.slice(first.end, second.start));
  return first.greedy && isRun(first) && isRun(second) ? rewritesFrom({ only: areNeighbours ? head : behind }) : [];
}

type Subtractions = Readonly<Record<string, Edit | undefined>>;

function rewritesFrom(subtractions: Subtractions): Guess[] {
  return Object.values(subtractions).flatMap((edit) => (edit ? [[edit]] : []));
}

/** `.*?=.*` to `[^=\n]*=.*`, `.*\/.*` to `.*\/[^/\n]*`, `\s*.+` to `\s*\S.*`, and `.+@.+` to `.[^@\n]*@.+`. */
function withNeighbourSubtracted(first: AST.Quantifier, second: AST.Quantifier, regex: Regex): Subtractions {
  const atoms = regex.nodes.filter(
    (node) =>
      isCharacterLike(node) &&
      node.start >= first.start &&
      node.end <= second.end &&
      /^(?:Alternative|Quantifier)$/.test(node.parent.type),
  );
  const without = (loop: AST.Quantifier, other: AST.Node | undefined): string | undefined =>
    narrowedClass(loop.element, other && !holdsProperty(other) ? charactersOf(other, regex.flags) : undefined, regex);
  const [ahead, behind, head] = [
    without(first, atoms[1]),
    without(second, atoms.at(-2)),
    without(second, first.element),
  ];
  const rest = second.element.raw + quantifierText(Math.max(0, second.min - 1), Infinity, second.greedy);
  // A loop that leads the pattern is better served by a guard.
  const leadsPattern = /^[(?:]*$/.test(regex.source.slice(0, first.start));
  const rewrite = (node: AST.Node, text: string | false | undefined): Edit | undefined =>
    text ? replace(node, text) : undefined;
  return {
    greedyAhead: rewrite(first, ahead && ahead + quantifierText(first.min, first.max)),
    ahead: rewrite(first.element, ahead),
    behind: rewrite(second.element, behind),
    head: rewrite(
      second,
      head && (second.min > 0 ? head + rest : `(?:${head}${rest})${quantifierText(0, 1, second.greedy)}`),
    ),
    // The one character that the first loop needs may be the separator too.
    afterOne: rewrite(first, ahead && first.min === 1 && !leadsPattern && `${first.element.raw}${ahead}*`),
  };
}

/** A class without some characters. Undefined where that leaves all of it or none, or cannot be written briefly. */
export function narrowedClass(atom: AST.Node, taken: CharSet | undefined, { flags }: Regex): string | undefined {
  const set = holdsProperty(atom) ? undefined : charactersOf(atom, flags);
  if (!set || !taken || !set.overlaps(taken) || set.isSubsetOf(taken)) return undefined;
  return classSource(set.subtract(taken), flags, modeAt(atom, flags));
}

/** `.*?\s+$` to `.*?(?<!\s)\s+$`. */
function withRunEnteredOnce(loop: AST.Quantifier): Guess[] {
  if (!isCharacterLike(loop.element)) return [];
  const guard = `(?<!${loop.element.raw})`;
  const optional = `(?:${guard}${loop.element.raw}${quantifierText(1, loop.max, loop.greedy)})${quantifierText(0, 1, loop.greedy)}`;
  return [[insert(loop.start, guard)], ...(loop.min === 0 ? [[replace(loop, optional)]] : [])];
}
