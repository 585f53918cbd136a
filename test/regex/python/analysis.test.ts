import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Budget } from '../../../src/regex/automaton/budget';
import { allMatchesVerdict } from '../../../src/regex/backtracking/all-matches';
import { analyzeBacktracking } from '../../../src/regex/backtracking/analyze';
import { growthName } from '../../../src/regex/backtracking/wording';
import { tryParse } from '../../../src/regex/parse';
import { finditer } from '../../../src/regex/dialects/python/operations';
import { groupsChangedBy } from '../../../src/regex/equivalence/compare';
import { compareRegexes } from '../../../src/regex/equivalence/compare-regexes';
import { matchesEveryText } from '../../../src/regex/inspections/universality';
import { accepts, match } from '../../../src/regex/matcher/match';
import { programOf } from '../../../src/regex/matcher/program';
import { seeded } from '../../support/arbitraries';
import { calls, joined, one, pythonPatterns, pythonRegex, slowPatterns } from '../../support/python-patterns';
import { allTexts } from '../../support/v8-judge';

const TEXTS = allTexts(['a', 'b', '\n'], 4);
const small = pythonPatterns({ atoms: ['a', 'a', 'b', '.', '[ab]', '\\n'], depth: 1 });
const options = fc.record({ letters: one('', '', 'm'), call: calls });

describe("the backtracking analysis of Python's regexes", () => {
  for (const [growth, call, ...sources] of [
    ['linear', 'fullmatch', '(?:\\w++\\s?)+', '(?>(?:\\w+\\s?)+)', '(?:(?>a+|b)c?)+', '(?:\\w{1,5}+,?)+'],
    ['linear', 'fullmatch', '(\\w|\\d)+', '(?:-\\w|-\\d)+', '(?:a|(?:b|[ab]))+', '(<)?(?:(?(1)a|a)b)+'],
    ['linear', 'match', '\\s+$', '.*x', '\\s*+\\s*x'],
    ['linear', 'search', '\\A\\s+$', '(?s).*$', '\\b\\w++@', '(?s)/\\*.*?(?:\\*/|$)'],
    ['quadratic', 'search', '\\s+$', '\\s++$', '.*$', '(?m)^\\s*#', '\\d+x'],
    ['quadratic', 'fullmatch', '\\s*\\s*', '(.*),(.*)'],
    ['exponential', 'fullmatch', '(?:\\w+\\s?)+', '(a|a)+', '(?:.|\\s)+x', '(?>(?:a+)+b)', '(?:[^a]|b)+'],
    // An empty iteration is one more way out of a loop, and `\w` has é.
    ['exponential', 'match', '(?:(?:a?)*b)*$', '(?:\\w-|[é]-)+$', '(?i)(?:i-|İ-)+$', '(<)?(?:a+)+(?(1)>|;)'],
    ['linear', 'match', '(?a)(?:\\w-|[é]-)+$', '(?:\\w+\\s?)+'],
  ])
    for (const source of sources)
      it(`finds ${call} of ${source} ${growth}`, () =>
        assert.equal(growthName(analyzeBacktracking(pythonRegex(source, { call }))), growth));

  it('counts the second try after an empty match', () => {
    assert.equal(allMatchesVerdict(pythonRegex('|a*b'))?.degree, 2);
    assert.equal(allMatchesVerdict(tryParse('|a*b', 'g')), undefined);
  });

  it('keeps to bytes in the slow input of a bytes pattern', () => {
    const { slowdowns } = allMatchesVerdict(pythonRegex('^|\\d(?=\\d*$)', { isBytes: true }));
    assert.doesNotMatch(JSON.stringify(slowdowns[0].witness), /[^\0-\xff]/);
  });

  it('promises linear time only where the steps grow so', () => {
    let linear = 0;
    const pumps = ['a', 'b', ' ', '\n', 'ab', 'a ', 'a\n', 'aab'];
    const property = fc.property(fc.oneof(slowPatterns, slowPatterns, small), options, (source, flags) => {
      const regex = pythonRegex(source, flags);
      if (!regex || analyzeBacktracking(regex).kind !== 'linear') return;
      linear++;
      for (const pump of pumps)
        for (const [prefix, suffix] of ['|', '|!', 'b|\n', 'a|\n!'].map((ends) => ends.split('|'))) {
          const [short, long] = [60, 240].map(
            (count) => match(programOf(regex), prefix + pump.repeat(count) + suffix, { maxSteps: 1e6 }).steps,
          );
          assert(long < 1e6 && long < 6 * short + 500, JSON.stringify([prefix, pump, suffix, short, long]));
        }
    });
    fc.assert(property, { ...seeded(130), endOnFailure: true });
    assert(linear > 30);
  });
});

describe("proofs about Python's regexes", () => {
  const edits = one(
    ['+', '++'],
    ['*', '*+'],
    ['?', '?+'],
    ['(?:', '(?>'],
    ['$', '\\Z'],
    ['*', '+'],
    ['|', '||'],
    ['*', '*?'],
    ['+', ''],
  );

  it('hold on every short text', () => {
    const proved = { matches: 0, texts: 0 };
    const property = fc.property(
      fc.oneof(small, joined(one('(?>', '(?:'), small, one(')', ')b', ')*'))),
      edits,
      options,
      (source, edit, flags) => {
        const [before, after] = [source, source.replace(edit[0], () => edit[1])].map((each) =>
          pythonRegex(each, flags),
        );
        if (!before || !after || before.source === after.source) return;
        if (matchesEveryText(before)) assert(TEXTS.every((text) => accepts(before, text) !== false));
        if (groupsChangedBy(before, after, new Budget(Infinity))?.length === 0 && ++proved.matches)
          for (const text of TEXTS)
            assert.deepEqual(
              ...[before, after].map((regex) => finditer(regex, text, { maxSteps: 1e6 })),
              JSON.stringify(text),
            );
        const { kind, isComplete, nowAccepted = [], noLongerAccepted = [] } = compareRegexes(before, after);
        if ((kind !== 'same' && !isComplete) || !++proved.texts) return;
        const hasOnly = (regex, other) => TEXTS.some((text) => accepts(regex, text) && accepts(other, text) === false);
        assert(nowAccepted.length > 0 || !hasOnly(after, before));
        assert(noLongerAccepted.length > 0 || !hasOnly(before, after));
      },
    );
    fc.assert(property, { ...seeded(70), endOnFailure: true });
    assert(proved.matches > 0 && proved.texts > 5, JSON.stringify(proved));
  });

  for (const [before, after, lost] of [
    ['^a$', '^a\\Z', 'a\n'],
    ['^a+ab', '^a++ab', 'aab'],
    ['^(?:a|ab)c', '^(?>a|ab)c', 'abc'],
    ['^(a)?b\\1?\\Z', '^(a)?b\\1\\Z', 'b'],
    ['^<?a>?\\Z', '^(<)?a(?(1)>)\\Z', 'a>'],
  ])
    it(`show what ${after} loses of ${before}`, () =>
      assert(compareRegexes(pythonRegex(before), pythonRegex(after)).noLongerAccepted.includes(lost)));

  it('tell a loop that keeps captures from one that clears them', () => {
    const source = '(?:(a)|b)+';
    assert.deepEqual(groupsChangedBy(pythonRegex(source), tryParse(source, 'u'), new Budget(Infinity)), [1]);
  });
});
