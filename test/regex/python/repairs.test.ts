import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyzeBacktracking } from '../../../src/regex/backtracking/analyze';
import { accepts } from '../../../src/regex/matcher/match';
import { findRepairs } from '../../../src/regex/repairs/find-repairs';
import { holdsInEachCall } from '../../../src/regex/repairs/other-calls';
import { seeded } from '../../support/arbitraries';
import { cpython } from '../../support/cpython';
import { calls, COMPILED, one, pythonRegex, slowPatterns } from '../../support/python-patterns';
import { allTexts } from '../../support/v8-judge';

const TEXTS = [...allTexts(['a', 'b', ' ', '\n'], 4), ...allTexts(['a', ' '], 5), 'éa b', 'aé\n'];

const DIFFERENCE = `${COMPILED}
TEXTS = ${JSON.stringify(TEXTS)}
def difference(before, after, options, starts):
    def results(regex, text):
        if starts == 'successive' and options['call'] == 'search':
            return [found.regs for found in regex.finditer(text)]
        call = getattr(regex, options['call'])
        found = [call(text, at) for at in range(len(text) + 1 if starts == 'anywhere' else 1)]
        return [each and each.regs for each in found] + (results_of_all(regex, text) if starts == 'anywhere' else [])
    def results_of_all(regex, text):
        return [found.regs for found in regex.finditer(text)] if options['call'] == 'search' else []
    one, other = compiled(before, options), compiled(after, options)
    return next((text for text in TEXTS if results(one, text) != results(other, text)), None)
`;

const repairsOf = (regex) => findRepairs(regex, analyzeBacktracking(regex));

describe('a repair of a Python regex', () => {
  it('gives what CPython gives for the original, in each call that it is proved for', async () => {
    const difference = (await cpython()).define(DIFFERENCE);
    let exact = 0;
    const options = fc.record({ letters: one('', '', 'm', 's', 'a'), call: calls });
    const property = fc.property(slowPatterns, options, calls, (source, flags, call) => {
      const [regex, variant] = [flags, { ...flags, call }].map((each) => pythonRegex(source, each));
      for (const repair of regex ? repairsOf(regex) : []) {
        if (repair.isLinear) assert.equal(analyzeBacktracking(pythonRegex(repair.source, flags)).kind, 'linear');
        if (repair.lost || repair.changedGroups.length > 0) continue;
        exact++;
        for (const each of new Set([flags.call, ...(holdsInEachCall(repair, regex, [variant]) ? [call] : [])]))
          assert.equal(
            difference(source, repair.source, { ...flags, call: each }, repair.starts),
            null,
            `${each} ${repair.source}`,
          );
      }
    });
    fc.assert(property, { ...seeded(24), endOnFailure: true });
    assert(exact > 4);
  });

  for (const [call, source, portable, atomic] of [
    ['fullmatch', '(?:\\w+\\s?)+', '\\w+(?:\\s\\w+)*\\s?', '(?:\\w++\\s?)+'],
    ['fullmatch', '(?P<run>a+)+', '(?P<run>a+)'],
    ['search', '\\s+$', '(?<!\\s)\\s+$'],
    ['search', '\\w+@', '\\b\\w+@'],
    // `\b` knows more letters than this class has.
    ['search', '[a-zA-Z0-9_]+@', '(?<![a-zA-Z0-9_])[a-zA-Z0-9_]+@'],
    ['search', '\\[[^]]*\\]', '\\[[^\\[\\]]*\\]'],
    ['match', '(\\w*)_(\\w*);', '(\\w*)_([^\\W_]*);'],
    [
      'fullmatch',
      '(?x) (?: \\w+  # word\n \\s?  # gap\n )+',
      '(?x) (?:\\w+\\s)*(?: \\w+  # word\n \\s?  # gap\n )',
      '(?x) (?: \\w++  # word\n \\s?  # gap\n )+',
    ],
  ])
    it(`rewrites ${call} of ${JSON.stringify(source)}`, () => {
      const repairs = repairsOf(pythonRegex(source, { call }));
      const first = (isAtomic) =>
        repairs.find(({ needsAtomicGroups = false }) => needsAtomicGroups === isAtomic)?.source;
      assert.deepEqual([first(false), first(true)], [portable, atomic]);
    });

  it('leaves a narrowed loop its letters', () => {
    const repairs = repairsOf(pythonRegex('(.+)\\s*[.](eq|ne)[.]\\s*(.+)\\Z', { call: 'match' }));
    assert(repairs.length > 0);
    for (const { source } of repairs) assert(accepts(pythonRegex(source), 'left .eq. right'), source);
  });

  it('is not taken over for a call that can tell the difference', () => {
    const [found, other] = ['match', 'fullmatch'].map((call) => pythonRegex('a+|ab', { call }));
    const repair = { source: 'a+', changedGroups: [], isLinear: true, starts: 'anywhere' };
    assert(holdsInEachCall(repair, found, [found, pythonRegex('a+|ab')]));
    assert(!holdsInEachCall(repair, found, [found, other]));
  });
});
