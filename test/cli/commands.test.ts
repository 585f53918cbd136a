import assert from 'node:assert/strict';
import { project } from '../support/command-line';

describe('the command line', () => {
  const { run, check } = project({
    'a [1].js': 'const r = /^(a+)+$/; // \x1b[31m\n',
    'hint.js': 's.replace(/\\s+$/, "")',
    'notes.txt': '',
  });

  it('reports in JSON, from 1 and in UTF-16 units', () => {
    const range = (start, end) => ({ start: { line: 1, column: start }, end: { line: 1, column: end } });
    const [{ path, regexes, findings }] = check('a [1].js').files;
    assert.deepEqual(
      [path, regexes],
      [
        'a [1].js',
        [{ range: range(11, 20), dialect: 'javascript', source: '^(a+)+$', flags: '', backtracking: 'exponential' }],
      ],
    );
    const { message, related, ...rest } = findings[0];
    assert.deepEqual(rest, {
      rule: 'nested-quantifier',
      severity: 'warning',
      range: range(13, 18),
      witness: { parts: [{ prefix: '', pump: 'a' }], suffix: '!' },
      fixes: [{ title: 'Rewrite as (a+)', keepsBehaviour: true, edits: [{ range: range(17, 18), text: '' }] }],
    });
    assert.deepEqual([typeof message, related[0].range], ['string', range(14, 16)]);
  });

  it('reports in text, with a code frame, and sends no escape code down a pipe', () => {
    const { stdout, stderr } = run('check');
    assert.match(
      stdout,
      /^a \[1\]\.js:1:13 warning nested-quantifier\n.*\n {2}1 \| const r = .*\\u001B\[31m\n {4}\| {13}\^{5}\n\nChecked 2 regexes in 2 files: 1 warning, 1 hint/,
    );
    assert(!(stdout + stderr).includes('\x1b'));
  });

  it('reports in SARIF', () => {
    const { version, runs } = JSON.parse(run('check', '--format', 'sarif', '--fail-on', 'hint').stdout);
    const [{ ruleIndex, ruleId, level, locations }, hint] = runs[0].results;
    assert.deepEqual(
      [version, runs[0].tool.driver.rules[ruleIndex].id, level, hint.level],
      ['2.1.0', ruleId, 'warning', 'note'],
    );
    assert.deepEqual(locations[0].physicalLocation, {
      artifactLocation: { uri: 'a%20%5B1%5D.js' },
      region: { startLine: 1, startColumn: 13, endLine: 1, endColumn: 18 },
    });
  });

  it('exits by the level of its findings', () => {
    const statuses = [['.'], ['--fail-on', 'error'], ['hint.js'], ['hint.js', '--fail-on', 'hint']].map(
      (args) => run('check', ...args).status,
    );
    assert.deepEqual(statuses, [1, 0, 0, 1]);
  });

  it('names the cause of bad usage, and exits with 2', () => {
    const cases = [
      [[], /Name a command/],
      [['chek'], /no command "chek"/],
      [['check', '--colour'], /Unknown option '--colour'/],
      [['check', '--format', 'xml'], /must be text, json, sarif, github or gitlab/],
      [['check', 'gone.js'], /gone\.js: no such file/],
      [['check', 'notes.txt'], /not a JavaScript/],
      [['explain', 'a+'], /between slashes.*--dialect python/],
      [['explain', '--dialect', 'python'], /explain --dialect python '/],
      [['explain', '--dialect', 'ruby', 'a'], /--dialect must be javascript, python.*, not "ruby"/],
      [['explain', '--dialect=python', '(?<a>b)'], /\(\?P<a>[^]*\n {2}\(\?<a>b\)\n {2}\^/],
      [['explain', '/a/', '--format', 'xml'], /--format must be text or json, not "xml"/],
      [['explain', '/a(b/'], /never closed[^]*\/a\(b\/\n {4}\^/],
      [['compare', '/a/'], /takes two regexes/],
      [['compare', '/a/', '/b/', '/c/'], /takes two regexes/],
      [['compare', 'a+', '/a/'], /the old regex between slashes, as in '\/a\+\/'/],
      [['compare', '/a/', '/a(b/'], /in the new regex[^]*never closed[^]*\/a\(b\/\n {4}\^/],
      [['compare', '/a/q', '/a/'], /in the old regex/],
      [['lsp'], /--stdio/],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = run(...args);
      assert.match(stderr, message);
      assert.equal(status, 2);
    }
  });

  it('compares, with an exit status for each verdict', () => {
    const compared = (before, after) => {
      const { status, stdout } = run('compare', before, after);
      return [status, stdout];
    };
    assert.deepEqual(compared('/a+/', '/a+?/'), [
      0,
      'Both accept the same texts.\nBut in "aa" the match was "aa", and is now "a".\n',
    ]);
    assert.deepEqual(compared('/^(?:cat|dog)$/', '/^(?:cat|\\x1b)$/'), [
      1,
      'They accept different texts.\n\nNow also accepts:\n  "\\u001B"\n\nNo longer accepts:\n  "dog"\n',
    ]);
    const [status, text] = compared('/^(a+)b\\1$/', '/^(a+)ba*(?<=b\\1)$/');
    assert.equal(status, 2);
    assert.match(text, /^Cannot tell.*\nA backreference/);
  });

  it("explains and compares Python's patterns", () => {
    assert.match(
      run('explain', '--dialect', 'python', '-?\\d+').stdout,
      /^re\.compile\(r"-\?\\d\+"\)\n\n.*\n.*any script/,
    );
    assert.equal(run('compare', '--dialect', 'python', '\\d', '[0-9]').status, 1);
    assert.equal(run('compare', '--dialect', 'python', '--call', 'fullmatch', 'a', 'ab?').status, 1);
    assert.equal(run('compare', '--dialect', 'python', '(?a)\\d', '[0-9]').status, 0);
  });

  it('explains as data', () => {
    const { shape, examples, groups, backtracking } = JSON.parse(
      run('explain', '--format=json', '/^(?<year>\\d{4})(Z)?$/').stdout,
    );
    assert.deepEqual(shape, ['Whole text: ‹year: 4 digits›[#2: "Z"]']);
    assert.deepEqual(examples.slice(0, 2), [
      { text: '2024Z', match: '2024Z', groups: ['2024', 'Z'] },
      { text: '2024', match: '2024', groups: ['2024', null] },
    ]);
    assert.deepEqual([groups[0], backtracking], [{ number: 1, name: 'year', holds: '4 digits' }, 'linear']);
  });

  it('explains', () =>
    assert.match(
      run('explain', '/^(?<year>\\d{4})/m').stdout,
      /A line starts with ‹year: 4 digits›\n\nMatches: "2024"[^]*group 1 "year": 4 digits[^]*m {2}Multiline[^]*linear time/,
    ));
});
