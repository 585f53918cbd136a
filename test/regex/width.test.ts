import assert from 'node:assert/strict';
import { widthOfAlternatives } from '../../src/regex/syntax/width';
import { regexOf } from '../support/fixtures';

describe('the width of a pattern', () => {
  for (const [source, min, max] of [
    [String.raw`(ab?)\1`, 2, 4],
    [String.raw`(a\1)`, 1, Infinity],
    [String.raw`(a\2)(b\1)`, 3, Infinity],
  ])
    it(`${source} is ${min} to ${max}`, () =>
      assert.deepEqual(widthOfAlternatives(regexOf(RegExp(source)).pattern.alternatives), { min, max }));
});
