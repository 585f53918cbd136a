// A pattern for samples that are each one value, such as a date, a version or a file name.
import { quantifierText } from '../../repairs/pattern-text';
import { isAlphanumeric } from '../kinds';
import { classOf, memberSource } from '../spelling';
import { areEqual, columnsOf, fixed, optional, type Style } from './style';
import { isHex, runSource, wordSource } from './words';

const TOKENS = /[\p{L}\p{M}\d]+|[^]/gu;
/** Those that part a value most surely come first. */
const MARKS = ['://', '@', '=', '?', '#', ':', '/', '\\', ',', '.', '-', '_', '+'];

export function valueSource(texts: readonly string[], style: Style): string {
  const present = texts.filter((text) => text !== '');
  if (present.length < texts.length)
    return present.length > 0 ? optional(valueSource(present, partial(present, style))) : '';
  const rows = texts.map((text) => text.match(TOKENS) ?? []);
  return (
    bySkeleton(rows, style) ??
    withSign(texts, style) ??
    byEnding(texts, style) ??
    withOptionalEnd(rows, style) ??
    byMark(texts, style) ??
    asList(rows, style) ??
    withOptionalStart(rows, style) ??
    runSource(texts, style)
  );
}

/** A part that one sample alone has cannot show what is fixed in it. */
export function partial(texts: readonly string[], style: Style): Style {
  return texts.length === 1 && style.fit === 'shape' ? { ...style, fit: 'lengths' } : style;
}

/** Its marks, with `a` for each run of letters and digits. */
function skeletonOf(tokens: readonly string[]): string {
  return tokens.map((token) => (isAlphanumeric(token) ? 'a' : token)).join('');
}

function bySkeleton(rows: readonly (readonly string[])[], style: Style): string | undefined {
  if (!areEqual(rows.map((row) => skeletonOf(row).replace(/[^a]/gu, '-')))) return undefined;
  const columns = columnsOf(rows);
  const words = columns.filter(([first]) => isAlphanumeric(first));
  // Where some numbers of a version or an address differ in length, the others may too.
  const numbers = words.filter((column) => /^\d+$/.test(column.join('')));
  const isDotted = /^a(?:\.a)+$/.test(skeletonOf(rows[0] ?? []));
  const isUneven =
    isDotted && numbers.some((column) => column.some(({ length }) => length === 1 || length !== column[0]?.length));
  const inner = isUneven && style.fit === 'shape' ? { ...style, fit: 'lengths' as const } : style;
  // A field of a UUID may happen to hold only digits.
  const hexLetters = words.length > 2 && isHex(words.flat()) ? /[a-f]/i.exec(words.flat().join(''))?.[0] : undefined;
  return columns
    .map((column) => {
      const [first = ''] = column;
      if (!isAlphanumeric(first))
        return areEqual(column)
          ? fixed(first, style)
          : classOf(
              column.map((mark) => memberSource(mark, style.flags)),
              style.flags,
            );
      const asHex = column.map((text) => `0${hexLetters}`.repeat(text.length).slice(0, text.length));
      return hexLetters
        ? wordSource([...asHex, asHex[0]?.split('').reverse().join('') ?? ''], inner)
        : wordSource(column, inner);
    })
    .join('');
}

function withSign(texts: readonly string[], style: Style): string | undefined {
  const signs = texts.map((text) => /^[+\p{Sc}-](?=\d)/u.exec(text)?.[0] ?? '');
  if (signs.every((sign) => sign === '')) return undefined;
  const rest = texts.map((text, at) => text.slice(signs[at]?.length));
  return valueSource(signs, style) + valueSource(rest, style);
}

/** File names: the stems may differ in any way. */
function byEnding(texts: readonly string[], style: Style): string | undefined {
  if (!texts.every((text) => /^[^@=:]+\.[a-z][a-z\d]{0,4}$/i.test(text))) return undefined;
  const stems = texts.map((text) => text.slice(0, text.lastIndexOf('.')));
  const endings = texts.map((text) => text.slice(text.lastIndexOf('.') + 1));
  const rows = stems.map((stem) => stem.match(TOKENS) ?? []);
  return `${bySkeleton(rows, style) ?? runSource(stems, style)}\\.${wordSource(endings, style)}`;
}

/** At a mark that each has equally often. */
function byMark(texts: readonly string[], style: Style): string | undefined {
  for (const mark of MARKS) {
    const rows = texts.map((text) => text.split(mark));
    if ((rows[0]?.length ?? 0) > 1 && areEqual(rows.map(({ length }) => length)))
      return columnsOf(rows)
        .map((column) => valueSource(column, style))
        .join(fixed(mark, style));
  }
  return undefined;
}

/** `1.2.3` and `1.2.3-beta`: the shortest ends in a number, and is how the others start. */
function withOptionalEnd(rows: readonly (readonly string[])[], style: Style): string | undefined {
  const length = Math.min(...rows.map((row) => row.length));
  const heads = rows.map((row) => row.slice(0, length));
  if (!areEqual(heads.map(skeletonOf)) || !heads.every((head) => /\d$/.test(head.join('')))) return undefined;
  const tails = rows.map((row) => row.slice(length).join(''));
  const marks = tails.filter((tail) => tail !== '').map((tail) => tail.charAt(0));
  if (!areEqual(marks) || marks.some(isAlphanumeric)) return undefined;
  const rests = tails.filter((tail) => tail !== '').map((tail) => tail.slice(1));
  const tail = fixed(marks[0] ?? '', style) + valueSource(rests, partial(rests, style));
  return (bySkeleton(heads, style) ?? '') + optional(tail);
}

function withOptionalStart(rows: readonly (readonly string[])[], style: Style): string | undefined {
  const length = Math.min(...rows.map((row) => row.length));
  const tails = rows.map((row) => row.slice(-length));
  const heads = rows.map((row) => row.slice(0, -length));
  const skeletons = heads.filter((head) => head.length > 0).map(skeletonOf);
  if (!areEqual(tails.map(skeletonOf)) || !areEqual(skeletons) || skeletons.length === 0) return undefined;
  if (length === 1 && skeletons[0]?.includes('a')) return undefined;
  return (
    valueSource(
      heads.map((head) => head.join('')),
      style,
    ) + (bySkeleton(tails, style) ?? '')
  );
}

/** Items with the same mark between them, or before each as in a path. */
function asList(rows: readonly (readonly string[])[], style: Style): string | undefined {
  const texts = rows.map((row) => row.join(''));
  const mark = MARKS.find((each) => texts.some((text) => text.includes(each)));
  if (mark === undefined || !'/\\,.:'.includes(mark)) return undefined;
  const leads = texts.every((text) => text.startsWith(mark));
  const lists = texts.map((text) => text.split(mark).slice(Number(leads)));
  const items = lists.flat();
  if (items.includes('')) return undefined;
  const item = runSource(items, style.fit === 'loose' ? { ...style, fit: 'kinds' } : style);
  if (/^(?:\\S|\.)/.test(item)) return undefined;
  const counts = lists.map(({ length }) => length - Number(!leads));
  const least = Math.min(...counts);
  const count = style.fit === 'exact' ? quantifierText(least, Math.max(...counts)) : least > 0 ? '+' : '*';
  return `${leads ? '' : item}(?:${fixed(mark, style)}${item})${count}`;
}
