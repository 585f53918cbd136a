import assert from 'node:assert/strict';
import path from 'node:path';
import { PATTERNS } from '../../src/library/catalog';
import { snippetsFor } from '../../src/library/snippets';
import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { toConstructor } from '../../src/refactors/javascript/to-constructor';
import { toLiteral } from '../../src/refactors/javascript/to-literal';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { FEATURES, featuresOf } from '../../src/regex/dialects/javascript/features';
import { DEFAULT_CONFIG, readConfig } from '../../src/rules/engine/config';
import { fallbackRepairs } from '../../src/rules/repairs/fallback-repairs';
import { objectionToEdits } from '../../src/rules/javascript/targets/new-syntax';
import { Targets } from '../../src/rules/javascript/targets/targets';
import { fittedPatterns } from '../../src/service/fitted-patterns';
import { Service } from '../../src/service/service';
import { insertionsWithin, isSnippetWithin, refactoringWithin } from '../../src/service/targets/within-targets';
import { fileTypeOfPath } from '../../src/site/file-types';
import { applyEdits } from '../../src/text/span';
import { regexOf } from '../support/fixtures';

const LOOKBEHIND = 'export const price = /(?<=a)b/;';
const SETS = 'export const letters = /[a-z]/v;';
const NAMED = 'export const pair = /(?<key>a)/;';
const SAFARI = { '.browserslistrc': 'safari >= 15' };
const IE = { '.browserslistrc': 'ie 11' };
const manifest = (contents) => ({ 'package.json': contents });
const node = (range, rest = {}) => manifest({ engines: { node: range }, ...rest });
const using = (...names) => Object.fromEntries(names.map((name) => [name, '*']));
const typescript = (target) => ({ 'tsconfig.json': { compilerOptions: { target } } });
const setting = (targets) => ({ 'regexwright.json': { targets } });

function open(files, text, name = 'src/a.js') {
  const readFile = (file) => {
    const contents = files[path.posix.relative('/p', file)];
    return typeof contents === 'object' ? JSON.stringify(contents) : contents;
  };
  const onError = (_, error) => assert.ifError(error);
  const service = new Service({ workspace: { paths: path.posix, readFile }, onError });
  const file = service.read({ file: `/p/${name}`, fileType: fileTypeOfPath(name), text }, `/p/${name}`);
  const config = service.projectFiles().configFor(file.file, { config: DEFAULT_CONFIG, folder: '/p' });
  return { file, targets: new Targets(file, config), findings: service.findingsIn(file, config) };
}

/** Each finding as "level «marked text» message". */
const said = (files, text, name) =>
  open(files, text, name)
    .findings.filter(({ rule }) => rule === 'unsupported-syntax')
    .map(({ level, span, message }) => `${level} «${text.slice(span.start, span.end)}» ${message}`)
    .join('\n');
const warns = (files, text, name) => assert.match(said(files, text, name), /^warning .* lacks /, `${name} ${text}`);
const quiet = (files, text, name) => assert.equal(said(files, text, name), '', `${name} ${text}`);

describe('newer features', () => {
  const CASES = {
    '/(?<!a)b/': ['lookbehind'],
    '/(?i:a)(?-m:b)/': ['modifiers'],
    '/(?<a>x)|(?<a>y)/': ['duplicateNames', 'namedGroups'],
    '/[\\p{L}--a]/dv': ['unicodeSets', 'hasIndices', 'properties'],
    '/./gsuy': ['dotAll', 'unicode', 'sticky'],
    '/\\p{L}[(?<=]\\(?<a>(?=b)(?:c)/gim': [],
  };
  for (const [literal, expected] of Object.entries(CASES))
    it(literal, () => {
      assert.deepEqual(
        featuresOf(regexOf(literal)).map(({ feature }) => feature),
        expected,
      );
      for (const feature of expected) assert.match(literal, FEATURES[feature].trace);
    });
});

