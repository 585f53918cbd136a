import assert from 'node:assert/strict';
import { renamableAt } from '../../src/service/support/registry';
import { groupMentionsAt } from '../../src/site/group-mentions';
import { hoverTargetAt } from '../../src/service/hover/hover-target';
import { summaryOf } from '../../src/service/project/import-scan';
import { siteAt } from '../../src/site/source-file';
import { outputOfProject, projectOf } from '../support/projects';

const raw = String.raw;
const DATE = raw`/(?<year>\d{4})/`;

/** Each row exports DATE from lib.js in some way, and says how main.js gets it. */
const WAYS = [
  [`export const D = ${DATE};`, `import { D } from './lib.js';`, 'D'],
  [`const d = ${DATE}; export { d as D };`, `import { D as E } from './lib';`, 'E'],
  [`export default ${DATE};`, `import D from './lib.js';`, 'D'],
  [`export default { a: { d: ${DATE} } };`, `import P from './lib.js';`, 'P.a.d'],
  [`export const D = ${DATE};`, `import * as all from './lib.js';`, 'all.D'],
  [`export const P = Object.freeze({ d: ${DATE} });`, `import { P } from './lib.js'; const { d } = P;`, 'd'],
  [`export class P { static D = ${DATE}; }`, `import { P } from './lib.js';`, 'P.D'],
  [`export default class P { static D = ${DATE}; }`, `import Q from './lib.js';`, 'Q.D'],
  [`export const D = ${DATE};`, `const { D } = await import('./lib.js');`, 'D'],
  [`exports.D = ${DATE};`, `const { D } = require('./lib');`, 'D'],
  [`exports.D = void 0; exports.D = ${DATE};`, `const lib = require('./lib');`, 'lib.D'],
  [`const D = ${DATE}; module.exports = { D };`, `const D = require('./lib').D;`, 'D'],
  [`module.exports = ${DATE};`, `const D = require('./lib');`, 'D'],
  [`module.exports = ${DATE};`, `import D from './lib.js';`, 'D'],
  [`module.exports.D = ${DATE};`, `import lib from './lib.js';`, 'lib.D'],
];

function renamed(project, name) {
  const { cursor } = project;
  return renamableAt(project.read(cursor.name), cursor.offset).renameTo(name);
}

function named(project) {
  const file = project.read(project.cursor.name);
  const site = siteAt(file, project.cursor.offset);
  return project.service.refactoringsOf(site, file, ({ id }) => id === 'nameGroups')[0].result;
}

