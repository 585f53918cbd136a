// Steps after which a regex may reject a text.
import { contains, insert, replace } from '../../../text/span';
import type { Piece } from '../../edge-cases/pieces';
import { holdsCapture } from '../../repairs/pattern-text';
import type * as AST from '../../syntax/ast';
import { modeAt } from '../../syntax/flags';
import { ancestorsOf } from '../../syntax/tree';
import { isAlphanumeric, isDigitsOnly, isSpace } from '../kinds';
import { endSource, literalSource } from '../spelling';
import { quoted, shown, type Step, step } from '../step';
import { anchorings } from './anchors';
import { narrowerClasses } from './classes';
import { narrowerCounts } from './counts';
import type { Evidence } from './evidence';
import { numberRanges } from './numbers';

const FLAG_TITLES = { i: 'Mind case', m: 'Let ^ and $ match only at the ends', s: 'Keep . from line breaks' };
const MAX_PIECES = 40;

export function narrowings(evidence: Evidence): Step[] {
  const { wrong } = evidence;
  const { text: letters } = wrong.regex.flags;
  const pieces = wrong.pieces.filter(({ isFixed }) => !isFixed).slice(0, MAX_PIECES);
  return [
    ...anchorings(wrong),
    ...Object.entries(FLAG_TITLES).map(([letter, title]) => ({
      ...step(`${title} (drop the flag ${letter})`, 9),
      letters: letters.replace(letter, ''),
    })),
    ...pieces.flatMap((piece) => [...narrowerClasses(piece, evidence), ...markPlaces(piece, evidence)]),
    ...narrowerCounts(evidence),
    ...numberRanges(evidence),
    ...removals(evidence),
    ...lastResort(evidence),
  ];
}

/** A mark that a run may hold, but not at its ends or twice in a row. */
function markPlaces({ node, text, max, set }: Piece, { wrong: { regex } }: Evidence): Step[] {
  const loop = node.parent;
  if (loop?.type !== 'Quantifier' || max === 1 || set.size < 3 || isSpace(text) || isDigitsOnly(set)) return [];
  // A class that lists a mark is meant to take it somewhere.
  const cost = node.type === 'CharacterClass' && !node.negate ? 8 : 13;
  const literal = (marks: string): string => literalSource(marks, regex.flags, modeAt(node, regex.flags));
  const [first = '', last = ''] = [text[0], text.at(-1)];
  const [doubled] = /([^\p{L}\d])\1/u.exec(text) ?? [];
  const name = shown(loop.raw);
  const steps: Step[] = [];
  if (!/\p{L}/u.test(first)) {
    const [what, source] = /[1-9]/.test(first) ? ['a digit', '\\d'] : [quoted(first), literal(first)];
    steps.push(step(`Do not let ${name} start with ${what}`, cost + 1, insert(loop.start, `(?!${source})`)));
  }
  if (!isAlphanumeric(last))
    steps.push(
      step(`Do not let ${name} end with ${quoted(last)}`, cost + 1.5, insert(loop.end, `(?<!${literal(last)})`)),
    );
  if (doubled)
    steps.push(
      step(`Rule out ${quoted(doubled)} in ${name}`, cost, insert(loop.start, `(?!${node.raw}*${literal(doubled)})`)),
    );
  return steps;
}

/** Of an alternative or an optional part that only the wrong match uses. */
function removals({ wrong, right }: Evidence): Step[] {
  const isNeeded = (part: AST.Node): boolean =>
    right.some(({ pieces }) => pieces.some(({ node }) => contains(part, node)));
  return [...new Set(wrong.pieces.flatMap(({ node }) => ancestorsOf(node)))].flatMap((part) => {
    if (isNeeded(part) || holdsCapture(part)) return [];
    if (part.type === 'Quantifier' && part.min === 0) return [step(`Remove ${shown(part.raw)}`, 13, replace(part, ''))];
    if (part.type !== 'Alternative' || part.parent.type === 'Conditional') return [];
    const { alternatives } = part.parent;
    const at = alternatives.indexOf(part);
    const [previous, next] = [alternatives[at - 1], alternatives[at + 1]];
    const span = previous ? { start: previous.end, end: part.end } : next && { start: part.start, end: next.start };
    return span ? [step(`Remove the alternative ${shown(part.raw)}`, 14, replace(span, ''))] : [];
  });
}

function lastResort({ wrong: { regex, text, match } }: Evidence): Step[] {
  const { flags, pattern } = regex;
  const rest = text.slice(match.start);
  const guard = `(?!${literalSource(rest, flags)}${endSource(flags)})`;
  const edits = pattern.alternatives.map(({ start, elements: [first] }) =>
    insert(first?.type === 'Assertion' && first.kind === 'start' ? first.end : start, guard),
  );
  return [step(`As a last resort, rule out ${quoted(rest)} itself`, 26, ...edits)];
}
