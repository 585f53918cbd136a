// Everyday values of a well-known format that a regex for it rejects, or cuts short.
import type { Format } from '../../library/formats/format';
import { FORMATS } from '../../library/formats/formats';
import { applyEdits, type Edit, overlaps, type Span } from '../../text/span';
import { type FormatValue, formatValuesIn, variantOf } from '../edge-cases/format-changes';
import { type Example, exampleOf } from '../edge-cases/pieces';
import { matchesIn } from '../examples/matches';
import { typicalOf } from '../examples/showcase';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { isCharacterLike } from '../syntax/tree';

export interface MissedValue {
  readonly text: string;
  readonly why: string;
  /** What the regex takes of it. Undefined where it rejects it. */
  readonly part: string | undefined;
  /** Where it only lacks a separator at one end: the elements of the pattern that ask for that. */
  readonly separator?: Span & { readonly side: 'start' | 'end' };
}

export interface Narrowness {
  readonly format: Format;
  /** A text that it takes whole. Each missed value is this with one thing changed. */
  readonly plain: string;
  readonly missed: readonly MissedValue[];
}

/** An email address, a URL of any site, a number of single digits, and a cookie. `…` is a class and `#` one digit. */
const SKETCHES =
  /…@[^@/]*…[^@]*\.|(?:https?|ftp)[^/]*:\/\/(?:www\.)?…|(?<![…#])#\.#|\.#(?![…#])(?:\.|$)|^;[ …]?[\w-]+=…|^[\w-]+=…;[ …]?$/;
const MAX_LENGTH = 400;

/** Whether it spells the marks of a format. Most regexes end here, before any example is made. */
export function hasMarksOfFormat({ source, nodes, flags }: Regex): boolean {
  if (source.length > MAX_LENGTH || !/[@;]|\/\\?\/|\\\.|\[\.\]/.test(source)) return false;
  const sketchOf = (node: AST.Node): string => {
    const { parent } = node;
    if (!isCharacterLike(node) || (parent?.type !== 'Alternative' && parent?.type !== 'Quantifier')) return '';
    if (node.type === 'Character') return node.raw === '#' ? '!' : String.fromCodePoint(node.value);
    const set = parent.type === 'Alternative' && node.raw.length < 6 ? charactersOf(node, flags) : undefined;
    if (node.raw === '[.]' || (node.raw === '.' && set)) return '.';
    return set?.has(0x39) && set.has(0x31) && !set.has(0x61) && !set.has(0x41) ? '#' : '…';
  };
  return SKETCHES.test(nodes.map(sketchOf).join(''));
}

export function namesFormat(words: string): boolean {
  return FORMATS.some(({ everyday, onlyIfNamed }) => everyday && onlyIfNamed?.test(words));
}

/** `words` are those that the code has for the regex and its texts. */
export function narrownessOf(regex: Regex, words: string): Narrowness | undefined {
  const [text] = typicalOf(regex, 1, words).matches;
  const example = text === undefined ? undefined : exampleOf(regex, text);
  if (!example) return undefined;
  const spelt = fixedWordsOf(example).join(' ');
  const said = [words, ...regex.groups.flatMap(({ name }) => name ?? []), spelt].join(' ');
  for (const value of formatValuesIn(example, said.toLowerCase())) {
    const missed =
      isOfOneSite(value, example) || value.format.narrowIn?.test(spelt) ? [] : missedValues(value, example);
    if (missed.length > 0) return { format: value.format, plain: example.text, missed };
  }
  return undefined;
}

function fixedWordsOf({ pieces }: Example): string[] {
  return pieces.flatMap(({ isFixed, text }) => (isFixed && /^[a-z]/i.test(text) ? text : []));
}

/** A pattern that spells a domain is for that site's addresses, whose author knows what they look like. */
function isOfOneSite(value: FormatValue, { text, pieces }: Example): boolean {
  const found = /(?<=@|\/\/(?!www\.)|\/\/www\.)[\w.-]+/.exec(text.slice(value.start, value.end));
  const start = value.start + (found?.index ?? 0);
  const host = found && { start, end: start + found[0].length };
  return pieces.some((piece) => host && piece.isFixed && /\w/.test(piece.text) && overlaps(piece, host));
}

function missedValues(value: FormatValue, example: Example): MissedValue[] {
  const { regex, match } = example;
  return (value.format.everyday ?? []).flatMap((variant) => {
    const change = variantOf(value, variant, example);
    const text = change && applyEdits(example.text, change.edits);
    const found = text === undefined ? undefined : matchesIn(regex, text, 1);
    if (!change || text === undefined || !found) return [];
    const [part] = found[0] ?? [];
    const whole = text.slice(match.start, match.end + text.length - example.text.length);
    return part?.includes(whole) ? [] : { text, why: change.why, part, separator: separatorOf(change.edits, example) };
  });
}

function separatorOf([edit]: readonly Edit[], { pieces, match }: Example): MissedValue['separator'] {
  const elements = pieces.flatMap((piece) =>
    edit?.text === '' && overlaps(piece, edit)
      ? piece.node.parent?.type === 'Quantifier'
        ? piece.node.parent
        : piece.node
      : [],
  );
  const [first, last] = [elements[0], elements.at(-1)];
  if (!first || !last || first.parent !== last.parent) return undefined;
  return { start: first.start, end: last.end, side: edit?.start === match.start ? 'start' : 'end' };
}
