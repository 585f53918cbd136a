import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../src/regex/automaton/budget';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { tryParse } from '../../src/regex/parse';
import { groupsChangedBy } from '../../src/regex/equivalence/compare';
import { exponentialRepairs } from '../../src/regex/repairs/exponential-repairs';
import { compiles, nestedLoops, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { allTexts, differenceOnV8 } from '../support/v8-judge';

const changed = (before, after) => groupsChangedBy(before, after, new Budget(Infinity));
const TEXTS = allTexts(['a', 'b', ' ', '\n'], 4).concat(allTexts(['a', 'b'], 6));
const ATOMS = ['a', 'a', 'b', '.', '\\w', '\\W', '\\s', '[ab]', '[^a]'];
const FLAGS = fc.constantFrom('', '', 'm', 's', 'gm', 'y', 'u');

function compares(expected, ...pairs) {
  for (const [before, after] of pairs)
    it(`finds ${expected ? `groups [${expected}]` : 'the match'} changed from ${before} to ${after}`, () => {
      assert.deepEqual(changed(regexOf(before), regexOf(after)), expected);
    });
}

describe('comparing two regexes', () => {
  compares(
    [],
    [/a|ab/, /a/],
    [/^(a+)+$/, /^(a+)$/],
    [/^(?:ab|a)$/, /^(?:a|ab)$/],
    [/\d*\.?\d+/, /(?:\d*\.)?\d+/],
    [/(?:a|A)+/i, /a+/i],
    [/(?!a)[ab]/, /b/],
    [/\bx/, /(?<!\w)x/],
    [/(?<=(?=ab)a)./, /(?<=a)b/],
    [/(?<=(?:(a+)+))b/, /(?<=(a+))b/],
    [/(?=(\w+))(?:a+)+/, /(?=(\w+))a+/],
    [/(['"])(?:\w|\d)+\1/, /(['"])\w+\1/],
    [/(.)(?:(?!\1)(?:a|a))+/, /(.)(?:(?!\1)a)+/],
    [/x{1000000}(?:a+)+/, /x{1000000}a+/],
  );
  compares([1], [/^(a+)*$/, /^(a*)$/], [/^(a{1,3})+$/, /^(a)+$/], [/(?:(a)|b)+/, /(?:(a)b*|b)+/]);
  compares(
    undefined,
    [/a|ab/, /ab|a/],
    [/a+/, /a+?/],
    // The same from the first start that matches, but g, y and split also start inside a run.
    [/\s+$/, /(?<!\s)\s+$/],
    [/\B|\W(?:a{1,2}a)*/, /\B|\W(?:aa{1,2}?)*/],
    [/^a{1,40}$/, /^a{1,41}$/],
    [/(?<=(a+))b/, /(?<=(a+)a)b/],
    [/(a+)+\1/, /(a)+\1/],
    [/(?<x>a)/, /(?<y>a)/],
  );

  it('agrees with V8 on generated patterns and small changes to them', () => {
    const replacements = ['', '', '?', '*', '+', 'a', '|', '\\b', '$', '(?!a)', '(?=.b)', '(?<!a)'];
    const change = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...replacements));
    let alike = 0;
    const property = fc.property(patterns({ atoms: ATOMS }), FLAGS, change, (source, flags, [place, cut, text]) => {
      const at = place % (source.length + 1);
      const other = source.slice(0, at) + text + source.slice(at + cut);
      if (other === source || !compiles(source, flags) || !compiles(other, flags)) return;
      const groups = changed(tryParse(source, flags), tryParse(other, flags));
      if (!groups) return;
      alike++;
      assert.equal(differenceOnV8(source, other, flags, TEXTS, groups), undefined);
    });
    fc.assert(property, { ...seeded(400), endOnFailure: true });
    assert(alike > 20);
  });
});

describe('a repair', () => {
  it('gives what V8 gives for the original, on all short texts and from every start', () => {
    let repaired = 0;
    const property = fc.property(nestedLoops(), FLAGS, (source, flags) => {
      const regex = compiles(source, flags) && tryParse(source, flags);
      for (const repair of regex ? exponentialRepairs(regex, analyzeBacktracking(regex)) : []) {
        repaired++;
        assert.notEqual(analyzeBacktracking(tryParse(repair.source, flags)).kind, 'exponential');
        assert.equal(differenceOnV8(source, repair.source, flags, TEXTS, repair.changedGroups), undefined);
      }
    });
    fc.assert(property, { ...seeded(150), endOnFailure: true });
    assert(repaired > 10);
  });
});