describe('a regex in another file', () => {
  for (const [lib, head, use] of WAYS)
    it(`is followed both ways from ${lib} to ${head}`, () => {
      const typo = projectOf({ 'lib.js': lib, 'main.js': `${head} ${use}.exec(s).groups.yaer;` });
      assert.deepEqual(typo.shown(), ['unknown-group main.js: yaer']);
      const main = `${head} ${use}.exec(s).groups.year;`;
      for (const files of [
        { 'lib.js': lib.replace('<year', '<‸year'), 'main.js': main },
        { 'lib.js': lib, 'main.js': main.replace('.year', '.‸year') },
      ]) {
        const project = projectOf(files);
        const after = project.edited(renamed(project, 'y').edits);
        assert.deepEqual([after['lib.js'], after['main.js']], [lib.replace('year', 'y'), main.replace('year', 'y')]);
      }
    });

  const reading = (specifier) => `import { D } from '${specifier}'; D.exec(s).groups.yaer;`;
  const lib = `export const D = ${DATE};`;
  for (const [title, files] of Object.entries({
    'barrels that import each other': {
      'main.ts': reading('./a'),
      'a/index.ts': `export * from '../b.js'; export * from './missing';`,
      'b.ts': `export * from './a'; export { E as D } from './c';`,
      'c.ts': `import { D } from './lib'; export const E = D;`,
      'lib.ts': lib,
    },
    'paths of an inherited tsconfig': {
      'main.ts': reading('#x/lib'),
      'tsconfig.json': '{ "extends": "./conf/base.json" }',
      'conf/base.json': '{ "compilerOptions": { "paths": { "#x/*": ["../none/*", "../src/*"] } } }',
      'src/lib.ts': lib,
    },
    "a package's own imports": {
      'main.ts': reading('#lib'),
      'package.json': '{ "imports": { "#lib": "./src/lib.js" } }',
      'src/lib.ts': lib,
    },
    'an npm workspace, to its source': {
      'main.ts': reading('@acme/shared'),
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/s/package.json': '{ "name": "@acme/shared", "main": "dist/index.js" }',
      'packages/s/src/index.ts': lib,
    },
    "a pnpm workspace's exports": {
      'main.ts': reading('shared/date'),
      'pnpm-workspace.yaml': "packages:\n  - 'libs/**' # all\n",
      'libs/a/s/package.json': '{ "name": "shared", "exports": { "./*": { "import": "./src/*.ts" } } }',
      'libs/a/s/src/date.ts': lib,
    },
    'a namespace': {
      'main.ts': `import { N } from './lib'; N.D.exec(s).groups.yaer;`,
      'lib.ts': `export namespace N { ${lib} }`,
    },
    'a Svelte module': { 'main.ts': reading('./A.svelte'), 'A.svelte': `<script context="module">${lib}</script>` },
  }))
    it(`is found through ${title}`, () => assert.deepEqual(projectOf(files).shown(), ['unknown-group main.ts: yaer']));

  const chain = (length, linkTo) => ({
    ...Object.fromEntries(Array.from({ length }, (_, at) => [`m${at}.js`, linkTo(`./m${at + 1}.js`)])),
    [`m${length}.js`]: `export * from './m0.js'; ${lib}`,
    'main.js': reading('./m0.js'),
  });

  for (const head of ['export *', 'export { D }'])
    it(`is followed both ways through a circle of 300 files with ${head}`, () => {
      const project = projectOf(chain(300, (next) => `${head} from '${next}';`));
      assert.deepEqual(
        project.findingsIn('main.js').map(({ rule }) => rule),
        ['unchecked-match', 'unknown-group'],
      );
      assert.deepEqual(
        project.read('m300.js').sites[0].views.map(({ script }) => script.file),
        ['/p/m300.js', '/p/main.js'],
      );
    });

  it('says so where it is handed on too often to be followed', () => {
    const project = projectOf(chain(300, (next) => `import { D as d } from '${next}'; export const D = d;`));
    const [{ rule, message }] = project.findingsIn('main.js');
    assert.deepEqual(
      [rule, message],
      ['not-analyzed', 'Not followed to its end: its value is handed on more than 200 times.'],
    );
  });

  it('says so where too many files use it, or too much has to be read', () => {
    const users = Array.from({ length: 201 }, (_, at) => [`u${at}.js`, `import { D } from './lib'; D.test(s);`]);
    const popular = projectOf({ 'lib.js': 'export const D = /a+b/;', ...Object.fromEntries(users) });
    assert.match(
      popular
        .findingsIn('lib.js')
        .map(({ message }) => message)
        .join(),
      /more than 200 files use the regex/,
    );
    const filling = ' '.repeat(3_000_000);
    const large = projectOf({
      'main.js': reading('./a'),
      'a.js': `export * from './lib';${filling}`,
      'lib.js': lib + filling,
    });
    assert.match(large.findingsIn('main.js')[0].message, /at most 5,000,000 characters of other files/);
  });

  it('is told from the other members of a large table', () => {
    const ids = Array.from({ length: 12 }, (_, id) => id);
    const table = `const P = { a: { ${ids.map((id) => `r${id}: /(?<g${id}>.)/`)} } };`;
    const reads = ids.map((id) => `P.a.r${id}.exec(s).groups.g${id || 'x'};`).join('');
    assert.deepEqual(projectOf({ 'main.js': table + reads }).shown(), ['unknown-group main.js: gx']);
    assert.deepEqual(projectOf({ 'main.js': `${table + reads} P.a[key] = other;` }).shown(), []);
  });

  it('is used in Vue, Svelte and Astro files', () => {
    const code = reading('@/lib');
    const files = {
      'src/lib.ts': lib,
      'a.vue': `<script setup>${code}</script>`,
      'b.svelte': `<script>${code}</script>`,
    };
    assert.equal(projectOf({ ...files, 'c.astro': `---\n${code}\n---\n` }).shown().length, 3);
  });

  it('is not looked for in node_modules', () => {
    const project = projectOf({ 'main.js': reading('./node_modules/x/a.js'), 'node_modules/x/a.js': lib });
    assert.deepEqual(project.findingsIn('main.js'), []);
    assert(!project.reads.some((file) => file.includes('node_modules')));
  });

  it('is not taken for certain where it may be replaced', () => {
    for (const lib of [
      `export let D = ${DATE}; export const set = (x) => { D = x; };`,
      `exports.D = ${DATE}; if (x) exports.D = y;`,
      `exports.D = ${DATE}; module.exports = other;`,
    ])
      assert.deepEqual(projectOf({ 'main.js': reading('./lib'), 'lib.js': lib }).shown(), []);
  });

  it('has a hover, for which only its own file is read', () => {
    const project = projectOf({
      'main.js': `import { x } from './other'; import { P } from './lib'; f(P.‸d, x);`,
      'lib.js': `export const P = { d: ${DATE} };`,
      'other.js': 'export const x = 1;',
    });
    const { site, span } = hoverTargetAt(project.read('main.js'), project.cursor.offset);
    assert.deepEqual([site.regex.source, span.start], [DATE.slice(1, -1), project.cursor.offset]);
    assert(!project.reads.includes('/p/other.js'));
  });

  it('lists the mentions of a group in all files', () => {
    const use = `import { D } from './lib'; D.exec(s).groups.year;`;
    const project = projectOf({ 'lib.js': lib, 'a.js': use.replace('.year', '.‸year'), 'b.js': use });
    const mentions = groupMentionsAt(project.read('a.js'), project.cursor.offset);
    assert.deepEqual(
      mentions.map(({ span }) => span.file),
      ['/p/lib.js', '/p/a.js', '/p/b.js'],
    );
  });
});

