import assert from 'node:assert/strict';
import { project } from '../support/command-line';

describe('edge-cases and suggest on the command line', () => {
  const FAILING = '// regex-matches: "a-b"\nexport const r = /^[a-z]+$/;\n';
  const { run, read } = project({ 'a.js': FAILING });
  const json = (...args) => JSON.parse(run(...args, '--format', 'json').stdout);

  it('prints edge cases, a line each or as JSON', () => {
    const args = ['edge-cases', '/^\\d{4}-\\d{2}-\\d{2}$/', '--name', 'DAY'];
    const cases = json(...args);
    assert(cases.some(({ text, matches }) => matches && text.includes('-13-')));
    assert.equal(run(...args).stdout, cases.map(({ summary }) => `${summary}\n`).join(''));
    assert(json('edge-cases', '--dialect', 'python', '^\\d+$').length > 0);
    assert.equal(run('edge-cases').status, 2);
  });

  it('suggests edits for repeated options, whose values may look like options', () => {
    const { stdout, status } = run('suggest', '/^\\d+$/', '--match', '-4', '--match=4.5', '--reject', '--');
    assert.equal(status, 0);
    assert.match(stdout, /^\/\^-\?\\d\+\(\?:\\\.\\d\+\)\?\$\/\n {2}Allow "-" at the start.*\n {2}also accepts "/);
  });

  it('starts from nothing without a regex', () => {
    assert.equal(json('suggest', '--match', 'A-12', '--match', 'B-34')[0].source, '^[A-Z]-\\d{2}$');
    assert.match(run('suggest', '--dialect', 'python', '--match', 'A-12').stdout, /^re\.compile\(r"\^A-\\d\{2\}\\Z"\)/);
  });

  it("keeps a terminal's escapes out of what it prints", () => {
    for (const args of [['/^a+$/'], []])
      assert(!run('suggest', ...args, '--match', 'a\x1b[31m').stdout.includes('\x1b'));
  });

  it('says where the examples hold already', () => {
    const { stdout, status } = run('suggest', '/a/', '--match', 'a');
    assert.deepEqual([stdout, status], ['The regex satisfies all the examples already.\n', 0]);
  });

  for (const [args, message] of [
    [['/a/'], /at least one text/],
    [['--reject', 'a'], /from nothing needs/],
    [['/a/', '--match', 'b', '--reject', 'b'], /"b" is both/],
    [['/a/', '--match'], /--match needs a value/],
    [['/a/', '--matches', 'b'], /no option "--matches"/],
    [['/a/', '--match', 'b', 'c'], /at most one regex/],
    [['/(/', '--match', 'b'], /Not a valid regex/],
  ])
    it(`refuses suggest ${args.join(' ')}`, () => {
      const { stderr, status } = run('suggest', ...args);
      assert.match(stderr, message);
      assert.equal(status, 2);
    });

  it('never fits a regex in check --fix', () => {
    assert.equal(run('check', '--fix').status, 1);
    assert.equal(String(read('a.js')), FAILING);
  });
});
