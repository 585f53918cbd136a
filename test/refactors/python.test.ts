// Each program must print the same on CPython before and after.
import assert from 'node:assert/strict';
import { renamableAt, supportNamed } from '../../src/service/support/registry';
import { groupMentionsAt } from '../../src/site/group-mentions';
import { siteAt } from '../../src/site/source-file';
import { applyEdits } from '../../src/text/span';
import { cpython } from '../support/cpython';
import { fixture } from '../support/fixtures';
import { offered } from '../support/refactor-checks';

const raw = String.raw;
const inPython = supportNamed('python').refactors;
const refactoring = (wanted) => (file, cursor) =>
  offered(inPython.find(({ id }) => id === wanted))(cursor === undefined ? file.sites[0] : siteAt(file, cursor));
const renaming = (name) => (file, cursor) => renamableAt(file, cursor).renameTo(name);

function checks(apply) {
  const outcomeOf = (code) => {
    const { text, file, cursor } = fixture(`import re\n${code}`, 'py');
    return { text, outcome: apply(file, cursor) };
  };
  return {
    outcomeOf,
    /** In the code, `⟦old→new⟧` marks each change. */
    rewrites: (code, note) =>
      it(`rewrites ${code.split('\n', 2).join(' ')}`, async () => {
        const side = (which) => code.replace(/⟦([^]*?)→([^]*?)⟧/g, which);
        const { text, outcome } = outcomeOf(side('$1'));
        const after = outcome?.declined ?? applyEdits(text, outcome?.edits ?? []);
        assert.equal(after, `import re\n${side('$2').replace('‸', '')}`);
        if (note !== undefined) assert.match(outcome.note ?? '', note);
        const { run } = await cpython();
        assert.notEqual(run(text), '');
        assert.equal(run(after), run(text));
      }),
    declines: (code, reason) =>
      it(`declines ${code}`, () => assert.match(outcomeOf(code).outcome.declined ?? 'not declined', reason)),
  };
}