describe('unsupported-syntax', () => {
  it('names the feature, the first engine that lacks it, and what makes that a target', () => {
    assert.equal(
      said({ '.browserslistrc': 'firefox 70\nsafari >= 15' }, LOOKBEHIND),
      'warning «(?<=a)» Safari 15 lacks lookbehind (added in Safari 16.4), and .browserslistrc makes it a target. ' +
        'There the whole script fails to load.',
    );
    assert.match(said(node('^18.17 || >=20'), `RegExp('a', 'gv')`), /^warning «v» Node 18\.17 lacks the v .* throws/);
    assert.match(said(SAFARI, '<input pattern="a(?<=a)">', 'a.html'), /lookbehind .* ignores the pattern/);
  });

  it('gives one finding for a regex', () =>
    assert.match(said(IE, 'x = /(?<a>.)(?<=a)/su'), /^[^\n]*lookbehind[^\n]*$/));

  it('is quiet where the targets have the feature, or there are none', () => {
    quiet({}, LOOKBEHIND);
    quiet({ '.browserslistrc': 'safari >= 16.4, safari TP' }, LOOKBEHIND);
    quiet(SAFARI, '<input pattern="[a-z]">', 'a.html');
    for (const range of ['>=20', '*', '', '<30', 'latest', 18]) quiet(node(range), SETS);
    for (const text of ['{', 'null', '{"engines":[],"browserslist":7}']) quiet(manifest(text), SETS);
  });

  it("reads each form of browserslist's configuration, for production", () => {
    warns({ browserslist: '# Old.\r\nchrome 120, safari 15 # This one.' }, LOOKBEHIND);
    warns({ '.browserslistrc': 'chrome 120\n[staging production]\nios 15\n[development]\nchrome 120' }, LOOKBEHIND);
    quiet({ '.browserslistrc': 'chrome 120\n[development]\nsafari 15' }, LOOKBEHIND);
    for (const browserslist of ['safari 15', ['safari 15'], { production: ['safari 15'], defaults: 'chrome 120' }])
      warns(manifest({ browserslist }), LOOKBEHIND);
    quiet({ ...SAFARI, 'src/.browserslistrc': 'safari 17' }, LOOKBEHIND);
    quiet({ '.browserslistrc': 'safari >= 15, not safari < 17' }, LOOKBEHIND);
    quiet({ '.browserslistrc': 'safari >= 15, NOT safari < 17' }, LOOKBEHIND);
  });

  it('leaves out engines without data, and dead ones that no query names', () => {
    quiet({ '.browserslistrc': 'op_mini all, kaios 2.5, and_qq > 1' }, LOOKBEHIND);
    quiet({ '.browserslistrc': 'last 2 versions' }, LOOKBEHIND);
    quiet({ '.browserslistrc': 'last 1 version' }, 'x = /(?i:a)/');
    warns({ '.browserslistrc': 'last 2 versions, ie 11' }, LOOKBEHIND);
  });

  it('puts the setting above both declarations', () => {
    quiet({ ...SAFARI, ...node('18'), ...setting('chrome 120') }, SETS);
    warns({ ...node('22'), ...setting(['chrome 120', 'node 18']) }, SETS);
    warns({ ...SAFARI, ...setting('') }, LOOKBEHIND);
  });

  it('says which query it skipped, and uses what does not depend on it', () => {
    const under = (query) => said({ '.browserslistrc': query }, LOOKBEHIND);
    assert.match(under('extends @acme/config'), /^hint .*"extends @acme\/config" in \.browserslistrc .* never run/);
    assert.match(under('extends @acme/config, safari 15'), /^warning .* Safari 15 lacks/);
    assert.match(under('safari 15 and > 1% in my stats'), /^hint .* usage statistics/);
    assert.match(said(setting('safary 15'), SETS), /^warning .*"safary 15" in the targets setting .*Unknown browser/);
    assert.match(said(setting('not ie 11'), SETS), /^warning .* needs a query before it/);
    assert.match(readConfig({ targets: { safari: 15 } }).problems[0].message, /must be a browserslist query/);
  });

  it('spares what the build rewrites or supplies', () => {
    const built = (...names) => ({ ...IE, ...manifest({ devDependencies: using(...names) }) });
    const constructed = `new RegExp('(?<key>a)')`;
    warns(IE, NAMED);
    for (const code of [NAMED, SETS]) quiet(built('@babel/preset-env'), code);
    for (const code of [LOOKBEHIND, 'x = /a/d', constructed]) warns(built('@babel/preset-env'), code);
    quiet(built('core-js'), constructed);
    for (const name of ['@swc/core', 'babel-preset-expo', '@babel/plugin-transform-named-capturing-groups-regex'])
      assert.match(said(built(name), NAMED), /^hint .* if the build rewrites it/);
    warns(built('@swc/core'), SETS);
    warns(built('react-scripts'), NAMED, 'public/a.js');
    assert.match(said(node('18', { devDependencies: using('@babel/preset-env') }), SETS), /^hint .* if the build/);
  });

  it('spares nothing for a build that keeps each pattern', () => {
    for (const name of ['esbuild', 'vite', 'tsup', 'babel-preset-solid', '@emotion/babel-preset-css-prop'])
      for (const code of [NAMED, SETS])
        assert.match(said({ ...IE, ...manifest({ devDependencies: using(name) }) }, code), /^warning .* RegExp call/);
  });

  it('knows a preset by its own dependencies', () => {
    const under = (...names) => ({
      ...IE,
      ...manifest({ devDependencies: using('@acme/babel-preset') }),
      'node_modules/@acme/babel-preset/package.json': { dependencies: using('babel-preset-inner') },
      'node_modules/babel-preset-inner/package.json': { dependencies: using('@acme/babel-preset', ...names) },
    });
    quiet(under('@babel/preset-env'), SETS);
    warns(under('@babel/preset-react'), SETS);
  });

  it('spares a string that is guarded, but no literal', () => {
    const make = `new RegExp('(?<=a)b')`;
    for (const code of [
      `try { x = ${make} } catch {}`,
      `x = hasLookbehind ? ${make} : /b/`,
      `function f() { if (isSafari) return /b/; return ${make} }`,
      `const ok = !fails(() => ${make})`,
      `try { RegExp('(?<!x)'); ok = true } catch {}\nif (ok) x = ${make}`,
      `new RegExp('a', ok ? 'v' : 'u')`,
    ])
      quiet(SAFARI, code);
    for (const code of [`try { x = () => ${make} } catch {}`, `try { ${make} } finally {}`, `if (text) ${make}`])
      warns(SAFARI, code);
    assert.match(said(SAFARI, 'try { x = /(?<=a)b/ } catch {}'), /^warning .* no catch can prevent/);
  });

  it('spares the tools, tests and server of a browser project', () => {
    const names = 'vite.config.ts .eslintrc.js gulpfile.js scripts/a.js src/a.test.js test/a.js server/a.js';
    for (const name of `${names} src/pages/api/a.ts src/db.server.ts`.split(' ')) quiet(SAFARI, LOOKBEHIND, name);
    for (const head of ['#!/usr/bin/env node', `import 'node:path'`, `require('fs')`, `'use server'`])
      quiet(SAFARI, `${head}\n${LOOKBEHIND}`);
    quiet(SAFARI, `---\n${LOOKBEHIND}\n---`, 'src/a.astro');
    for (const name of ['src/app/app.config.ts', 'src/scripts/a.js', 'src/api/a.js']) warns(SAFARI, LOOKBEHIND, name);
    warns(SAFARI, `import type { Server } from 'http';\n${LOOKBEHIND}`, 'src/a.ts');
  });

  it('warns in a project with both sides only where the target is evident', () => {
    const both = { ...SAFARI, ...node('>=20', { dependencies: using('express') }) };
    quiet(both, LOOKBEHIND);
    quiet(both, `if (typeof window === 'object') window.a = 1;\n${LOOKBEHIND}`);
    warns(both, `document.title = '';\n${LOOKBEHIND}`);
    for (const name of ['client/a.js', 'src/a.tsx']) warns(both, LOOKBEHIND, name);
    warns({ ...both, 'src/.browserslistrc': 'safari 15' }, LOOKBEHIND);
    warns({ ...SAFARI, ...node('>=18') }, SETS);
    assert.match(said({ ...SAFARI, ...node('>=18') }, `import 'fs';\n${SETS}`), /Node 18/);
  });

  it("takes an app's engines.node to be about its build", () => {
    const app = node('>=18', { dependencies: using('react-dom', 'vite') });
    quiet(app, SETS);
    warns({ ...app, ...SAFARI }, LOOKBEHIND);
  });

  it('takes it to be about the build in a plain site and in React Native too', () => {
    quiet(node('>=18', { scripts: { dev: 'vite --open' } }), SETS);
    quiet(node('>=18', { dependencies: using('react-native', 'expo') }), SETS);
    warns(node('>=18', { scripts: { dev: 'vitest' }, devDependencies: using('vite') }), SETS);
  });

  it('knows the setup of tests, and the files of common tools', () => {
    const tools = 'src/setupTests.js src/setupProxy.js src/test-utils.tsx vitest.setup.ts config-overrides.js';
    for (const name of `${tools} gatsby-node.js knexfile.js prisma/seed.ts netlify/functions/a.js`.split(' '))
      quiet(SAFARI, LOOKBEHIND, name);
    for (const name of ['profile.js', 'src/setup.js', 'src/story.js']) warns(SAFARI, LOOKBEHIND, name);
  });

  it("goes by a file's code where the name of its folder may be a subject", () => {
    const app = (name) => ({ ...SAFARI, ...manifest({ dependencies: using(name) }) });
    warns(SAFARI, LOOKBEHIND, 'src/components/server/Status.tsx');
    warns(app('@angular/ssr'), `import '@angular/forms';\n${LOOKBEHIND}`, 'src/app/a.ts');
    warns(app('next'), `'use strict';\n'use client';\n${LOOKBEHIND}`, 'app/a.tsx');
    quiet(app('next'), LOOKBEHIND, 'app/public/page.tsx');
    quiet(app('express'), LOOKBEHIND, 'routes/public/a.js');
  });

  it("holds a monorepo's package to the root's browsers only if it shows that it is for them", () => {
    quiet({ ...SAFARI, 'a/package.json': { dependencies: using('pg') } }, LOOKBEHIND, 'a/b.js');
    warns({ ...SAFARI, 'a/package.json': { dependencies: using('vue') } }, LOOKBEHIND, 'a/b.js');
  });

  it("follows a monorepo's root, and no other package above", () => {
    const inner = { 'a/package.json': { name: 'a' } };
    warns({ ...inner, ...node('18', { private: true }) }, SETS, 'a/b.js');
    quiet({ ...inner, ...node('18') }, SETS, 'a/b.js');
    warns({ 'a/package.json': { type: 'module' }, ...node('18') }, SETS, 'a/b.js');
  });

  it('only hints where the floor of Node is in doubt', () => {
    warns(node('>=4'), 'var a = /a/u;');
    assert.match(said({ ...SAFARI, ...node('>=8') }, LOOKBEHIND), /^hint .* Node 8/);
    assert.match(said(node('>=4'), 'const { a } = /a/u;'), /^hint .* out of date/);
    assert.match(said(node('>=8'), 'var a = /a/s;'), /^hint .* first releases of Node 8/);
  });
});

