import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { project } from '../support/command-line';
import { CLI } from '../support/language-client';

const RANGE = 'x = /[A-z]/;\n';

describe('check --stdin-filename', () => {
  const { folder, read, run } = project({
    'package.json': '{}',
    'src/regexwright.json': '{ "rules": { "suspicious-class": "off" }, "exclude": ["made.js"] }',
    'src/word.js': 'export const WORD = /\\w+/g;',
    'src/a.js': '// On disk',
  });
  const pipe = (input, name, ...args) =>
    spawnSync(process.execPath, [CLI, 'check', '--stdin-filename', name, ...args], { cwd: folder, input });

  it("checks the text with that path's configuration and project, although no file is there", () => {
    const text = `import { WORD } from '../word';\n${RANGE}export const has = (s) => WORD.test(s);`;
    const { status, stdout } = pipe(text, 'src/new/b.js', '--format', 'json', '-');
    const [{ path, findings }] = JSON.parse(stdout).files;
    assert.deepEqual([status, path, findings.map(({ rule }) => rule)], [1, 'src/new/b.js', ['stateful-regex']]);
  });

  it('prints the fixed text in its own encoding with --fix, and writes no file', () => {
    const saved = (pattern) => Buffer.from(`\ufeff// é\r\nx = /^${pattern}$/;\r\n`, 'utf16le');
    const { status, stdout, stderr } = pipe(saved('(?:a+)+'), 'src/a.js', '--fix');
    assert.deepEqual([status, stdout, read('src/a.js').toString()], [0, saved('a+'), '// On disk']);
    assert.match(stderr.toString(), /fixed 1 file: no findings/);
  });

  it('gives back a text that it does not check', () => {
    for (const [name, expected] of [
      ['src/made.js', /^0 Skipped as excluded/],
      ['notes.md', /^2 [^]*notes\.md: not a JavaScript/],
    ]) {
      const { status, stdout, stderr } = pipe(RANGE, name, '--fix');
      assert.equal(stdout.toString(), RANGE);
      assert.match(`${status} ${stderr}`, expected);
    }
  });

  it('refuses what cannot go with it', () => {
    for (const [args, cause] of [
      [['--stdin-filename', 'a.js', 'src'], /Leave out "src"/],
      [['--stdin-filename', 'a.js', '--baseline', 'b.json', '--update-baseline'], /files on disk/],
      [['--stdin-filename', ''], /empty value/],
    ])
      assert.match(run('check', ...args).stderr, cause);
  });
});

describe('check --hook', () => {
  const OTHERS = {
    'README.md': RANGE,
    'package-lock.json': '{ broken',
    'lib.min.js': RANGE,
    'bundle.js': `${RANGE}${'a=function(){b()};'.repeat(300)}`,
    'movie.ts': Buffer.from([0x47, 0, 0xff, 0xfe, 1, 2, 3, 4, 5, 6, 7, 8]),
    'dist/made.js': RANGE,
    'vendor/a.js': RANGE,
    'node_modules/a/index.js': RANGE,
  };
  const { check, run, runIn, pathOf } = project({
    ...OTHERS,
    '.git/HEAD': '',
    '.gitignore': 'dist',
    'go.mod': '',
    'src/changed.js': RANGE,
    'src/unchanged.js': RANGE,
  });

  it('reads only those of the named files that a check of the folder would', () => {
    const { status, rules, stderr } = check('--hook', ...Object.keys(OTHERS), 'deleted.js', pathOf('src/changed.js'));
    assert.deepEqual([status, rules, stderr], [1, { 'src/changed.js': ['suspicious-class'] }, '']);
  });

  it('says what it passed over, also outside the working folder', () => {
    const { status, stdout } = runIn('src', 'check', '--hook', '../dist/made.js', 'deleted.js');
    assert.match(
      `${status} ${stdout}`,
      /^0 Skipped as unsupported or ignored: .*made\.js\nSkipped as missing: deleted\.js\n/,
    );
  });

  it('checks nothing without paths', () => {
    assert.match(run('check', '--hook').stdout, /^Checked 0 regexes in 0 files/);
  });
});
