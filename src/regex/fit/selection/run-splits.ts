// Ways to cut a run such as `.+` or `\d{8}` in three, where only its middle is selected. Each is only a guess.
import { CharSet } from '../../chars/char-set';
import { classSource } from '../../repairs/class-source';
import { quantifierText } from '../../repairs/pattern-text';
import type * as AST from '../../syntax/ast';
import { charactersOf } from '../../syntax/class-contents';
import { type Flags, modeAt } from '../../syntax/flags';
import { literalSource } from '../spelling';
import { kindOf } from './fixed-text';

/** Of a text, or of the pattern for it. */
export interface Thirds {
  readonly before: string;
  readonly inside: string;
  readonly after: string;
}

interface Run {
  readonly atom: string;
  /** As much as the run took, or none. */
  readonly rest: string;
  readonly plain: (text: string) => string;
  /** One character of the run that is not this mark. */
  readonly without: (mark: string) => string;
}

const NUMBER = /^\d+$/;
const DECIMAL = /^\d+\.\d+$/;
const MAX_LABEL_LENGTH = 40;

/** The likeliest first. With `isAlone`, the selection lies within this run, so lines without its label can skip it. */
export function runSplits(node: AST.Quantifier, texts: Thirds, flags: Flags, isAlone: boolean): Thirds[] {
  const set = charactersOf(node.element, flags);
  if (!set) return [];
  const [atom, mode] = [node.element.raw, modeAt(node, flags)];
  const counted = (text: string): string => {
    const length = flags.unicode ? Array.from(text).length : text.length;
    return length === 0 ? '' : atom + quantifierText(length, length);
  };
  const byCount = { before: counted(texts.before), inside: counted(texts.inside), after: counted(texts.after) };
  if (node.min === node.max) return [byCount];
  const run: Run = {
    atom,
    rest: atom + quantifierText(0, node.max, node.greedy),
    plain: (text) => literalSource(text, flags, mode),
    without: (mark) =>
      atom === '.'
        ? mark === ' '
          ? '\\S'
          : `[^${flags.dialect.classMember(mark.charCodeAt(0), flags)}]`
        : classSource(set.subtract(CharSet.ofText(mark)), flags, mode),
  };
  const more = atom + quantifierText(1, node.max, node.greedy);
  if (NUMBER.test(texts.before + texts.inside + texts.after))
    return [{ ...byCount, ...(texts.after ? { after: run.rest } : { inside: more }) }];

  const insides = [...insidesFor(texts, run), ...(texts.after === '' ? [more] : [])];
  const afters = aftersFor(texts.after, run);
  const from = (before: string | undefined): Thirds[] =>
    before === undefined ? [] : insides.flatMap((inside) => afters.map((after) => ({ before, inside, after })));
  if (texts.before === '') return from('');
  const label = /\b[A-Za-z][\w-]*(?:"?[=:] ?["']?| )$/.exec(texts.before.slice(-MAX_LABEL_LENGTH))?.[0];
  const search = label && `${atom}*?\\b${run.plain(label)}`;
  const labelled = [...from(label === texts.before ? run.plain(label) : undefined), ...from(search)];
  const optional = (search && isAlone ? insides : []).map((inside) => ({
    before: `(?:${search}`,
    inside,
    after: `)?${run.rest}`,
  }));
  const byPlace = from(placeOf(texts.before, run));
  return /[=:]/.test(label ?? '') ? [...labelled, ...optional, ...byPlace] : [...labelled, ...byPlace, ...optional];
}

function isMark(character: string): boolean {
  return /^[^\p{L}\d]$/u.test(character);
}

function times(source: string, count: number): string {
  return count === 1 ? source : `(?:${source}){${count}}`;
}

/** So many fields, or one run of another kind. */
function placeOf(before: string, run: Run): string | undefined {
  const mark = before.slice(-1);
  if (!isMark(mark)) return kindOf(before);
  return before === mark
    ? run.plain(mark)
    : times(`${run.without(mark)}*${run.plain(mark)}`, before.split(mark).length - 1);
}

function insidesFor({ inside, after }: Thirds, run: Run): string[] {
  const number = NUMBER.test(inside) ? ['\\d+'] : [];
  const numbers = [...number, ...(number.length > 0 || DECIMAL.test(inside) ? ['\\d+(?:\\.\\d+)?'] : [])];
  const mark = after.charAt(0);
  if (after === '') return numbers;
  if (!isMark(mark)) return numbers.length > 0 ? numbers : [kindOf(inside) ?? `${run.atom}+?`];
  const field = `${run.without(mark)}+`;
  const marks = inside.split(mark).length - 1;
  return [...numbers, marks === 0 ? field : field + times(run.plain(mark) + field, marks)];
}

/** It starts with what ends the value, so that the two cannot share characters and be slow. */
function aftersFor(after: string, { rest, plain }: Run): string[] {
  if (after === '') return [''];
  const lead = /^(?:[A-Za-z]+|\d+|[^])/u.exec(after)?.[0] ?? '';
  const known = plain(lead) + rest;
  return [...(lead === after ? [plain(lead)] : []), known, isMark(lead) ? `(?:${known})?` : rest];
}
