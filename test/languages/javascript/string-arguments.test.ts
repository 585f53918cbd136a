import assert from 'node:assert/strict';
import { mayHoldRegex } from '../../../src/languages/javascript/quick-look';
import { JAVASCRIPT_REFACTORS } from '../../../src/refactors/javascript/refactors';
import { displaySource } from '../../../src/regex/syntax/holes';
import { applyEdits, insert } from '../../../src/text/span';
import { fixture, outputOf } from '../../support/fixtures';
import { findingsIn, ruleChecks } from '../../support/rule-checks';

const raw = String.raw;
const decorated = (args) => `import { Matches } from 'class-validator'; class A { @Matches(${args}) pin }`;

describe('strings that are regexes', () => {
  for (const [code, expected] of [
    [raw`'a1'.match('\\d')`, raw`/\d/`],
    [raw`const all = [...x.matchAll('(\\w+)=')]`, raw`/(\w+)=/g`],
    ["if (x.search('a.b') !== -1) go()", '/a.b/'],
    ["if (navigator.userAgent.match('Edge')) go()", '/Edge/'],
    ["const f = (x: string) => x.match('(')", '/(/'],
    ["const P = '^a'; const m = x?.match(P + y)", '/^a${y}/'],
    ["const id = x.match('id=(.{3})')[1]", '/id=(.{3})/'],
    ["if (x.match('png|gif')) go()", '/png|gif/'],
    ["x = lines[i].match('[abc]')", '/[abc]/'],
    [raw`x.match('\\bfoo')`, raw`/\bfoo/`],
    ["Validators.pattern('a|b')", '/^a|b$/'],
    ["Validators.pattern('^a+$')", '/^a+$/'],
    [decorated("'^a+$'"), '/^a+$/'],
    [decorated("'^a+$', 'i'"), '/^a+$/i'],
    [decorated("'^a+$', undefined, { message }"), '/^a+$/'],
  ])
    it(`finds ${code}`, () => {
      const { sites } = fixture(code, 'ts').file;
      const shown = sites.map(({ pattern, flags }) => `/${displaySource(pattern.text, pattern.holes)}/${flags}`);
      assert.deepEqual(shown, [expected]);
      assert(mayHoldRegex(code));
    });

  for (const code of [
    "const r = router.match('/files/(.*)')",
    "const r = this.$router.match('*')",
    "const r = await x.match('/index.html')",
    "caches.match('/a.html').then(show)",
    "const hits = index.search('c++')",
    "const hits = x.search('title:(a')",
    "const hits = x.search('^a', { limit: 1 })",
    "calledWith(sinon.match('a('))",
    "expect(a).to.match('[a-z]+')",
    "function f(s) { if (s.match('(')) s.next(); }",
    "if (this.match('*')) go()",
    "if (x.match('[')) go()",
    "const m = doc.match('^the').tag('A')",
    "import text from 'a'; const m = text.match('*')",
    'const m = text.match(pattern)',
    "Joi.object().pattern('a')",
    "Validators.pattern('')",
    "import { Matches } from './own'; class A { @Matches('password') again }",
    decorated("'a', flags"),
  ])
    it(`finds none in ${code}`, () => assert.deepEqual(fixture(code).file.sites, []));

  const edit = (code, edits, flags) => {
    const made = fixture(code).file.sites[0].edit(edits, flags);
    return made && applyEdits(code, made);
  };

  it('becomes a regex to get a flag', () => {
    assert.equal(edit("x = s.match('a/b')", [], 'i'), raw`x = s.match(/a\/b/i)`);
    assert.equal(edit("Validators.pattern('a')", [], 'i'), 'Validators.pattern(/^a$/i)');
    const shared = "const P = 'a'; console.log(P, 'Ab'.search(P), 'bA'.search(P))";
    assert.equal(outputOf(edit(shared, [insert(0, '^'), insert(1, 'b')], 'i')), '"a" 0 -1');
  });

  it('gets no flag where the call would break', () => {
    assert.equal(edit("x = s.matchAll('a')", [], 'i'), undefined);
    assert.equal(edit(decorated("'a', 'm'"), [], 'im'), undefined);
    assert.equal(edit("const P = 'a'; Validators.pattern(P)", [], 'i'), undefined);
  });

  it('is refactored only in ways that keep the result', () => {
    const code = raw`console.log('a-1'.match('(\\w)\\-(\\d)')[2], [...'aa'.matchAll('a')].length)`;
    for (const site of fixture(code).file.sites)
      for (const refactor of JAVASCRIPT_REFACTORS)
        assert.equal(outputOf(applyEdits(code, refactor.apply(site)?.edits ?? [])), '"1" 2');
  });

  it('needs no g flag and no anchors of its own', () =>
    assert.deepEqual(findingsIn(fixture("x = s.matchAll('a'); Validators.pattern('[0-9]{5}')").file), []));

  ruleChecks('unanchored-validator').flags("Validators.pattern(«'small|large'»)", {
    fixed: "Validators.pattern('(?:small|large)')",
  });
  ruleChecks('lost-backslash').flags(decorated(raw`'^«\d»{4}$'`), { fixed: decorated(raw`'^\\d{4}$'`) });
  ruleChecks('missing-unicode-flag').flags(raw`Validators.pattern('«\\p{L}»+')`, {
    fixed: raw`Validators.pattern(/^\p{L}+$/u)`,
  });

  it('lets the quick look skip plain splits', () => {
    assert(!mayHoldRegex(raw`a.split(', '); b.split('\n'); location.search;`));
    assert(mayHoldRegex(raw`a.split('\\s')`));
    assert(mayHoldRegex("a.replace('b', c)"));
  });
});
