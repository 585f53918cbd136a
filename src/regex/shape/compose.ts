// Puts shapes together, and leaves each in the form that is quickest to read. Every step keeps the texts that it stands for.
import { CharSet, LINE_BREAKS } from '../chars/char-set';
import { isEvidentBoundary } from './boundaries';
import { choiceIdiom, loopIdiom, withIdioms } from './idioms';
import { notationOf } from './notation';
import { plainPhrase, widthOf } from './phrase';
import { type Count, isNothing, type Members, NOTHING, rowOf, type Run, type Shape, shapeOfRow } from './shape';
import { spellingsOf, widthOfList } from './word-lists';

/** Sorts a set into its kinds. `written` gives the order of its marks. */
export type Sorter = (set: CharSet, written: string) => Members;

const MAX_SPELLINGS = 24;
/** A fixed text that is repeated to no more than this length is written out. */
const MAX_WRITTEN_OUT = 6;

export function literalShape(text: string): Shape {
  return text === '' ? NOTHING : { kind: 'literal', text };
}

/** A class of one visible character is that character. */
export function runOf(members: Members, count: Count = { min: 1, max: 1 }): Shape {
  const code = members.set.size === 1 ? members.set.ranges[0]?.[0] : undefined;
  const isText = code !== undefined && (members.marks !== '' || (code === 0x20 && count.min === 1 && count.max === 1));
  if (isText && count.min === count.max && count.max <= MAX_WRITTEN_OUT)
    return literalShape(String.fromCodePoint(code).repeat(count.min));
  if (isText && count.max === 1) return { kind: 'repeat', body: literalShape(String.fromCodePoint(code)), ...count };
  return { kind: 'run', members, min: count.min, max: count.max };
}

export class Composer {
  constructor(readonly sort: Sorter) {}

  /** The characters of a shape that is always one character. */
  characterOf(shape: Shape | undefined): Members | undefined {
    if (shape?.kind === 'run') return shape.min === 1 && shape.max === 1 ? shape.members : undefined;
    const isOne = shape?.kind === 'literal' && Array.from(shape.text).length === 1;
    return isOne ? this.sort(CharSet.ofText(shape.text), shape.text) : undefined;
  }

  sequence(given: readonly Shape[]): Shape {
    const parts: Shape[] = [];
    for (const part of given.flatMap(rowOf)) {
      const last = parts.at(-1);
      const both = last && this.merged(last, part);
      if (both) parts[parts.length - 1] = both;
      else parts.push(part);
    }
    return shapeOfRow(
      withWholeWords(
        withIdioms(
          parts.filter((_, at) => !isEvidentBoundary(parts, at)),
          this,
        ),
      ),
    );
  }

  choice(given: readonly Shape[]): Shape {
    const [look] = given;
    if (
      look?.kind === 'look' &&
      given.every((each) => each.kind === 'look' && !each.negate && !each.rule && each.behind === look.behind)
    )
      return { ...look, body: this.choice(given.map((each) => (each.kind === 'look' ? each.body : each))) };
    const flat = given.flatMap((option) => (option.kind === 'choice' ? option.options : option));
    const all = flat.every((option) => this.characterOf(option)) ? flat : flat.flatMap(spelledOut);
    const distinct = [...new Map(all.map((option) => [plainPhrase(notationOf(option)), option])).values()];
    const options = this.withOneClass(distinct.filter((option) => !isNothing(option)));
    const [only, another] = options;
    const body: Shape = isLineBreak(options)
      ? { kind: 'idiom', idiom: { kind: 'line-break' } }
      : another
        ? (choiceIdiom(options) ?? { kind: 'choice', options })
        : (only ?? NOTHING);
    return distinct.some(isNothing) ? this.repeat(body, { min: 0, max: 1 }) : body;
  }

  repeat(body: Shape, count: Count): Shape {
    const { min, max } = count;
    if (max === 0 || isNothing(body)) return NOTHING;
    if (min === 1 && max === 1) return body;
    const members =
      this.characterOf(body) ?? (max > 1 && body.kind === 'choice' ? this.classOf(body.options) : undefined);
    if (members) return runOf(members, count);
    // Rounds of a run or a loop are one such, where no length between the least and the most is left out.
    const isPlain = body.kind === 'run' ? !body.first && !body.until : body.kind === 'repeat' && !body.separator;
    if (isPlain && (body.kind === 'run' || body.kind === 'repeat') && body.min <= 1)
      return { ...body, min: body.min * min, max: body.max * max };
    return loopIdiom(body, count, this) ?? { kind: 'repeat', body, min, max };
  }

