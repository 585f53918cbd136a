// Each growth and overflow here was measured on JDK 17, by counting the calls of `charAt`.
import assert from 'node:assert/strict';
import { analyzeBacktracking } from '../../../src/regex/backtracking/analyze';
import { findOverflows } from '../../../src/regex/backtracking/overflow';
import { witnessInput } from '../../../src/regex/backtracking/witness';
import { growthName } from '../../../src/regex/backtracking/wording';
import { tryParse } from '../../../src/regex/parse';
import { flatLoop } from '../../../src/regex/repairs/flat-loops';
import { applyEdits } from '../../../src/text/span';
import { javaKey } from './cases';

const raw = String.raw;

describe("the JDK's memory of failures", () => {
  for (const [source, growth] of [
    [raw`^(\w+\s?)+$`, 'quadratic'],
    [raw`^(\w+\s?)+(\w+\s?)+$`, 'cubic'],
    ['^(a|a)*$', 'unknown'],
    ['(?:b{1,50})+c', 'unknown'],
    [raw`^(a(?:a+\w{2,}))+a*c`, 'degree-4 polynomial'],
    // Lazy, bounded, inside another count, or beside a backreference, a loop remembers nothing.
    [raw`^(\w+\s?)+?$`, 'exponential'],
    [raw`^(\w+\s?){1,100}$`, 'exponential'],
    ['^((a|a)*)?$', 'exponential'],
    [raw`^(a+)+\1$`, 'exponential'],
    // The stack overflows long before this is slow.
    ['(a|b)*?c', 'unknown'],
  ])
    it(`${source} is ${growth}`, () =>
      assert.equal(growthName(analyzeBacktracking(tryParse(source, javaKey()))), growth));
});

describe("the JDK's stack", () => {
  for (const [source, input, repaired] of [
    ['(a|b)*', 'aa', '([ab])*'],
    ['x(?:a|b)+?y', 'xaay', 'x[ab]+?y'],
    [raw`"(?:[^"\\]|\\.)*"`, '"aa"', raw`"(?:[^"\\]|\\.)*+"`],
    [raw`^(\w+\s?)+$`, 'a a '],
    // A possessive count would not give the last item back.
    [raw`^(?:\d+,)*1,`, '1,1,1,'],
  ])
    it(`overflows in ${source}`, () => {
      const regex = tryParse(source, javaKey());
      const [{ loop, witness }] = findOverflows(regex);
      assert.equal(witnessInput(witness, 2), input);
      const repair = flatLoop([regex], loop);
      assert.equal(repair && applyEdits(source, [repair.edit]), repaired);
    });

  it('holds a loop that is flat, bounded, or always done in one round', () => {
    for (const source of ['([ab]c)*', '(a|b)*+', '(a|b){1,500}', '^(a+)+$', raw`^(?=.{1,253}$)(?:[a-z]+\.)*x$`])
      assert.deepEqual(findOverflows(tryParse(source, javaKey())), [], source);
    assert.deepEqual(findOverflows(tryParse('(a|b)*', '')), []);
  });
});
