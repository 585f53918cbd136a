// A pattern for samples of any kind. Each field stays a part of its own, which a user can then wrap in a group.
import { classOf, memberSource } from '../spelling';
import { type Column, fieldsOf, tableOf } from './fields';
import { areEqual, columnsOf, fixed, optional, type Style } from './style';
import { partial, valueSource } from './values';
import { anyText, LEVEL, runSource } from './words';

const DELIMITERS = ['\t', '|', ';', ',', '&'];
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '"': '"' };

/** Without anchors, and with no alternatives at its top level. */
export function sourceFor(texts: readonly string[], style: Style): string {
  const present = texts.filter((text) => text !== '');
  if (present.length < texts.length)
    return present.length > 0 ? optional(sourceFor(present, partial(present, style))) : '';
  if (texts.some((text) => text.trim() !== text)) {
    const starts = texts.map((text) => text.slice(0, text.length - text.trimStart().length));
    const ends = texts.map((text) => text.trimStart().slice(text.trim().length));
    const inner = texts.map((text) => text.trim());
    return spaceSource(starts, style) + sourceFor(inner, style) + spaceSource(ends, style);
  }
  return asRecord(texts, style) ?? asPair(texts, style) ?? asLine(texts, style);
}

/** Values with a delimiter between them, which each sample has equally often. */
function asRecord(texts: readonly string[], style: Style): string | undefined {
  for (const mark of DELIMITERS) {
    const rows = texts.map((text) => text.split(mark));
    const isQuoted = texts.some((text) => text.includes('"'));
    if (isQuoted || (rows[0]?.length ?? 0) < 3 || !areEqual(rows.map(({ length }) => length))) continue;
    const cell = (column: readonly string[]): string =>
      column.some((text) => /\p{L} +\p{L}/u.test(text)) || style.fit === 'loose'
        ? upTo(mark, column, style)
        : sourceFor(column, style);
    return columnsOf(rows).map(cell).join(fixed(mark, style));
  }
  return undefined;
}

/** A key, and a value that may be any text. */
function asPair(texts: readonly string[], style: Style): string | undefined {
  const rows = texts.map((text) => /^([a-z_][\w.-]*)( *)(=|:(?= ))( *)([^=]*)$/i.exec(text)?.slice(1) ?? []);
  const [keys = [], before = [], marks = [], after = [], values = []] = columnsOf(rows);
  if (rows.some(({ length }) => length === 0) || !areEqual(marks) || keys.every((key) => LEVEL.test(key)))
    return undefined;
  const sorts = values.map((value) => value.replace(/\d+/g, '0').replace(/\p{L}+/gu, 'a'));
  const value =
    areEqual(sorts) && style.fit !== 'loose'
      ? sourceFor(values, areEqual(keys) ? style : anyLength(style))
      : anyText(values);
  const key =
    areEqual(keys) && keys.length > 1
      ? valueSource(keys, style)
      : runSource(keys, style.fit === 'loose' ? { ...style, fit: 'kinds' } : anyLength(style));
  // Spaces before any text could be split between the two in many ways.
  const gap = value.startsWith('.') && !areEqual(after) ? '' : spaceSource(after, style);
  return key + spaceSource(before, style) + (marks[0] ?? '') + gap + value;
}

function anyLength(style: Style): Style {
  return style.fit === 'shape' ? { ...style, fit: 'lengths' } : style;
}

