// Where a value starts and ends in running text. Every source here is for the u flag.
import type { InText } from '../pattern';
import { raw } from '../patterns/parts';

/**
 * What carries a word on, as the inside of a class. Only letters that have case count: Chinese, Japanese, Korean and
 * Thai put a value right beside their own words.
 */
export const ALNUM = raw`\p{LC}\d`;
/** The same with combining accents, for values that are words themselves. */
export const ACCENTED = raw`\u0300-\u036F${ALNUM}`;
/** The letters that `ALNUM` leaves out, and their marks. */
export const CASELESS = raw`\p{Lo}\p{Lm}\p{M}`;

/** Each list of characters is the inside of a class. */
interface Joints {
  /** Characters that tie the value to a letter or digit beyond them, and so make it part of something longer. */
  readonly toWord?: string;
  /** Characters that tie it to a digit only, as a dot does in 2024-01-15.5 but not in 2024-01-15.log. */
  readonly toDigit?: string;
  /** What else cannot come before it. */
  readonly notAfter?: string;
  /** What else cannot come after it. */
  readonly notBefore?: string;
  /** The rough shape of such a value. Two of them with a hyphen between are a range; three are something else. */
  readonly rangeOf?: string;
}

type Edges = Pick<InText, 'before' | 'after' | 'withoutRanges'>;

const oneOf = (characters: string): string =>
  characters.length > 1 ? `[${characters}]` : characters.replace(/[.+/]/, '\\$&');
const noneOf = (opening: string, ...parts: (string | undefined)[]): string =>
  `(${opening}${parts.filter(Boolean).join('|')})`;

/** Lookarounds that keep a match from being a piece of something longer, which also keeps a search from rereading text. */
export function edges({ toWord, toDigit, notAfter, notBefore, rangeOf }: Joints = {}): Edges {
  const joint = toWord ? `${oneOf(toWord)}?` : '';
  const start = noneOf('?<!', `[${ALNUM}]${joint}`, toDigit && raw`\d${oneOf(toDigit)}`, notAfter);
  const end = noneOf('?!', `${joint}[${ALNUM}]`, toDigit && raw`${oneOf(toDigit)}\d`, notBefore);
  if (!rangeOf) return { before: start, after: end };
  return {
    before: `(?:${start}|(?<=${start}${rangeOf}-)(?=${rangeOf}${end}))`,
    after: `(?=(?:-${rangeOf})?${end})`,
    withoutRanges: { before: start, after: end },
  };
}

export const WORD_EDGES = edges({ toWord: '._-' });
