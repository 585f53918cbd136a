import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readBaseline } from '../../src/node/known/baseline-file';
import { project } from '../support/command-line';

const [USE, UPDATE] = [
  ['--baseline', 'b.json'],
  ['--baseline', 'b.json', '--update-baseline'],
];
const RANGE = 'x = /[A-z]/;\n';
const VERSION_1 = fs.readFileSync(path.join(__dirname, 'baseline-v1.json'), 'utf8');

describe('a baseline', () => {
  const WRITTEN = {
    'src/a.js': `const word = /[A-z]+/ig, built = new RegExp('[A-z]\\'' + escapeRegExp(name));
app.get('/', (req, res) => res.send(page.replace('{{body}}', req.query['body'])));
const year = /(\\d{4})/.exec(text)?.[2];
hint.replace(/\\s+$/, '');`,
    'tool.py': `import re\nWORD = re.compile(r'''\n  [A-z]+  # letters\n''', re.X)\n`,
  };
  const REFORMATTED = {
    'src/a.js': `\ufeff// A new first line\nconst year = /(\\d{4})/.exec(text)?.[\n\t2\n]
app.get("/", (req, res) => res.send(page.replace(\n\t"{{body}}",\n\treq\n\t\t.query["body"],\n)))
const built = new RegExp(\n\t"[A-z]'" +\n\t\tescapeRegExp(\n\t\t\tname,\n\t\t),\n)
const word = /[A-z]+/gi`.replaceAll('\n', '\r\n'),
    'tool.py': `import re\r\nif True:\r\n    WORD = re.compile(\r\n        r"""\r\n        [A-z]+  # letters\r\n        """,\r\n        re.X,\r\n    )\r\n`,
  };
  const namesIn = (files) => Object.keys(JSON.parse(files.read('b.json')).findings);

  it('is written in version 1, without hints', () => {
    const { run, read } = project(WRITTEN);
    const { status, stdout, stderr } = run('check', ...UPDATE);
    assert.equal(read('b.json').toString(), VERSION_1);
    assert.deepEqual([status, stderr], [0, 'regexwright: b.json has 5 findings: 5 added, 0 removed.\n']);
    assert.match(stdout, /1 hint .* Left out 5 known findings\.\n$/);
  });

  it('of version 1 holds after moving, reformatting and CRLF, from another folder, and stays as it is', () => {
    const saved = `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`;
    const { runIn, read } = project({ ...REFORMATTED, 'b.json': saved });
    const { stdout, stderr } = runIn('src', 'check', '..', '--baseline', '../b.json', '--update-baseline');
    assert.match(stdout + stderr, /no new findings\. Left out 5 known findings\.\n.* 0 added, 0 removed\.\n$/);
    assert.equal(read('b.json').toString(), saved);
  });

  const entry = { rule: 'suspicious-class', severity: 'warning', regex: '/[A-z]/', code: 'A-z' };
  const baselineOf = (...names) =>
    JSON.stringify({ version: 1, findings: Object.fromEntries(names.map((name) => [name, [entry]])) });

  it('takes a second copy for new, in its file or in another', () => {
    const { status, files } = project({ 'a.js': RANGE + RANGE, 'c.js': RANGE, 'b.json': baselineOf('a.js') }).check(
      ...USE,
    );
    const [[copy, ...more], [other]] = files.map(({ findings }) => findings);
    assert.deepEqual([status, copy.range.start.line, more, other.rule], [1, 2, [], 'suspicious-class']);
    assert.match(copy.message, /Line 1 has the same finding, and either may be the new one\.$/);
  });

  it('takes a finding for new that has risen to fail the run', () => {
    const files = project({ 'a.js': RANGE, 'b.json': baselineOf('a.js').replace('warning', 'information') });
    assert.deepEqual(files.check(...USE).rules, { 'a.js': ['suspicious-class'] });
  });

  it('calls stale, and drops, only what the run could judge', () => {
    const inSource = ['src/deleted.js', 'src/excluded.js', 'src/mended.js', 'src/schema.json'];
    const others = ['lib/deleted.js', 'lib/mended.js', 'src/ignored.js', 'src/kept.js'];
    const files = project({
      'regexwright.json': '{ "exclude": ["excluded.js"] }',
      '.gitignore': 'ignored.js',
      'src/excluded.js': RANGE,
      'src/ignored.js': RANGE,
      'src/kept.js': RANGE,
      'src/mended.js': '',
      'src/schema.json': '{}',
      'lib/mended.js': '',
      'b.json': baselineOf(...inSource, ...others),
    });
    const { status, stdout, stderr } = files.check('src', ...USE);
    assert.deepEqual([status, JSON.parse(stdout).stale.map((each) => each.path)], [0, inSource.map(path.normalize)]);
    assert.match(stderr, /mended\.js suspicious-class \/\[A-z\]\/\n[^]*4 stale entries/);
    const failed = files.run('check', 'src', 'typo.js', ...UPDATE);
    assert.match(`${failed.status} ${failed.stderr}`, /^2 .*b\.json was not updated.*\n.*typo\.js.*\n$/);
    files.run('check', 'src', ...UPDATE);
    assert.deepEqual(namesIn(files), others);
  });

  it("has the repository's paths where it is kept beside that", () => {
    const files = project({ 'repo/.git/HEAD': '', 'repo/src/a.js': RANGE, 'cache/b.json': '' });
    files.runIn('repo/src', 'check', '--baseline', '../../cache/b.json', '--update-baseline');
    assert.deepEqual(Object.keys(JSON.parse(files.read('cache/b.json')).findings), ['src/a.js']);
  });

  it('names what is wrong with its file', () => {
    for (const [text, cause] of [
      [undefined, /no such baseline\. Write it with --update-baseline/],
      ['\n', /is empty/],
      [VERSION_1.slice(0, 60), /not valid JSON at line 6\./],
      [`{\n<<<<<<< HEAD\n`, /merge conflict/],
      ['[]', /no baseline/],
      ['{ "version": 2 }', /version 2, which needs a later/],
      ['{ "version": 1 }', /no "findings"/],
      [baselineOf('a.js').replace('warning', 'loud'), /broken entry for "a\.js"/],
    ])
      assert.throws(() => readBaseline(project(text ? { 'b.json': text } : {}).pathOf('b.json'), false), cause);
  });

  it('may have a comma where an entry was deleted', () => {
    const { pathOf } = project({ 'b.json': baselineOf('a.js').replace('}]', '},]') });
    assert.equal(readBaseline(pathOf('b.json'), false).get('a.js').length, 1);
  });

  it('is not written over another file', () => {
    const { run, read } = project({ 'b.json': '{ "version": "1.0.0" }' });
    const { status, stderr } = run('check', ...UPDATE);
    assert.match(`${status} ${stderr}`, /^2 regexwright: b\.json: this is no baseline/);
    assert.equal(read('b.json').toString(), '{ "version": "1.0.0" }');
  });
});
