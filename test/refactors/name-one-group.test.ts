import assert from 'node:assert/strict';
import { renamableAt } from '../../src/service/support/registry';
import { fixture } from '../support/fixtures';
import { refactorChecks } from '../support/refactor-checks';

const raw = String.raw;
const naming = (name) => refactorChecks((_, file, cursor) => renamableAt(file, cursor).renameTo(name));

describe('renaming a group that has no name', () => {
  const { rewrites, declines } = naming('id');
  const CODE = raw`const r = /(a)(b+)\2/, m = r.exec('abb'); console.log(m[1], m[2], 'abb'.replace(r, '$1$2'))`;
  const NAMED = raw`const r = /(a)(?<id>b+)\k<id>/, m = r.exec('abb'); console.log(m[1], m.groups.id, 'abb'.replace(r, '$1$<id>'))`;

  for (const place of ['‸(b+)', '(b‸+)', '\\‸2', 'm[‸2]', '$‸2'])
    rewrites(
      CODE.replace(place.replace('‸', ''), () => place),
      NAMED,
    );
  rewrites('/(a(b‸)c)/', '/(a(?<id>b)c)/');
  rewrites('/x(a)‸/', '/x(?<id>a)/');
  rewrites(raw`new RegExp('(‸\\d)\\1')`, raw`new RegExp('(?<id>\\d)\\k<id>')`);
  rewrites('const [, a, b] = /(‸a)(b)/.exec(s)', 'const [, a, b] = /(?<id>a)(b)/.exec(s)');
  rewrites('const [, a, b] = /(‸a)(?<b>b)/.exec(s)', 'const { id: a, b } = /(?<id>a)(?<b>b)/.exec(s).groups');
  rewrites('export const r = /(‸a)/', 'export const r = /(?<id>a)/', { note: /cannot be checked/ });

  declines('s.replace(/(‸a)/, (...all) => all.length)', /would notice/);
  declines('/(‸a)(?<id>b)/', /already named "id"/);
  declines('/(‸a)(?<b>b)/.exec(s).groups.id', /already uses "id"/);
  for (const [name, cause] of [
    ['first name', /has a space in it/],
    ['max-age', /has "-" in it/],
    ['2nd', /starts with a digit/],
    ['a>b)(?<c', /has ">" in it/],
    ['constructor', /Every object has/],
    ['', /cannot be empty/],
  ])
    describe(`to "${name}"`, () => naming(name).declines('/(‸a)/', cause));

  it('leaves variables, and places outside an unnamed group, to others', () => {
    for (const code of [
      'const [, ‸a] = /(a)/.exec(s)',
      's.replace(/(a)/, (_, ‸a) => a)',
      '/‸x(a)/',
      '/((?<n>a‸b))/',
      'RegExp(`(a${‸b})`)',
    ]) {
      const { file, cursor } = fixture(code);
      assert.equal(renamableAt(file, cursor), undefined, code);
    }
  });
});
