// POSIX's classes, such as `[:alpha:]`, as they are in ASCII.
import { CharSet } from '../../chars/char-set';
import type { Property } from './grammar';

/** Each two characters are the ends of a range. */
const RANGES: Readonly<Record<string, string>> = {
  ASCII: '\0\x7f',
  AsciiAlnum: '09AZaz',
  AsciiAlpha: 'AZaz',
  AsciiBlank: '\t\t  ',
  AsciiCntrl: '\0\x1f\x7f\x7f',
  AsciiDigit: '09',
  AsciiGraph: '!~',
  AsciiLower: 'az',
  AsciiPrint: ' ~',
  AsciiPunct: '!/:@[`{~',
  AsciiSpace: '\t\r  ',
  AsciiUpper: 'AZ',
  AsciiWord: '09AZ__az',
  AsciiXDigit: '09AFaf',
};

/** `name` is in lower case. */
export function posixClassNamed(name: string): Property | undefined {
  const key = Object.keys(RANGES).find((each) => each.replace('Ascii', '').toLowerCase() === name);
  return key === undefined ? undefined : { key, value: null };
}

/** Undefined for any other property. */
export function posixClassSet({ key }: Property): CharSet | undefined {
  const ranges = RANGES[key]?.match(/[^]{2}/g);
  return ranges ? CharSet.of(ranges.map((ends) => [ends.charCodeAt(0), ends.charCodeAt(1)])) : undefined;
}