describe('a finding across files', () => {
  const word = raw`export const W = /\w+/g;`;
  const check = `import { W } from './lib.js'; export const has = (s) => W.test(s);`;

  it('sits at the call that leaks lastIndex, and removes g only where no file needs it', () => {
    const fixesWith = (files) => {
      const [finding] = projectOf({ 'lib.js': word, 'main.js': check, ...files }).findingsIn('main.js');
      assert.equal(finding.related.at(-1).span.file, '/p/lib.js');
      return finding.fixes().map(({ title, edits }) => `${title} ${edits[0].file}`);
    };
    const reset = 'Reset lastIndex before the call /p/main.js';
    assert.deepEqual(fixesWith({}), ['Remove the g flag /p/lib.js', reset]);
    assert.deepEqual(fixesWith({ 'b.js': `import { W } from './lib.js'; s.replace(W, '');` }), [reset]);
    assert.deepEqual(fixesWith({ 'package.json': '{ "name": "a", "main": "lib.js" }' }), [reset]);
  });

  it('sits at a validator that lacks anchors, unless another file searches with it', () => {
    const files = {
      'lib.js': raw`export const PHONE = /\d{3}-\d{4}/;`,
      'form.js': `import { z } from 'zod'; import { PHONE } from './lib'; z.object({ phone: z.string().regex(PHONE) });`,
    };
    assert.deepEqual(projectOf(files).shown(), [raw`unanchored-validator lib.js: /\d{3}-\d{4}/`]);
    assert.deepEqual(
      projectOf({ ...files, 'b.js': `import { PHONE } from './lib'; s.replace(PHONE, '');` }).shown(),
      [],
    );
  });

  it('points from a slow regex to the request that reaches it', () => {
    const project = projectOf({
      'lib.js': 'export const LIST = / *, */;',
      'app.js': `import { LIST } from './lib'; app.use((req, res) => req.headers.accept.split(LIST));`,
    });
    const [{ level, related }] = project.findingsIn('lib.js');
    assert.deepEqual([level, related.at(-1).span.file], ['warning', '/p/app.js']);
  });

  it('sits at the name of an imported string, and points to its text', () => {
    const project = projectOf({
      'lib.ts': raw`export enum Part { Zip = '^\d{5}$', Range = '[A-z]' }`,
      'main.ts': `import { Part } from './lib'; new RegExp(Part.Zip); new RegExp('x' + Part.Range);`,
    });
    assert.deepEqual(project.shown(), ['lost-backslash main.ts: Part.Zip', 'suspicious-class main.ts: Part.Range']);
    for (const finding of project.findingsIn('main.ts')) {
      assert.equal(finding.related.at(-1).span.file, '/p/lib.ts');
      assert(finding.fixes().every(({ edits }) => edits.every(({ file }) => file === '/p/lib.ts')));
    }
  });

  it('follows a change to the other file', () => {
    const project = projectOf({ 'lib.js': word, 'main.js': check });
    assert.equal(project.shown().length, 1);
    project.files['lib.js'] = word.replace('/g', '/');
    project.service.project.changed('/p/lib.js');
    assert.deepEqual(project.findingsIn('main.js'), []);
  });
});

