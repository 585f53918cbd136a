import assert from 'node:assert/strict';
import { spanOf } from '../../../src/languages/javascript/syntax';
import { groupReadsOf } from '../../../src/languages/javascript/groups/group-reads';
import { fixture } from '../../support/fixtures';

const siteIn = (code) => fixture(code, 'ts').file.sites[0];

/** The marked calls run the first regex, and it goes nowhere else. */
function runsAt(marked, isCertain = true) {
  it(`${isCertain ? 'runs' : 'may run'}: ${marked}`, () => {
    const { file, spans } = fixture(marked, 'ts');
    const { calls, escapes } = file.sites[0].usage;
    assert.deepEqual(
      calls.map(({ call }) => spanOf(call)).sort((a, b) => a.start - b.start),
      spans,
    );
    assert(calls.every((call) => call.isCertain === isCertain));
    assert.equal(escapes.length, 0);
  });
}

describe('following a regex', () => {
  runsAt('const r = /a/, q = r as RegExp; «q!.test(s)»; «r["exec"](s)»; «"a".split(r)»; (r) => r.test(s);');
  runsAt('const r = /a/; if (r && !r) typeof r; «r?.test(s)»;');
  runsAt('const o = { a: { r: /a/ }, r: /b/ }; «o.a.r.test(s)»; o.r.test(s);');
  runsAt('const o = { r: /a/ }; const { r: q } = o; «q.test(s)»;');
  runsAt('class A { #r = /a/; m() { «this.#r.test(s)»; } }');
  runsAt('function make() { return /a/; } «make().test(s)»;');
  runsAt('function run(r) { «r.test(s)»; } run(/a/);');
  runsAt('const r = /a/; function f(a = «r.test(s)») { var r; r.test(s); }');
  runsAt('const r = c ? /a/ : /b/; «r.test(s)»;', false);
  runsAt('let r = /a/; r = other; «r.test(s)»;', false);
  runsAt('function f(r = /a/) { «r.test(s)»; }', false);
  runsAt('const o = { r: /a/ }; o.r = other; «o.r.test(s)»;', false);

  for (const code of [
    'f(/a/)',
    'new A(/a/)',
    'export const r = /a/',
    'const r = /a/; export { r }',
    'export default { r: /a/ }',
    'export function f() { return /a/; }',
    'r = /a/',
    'module.exports.r = /a/',
    'const o = { r: /a/ }; f(o)',
    'const o = { r: /a/ }; f({ ...o })',
    'const o = { r: /a/ }; f(o[key])',
    'const { r, ...rest } = { q: /a/ }; f(rest)',
    'f([/a/])',
    'const r = /a/; f(r.test.bind(r))',
    'function* f() { yield /a/; }',
    'tag`${/a/}`',
    'throw /a/',
  ])
    it(`escapes: ${code}`, () => assert(siteIn(code).facts.hasEscaped));
});

describe('the groups that code reads', () => {
  for (const [code, numbered, named] of [
    ['const m = r.exec(s); f(m[1], m?.groups?.b)', [1], ['b']],
    ['const [, , b] = r.exec(s)', [2], []],
    ['const { groups: { a, b: c } } = r.exec(s)', [], ['a', 'b']],
    ['for (const m of "".matchAll(r)) f(m[2], m.groups["a"])', [2], ['a']],
    ['"".replace(r, (all, a) => a)', [1], []],
    ['const m = r.exec(s); (m) => m[1]', [], []],
    ['f("".match(r)[1])', [], []],
  ])
    it(code, () => {
      const site = siteIn(`const r = /(?<a>a)(?<b>b)/g; ${code}`);
      const reads = groupReadsOf(site, site.regex);
      assert.deepEqual(reads.numbered.map(({ group }) => group).filter(Boolean), numbered);
      assert.deepEqual(reads.named.map(({ name }) => name).sort(), named);
    });

  for (const code of ['f(/(a)/.exec(s))', 'export const m = /(a)/.exec(s)'])
    it(`may be any: ${code}`, () => {
      const site = siteIn(code);
      assert.notEqual(groupReadsOf(site, site.regex).escapes.length, 0);
    });
});

describe('facts about uses', () => {
  for (const [code, facts] of [
    ['/a/', { isRun: false, hasEscaped: false, isFragment: false, names: [] }],
    ['const r = /a/, q = r; q.test(user.name)', { isRun: true, names: ['r', 'q'], subjectNames: ['name'] }],
    ['const r = /a/; RegExp(r.source + "b")', { isBuildingBlock: true, isFragment: true }],
    ['const r = /a/; RegExp(r, "g"); r.test(s)', { isBuildingBlock: true, isFragment: false }],
    ['expect(s).toMatch(/a/)', { isOnlyAsserted: true }],
    ['const r = /a/; expect(s).toMatch(r); f(r)', { isOnlyAsserted: false }],
    ['const r = /a/, T = "$&"; s.replace(r, `${x}`); s.replace(r, T + "!")', { replacement: '$&!' }],
    ['s.split(/a/, 2)', { splitLimit: '2', validation: undefined }],
    ['s.split(/a/, n)', { splitLimit: undefined }],
  ])
    it(code, () => {
      const actual = siteIn(code).facts;
      assert.deepEqual(Object.fromEntries(Object.keys(facts).map((key) => [key, actual[key]])), facts);
    });

  it('knows a check that says "valid"', () =>
    assert(siteIn('function isValidZip(s) { return /\\d{5}/.test(s); }').facts.validation.isExplicit));
});
