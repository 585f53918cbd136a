// The tester's edits, judged by running the program before and after.
import assert from 'node:assert/strict';
import vm from 'node:vm';
import { regexLiteral } from '../../src/regex/dialects/javascript/literal';
import { Service } from '../../src/service/service';
import { regexAt } from '../../src/service/tester-link';
import { planInsertion } from '../../src/service/tester/plan-insertion';
import { planWrite } from '../../src/service/tester/plan-write';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';

const service = new Service({ workspace: {}, onError: ({ message }) => assert.fail(message) });

/** The value of the program's last statement. */
function resultOf(code) {
  try {
    return JSON.stringify(vm.runInNewContext(code));
  } catch ({ name }) {
    return name;
  }
}

describe('Apply', () => {
  const applied = (marked, change, isForced = false) => {
    const { text, file, cursor } = fixture(marked);
    const { origin, pattern, flags } = regexAt(file, cursor);
    const plan = planWrite(file, { origin, change: { pattern, flags, ...change }, isForced }, service);
    return { ...plan, before: resultOf(text), after: plan.edits && resultOf(applyEdits(text, plan.edits)) };
  };

  const BREAKING = [
    ["'ab'.replace(/‸(a)b/, (m, a, offset) => a + offset)", { pattern: '(a)(b)' }, /offset is no group now/],
    ["'ab'.replace(/‸(a)(b)/, (m, a, b) => b + a)", { pattern: '(a)b' }, /group 2, which it would no longer get/],
    ["'ab'.replace(/‸(?<a>a)b/, (m, a, i, s, groups) => groups.a)", { pattern: '(?<a>a)(b)' }, /no longer get/],
    ["'ab'.replace(/‸(?<a>a)b/, (...all) => all.at(-1).a)", { pattern: '(a)b' }, /no longer get/],
    ["'ab'.replace(/‸ab/, '$1.00')", { pattern: '(a)b' }, /\$1 is no group now/],
    ["'ab'.replace(/‸(a)b/, '$10')", { pattern: `(a)${'()'.repeat(8)}(b)` }, /another group/],
    ["/‸(a)(b)/.exec('ab')[2]", { pattern: '(x)?(a+)(b+)' }, /would become group 3/],
    ["/‸(a)(b)/.exec('ab')[2]", { pattern: '(x?)([a])([b])' }, /may be another group/],
    ["/‸(a)(b)/.exec('ab').slice(1)", { pattern: '((a)(b))' }, /cannot be followed/],
    ["'a,b'.split(/‸,/)", { pattern: '(,|;)' }, /split\(\)/],
    ["'a,b'.split(/‸(,)/)", { pattern: ',' }, /split\(\)/],
    ["/‸(a)b/.exec('b ab')[1].length", { pattern: '(a)?b' }, /TypeError/],
    ["const r = /‸a/; ['a', 'a'].map((s) => r.test(s))", { flags: 'g' }, /fails the next time/],
    ["/‸(a)/d.exec('a').indices[1]", { flags: '' }, /no indices/],
    ["const r = /‸b/y; r.lastIndex = 1; r.exec('bb').index", { flags: '' }, /lastIndex/],
    ["const r = /‸a/; new RegExp(r, 'u').test('a')", { pattern: 'a\\-?' }, /not a valid escape/],
    ["const r = /‸a/; new RegExp(`(${r.source})(b)`).exec('ab')[2]", { pattern: '(a)' }, /would become group 3/],
  ];
  for (const [program, change, reason] of BREAKING)
    it(`asks before ${JSON.stringify(change)} breaks ${program}`, () => {
      const { refused, canForce } = applied(program, change);
      assert.match(refused, reason);
      assert.equal(canForce, true);
      const { before, after } = applied(program, change, true);
      assert.notEqual(after, before);
    });

  const HARMLESS = [
    ["'ab'.replace(/‸(a)b/, (m, a) => a)", { pattern: '(a+)(b)' }],
    ["'ab'.replace(/‸(a)b/, (m, a, offset) => a + offset)", { pattern: '([ax])b+', flags: 'gi' }],
    ["'ab'.replace(/‸(a)b/, '$1')", { pattern: '()(a)b', replacement: '$2' }],
    ["'a,b'.split(/‸,/)", { pattern: '(?:,|;)' }],
    ["const isOne = (s) => /‸(a)b/.test(s); isOne('ab')", { pattern: '(x)?(a)b' }],
    ["/‸(a|x)b/.exec('ab')[0]", { pattern: '[ax]b' }],
    ["const m = /‸(?<a>a)(b)/.exec('ab'), { a } = m.groups; a + m[2]", { pattern: '(?<first>a+)(b)' }],
    ["/‸(?<a>a)/.exec('a').groups.a", { pattern: '(x)?(?<a>a)' }],
    ["new RegExp(String.raw`‸a`).test('a')", { pattern: 'a|`|${x}|\\\\' }],
  ];
  for (const [program, change] of HARMLESS)
    it(`writes ${JSON.stringify(change)} into ${program}`, () => {
      const { refused, before, after } = applied(program, change);
      assert.deepEqual([refused, after], [undefined, before]);
    });

  it('adds a group that the code is already waiting for', () =>
    assert.equal(applied("/‸(a)b/.exec('ab')[2]", { pattern: '(a)(b)' }).after, '"b"'));
});

describe('Insert at cursor', () => {
  const inserted = (marked, pattern) => {
    const { text, file, cursor } = fixture(marked);
    const plan = planInsertion(file, { file: file.file, start: cursor, end: cursor }, { pattern, flags: '' });
    return plan.refused ?? resultOf(applyEdits(text, plan.edits));
  };

  it('refuses where the code after it would run into the regex', () => {
    for (const marked of ['x = [‸ 1]', 'x = ‸(1)', 'x = ‸`a`', '0;‸ x = 2', '0;‸++x', '0;\n‸ // c\n[2].length'])
      assert.match(inserted(marked, 'a'), /would run into the regex/, marked);
  });

  it('refuses where it would make or split an escape or a substitution', () => {
    const cases = { '"\\u00‸41"': 'a', '"\\x‸41"': 'a', '"\\u{4‸1}"': 'a', '"\\0‸"': '1' };
    for (const [marked, pattern] of Object.entries({ ...cases, '`$‸`': '{a}', '`‸{a}`': 'a$', '`$‸{1}`': 'a' }))
      assert.match(inserted(marked, pattern), /Nothing was inserted/, marked);
  });

  it('gives a value or a text that the program reads as the pattern', () => {
    const pattern = '{`\'"${a}\\d$';
    for (const marked of ['x = ‸\nx.source', 'x = ‸ /* c */; x.source', '[‸][0].source', '"‸"', '`‸`'])
      assert.equal(inserted(marked, pattern), JSON.stringify(pattern), marked);
    assert.equal(inserted('"$‸{"', pattern), JSON.stringify(`$${pattern}{`));
  });
});

describe('Copy as a literal', () => {
  it('gives a regex that matches the same text', () => {
    const texts = { 'a/b': 'a/b', '[/]\\/': '//', '\n\u2028': '\n\u2028', '\\\n': '\n', '\\\\/': '\\/', '': '' };
    for (const [pattern, text] of Object.entries(texts))
      assert.equal(vm.runInNewContext(regexLiteral(pattern, '')).exec(text)[0], text);
  });
});
