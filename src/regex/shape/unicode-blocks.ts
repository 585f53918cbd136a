// Names for the stretches of Unicode whose codes few readers know.
import type { CharRange } from '../chars/char-set';

const SCRIPTS =
  'Latin Greek Cyrillic Armenian Hebrew Arabic Devanagari Bengali Tamil Thai Georgian Hangul Hiragana Katakana';
const PROPERTIES: readonly (readonly [name: string, property: string])[] = [
  ...SCRIPTS.split(' ').map((script) => [script, `Script_Extensions=${script}`] as const),
  ['CJK', 'Script_Extensions=Han'],
  ['combining marks', 'M'],
  ['emoji', 'Extended_Pictographic'],
  ['private use', 'Co'],
  ['surrogates', 'Cs'],
  ['controls', 'Cc'],
  ['punctuation', 'P'],
  ['letters', 'L'],
];
const SAMPLES = 40;
/** A block has unassigned codes, and a few characters of other kinds. */
const MIN_SHARE = 0.8;

let tests: (readonly [string, RegExp])[] | undefined;

/** What most of the characters are. */
export function blockOf(ranges: readonly CharRange[]): string | undefined {
  const perRange = Math.ceil(SAMPLES / ranges.length);
  const samples = ranges
    .flatMap(([first, last]) =>
      Array.from({ length: perRange }, (_, index) => first + Math.floor(((last - first + 1) * index) / perRange)),
    )
    .map((code) => String.fromCodePoint(code))
    .filter((character) => /\P{Cn}/u.test(character));
  tests ??= PROPERTIES.map(([name, property]) => [name, new RegExp(`\\p{${property}}`, 'u')]);
  return samples.length === 0
    ? undefined
    : tests.find(([, test]) => samples.filter((each) => test.test(each)).length >= MIN_SHARE * samples.length)?.[0];
}
