import assert from 'node:assert/strict';
import { itOnPosix, project } from '../support/command-line';

const RANGE = 'x = /[A-z]/;\n';
const FILES = { '.git/HEAD': '', 'app/hint.js': 's.replace(/\\s+$/, "")' };

describe('check --format github', () => {
  it("gives a command for each finding and failure, from the repository's root, and hints on request", () => {
    const { runIn } = project({ ...FILES, 'app/a.js': RANGE, 'app/b.js': 'new RegExp(\n"("\n+ "a");' });
    const { status, stdout } = runIn('app', 'check', '--format', 'github', '.', 'gone.js');
    const [failure, range, invalid, summary, ...rest] = stdout.trimEnd().split('\n');
    assert.deepEqual([status, rest], [2, []]);
    assert.equal(failure, '::error file=app/gone.js,title=Regexwright::no such file or folder (app/gone.js)');
    assert.match(
      range,
      /^::warning file=app\/a\.js,line=1,endLine=1,col=7,endColumn=10,title=Regexwright \(suspicious-class\)::.+ \(app\/a\.js:1:7\)$/,
    );
    assert.match(invalid, /^::error file=app\/b\.js,line=2,/);
    assert.match(summary, /^Checked 3 regexes/);
    const hints = runIn('app', 'check', '--format', 'github', '--fail-on', 'hint', 'hint.js');
    assert.match(hints.stdout, /^::notice file=app\/hint\.js,/);
  });

  itOnPosix("lets no name or pattern start a command, on either of the runner's streams", () => {
    const name = 'a,line=9::%0A\n::error::##[error].js';
    const { run } = project({ [name]: 'x = /^(?:%0A##[error]|%0A##[error])+$/;' });
    const { stdout, stderr } = run('check', '--format', 'github', '--hook', name, '\n::error::##[error]');
    const [command, ...others] = (
      stdout +
      stderr +
      run('check', '--format', 'github', '\n::error::##[error]').stderr
    ).split('\n');
    const [, file, message] = /^::warning file=([^,:]+),line=1,[^:]+::(.+)$/.exec(command);
    assert.equal(decodeURIComponent(file), name);
    assert.doesNotMatch(message, /%(?!25)/);
    assert.match(others.join('\n'), /Skipped as missing[^]*no such file/);
    for (const line of others) assert.doesNotMatch(line, /^\s*::|##\[/);
  });
});

describe('check --format gitlab', () => {
  const reportOf = (files, ...args) => {
    const { stdout, stderr } = project({ ...FILES, ...files }).runIn('app', 'check', '--format', 'gitlab', ...args);
    assert.match(stderr, /^a\.js:\d+:\d+ warning/);
    return JSON.parse(stdout);
  };

  it('has unique fingerprints, which stay through reformatting and beside a baseline', () => {
    const before = reportOf({ 'app/a.js': RANGE + RANGE, 'app/b.js': RANGE });
    const { description, fingerprint, ...rest } = before[0];
    assert.deepEqual(rest, {
      check_name: 'suspicious-class',
      severity: 'major',
      location: { path: 'app/a.js', lines: { begin: 1, end: 1 } },
    });
    assert.deepEqual([typeof description, typeof fingerprint], ['string', 'string']);
    const fingerprintsOf = (report) => report.map((each) => each.fingerprint);
    assert.equal(new Set(fingerprintsOf(before)).size, 3);

    const entry = { rule: 'suspicious-class', severity: 'warning', regex: '/[A-z]/', code: 'A-z' };
    const baseline = JSON.stringify({ version: 1, findings: { 'app/a.js': [entry] } });
    const files = { 'app/a.js': `\r\n${RANGE}y = new RegExp(\r\n"[A-z]")`, 'app/b.js': RANGE, 'b.json': baseline };
    assert.deepEqual(fingerprintsOf(reportOf(files, '--baseline', '../b.json')), fingerprintsOf(before).slice(1));
  });
});
