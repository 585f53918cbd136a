// Steps that ask for more rounds of a part, or allow fewer.
import { contains, replace } from '../../../text/span';
import type { Example } from '../../edge-cases/pieces';
import { quantifierText, recount } from '../../repairs/pattern-text';
import type * as AST from '../../syntax/ast';
import { isCharacterLike, nodesOf } from '../../syntax/tree';
import { isAlphanumeric } from '../kinds';
import { shown, type Step, step } from '../step';
import type { Evidence } from './evidence';

const LONG_WORD = 12;

export function narrowerCounts({ wrong, right }: Evidence): Step[] {
  return wrong.regex.nodes.flatMap((node) => {
    if (node.type !== 'Quantifier' || node.min === node.max) return [];
    const { min, max } = node;
    const change = (least: number, most: number, cost: number): Step => {
      const edit = recount(node, least, most);
      const title =
        max === 1
          ? `Require ${shown(node.element.raw)}`
          : `Change ${shown(node.raw)} to ${shown(node.element.raw + edit.text)}`;
      return step(title, cost, edit);
    };
    const rounds = roundsOf(node, wrong);
    const needed = right.flatMap((example) => roundsOf(node, example));
    const [least, most] = [Math.min(...needed), Math.max(...needed)];
    if (rounds.length === 0) return min === 0 ? [change(1, max, max === 1 ? 9 : 7)] : [];
    if (needed.length === 0) return [];
    const [fewest, longest] = [Math.min(...rounds), Math.max(...rounds)];
    // The length of a word in an example is chance, but that of a number or a code is often meant.
    const isWord = wrong.pieces.some((piece) => contains(node, piece.node) && /[a-z]/.test(piece.text));
    const hasMark = wrong.pieces.some((piece) => contains(node, piece.node) && !isAlphanumeric(piece.text));
    const isChance = (fewest > 2 || hasMark) && longest < LONG_WORD;
    const cost = isWord && max === Infinity ? (isChance ? 27 : 14) : 11;
    const steps: Step[] = [];
    if (least === most && (fewest < least || longest > most))
      steps.push(change(least, most, cost + (needed.length > 1 && !isWord ? -2 : 1)));
    if (longest > most) steps.push(change(min, most, cost), change(min, longest - 1, cost + (isWord ? -1 : 1)));
    if (fewest < least) steps.push(change(least, max, cost + 0.5), change(fewest + 1, max, cost));
    if (fewest > least && longest < most && new Set(needed).size === 2 && isCharacterLike(node.element)) {
      const source = `(?:${[least, most].map((count) => node.element.raw + quantifierText(count, count)).join('|')})`;
      steps.push(step(`Allow only ${least} or ${most} of ${shown(node.element.raw)}`, cost, replace(node, source)));
    }
    return steps;
  });
}

/** How often it went round, each time that it took anything. For a group, that is how often its first part was reached. */
function roundsOf(node: AST.Quantifier, { pieces }: Example): number[] {
  const inside = pieces.filter((piece) => contains(node, piece.node));
  if (isCharacterLike(node.element)) return inside.map(({ text }) => Array.from(text).length);
  const first = nodesOf(node).find((each) => inside.some((piece) => piece.node === each));
  return first ? [inside.filter((piece) => piece.node === first).length] : [];
}