describe('edits under targets', () => {
  const fixedBy = (files, text, name) =>
    open(files, text, name).findings.flatMap((finding) => finding.fixes().map(({ edits }) => applyEdits(text, edits)));
  const TRIM = String.raw`s.replace(/\s+$/, '')`;

  it('offer the next best repair in place of a lookbehind', () => {
    assert.match(fixedBy({}, TRIM)[0], /\(\?<!/);
    assert.deepEqual(fixedBy(SAFARI, TRIM), [String.raw`s.replace(/\s{1,1000}$/, '')`]);
  });

  it('keep to every target that may run the file', () => {
    const both = { ...SAFARI, ...node('>=20') };
    assert.doesNotMatch(fixedBy(both, TRIM).join(), /\(\?<!/);
    assert.match(fixedBy(both, TRIM, 'server/a.js').join(), /\(\?<!/);
  });

  it('keep to the browsers where only the name of a folder speaks against them', () => {
    for (const name of ['src/api/backend.ts', 'src/pages/test/Quiz.tsx', 'src/app/map/route.ts'])
      assert.deepEqual(fixedBy(SAFARI, TRIM, name), fixedBy(SAFARI, TRIM), name);
  });

  it('give up a next best repair that would hold up the server', () => {
    const slow = (count) =>
      `s.match(/${[...'abcdefghij']
        .slice(0, count)
        .map((end, digit) => `${digit}+${end}`)
        .join('|')}/)`;
    assert.deepEqual(
      [2, 10].map((count) => /,1000/.test(fixedBy(SAFARI, slow(count)).join())),
      [true, false],
    );
  });

  it('search for a next best repair once, however often the file is read', () => {
    const [first, second] = [0, 1]
      .map(() => regexOf('/a+b/'))
      .map((each) => fallbackRepairs(each, analyzeBacktracking(each)));
    assert.equal(first, second);
  });

  it('bring in nothing newer where a query was skipped', () => {
    for (const files of [{ '.browserslistrc': 'extends @acme/config' }, setting('safary 15')])
      assert.deepEqual(fixedBy(files, TRIM), fixedBy(SAFARI, TRIM));
  });

  it('write no method or operator that the engines or the compiler lack', () => {
    const [escaping, optional] = [
      '(s, word) => s.search(new RegExp(`^${word}`))',
      'x = /^(a+)(px|em)?$/.exec(s)[2].toUpperCase()',
    ];
    assert.match(fixedBy(node('24'), escaping).join(), /RegExp\.escape/);
    assert.doesNotMatch(fixedBy(node('22'), escaping).join(), /RegExp\.escape/);
    assert.doesNotMatch(fixedBy(typescript('ES2022'), escaping, 'a.ts').join(), /RegExp\.escape/);
    assert.match(fixedBy(node('14'), optional).join(), /\?[?.]/);
    assert.match(fixedBy(node('12'), optional, 'a.ts').join(), /\?[?.]/);
    assert.doesNotMatch(fixedBy(node('12'), optional).join(), /\?[?.]/);
  });

  it('make no literal of a string that only a literal would break', () => {
    const declined = (files, text, refactor = toLiteral) => {
      const { file, targets } = open(files, text, 'a.ts');
      return refactoringWithin(targets, refactor.apply(file.sites[0])).declined;
    };
    assert.match(declined(typescript('ES2017'), `x = new RegExp('(?<key>a)')`), /^TypeScript rejects named/);
    assert.match(declined(SAFARI, `x = isModern && new RegExp('(?<=a)b')`), /^Safari 15 lacks lookbehind/);
    assert.equal(declined(SAFARI, LOOKBEHIND, toConstructor), undefined);
  });

  it('are not hinted at where the targets lack named groups', () => {
    const hints = (files) =>
      open(files, 'const m = /(a)(b)/.exec(s); f(m[1], m[2]);').findings.some(
        ({ rule }) => rule === 'prefer-named-groups',
      );
    assert.deepEqual([SAFARI, IE, node('>=8')].map(hints), [true, false, false]);
  });

  it("drop any rule's fix that needs more", () => {
    for (const [files, code, syntax] of [
      [SAFARI, String.raw`/\bcafé\b/.test(s); /\bété/.test(s)`, /\(\?<!/],
      [IE, String.raw`x = /\p{L}/`, /\/u/],
    ]) {
      assert.match(fixedBy({}, code).join(), syntax);
      assert.doesNotMatch(fixedBy(files, code).join(), syntax);
    }
  });

  it('decline to name groups, unless Babel rewrites them', () => {
    const naming = (files) => {
      const { file, targets } = open(files, 'const id = /(a)/.exec(s)[1];');
      return refactoringWithin(targets, nameGroups.apply(file.sites[0])).declined;
    };
    assert.match(naming(node('>=8')), /^Node 8 lacks named groups/);
    assert.equal(naming(SAFARI), undefined);
    assert.equal(naming({ ...IE, ...manifest({ devDependencies: using('@babel/preset-env') }) }), undefined);
  });

  it('are judged by what they do to the regexes, and not by their text', () => {
    const objection = (files, text, from, to, file = '/p/src/a.js') => {
      const start = text.indexOf(from);
      return objectionToEdits([{ file, start, end: start + from.length, text: to }], open(files, text).targets);
    };
    assert.match(objection(SAFARI, 'x = /(?!a)b/', '!', '<!'), /lookbehind/);
    assert.match(objection(node('8'), 'x = /\\p{L}/g', 'g', 'gu'), /property escapes/);
    assert.match(objection(node('14'), 's.replace(a, b)', 'replace', 'replaceAll'), /replaceAll/);
    assert.match(objection(IE, 'x', 'x', '?<year>', '/p/b.js'), /named groups/);
    assert.equal(objection(SAFARI, 'x = /[a]/', 'a', '(?<!'), undefined);
    assert.equal(objection(SAFARI, 'x = /(?<=a)b/', 'b', '(?<!c)b'), undefined);
  });

  it("write no literal that TypeScript's target rejects", () => {
    const fixedUnder = (target, code, name) =>
      fixedBy({ 'tsconfig.json': { compilerOptions: { target } } }, code, name).join();
    const literal = String.raw`x = /\p{L}/`;
    assert.doesNotMatch(fixedUnder('ES5', literal, 'a.ts'), /\/u/);
    assert.match(fixedUnder('ES6', literal, 'a.ts'), /\/u/);
    assert.match(fixedUnder('ES5', literal, 'a.js'), /\/u/);
    assert.match(fixedUnder('ES5', String.raw`x = RegExp('\\p{L}')`, 'a.ts'), /'u'/);
  });

  it('insert no form of a pattern that needs more, in code or in a string', () => {
    const pattern = PATTERNS.find(({ name }) => name === 'ipv4');
    for (const text of ['x = ;', `x ='';`]) {
      const formsUnder = (files) => {
        const { file, targets } = open(files, text);
        const choices = fittedPatterns(pattern, file, { file: file.file, start: 4, end: 4 });
        return insertionsWithin(targets, choices, 4).map(({ form }) => form);
      };
      assert.deepEqual(formsUnder({}), ['whole', 'search']);
      assert.deepEqual(formsUnder(SAFARI), ['whole']);
    }
  });

  it('offer no snippet that needs more', () => {
    const { targets } = open(IE, '');
    const offered = snippetsFor('javascript').filter((snippet) => isSnippetWithin(targets, snippet));
    assert(offered.some(({ prefix }) => prefix === 'rx-escape'));
    assert.deepEqual(
      offered.filter(({ body }) => /\(\?<|\\p\{|\/g?u$/.test(body)),
      [],
    );
  });
});
