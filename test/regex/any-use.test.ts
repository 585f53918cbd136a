import assert from 'node:assert/strict';
import { holdsInAnyUse } from '../../src/regex/repairs/any-use';
import { regexOf } from '../support/fixtures';

const TEXTS = Array.from({ length: 4 }).reduce(
  (texts) => ['', ...texts.flatMap((text) => Array.from('aAb1 \n', (letter) => text + letter))],
  [''],
);
/** What code may build from a regex's text. */
const USES = [
  (source) => new RegExp(source, 'gims'),
  (source) => new RegExp(`a${source}`, 'g'),
  (source) => new RegExp(`${source}[a1]`, 'g'),
  (source) => new RegExp(`${source.replace(/^\^|\$$/g, '')}a`, 'gu'),
  (source) => new RegExp(source.replace('bbb', '.'), 'g'),
];
const resultsOf = (source) => USES.map((use) => TEXTS.map((text) => text.replace(use(source), '<$&>')));

describe('a rewrite', () => {
  for (const [before, after, holds] of [
    [/^(?:a+)+$/, /^a+$/, true],
    [/^(?:\w|\d)+b/, /^\w+b/, true],
    [/^<\w\w*[^>]*>/, /^<\w[^>]*>/, true],
    [/^(?:\w+\s?)+$/, /^\w+(?:\s\w+)*\s?$/, true],
    [/a+b/, /(?<!a)a+b/, false],
    [/^(?:a|aa)$/, /^aa?$/, false],
    [/^(?:[^a]|A)+$/, /^[^a]+$/, false],
    [/^(?:bbb|b)+$/, /^b+$/, false],
    [/(?:a|b)/, /a|b/, false],
  ])
    it(`of ${before} as ${after} ${holds ? 'holds' : 'does not hold'} in any use`, () => {
      assert.equal(holdsInAnyUse(regexOf(before), after.source), holds);
      assert.equal(String(resultsOf(before.source)) === String(resultsOf(after.source)), holds);
    });
});
