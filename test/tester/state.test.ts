import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { keyOf } from '../../src/regex/flag-key';
import { regexTextOf } from '../../src/tester/drafts';
import { Keeper } from '../../src/tester/keeper';
import { readPageMessage } from '../../src/tester/validation';
import { readingOf } from '../../src/tester/pasting';
import { EMPTY_STATE, restoreState } from '../../src/tester/state';
import { testCode } from '../../src/tester/javascript/test-code';
import { withGeneratedLines, withInput, withText } from '../../src/tester/test-text';
import { afterMessage, restored, withPattern } from '../../src/tester/transitions';
import { runRegex } from '../../src/tester/worker/run-regex';
import { seeded } from '../support/arbitraries';
import stateOfVersion1 from './state-version-1.json';
import stateOfVersion2 from './state-version-2.json';
import pythonStateOfVersion3 from './state-version-3-python.json';
import stateOfVersion3 from './state-version-3.json';
import stateOfVersion4 from './state-version-4.json';

const examples = { matches: [], rejects: [] };
const originOf = (source, index) => ({
  id: `regex ${index}`,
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
  afterMessage(state, {
    type: 'load',
    cause,
    regex: { pattern, flags: '', examples, origin: originOf(pattern, index) },
  });
const refreshed = (state, message) => afterMessage(state, { type: 'refreshed', ...message });
const asStored = (value) => JSON.parse(JSON.stringify(value));

/** What a page stores that starts from this state. */
function storedAgain(state) {
  let stored;
  const keeper = new Keeper(state, { send() {}, store: (next) => (stored = next) });
  keeper.take(keeper.start);
  keeper.flush();
  return asStored(stored);
}

/** What a new panel starts with, after one with this state was closed. */
function inNextPanel(state) {
  const sent = [];
  const outlets = { send: (message) => sent.push(message), store() {} };
  const closed = new Keeper(undefined, outlets);
  closed.afterMessage(EMPTY_STATE, { type: 'kept' });
  closed.take(state);
  closed.flush();
  const { text } = sent.find(({ type }) => type === 'keep');
  return new Keeper(undefined, outlets).afterMessage(EMPTY_STATE, { type: 'kept', text });
}

describe("the tester's state", () => {
  it('opens what version 1 stored, and loses nothing', () => {
    const { generatedText, setAside, ...kept } = stateOfVersion1;
    assert.deepEqual(asStored(restoreState(stateOfVersion1)), {
      ...kept,
      version: 4,
      visit: 0,
      eachLine: true,
      textSource: 'user',
      shelvedText: '',
      baseline: { pattern: '(a)', flags: '' },
      setAside: [{ ...setAside[0], replacement: '' }],
    });
    const { textSource, eachLine } = restoreState({ ...stateOfVersion1, text: generatedText, eachLine: false });
    assert.deepEqual([textSource, eachLine], ['generated', false]);
  });
  it('opens what versions 2, 3 and 4 stored, whole', () => {
    // Whether work is unsaved is now read off the work itself.
    assert.deepEqual({ ...asStored(restoreState(stateOfVersion2)), version: 2, isTyped: true }, stateOfVersion2);
    for (const state of [stateOfVersion3, stateOfVersion4])
      assert.deepEqual(storedAgain(state), { ...state, version: 4 });
  });
  it('reads the marks that stand for Python in stored flags', () => {
    const stored = (flags) => keyOf(restoreState({ ...stateOfVersion2, flags }).flags);
    assert.deepEqual(stored('ixg\ufdd0'), {
      dialect: 'python',
      letters: 'ix',
      isBytes: false,
      call: 'search',
      findsAll: true,
    });
    assert.deepEqual(stored('y\ufdd2\ufdd1'), {
      dialect: 'python',
      letters: '',
      isBytes: true,
      call: 'fullmatch',
      findsAll: false,
    });
  });
  it('gives keys to every regex in a state of version 3', () => {
    // Both fixtures come from the same steps, and so differ only in their ids and times.
    const lasting = (state) =>
      JSON.stringify(state, (name, value) => (/^(?:id|panel|textGivenAt)$/.test(name) ? 0 : value));
    assert.deepEqual(JSON.parse(lasting(storedAgain(pythonStateOfVersion3))), JSON.parse(lasting(stateOfVersion4)));
  });
  it('loses only a field that is broken', () =>
    assert.deepEqual(restoreState({ pattern: 'a', text: 7, tab: 'Nope' }), { ...EMPTY_STATE, pattern: 'a' }));

  it("is filled with samples, but never over the user's text", () => {
    const first = load(EMPTY_STATE, '^\\d{3}$', 0);
    assert.deepEqual(
      first.text.split('\n').map((line) => /^\d{3}$/.test(line)),
      [true, true, true, false, false, false],
    );
    assert.notEqual(load(first, '^x$', 1).text, first.text);
    assert.equal(load(withText(first, 'mine'), '^x$', 0).text, 'mine');
  });

  it('changes no toggle, whatever is loaded or pasted', () => {
    const steps = [
      (state) => load(state, '^a$', 0),
      (state) => load(state, 'a\\nb', 1, 'command'),
      (state) => withText(state, 'x\ny'),
      (state) => withInput(state, 'a\n!'),
      (state) => withPattern(state, '/pasted/g'),
      withGeneratedLines,
      restored,
    ];
    const check = (eachLine, allMatches, taken) => {
      const after = taken.reduce((state, step) => step(state), { ...EMPTY_STATE, eachLine, allMatches });
      assert.deepEqual([after.eachLine, after.allMatches], [eachLine, allMatches]);
    };
    fc.assert(fc.property(fc.boolean(), fc.boolean(), fc.array(fc.constantFrom(...steps)), check), seeded(60));
  });

  it('gives each regex its own text, and takes a kept one only for that regex', () => {
    const second = load(withText(load(EMPTY_STATE, 'a', 0), 'mine'), 'b', 1);
    const recall = (state, origin, isShelved = false) => {
      const keeper = new Keeper(undefined, { send() {}, store() {} });
      keeper.take(state);
      return keeper.afterMessage(state, { type: 'recalled', origin, own: { text: 'kept', isShelved, givenAt: 1 } });
    };
    assert.deepEqual([second.textSource, second.shelvedText, second.setAside], ['generated', '', []]);
    assert.equal(recall(second, second.origin).text, 'kept');
    assert.equal(recall(second, second.origin, true).shelvedText, 'kept');
    assert.deepEqual(recall(second, originOf('a', 0)), second);
    assert.equal(recall(withText(second, 'newer'), second.origin).text, 'newer');
  });

  it("shelves the user's text for generated lines and inputs, and sets it aside for a new one", () => {
    const shelved = withInput(withGeneratedLines(withText(load(EMPTY_STATE, 'a', 0), 'mine')), 'slow');
    assert.deepEqual([shelved.text, shelved.shelvedText], ['slow', 'mine']);
    assert.deepEqual(withText(shelved, 'mine').setAside, []);
    assert.equal(restored(withText(shelved, 'slower')).text, 'mine');
  });

  const library = {
    type: 'load',
    cause: 'command',
    regex: { pattern: 'x+', flags: '', examples: { matches: ['x'], rejects: [] } },
  };

  it('does not set aside what the file or the library has', () => {
    const first = load(EMPTY_STATE, 'a', 0);
    for (const state of [
      afterMessage(first, library),
      afterMessage(afterMessage(EMPTY_STATE, library), library),
      withInput(first, 'slow'),
      withPattern(withPattern(first, 'ab'), 'a'),
    ]) {
      assert.deepEqual(load(state, 'b', 1).setAside, []);
      assert.deepEqual(inNextPanel(state).setAside, []);
    }
  });

  it('sets aside any other change, whether it was typed or a button made it', () => {
    const first = load(EMPTY_STATE, 'a', 0);
    const changes = [{ pattern: 'repaired' }, { flags: 'u' }, { examples: { matches: ['suggested'], rejects: [] } }];
    for (const start of [first, afterMessage(first, library), afterMessage(EMPTY_STATE, library)])
      for (const change of [...changes, { replacement: 'tried' }]) {
        // The cursor may pass over the same regex first.
        const state = start.origin ? load({ ...start, ...change }, 'a', 0) : { ...start, ...change };
        const ways = [
          load(state, 'b', 1),
          inNextPanel(state),
          ...(change.replacement ? [] : [afterMessage(state, library)]),
        ];
        for (const left of ways) assert.deepEqual({ ...restored(left), ...change }, restored(left));
      }
  });

  it('hands the next panel its preferences, and work that has no file', () => {
    const closed = { ...withText(withPattern(EMPTY_STATE, 'a'), 'mine'), textShare: 0.7, eachLine: false };
    const { pattern, text, textShare, eachLine } = restored(inNextPanel(closed));
    assert.deepEqual([pattern, text, textShare, eachLine], ['a', 'mine', 0.7, false]);
  });

  it('keeps the text of a regex that has been inserted in a file', () => {
    const { text, setAside } = load(withText(withPattern({ ...EMPTY_STATE, flags: '' }, 'a'), 'mine'), 'a', 0);
    assert.deepEqual([text, setAside], ['mine', []]);
  });

  it('lets the replacement follow a name that is typed over', () => {
    const start = { ...load(EMPTY_STATE, '(?<ab>x)(?<c>y)', 0), replacement: '$<ab> $$<ab> $<c>' };
    const typed = ['a', '', 'n', 'ne'].reduce((state, name) => withPattern(state, `(?<${name}>x)(?<c>y)`), start);
    assert.equal(typed.replacement, '$<ne> $$<ab> $<c>');
  });

  it('writes a replacement only where the source has one, and it was edited', () => {
    const state = { ...load(EMPTY_STATE, 'a', 0), replacement: 'x' };
    const written = (replacement) => regexTextOf({ ...state, origin: { ...state.origin, replacement } }).replacement;
    assert.deepEqual([undefined, 'x', ''].map(written), [undefined, undefined, 'x']);
  });

  it('compares with the regex that it started with, until another is loaded', () => {
    const edited = load(load(EMPTY_STATE, 'a', 0), 'ab', 0);
    assert.deepEqual(
      [edited, load(edited, 'c', 1)].map(({ baseline }) => baseline.pattern),
      ['a', 'c'],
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

  it('starts with no flag, so that none is inserted unasked', () => {
    const inPython = afterMessage(EMPTY_STATE, { type: 'opened', dialect: 'python' });
    assert.deepEqual([withPattern(EMPTY_STATE, '^a$').flags, keyOf(inPython.flags).findsAll], ['', false]);
  });

  it('takes a pasted literal apart, but not typed slashes or a path, and offers the other reading', () => {
    const after = (before, typed) => {
      const state = { ...EMPTY_STATE, pattern: before, flags: 'm' };
      const { pattern, flags } = withPattern(state, typed);
      const { other } = readingOf(state, typed);
      return [pattern, flags, ...(other ? [other.pattern, other.flags] : [])];
    };
    assert.deepEqual(after('', '/x\\//gi'), ['x\\/', 'gi', '/x\\//gi', 'm']);
    assert.deepEqual(after('/old', '/[/]+/ig;'), ['[/]+', 'ig', '/[/]+/ig;', 'm']);
    assert.deepEqual(after('', '/users/'), ['users', '', '/users/', 'm']);
    assert.deepEqual(after('', '/users/id'), ['/users/id', 'm', 'users', 'id']);
    for (const [before, typed] of [
      ['/x', '/x/'],
      ['/a', '/a\\d/gi'],
      ['', '/usr/bin'],
      ['', '/api/\\d+/g'],
    ])
      assert.deepEqual(after(before, typed), [typed, 'm']);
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
      { type: 'save', format: 'svg', text: '<script>' },
      { type: 'save', format: 'exe', text: '' },
      { type: 'keepText', origin: write.origin, own: {} },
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
