import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { linesOf } from '../../src/cli/input-lines';
import { regexOfArgument, withCallNamed } from '../../src/cli/regex-argument';
import { timedTester } from '../../src/cli/timed-tester';
import { CLI } from '../support/language-client';

const SLOW_TEXT = `${'a'.repeat(60)}!`;

const test = (args, input = '') => spawnSync(process.execPath, [CLI, 'test', ...args], { input, encoding: 'utf8' });

describe('regexwright test', () => {
  it('prints each match with its groups, and exits with 0 if any text matches', () => {
    const { stdout, status } = test(['/(?<n>\\d)(x)?/g', 'a1 2x', 'b']);
    const lines = [
      '"a1 2x": 2 matches',
      '  "1" at 1-2',
      '    1 n: "1" at 1-2',
      '    2: unset',
      '  "2x" at 3-5',
      '    1 n: "2" at 3-4',
      '    2: "x" at 4-5',
      '"b": no match',
    ];
    assert.deepEqual([stdout, status], [`${lines.join('\n')}\n`, 0]);
  });

  it('exits with 1 without a match, takes what follows -- as texts, and keeps them visible', () => {
    const { stdout, status } = test(['/z/', '--', '-h', '--all', '\x1b[2J']);
    assert.deepEqual([stdout, status], ['"-h": no match\n"--all": no match\n"\\u001B[2J": no match\n', 1]);
  });

  it('numbers the lines of standard input, in JSON that a terminal does not obey', () => {
    const { stdout } = test(['/^a(b)?$/', '--format', 'json'], '\ufeffa\r\n\u009b\u202e\r\n');
    const groups = [{ number: 1, name: null, text: null, start: null, end: null }];
    assert.deepEqual(JSON.parse(stdout), [
      { line: 1, text: 'a', outcome: 'match', matches: [{ text: 'a', start: 0, end: 1, groups }] },
      { line: 2, text: '\u009b\u202e', outcome: 'no-match', matches: [] },
    ]);
    assert.doesNotMatch(stdout, /[\u009b\u202e]/);
  });

  it('says so where there is no text at all', () => {
    const { stdout, stderr, status } = test(['/a/', '--format', 'json']);
    assert.deepEqual([stdout, status], ['[]\n', 1]);
    assert.match(stderr, /standard input is empty/);
  });

  it('stops a catastrophic run with a status of its own, and answers for the other texts', () => {
    const { stdout, stderr, status } = test(['/^(?:a+)+$/', 'aa', SLOW_TEXT, 'b', '--timeout', '200']);
    assert.match(stdout, /^"aa": 1 match\n.*\n"a+!": timed out: it was stopped after 200 ms.*\n"b": no match\n$/);
    assert.match(stderr, /No answer for 1 of 3 texts/);
    assert.equal(status, 3);
  });

  for (const [args, message] of [
    [[], /test takes a regex and texts/],
    [['/a/', '--formt', 'json'], /test has no option "--formt"/],
    [['/a/', 'a', '--timeout', '1s'], /--timeout must be from 1 to \d+ milliseconds, not "1s"/],
  ])
    it(`refuses [${args.join(' ')}]`, () => {
      const { stdout, stderr, status } = test(args);
      assert.deepEqual([stdout, status], ['', 2]);
      assert.match(stderr, message);
    });
});

describe('a timed tester', () => {
  const tester = (dialect, literal, { call, all = false } = {}) =>
    timedTester(withCallNamed(regexOfArgument(literal, dialect, 'Not tested'), call), all, 10_000);
  const outcomes = (reports) => reports.map(({ outcome }) => outcome);

  for (const [dialect, literal, positions] of [
    ['javascript', '/(é)/', [2, 3, 5, 6]],
    ['java', '(é)', [2, 3, 5, 6]],
    ['python', '(é)', [1, 2, 3, 4]],
    ['python-regex', '(\\p{Ll})', [1, 2, 3, 4]],
    ['python', 'rb"(\\xc3\\xa9)"', [4, 6, 10, 12]],
    ['go', '(é)', [4, 6, 10, 12]],
    ['php', '/(é)/', [4, 6, 10, 12]],
    ['php', '/(é)/u', [4, 6, 10, 12]],
  ])
    it(`finds all of ${literal}, and counts as ${dialect} does`, () => {
      const [{ matches }] = tester(dialect, literal, { all: true })(['😀é😀é']);
      for (const captures of [matches, matches.map(({ groups }) => groups[0])]) {
        assert.deepEqual(
          captures.flatMap(({ start, end }) => [start, end]),
          positions,
        );
        assert.deepEqual(
          captures.map(({ text }) => text),
          ['é', 'é'],
        );
      }
    });

  it('places a group that lies before its match', () => {
    const [{ matches }] = tester('python', '(?<=(😀))é')(['😀😀é']);
    assert.deepEqual(matches[0].groups, [{ number: 1, name: null, text: '😀', start: 1, end: 2 }]);
  });

  it('runs the call that is named', () => {
    const texts = ['a', 'ab', 'ba'];
    assert.deepEqual(outcomes(tester('python', 'a')(texts)), ['match', 'match', 'match']);
    assert.deepEqual(outcomes(tester('python', 'a', { call: 'match' })(texts)), ['match', 'match', 'no-match']);
    assert.deepEqual(outcomes(tester('java', 'a', { call: 'matches' })(texts)), ['match', 'no-match', 'no-match']);
  });

  it('names the cause where it cannot run', () => {
    assert.throws(() => tester('go', 'a', { call: 'match' }), /Go has no call "match"/);
    assert.throws(() => tester('java', 'a', { call: 'all' }), /fullmatch \(matches\), not "all"/);
    assert.throws(() => tester('python', 'a', { call: 'match', all: true }), /Only a search finds all matches/);
    assert.throws(() => tester('php', '/a(?R)?/'), /the matcher lacks recursion/);
  });

  it('does not take an engine that gives up for "no match"', () => {
    assert.deepEqual(outcomes(tester('php', '/^(a+)+$/')([SLOW_TEXT, 'a'])), ['unknown', 'match']);
  });

  it('marks a list of matches that it cuts', () => {
    const [{ matches, truncated }] = tester('javascript', '/(?=(.*))/', { all: true })(['a'.repeat(12_000)]);
    assert.ok(truncated && matches.length < 12_000);
  });
});

describe('the lines of a stream', () => {
  const TEXT = '\ufeffé😀\r\n\r\na\rb\nlast';
  for (const [name, bytes] of [
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ])
    it(`are the same wherever ${name} is cut into chunks`, async () => {
      for (let cut = 2; cut < bytes.length; cut++) {
        const lines = await Readable.from(linesOf([bytes.subarray(0, cut), bytes.subarray(cut)])).toArray();
        assert.deepEqual(lines.flat(), ['é😀', '', 'a\rb', 'last']);
      }
    });
});
