import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { analyze, check, explain } from '../../dist/package/index';
import { project } from '../support/command-line';
import { CLI } from '../support/language-client';

const SLOW = 'import re\nre.compile(r"^(?:a+)+$")\n';
const FIXED = 'import re\nre.compile(r"^a+$")\n';

describe('check, on Python', () => {
  it('reports the dialect, readable flags, and the verdict of the costliest call', () => {
    const code = 'import re\nR = re.compile(r"\\s+x", re.M | re.I)\nR.match(s)\n';
    const { files } = project({
      'a.py': code,
      'b.pyw': `${code}R.search(s)`,
      'c.pyi': 'import re\nre.compile(b"a", re.S | more)',
      'd.js': '/a/g',
    }).check();
    assert.deepEqual(
      files.map(({ regexes: [{ dialect, flags, backtracking }] }) => [dialect, flags, backtracking]),
      [
        ['python', 'im', 'linear'],
        ['python', 'im', 'polynomial'],
        ['python', 's${re.S | more}', 'unknown'],
        ['javascript', 'g', 'linear'],
      ],
    );
  });

  it('skips environments and caches, unless they are named', () => {
    const installed = 'env/lib/site-packages/b.py';
    const others = ['env/bin/a.py', installed, 'conda/c.js', 'lib/site-packages/d.py', '.tox/e.py', '__pycache__/f.py'];
    const files = project({
      ...Object.fromEntries(['own.py', 'venv/own.py', ...others].map((name) => [name, ''])),
      'env/pyvenv.cfg': '',
      'env/.gitignore': '*',
      'conda/conda-meta/history': '',
    });
    assert.deepEqual(Object.keys(files.check().rules), ['own.py', 'venv/own.py']);
    assert.deepEqual(Object.keys(files.check('.', 'env', '.tox').rules).sort(), [
      '.tox/e.py',
      'env/bin/a.py',
      installed,
      'own.py',
      'venv/own.py',
    ]);
  });

  it('reads a file in the encoding that it declares, and fixes it in the same or says why not', () => {
    const bytesOf = (head, letter, code) =>
      Buffer.from(`${head}\r\n${code.replaceAll('\n', '\r\n')}re.compile("${letter}")`, 'latin1');
    const CASES = {
      'bom.py': ['\xef\xbb\xbf# coding: utf-8', '\xc3\xa9', 'é'],
      'cp1252.py': ['# coding=cp1252', '\x80', '€'],
      'koi.py': ['#!/usr/bin/python\r\n# vim: set fileencoding=koi8_r :', '\xd1', 'я'],
      'latin.py': ['# -*- coding: latin-1 -*-', '\xc3\xa9', 'Ã©'],
      'sjis.py': ['# coding: cp932', '\x95\x5c', '表'],
    };
    const files = project({
      ...Object.fromEntries(Object.entries(CASES).map(([name, [head, letter]]) => [name, bytesOf(head, letter, SLOW)])),
      'unknown.py': bytesOf('# coding: cp437', '\x82', SLOW),
    });
    const result = files.check('--fix');
    Object.entries(CASES).forEach(([name, [head, letter, text]], index) => {
      assert.equal(result.files[index].regexes[1].source, text);
      assert.deepEqual(files.read(name), bytesOf(head, letter, name === 'sjis.py' ? SLOW : FIXED));
    });
    assert.match(result.stderr, /sjis\.py: not fixed: the text cannot be written as cp932/);
    assert.match(result.stderr, /unknown\.py: the file cannot be read as cp437/);
  });

  it('works in threads, and in SARIF', () => {
    const files = project(Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`m${n}.py`, SLOW])));
    const [{ results }] = JSON.parse(files.runOnCores(8, 'check', '--format', 'sarif').stdout).runs;
    assert.equal(results.filter(({ ruleId }) => ruleId === 'nested-quantifier').length, 40);
  });

  it('loads no parser for a project without Python, nor for a file that JavaScript imports', () => {
    const files = project({
      'package.json': '{}',
      'a.js': 'import { P } from "./b.py"; new RegExp(P);',
      'b.py': 'P = "a"',
      'probe.cjs': 'process.on("exit", () => console.log(Object.keys(require.cache).join()));',
    });
    const run = (name) =>
      spawnSync(process.execPath, [
        '-r',
        files.pathOf('probe.cjs'),
        CLI,
        'check',
        files.pathOf(name),
      ]).stdout.toString();
    assert.match(run('a.js'), /^Checked 1 regex/);
    assert.doesNotMatch(run('a.js'), /tree-sitter/);
    assert.match(run('b.py'), /tree-sitter/);
  });
});

describe('explain, on Python', () => {
  it('takes a raw string, and a pattern after --', () => {
    const { stdout } = project({}).run('explain', '--dialect', 'python', '--', 'rb"-\\d"');
    assert.equal(stdout.split('\n')[0], 're.compile(rb"-\\d")');
  });
});

describe('the library, on Python', () => {
  const dialect = 'python';

  it('checks a text', async () => {
    assert.equal((await check(SLOW, { path: 'a.py' })).findings[0].rule, 'nested-quantifier');
  });

  it('analyses and explains a pattern', () => {
    assert.equal(analyze('(?P<n> a+ )+ \\Z', 'x', { dialect }).backtracking, 'exponential');
    assert.equal(analyze('\\s+x', '', { dialect }).backtracking, 'polynomial');
    assert.equal(analyze('\\s+x', '', { dialect, call: 'match' }).backtracking, 'linear');
    assert.match(explain('(?P<year>a)', '', { dialect }), /year/);
  });

  it('names the cause of bad input', () => {
    assert.throws(() => analyze('a', 'g', { dialect }), /Python has no flag g/);
    assert.throws(() => analyze('(a', '', { dialect }), { name: 'SyntaxError', message: /^Invalid regex "\(a": / });
    assert.throws(() => analyze(/a/, '', { dialect }), /as a string/);
    assert.throws(() => explain('a', '', { dialect: 'ruby' }), /'javascript', 'python'.* or '/);
    assert.throws(() => analyze('a', '', { dialect, call: 'sub' }), /The call must be/);
  });
});