function asLine(texts: readonly string[], style: Style): string {
  const rows = texts.map(fieldsOf);
  if (rows.every(({ length }) => length === 1)) return fieldSource(texts, style, 'alone');
  const { head, middle, tail } = tableOf(rows);
  const columns = [...head, ...(middle.some(Boolean) ? [middle] : []), ...tail];
  const firstFull = columns.findIndex((column) => !column.includes(undefined));
  return columns
    .map((column, at) => {
      const present = textsOf(column, 'text');
      const isFree = column === middle;
      const inner = present.length < texts.length ? partial(present, style) : style;
      // Before the first field that all lines have, an optional one brings the space after it.
      const spaces = textsOf(at < firstFull ? (columns[at + 1] ?? []) : column, 'space').filter((each) => each !== '');
      const space = at === firstFull || spaces.length === 0 ? '' : spaceSource(spaces, style);
      const free = space.endsWith('+') ? `\\S${anyText([...present, ''])}` : anyText(present);
      const words = columns.length === 1 ? runSource(present, anyLength(inner)) : free;
      const field = isFree ? words : fieldSource(present, inner, tail.includes(column) ? 'after-text' : 'in-line');
      if (present.length === texts.length) return space + field;
      return optional(at < firstFull ? field + space : space + field);
    })
    .join('');
}

function textsOf(column: Column, part: 'text' | 'space'): string[] {
  return column.flatMap((field) => field?.[part] ?? []);
}

function fieldSource(texts: readonly string[], style: Style, place: 'alone' | 'in-line' | 'after-text'): string {
  const rows = texts.map((text) => /^([^\s[("]*)([[("])([^]*)([\])"])([^\s\])"]*)$/.exec(text)?.slice(1) ?? []);
  const [before = [], openers = [], inner = [], closers = [], after = []] = columnsOf(rows);
  const [opener = '', closer = ''] = [openers[0], closers[0]];
  const isEnclosed =
    rows.every(({ length }) => length > 0) && areEqual(openers) && areEqual(closers) && CLOSERS[opener] === closer;
  if (isEnclosed && !inner.some((text) => text.includes(closer))) {
    const isNumeric = inner.every((text) => /^[\d .:,/+TZ-]+$/.test(text));
    const isWord = inner.every((text) => LEVEL.test(text));
    const body =
      style.fit === 'exact' || ((isNumeric || isWord) && style.fit !== 'loose')
        ? sourceFor(inner, wordStyle(inner, style))
        : upTo(place === 'after-text' ? opener + closer : closer, inner, style);
    return valueSource(before, style) + fixed(opener, style) + body + fixed(closer, style) + valueSource(after, style);
  }
  if (texts.some((text) => /\s/.test(text))) return anyText(texts);
  if (place === 'alone') return valueSource(texts, style);
  if (style.fit === 'loose') return '\\S+';
  const pair = texts.every((text) => /^[\w.-]+=/.test(text))
    ? asPair(texts, anyLength(style))?.replace(/\.([*+])$/, '\\S$1')
    : undefined;
  // Names and paths in a line vary more than a few samples show.
  const isOpen =
    style.fit !== 'exact' &&
    !areEqual(texts) &&
    texts.some((text) => /^\/|^\p{L}.*[^\p{L}:]/u.test(text) || text === '-');
  return (
    pair ??
    (isOpen
      ? `\\S+${texts.every((text) => text.endsWith(':')) ? ':' : ''}`
      : valueSource(texts, wordStyle(texts, style)))
  );
}

/** A log's level is no fixed word, even where all samples have the same, and a lone number has no fixed length. */
function wordStyle(texts: readonly string[], style: Style): Style {
  if (style.fit === 'exact' || style.fit === 'loose') return style;
  if (texts.every((text) => LEVEL.test(text.replace(/:$/, '')))) return { ...style, fit: 'kinds' };
  return texts.every((text) => /^\d+(?:\.\d+)?[a-z%]*$/i.test(text)) ? anyLength(style) : style;
}

/** After free text, a field leaves out its opening mark too, or each of those would be tried to the end. */
function upTo(marks: string, texts: readonly string[], { flags }: Style): string {
  return (
    classOf(
      Array.from(marks, (mark) => memberSource(mark, flags)),
      flags,
      true,
    ) + (texts.includes('') ? '*' : '+')
  );
}

function spaceSource(spaces: readonly string[], style: Style): string {
  const [first = ''] = spaces;
  if (areEqual(spaces) && first.length <= 1) return fixed(first, style);
  const space = spaces.every((each) => /^ *$/.test(each)) ? fixed(' ', style) : '\\s';
  return space + (spaces.includes('') ? '*' : '+');
}