describe('a missing group that a closed file reads', () => {
  const findingsWith = (names, use, isUnchecked = (file) => file !== '/p/lib.js') => {
    const lib = `export const D = /${names.map((name) => `(?<${name}>.)`).join('')}/;`;
    const project = projectOf({ 'lib.js': lib, 'main.js': `import { D } from './lib';\n${use}` }, { isUnchecked });
    return { project, findings: project.findingsIn('lib.js') };
  };

  it('is reported at the regex, with a fix for all its reads', () => {
    const { project, findings } = findingsWith(['yr'], `D.exec(s).groups.year; s.replace(D, '$<year>');`);
    assert.deepEqual(
      findings.map(({ message }) => message),
      [
        'Line 2 of main.js reads the group "year", which this regex does not have. A missing group is also read in 1 other place.',
      ],
    );
    const [{ title, edits }, other] = findings[0].fixes();
    assert.deepEqual([title, other], ['Change to "yr" in main.js', undefined]);
    assert.match(project.edited(edits)['main.js'], /groups\.yr; s\.replace\(D, '\$<yr>'\)/);
  });

  it('is left to a file that is checked, and to its disable comment', () => {
    assert.deepEqual(findingsWith(['yr'], 'D.exec(s)[2];', () => false).findings, []);
    assert.equal(findingsWith(['yr'], 'D.exec(s)[2];').findings.length, 1);
    assert.deepEqual(
      findingsWith(['yr'], '// regexwright-disable-next-line unknown-group\nD.exec(s)[2];').findings,
      [],
    );
  });

  for (const [names, offered] of [
    [['y', 'month'], ['y']],
    [['startYear', 'month'], ['startYear']],
    [
      ['when', 'month', 'day'],
      ['when', 'day'],
    ],
    [['a', 'b', 'c', 'd', 'month'], []],
  ])
    it(`can become ${offered.join(' or ') || 'none'} of ${names}`, () => {
      const { findings } = findingsWith(names, 'const { year, month } = D.exec(s).groups;');
      assert.deepEqual(
        findings[0].fixes().map(({ title }) => /"(.*)"/.exec(title)[1]),
        offered,
      );
    });
});

