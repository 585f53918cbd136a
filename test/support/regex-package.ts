// Generated patterns for Python's package `regex`, and what the package and the dialect each make of them.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { finditer } from '../../src/regex/dialects/python/operations';
import { parseRegex } from '../../src/regex/parse';
import { joined, one, pythonPatterns } from './python-patterns';

const ATOMS =
  String.raw`a a a b A 1 . \w \W \d \s \h \R \n é [ab] [^a] []a] \p{L} \pL \P{Lu} \p{^Ll} \p{Greek} \p{IsLatin}
  \p{gc=nd} [[:alpha:]] [[:^digit:]b] [[:punct:][:space:]] [\w-a] [a-\d] [\w--\d] [[a-z]--[b]] [a-z&&[^a]] [\w--a&&\pL||1]
  [^\pL--a] \m \M (?i) (?-i) (?s) (?m) (*F) (?<=a+) (?<!\w+?b) (?<=(a|ab)b*) (?<n>a) \g<1> (?P=n)`.split(/\s+/);
const PIECES =
  String.raw`a b 1 ( ( ) ) ) [ [ ] ] ^ $ | * + ? { } {2} {1,2} {2,1} {,} - -- && ~~ || : < > = ! , # \ \1 \2 \8 \400 \b \K \G \X
  \e \h \x4 \x41 \x{41} \Q \z \N \N{DIGIT\ ONE} \p \pL \p{L} \p{ \g \g<1> \g<n> \k<n> \L<w> [:alpha:] [:x (?: (?| (?> (?= (?<= (?<n> (?P<n>
  (?P<m> (?'n' (?P=n) (?P=1) (?&n) (?P>n) (?1) (?-1) (?+1) (?R) (?0) (?(1) (?(n) (?(DEFINE) (?(?=a) (?(?<!a) (?i) (?-i) (?x) (?i: (?a: (?r)
  (?V1) (?V0) (?-r) (?) (?#c) (*SKIP) (*FAIL) (*X) {e} {e<=1} {1<=i<3,d} {2i+1s<4} {e<=1:[a-z]}`.split(
    /(?<!\\)\s+|(?<= \\) /,
  );
const SOUP = fc.array(one(...PIECES, ' ', ' '), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''));
const LETTERS = joined(one('', 'V'), one('', '', '', 'i', 'a', 'm', 's', 'x'));
const TEXT = fc.array(one(...'aaaabbA1 \n-éΩ]', '\r\n', '\u0301'), { maxLength: 6 }).map((each) => each.join(''));

export function casesFor(seed: number, count: number) {
  const source = fc.oneof(SOUP, pythonPatterns({ atoms: ATOMS, depth: 1 }), pythonPatterns());
  return fc.sample(fc.tuple(source, LETTERS, fc.array(TEXT, { minLength: 3, maxLength: 3 })), { seed, numRuns: count });
}

const JUDGE = String.raw`
import json, sys, regex
def answer(source, letters, texts):
    flags = sum(getattr(regex, 'V1' if letter == 'V' else letter.upper()) for letter in letters)
    try: pattern = regex.compile(source, flags, ignore_unused=True, w=['a'])
    except Exception: return 'invalid'
    try: return [' '.join(','.join('%d-%d' % span if span[0] >= 0 else '' for span in m.regs) for m in pattern.finditer(text, timeout=1)) for text in texts]
    except Exception: return 'valid'
json.dump([answer(*case) for case in json.load(sys.stdin)], sys.stdout)
`;

/** Needs a `python3` that has the package. An opaque pattern is only compiled: endless recursion can crash it. */
export function answersOfPackage(all) {
  const cases = all.map((each) => (Array.isArray(answerOfDialect(each)) ? each : [each[0], each[1], []]));
  return JSON.parse(
    String(execFileSync('python3', ['-c', JUDGE], { input: JSON.stringify(cases), maxBuffer: 2 ** 28 })),
  );
}

/** `opaque` and `past-limit` claim nothing. */
export function answerOfDialect([source, letters, texts]) {
  const parsed = parseRegex(source, { dialect: 'python-regex', letters });
  if (parsed.kind !== 'valid') return parsed.kind;
  if (parsed.regex.pattern.opaque) return 'opaque';
  const spans = (captures) => captures.map((span) => (span ? `${span.start}-${span.end}` : '')).join();
  return texts.map((text) => finditer(parsed.regex, text, { maxSteps: 1e6 }).matches.map(spans).join(' '));
}
