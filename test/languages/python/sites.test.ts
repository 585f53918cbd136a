import assert from 'node:assert/strict';
import { displaySource } from '../../../src/regex/syntax/holes';
import { fixture } from '../../support/fixtures';

const sitesIn = (code) => fixture(code, 'py').file.sites;
const patternsIn = (code) => sitesIn(code).map(({ pattern }) => displaySource(pattern.text, pattern.holes));
const finds = (code, ...patterns) => it(code, () => assert.deepEqual(patternsIn(code), patterns));

describe("Python's regexes", () => {
  describe('under any import', () => {
    finds('import os, re\nre.compile("a"); re.subn("b", "", s); re.escape("c")', 'a', 'b');
    finds('import re as rx\nrx.match(string=s, pattern="a")', 'a');
    finds('from re import (compile as build,\n  sub)\nbuild("a"); sub("b", "", s); compile("c")', 'a', 'b');
    finds('from re import *\nsearch("a", s)', 'a');
    finds('import re\nbuild = re.compile\nbuild("a")', 'a');
    finds('def f():\n  import re as r\n  r.compile("a")\nr.compile("b")', 'a');
    finds('def f():\n  global r\n  import re as r\nr.compile("a")', 'a');
    finds('re.compile("imported in another cell")', 'imported in another cell');
  });

  describe('and not where the name means something else', () => {
    finds('import re2 as re\nre.compile("a")');
    finds('from . import re\nre.compile("a")');
    finds('try:\n  import re2 as re\nexcept ImportError:\n  import re\nre.compile("a")');
    finds('import re\ndef f(re): re.match("a")\nre.compile("b")', 'b');
    finds('import re\ndef f():\n  with g() as re: re.match("a")');
    finds('import re\n[re.match("a") for re in all]\n(lambda *re: re.match("b"))');
    finds('from re import *\ndef search(a, b): pass\nsearch("a", s)');
    finds('import re\nclass A:\n  re = 1\n  def f(self): re.compile("a"); self.re.match("b")', 'a');
    finds('# re.compile("a")\n"""re.compile("b")"""');
    finds('R = re.compile("a")\nre.match(R, s); re.match(other, s)', 'a');
  });

  describe('built from parts', () => {
    finds('re.compile(r"\\d" "-"  # dash\n  \'x\' + (u"y"))', '\\d-xy');
    finds('N = 4\nW = r"\\w"\nre.compile(rf"{W}{{{N}}}{x}{W!r}")', '\\w{4}{x}{W}');
    finds('W = "w"\nre.compile("%s%%%s%d" % (W, x, 3))', 'w%{x}3');
    finds('re.compile("%(a)s-%(b)s" % {"a": "x"})', 'x-{%(b)s}');
    finds('re.compile("{}{{2}}{b}{0:>3}".format("x", b="y"))', 'x{2}y{"x"}');
    finds('T = "^%s$"\nre.compile(T % "a")', '^a$');
    finds('re.compile("|".join(["a", "b", x]))', 'a|b|{x}');
    finds('L = ["a", "b"]\nre.compile("(%s)" % "|".join(L))', '(a|b)');
    finds('L = ["a"]\nL.append("b")\nre.compile("|".join(L))', '{"|".join(L)}');
    finds('p = "a"\nif x: p += "b"\nre.compile(p)', '{p}');
    finds('p = "a"\nre.compile(p)\np = "b"\nre.compile(p)', 'a', 'b');
    finds('def f(p="a"): return re.compile(p)', 'a', '{p}');
    finds('A = B\nB = A\nre.compile(A % 1)', '{A % 1}');
    finds('class A:\n  P = "a"\n  R = re.compile(P)\n  def f(self): re.match(self.P + A.P, s)', 'a', 'aa');
    finds(
      'class A:\n  P = "a"\n  def f(self): return re.compile(self.P)\nclass B(A):\n  P = "b"',
      'a',
      '{self.P}',
      'b',
    );
    finds('class A:\n  P = ""\n  def f(self): re.compile(self.P)', '{self.P}');

    it('knows that escaped text is literal', () => {
      const [{ pattern }] = sitesIn('word = re.escape(w)\nre.compile(f"({word}){re.escape(x)}{y}")');
      assert.deepEqual(
        pattern.holes.map(({ isLiteral }) => isLiteral === true),
        [true, true, false],
      );
    });

    it('takes a pattern of bytes with a hole', () => {
      const [site] = sitesIn('re.compile(b"a" + re.escape(x) + b"[%s]" % y)');
      assert(site.isBytes && site.isValid());
    });
  });

  describe('with flags', () => {
    const CASES = {
      're.compile("a", re.I | re.MULTILINE)': 'im',
      'from re import X, S\nF = X | S\nre.split("a", s, 0, (F | re.RegexFlag.A))': 'asx',
      're.sub("a", "", s, flags=2)': 'i',
      're.sub("a", "", s, re.I)': '',
      're.compile("a", re.I | more)': 'i?',
      're.compile("a", **options)': '?',
    };
    for (const [code, expected] of Object.entries(CASES))
      it(code, () => {
        const [{ letters, flags }] = sitesIn(code);
        assert.equal(letters + (flags === undefined ? '?' : ''), expected);
      });
  });

  describe('of frameworks', () => {
    finds('from django.urls import path, re_path\npath("a", v); re_path("b", v)', 'b');
    finds('from django.core import validators\nvalidators.RegexValidator(regex="a")', 'a');
    finds('from django import forms\nforms.RegexField("a")', 'a');
    finds('from mine import re_path, RegexValidator\nre_path("a"); RegexValidator("b")');
    finds('from pydantic import Field\nclass A(M):\n  a: str = Field(pattern="a")\n  b: str = Field(regex="b")', 'b');
    finds(
      'import pydantic\nclass A(M):\n  model_config = dict(regex_engine="python-re")\n  a: pydantic.constr(pattern="a")',
      'a',
    );
  });

  describe('beside a line that is half typed', () => {
    const LINES = [
      'def broken(:',
      'x = [1,',
      'f(a, g(',
      'x = "open',
      'y = re.compile(r"(',
      'if x',
      'for a in',
      'x)',
      'x = """',
    ];
    for (const line of LINES)
      it(line, () => {
        const code = `import re\nA = re.compile("a")\nclass C:\n  def f(self):\n    ${line}\n    B = re.compile("b")\n    B.match(s)\nre.split("c", s)`;
        assert.deepEqual(
          sitesIn(code).map(({ pattern, calls }) => `${pattern.text} ${calls.map(({ method }) => method)}`),
          ['a ', 'b match', 'c split'],
        );
      });

    it('which may use the regex in any way', () => {
      assert(sitesIn('def f():\n  R = re.compile("a")\n  R.match(s)\n  g(R, 1')[0].facts.hasEscaped);
    });
  });

  describe('in a notebook', () => {
    finds("!echo don't (\n%matplotlib inline\nfiles = !ls\nre.sub?\nre.compile('a')", 'a');
    finds('%timeit -n 10 re.compile("a")\nfor x in y:\n  %time re.compile("b")', 'a', 'b');
    finds('%%time\nre.compile("a%s"\n% "b")', 'ab');
    finds('%%bash\npython -c re.compile("(")');
  });

  describe('in a file at the limits', () => {
    it('is skipped, with the reason, where it is nested too deeply', () => {
      assert.match(
        fixture(`import re\nx = ${'('.repeat(3000)}1${')'.repeat(3000)}`, 'py').file.exceededLimit,
        /nested too deeply/,
      );
    });

    it('is read past thousands of comments', () => {
      assert.deepEqual(patternsIn(`if x:\n  a\n${'  # some words\n'.repeat(5000)}  re.compile("a")`), ['a']);
    });

    it('stops folding constants that double', () => {
      const steps = Array.from({ length: 60 }, (_, n) => `a${n + 1} = a${n} + a${n}\n`).join('');
      const [site] = sitesIn(`a0 = "${'a'.repeat(9000)}"\n${steps}re.compile(a60)`);
      assert(site.pattern.text.length < 200_000);
    });
  });
});
