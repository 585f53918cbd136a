// Generated cases for PHP's preg functions.
import { join } from 'node:path';
import fc from 'fast-check';
import { one } from '../../support/python-patterns';
import type { Case, RealEngine } from '../../support/real-engines';

export const PHP: RealEngine = { dialect: 'php', command: ['php', join(__dirname, 'judge.php')], offsets: 'utf-8' };

const words = (text) => one(...text.raw[0].split(/\s+/));
const row = (parts, maxLength, minLength = 0) => fc.array(parts, { minLength, maxLength }).map((each) => each.join(''));

const ATOM = words`a a a a b b A k 1 . \w \W \d \s \S \n \h \V \N \R é \é 😀 [ab] [^a] []a] [éΩ] [^é] [à-ü] [a-é] [^\W] \pL \p{Nd} \P{L}
  \p{^Greek} \p{Xwd} [[:alpha:]] [[:^alnum:]b] [[:punct:][:space:]] \x61 \xe9 \o{141} \cJ \Qa-\E \Qé\E [\Qa\E-\Qk\E]`;
const POSITION = words`^ $ ^ $ \b \B \A \z \Z (?i) (?-i) (?s) (?m) (?U) (?n) [[:<:]] (?#c) (?<=a|bb) (?<!é) (?<=a{1,2}) (?<=(.))`;
const COUNT = fc.oneof(fc.constant(''), words`* * + + ? *? +? ?? *+ ++ ?+ {2} {0} {1,2} {,2} {2,} {0,2}? {2,}+`);
const OPENING = words`( ( ( ( (?: (?: (?i: (?U: (?s-i: (?> (?= (?! (?<n> (?'m'`;
const REFERENCE = words`\1 \g{-1} \g1+ (?(1)a|b) (?(-1)b) \1?`;

function patterns(depth) {
  const group = () => fc.tuple(OPENING, patterns(depth - 1)).map(([opening, body]) => `${opening}${body})`);
  const item = fc.tuple(depth > 0 ? fc.oneof(ATOM, group()) : ATOM, COUNT).map((each) => each.join(''));
  const alternative = row(fc.oneof({ arbitrary: item, weight: 5 }, POSITION), 3);
  return fc.array(alternative, { minLength: 1, maxLength: 2 }).map((each) => each.join('|'));
}

const PIECE = fc.oneof(
  {
    weight: 30,
    arbitrary: words`a b 1 é ( ( ) ) ) [ [ [^ ] ] ] ^ $ | * + ? { } {2} {1,2} {2,1} {,2} {,} {65536} - - : :] < > = ! , # \
  \0 \1 \12 \8 \81 \400 \b \B \d \e \h \N \R \Z \C \K \G \X \_ \y \c \x4 \x{100} \x{110000} \x{} \N{U+e9} \o \u0041 \Q \E \p \pL \p{L&} \p{Letter}
  \g \g1 \g{-1} \g<1> \k \k<n> \k{n} [:alpha:] [:x:] [: [.a.] (?: (?| (?> (?= (?<= (?<n> (?P<n> (?<é> (?<1> (?'n' (?P=n) (?R) (?1) (?&n)
  (?(1) (?(<n>) (?(R) (?(DEFINE) (?(?=a) (?i) (?J) (?x) (?xx) (?^) (?-) (?i- (?z) (?) (?#c) (?C1) (*F) (*SKIP) (*:m) (*UTF) (*X) (*pla:`,
  },
  one(' ', '\n', '{ 1, 2 }'),
);
const TEMPLATE = row(words`x é $ $0 $1 $2 $01 $n { } \1 \ \\ 1`, 4);
const TEXT = row(one(...'aaaaabbA1 \n\n\r-éÉÅàΩ]\u212a😀'), 6);
const LETTERS = one('', '', '', 'u', 'u', 'i', 'iu', 'ms', 'mu', 'D', 'U', 'x', 'A', 'J', 'n');
const REFERRING = fc.tuple(patterns(0), COUNT, REFERENCE).map(([body, count, last]) => `(${body})${count}${last}`);

export const CASES: fc.Arbitrary<Case> = fc.oneof(
  { arbitrary: caseOf(row(PIECE, 6, 1)), weight: 2 },
  { arbitrary: caseOf(patterns(1)), weight: 3 },
  caseOf(patterns(2)),
  caseOf(REFERRING),
);

function caseOf(sources): fc.Arbitrary<Case> {
  return fc.tuple(sources, LETTERS, TEMPLATE, one(0, 0, 1, 2, 3), fc.array(TEXT, { minLength: 2, maxLength: 2 }));
}
