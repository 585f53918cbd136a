import assert from 'node:assert/strict';
import { outOfViewOf } from '../../../src/languages/python/uses/out-of-view';
import { prepareFileType } from '../../../src/node/parsers';
import { markerAt } from '../../../src/service/marking';
import { applyEdits } from '../../../src/text/span';
import { projectOf } from '../../support/projects';

const raw = String.raw;
const lines = (...each) => `${each.join('\n')}\n`;

/** Each pattern that `main.py` has, with its calls and flags. */
function seen(files) {
  const { sites } = projectOf(typeof files === 'string' ? { 'main.py': files } : files).read('main.py');
  return sites
    .filter(({ pattern }) => pattern.holes.length === 0)
    .map(({ pattern, variants, flags }) =>
      [pattern.text, variants.map((each) => each.flags.call ?? 'search').join('+'), flags ?? '?'].join(' ').trim(),
    );
}

const GRAB = lines(
  'import re',
  'def grab(pattern, text, flags=0):',
  '    return re.match(pattern, text, re.I | flags)',
);

describe('wrappers in Python', () => {
  before(() => prepareFileType('python'));
  const sees = (title, files, ...expected) => it(title, () => assert.deepEqual(seen(files), expected));

  sees('gives an argument the call and flags of its wrapper', GRAB + 'grab("a", s)', 'a match i');
  sees('adds the flags of the caller', GRAB + 'grab(text=s, pattern="a", flags=re.S)', 'a match is');
  sees('knows when it does not know the flags', GRAB + 'grab("a", s, **options)', 'a match ?');
  sees('takes no other argument for a pattern', GRAB + raw`grab(p, r"\d+")`);
  sees(
    'goes through another wrapper, in another file',
    {
      'main.py': lines('from tools import first', raw`first(page, r"\d+")`),
      'tools/__init__.py': 'from .text import *',
      'tools/text.py': GRAB + lines('def first(page, wanted):', '    return grab(wanted, page)'),
    },
    raw`\d+ match i`,
  );
  sees(
    'finds a method through the bases of a class, in a src layout',
    {
      'main.py': lines('from shop import pages', 'class A(Mixin, pages.Page):', raw`    def f(self): self.find(r"\d")`),
      'src/shop/__init__.py': '',
      'src/shop/pages.py': lines('from .base import Base as B', 'class Page(B): pass'),
      'src/shop/base.py': lines('import re', 'class Base:', '    def find(self, p): return re.fullmatch(p, self.text)'),
    },
    raw`\d fullmatch`,
  );
  sees(
    'takes each item where the wrapper goes through a list',
    lines(
      'import re',
      'def any_of(ps, s):',
      '    return any(re.search(p, s) for p in ps)',
      raw`any_of([r"\d", "b"], s)`,
    ),
    raw`\d search`,
    'b search',
  );
  sees(
    'takes the keys of a table, and not its values',
    lines('import re', raw`T = {r"\d": r"\w"}`, 'for p, name in T.items():', '    re.match(p, s)'),
    raw`\d match`,
  );
  sees(
    'follows a constructor to the method that runs its argument',
    lines(
      'import re',
      'class Rule:',
      '    def __init__(self, pattern): self.pattern = pattern',
      '    def fits(self, s): return re.fullmatch(self.pattern, s)',
      raw`Rule(r"\d")`,
    ),
    raw`\d fullmatch`,
  );
  sees(
    'takes what a subclass assigns, with the method that the compiled list is run by',
    {
      'main.py': lines('from base import Site', 'class A(Site):', raw`    URL = r"a\d"`, raw`    NOTE = r"\d"`),
      'base.py': lines(
        'import re',
        'def listed(x): return x if isinstance(x, list) else (x,)',
        'class Site:',
        '    URL = None',
        '    @classmethod',
        '    def fits(cls, url):',
        '        cls.COMPILED = tuple(map(re.compile, listed(cls.URL)))',
        '        return any(each.match(url) for each in cls.COMPILED)',
      ),
    },
    raw`a\d match`,
  );
  sees(
    'takes one field of each record',
    lines(
      'import re',
      'T = [{"name": "(", "regex": "a"}]',
      'T.append({"regex": "b"})',
      'for t in T: re.match(t["regex"], s)',
    ),
    'a match',
    'b match',
  );
  sees(
    'takes only an evident pattern from a table that has plain texts too',
    lines('import re', raw`for p, is_re in [("(", False), (r"\d", True)]:`, '    re.match(p, s) if is_re else p in s'),
    raw`\d match`,
  );
  sees(
    'takes the cases of a test',
    lines('import re', '@mark.parametrize("s, p", [("(", "a"), param("(", "b")])', 'def test(s, p): re.match(p, s)'),
    'a match',
    'b match',
  );
  sees(
    'takes what a function builds a pattern from',
    lines('import re', 'def url(host): return f"https://{host}/"', raw`re.match(url(r"\w+"), s)`),
    raw`\w+ match`,
  );
  sees('follows a partial call', lines('import re', 'partial(re.match, "a", flags=re.I)'), 'a match i');
  sees(
    'reads the package that falls back on re',
    lines('try: import regex as re', 'except: import re', raw`re.match(r"\p{L}", s)`),
    raw`\p{L} match`,
  );
  sees('ends at functions that call each other', lines(raw`def a(p): b(p)`, 'def b(p): a(p)', raw`a(r"\d")`));

  for (const [title, body] of [
    ['escapes it', 're.search(re.escape(p), s)'],
    ['may escape it', 'p = p if exact else re.escape(p); re.search(p, s)'],
    ['translates it', 're.search(p.replace("*", ".*"), s)'],
    ['puts it in a class', 're.search(f"[{p}]", s)'],
  ])
    sees(`takes no pattern where the wrapper ${title}`, lines('import re', `def f(p, s): ${body}`, raw`f(r"\d+", s)`));

  for (const [title, ...body] of [
    ['may take plain text', 'return re.search(p, s) if is_regex else p in s'],
    ['gives it to other code in another branch', 'return re.search(p, s) if is_regex else s.count(p)'],
    ['uses it after the branch that runs it', 'if is_regex: return re.search(p, s)', 'return plain(p, s)'],
    ['returns with it before the run', 'if is_plain: return s.count(p)', 'return re.search(p, s)'],
    ['uses it in an else', 'if is_regex: m = re.search(p, s)', 'else: m = plain(p, s)'],
    ['may quote it', 're.search(quote(p) if is_plain else p, s)'],
    ['may quote each of a list', 'ps = [p]', 'if is_plain: ps = map(quote, ps)', 'for q in ps: re.search(q, s)'],
    ['probes it', 'try: re.search(p, s); return True', 'except Exception: return False'],
    ["catches another wrapper's error", 'def run(q): re.search(q, s)', 'try: run(p)', 'except re.error: pass'],
    ['catches the error', 'try: re.search(p, s)', 'except re.error: pass'],
    ['only checks it', 'if is_checked: re.compile(p)'],
    ['makes it a piece of a pattern', 're.search(f"({p})=", s)'],
    ['may change it', 'if loose: p = loosen(p)', 're.search(p, s)'],
  ])
    sees(
      `takes only a valid and evident pattern where the wrapper ${title}`,
      lines(
        'import re',
        'def f(p, s):',
        ...body.map((line) => `    ${line}`),
        raw`f(r"\d+", s); f(r"\d (", s); f("a.b", s)`,
      ),
      raw`\d+ search`,
    );

  it('reports an invalid pattern, and a group that it lacks', () => {
    const reader = lines('def read(p, s, group):', '    return re.search(p, s).group(group)');
    const code = GRAB + reader + lines('grab("(a", s)', 'grab("(a)", s).group(2)', 'read("(?P<id>a)", s, "url")');
    const rules = projectOf({ 'main.py': code }).shown();
    assert.deepEqual(rules, ['invalid-regex main.py: (', 'unknown-group main.py: 2', 'unknown-group main.py: url']);
  });

  sees(
    'is sure of a parameter that each branch runs, or names in an error',
    lines(
      'import re',
      'def f(p, s):',
      '    if not s: raise ValueError(p)',
      '    if isinstance(p, str): return re.search(p, s)',
      '    for each in p: re.search(each, s)',
      'f("(", s)',
    ),
    '(',
  );

  const BASE = lines(
    'import re',
    'class Base:',
    '    FLAGS = 0',
    '    def find(self, p): return re.search(p, self.text)',
    '    def run(self, s): return re.search(self.P, s), re.search(self.Q, s, self.FLAGS)',
    'DATE = re.compile("(?P<a>.)")',
  );
  for (const [title, ...code] of [
    ['a subclass takes an attribute as plain text', 'class A(Base):', '  P = "("', '  def run(self, s): self.P in s'],
    [
      'a branch has another use for an attribute',
      'class A:',
      '  def f(self, s): return re.match(self.P, s) if self.is_regex else s.count(self.P)',
      'class B(A):',
      '  P = "("',
    ],
    ['a subclass sets the flags', 'class A(Base):', '  FLAGS = re.X', '  Q = "a # ("'],
    [
      'a later base overrides the wrapper',
      'class A(Base): pass',
      'class B(Base):',
      '  def find(self, p): pass',
      'class C(A, B): pass',
      raw`C().find(r"(\d")`,
    ],
    ["the file replaces a module's regex", 'base.DATE = re.compile("(?P<b>.)")', 'base.DATE.match(s)["b"]'],
    [
      'a wrapper allows for a missing group',
      'def f(p, key):',
      '  m = re.search(p, s)',
      '  if key in m.groupdict(): return m.group(key)',
      'def g(p, key):',
      '  try: return re.search(p, s).group(key)',
      '  except IndexError: pass',
      'f("(a)", "id"); g("(a)", "id")',
    ],
  ])
    it(`reports nothing where ${title}`, () => {
      const main = lines('import re, base', 'from base import Base', ...code);
      assert.deepEqual(projectOf({ 'base.py': BASE, 'main.py': main }).shown(), []);
    });

  it('has the groups out of view only where a subclass overrides the wrapper', () => {
    const main = lines(
      'import re',
      'class A:',
      '  def find(self, p): return re.search(p, s)',
      raw`  def f(self): self.find(r"(?P<a>\d)")["a"]`,
    );
    const causeWith = (method) => {
      const other = lines('from main import A', 'class B(A):', `  def ${method}(self, p): pass`);
      const { sites } = projectOf({ 'main.py': main, 'other.py': other }).read('main.py');
      return outOfViewOf(sites.at(-1), 'groups')?.cause;
    };
    assert.match(causeWith('find'), /line 3 may override/);
    assert.equal(causeWith('look'), undefined);
  });

  it('makes no edit in an attribute that is a piece of another pattern too', () => {
    const { sites } = projectOf({
      'main.py': lines('from base import Site', 'class A(Site):', raw`    URL = r"(\d)"`, '    LINK = rf"<{URL}>"'),
      'base.py': lines('import re', 'class Site:', '    def f(self, s): re.match(self.URL, s); re.match(self.LINK, s)'),
    }).read('main.py');
    const insertion = (site) => site.edit([{ start: 2, end: 2, text: 'x' }]);
    assert.deepEqual(sites.map(insertion), [undefined, undefined]);
  });

  describe('that a project states', () => {
    const config = {
      patterns: { arguments: [{ function: 'find', index: 1 }], variables: [{ name: '*_URL', call: 'match' }] },
    };
    sees(
      'reads declarations',
      {
        'main.py': lines('page.find("a", "b")', 'HOME_URL = ["c"]', 'URL = "d"'),
        'regexwright.json': JSON.stringify(config),
      },
      'b search ?',
      'c match ?',
    );
    sees(
      'reads a marker above a statement or an argument',
      lines('# language=regexp', raw`f("zip", r"\d+")`, 'g(', '  # language=regexp', '  x="a",', '  y="b")'),
      raw`\d+ search ?`,
      'a search ?',
    );
    it('writes a marker that it then reads', () => {
      const code = lines('def f():', raw`    return field("zip", r"^\d{5}$")`);
      const edit = markerAt(projectOf({ 'main.py': code }).read('main.py'), code.indexOf('^'));
      assert.deepEqual(seen(applyEdits(code, [edit])), [raw`^\d{5}$ search ?`]);
    });
  });

  describe('of libraries', () => {
    const pandas = (...calls) => lines('import pandas, re', ...calls.map((call) => `frame["a"].str.${call}`));
    sees(
      "reads pandas' patterns with their flags",
      pandas('contains("a", case=False)', 'match(pat="b", flags=re.S)', 'replace("c", "", regex=True)', 'split("d+")'),
      'a search i',
      'b match s',
      'c search',
      'd+ search',
    );
    sees(
      "leaves pandas' plain texts",
      pandas(
        'contains("(", regex=False)',
        'replace("(", "")',
        'split(".")',
        raw`split("\\")`,
        'contains("(", regex=r)',
      ),
    );
    sees('leaves a keyword that pytest hands on', 'import pytest\npytest.raises(E, find, match="(")');
    sees('leaves Polars', `import polars\n${pandas('contains("a")')}`);
    sees(
      'reads the patterns of tests',
      lines(
        'from pytest import raises',
        'raises(E, match="a")',
        'self.assertRegex("b", "c")',
        'self.assertRaisesRegex(E, "d", f, "e")',
      ),
      'a search',
      'c search',
      'd search',
    );
  });
});
