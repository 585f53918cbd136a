// Generated cases for Go's regexp.
import { join } from 'node:path';
import fc from 'fast-check';
import { one } from '../../support/python-patterns';
import type { Case, RealEngine } from '../../support/real-engines';

export const GO: RealEngine = { dialect: 'go', command: ['go', 'run', join(__dirname, 'judge.go')], offsets: 'utf-8' };

const words = (text) => one(...text.raw[0].split(/\s+/));
const row = (parts, maxLength, minLength = 0) => fc.array(parts, { minLength, maxLength }).map((each) => each.join(''));

const ATOM = words`a a a a b b A k 1 . \w \W \d \s \S \n é 😀 [ab] [^a] []a] [\w-a] [^\W] \pL \p{Nd} \P{L} \p{^Greek} [^\PL1]
  [[:alpha:]] [[:^lower:]b] [[:punct:][:space:]] \x61 \x{e9} \141 \Qa-\E \Q]\E`;
const POSITION = words`^ $ \b \B \A \z (?i) (?-i) (?s) (?m) (?U) (?i-U)`;
const COUNT = fc.oneof(fc.constant(''), words`* * + + ? *? +? ?? {2} {0} {1,2} {0,2} {2,} {0,2}? {1,}?`);
const OPENING = words`( ( ( (?: (?: (?i: (?U: (?s-i: (?P<n> (?<n> (?P<1>`;

function patterns(depth) {
  const group = () => fc.tuple(OPENING, patterns(depth - 1)).map(([opening, body]) => `${opening}${body})`);
  const item = fc.tuple(depth > 0 ? fc.oneof(ATOM, group()) : ATOM, COUNT).map((each) => each.join(''));
  const alternative = row(fc.oneof({ arbitrary: item, weight: 5 }, POSITION), 3);
  return fc.array(alternative, { minLength: 1, maxLength: 2 }).map((each) => each.join('|'));
}

const PIECE = words`a b 1 é ( ( ) ) ) [ [ [^ ] ] ] ^ $ | * + ? { } {2} {1,2} {2,1} {,2} {01} {1,02} {40} {1000} {1001} ){40} - - : :] < > = ! , \
  \0 \1 \12 \8 \400 \b \d \e \h \Z \z \C \K \_ \é \x4 \x41 \x{00000041} \x{110000} \x{} \u0041 \Q \E \p \pL \pl \pX \p{L} \p{ \p{Letter}
  \p{Grek} \p{Thai} \p{Alpha} \p{sc=Han} \p{Any} \k<n> [:alpha:] [:x:] [: (?: (?| (?> (?= (?<= (?<n> (?P<n> (?P<é> (?P<> (?'n' (?P=n) (?R)
  (?(1) (?i) (?-i) (?i-i) (?x) (?-) (?i- (?i: (?) (?#c)`;
const TEMPLATE = row(words`x - $ $$ $0 $1 $2 $01 $n $é { } \1 1`, 4);
const TEXT = row(one(...'aaaaabbA1 \n\v-éΩ]\u212a😀'), 6);

export const CASES: fc.Arbitrary<Case> = fc.oneof(
  { arbitrary: caseOf(row(PIECE, 6, 1), one('', '', '', 'P')), weight: 2 },
  { arbitrary: caseOf(patterns(1), one('', '', '', 'i', 'ms', 'U')), weight: 3 },
  caseOf(patterns(2), one('')),
);

function caseOf(sources, letters): fc.Arbitrary<Case> {
  return fc.tuple(sources, letters, TEMPLATE, one(0, 0, 1, 2, 3), fc.array(TEXT, { minLength: 2, maxLength: 2 }));
}
