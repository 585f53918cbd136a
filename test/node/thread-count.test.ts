import assert from 'node:assert/strict';
import { threadCountFor } from '../../src/node/thread-count';

describe('the number of threads', () => {
  const on = (progress) => [1, 2, 4, 16].map((cores) => threadCountFor(cores, progress));

  it('starts at half the cores, and at one for a few files', () => {
    assert.deepEqual(on({ total: 1000, done: 0, elapsedMs: 0 }), [1, 1, 2, 4]);
    assert.deepEqual(on({ total: 20, done: 0, elapsedMs: 0 }), [1, 1, 1, 1]);
  });

  it('takes all cores once the rest looks long', () => {
    assert.deepEqual(on({ total: 1000, done: 1, elapsedMs: 100 }), [1, 1, 2, 4]);
    assert.deepEqual(on({ total: 1000, done: 500, elapsedMs: 2000 }), [1, 1, 2, 4]);
    assert.deepEqual(on({ total: 1000, done: 50, elapsedMs: 2000 }), [1, 2, 4, 4]);
  });
});
