// What Java's escapes and properties match, and what ignoring case adds.
import { CharSet, DIGITS, UPPER_CASE, WORD_CHARACTERS } from '../../chars/char-set';
import { anyOf, COMPATIBILITY_PROPERTIES } from '../../chars/compatibility-properties';
import { withAllCases } from '../../chars/case-folding';
import { casedCharacters, propertySet } from '../../chars/unicode-properties';
import { MEMBER_NAMES } from '../../explain/properties';
import type { Mode } from '../../syntax/flags';
import type { CaseRule } from '../../terms/term';
import type { Sets } from '../perl-family/class-contents';
import type { Property } from '../perl-family/grammar';
import { posixClassSet } from '../perl-family/posix-classes';
import { unicodePropertyNamed } from '../perl-family/property-names';

const javaIdentifier = (): CharSet => anyOf('L', 'Nl', 'Sc', 'Pc');
const ASCII_SPACE = CharSet.ofText(' \t\n\v\f\r');
export const VERTICAL_SPACE = CharSet.ofText('\n\v\f\r\x85\u2028\u2029');
const ASCII_LETTERS = CharSet.of([
  [0x41, 0x5a],
  [0x61, 0x7a],
]);

/** The properties that JavaScript lacks. */
const OWN: Readonly<Record<string, () => CharSet>> = {
  ...COMPATIBILITY_PROPERTIES,
  HorizontalSpace: () => CharSet.ofText(' \t\xa0\u1680\u180e\u202f\u205f\u3000').union(CharSet.range(0x2000, 0x200a)),
  VerticalSpace: () => VERTICAL_SPACE,
  Latin1: () => CharSet.range(0, 0xff),
  LetterOrDigit: () => anyOf('L', 'Nd'),
  JavaWhitespace: () =>
    anyOf('Z')
      .subtract(CharSet.ofText('\xa0\u2007\u202f'))
      .union(
        CharSet.of([
          [9, 13],
          [28, 31],
        ]),
      ),
  JavaIdentifierStart: javaIdentifier,
  JavaIdentifierPart: () =>
    javaIdentifier()
      .union(anyOf('Nd', 'Mc', 'Mn', 'Cf', 'Cc'))
      .subtract(
        CharSet.of([
          [9, 13],
          [28, 31],
        ]),
      ),
};

/** Lists of `name=key`, where the key is left out if it is the name. */
const table = (rows: string): ReadonlyMap<string, string> =>
  new Map(rows.split(/\s+/).map((row) => [row.replace(/=.*/, ''), row.replace(/.*=/, '')]));
const upper = (rows: ReadonlyMap<string, string>): typeof rows =>
  new Map([...rows].map(([name, key]) => [name.toUpperCase(), key]));

/** As they are after `Is`, or under `UNICODE_CHARACTER_CLASS`. */
const POSIX = table('Alpha Lower Upper Space=White_Space Punct=P XDigit Alnum Cntrl=Cc Digit=Nd Blank Graph Print');
const UNICODE_POSIX = upper(POSIX);
const BINARY = upper(
  table(`Alphabetic Assigned Control=Cc HexDigit=XDigit Hex_Digit=XDigit Ideographic JoinControl=Join_Control Join_Control
    Letter Lowercase Uppercase Titlecase=Lt Punctuation WhiteSpace=White_Space White_Space Word Noncharacter_Code_Point
    NoncharacterCodePoint=Noncharacter_Code_Point Emoji Emoji_Presentation Emoji_Modifier Emoji_Modifier_Base
    Emoji_Component Extended_Pictographic`),
);
const PLAIN =
  table(`ASCII all=Any L1=Latin1 LD=LetterOrDigit javaLowerCase=Lowercase javaUpperCase=Uppercase javaTitleCase=Lt
  javaAlphabetic=Alphabetic javaIdeographic=Ideographic javaDigit=Nd javaDefined=Assigned javaLetter=L javaSpaceChar=Z
  javaLetterOrDigit=LetterOrDigit javaWhitespace=JavaWhitespace javaISOControl=Cc javaMirrored=Bidi_Mirrored
  javaJavaIdentifierStart=JavaIdentifierStart javaJavaIdentifierPart=JavaIdentifierPart`);
