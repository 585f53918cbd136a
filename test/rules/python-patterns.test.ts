// The rules that judge a Python pattern.
import assert from 'node:assert/strict';
import { readSource } from '../../src/languages/registry';
import { adaptationsOf, RULES } from '../../src/rules/engine/registry';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const r = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });
const rulesIn = (code) => findingsIn(fixture(code, 'py').file).map(({ rule }) => rule);

describe("each rule's examples in Python", () => {
  for (const { id, examples } of adaptationsOf('python'))
    it(id, () => {
      assert(RULES.some((rule) => rule.id === id));
      for (const code of examples.wrong) assert(rulesIn(code).includes(id), code);
      for (const code of examples.right) assert(!rulesIn(code).includes(id), code);
    });
  it("leaves out the rules about JavaScript's flags", () =>
    assert.deepEqual(rulesIn(r`A = re.compile(r"\bé😀+")` + '\nwhile A.search(s): s = A.sub("", s, 1)'), []));
});

describe('invalid-regex in Python', () => {
  const { flags, passes } = checksOf('invalid-regex');
  flags(r`re.compile(r"«(?<a>»x)(?<b>y)\k<a>")`, { fixed: r`re.compile(r"(?P<a>x)(?P<b>y)(?P=a)")`, title: /2 more/ });
  flags(r`re.compile('^a«(?i)»b')`, { fixed: r`re.compile('(?i)^ab')` });
  flags(r`re.compile(rf"«(?<a>»x){rest}")`, { fixed: r`re.compile(rf"(?P<a>x){rest}")` });
  flags(r`re.sub("a", r"x«\d»", s)`, { fixed: r`re.sub("a", r"x\\d", s)` });
  flags(r`re.sub("a", r"C:«\U»sers\name", s)`, { fixed: null });
  flags('try:\n    re.compile("«(»")\nexcept OSError:\n    pass');
  passes('re.compile("(a" + rest)');
  passes('re.compile(start + "a)")');
  passes('re.compile(unknown, re.LOCALE)');
  passes('with pytest.raises(re.error):\n    re.compile("(")');
  passes('self.assertRaises(re.error, lambda: re.compile("("))');
  passes('try:\n    A = re.compile("[z-a]")\nexcept re.error:\n    A = None');
});

describe('lost-backslash in Python', () => {
  const { flags, passes } = checksOf('lost-backslash');
  flags(r`re.search("«\b»cat\b", s)`, { fixed: r`re.search("\\bcat\\b", s)`, message: /"cat" does not match/ });
  flags(r`re.search(f"«\b»{word}\b", s)`, { fixed: r`re.search(f"\\b{word}\\b", s)` });
  flags(r`re.search("(\w)«\1»+", s)`, { fixed: r`re.search("(\w)\\1+", s)` });
  flags(r`re.sub("(a)", "«\1»!", s)`, { fixed: r`re.sub("(a)", "\\1!", s)` });
  for (const pattern of [r`\d+\.\w`, r`.\b`, r`(.)\b\\1`, r`[\b]x`, r`\b+`, r`\1(a)`, r`(a)[\1-\7]`, r`(a)\001`])
    passes(`re.sub("${pattern}", "", s)`);
  passes(r`re.sub("a", "\1", s)`);
});

describe('foreign-syntax in Python', () => {
  const { flags, passes } = checksOf('foreign-syntax');
  flags('re.compile("[«[:digit:]»]+")', { fixed: 're.compile("[0-9]+")', message: /^In Python/ });
  flags(r`re.compile(r"\d«{2, 4}»")`, { fixed: r`re.compile(r"\d{2,4}")` });
  flags('re.compile("«/^[a-z]+$/i»")', { fixed: 're.compile("^[a-z]+$", flags=re.IGNORECASE)' });
  flags('re.sub("(a)(?P<b>b)", "«$1» ${b}", s)', { fixed: r`re.sub("(a)(?P<b>b)", "\\1 \\g<b>", s)` });
  flags(r`re.sub("a", r"<«\0»>", s)`, { fixed: r`re.sub("a", r"<\g<0>>", s)` });
  passes('re.compile(".{,%d}" % limit)');
  passes(r`re.compile(rb"\A\d{,4}\Z")`);
  passes('re.compile("a  # like [[:alpha:]] or x{1, 2}", re.X)');
  passes(r`re.compile(r"/users/\d+/")`);
  passes(r`re.sub("(a)", "$1.50", s), re.sub("a", "$1", s), re.sub("a", r"\0", s)`);
});

