// Finds neighbouring parts that people know as one thing, such as an identifier or a line break.
import { CharSet, DIGITS, LINE_BREAKS } from '../chars/char-set';
import type { Composer } from './compose';
import { LETTERS } from './members';
import { notationOf } from './notation';
import { isWildcard, tellsOfEmptiness } from './run-words';
import { type Count, type Idiom, type Members, rowOf, type Run, type Shape, shapeOfRow } from './shape';

/** What a finder makes of the first few of some parts. */
interface Found {
  readonly length: number;
  readonly shape: Shape;
}

type Finder = (parts: readonly Shape[], composer: Composer) => Found | undefined;

const BACKSLASH = CharSet.ofText('\\');
const HEX_DIGITS = DIGITS.union(CharSet.ofText('abcdefABCDEF'));
/** No idiom has more parts than this. */
const MAX_PARTS = 24;

const FINDERS: readonly Finder[] = [
  lineBreak,
  guardedCharacter,
  anyCase,
  uuid,
  enclosedRun,
  runWithFirst,
  unrolledEscapes,
];

export function withIdioms(given: readonly Shape[], composer: Composer): Shape[] {
  const parts: Shape[] = [];
  for (let at = 0; at < given.length;) {
    const ahead = given.slice(at, at + MAX_PARTS);
    let found: Found | undefined;
    for (const find of ahead.length > 1 ? FINDERS : []) found ??= find(ahead, composer);
    parts.push(...(found ? [found.shape] : ahead.slice(0, 1)));
    at += found?.length ?? 1;
  }
  return parts.map((part, at) => withEnding(part, parts.slice(at + 1, at + MAX_PARTS), composer));
}

function idiomShape(idiom: Idiom): Shape {
  return { kind: 'idiom', idiom };
}

function isRunOf(shape: Shape | undefined, text: string, min: number): boolean {
  return (
    shape?.kind === 'run' && shape.min === min && shape.max === 1 && shape.members.set.key === CharSet.ofText(text).key
  );
}

function lineBreak([first, second]: readonly Shape[]): Found | undefined {
  return isRunOf(first, '\r', 0) && isRunOf(second, '\n', 1)
    ? { length: 2, shape: idiomShape({ kind: 'line-break' }) }
    : undefined;
}

/** `(?!\s)[\w\xA0-\uFFFF]` is one class. */
function guardedCharacter([guard, next]: readonly Shape[], composer: Composer): Found | undefined {
  const left = guard?.kind === 'look' && guard.negate && !guard.behind ? composer.characterOf(guard.body) : undefined;
  const taken = next?.kind === 'run' ? composer.characterOf(next) : undefined;
  if (!left || !taken || Math.max(left.set.ranges.length, taken.set.ranges.length) > 24) return undefined;
  const rest = composer.sort(
    taken.set.subtract(left.set),
    `[${taken.isNegated ? '^' : ''}${taken.marks}${left.marks}]`,
  );
  // Where that would cut a range to pieces, the condition is the shorter way to say it.
  return rest.kinds.length <= taken.kinds.length + left.kinds.length &&
    rest.set.size > 1 &&
    !rest.kinds.some(({ one }) => one.includes('ranges'))
    ? { length: 2, shape: { kind: 'run', members: rest, min: 1, max: 1 } }
    : undefined;
}

/** `[jJ][pP][gG]`. */
function anyCase(parts: readonly Shape[], composer: Composer): Found | undefined {
  const letters = parts.map((part) => /^([a-z])\1$/i.exec(composer.characterOf(part)?.marks ?? '')?.[1]?.toLowerCase());
  const isLetter = (letter: string | undefined, at: number): boolean =>
    letter !== undefined && composer.characterOf(parts[at])?.set.size === 2;
  const end = letters.findIndex((letter, at) => !isLetter(letter, at));
  const text = letters.slice(0, end < 0 ? undefined : end).join('');
  return text.length > 1 ? { length: text.length, shape: idiomShape({ kind: 'any-case', text }) } : undefined;
}

