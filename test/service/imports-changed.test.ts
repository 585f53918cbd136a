// Programs in which one file changes, hides or depends on what another has written.
import assert from 'node:assert/strict';
import { renamableAt } from '../../src/service/support/registry';
import { originOf, regexAt } from '../../src/service/tester-link';
import { planWrite } from '../../src/service/tester/plan-write';
import { projectOf } from '../support/projects';

const DATE = '/(?<year>.)/';
const OTHER = '/(?<year>x)/';

function renamedIn(project) {
  const file = project.read('lib.ts');
  return renamableAt(file, file.text.indexOf('year')).renameTo('y');
}

function refactored(files, wanted) {
  const project = projectOf(files);
  const file = project.read('lib.ts');
  return project.service.refactoringsOf(file.sites[0], file, ({ id }) => id === wanted)[0].result;
}

describe('a regex that another file replaces', () => {
  const table = `export const P = { d: ${DATE} }; export const f = (s) => P.d.exec(s).groups.year;`;
  for (const [lib, main] of [
    [table, `import { P } from './lib'; P.d = ${OTHER};`],
    [table, `import { P } from './lib'; P['d'] = ${OTHER};`],
    [`exports.d = ${DATE}; exports.f = (s) => exports.d.exec(s).groups.year;`, `require('./lib').d = ${OTHER};`],
    [
      `export const P = { d: ${DATE}, f(s) { return this.d.exec(s).groups.year; } };`,
      `import { P } from './lib'; const Q = { ...P, d: ${OTHER} };`,
    ],
  ])
    it(`is neither renamed nor named under ${main}`, () => {
      assert.match(renamedIn(projectOf({ 'lib.ts': lib, 'main.ts': main })).declined, /^In main\.ts: .*another regex/);
      const numbered = lib.replace('?<year>', '').replace('.groups.year', '[1]');
      assert.match(refactored({ 'lib.ts': numbered, 'main.ts': main }, 'nameGroups').declined, /another regex/);
    });
});

describe('a rename through another file', () => {
  const lib = `export const D = ${DATE};`;
  const isRenamed = (files) => renamedIn(projectOf(files)).edits.some(({ file }) => file === '/p/main.ts');
  const reading = (head, regex) => `${head} ${regex}.exec(s).groups.year;`;

  for (const own of [`export const D = ${OTHER};`, `export { D } from './c';`, `export * as D from './c';`])
    it(`stops where ${own} hides the name from export *`, () => {
      const main = reading(`import { D } from './b';`, 'D');
      assert(!isRenamed({ 'lib.ts': lib, 'b.ts': `export * from './lib'; ${own}`, 'main.ts': main }));
    });

  for (const [cjs, barrel, regex] of [
    [`exports.default = ${DATE};`, `export { default as L } from './lib';`, 'L.default'],
    [`exports.D = ${DATE};`, `export * as L from './lib';`, 'L.default.D'],
    [`exports.D = ${DATE};`, `export import L = require('./lib');`, 'L.D'],
  ])
    it(`reaches ${regex} after ${barrel}`, () =>
      assert(isRenamed({ 'lib.ts': cjs, 'b.ts': barrel, 'main.ts': reading(`import { L } from './b';`, regex) })));

  it('warns of an alias in TypeScript', () => {
    const main = reading(`import * as L from './lib'; import D = L.D;`, 'D');
    assert.match(renamedIn(projectOf({ 'lib.ts': lib, 'main.ts': main })).note, /in main\.ts cannot be checked/);
  });

  it('does not pass over the reads of a parameter property', () => {
    const main = `import { D } from './lib'; class A { constructor(private r = D) {} f = (s) => this.r.exec(s).groups.year; }`;
    assert.match(renamedIn(projectOf({ 'lib.ts': lib, 'main.ts': main })).declined, /^In main\.ts: /);
  });
});

