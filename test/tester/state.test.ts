import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { readPageMessage } from '../../src/tester/messages';
import { EMPTY_STATE, restoreState } from '../../src/tester/state';
import { testCode } from '../../src/tester/test-code';
import { loaded, refreshed, restored, withPattern, withText } from '../../src/tester/transitions';
import { runRegex } from '../../src/tester/worker/run-regex';
import { seeded } from '../support/arbitraries';
import stateOfVersion1 from './state-version-1.json';

const examples = { matches: [], rejects: [] };
const originOf = (source, index) => ({
  uri: 'file:///a.js',
  label: 'a.js:1',
  source,
  flags: '',
  index,
  twinIndex: 0,
  twinCount: 1,
  unknownParts: [],
  examples,
});
const load = (state, pattern, index, cause = 'cursor') =>
  loaded(state, { type: 'load', cause, regex: { pattern, flags: '', examples, origin: originOf(pattern, index) } });

describe("the tester's state", () => {
  it('opens what version 1 stored, whole', () =>
    assert.deepEqual(JSON.parse(JSON.stringify(restoreState(stateOfVersion1))), stateOfVersion1));
  it('loses only a field that is broken', () =>
    assert.deepEqual(restoreState({ pattern: 'a', text: 7, tab: 'Nope' }), { ...EMPTY_STATE, pattern: 'a' }));

  it("is filled with samples, but never over the user's text", () => {
    const first = load(EMPTY_STATE, '^\\d{3}$', 0);
    assert.deepEqual(
      first.text.split('\n').map((line) => /^\d{3}$/.test(line)),
      [true, true, true, false, false, false],
    );
    assert.notEqual(load(first, '^x$', 1).text, first.text);
    assert.deepEqual(
      [load(withText(first, 'mine'), '^x$', 1)].map(({ text, eachLine }) => [text, eachLine]),
      [['mine', false]],
    );
  });

  it('follows the cursor unless pinned, and sets unsaved work aside', () => {
    const edited = withPattern(load(EMPTY_STATE, 'a', 0), 'ab');
    assert.equal(load(edited, 'changed', 0).pattern, 'ab');
    assert.equal(load({ ...edited, isPinned: true }, 'c', 1).pattern, 'ab');
    assert.equal(load({ ...edited, isPinned: true }, 'c', 1, 'command').pattern, 'c');
    assert.equal(restored(load(edited, 'c', 1)).pattern, 'ab');
  });

  it('keeps every draft, and gives each its turn', () => {
    const state = load(withPattern(load(withPattern(load(EMPTY_STATE, 'a', 0), 'aa'), 'b', 1), 'bb'), 'c', 2);
    const turns = [1, 2, 3].map((count) => Array(count).fill().reduce(restored, state).pattern);
    assert.deepEqual(turns, ['bb', 'aa', 'bb']);
  });

  it('follows an edit in the source, and keeps unsaved examples', () => {
    const mine = { matches: ['a'], rejects: [] };
    const state = { ...load(EMPTY_STATE, 'a', 0), examples: mine };
    const regex = { pattern: 'b', flags: '', examples, origin: originOf('b', 1) };
    for (const after of [load(state, 'b', 0), refreshed(state, { previous: state.origin, regex })])
      assert.deepEqual([after.pattern, after.examples, after.setAside], ['b', mine, []]);
    assert.equal(refreshed(state, { previous: originOf('c', 2), regex }), state);
  });

  it('takes a pasted literal apart, but not typed slashes or a path', () => {
    const after = (before, typed) =>
      [withPattern({ ...EMPTY_STATE, pattern: before }, typed)].flatMap(({ pattern, flags }) => [pattern, flags]);
    assert.deepEqual(after('', '/x\\//gi'), ['x\\/', 'gi']);
    assert.deepEqual(after('/x', '/x/'), ['/x/', 'g']);
    assert.deepEqual(after('', '/usr/bin'), ['/usr/bin', 'g']);
  });
});

describe('messages from the page', () => {
  it('are dropped unless well formed', () => {
    const write = { type: 'write', origin: originOf('a', 0), change: { pattern: 'b', flags: '' } };
    assert.deepEqual(readPageMessage({ ...write, extra: 1 }), write);
    for (const message of [
      null,
      'ready',
      { type: 'copy', text: 1 },
      { type: 'saveDiagram', text: '<script>' },
      { ...write, origin: { ...write.origin, twinIndex: -1 } },
      { ...write, change: {} },
    ])
      assert.equal(readPageMessage(message), undefined);
    fc.assert(
      fc.property(fc.anything(), (message) => readPageMessage(message) === undefined),
      seeded(300),
    );
  });
});

describe('running a regex', () => {
  const run = (pattern, flags, text, more) =>
    runRegex({ pattern, flags, text, allMatches: false, eachLine: false, ...more });
  it('gives the first match alone without g', () =>
    assert.deepEqual(
      [run('a', '', 'aa'), run('a', '', 'aa', { allMatches: true })].map(({ matches }) => matches.count),
      [1, 2],
    ));
  it('steps past empty matches by code point under u', () =>
    assert.deepEqual(
      ['g', 'gu'].map((flags) => run('x*', flags, '😀').matches.count),
      [3, 2],
    ));
  it('tells an undefined group from an empty one', () =>
    assert.deepEqual([...run('(x)?()', '', 'a').matches.offsets], [0, 0, -1, -1, 0, 0]));
  it('keeps line breaks when it replaces line by line', () =>
    assert.equal(run('^a$', 'y', 'a\r\na', { eachLine: true, replacement: '[$&]' }).replaced, '[a]\r\n[a]'));
  it('says where the list of matches is cut', () =>
    assert.equal(run('', 'g', 'a'.repeat(200_001)).matches.isCapped, true));
  it('says what the engine lacks', () => assert.equal(run('(?<a', '', '').kind, 'unsupported'));
});

describe('examples as tests', () => {
  it('run, whatever the texts hold', () => {
    const work = {
      pattern: '^[`$\'"\\\\/\u2028]+/?$',
      flags: 'g',
      examples: { matches: ['`', '\\"', '\u2028/'], rejects: ['${a}', '\n', '</script>'] },
    };
    const { stdout, status } = spawnSync(process.execPath, ['--test-reporter=tap', '--input-type=module'], {
      input: testCode(work, 'node:test'),
      encoding: 'utf8',
    });
    assert.match(stdout, /# pass 6/);
    assert.equal(status, 0);
    const results = [];
    new Function('test', 'expect', testCode(work, 'Jest'))(
      (_, body) => body(),
      (actual) => ({ toBe: (expected) => results.push(actual === expected) }),
    );
    assert.deepEqual(results, Array(6).fill(true));
  });
});
