// A loop that takes whatever comes, as far as something that ends it.
import { LINE_BREAKS } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { modeAt } from '../../syntax/flags';
import { holeIn } from '../../syntax/holes';
import { ancestorsOf, isGroup, isLookaround } from '../../syntax/tree';
import { limitsItsParts } from '../surroundings';
import { contentsOf } from './lists';
import type { PartLanguages } from './part-languages';
import { type Elements, type Meaning, type Reading, readingOf } from './reading';

type Ending = Pick<Extract<Meaning, { kind: 'stretch' }>, 'isOneLine' | 'until' | 'limit'>;

export function stretchReadings(elements: Elements, languages: PartLanguages): Reading[] {
  return elements.flatMap((loop) => {
    if (loop.type !== 'Quantifier' || loop.max !== Infinity || loop.min > 1) return [];
    // A lookbehind reads from right to left.
    if (ancestorsOf(loop).find(isLookaround)?.kind === 'lookbehind' || holeIn(languages.context.holes, loop)) return [];
    const ending = ofWildcard(loop, languages) ?? ofNegatedClass(loop, languages) ?? ofGuardedWildcard(loop, languages);
    return ending
      ? readingOf([loop], { kind: 'stretch', canBeEmpty: loop.min === 0, isLazy: !loop.greedy, ...ending })
      : [];
  });
}

/** What follows a node, through the ends of the groups around it. `isAll` where the match ends after that. */
function following(node: AST.Element): { elements: Elements; isAll: boolean } {
  const holder = node.parent.type === 'Quantifier' && node.parent.max === 1 ? node.parent : node;
  const { parent } = holder;
  if (parent.type !== 'Alternative') return { elements: [], isAll: false };
  const elements = parent.elements.slice(parent.elements.indexOf(holder) + 1);
  if (!isGroup(parent.parent) || limitsItsParts(parent.parent))
    return { elements, isAll: parent.parent.type === 'Pattern' };
  const outer = following(parent.parent);
  return { elements: [...elements, ...outer.elements], isAll: outer.isAll };
}

function isEnd(element: AST.Element | undefined): boolean {
  return element?.type === 'Assertion' && element.kind === 'end';
}

function ofWildcard(loop: AST.Quantifier, languages: PartLanguages): Ending | undefined {
  const wildcard = languages.wildcardOf(loop.element);
  if (!wildcard) return undefined;
  const { elements, isAll } = following(loop);
  const [next] = elements;
  if ((loop.greedy && isAll && !next) || (isEnd(next) && wildcard.isOneLine))
    return { ...wildcard, until: 'end', limit: [] };
  // Where more than a fixed text follows, that may fail at the first or last place, and take another.
  const isFixed =
    isAll &&
    languages.context.regex.flags.call !== 'fullmatch' &&
    next &&
    elements.every(
      (each) => each.type === 'Backreference' || (each.type === 'Character' && languages.oneCharacterOf(each)),
    );
  // An optional group may not be empty, which sends a lazy loop in it past the first place.
  return isFixed && !ancestorsOf(loop).some(({ type }) => type === 'Quantifier')
    ? { ...wildcard, until: loop.greedy ? 'last' : 'next', limit: elements }
    : { ...wildcard, until: 'any', limit: [] };
}

/** `[^"]*"`. */
function ofNegatedClass(loop: AST.Quantifier, languages: PartLanguages): Ending | undefined {
  const taken = languages.oneCharacterOf(loop.element);
  const [next] = taken ? following(loop).elements : [];
  const stop = languages.oneCharacterOf(next);
  if (!taken || !next || !stop || stop.size > taken.size || taken.overlaps(stop)) return undefined;
  const neither = languages.everything.subtract(taken).subtract(stop);
  return neither.isSubsetOf(LINE_BREAKS) ? { isOneLine: neither.has(0x0a), until: 'next', limit: [next] } : undefined;
}

/** `(?:(?!-->).)*`. */
function ofGuardedWildcard(loop: AST.Quantifier, languages: PartLanguages): Ending | undefined {
  const [guard, taken, more] = contentsOf([loop.element]);
  const wildcard = taken && !more ? languages.wildcardOf(taken) : undefined;
  if (!wildcard || !guard || !isLookaround(guard) || guard.kind !== 'lookahead' || !guard.negate) return undefined;
  const [alternative, another] = guard.alternatives;
  if (!alternative || another || alternative.elements.length === 0) return undefined;
  const limit = alternative.elements;
  const { elements } = following(loop);
  if (limit.every(({ raw }, index) => elements[index]?.raw === raw)) return { ...wildcard, until: 'next', limit };
  const reachesEnd =
    isEnd(elements[0]) && (wildcard.isOneLine || !modeAt(loop, languages.context.regex.flags).multiline);
  return reachesEnd ? { ...wildcard, until: 'without', limit } : undefined;
}
