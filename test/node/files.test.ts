import assert from 'node:assert/strict';
import fs from 'node:fs';
import { itOnPosix, project } from '../support/command-line';

const SLOW = 'x = /^(?:a+)+$/;\n';

describe('walking a project', () => {
  it('passes over what is ignored, installed or minified, unless it is named', () => {
    const skipped = ['node_modules/a/a.js', 'out/a.js', 'src/a.gen.js', 'a.min.js', 'bundle.js'];
    const { check } = project({
      ...Object.fromEntries([...skipped, 'src/kept.gen.js', 'src/A.TSX', '.hidden/a.js'].map((name) => [name, SLOW])),
      'bundle.js': 'function a(b){return b+1};'.repeat(300) + SLOW,
      '.git/HEAD': '',
      '.gitignore': '\ufeff/out/\r\n*.gen.js\r\n',
      'src/.gitignore': '!kept.gen.js',
      'video.ts': Buffer.from([0x47, 0x40, 0, 0x10, 0xff, 0xff, 0xfe, 0x80]),
    });
    assert.deepEqual(Object.keys(check().rules), ['.hidden/a.js', 'src/A.TSX', 'src/kept.gen.js']);
    assert.deepEqual(Object.keys(check('src').rules), ['src/A.TSX', 'src/kept.gen.js']);
    assert.deepEqual(Object.keys(check(...skipped).rules), skipped);
    assert.deepEqual(Object.keys(check('out', 'node_modules/a').rules), ['out/a.js', 'node_modules/a/a.js']);
  });

  it('names the files that it skips for their contents, and a named one that is excluded', () => {
    const { stdout, status } = project({
      'bundle.js': 'function a(b){return b+1};'.repeat(300),
      'packed.js': Buffer.from('x = "\xff\0";', 'latin1'),
      '._packed.js': Buffer.from('x = "\xff\0";', 'latin1'),
      'old.js': SLOW,
      'regexwright.json': '{ "exclude": ["old.js"] }',
    }).run('check', 'old.js', '.');
    assert.match(
      `${status} ${stdout}`,
      /^0 Skipped as excluded: old\.js\nSkipped as minified: bundle\.js\nSkipped as binary: packed\.js\nChecked 0/,
    );
  });

  itOnPosix('reads each file once through link loops, and goes on past one that is unreadable', () => {
    const { check, pathOf } = project({ 'src/a.js': SLOW, 'z.js': SLOW });
    for (const [name, target] of [
      ['src/up', '..'],
      ['alias', 'src'],
      ['loop', 'loop'],
      ['dangling.js', 'nowhere'],
    ])
      fs.symlinkSync(target, pathOf(name));
    const { rules, status, stderr } = check();
    assert.deepEqual(
      [Object.keys(rules), status, stderr],
      [['src/a.js', 'z.js'], 2, 'regexwright: dangling.js: no such file or folder\n'],
    );
  });

  it('finds the same with several threads as with one', () => {
    const files = Object.fromEntries(
      Array.from({ length: 100 }, (_, index) => [`${1000 + index}.js`, `/^x${index}(a+)+$/`]),
    );
    const { runOnCores } = project(files);
    const [one, several] = [1, 8].map((cores) => runOnCores(cores, 'check').stdout);
    assert.equal(several, one);
    assert.equal(one.match(/nested-quantifier/g).length, 100);
  });
});

describe('files as people save them', () => {
  const text = `// café €\r\n${SLOW.replace('\n', '\r\n')}`;
  const encoders = {
    plain: (each) => Buffer.from(each),
    bom: (each) => Buffer.from(`\ufeff${each}`),
    utf16le: (each) => Buffer.from(`\ufeff${each}`, 'utf16le'),
    utf16be: (each) => Buffer.from(`\ufeff${each}`, 'utf16le').swap16(),
    unmarked: (each) => Buffer.from(each, 'utf16le'),
    windows: (each) => Buffer.from(each.replace('€', '\x80'), 'latin1'),
  };
  const saved = () =>
    project(Object.fromEntries(Object.entries(encoders).map(([name, encode]) => [`${name}.js`, encode(text)])));

  it('give the same findings', () => {
    const [first, ...rest] = saved().check().files;
    assert.deepEqual([first.findings[0].range.start, rest.length], [{ line: 2, column: 7 }, 5]);
    for (const { findings } of rest) assert.deepEqual(findings, first.findings);
  });

  it('are refused in a declared encoding that would be misread', () => {
    const page = Buffer.from('<meta charset="Shift_JIS"><input pattern="[\x81\x5b]">', 'latin1');
    const { status, stderr } = project({ 'a.html': page }).check();
    assert.match(`${status} ${stderr}`, /^2 .*a\.html: the file is in Shift_JIS.*Save it as UTF-8/);
  });

  it('keep their encoding and line ends through --fix', () => {
    const { run, read, folder } = saved();
    assert.match(run('check', '--fix').stdout, /fixed 6 files: no findings/);
    for (const [name, encode] of Object.entries(encoders))
      assert.deepEqual(read(`${name}.js`), encode(text.replace('(?:a+)+', 'a+')));
    assert.equal(fs.readdirSync(folder).length, 6);
  });

  itOnPosix('keep their mode and links through --fix', () => {
    const { run, pathOf } = project({ 'plain.js': SLOW });
    fs.chmodSync(pathOf('plain.js'), 0o751);
    fs.symlinkSync('plain.js', pathOf('link.js'));
    assert.match(run('check', '--fix', 'link.js', '.').stdout, /fixed 1 file: no findings/);
    assert.equal(fs.statSync(pathOf('plain.js')).mode & 0o777, 0o751);
    assert(fs.lstatSync(pathOf('link.js')).isSymbolicLink());
  });
});

describe('regexwright.json', () => {
  it('applies from the nearest folder above a file', () => {
    const { check } = project({
      'regexwright.json':
        '{ "rules": { "nested-quantifier": "error" }, "exclude": ["src/*.js", "!a.js", "vendor"] } // why',
      'lax/regexwright.json': '{ "rules": { "nested-quantifier": "off" } }',
      ...Object.fromEntries(['src/a.js', 'src/a.test.js', 'src/vendor/a.js', 'lax/a.js'].map((name) => [name, SLOW])),
    });
    assert.deepEqual(
      check().files.map(({ path, findings }) => [path, findings[0]?.severity]),
      [
        ['lax/a.js', undefined],
        ['src/a.js', 'error'],
      ],
    );
  });

  it('has each mistake named with its place', () => {
    const mistakesIn = (json) =>
      [project({ 'regexwright.json': json, 'a.js': '' }).run('check')].map(
        ({ status, stderr }) => `${status} ${stderr}`,
      )[0];
    assert.match(
      mistakesIn('{\n  "rules": { "nested-quantifer": "off" },\n  "exclud": []\n}'),
      /^2 .*json:3:3: .*Did you mean "exclude"\?\n.*json:2:14: .*Did you mean "nested-quantifier"\?/,
    );
    assert.match(mistakesIn('{ "rules": {} "exclude": [] }'), /^2 .*json:1:15: Not valid JSON: comma expected/);
  });
});
