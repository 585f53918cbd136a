// Steps that say what may stand beside a match.
import { contains, type Edit, insert, replace } from '../../../text/span';
import type { Example } from '../../edge-cases/pieces';
import { endAnchor } from '../../syntax/flags';
import { isAlphanumeric, isSpace } from '../kinds';
import { classOf, endSource, literalSource, memberSource } from '../spelling';
import { quoted, type Step, step } from '../step';
import { isEdge } from '../../syntax/tree';

export function anchorings({ regex, text, match, pieces }: Example): Step[] {
  const { flags, pattern, nodes } = regex;
  const rows = pattern.alternatives;
  const used = rows.find((row) => pieces.some(({ node }) => contains(row, node))) ?? rows[0];
  if (!used) return [];
  const hasAnchors = rows.some(({ elements }) => isEdge(elements[0], 'start') || isEdge(elements.at(-1), 'end'));
  const around = (before: string, after: string): Edit[] => {
    const isGrouped = rows.length > 1 && !hasAnchors;
    const edits = isGrouped
      ? [insert(rows[0]?.start ?? 0, `${before}(?:`), insert(rows.at(-1)?.end ?? 0, `)${after}`)]
      : [insert(used.start, before), insert(used.end, after)];
    return edits.filter((edit) => edit.text !== '');
  };
  const lacksStart = !flags.sticky && !isEdge(used.elements[0], 'start');
  const lacksEnd = flags.call !== 'fullmatch' && !isEdge(used.elements.at(-1), 'end');
  // A regex that finds all matches, or words, is seldom about the whole text.
  const isSearch =
    (flags.global && !flags.multiline) || [used.elements[0], used.elements.at(-1)].some((node) => node?.raw === '\\b');
  const anchorCost = isSearch ? 14.5 : 6;
  const [startsWord, endsWord] = [match.start, match.end - 1].map((at) => /\w/.test(text.charAt(at)));
  const end = endSource(flags);
  const [before, after] = [text.charAt(match.start - 1), text.charAt(match.end)];
  // A name that goes on with a dot, as a host's does, could also go on with a hyphen.
  const besides = (character: string): string =>
    classOf(['\\w', memberSource(character, flags), ...(character === '.' ? ['-'] : [])], flags);
  const steps: Step[] = [];
  const add = (title: string, cost: number, opening: string, closing: string): void =>
    void steps.push(step(title, cost, ...around(opening, closing)));
  if (lacksStart) {
    add('Anchor the start with ^', anchorCost, '^', '');
    if (startsWord) add('Start at a word boundary', 7, '\\b', '');
    add('Allow only white space before it', anchorCost + 6, '^\\s*', '');
    add('Start only after white space', 14, '(?<!\\S)', '');
    if (before && !isAlphanumeric(before)) {
      add(`Do not start after ${quoted(before)}`, 15, `(?<!${literalSource(before, flags)})`, '');
      add(`Do not start after ${quoted(before)} or in a word`, 16, `(?<!${besides(before)})`, '');
    } else if (before) add('Do not start after a word', 13, '(?<!\\w)', '');
  }
  if (lacksEnd) {
    add(`Anchor the end with ${end}`, anchorCost, '', end);
    if (endsWord) add('End at a word boundary', 7, '', '\\b');
    add('Allow only white space after it', anchorCost + 5.5, '', `\\s*${end}`);
    add('End only before white space', 14.2, '', '(?!\\S)');
    if (after && !isAlphanumeric(after)) {
      add(`Do not end before ${quoted(after)}`, 15, '', `(?!${literalSource(after, flags)})`);
      if (!isSpace(after)) add(`Do not end before ${quoted(after)} or in a word`, 14, '', `(?!${besides(after)})`);
    } else if (after) add('Do not end before a word', 13, '', '(?!\\w)');
  }
  if (lacksStart && lacksEnd) {
    add(`Anchor both ends with ^ and ${end}`, anchorCost + 3, '^', end);
    if (startsWord && endsWord) add('Match whole words only', 10, '\\b', '\\b');
  }
  const first = rows[0]?.elements[0];
  const last = rows.at(-1)?.elements.at(-1);
  const [start, stop] = [
    isEdge(first, 'start') ? first?.end : undefined,
    isEdge(last, 'end') ? last?.start : undefined,
  ];
  const edges = nodes.filter((node) => isEdge(node, 'start') || isEdge(node, 'end'));
  if (rows.length > 1 && edges.length > 0 && edges.every((node) => node === first || node === last)) {
    const edits = [insert(start ?? rows[0]?.start ?? 0, '(?:'), insert(stop ?? rows.at(-1)?.end ?? 0, ')')];
    steps.push(step('Group the alternatives, so that the anchors hold for each', 5, ...edits));
  }
  const veryEnd = endAnchor(flags);
  for (const node of edges.filter(({ raw }) => raw === '$' && raw !== veryEnd))
    steps.push(step(`Change $ to ${veryEnd}, which allows no last newline`, 5, replace(node, veryEnd)));
  return steps;
}
