import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { outputOf, sourceOf } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const { raw } = String;

describe('a stray comma', () => {
  const { flags } = ruleChecks('invalid-regex');
  flags("new RegExp('[a-f', «'0-9]'»)", { message: /^The comma/, fixed: "new RegExp('[a-f' + '0-9]')" });
  flags("RegExp('^a', // ,\n «'b+'», 'c$', 'g')", { fixed: "RegExp('^a' + // ,\n 'b+' + 'c$', 'g')" });
  flags("RegExp('a', 'g«,» i')", { message: /not a flag/ });
  flags("RegExp('a', '«x»')", { message: /not a flag/ });

  const python = ruleChecks('invalid-regex', { language: 'py' });
  python.flags('re.compile("[a-f",  # ,\n «"0-9]"», re.I)', { fixed: 're.compile("[a-f"  # ,\n "0-9]", re.I)' });
  python.flags('re.compile("^a", «"b+"», "c$")', { message: /^The comma/, fixed: 're.compile("^a" "b+" "c$")' });
  python.flags('A = "(a"\nre.match(A, «"b)"», s)', { fixed: 'A = "(a"\nre.match(A + "b)", s)' });
  python.flags('re.sub("(a", «"b)"», "c", s)', { fixed: 're.sub("(a" "b)", "c", s)' });
  python.flags('re.compile("a", «"i"»)', { message: /TypeError/, fixed: null });
  python.flags('re.compile("[a", «"(b"»)', { message: /TypeError/, fixed: null });
  for (const code of ['re.sub("«(»", ")", s)', 're.search("«(»", "a)", re.I)', 're.sub("«(»", ")", string=s)'])
    python.flags(code, { fixed: code.replace('«(»', raw`\\(`) });
  python.passes('re.match("a", "b"), re.sub("a", "b", "c")');
  python.passes('with pytest.raises(TypeError):\n    re.compile("a", "b")');
});

describe('a replacement with references of both kinds', () => {
  const { flags, passes } = ruleChecks('foreign-syntax');
  flags(raw`s.replace(/(a) (b)/, '«\\2» $1')`, {
    message: /becomes "\\\\2 a", not "b a"/,
    fixed: `s.replace(/(a) (b)/, '$2 $1')`,
  });
  flags(raw`s.replace(/(?<x>a)(?<y>b)/, '$<x>«\\g<y>»')`, { fixed: `s.replace(/(?<x>a)(?<y>b)/, '$<x>$<y>')` });
  flags(raw`s.replace(/(a)(b)/, '$&: «\\2»')`, { fixed: `s.replace(/(a)(b)/, '$&: $2')` });
  passes(raw`s.replace(/(a)/, '$1\\1'), s.replace(/(a)(b)/, '(x)($1)\\2'), s.replace(/(a)/, '\\$1')`);

  const python = ruleChecks('foreign-syntax', { language: 'py' });
  python.flags(raw`re.sub("(a)(b)", r"\2 «$1»", s)`, { fixed: raw`re.sub("(a)(b)", r"\2 \1", s)` });
  python.passes(raw`re.sub("(a)", r"\1 = $1", s), re.sub("(a)", r"\1\0", s), re.sub("(a)", r"\g<0> $1", s)`);
});

describe('a replacement with a group and a run-time value', () => {
  for (const replacement of ['`$1${label}$2`', "'$1' + label + '$2'", '`$<open>${label.trim()}$2`'])
    it(`keeps the groups of ${replacement}, and inserts the value as it is`, () => {
      const code = `const put = (label) => '<b>x</b>'.replace(/(?<open><b>)x(<.b>)/, ${replacement});\nconsole.log(put(['$&', 1].join('')));`;
      const { fixes } = findingsIn(sourceOf(code)).find(({ rule }) => rule === 'unescaped-replacement');
      assert.equal(outputOf(applyEdits(code, fixes()[0].edits)), '"<b>$&1</b>"');
    });

  const { flags } = ruleChecks('unescaped-replacement', { language: 'py' });
  const call = (replacement) => `def put(label): return re.sub("(a)(b)?", ${replacement}, s)`;
  flags(call(raw`r"\1" + «label» + r"\2\n"`), {
    fixed: call(raw`lambda m: m.expand(r"\1") + label + m.expand(r"\2\n")`),
  });
  flags(call(raw`rf"\g<1>{«label»}\g<0>"`), { fixed: call('lambda m: rf"{m[1]}{label}{m[0]}"') });
  flags(call(raw`f"\\1{«label»}"`), { fixed: call('lambda m: f"{m[1]}{label}"') });
  for (const replacement of [raw`rf"\2{«label»}"`, raw`rf"\1\n{«label»}"`, raw`r"\1%s" % «label»`])
    flags(call(replacement), { fixed: null });
});

describe('a property that does not exist', () => {
  const { flags, passes } = ruleChecks('missing-unicode-flag');
  for (const [written, meant] of [
    ['Letters', 'Letter'],
    ['lu', 'Lu'],
    ['Greek', 'Script=Greek'],
    ['IsLatin', 'Script=Latin'],
    ['script=cyrilic', 'Script=Cyrillic'],
    ['UppercaseLetter', 'Uppercase_Letter'],
    ['Puncutation', 'Punctuation'],
  ])
    flags(raw`/^«\p{${written}}»+\-$/`, { level: 'warning', fixed: raw`/^\p{${meant}}+-$/u` });
  flags(raw`/[\p{L}«\P{Numbers}»]/`, { message: /characters of/, fixed: raw`/[\p{L}\P{Number}]/u` });
  flags(raw`/«\p{Alnum}»/`, { message: /no property of that name/, fixed: null });
  flags(raw`/«\p{RGI_Emoji}»/`, { message: /needs the v flag/, fixed: null });
  passes(raw`/\p{2}/, /\\p{Letters}/, new RegExp('\\p{Is' + name + '}')`);
  ruleChecks('invalid-regex').flags(raw`RegExp('«\\p{^Letters}»', 'u')`, { fixed: raw`RegExp('\\P{Letter}', 'u')` });
});
