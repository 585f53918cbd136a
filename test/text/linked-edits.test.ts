import assert from 'node:assert/strict';
import { linkedEditsOf, tabStopsOf } from '../../src/text/linked-edits';

describe('linked edits', () => {
  const TEXT = 'top\n  a(b, c);\n  d;';
  const at = (letter, text) => ({ start: TEXT.indexOf(letter), end: TEXT.indexOf(letter) + 1, text });

  it('that break a line start where that line does, and take in the edits before them', () => {
    const edits = linkedEditsOf(TEXT, ['x'], ([mark]) => [at('b', mark), at('c', `\n    ${mark}`), at('d', mark)]);
    const name = { stop: 1, name: 'x' };
    assert.deepEqual(edits, [
      { start: 4, end: 12, parts: ['  a(', name, ', \n    ', name, ''] },
      { start: 17, end: 18, parts: ['', name, ''] },
    ]);
    const after = 'top\n  a(x, \n    x);\n  x;';
    assert.deepEqual(
      tabStopsOf(edits).map(({ start, end }) => after.slice(start, end)),
      ['x', 'x', 'x'],
    );
  });
});