describe('a member or a list that some code changes', () => {
  const patternIn = (project) => project.read('main.ts').sites[0].regex.source;
  const [member, list] = ['P.a', `P.l.join('|')`];
  const table = `export const P = { a: 'x', l: ['x'], set(key, value) {} };`;
  const filesWith = (value, lib, other) => ({
    'main.ts': `import { P } from './lib'; new RegExp(${value});`,
    'lib.ts': lib,
    'other.ts': `import { P } from './lib'; ${other}`,
  });

  for (const [value, lib, other] of [
    [member, table, `P.a = 'y';`],
    [member, table, 'Object.assign(P, options);'],
    [member, table, 'const alias = P as any; alias[key] = y;'],
    [member, table.replace('{}', '{ this[key] = value; }'), ''],
    [member, `export class P { static a = 'x'; } Object.assign(P, options);`, ''],
    ['P', `exports.P = 'x'; exports.P += 'y';`, ''],
    ['P', `module.exports = { P: 'y' }; if (c) module.exports.P = 'x';`, ''],
    [list, table, `P.l.push('y');`],
    [list, `${table} const { l } = P; l.length = 0;`, ''],
    [list, table, `const add = (list, item) => list.push(item); add(P.l, 'y');`],
  ])
    it(`is a hole after ${other || lib}`, () =>
      assert(!projectOf(filesWith(value, lib, other)).read('main.ts').sites[0].isComplete));

  it('is known while other files only read it, and no longer', () => {
    const project = projectOf(
      filesWith(
        `${member} + ${list}`,
        table,
        `f(P.l.map(g)); P.b = 'y'; const o = { a: P.a }, copy = { ...P }; o.a = copy.a = 'y';`,
      ),
    );
    assert.equal(patternIn(project), 'xx');
    project.files['other.ts'] += `P.l.push('y');`;
    project.service.project.changed('/p/other.ts');
    assert.notEqual(patternIn(project), 'xx');
  });

  it('is not what makes the source of an empty regex', () =>
    assert.deepEqual(projectOf({ 'main.ts': `const a = new RegExp(''); new RegExp(a.source + '+');` }).shown(), []));
});

describe('what an importer does with a regex', () => {
  it('keeps the u flag from promising the same behaviour', () => {
    const files = { 'lib.ts': 'export const D = /a/;', 'main.ts': "import { D } from './lib'; show(`${D}`);" };
    assert.match(refactored(files, 'addUnicodeFlag').note, /but for code that prints it/);
  });

  it('is no leak where another file sets lastIndex for it', () => {
    const shownWith = (code) =>
      projectOf({
        'lib.ts': `export const W = /a/y; ${code}`,
        'main.ts': `import { W } from './lib'; export const next = (s) => W.exec(s);`,
      }).shown();
    assert.deepEqual(shownWith('export const seek = (at) => { W.lastIndex = at; };'), []);
    assert.deepEqual(shownWith('export const has = (s) => { W.lastIndex = 0; return W.test(s); };'), [
      'stateful-regex main.ts: W',
    ]);
  });

  it('is no validation where an imported function searches with it', () => {
    const countWith = (body) =>
      projectOf({
        'lib.ts': 'export const ZIP = /[0-9]{5}/; export const isValidZip = (s) => ZIP.test(s);',
        'main.ts': `import { ZIP } from './lib'; import { f } from './f'; f(ZIP, text);`,
        'f.ts': `export const f = (r, s) => ${body};`,
      }).shown().length;
    assert.deepEqual([countWith('s.match(r)[0]'), countWith('r.test(s)')], [0, 1]);
  });

  for (const [use, change, reason] of [
    ['D.exec(s)[1]', { pattern: '(a)(?<year>.)' }, /line 3 of main\.ts: it reads group 1, which would become group 2/],
    ['D.exec(s).groups.year', { pattern: '(.)' }, /line 3 of main\.ts: it reads group 1, which it would no longer get/],
    ['parse(D)', { pattern: '(.)' }, /no group named "year"/],
    ['parse(D)', { pattern: '(?<y>.)' }, /^Uses past line 3 of main\.ts cannot be checked/],
    ['D.test(s)', { flags: 'g' }, /line 3 of main\.ts, which would run the regex with the g flag/],
    ['D.exec(s).groups.year', { pattern: '(a)(?<year>.)', flags: 'i' }, /^$/],
  ])
    it(`is weighed by the tester: ${use} with ${JSON.stringify(change)}`, () => {
      const project = projectOf({
        'lib.ts': `export const D = ${DATE};`,
        'main.ts': `import { D } from './lib';\n\n${use};`,
      });
      const file = project.read('lib.ts');
      const origin = originOf(file, file.sites[0]);
      const plan = planWrite(
        file,
        { origin, change: { pattern: '(?<year>.)', flags: '', ...change } },
        project.service,
      );
      assert.match(plan.refused ?? '', reason);
    });
});

describe('the tester, opened on an imported name', () => {
  it('writes to the file that holds the regex', () => {
    const project = projectOf({
      'lib.ts': '\n\nexport const D = /a/;',
      'main.ts': `import { D } from './lib'; ‸D.test(s);`,
    });
    const { origin } = regexAt(project.read('main.ts'), project.cursor.offset);
    assert.deepEqual([origin.uri, origin.label], ['/p/lib.ts', 'lib.ts:3']);
    const { edits } = planWrite(
      project.read('lib.ts'),
      { origin, change: { pattern: 'b', flags: '' } },
      project.service,
    );
    assert.deepEqual(
      edits.map(({ text }) => text),
      ['b'],
    );
  });
});

describe('a pattern in an enum', () => {
  it('becomes a literal', () => {
    const { edits } = refactored({ 'lib.ts': `enum E { A = 'a' } f(new RegExp(E.A));` }, 'toLiteral');
    assert.equal(edits[0].text, '/a/');
  });
});