  private merged(a: Shape, b: Shape): Shape | undefined {
    if (a.kind === 'literal' && b.kind === 'literal') return literalShape(a.text + b.text);
    if (a.kind !== 'run' || b.kind !== 'run' || a.first || b.first || a.members.set.key !== b.members.set.key)
      return undefined;
    // The two letters of `[tT][tT]` are part of a word in any case.
    if (/^([a-z])\1$/i.test(a.members.marks)) return undefined;
    return { ...b, min: a.min + b.min, max: a.max + b.max } satisfies Run;
  }

  private classOf(options: readonly Shape[]): Members | undefined {
    const classes = options.map((option) => this.characterOf(option));
    if (!classes.every((each) => each !== undefined) || !classes.every(isSortable)) return undefined;
    const written = `[${classes.some(({ isNegated }) => isNegated) ? '^' : ''}${classes.map(({ marks }) => marks).join('')}]`;
    return this.sort(CharSet.unionOf(classes.map(({ set }) => set)), written);
  }

  /** `[a-z]|\d|_` is one class. A few plain characters stay a choice. */
  private withOneClass(options: readonly Shape[]): readonly Shape[] {
    const isPlain =
      options.length <= 4 && options.every((option) => option.kind === 'literal' && !/["']/.test(option.text));
    const members = options.length > 1 && !isPlain ? this.classOf(options) : undefined;
    return members ? [runOf(members)] : options;
  }
}

/** A Unicode property has its own name, which its members would not give back. */
function isSortable({ kinds, set }: Members): boolean {
  return set.ranges.length <= 24 || kinds.every(({ one }) => /^(?:letter|digit)$/.test(one));
}

function spelledOut(option: Shape): Shape[] {
  const words = option.kind === 'literal' ? undefined : spellingsOf(option, MAX_SPELLINGS);
  return words && widthOfList(words) <= 1.6 * widthOf(notationOf(option)) + 6 ? words.map(literalShape) : [option];
}

function isLineBreak(options: readonly Shape[]): boolean {
  const isBreak = (shape: Shape): boolean =>
    shape.kind === 'run' && shape.min === 1 && shape.max === 1 && shape.members.set.isSubsetOf(LINE_BREAKS);
  const codesOf = (shape: Shape): string =>
    rowOf(shape)
      .map((part) => (part.kind === 'run' && isBreak(part) ? part.members.set.key : '?'))
      .join(' ');
  const isPair = (shape: Shape): boolean =>
    (shape.kind === 'idiom' && shape.idiom.kind === 'line-break') ||
    codesOf(shape) === `${CharSet.ofText('\r').key} ${CharSet.ofText('\n').key}`;
  const takesLineFeed = (shape: Shape): boolean =>
    shape.kind === 'idiom' || (shape.kind === 'run' && shape.members.set.has(0x0a));
  return (
    options.length > 1 &&
    options.some(isPair) &&
    options.some(takesLineFeed) &&
    options.every((each) => isPair(each) || isBreak(each))
  );
}

/** `colou?r` and `[Hh]ello` become whole words. An optional ending, as in `https?`, reads well as it is. */
function withWholeWords(parts: readonly Shape[]): Shape[] {
  const result = [...parts];
  for (let at = 0; at < result.length; at++) {
    const [before, part, after] = [result[at - 1], result[at], result[at + 1]];
    const middles = part && part.kind !== 'literal' ? spellingsOf(part, 2) : undefined;
    const ending = after?.kind === 'literal' ? /^[a-z]{1,12}(?![a-z])/i.exec(after.text)?.[0] : undefined;
    if (!middles?.every((text) => /^[a-z]?$/i.test(text)) || after?.kind !== 'literal' || ending === undefined)
      continue;
    const stem = before?.kind === 'literal' ? (/(?<![a-z])[a-z]{1,12}$/i.exec(before.text)?.[0] ?? '') : '';
    const words: Shape = { kind: 'choice', options: middles.map((middle) => literalShape(stem + middle + ending)) };
    const head =
      before?.kind === 'literal'
        ? literalShape(before.text.slice(0, before.text.length - stem.length))
        : (before ?? NOTHING);
    const made = [head, words, literalShape(after.text.slice(ending.length))].flatMap(rowOf);
    result.splice(Math.max(0, at - 1), before ? 3 : 2, ...made);
    at = result.indexOf(words);
  }
  return result;
}
