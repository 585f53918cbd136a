// For a dialect whose lookbehind has one fixed length. One with a few lengths becomes several.
import { widthOf } from '../syntax/width';
import type * as AST from '../syntax/ast';
import { isCharacterLike, nodesOf } from '../syntax/tree';

const MAX_FORMS = 24;

interface Form {
  readonly text: string;
  readonly width: number;
}

type Write = (node: AST.Element) => string;

export interface FixedLookbehinds {
  /** Empty where every alternative is left out. */
  readonly text: string;
  /** False where an alternative with too many lengths is left out. */
  readonly isComplete: boolean;
}

/** Undefined where its groups or backreferences would have to be copied or left out. */
export function fixedLookbehinds(node: AST.LookbehindAssertion, write: Write): FixedLookbehinds | undefined {
  const nodes = nodesOf(node);
  if (nodes.some(({ type }) => type === 'Backreference')) return undefined;
  const each = node.alternatives.map(({ elements }) => formsOfRow(elements, write, true));
  const byWidth = new Map<number, string[]>();
  for (const { text, width } of each.flatMap((forms) => forms ?? []))
    byWidth.set(width, [...(byWidth.get(width) ?? []), text]);
  const isFixed = byWidth.size === 1 && nodes.every((part) => part.type !== 'Quantifier' || part.min === part.max);
  const isSplit = !isFixed || each.some((forms) => forms?.length !== 1);
  if (isSplit && nodes.some(({ type }) => type === 'CapturingGroup')) return undefined;
  const looks = [...byWidth.values()].map((texts) => `${node.negate ? '(?<!' : '(?<='}${texts.join('|')})`);
  const text = node.negate || looks.length < 2 ? looks.join('') : `(?:${looks.join('|')})`;
  return { text, isComplete: !each.includes(undefined) };
}

/** `isFirst` says that nothing comes before the row, so that a loop at its start needs only its least count. */
function formsOfRow(elements: readonly AST.Element[], write: Write, isFirst: boolean): Form[] | undefined {
  let forms: Form[] = [{ text: '', width: 0 }];
  for (const element of elements) {
    const tails = formsOf(element, write, isFirst && forms.every(({ text }) => text === ''));
    if (!tails || forms.length * tails.length > MAX_FORMS) return undefined;
    forms = forms.flatMap((head) =>
      tails.map((tail) => ({ text: head.text + tail.text, width: head.width + tail.width })),
    );
  }
  return forms;
}

function formsOf(node: AST.Element, write: Write, isFirst: boolean): Form[] | undefined {
  const { min, max } = widthOf(node);
  if (min === max) return [{ text: write(node), width: min }];
  if (node.type === 'Group' && !node.modifiers) {
    const each = node.alternatives.map(({ elements }) => formsOfRow(elements, write, isFirst));
    return each.every((forms) => forms !== undefined) ? each.flat() : undefined;
  }
  if (node.type !== 'Quantifier') return undefined;
  const most = isFirst ? node.min : node.max;
  const once = formsOf(node.element, write, false);
  if (most === 0) return [{ text: '', width: 0 }];
  if (!once || most - node.min >= MAX_FORMS || (most > 1 && once.length > 1)) return undefined;
  return Array.from({ length: most - node.min + 1 }, (_, extra) => node.min + extra).flatMap((count) =>
    count === 0
      ? { text: '', width: 0 }
      : once.map(({ text, width }) => ({
          text: count === 1 ? text : `${isCharacterLike(node.element) ? text : `(?:${text})`}{${count}}`,
          width: width * count,
        })),
  );
}
