// Shorter ways to write a part of a pattern. None is trusted: each is proved afterwards.
import { type Edit, replace } from '../../text/span';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { isCharacterLike } from '../syntax/tree';
import { elementsOf, hasLazyMark, isPlainGroup, joinedClass, quantifierText, rawOf } from './pattern-text';
import { shorterClasses } from './shorter-classes';

/** These mean nothing special outside a class. Brackets, braces and the slash keep their backslash, for the reader. */
const NEEDLESS_ESCAPE = /^\\[ !"#%&',:;<=>@_`~-]$/;
const NEEDLESS_ESCAPE_IN_CLASS = /^\\[ !"#$%&'()*+,.:;<=>?@_`{|}~]$/;

/** The edits that would shorten one node. The first that is proved is taken. */
export function simplificationsOf(node: AST.Node, regex: Regex): Edit[] {
  const texts = (...found: readonly (string | undefined)[]): Edit[] =>
    found.flatMap((text) => (text !== undefined && text.length < node.raw.length ? replace(node, text) : []));
  switch (node.type) {
    case 'Character': {
      const isInClass = node.parent.type !== 'Alternative' && node.parent.type !== 'Quantifier';
      return (isInClass ? NEEDLESS_ESCAPE_IN_CLASS : NEEDLESS_ESCAPE).test(node.raw) ? texts(node.raw.slice(1)) : [];
    }
    case 'CharacterClass':
      return texts(...shorterClasses(node, regex.flags));
    case 'Quantifier':
      return texts(
        withInnerCountMerged(node),
        node.element.raw + quantifierText(node.min, node.max, !hasLazyMark(node)),
      );
    case 'Group':
      return isPlainGroup(node) ? texts(asClass(node), ungrouped(node)) : [];
    case 'Alternative':
      return countedRuns(node);
    default:
      return [];
  }
}

/** `(?:a+)?` to `a*`. */
function withInnerCountMerged({ element, min, max, greedy }: AST.Quantifier): string | undefined {
  const [inner, another] = isPlainGroup(element) ? (elementsOf(element) ?? []) : [];
  return inner?.type === 'Quantifier' && !another && inner.max > 0 && max > 0
    ? inner.element.raw + quantifierText(inner.min * min, inner.max * max, greedy)
    : undefined;
}

/** `(?:a|b)` to `[ab]`. */
function asClass({ alternatives }: AST.Group): string | undefined {
  const atoms = alternatives.map(({ elements: [only, another] }) =>
    only && !another && isCharacterLike(only) ? only : undefined,
  );
  return atoms.length > 1 && atoms.every((atom) => atom !== undefined) ? joinedClass(atoms) : undefined;
}

function ungrouped({ alternatives, parent, raw }: AST.Group): string | undefined {
  const body = raw.slice('(?:'.length, -1);
  const elements = alternatives.length === 1 ? alternatives[0]?.elements : undefined;
  if (parent.type === 'Quantifier') {
    const [only, another] = elements ?? [];
    return only && !another && only.type !== 'Quantifier' && only.type !== 'Assertion' ? body : undefined;
  }
  const isAlone = parent.elements.length === 1;
  // A group around a whole pattern is there so that it can be joined to others.
  if (isAlone && parent.parent.type === 'Pattern' && parent.parent.alternatives.length === 1) return undefined;
  return elements || isAlone ? body : undefined;
}

/** `\d\d\d` to `\d{3}`, and `[a-z][a-z]*` to `[a-z]+`. */
function countedRuns({ elements }: AST.Alternative): Edit[] {
  const atomOf = (element: AST.Element): AST.Element => (element.type === 'Quantifier' ? element.element : element);
  const runs: AST.Element[][] = [];
  for (const element of elements) {
    const run = runs.at(-1);
    if (run?.[0] && atomOf(run[0]).raw === atomOf(element).raw) run.push(element);
    else runs.push([element]);
  }
  return runs.flatMap((run) => {
    const [first, last] = [run[0], run.at(-1)];
    const atom = first && atomOf(first);
    if (!atom || !last || run.length < 2 || !(isCharacterLike(atom) || isPlainGroup(atom))) return [];
    const counts = run.filter((element) => element.type === 'Quantifier');
    // The letters of a word and the digits of a number are read as they are written.
    if (/^[\p{L}\d]$/u.test(atom.raw) && counts.every(({ max }) => max < Infinity)) return [];
    const total = (bound: 'min' | 'max'): number =>
      counts.reduce((sum, count) => sum + count[bound], run.length - counts.length);
    const greedy = counts.every((count) => count.greedy);
    const text = atom.raw + quantifierText(total('min'), total('max'), greedy);
    return text.length < rawOf(run).length ? replace({ start: first.start, end: last.end }, text) : [];
  });
}
