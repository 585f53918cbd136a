// Runs Python code before and after a fix, on CPython.
import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { cpython } from '../support/cpython';
import { fixture } from '../support/fixtures';
import { findingsIn } from '../support/rule-checks';

const r = String.raw;

/** The rule, the program, what it prints or raises, and what it prints after the best fix. */
const CASES = [
  ['invalid-regex', r`print(re.match(r"(?<n>\d)\k<n>", "77")["n"])`, /unknown extension/, '7'],
  ['invalid-regex', r`print(re.sub(r"(?<=a|bc)x", "-", "ax bcx cx"))`, /fixed-width/, 'a- bc- cx'],
  ['lost-backslash', r`print(re.sub("\b(c)at\b", "x", "a cat"))`, 'a cat', 'a x'],
  ['lost-backslash', r`print(ascii(re.sub(b"(a)", b"\1\1", b"a")))`, r`b'\x01\x01'`, "b'aa'"],
  ['lost-backslash', r`print(ascii(re.sub("(a)(b)", "\2\60", "ab")))`, r`'\x020'`, "'b0'"],
  ['misplaced-flags', 'print(re.split("a", "1A2a3", re.I))', "['1A2', '3']", "['1', '2', '3']"],
  ['misplaced-flags', 'print(re.compile("a").findall("aAa", re.I))', "['a']", "['a', 'A', 'a']"],
  ['unknown-group', r`print(re.sub(r"(\d)", r"\10", "4"))`, /invalid group reference/, '40'],
  ['undefined-group', 'print("<" + re.match("a(b)?", "a")[1] + ">")', /TypeError/, '<>'],
  ['foreign-syntax', `print(re.sub('(a)(b)', '$2$1$&', "ab"))`, '$2$1$&', 'baab'],
  ['foreign-syntax', 'print(re.findall("[[:punct:][:digit:]]", "a1{"))', '[]', "['1', '{']"],
  ['foreign-syntax', 'print(re.findall("/^[a-z]+$/gim", "Ab\\ncd"))', '[]', "['Ab', 'cd']"],
  [
    'unescaped-input',
    'def f(word): return re.findall(f"{word}!", "1.5! 125!")\nprint(f(1.5))',
    "['1.5!', '125!']",
    "['1.5!']",
  ],
  ['unescaped-replacement', 'import json\nprint(re.sub("X", json.dumps("é"), "X"))', /bad escape/, r`"\u00e9"`],
  ['string-regex-mixup', r`print("a  b".split(r"\s+"))`, "['a  b']", "['a', 'b']"],
  ['always-matches', r`print([bool(re.match(r"\d*", s)) for s in ["1", "x"]])`, '[True, True]', '[True, False]'],
  ['never-matches', r`print(re.findall(r"$\d+", "$5"))`, '[]', "['$5']"],
  [
    'unescaped-dot',
    'print(bool(re.match("""(?x) www.example.com$  # the site.com\n""", "wwwxexample.com")))',
    'True',
    'False',
  ],
  ['suspicious-class', 'print(re.findall(b"[A-z]", b"a_"))', "[b'a', b'_']", "[b'a']"],
  ['suspicious-class', 'print(len(re.findall("[👍🏽x]", "👍🏽x")))', '3', '2'],
  ['shadowed-alternative', r`print(re.match(r"\d(m|ms)", "5ms")[1])`, 'm', 'ms'],
  ['greedy-overrun', 'print(re.findall("<b>(.*)</b>", "<b>1</b><b>2</b>"))', "['1</b><b>2']", "['1', '2']"],
  [
    'loose-host-check',
    'def is_trusted(url): return bool(re.match(r"https://example\\.com", url))\n' +
      'print([is_trusted("https://example.com" + end) for end in ["", "/a", ".evil.test"]])',
    '[True, True, True]',
    '[True, True, False]',
  ],
  [
    'unanchored-validator',
    'from re import match\ndef is_valid(s): return bool(match(r"(?i)[a-z]{2}|\\d{2}$", s))\n' +
      'print([is_valid(s) for s in ["AB", "12", "abc", "12\\n"]])',
    '[True, True, True, True]',
    '[True, True, False, False]',
  ],
  [
    'nested-quantifier',
    'A = re.compile(r"""\n  (?:\\w+\\s?)+  # words\n  ;  # end\n""", re.X)\n' +
      'print([bool(A.match(s)) for s in ["é b;", "a  b;"]], A.pattern.count("#"))',
    '[True, False] 2',
    '[True, False] 2',
  ],
] as const;

describe('fixes on CPython', () => {
  for (const [rule, body, before, after] of CASES)
    it(`${rule}: ${body}`, async () => {
      const { run } = await cpython();
      const code = `import re\n${body}\n`;
      if (typeof before === 'string') assert.equal(run(code).trim(), before);
      else assert.throws(() => run(code), before);
      const [best] = findingsIn(fixture(code, 'py').file)
        .find((finding) => finding.rule === rule)
        .fixes();
      assert.equal(run(applyEdits(code, best.edits)).trim(), after);
    });
});
