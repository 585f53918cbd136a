import assert from 'node:assert/strict';
import { keyOf } from '../../src/regex/flag-key';
import { withAnswer } from '../../src/tester/answers';
import { guessName } from '../../src/tester/name-guess';
import { sampleLines } from '../../src/tester/sample-lines';
import { EMPTY_STATE, restoreState } from '../../src/tester/state';
import { withText } from '../../src/tester/test-text';
import { afterMessage, restored, withPattern } from '../../src/tester/transitions';
import { JOBS } from '../../src/tester/worker/jobs';

const NONE = { matches: [], rejects: [] };
const EMAIL = String.raw`^[a-z0-9.]+@[a-z0-9.]+\.[a-z]+$`;

describe("the tester's edge cases", () => {
  const list = (pattern, examples = NONE, earlier = []) =>
    JOBS.edgeCases({ pattern, flags: '', name: 'email', examples, lines: [], earlier }).map(({ edgeCase }) => edgeCase);

  it('take an answer, change it and take it back', () => {
    const yes = withAnswer({ matches: ['a'], rejects: [] }, 'b', 'matches');
    const no = withAnswer(yes, 'b', 'rejects');
    assert.deepEqual(yes, { matches: ['a', 'b'], rejects: [] });
    assert.deepEqual(no, { matches: ['a'], rejects: ['b'] });
    assert.deepEqual(withAnswer(no, 'b', undefined), { matches: ['a'], rejects: [] });
  });

  it('keep an answered case through a fit, and judge it again', () => {
    const before = list(EMAIL);
    const { text, matches } = before.find((each) => each.text.includes('+'));
    const examples = withAnswer(NONE, text, 'matches');
    const [{ source }] = JOBS.fit({ pattern: EMAIL, flags: '', wanted: examples }).suggestions;
    const again = list(source, examples, before).filter((each) => each.text === text);
    assert.deepEqual([matches, ...again.map((each) => each.matches)], [false, true]);
    assert(list(source, examples).every((each) => each.text !== text));
  });

  it('open from a link, and are stored as the current tab', () => {
    const state = afterMessage(EMPTY_STATE, { type: 'opened', showsEdgeCases: true });
    assert.equal(restoreState(JSON.parse(JSON.stringify(state))).tab, 'Edge cases');
  });
});

describe("the tester's fits", () => {
  it('say where an example stops, and when the examples contradict each other', () => {
    const fit = JOBS.fit({ pattern: '^a+$', flags: '', wanted: { matches: ['aab'], rejects: ['aab', 'a'] } });
    assert.deepEqual([fit.failureCount, fit.contradiction, fit.suggestions], [2, 'aab', []]);
    assert.match(fit.failures[0].stop, /"aa"/);
  });

  it('read each line of the text once, as the regex would', () => {
    const state = withText(EMPTY_STATE, 'a\r\n\n  \né\na');
    assert.deepEqual(sampleLines(state), ['a', 'é']);
    assert.deepEqual(sampleLines({ ...state, flags: { dialect: 'python', letters: '', isBytes: true } }), ['a', 'Ã©']);
  });

  it('set the earlier work aside for selected lines', () => {
    const before = { ...withText(withPattern(EMPTY_STATE, 'a+'), 'mine'), flags: 'i', tab: 'Debug' };
    const samples = { type: 'samples', text: '1\n2', dialect: 'python' };
    const after = afterMessage(afterMessage(before, samples), samples);
    assert.deepEqual([after.pattern, after.text, after.tab, after.setAside.length], ['', '1\n2', 'Matches', 1]);
    assert.equal(keyOf(afterMessage(after, { type: 'samples', text: '3' }).flags).dialect, 'python');
    const { pattern, flags, text } = restored(after);
    assert.deepEqual([pattern, flags, text], ['a+', 'i', 'mine']);
  });

  it("guess a group's name by its label or its looks", () => {
    for (const [marked, name, taken = []] of [
      ['«2024-03-05 10:00:01» INFO', 'timestamp'],
      ['x «WARN» y', 'level'],
      ['request-id=«42»', 'request_id'],
      ['{"user": "«ann»"}', 'user'],
      ['Error: «disk is full»', 'message'],
      ['"GET /a" «200» 12', 'status'],
      ['from «192.0.2.1»', 'ip2', ['ip']],
      ['a «+-» b', 'value'],
    ]) {
      const selection = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
      assert.equal(guessName(marked.replace(/[«»]/g, ''), selection, taken), name);
    }
  });
});