const CATEGORY = /^(?:L[Clmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|S[ckmo]?|Z[lps]?|C[cfnos]?)$/;

const keyed = (key: string | undefined): Property | undefined => (key === undefined ? undefined : { key, value: null });
const plain = (name: string): Property | undefined =>
  keyed(CATEGORY.test(name) ? name : POSIX.has(name) ? `Ascii${name}` : PLAIN.get(name));
const script = (name: string): Property | undefined =>
  /^[a-z]+(?:_[a-z]+)*$/i.test(name) ? unicodePropertyNamed(`sc=${name.toLowerCase()}`) : undefined;

/** Undefined for a block, and for whatever else a JDK may know. A string says why the name is invalid. */
export function propertyNamed(name: string, letters: string): Property | string | undefined {
  const [, kind, value = ''] = /^(.*?)=(.*)/.exec(name) ?? [];
  if (kind !== undefined && /^(?:sc|script)$/i.test(kind)) return script(value);
  if (kind !== undefined && /^(?:gc|general_category)$/i.test(kind)) return plain(value);
  if (/^(?:In|java\w*Identifier|bl(?:oc)?k=)/i.test(name) && !PLAIN.has(name)) return undefined;
  const short = name.slice(2);
  if (name.startsWith('Is'))
    return (
      keyed(BINARY.get(short.toUpperCase()) ?? UNICODE_POSIX.get(short.toUpperCase())) ?? plain(short) ?? script(short)
    );
  const found = keyed(letters.includes('U') ? UNICODE_POSIX.get(name.toUpperCase()) : undefined) ?? plain(name);
  if (found) return found;
  const needsPrefix = BINARY.has(name.toUpperCase()) || script(name);
  return `Java has no property ${name}.${needsPrefix ? ` It writes \\p{Is${name}}.` : ''}`;
}

/** What stands between the braces for one of JavaScript's properties. Undefined for one that Java lacks. */
export function propertyName(key: string, value: string | null): string | undefined {
  if (key === 'Script' || key === 'sc') return `Is${value ?? ''}`;
  if (value !== null && key !== 'General_Category' && key !== 'gc') return undefined;
  const name = value ?? key;
  const spellings = MEMBER_NAMES.map(([each]) => each.split(' ')).find((each) => each.includes(name)) ?? [name];
  // Only JDK 21 has the properties of emoji.
  const binary = spellings.find((each) => BINARY.get(each.toUpperCase()) === each && !/^E/.test(each));
  return spellings.find((each) => CATEGORY.test(each) || each === 'ASCII') ?? (binary && `Is${binary}`);
}

const known = new Map<string, CharSet | undefined>();

function membersOf(name: string): CharSet | undefined {
  if (!known.has(name))
    known.set(name, OWN[name]?.() ?? posixClassSet({ key: name, value: null }) ?? propertySet(name));
  return known.get(name);
}

/** `Character.toUpperCase` and `toLowerCase` give one character. */
function inCase(character: number, change: 'toUpperCase' | 'toLowerCase'): number {
  const [first = '', second] = String.fromCodePoint(character)[change]();
  return second && change === 'toUpperCase' ? character : (first.codePointAt(0) ?? character);
}

const folded = (character: number): number => inCase(inCase(character, 'toUpperCase'), 'toLowerCase');
let cased: (readonly [character: number, upper: number, folded: number])[] | undefined;

function withCases(set: CharSet, isAscii: boolean): CharSet {
  if (isAscii) return set.union(withAllCases(set.intersect(ASCII_LETTERS), false));
  cased ??= casedCharacters()
    .ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index))
    .map((each) => [each, inCase(each, 'toUpperCase'), folded(each)]);
  // One character is folded itself, and the ends of a range are not.
  const wanted = set.size === 1 ? CharSet.range(folded(set.ranges[0]?.[0] ?? 0)) : set;
  const added = cased.filter(([, capital, key]) => wanted.has(key) || set.has(capital));
  return set.union(CharSet.of(added.map(([each]) => [each, each])));
}

export const SETS: Sets = {
  escapeSet(kind, { ascii }) {
    if (ascii) return { digit: DIGITS, space: ASCII_SPACE, word: WORD_CHARACTERS }[kind];
    return membersOf({ digit: 'Nd', space: 'White_Space', word: 'Word' }[kind]) ?? CharSet.empty;
  },
  propertySet: ({ key, value }, { ignoreCase }) =>
    ignoreCase && /^Ascii(?:Lower|Upper)/.test(key)
      ? ASCII_LETTERS
      : membersOf(value === null ? key : `${key}=${value}`),
  withCases,
};

let boundaryWord: CharSet | undefined;

/** Up to JDK 18, `\b` knows the letters of every script although `\w` does not. */
export function boundaryOf(mode: Mode): { word: CharSet; marks?: CharSet } {
  if (!mode.ascii) return { word: SETS.escapeSet('word', mode) };
  return { word: (boundaryWord ??= anyOf('L', 'Nd').union(WORD_CHARACTERS)), marks: membersOf('Mn') };
}

const REFERENCES_IN_ASCII: CaseRule = {
  name: 'ASCII',
  keyOf: (character) => (UPPER_CASE.has(character) ? character + 32 : character),
  widen: (set) => withCases(set, true),
};
const REFERENCES: CaseRule = {
  name: 'upper and then lower case',
  keyOf: folded,
  widen: (set) => withAllCases(withCases(withAllCases(set, true), false), true),
};

export function referenceCases({ asciiCase }: Mode): CaseRule {
  return asciiCase ? REFERENCES_IN_ASCII : REFERENCES;
}
