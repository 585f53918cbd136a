import assert from 'node:assert/strict';
import { displaySource } from '../../../src/regex/syntax/holes';
import { sourceOf } from '../../support/fixtures';
import { go, inFunction, packageOf, program } from './programs';

const patternsIn = ({ sites }) => sites.map(({ pattern }) => displaySource(pattern.text, pattern.holes));
const finds = (title, code, ...patterns) =>
  it(title, () => assert.deepEqual(patternsIn(sourceOf(code, 'go')), patterns));

describe('Go: finding regexes', () => {
  for (const call of ['MustCompile', 'Compile', 'MustCompilePOSIX', 'MatchString', 'Match', 'MatchReader'])
    finds(`finds ${call}`, inFunction(`regexp.${call}("a+")`), 'a+');
  for (const [spec, prefix] of [
    ['re "regexp"', 're.'],
    ['. "regexp"', ''],
    ['"github.com/grafana/regexp"', 'regexp.'],
    ['regexp "github.com/wasilibs/go-re2"', 'regexp.'],
    ['"github.com/wasilibs/go-re2"', 're2.'],
  ])
    finds(`follows import ${spec}`, `package a\nimport ${spec}\nvar r = ${prefix}MustCompile("a+")`, 'a+');
  finds(
    'leaves other engines alone',
    program('import "github.com/dlclark/regexp2"\nvar r = regexp2.MustCompile("(?=a)", 0)'),
  );
  finds("leaves a variable with the package's name alone", program('func f(regexp T) { regexp.Compile("(") }'));
  finds('takes a counter for no constant', inFunction('i := 0; i++; regexp.Compile(fmt.Sprintf("a%d", i))'), 'a{i}');
  finds('reads a marked string', program('// language=regexp\nconst p = "a+"'), 'a+');
  finds('passes over a string that is not closed', program('var r = regexp.MustCompile("(a)\nvar n = 1'));
  finds('reads on after a mistake', inFunction('x := 1 +* \n\t}\nvar r = regexp.MustCompile("a+")\nfunc g() {'), 'a+');
});

describe('Go: strings', () => {
  const reads = (expression, pattern) =>
    finds(`reads ${expression}`, program(`var r = regexp.MustCompile(${expression})`), pattern);
  reads(go`´\d"´`, go`\d"`);
  reads(go`"\\d\"\x41\101\u00e9\U0001F600"`, go`\d"AAé😀`);
  reads(go`´a´ + "´" + (´b´)`, go`a´b`);
  reads(go`"\\xe9"`, go`\xe9`);
  reads(go`"\xc3\xa9"`, '{' + go`"\xc3\xa9"` + '}');
  reads('fmt.Sprintf("%[2]s%%%[1]d", 010, "a")', 'a%8');
  reads('"^" + regexp.QuoteMeta(name)', '^{regexp.QuoteMeta(name)}');

  it('drops the carriage returns of a raw string, in a file with a BOM', () => {
    const text = `\ufeff${program(go`var r = regexp.MustCompile(´a${'\n'}b´)`).replaceAll('\n', '\r\n')}`;
    assert.equal(sourceOf(text, 'go').sites[0].pattern.text, 'a\nb');
  });

  it('takes an unknown count for one within the limit', () =>
    assert(sourceOf(inFunction('regexp.MustCompile(fmt.Sprintf("a{1,%d}", n))'), 'go').sites[0].isValid()));
});

describe('Go: constants', () => {
  const outer = (code) => program(`const p = "a"\n\n${code}`);
  finds('joins them', outer('const (\n\tq = p + "b"\n)\nvar r = regexp.MustCompile(q + p)'), 'aba');
  finds('pairs names and values', inFunction('a, b := "x", "y"\n\tregexp.MustCompile(b + a)'), 'yx');
  for (const code of [
    'func f(p string) { regexp.MustCompile(p) }',
    'func f() (p string) { regexp.MustCompile(p); return }',
    'func f() { p, err := load(); regexp.MustCompile(p) }',
    'func f() { for _, p := range all { regexp.MustCompile(p) } }',
    'func f() { switch p := x.(type) { case string: regexp.MustCompile(p) } }',
    'func f() { select { case p := <-c: regexp.MustCompile(p) } }',
    'func f() { var p string; if x { p = "(" }; regexp.MustCompile(p) }',
    'func f() { p := "("; fill(&p); regexp.MustCompile(p) }',
  ])
    finds(`knows no value in ${code}`, outer(code), '{p}');
  finds(
    "does not take one struct's text for that of all",
    program('type C struct{ p string }\nvar d = C{p: "a"}\nfunc f(c C) { regexp.MustCompile(c.p) }'),
    '{c.p}',
  );

  const main = program('var r = regexp.MustCompile("^" + word)');
  const beside = (others) => patternsIn(packageOf({ 'a.go': main, ...others }).file);
  it("follows one into the package's other files", () =>
    assert.deepEqual(
      beside({ 'b.go': 'package main\nconst word = end + "+"', 'c.go': 'package main\nconst end = "x"' }),
      ['^x+'],
    ));
  it('does not follow one into another package, or to one of two platforms', () => {
    assert.deepEqual(beside({ 'b_test.go': 'package main_test\nconst word = "x"' }), ['^{word}']);
    const platforms = {
      'b_linux.go': 'package main\nconst word = "x"',
      'b_windows.go': 'package main\nconst word = "y"',
    };
    assert.deepEqual(beside(platforms), ['^{word}']);
  });
  it('does not edit one that another file uses', () => {
    const own = program('const word = "[A-z]"\nvar r = regexp.MustCompile(word)');
    const fixesWith = (other) =>
      packageOf({ 'a.go': own, 'b.go': `package main\n${other}` })
        .findingsIn('a.go')[0]
        .fixes();
    assert.equal(fixesWith('var n = 1').length, 1);
    assert.deepEqual(fixesWith('var n = len(word)'), []);
  });
});
