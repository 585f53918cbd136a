import assert from 'node:assert/strict';
import { sourceOf } from '../../support/fixtures';

const raw = String.raw;
const sitesIn = (members, head = 'import java.util.regex.*;') =>
  sourceOf(`${head}\nclass A {\n${members}\n}\n`, 'java').sites;
const finds = (members, expected, head?) =>
  it(`finds ${expected.length} in ${members}`, () =>
    assert.deepEqual(
      sitesIn(members, head).map(({ pattern, flags, variants }) =>
        [pattern.text, flags, ...variants.map((regex) => regex.flags.call)].filter(Boolean).join(' '),
      ),
      expected,
    ));

describe('finding regexes in Java', () => {
  finds('Pattern p = Pattern.compile("a", Pattern.DOTALL | Pattern.CASE_INSENSITIVE);', ['a is search']);
  finds('static final String A = "a"; Pattern p = Pattern.compile(A + \'b\' + "%s".formatted(A));', ['aba search']);
  finds('void f(String s) { s.matches("a"); s.split("b", 2); Pattern.matches("c", s); }', [
    'a fullmatch',
    'b search',
    'c fullmatch',
  ]);
  finds('Matcher m; void f(String s) { m = Pattern.compile("a").matcher(s); } void g() { this.m.lookingAt(); }', [
    'a match',
  ]);
  finds('Object p = compile("a");', ['a search'], 'import static java.util.regex.Pattern.compile;');
  finds('Object p = Pattern.compile("a");', [], 'import com.google.re2j.*;');
  finds('@Email(regexp = "a") String mail;', ['a fullmatch'], 'import javax.validation.constraints.Email;');
  finds(
    '@Pattern(flags = {Pattern.Flag.DOTALL}, regexp = "a") String code;',
    ['a s fullmatch'],
    'import jakarta.validation.constraints.*;',
  );
  finds('@Pattern("a") String code;', [], 'import org.intellij.lang.annotations.Pattern;');
  finds('// language=regexp\nString marked = "a+", other = "b+";', ['a+ search']);
  finds('void f(String s) { s.split("a); }\nvoid g(String s) { s.split(', []);

  describe('with +', () => {
    const splitsAt = (statements, value, expected) =>
      it(`reads ${value} after ${statements}`, () => {
        const [{ pattern }] = sitesIn(`void f(String s, int i) { ${statements} s.split("a" + ${value}); }`);
        assert.equal(
          pattern.holes.length > 0 ? pattern.text.slice(0, pattern.holes[0].start) + '…' : pattern.text,
          expected,
        );
      });
    splitsAt('String p = "b"; p += 2;', 'p', 'ab2');
    splitsAt('int n = 3;', 'n + 2', 'a32');
    splitsAt('int n = 3; n += 2;', 'n', 'a…');
    splitsAt('int n = 3; n++;', 'n', 'a…');
    splitsAt('int n = 3; if (i > 0) n += i;', 'n', 'a…');
    splitsAt('int n = 3;', '(n + i)', 'a…');
    splitsAt("char c = 'b'; c += 1;", 'c', 'a…');
    splitsAt("char c = 'b';", "(c + 'c')", 'a…');
    splitsAt("char c = 'b';", '(c + "c")', 'abc');
  });

  describe('on objects that are no String', () => {
    for (const call of ['glob', 'globs[0]', 'glob()', '((Glob) o)', 'new Glob()', 'made', 'Splitter.on(s).limit(2)'])
      finds(`Glob glob() {} void f(Glob glob, Glob[] globs) { var made = new Glob(); ${call}.split("("); }`, []);
    finds('void f(Object o) { if (o instanceof Glob g) g.matches("("); StringUtils.split("a.b", "."); }', []);
    finds('void f(String[] all, Object o) { all[0].split("a"); ((String) o).split("b"); user.name().split("c"); }', [
      'a search',
      'b search',
      'c search',
    ]);
  });

  it('knows when a matcher goes on after its last match', () => {
    const goesOn = (members) => sitesIn(`Pattern p = Pattern.compile("a"); ${members}`)[0].facts.findsAllMatches;
    assert(goesOn('void f() { Matcher m = p.matcher(s); while (m.find()) {} }'));
    assert(goesOn('void f() { Matcher m = p.matcher(s); for (;;) { if (!m.find()) break; } }'));
    assert(goesOn('Matcher m = p.matcher(s); boolean next() { return m.find(); }'));
    assert(goesOn('void f() { p.matcher(s).results(); }'));
    assert(!goesOn('void f() { for (String s : all) { Matcher m = p.matcher(s); if (m.find()) {} } }'));
    assert(!goesOn('Matcher m = p.matcher(""); boolean has(String s) { m.reset(s); return m.find(); }'));
  });
});

describe("Java's strings", () => {
  const valueOf = (string) => sitesIn(`Pattern p = Pattern.compile(${string});`)[0].pattern.text;
  const block = (body) => `"""\n${body}"""`;

  it('reads escapes', () => assert.equal(valueOf(raw`"\\d\"\t\351\u00e9\uuu0041\s"`), '\\d"\tééA '));

  it('reads text blocks as the compiler does', () => {
    for (const [body, value] of [
      ['    a\n      b\n    ', 'a\n  b\n'],
      ['    a  \n  ', '  a\n'],
      ['  a\n      \n  b\n      ', 'a\n\nb\n'],
      ['\ta\\\n\tb\\s\n\t"c" ', 'ab \n"c"'],
    ]) {
      assert.equal(valueOf(block(body)), value);
      assert.equal(valueOf(block(body).replaceAll('\n', '\r\n')), value);
    }
  });

  it('writes any text so that it reads the same, or refuses', () => {
    const texts = ['a\tb\x01', 'a \nb', '\\\n', '"""', 'a"', raw`\u0041`];
    for (const string of ['"x"', block('  x')])
      for (const text of [...texts, 'a ', ' a']) {
        const edits = sitesIn(`Pattern p = Pattern.compile(${string});`)[0].edit([{ start: 0, end: 1, text }]);
        if (edits || texts.includes(text)) assert.equal(valueOf(string.replace('x', () => edits[0].text)), text);
      }
  });
});
