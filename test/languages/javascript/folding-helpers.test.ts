import assert from 'node:assert/strict';
import vm from 'node:vm';
import { displaySource } from '../../../src/regex/syntax/holes';
import { sourceOf } from '../../support/fixtures';
import { ruleChecks } from '../../support/rule-checks';

const raw = String.raw;
const siteIn = (code) => sourceOf(code).sites.findLast(({ isLiteral }) => !isLiteral);

describe('a pattern that is put together by helpers and lists', () => {
  for (const code of [
    "const group = (s) => `(?:${s})`; new RegExp(group(group('a') + '|b') + '+')",
    "function either(...parts) { const all = parts.join('|'); return '(' + all + ')'; } new RegExp(either('a', ...['b', 'c']))",
    "const times = (s, n = 2) => `${s}{${n}}`; new RegExp(times('a') + times('b', 3))",
    raw`new RegExp([/\d+/, /[a-f]/].map((p) => p.source).join('|'))`,
    "const UNITS = ['px', 'em']; UNITS.includes('x'); const tail = (u) => `${u}$`; new RegExp([...UNITS, 'in'].map(tail).join('|'))",
    "const anchored = (r) => new RegExp(`^${r.source}$`); new RegExp(anchored(/a+/), 'i')",
    "const PARTS = { word: 'a', inner: { n: 3 } }; const { word } = PARTS; new RegExp(`${word}{${PARTS.inner.n}}`.concat(PARTS.word))",
  ])
    it(`is what V8 makes of ${code}`, () => assert.equal(siteIn(code).regex.source, vm.runInNewContext(code).source));

  for (const [code, shown] of [
    ['const group = (s) => `(?:${s})`; new RegExp(group(x) + "+")', '(?:${x})+'],
    ['const f = (s) => s + other; new RegExp("a" + f("b"))', 'a${f("b")}'],
    ['const f = (s) => { s += "c"; return s; }; new RegExp("a" + f("b"))', 'a${f("b")}'],
    ['const f = (s) => "x" + f(s); new RegExp("a" + f("b"))', 'a${f("b")}'],
    ['const f = async (s) => s; new RegExp("a" + f("b"))', 'a${f("b")}'],
    ['const L = ["b"]; L.push(x); new RegExp("a" + L.join("|"))', 'a${L.join("|")}'],
    ['const L = ["b"]; fill(L); new RegExp("a" + L.join("|"))', 'a${L.join("|")}'],
    ['const L = ["b"]; new RegExp("a" + L.map((s, i) => s + i).join(""))', 'a${L.map((s, i) => s + i).join("")}'],
    ['const O = { b: "b" }; Object.assign(O, x); new RegExp("a" + O.b)', 'a${O.b}'],
    ['const O = { b: "b" }; O.b = x; new RegExp("a" + O.b)', 'a${O.b}'],
    ['const O = { b: "b", ...x }; new RegExp("a" + O.b)', 'a${O.b}'],
  ])
    it(`leaves a hole in ${code}`, () => {
      const { text, holes } = siteIn(code).pattern;
      assert.equal(displaySource(text, holes), shown);
    });

  it('gives up on helpers that double their work', () => {
    const helpers = Array.from({ length: 40 }, (_, n) => `const f${n + 1} = (s) => f${n}(s) + f${n}(s);`);
    assert.equal(siteIn(`const f0 = (s) => s; ${helpers.join('')} new RegExp(f40(''));`).parsed.kind, 'past-limit');
  });

  ruleChecks('nested-quantifier').flags(
    raw`const many = (s) => '(?:' + s + ')+'; new RegExp('^' + «many('\\d+')» + '$');`,
    {
      fixed: null,
    },
  );
});

describe('an escaped value', () => {
  const { flags, passes } = ruleChecks('unknown-group');
  const escape = raw`const quote = (s) => s.replace(/[.*+?^$()|[\]\\{}]/g, '\\$&');`;
  for (const value of ['RegExp.escape(x)', '_.escapeRegExp(x)', 'quote(x)', "['a.b', 'c'].map(quote).join('|')"])
    flags(`${escape} const m = new RegExp('(' + ${value} + ')').exec(s); «m[2]»;`);
  passes("const m = new RegExp('(' + escapeHtml(x) + ')').exec(s); m[2];");
});

describe('the rest of a pattern with an escaped value', () => {
  const nested = ruleChecks('nested-quantifier');
  nested.flags("new RegExp('^«(?:' + RegExp.escape(x) + '|a+)+»' + RegExp.escape(y));", { level: 'warning' });
  nested.passes("new RegExp('^(?:a+' + RegExp.escape(x) + '?)+$');");
  ruleChecks('exponential-backtracking').passes(
    "new RegExp('^(?:' + RegExp.escape(x) + '|' + RegExp.escape(y) + ')+$');",
  );
  ruleChecks('polynomial-backtracking').flags("new RegExp('« *»' + RegExp.escape(x));", { message: /Many of " "/ });
});

describe('a pattern that is one of a few', () => {
  const { flags, passes } = ruleChecks('nested-quantifier');
  flags("new RegExp(strict ? '^a+$' : '^«(a+)+»$');", { level: 'warning', fixed: null });
  flags("const PARTS = { one: 'a', many: 'a+' }; new RegExp('^«(' + PARTS[kind] + ')+»$');", { level: 'warning' });
  flags("new RegExp('^' + «(all ? '(' : '') + 'a+' + (all ? ')+' : '')» + '$');", { level: 'warning' });
  passes("new RegExp('^(' + (one ? 'a' : 'a+') + (many ? ')' : ')+') + '$');");
});
