// A wildcard that takes all that is left of a line or a text.
import type * as AST from '../../syntax/ast';
import { holeIn } from '../../syntax/holes';
import { ancestorsOf, isGroup, isLookaround } from '../../syntax/tree';
import { limitsItsParts } from '../surroundings';
import type { PartLanguages } from './part-languages';
import { type Elements, type Reading, readingOf } from './reading';

export function restReadings(elements: Elements, languages: PartLanguages): Reading[] {
  return elements.flatMap((loop) => {
    if (loop.type !== 'Quantifier' || loop.max !== Infinity || loop.min > 1) return [];
    // A lookbehind reads from right to left.
    if (ancestorsOf(loop).find(isLookaround)?.kind === 'lookbehind' || holeIn(languages.context.holes, loop)) return [];
    const wildcard = languages.wildcardOf(loop.element);
    if (!wildcard) return [];
    const {
      elements: [next],
      isAll,
    } = following(loop);
    const isRest = next ? next.type === 'Assertion' && next.kind === 'end' && wildcard.isOneLine : loop.greedy && isAll;
    return isRest ? readingOf([loop], { kind: 'rest', ...wildcard }) : [];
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
