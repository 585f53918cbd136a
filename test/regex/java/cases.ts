// Random patterns of java.util.regex, with texts on which its quirks show.
import { join } from 'node:path';
import fc from 'fast-check';
import type { Call, FlagKey } from '../../../src/regex/flag-key';
import type { Case, RealEngine } from '../../support/real-engines';

export const JDK: RealEngine = { dialect: 'java', command: ['java', join(__dirname, 'Judge.java')], offsets: 'utf-16' };

export const javaKey = (letters = '', call: Call = 'search'): FlagKey => ({ dialect: 'java', letters, call });

const oneOf = (list) => fc.constantFrom<string>(...list.raw[0].trim().split(/\s+/));
const joined = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const weighted = (...rows) => fc.oneof(...rows.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const row = (...parts) => fc.tuple(...parts).map((each) => each.join(''));

const SET = oneOf`\d \D \w \W \s \S \h \H \V \p{L} \pL \P{L} \p{Lu} \p{Alpha} \p{Lower} \P{Upper} \p{Punct} \p{IsLatin}
  \p{IsAlphabetic} \p{javaWhitespace} \p{Space} \p{IsDigit} \p{sc=Greek} \p{Alnum} \p{javaJavaIdentifierPart} \p{Graph}`;
const ESCAPE = oneOf`\n \r \t \x61 \x{1F600} \u0061 \uD83D\uDE00 \0141 \012 \cJ \e \. \- \Qa.\E \Q1\E \Q-]\E é É K ſ 😀`;
const MEMBER = weighted(
  [5, oneOf`a b A 1 a-c A-Z 0-9 - ^ _ . &`],
  [2, SET],
  [2, ESCAPE],
  [1, oneOf`&& &&[^a] &&[a-z] [b1] [^b] \v`],
);
const CLASS = row(oneOf`[ [ [^`, joined(MEMBER, 1, 3), fc.constant(']'));
const COUNT = row(oneOf`* + ? * + ? {2} {0,2} {1,} {2,3} {0,1} {0}`, fc.constantFrom('', '', '', '?', '+'));
const POSITION = oneOf`^ $ ^ $ \b \B \A \z \Z (?i) (?m) (?s) (?d) (?U) (?iu) (?-i) (?x)`;
const ODD = oneOf`{ } ] ) ( [ \ {,2} {2} {2,1} * \E \Q \Q\E \0 \8 \1 \2 \11 \k<n> \k (?<a_b>a) (?P<n>a) (?#a) (?) (?i-) \G \X \y
  \p{Latin} \p{InGreek} \p{alpha} \p \x6 \u00 [] [^] [\b] [a-\d] [\d-a] [\1] # \N{DIGIT}`;

function patternOf(depth) {
  const atoms = [
    [8, oneOf`a b a b a 1 A - . .`],
    [2, SET],
    [1, ESCAPE],
    [2, CLASS],
    [1, fc.constantFrom('\\R', '\\v', ' ')],
  ];
  const opening = oneOf`( ( ( (?: (?: (?<n> (?> (?= (?! (?<= (?<! (?i:`;
  const groups = depth > 0 ? [[7, row(opening, patternOf(depth - 1), fc.constant(')'))]] : [];
  const atom = weighted(...atoms, ...groups);
  const element = weighted([24, atom], [14, row(atom, COUNT)], [5, POSITION], [1, ODD]);
  const alternative = weighted([12, joined(element, 1, 3)], [1, fc.constant('')]);
  return weighted([3, alternative], [1, joined(alternative, 2, 2, '|')]);
}

const CHARACTER = weighted(
  [6, oneOf`a b a b a A 1 -`],
  [2, fc.constantFrom(' ', '\n', '\r\n', '\r', '_', '.')],
  [1, fc.constantFrom('é', 'É', 'K', 'k', 'ſ', '😀', '\x85', '\u0301', '٣', '\xa0', 'α')],
);

export const CASES: fc.Arbitrary<Case> = fc.tuple(
  weighted([9, patternOf(2)], [1, row(fc.constant('('), patternOf(1), oneOf`)\1 )*\1 )?b\1+`)]),
  fc.constantFrom('', '', '', '', 'i', 'm', 's', 'x', 'iu', 'U', 'iU', 'd', 'dm'),
  joined(fc.constantFrom('x', '$0', '$0', '$1', '$10', '${n}', '\\$', '\\n', '$', '\\'), 0, 2),
  fc.constantFrom(0, 0, 1, 2, 3),
  fc.array(joined(CHARACTER, 0, 7), { minLength: 2, maxLength: 2 }),
);