describe('unsupported-syntax in Python', () => {
  const { flags, passes } = checksOf('unsupported-syntax');
  flags('re.compile("a«++»b")', { python: '3.9', level: 'warning', message: /3\.11.*allows Python 3\.9/ });
  flags(r`re.compile(r"a«\z»")`, { python: '3.12', fixed: r`re.compile(r"a\Z")` });
  passes('re.compile("(?>a)b++")', { python: '3.11' });
  passes('re.compile("(?>a)b++")');
  passes(r`re.compile(r"a\z")`, { python: '3.14' });
  passes('if sys.version_info >= (3, 11):\n    re.compile("a++")', { python: '3.9' });
});

describe('levels in Python', () => {
  const levelsIn = (code, file = 'app.py') =>
    findingsIn(readSource({ file, fileType: 'python', text: code })).map(({ level }) => level);
  const CUBIC = (subject) => `from flask import request\nre.search("<a.*b.*>", ${subject})`;

  it('polynomial time is a hint, unless a request brings the text', () => {
    assert.deepEqual(levelsIn(CUBIC('page')), ['hint']);
    assert.deepEqual(levelsIn(CUBIC('request.args["q"]')), ['warning']);
  });
  it('exponential time is a hint in a test', () => {
    const code = 'def test_it():\n    re.match("(a+)+$", s)';
    assert.deepEqual([levelsIn(code), levelsIn(code, 'tests/test_it.py')], [['warning'], ['hint']]);
  });
  it('one reason for several dead alternatives is one warning', () =>
    assert.deepEqual(levelsIn('re.match("x(?!<)(<a>)?(<b>)?y", s)'), ['warning', 'hint']));
  it('a shadowed alternative is a hint in a constant that is one part of the pattern', () => {
    const levelsOf = (pattern) => levelsIn(`UNIT = "m|ms"\nA = "a"\nprint(re.findall(${pattern}, s))`);
    assert.deepEqual(['f"1(?:{UNIT})"', 'UNIT', 'f"{A}(?:m|ms)"'].map(levelsOf), [['hint'], ['warning'], ['warning']]);
  });
  it('a length check counts where it ends in abort()', () =>
    assert.deepEqual(levelsIn(CUBIC('q').replace('\n', '\nq = request.args["q"]\nif len(q) > 50: abort(400)\n')), []));
  it('a dot in a shared constant of plain text is a hint', () =>
    assert.deepEqual(levelsIn('HOST = "www.example.com"\nprint(HOST)\nre.match(f"https://{HOST}/", s)'), ['hint']));
});

describe('repairs in Python', () => {
  const fixesIn = (code, python, config) =>
    findingsIn(fixture(code, 'py', { python }).file, config).flatMap((finding) => finding.fixes());
  const isAtomic = ({ edits }) => edits.some(({ text }) => /[*+?}]\+|^\+|\(\?>/.test(text));
  const SLOW = r`re.fullmatch(r"(?:[a-z]+\d*|_)+;", s)`;

  it('keep to requires-python', () => {
    assert(!fixesIn(SLOW, '3.9').some(isAtomic));
    for (const each of fixesIn(SLOW).filter(isAtomic)) assert(!each.keepsBehaviour && /3\.11/.test(each.title));
  });
  it('leave a route out of fix-all', () => {
    const fixes = fixesIn('from django.urls import re_path\nre_path(r"^(?:[a-z]+)+/$", view)');
    assert(fixes.length > 0 && fixes.every(({ keepsBehaviour }) => !keepsBehaviour));
  });
  it('leave each of several strings its own part', () => {
    const code = (...parts) => `re.match(\n${parts.map((part, n) => `  r"${part}"  # part ${n}\n`).join('')}, s)`;
    const repairsOf = (text) => fixesIn(text).map(({ edits }) => applyEdits(text, edits));
    assert.deepEqual(repairsOf(code(r`\d+`, r`\.?`, r`\d*$`)), [code(r`\d+`, r`(?:\.`, r`\d*)?$`)]);
    for (const text of repairsOf(code('(?:[a-z]+', '|-', '|[0-9]+)*$'))) assert.doesNotMatch(text, /\[[^\]]*"/);
  });
  it("are not held to a browser's limits", () => {
    const code = r`re.sub(r"\s+$", "", s)`;
    assert.notDeepEqual(fixesIn(code), []);
    assert.deepEqual(fixesIn(code, undefined, { targets: ['safari 12'] }), fixesIn(code));
  });
});

describe('messages in Python', () => {
  it('show a hole as an f-string does', () => {
    const [{ message }] = findingsIn(fixture(r`re.match(rf"(?:(?:\w|{re.escape(x)}!)+\s?)+$", s)`, 'py').file);
    assert.match(message, /\|\{re\.escape\(x\)\}/);
  });
});
