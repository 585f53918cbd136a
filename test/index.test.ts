import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { analyze, check, compare, edgeCases, explain, suggest } from '../dist/package/index';
import { project } from './support/command-line';

const ROOT = path.join(__dirname, '..');

describe('the library', () => {
  it('gives a verdict with its witness and repairs, as plain data', () => {
    const analysis = analyze('^(a+)+$', '');
    assert.equal(analysis.backtracking, 'exponential');
    assert.deepEqual(analysis.witness, { parts: [{ prefix: '', pump: 'a' }], suffix: '!' });
    assert.deepEqual(analysis.repairs, [{ source: '^(a+)$', changedGroups: [] }]);
    assert.deepEqual(JSON.parse(JSON.stringify(analysis)), analysis);
    assert.deepEqual(analyze('^a+$'), { backtracking: 'linear', worstCase: 'linear time', repairs: [] });
    assert.equal(analyze('a.*b.*c').degree, 3);
    assert.deepEqual(analyze('^(a+)+$', '', { repairs: false }).repairs, []);
  });

  it('gives edge cases that the engine agrees with', () => {
    const email = /^[\w.-]+@[\w.-]+\.[a-z]{2,4}$/;
    const cases = edgeCases(email, undefined, { name: 'EMAIL' });
    assert(cases.length <= 10 && cases.some(({ text, why }) => text.includes('+') && why.includes('plus')));
    for (const { text, matches } of cases) assert.equal(email.test(text), matches);
    assert.throws(() => edgeCases('('), SyntaxError);
  });

  it('suggests edits and new patterns, as plain data', () => {
    const [{ alsoAccepts, ...best }] = suggest('^\\d\\.\\d$', 'g', { accepts: ['1.12'] });
    assert.deepEqual(best, { source: '^\\d\\.\\d+$', flags: 'g', title: 'Change \\d to \\d+', noLongerAccepts: [] });
    assert(alsoAccepts.length > 0);
    assert.equal(suggest('', '', { accepts: ['A-12'], dialect: 'python', call: 'fullmatch' })[0].source, 'A-\\d{2}');
    assert.deepEqual(suggest(/a/, undefined, { accepts: ['a'] }), []);
  });

  it('compares two regexes, as the command does', () => {
    const report = compare(/^a+$/, { source: '^(a+|b)+$' });
    assert.deepEqual(report, JSON.parse(project({}).run('compare', '/^a+$/', '/^(a+|b)+$/', '--format=json').stdout));
    assert.deepEqual(
      [report.accepts, report.alsoAccepts[0], report.noLongerAccepts, report.captures, report.backtracking],
      ['different', 'b', [], 'different', { before: 'linear', after: 'exponential' }],
    );
    assert.match(report.notes.at(-1), /^The worst case was linear, and is now exponential time: "a" × /);
    assert.equal(compare('\\d', { source: '[0-9]', flags: 'a' }, { dialect: 'python' }).accepts, 'different');
    assert.equal(compare(/\d/g, { source: '[0-9]', flags: 'g' }).captures, 'same');
    assert.throws(() => compare(/a/, { source: '(' }), SyntaxError);
    assert.throws(() => compare(/a/), /^TypeError: The pattern must be a string or a RegExp, not undefined/);
  });

  it('refuses examples that make no sense', () => {
    for (const accepts of ['a', [1]])
      assert.throws(() => suggest('a', '', { accepts }), /^TypeError: accepts must be an array of strings/);
    assert.throws(() => suggest('a', '', { accepts: ['b'], rejects: ['b'] }), /^RangeError: "b" is both/);
    assert.throws(() => suggest('a', ''), /^RangeError: Give at least one text/);
  });

  it('takes a RegExp with its flags', () => {
    assert.equal(analyze(/^(?:a|A)+$/i).backtracking, 'exponential');
    assert.equal(analyze(/^(?:a|A)+$/i, '').backtracking, 'linear');
  });

  it('names the cause of bad input', () => {
    assert.throws(() => analyze('(a', ''), { name: 'SyntaxError', message: /\/\(a\/: .*clos/ });
    assert.throws(() => explain('a', 'gg'), { name: 'SyntaxError', message: /twice|repeat/i });
    assert.throws(() => analyze(undefined), { name: 'TypeError', message: /string or a RegExp/ });
    assert.match(analyze('a'.repeat(200_000)).worstCase, /^unknown: the pattern is longer/);
  });

  it('explains as the command does', () => {
    assert.equal(explain('\\d{4}', 'g'), project({}).run('explain', '/\\d{4}/g').stdout);
  });

  it('checks a text as the command checks the file', async () => {
    const text = '\ufeffconst r: RegExp = /^(a+)+$/;\n/[A-z]/; /\\s+$/;';
    const files = project({ 'a.ts': text, 'regexwright.json': '{ "rules": { "suspicious-class": "off" } }' });
    const file = files.pathOf('a.ts');
    const [expected] = JSON.parse(files.run('check', '--format', 'json', file).stdout).files;
    assert.equal(expected.findings.length, 2);
    assert.deepEqual(await check(text, { path: file }), expected);
  });

  it('rejects a check that the command could not do', async () => {
    await assert.rejects(check('', { path: 'a.txt' }), /a\.txt: not a JavaScript/);
    await assert.rejects(check(''), /Give the file's path/);
    const { pathOf } = project({ 'regexwright.json': '{ "rule": {} }' });
    await assert.rejects(check('', { path: pathOf('a.js') }), /regexwright\.json:1:3: There is no option named "rule"/);
  });
});

describe('the packed package, outside the checkout', () => {
  const files = project({
    'package.json': '{ "private": true }',
    'a.py': "import re\nre.compile('a')",
    'imports.mjs': `import { analyze, check } from 'regexwright'; import plugin from 'regexwright/eslint';
      console.log(analyze('(a*)*b').backtracking, (await check('/[A-z]/', { path: 'a.js' })).findings.length, plugin.meta.name);`,
    'requires.cjs': `const { analyze } = require('regexwright');
      console.log(analyze('a').backtracking, Object.keys(require.cache).length, require('regexwright/eslint').meta.name);`,
    'typed.mts': `import { analyze, check, type FileReport } from 'regexwright';
      export const kind: 'linear' | 'polynomial' | 'exponential' | 'unknown' = analyze(/a/).backtracking;
      export const report: FileReport = await check('', { path: 'a.ts' });
      // @ts-expect-error A number is no pattern.
      analyze(1);`,
    'typed.cts': `import regexwright = require('regexwright'); export const text: string = regexwright.explain('a');`,
  });
  const run = (command, args, cwd = files.folder) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', shell: command === 'npm' });
    assert.equal(status, 0, stdout + stderr);
    return stdout.trim();
  };

  before(() => {
    const tarball = run('npm', ['pack', '--ignore-scripts', '--silent', `--pack-destination="${files.folder}"`], ROOT);
    run('npm', ['install', '--offline', '--no-audit', `./${tarball.split('\n').at(-1)}`]);
  });

  it('has a command that starts, and finds its parsers and its MCP server', () => {
    const command = files.pathOf('node_modules/regexwright/dist/cli.js');
    assert.match(run(process.execPath, [command, 'check', 'a.py']), /^Checked 1 regex in 1 file/);
    assert.equal(run(process.execPath, [command, 'mcp']), '');
  });

  it('can be imported', () => assert.equal(run(process.execPath, ['imports.mjs']), 'exponential 1 regexwright'));

  it('can be required, and then loads no code parser', () => {
    assert.equal(run(process.execPath, ['requires.cjs']), 'linear 2 regexwright');
  });

  it('has its plugin in a .cjs file, which the loader of eslint.config.ts leaves as it is', () => {
    assert.match(run(process.execPath, ['-p', 'require.resolve("regexwright/eslint")']), /\.cjs$/);
  });

  it('has types for both', () => {
    const options = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', 'typed.mts', 'typed.cts'];
    assert.equal(run(process.execPath, [require.resolve('typescript/bin/tsc'), ...options]), '');
  });
});
