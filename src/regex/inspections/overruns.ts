// A greedy `.*` between two delimiters, which runs past the first closing one and joins two matches.
import { type Edit, insert } from '../../text/span';
import { CharSet, LINE_BREAKS, MAX_CODE_UNIT } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { matchesIn } from '../examples/matches';
import { sampleText } from '../examples/sample-text';
import { ancestorsOf, isGroup, isLookaround } from '../syntax/tree';
import { passingThrough } from '../terms/paths';
import { termOf } from '../terms/term';

export interface Overrun {
  readonly loop: AST.Quantifier;
  /** The text that a match has before its first such loop, and after its last. */
  readonly opening: string;
  readonly closing: string;
  /** A text with two delimited parts, which are found as one. */
  readonly input: string;
  /** They make the loops lazy, after which the parts are found as two. */
  readonly edits: readonly Edit[];
}

const WITHIN_A_LINE = LINE_BREAKS.complement(MAX_CODE_UNIT);
const MAX_ALTERNATIVES = 8;
/** A longer closing text is a part of the pattern in its own right, and no delimiter. */
const MAX_CLOSING_LENGTH = 20;

export function isGreedyWildcard(node: AST.Node, regex: Regex): node is AST.Quantifier {
  if (node.type !== 'Quantifier' || !node.greedy || node.max !== Infinity) return false;
  const { element } = node;
  const atoms = isGroup(element) ? element.alternatives.map(({ elements }) => elements) : [[element]];
  const sets = atoms.map(([atom, more]) => (more ? undefined : charactersOf(atom, regex.flags)) ?? CharSet.empty);
  return WITHIN_A_LINE.isSubsetOf(CharSet.unionOf(sets)) && !ancestorsOf(node).some(isLookaround);
}

/** At most one for each of the pattern's own alternatives. */
export function overrunsOf(regex: Regex): Overrun[] {
  const wildcards = regex.nodes.filter((node) => isGreedyWildcard(node, regex));
  return regex.pattern.alternatives
    .map(({ start, end }) => wildcards.filter((loop) => start <= loop.start && loop.end <= end))
    .filter((loops) => loops.length > 0)
    .slice(0, MAX_ALTERNATIVES)
    .flatMap((loops) => overrunOf(loops, regex) ?? []);
}

function overrunOf(loops: readonly AST.Quantifier[], regex: Regex): Overrun | undefined {
  const [loop] = loops;
  const edits = loops.map(({ end }) => insert(end, '?'));
  const lazy = edited(regex, edits);
  // Only odd variants write what a lookahead asks for. Before other text, that text says it already.
  const isContext = (node: AST.Node): boolean =>
    isLookaround(node) && (node.kind === 'lookbehind' || /^\)*(?:$|\|)/.test(regex.source.slice(node.end)));
  const variant = regex.nodes.some(isContext) ? 1 : 0;
  const sampleWith = (filling: string): string | undefined => {
    const filled = edited(
      regex,
      loops.map(({ start, end }) => ({ start, end, text: filling })),
    );
    const root = filled && termOf(filled);
    return (
      root &&
      loop &&
      sampleText(passingThrough(root, { start: loop.start, end: loop.start + 1 }), variant)?.replace(/ {2,}/g, ' ')
    );
  };
  // The marker shows where the loops' text lies in a sample.
  const parts = sampleWith('\uffff')?.split('\uffff') ?? [];
  const [opening = '', closing = ''] = [parts[0], parts.at(-1)];
  if (!loop || !lazy || parts.length < 2 || !isDelimiter(opening) || !isDelimiter(closing)) return undefined;
  if (closing.length > MAX_CLOSING_LENGTH) return undefined;
  const input = `${parts.join('a')} and ${parts.join('b')}`;
  const [joined, apart] = [matchesIn(regex, input), matchesIn(lazy, input)];
  const isJoined = joined?.length === 1 && joined[0]?.[0]?.includes(' and ');
  const areApart = apart?.length === 2 && apart.every(([whole]) => !whole?.includes(' and '));
  return isJoined && areApart ? { loop, opening, closing, input, edits } : undefined;
}

function isDelimiter(text: string): boolean {
  return /[^\p{L}\p{N}\s]/u.test(text);
}
