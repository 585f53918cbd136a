import assert from 'node:assert/strict';
import { readPageMessage } from '../../src/tester/validation';
import { EMPTY_STATE, restoreState } from '../../src/tester/state';
import { afterMessage } from '../../src/tester/transitions';

const NONE = { matches: [], rejects: [] };
const SAVED = { pattern: '(b)', flags: 'g', replacement: '$1!', examples: { matches: ['b'], rejects: ['c'] } };
const PYTHON = { dialect: 'python', letters: '', isBytes: false, call: 'match', findsAll: false };
const place = { uri: 'file:///a.js', label: 'a.js:1', index: 0, twinIndex: 0, twinCount: 1, unknownParts: [] };
const origin = { ...place, source: 'a', flags: '', examples: NONE, replacement: 'x' };
const IN_FILE = afterMessage(EMPTY_STATE, {
  type: 'load',
  cause: 'command',
  regex: { pattern: 'a', flags: '', examples: NONE, replacement: 'x', origin },
});
const loaded = (state, regex) => afterMessage(state, { type: 'loadSaved', regex });

describe('a saved pattern in the tester', () => {
  it('brings its replacement and examples, which last through a reload', () => {
    const { pattern, flags, replacement, examples } = restoreState(JSON.parse(JSON.stringify(loaded(IN_FILE, SAVED))));
    assert.deepEqual({ pattern, flags, replacement, examples }, SAVED);
  });

  it("can be applied only in its own dialect, and does not empty the source's replacement", () => {
    const same = loaded(IN_FILE, { ...SAVED, replacement: undefined });
    assert.deepEqual([same.origin, same.replacement], [origin, 'x']);
    const other = loaded(IN_FILE, { ...SAVED, flags: PYTHON });
    assert.deepEqual([other.origin, other.flags], [undefined, PYTHON]);
  });

  it('sets aside the work that it replaces, unless that is saved', () => {
    const next = { pattern: 'c', flags: '', examples: NONE };
    const typed = { ...EMPTY_STATE, ...SAVED };
    assert.equal(loaded(typed, next).setAside[0].replacement, '$1!');
    assert.deepEqual(loaded(afterMessage(typed, { type: 'patternSaved', regex: SAVED }), next).setAside, []);
    assert.deepEqual(loaded(loaded(IN_FILE, SAVED), next).setAside, []);
  });

  it('is taken from the page only where it is well formed', () => {
    assert.deepEqual(readPageMessage({ type: 'savePattern', regex: SAVED }), { type: 'savePattern', regex: SAVED });
    assert.equal(readPageMessage({ type: 'savePattern', regex: { ...SAVED, examples: [] } }), undefined);
  });
});