describe('a refactoring across files', () => {
  const pair = raw`export const PAIR = /‸(\w+)@(\w+)/;`;
  const head = `import { PAIR } from './lib.js';`;

  it('names groups after the code that reads them, and keeps its output', () => {
    const project = projectOf({
      'lib.js': pair,
      'main.js': `${head} import './b.js'; const m = PAIR.exec('a@b'); const user = m[1], host = m[2]; console.log(user, host);`,
      'b.js': `${head} console.log('a@b'.replace(PAIR, '$2 $1'));`,
    });
    const { edits, note } = named(project);
    const after = project.edited(edits);
    assert.equal(note, 'also in 2 other files');
    assert.match(after['b.js'], /'\$<host> \$<user>'/);
    assert.equal(outputOfProject(after), outputOfProject(project.files));
  });

  for (const use of [
    'new RegExp(PAIR.source + PAIR.source);',
    's.replace(PAIR, (...all) => all.at(-1));',
    'console.log(PAIR.exec(s));',
  ])
    it(`declines to name groups under ${use}`, () =>
      assert.match(named(projectOf({ 'lib.js': pair, 'b.js': head + use })).declined, /^In b\.js: /));

  const lib = raw`export const D = /(?<‸year>\d{4})/;`;
  const main = `import { D } from './lib.js'; D.exec(s).groups.year; date.year;`;

  it('renames without a warning where it has seen every importer', () =>
    assert.equal(renamed(projectOf({ 'lib.js': lib, 'main.js': main }), 'y').note, undefined));

  it('says that a package exports the regex', () => {
    const files = {
      'package.json': '{ "name": "a", "exports": "./dist/index.js" }',
      'src/index.ts': `export * from '../lib.js';`,
    };
    assert.match(renamed(projectOf({ ...files, 'lib.js': lib }), 'y').note, /package exports/);
    assert.match(named(projectOf({ ...files, 'lib.js': pair })).note, /outside the package/);
  });

  for (const [title, files] of Object.entries({
    'an alias that leads nowhere': { 'b.js': `import { D } from 'Utils/lib';` },
    'a computed require': { 'b.js': 'require(`./${name}.js`);' },
    'a promise of the module': { 'b.js': `import('./lib.js').then(use);` },
    'the module handed on': { 'b.js': `import * as all from './lib.js'; use(all);` },
    'a method that a spread brings': { 'b.js': `import { D } from './lib.js'; ({ ...base, d: D }).parse(s);` },
    'a file that is not read': { 'b.mdx': `import { D } from './lib.js';` },
    'imports that a tool adds': { 'package.json': '{ "dependencies": { "nuxt": "3" } }' },
  }))
    it(`warns of ${title}`, () => {
      const project = projectOf({ 'lib.js': lib, 'main.js': main.replace(' date.year;', ''), ...files });
      assert.match(renamed(project, 'y').note, /cannot be checked/);
    });

  it('declines to rename a group that another file builds into its own regex', () => {
    const files = { 'lib.js': lib, 'b.js': `import { D } from './lib.js'; new RegExp(D.source + 'x').exec(s);` };
    assert.match(renamed(projectOf(files), 'y').declined, /^In b\.js: .* built from the same text/);
  });

  it('takes the importers for unknown until they are indexed', () => {
    const project = projectOf({ 'lib.js': lib, 'main.js': main }, { build: () => undefined });
    assert.match(renamed(project, 'y').note, /cannot be checked/);
  });
});

describe('the summary of imports', () => {
  for (const [code, names] of [
    [`import { a, b as c } from 'x'`, ['a', 'b', 'as', 'c']],
    [`import d, {\n importer } from "x"`, ['importer', 'default']],
    [`import d from 'x'`, ['default']],
    [`import * as n from 'x'; n.a(n.b)`, ['a', 'b']],
    [`import * as n from 'x'; f(n)`, undefined],
    [`import { a /* { */, b } from 'x'`, undefined],
    [`import { 'a-b' as c } from 'x'`, undefined],
    [`export * from 'x'`, undefined],
    [`const { a } = require('x')`, ['a']],
    [`const { ...a } = require('x')`, undefined],
    [`const n = require('x'); n.a`, ['a']],
    [`const n = require('x').a; n.test(s)`, undefined],
    [`const { source } = require('x').a`, undefined],
    [`export const n = require('x')`, undefined],
  ])
    it(`has ${names} for ${code}`, () => assert.deepEqual(summaryOf(code).imports[0].names, names));
});
