// Breaks a long shape into lines at its own seams: between alternatives, and between the parts of a sequence.
import { bareNotationOf, enclosureOf, notationOf } from './notation';
import { joined, type Line, type Phrase, phrase, widthOf } from './phrase';
import { countText } from './run-words';
import { rowOf, type Shape, type ShapeOf } from './shape';

/** What a hover of the default width holds. */
export const LINE_WIDTH = 96;
const INDENT = 2;

export function fits(text: Phrase, depth = 0): boolean {
  return widthOf(text) + INDENT * depth <= LINE_WIDTH;
}

/** One alternative among several, with what is said after it. */
export interface Option {
  readonly shape: Shape;
  readonly suffix?: Phrase;
}

/** `start` goes before the shape on its first line. Further lines are one step deeper. */
export function linesOf(start: Phrase, shape: Shape, depth = 0): Line[] {
  const whole = phrase(start, bareNotationOf(shape));
  if (fits(whole, depth)) return [{ depth, phrase: whole }];
  if (shape.kind === 'choice')
    return optionLines(
      start,
      shape.options.map((option) => ({ shape: option })),
      depth,
    );
  const parts = rowOf(shape);
  const lines: Line[] = [{ depth, phrase: start }];
  let isAfterHeaded = false;
  parts.forEach((part, index) => {
    const last = lines.at(-1) ?? { depth, phrase: start };
    const text = notationOf(part);
    const isFirst = index === 0;
    const headed = fits(text, depth + 1)
      ? undefined
      : headedLines(isFirst ? start : phrase('then '), part, parts.length > 1 ? depth + 1 : depth);
    // A sign or a last letter stays with what it follows.
    const isOnLast = isFirst || (!isAfterHeaded && (widthOf(text) <= 5 || fits(phrase(last.phrase, text), last.depth)));
    if (headed && isFirst) lines.splice(0, 1, ...headed.map((line, at) => (at === 0 ? { ...line, depth } : line)));
    else if (headed) lines.push(...headed);
    else if (isOnLast) lines[lines.length - 1] = { ...last, phrase: phrase(last.phrase, text) };
    else lines.push({ depth: depth + 1, phrase: phrase(isAfterHeaded ? 'then ' : '', text) });
    isAfterHeaded = headed !== undefined;
  });
  return lines;
}

/** A heading such as "optional:", and the part's contents after it. Undefined for a part that has no seams. */
function headedLines(start: Phrase, part: Shape, depth: number): Line[] | undefined {
  const { isOptional, labels, inner } = enclosureOf(part);
  if (inner.kind !== 'choice' && inner.kind !== 'sequence' && inner.kind !== 'repeat') return undefined;
  const words = [...(isOptional ? ['optional'] : []), ...labels, ...(inner.kind === 'repeat' ? [timesOf(inner)] : [])];
  const body = inner.kind === 'repeat' ? inner.body : inner;
  return body.kind === 'choice'
    ? optionLines(
        phrase(start, joined([...words, ''], ', ')),
        body.options.map((shape) => ({ shape })),
        depth,
      )
    : linesOf(phrase(start, joined(words, ', '), ': '), body, depth);
}

function timesOf(loop: ShapeOf<'repeat'>): Phrase {
  if (loop.separator) return phrase(`${countText(loop, true)}, separated by `, bareNotationOf(loop.separator));
  return phrase(loop.min === 0 && loop.max === Infinity ? 'any number of times' : `${countText(loop, true)} times`);
}

/** Each alternative on a line of its own. Fixed texts share lines. */
export function optionLines(start: Phrase, options: readonly Option[], depth = 0): Line[] {
  const isWord = ({ shape, suffix }: Option): boolean => shape.kind === 'literal' && !suffix;
  const words = options.filter(isWord).map(({ shape }) => bareNotationOf(shape));
  if (words.length === options.length) return packed(phrase(start, `one of ${words.length}: `), words, depth);
  const bullet = phrase('• ');
  const firstWord = options.find(isWord);
  return [
    { depth, phrase: phrase(start, 'one of:') },
    ...options.flatMap((option) => {
      if (isWord(option)) return option === firstWord ? packed(bullet, words, depth + 1) : [];
      const line = phrase(
        bullet,
        option.suffix && option.shape.kind === 'choice' ? notationOf(option.shape) : bareNotationOf(option.shape),
        option.suffix ? phrase(' ', option.suffix) : '',
      );
      if (fits(line, depth + 1)) return { depth: depth + 1, phrase: line };
      return linesOf(option.suffix ? phrase(bullet, option.suffix, ': ') : bullet, option.shape, depth + 1);
    }),
  ];
}

function packed(start: Phrase, words: readonly Phrase[], depth: number): Line[] {
  const lines: Line[] = [];
  let line: Line = { depth, phrase: start };
  words.forEach((word, index) => {
    const longer = phrase(line.phrase, index === 0 ? '' : ' ', word);
    if (index === 0 || fits(longer, line.depth)) line = { ...line, phrase: longer };
    else {
      lines.push(line);
      line = { depth: depth + 1, phrase: word };
    }
  });
  return [...lines, line];
}