describe('refactorings in Python', () => {
  for (const { title, example, apply } of inPython)
    it(`${title} does what its example shows`, () => {
      const { text, file, spans } = fixture(example.before, 'py');
      assert.equal(applyEdits(text, apply(file.sites[0], undefined, spans[0]).edits), example.after);
    });

  describe('naming groups', () => {
    const { rewrites, declines, outcomeOf } = checks(refactoring('nameGroups'));
    rewrites(
      raw`def f(s):
    if m := re.match(r'(⟦→?P<user_name>⟧\w+):(⟦→?P<port>⟧\d+)', s):
        user_name, port = m.group(⟦1→'user_name'⟧, ⟦2→'port'⟧)
        return user_name, port, m.span(⟦2→'port'⟧), m.end(⟦1→'user_name'⟧), m[0], m.lastindex, m.expand(r'\g<⟦2→port⟧>0')
print(f('a:1'))`,
      /^$/,
    );
    rewrites(
      raw`DATE = re.compile(r"(⟦→?P<year>⟧\d{4})-(⟦→?P<month>⟧\d\d)-(⟦→?P<day>⟧\d\d)")
print([f"{m[⟦1→'year'⟧]}" for m in DATE.finditer("2024-01-02")], DATE.sub("\\⟦3→g<day>⟧\\\\1", "2024-01-02"))
print(DATE.subn(lambda m: m[⟦2→"month"⟧], "2024-01-02"), f"{DATE.match('2024-01-02')[1]=}")`,
      /not checked/,
    );
    rewrites(raw`m = re.match(r"(⟦→?P<bracket>⟧<)?(⟦→?P<tag>⟧\w)⟦\2→(?P=tag)⟧(?(⟦1→bracket⟧)>)", "<aa>")
bracket, tag = m.groups()
print(bracket, tag)`);
    rewrites(raw`m = re.match(r"(?(1)x|y)(⟦→?P<letter>⟧a)", "ya")
letter = m[⟦1→"letter"⟧]
print(letter)`);
    rewrites(raw`m = re.match(rb"""(⟦→?P<size>⟧\d+)  # a (comment)
  (?P<unit>\w)""", b"1k", re.X)
size = int(m[⟦1→"size"⟧])
print(size, m[⟦2→"unit"⟧])`);
    rewrites(raw`PAIR = r"(⟦→?P<key>⟧\w+)=(⟦→?P<value>⟧\w+)"
def swap(m): return m[⟦2→"value"⟧] + m[⟦1→"key"⟧]
print(re.sub(PAIR, swap, "a=b"), re.match(PAIR, "c=d").group(⟦1→"key"⟧))`);
    rewrites(raw`for s in ["1", "a"]:
    m = re.match(r"(⟦→?P<number>⟧\d+)", s) or re.match(r"(a)", s)
    print(m[1])`);

    declines('m = re.match("(a)(?P<b>b)", s)\nf(**m.groupdict())', /all of "groupdict" on line 3/);
    declines('m = re.match("(a)", s)\nprint(m.re.pattern)', /used again on line 3/);
    declines('match re.match("(a)", s):\n  case re.Match(lastgroup=None): pass', /line 3/);
    declines(
      'class A:\n  def f(self, m): pass\n  def g(self): re.sub("(a)", self.f, s)\nclass B(A):\n  def f(self, m): m.groupdict()',
      /line 6/,
    );
    for (const head of [
      'from typing import NamedTuple\nclass A(NamedTuple):\n    r: re.Pattern',
      'class A:\n    def __init__(self, **options): self.__dict__.update(options)\n    r',
    ])
      rewrites(raw`${head} = re.compile(r"(⟦→?P<digit>⟧\d)")
    def f(self):
        return self.r.match("1")[1]
print(A().f(), A(r=re.compile("(.)")).f())`);
    declines('A = "(a)"\nre.compile(A)\nclass C:\n  A = A', /other code uses/);
    declines('show(text := "(a)")\nre.compile(text)', /other code uses/);
    declines('kind = re.match("(a)|(b)", s).lastgroup', /lastgroup/);
    declines('R = re.compile("(a)")\nprint(R.groupindex)', /groupindex/);
    declines('R = re.compile("(a)")\nS = re.compile(R.pattern * 2)', /used again on line 3/);
    declines('from django.urls import re_path\nre_path(r"^(\\d+)/$", view)', /keyword arguments/);
    declines('A = "(a)"\nre.compile(A)\nre.compile(A + A)', /other code uses/);
    declines('re.compile(f"{x}(a)")', /run time/);
    declines('RULES = [re.compile("(a)")]\nfor r in RULES: print(r.match(s).groupdict())', /line 3/);
    declines('R = re.compile("(a)")\ncolumn.str.extract(R)', /columns/);

    it('takes no name that the code asks for in vain', () => {
      const { text, outcome } = outcomeOf('m = re.match("(a)", s)\nport = m[1]\nm.groupdict().get("port")');
      assert.doesNotMatch(applyEdits(text, outcome.edits), /P<port>/);
    });

    for (const [code, expected] of [
      ['host, port = m[1].strip(), int(m[2] or 80)', 'host,port'],
      ['a, b = m.groups()\nconnect(user_name=a, password=b)', 'user_name,password'],
      ['all_tags.append(m[1])\ndef get_size(): return int(m.group(2))', 'tag,size'],
      ['table[m[1]] = m[2]', 'key,value'],
    ])
      it(`finds ${expected} in ${code}`, () => {
        const { edits } = outcomeOf(`m = re.match("(.+)(.+)", s)\n${code}`).outcome;
        assert.equal(edits.flatMap(({ text }) => /P<(\w+)/.exec(text)?.[1] ?? []).join(), expected);
      });

    it('takes the names that the user has typed', () => {
      const { text, file } = fixture('import re\nprint(re.match("(a)(b)", s).group(1, 2))', 'py');
      const { edits } = inPython[0].apply(file.sites[0], { 2: 'last' });
      assert.equal(applyEdits(text, edits), 'import re\nprint(re.match("(a)(?P<last>b)", s).group(1, "last"))');
    });

    it('links the copies of each name', () => {
      const { outcome } = outcomeOf('m = re.match(r"(a)(b)\\1", s)\nleft, right = m[1], m.group(2)');
      const names = outcome.linkedEdits().flatMap(({ parts }) => parts.filter((part) => part.stop));
      assert.deepEqual(
        names.map(({ stop, name }) => stop + name),
        ['1left', '2right', '1left', '1left', '2right'],
      );
    });
  });

  describe('renaming a group', () => {
    const { rewrites, declines } = checks(renaming('digit'));
    const uses = raw`R = re.compile(r"(?P<¹⟦d→digit⟧>\d)(?P=²⟦d→digit⟧)(?(⟦d→digit⟧)\1)")
m = R.match("111")
print(m["³⟦d→digit⟧"], m[1], m.groupdict()['⟦d→digit⟧'], m.lastgroup == "⟦d→digit⟧", R.groupindex["⟦d→digit⟧"], R.sub(r"\g<⁴⟦d→digit⟧>\1", "222"))`;
    for (const mark of '¹²³⁴') rewrites(uses.replace(mark, '‸').replace(/[¹²³⁴]/g, ''), /in other files/);
    rewrites(raw`print(re.sub(r"(⟦→?P<digit>⟧\‸d)(\w)", r"\2\⟦1→g<digit>⟧", "1a"))`);
    rewrites(raw`print(re.match(r"(\w)(⟦→?P<digit>⟧\d)", "a1").group(1, ‸⟦2→"digit"⟧))`);
    rewrites('m = re.match("(?P<‸⟦d→digit⟧>1)", "1")\nprint([m for m in m["⟦d→digit⟧"]])');
    declines('m = re.match("(?P<‸d>a)", s)\nf(**m.groupdict())', /groupdict/);
    declines('m = re.match("(?P<‸d>a)", s)\nhandlers[m.lastgroup]()', /lastgroup/);
    declines('m = re.match("(?P<‸d>a)", s) or other(s)\nm["d"]', /line 3/);
    declines('m = re.match("(?P<‸d>a)", s)\nfor key in ["d"]: m[key]', /line 3 is chosen at run time/);
    declines('m = re.match("(?P<‸k1>a)", s)\nm.group(f"k{n}")', /line 3 is chosen at run time/);
    declines('R = re.compile("(?P<‸d>a)")\ndef value_of(match): return match.group("d")', /"d" on line 3/);
    for (const use of ['"{0[d]}".format(m)', '"%(d)s" % m', '"{d:>3}".format_map(m)', '"{m[d]}".format(**locals())'])
      declines(`m = re.match("(?P<‸d>a)", s)\n${use}`, /"d" on line 3/);
    declines('R = re.compile("(?P<‸d>a)")\nre.compile(R).match(s)["d"]', /"d" on line 3/);
    declines('re.match("(?P<‸d>a)(?P<digit>b)", s)', /already named/);
    checks(renaming('1a')).declines('re.match("(‸a)", s)', /not a valid group name/);

    it('finds its references', () => {
      const { file, cursor, spans } = fixture(
        raw`import re
R = re.compile(r"(?P<«d»>a)«\1»")
print(R.match(s).span(«‸1»), R.sub(r"\g<«d»>", s))`,
        'py',
      );
      const found = groupMentionsAt(file, cursor).map(({ span }) => span.start);
      assert.deepEqual(
        found.sort((a, b) => a - b),
        spans.map(({ start }) => start),
      );
    });
  });

  describe('simplifying', () => {
    const { rewrites, declines } = checks(refactoring('simplify'));
    rewrites(raw`print(re.findall(r"[0-9]⟦{1,}→+⟧", "1٣"))`);
    rewrites(raw`print(re.findall(r"⟦[0-9]→\d⟧", "1٣", re.A))`);
    rewrites(raw`print(re.findall(r'''(?x) \d \d  # two
    \  [#] a⟦{0,1}→?⟧ (?#why) ⟦(?:b)→b⟧''', "12 #b"))`);
    rewrites(raw`print(re.findall(r"\"⟦\'→'⟧(?>a|ab)c*+", "\"'ac"))`);
    rewrites(raw`print(re.fullmatch(r"(?:a+?)?b??", "aab"), re.findall(r"[\&\&]", "&")[0])`);
    declines('print(re.match("a{1,}", s).re.pattern)', /uses the text/);
    declines('R = re.compile("a{1,}")\nprint(R.pattern)', /uses the text/);
  });
});