/** Hex digits in groups of 8, 4, 4, 4 and 12. */
function uuid(parts: readonly Shape[], composer: Composer): Found | undefined {
  const layoutOf = (shape: Shape): string => {
    if (shape.kind === 'literal') return shape.text.replace(/[\da-f]/gi, 'h');
    if (shape.kind === 'sequence') return shape.parts.map(layoutOf).join('');
    const isFixed = 'min' in shape && shape.min === shape.max && shape.max <= 12;
    if (isFixed && shape.kind === 'repeat' && !shape.separator) return layoutOf(shape.body).repeat(shape.min);
    const set = isFixed && shape.kind === 'run' ? shape.members.set : composer.characterOf(shape)?.set;
    return set?.isSubsetOf(HEX_DIGITS) && isFixed ? 'h'.repeat(shape.min) : '?';
  };
  const [first] = parts;
  if (first?.kind !== 'run' || first.min !== 8 || !first.members.set.overlaps(LETTERS)) return undefined;
  let layout = '';
  const length = parts.findIndex((part) => (layout += layoutOf(part)).length >= 36) + 1;
  return /^h{8}(?:-h{4}){3}-h{12}$/.test(layout)
    ? { length, shape: { kind: 'format', name: 'UUID', body: { kind: 'sequence', parts: parts.slice(0, length) } } }
    : undefined;
}

/** A class of letters that the class of the run after it holds whole. */
function narrowerThan(run: Shape | undefined, single: Shape | undefined, composer: Composer): Members | undefined {
  const first = single?.kind === 'run' ? composer.characterOf(single) : undefined;
  const isOpen = run?.kind === 'run' && !run.first && run.max > 1 && !run.members.isNegated;
  return isOpen && first?.set.overlaps(LETTERS) && first.kinds.length > 0 && first.set.isSubsetOf(run.members.set)
    ? first
    : undefined;
}

/** `[a-z][a-z0-9]*`. */
function runWithFirst([single, run]: readonly Shape[], composer: Composer): Found | undefined {
  const first = narrowerThan(run, single, composer);
  return first && run?.kind === 'run'
    ? { length: 2, shape: { ...run, first, min: run.min + 1, max: run.max + 1 } }
    : undefined;
}

/** `X[X-]*X` and `X(?:[X-]*X)?`, as in the labels of a host name. */
function enclosedRun([single, second, third]: readonly Shape[], composer: Composer): Found | undefined {
  const isOptional = second?.kind === 'repeat' && second.max === 1;
  const [run, last, more] = isOptional ? rowOf(second.body) : [second, third];
  const first = narrowerThan(run, single, composer);
  if (!first || more || run?.kind !== 'run' || composer.characterOf(last)?.set.key !== first.set.key) return undefined;
  const inner = run.members.set.subtract(first.set);
  const areMarks = inner.isSubsetOf(CharSet.ofText(run.members.marks));
  if (!areMarks || (isOptional && run.min > 0)) return undefined;
  const shape: Run = { ...run, first, isEnclosed: true, min: isOptional ? 1 : run.min + 2, max: run.max + 2 };
  return { length: isOptional ? 2 : 3, shape };
}

/** A backslash and any character. */
function isEscape([backslash, next]: readonly Shape[], composer: Composer): boolean {
  const escaped = composer.characterOf(next);
  return backslash?.kind === 'literal' && backslash.text === '\\' && escaped !== undefined && isWildcard(escaped);
}

function escapedText({ members }: Run, canBeEmpty: boolean, composer: Composer, escapes?: string[]): Shape | undefined {
  if (!members.isNegated || (members.set.has(0x5c) && !escapes)) return undefined;
  const stops = composer.sort(members.set.union(BACKSLASH), `[^${members.marks}]`);
  return idiomShape({ kind: 'escaped', stops, canBeEmpty, escapes });
}

/** `[^"\\]*(?:\\.[^"\\]*)*`. */
function unrolledEscapes([run, loop]: readonly Shape[], composer: Composer): Found | undefined {
  const isAnyNumber = (shape: Shape | undefined): boolean =>
    !!shape && 'min' in shape && shape.min === 0 && shape.max === Infinity;
  const body = loop?.kind === 'repeat' && isAnyNumber(loop) && isAnyNumber(run) ? rowOf(loop.body) : [];
  const [, , again, more] = body;
  if (run?.kind !== 'run' || again?.kind !== 'run' || more || !isAnyNumber(again) || !isEscape(body, composer))
    return undefined;
  const shape = again.members.set.key === run.members.set.key ? escapedText(run, true, composer) : undefined;
  return shape && { length: 2, shape };
}

