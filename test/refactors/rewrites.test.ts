import assert from 'node:assert/strict';
import fc from 'fast-check';
import { addUnicodeFlag } from '../../src/refactors/javascript/add-unicode-flag';
import { renamableAt } from '../../src/service/support/registry';
import { toConstructor } from '../../src/refactors/javascript/to-constructor';
import { toLiteral } from '../../src/refactors/javascript/to-literal';
import { JAVASCRIPT_REFACTORS } from '../../src/refactors/javascript/refactors';
import { tryParse } from '../../src/regex/parse';
import { effectsOfUnicodeFlag } from '../../src/regex/dialects/javascript/unicode-effects';
import { compiles, inputs, patterns, seeded } from '../support/arbitraries';
import { sourceOf } from '../support/fixtures';
import { offered, refactorChecks } from '../support/refactor-checks';

const raw = String.raw;

describe("each refactoring's example", () => {
  for (const refactor of JAVASCRIPT_REFACTORS)
    refactorChecks(offered(refactor), { language: refactor.example.ending }).rewrites(
      refactor.example.before,
      refactor.example.after,
    );
});

describe('converting to a literal', () => {
  const { rewrites, declines } = refactorChecks(toLiteral.apply);
  rewrites(
    raw`const A = '\n'; console.log(String(RegExp('a/[/]' + A, 'g')))`,
    raw`const A = '\n'; console.log(String(/a\/[/]\n/g))`,
  );
  rewrites(`x = new RegExp('')`, `x = /(?:)/`);
  rewrites(`let a = 1\nnew RegExp('a').test('a')\nconsole.log(a)`, `let a = 1\n;/a/.test('a')\nconsole.log(a)`);
  rewrites(raw`console.log(RegExp('\t').source)`, 'console.log(/\t/.source)');
  rewrites(raw`RegExp('\\1')`, '\\1 has no group in this pattern, which TypeScript rejects in a literal.', {
    language: 'ts',
  });
  declines(`new RegExp('a' + b)`, /run time/);
  declines(`var r = new RegExp(P); var P = 'a';`, /no value yet/);
  declines(`if (loose) { var F = 'i'; } new RegExp('a', F);`, /no value yet/);
  rewrites(`var P = 'a'; r = new RegExp(P);`, `var P = 'a'; r = /a/;`);
  declines(`new RegExp('//a' /* why */ + 'b')`, /comments/);
  declines(`const R = /a/; ‸RegExp(R)`, /not a new one/);
});

describe('converting to a constructor', () => {
  const { rewrites, declines } = refactorChecks(toConstructor.apply);
  rewrites(raw`console.log("", String(/\/"[\/]\d/u))`, raw`console.log("", String(new RegExp("/\"[\\/]\\d", "u")))`);
  rewrites(`function f() { return/a/ }`, `function f() { return new RegExp('a') }`);
  declines(`(RegExp) => /a/`, /hides/);
});

describe('adding the u flag', () => {
  const { rewrites, declines } = refactorChecks(offered(addUnicodeFlag));
  rewrites(`/"[^"]*"\\_/`, `/"[^"]*"_/u`, { note: /^same behaviour/ });
  rewrites(`/^.$/`, `/^.$/u`, { note: /astral/ });
  rewrites(`/ok/i`, `/ok/iu`, { note: /U\+212A/ });
  rewrites(`/abc/i`, `/abc/iu`, { note: /^same behaviour/ });
  declines(raw`/[\ud800-\udbff]/`, /surrogates/);
  rewrites(raw`join(/a\-z/)`, 'join(/a-z/u)', { note: /uses past line 1 were not checked/ });
  declines(raw`const again = /\1/; RegExp('(a)' + again.source)`, /\\1 may refer to a group/);
  declines(raw`concat('(?<x>a)', /\k<x>/)`, /may refer to a group/);
  declines(raw`export const again = /(a)\2/`, /may refer to a group/);
  declines(raw`const signs = /,\-=/; RegExp('[' + signs.source + ']')`, /used elsewhere/);
  declines(raw`const r = /a/; RegExp('\\-', r.flags)`, /reads the flags/);
  declines(raw`const r = /a/, { flags } = r; RegExp('\\-', flags)`, /reads the flags/);
  it('does not promise the same behaviour where the regex is shown with its flags', () => {
    for (const use of ['String(r)', 'r.toString()', '"must match " + r']) {
      const [site] = sourceOf(`const r = /a/; show(${use});`, 'js').sites;
      assert.match(addUnicodeFlag.apply(site).note, /but for code that prints it/);
    }
  });
  rewrites(raw`console.log(/\1/.test('\x01'))`, raw`console.log(/\x01/u.test('\x01'))`);

  it('says "same behaviour" only where V8 agrees', () => {
    const texts = fc.sample(inputs, seeded(60));
    const property = fc.property(patterns(), fc.constantFrom('g', 'gi'), (source, flags) => {
      const regex = compiles(source, `${flags}u`) && tryParse(source, flags);
      if (!regex || effectsOfUnicodeFlag(regex).length > 0) return;
      const all = (mode, text) =>
        [...text.matchAll(new RegExp(source, `${flags}${mode}d`))].map(({ indices }) => [...indices]);
      for (const text of texts) assert.deepEqual(all('u', text), all('', text), text);
    });
    fc.assert(property, seeded(3000));
  });
});

describe('renaming a group', () => {
  const renamer = (name) => refactorChecks((_, file, cursor) => renamableAt(file, cursor).renameTo(name));
  const { rewrites, declines } = renamer('year');
  rewrites(
    raw`const r = /(?<y>.)\k<y>/d, m = r.exec('aa'), { y, y: b } = m.groups; console.log(y, b, m.groups['y'], m.indices.groups.‸y, 'aa'.replace(r, '$<y>'))`,
    raw`const r = /(?<year>.)\k<year>/d, m = r.exec('aa'), { year: y, year: b } = m.groups; console.log(y, b, m.groups['year'], m.indices.groups.year, 'aa'.replace(r, '$<year>'))`,
  );
  rewrites(
    `const f = (s) => /(?<‸y>.)/.exec(s).groups; console.log(f('a').y)`,
    `const f = (s) => /(?<year>.)/.exec(s).groups; console.log(f('a').year)`,
  );
  rewrites(`export const r = /(?<‸y>a)|(?<y>b)/`, `export const r = /(?<year>a)|(?<year>b)/`, {
    note: /cannot be checked/,
  });
  rewrites(
    `const { y } = s.match(/(?<‸y>a)/)?.groups ?? {}`,
    `const { year: y } = s.match(/(?<year>a)/)?.groups ?? {}`,
  );
  rewrites(`'y' in /(?<‸y>a)/.exec(s).groups`, `'year' in /(?<year>a)/.exec(s).groups`);
  rewrites(`Object.hasOwn(/(?<‸y>a)/.exec(s).groups, 'y')`, `Object.hasOwn(/(?<year>a)/.exec(s).groups, 'year')`);
  declines(`get(/(?<‸y>a)/.exec(s).groups, 'y')`, /may name this group/);
  declines(`/(?<‸y>a)(?<year>b)/`, /already named/);
  declines(`(/(?<‸y>a)/.exec(s) ?? /(?<y>b)/.exec(s)).groups.y`, /another regex/);
  declines(`const p = /(?<‸y>a)/; RegExp(p.source).exec(s).groups.y`, /same text/);
  declines(`all.push(/(?<‸y>a)/.exec(s)); all[0].groups.y`, /may read this group/);
  renamer('a-b').declines(`/(?<‸y>a)/`, /not a valid group name/);
});