/** `(?:[^"\\]|\\.)*` and `(?:(?!-->).)*`. */
export function loopIdiom(body: Shape, { min, max }: Count, composer: Composer): Shape | undefined {
  if (min > 1 || max < Infinity) return undefined;
  if (body.kind === 'choice') {
    const run = body.options.find((option) => option.kind === 'run');
    const others = body.options.filter((option) => option !== run);
    const escapes = others.flatMap((option) =>
      option.kind === 'literal' && /^\\.$/.test(option.text) ? option.text : [],
    );
    const isAnyEscape =
      others.length === 1 && others.every((option) => rowOf(option).length === 2 && isEscape(rowOf(option), composer));
    const isEscaped = run !== undefined && run.min <= 1 && (isAnyEscape || escapes.length === others.length);
    return isEscaped
      ? escapedText(run, min === 0 || run.min === 0, composer, isAnyEscape ? undefined : escapes)
      : undefined;
  }
  const [guard, next, more] = rowOf(body);
  const members = composer.characterOf(next);
  if (guard?.kind !== 'look' || !guard.negate || guard.behind || !members?.isNegated || more) return undefined;
  return idiomShape({ kind: 'avoiding', run: { kind: 'run', members, min, max }, avoided: guard.body });
}

/** Says a delimiter once: where it follows a run that cannot hold it, the run goes "up to" it. */
function withEnding(shape: Shape, following: readonly Shape[], composer: Composer): Shape {
  const [next] = following;
  if (!next) return shape;
  if (shape.kind === 'capture') {
    const row = rowOf(shape.body);
    return {
      ...shape,
      body: shapeOfRow(row.map((part, at) => (at === row.length - 1 ? withEnding(part, following, composer) : part))),
    };
  }
  const stop = firstCharacterOf(next, composer);
  const isDelimited = ({ isNegated, set }: Members, others = CharSet.empty): boolean =>
    isNegated && stop !== undefined && !set.overlaps(stop) && isFull(CharSet.unionOf([set, stop, others]), composer);
  if (shape.kind === 'run') {
    const isOpen = shape.max === Infinity && shape.min <= 1 && tellsOfEmptiness(shape) && !isWildcard(shape.members);
    // "Up to `</`" would seem to allow a `<` on the way.
    const isOneMark = next.kind !== 'literal' || next.text.length === 1;
    return isOpen && isOneMark && isDelimited(shape.members, LINE_BREAKS) ? { ...shape, until: 'delimiter' } : shape;
  }
  if (shape.kind !== 'idiom') return shape;
  const { idiom } = shape;
  if (idiom.kind === 'escaped') return idiomShape({ ...idiom, isClosed: isDelimited(idiom.stops, LINE_BREAKS) });
  if (idiom.kind !== 'avoiding') return shape;
  const textOf = (parts: readonly Shape[]): string =>
    parts
      .flatMap(notationOf)
      .map(({ text }) => text)
      .join('');
  return idiomShape({ ...idiom, isClosed: textOf(following).startsWith(textOf([idiom.avoided])) });
}

function isFull(set: CharSet, composer: Composer): boolean {
  const { isNegated, kinds, marks } = composer.sort(set, '[^]');
  return isNegated && kinds.length === 0 && marks === '';
}

function firstCharacterOf(shape: Shape, composer: Composer): CharSet | undefined {
  if (shape.kind === 'literal') return CharSet.range(shape.text.codePointAt(0) ?? 0);
  const [first] = shape.kind === 'capture' ? rowOf(shape.body) : [];
  return first ? firstCharacterOf(first, composer) : composer.characterOf(shape)?.set;
}

/** `\d{3}|\d{6}`. */
export function choiceIdiom(options: readonly Shape[]): Shape | undefined {
  const [first] = options;
  if (options.length < 2 || first?.kind !== 'run') return undefined;
  const isAlike = (each: Shape): each is Run =>
    each.kind === 'run' &&
    each.min > 0 &&
    each.max <= each.min + 1 &&
    !each.first &&
    each.members.set.key === first.members.set.key;
  if (!options.every(isAlike)) return undefined;
  const counts = [...new Set(options.flatMap(({ min, max }) => [min, max]))].sort((a, b) => a - b);
  return idiomShape({ kind: 'counts', members: first.members, counts });
}
