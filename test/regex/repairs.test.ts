import assert from 'node:assert/strict';
import fc from 'fast-check';
import { allMatchesVerdict } from '../../src/regex/backtracking/all-matches';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { edited, tryParse } from '../../src/regex/parse';
import { findRepairs } from '../../src/regex/repairs/find-repairs';
import { leadingGuard } from '../../src/regex/repairs/leading-guards';
import { seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { allTexts, differenceOnV8 } from '../support/v8-judge';

const one = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const TEXTS = allTexts(['a', 'b', ' ', '\n'], 4).concat(allTexts(['a', ' '], 6));
const FLAGS = one('', '', 'm', 's');

/** The first text on which such searches give something else. */
function differenceIn(starts, before, after, flags) {
  if (starts === 'anywhere') return differenceOnV8(before, after, flags, TEXTS);
  const [expected, actual] = [before, after].map((source) => {
    const [once, all] = [RegExp(source, `${flags}d`), RegExp(source, `${flags}dg`)];
    return (text) =>
      JSON.stringify(
        starts === 'first'
          ? once.exec(text)?.indices
          : [Array.from(text.matchAll(all), (each) => each.indices), text.split(once)],
      );
  });
  const text = TEXTS.find((each) => expected(each) !== actual(each));
  return text === undefined ? undefined : { before, after, flags, starts, text };
}

const atom = one('a', 'a', ' ', '\\s', '\\w', '[a ]', '.', '[^b]', '(a)');
const loop = joined(atom, one('*', '*', '+', '+', '*?', '+?', '{2,}'));
const filler = one(
  '',
  '',
  '',
  'a',
  'b',
  'b',
  'b?',
  ' ',
  ' ?',
  '$',
  '^',
  '\\b',
  '(?!a)',
  '(?=b)',
  '(?<=a)',
  '\\1',
  '(?:b|$)',
);
const sequence = joined(
  one('', '', '', 'b?', 'a?', '^', '\\b', '(?:^|b)'),
  loop,
  filler,
  fc.oneof(one(''), loop),
  filler,
);
const slowPatterns = fc.oneof(
  { weight: 3, arbitrary: sequence },
  { weight: 1, arbitrary: joined(sequence, one('|'), fc.oneof(sequence, filler)) },
  { weight: 1, arbitrary: joined(one('(', '(?:', '(?:b|'), sequence, one(')', ')?', ')+', '){2}'), filler) },
);

describe('a leading guard', () => {
  it('changes nothing for the searches that it is proved for', () => {
    let guarded = 0;
    const property = fc.property(
      slowPatterns,
      FLAGS,
      one('first', 'successive', 'successive'),
      (source, flags, starts) => {
        const regex = tryParse(source, flags);
        for (const node of regex?.nodes ?? []) {
          const guard = node.type === 'Quantifier' && leadingGuard(node, regex, starts);
          if (guard && ++guarded)
            assert.equal(differenceIn(starts, source, edited(regex, guard).source, flags), undefined);
        }
      },
    );
    fc.assert(property, { ...seeded(500), endOnFailure: true });
    assert(guarded > 100);
  });
});

describe('a repair of polynomial time', () => {
  it('is linear, and gives what V8 gives for the original', () => {
    let exact = 0;
    const property = fc.property(slowPatterns, FLAGS, (source, flags) => {
      const regex = tryParse(source, flags);
      const verdict = regex && analyzeBacktracking(regex);
      for (const repair of verdict && verdict.kind !== 'exponential' ? findRepairs(regex, verdict) : []) {
        if (repair.isLinear) assert.equal(analyzeBacktracking(tryParse(repair.source, flags)).kind, 'linear');
        // A limit is past any short text.
        if (repair.changedGroups.length === 0 && ++exact)
          assert.equal(differenceIn(repair.starts, source, repair.source, flags), undefined);
      }
    });
    fc.assert(property, { ...seeded(80), endOnFailure: true });
    assert(exact > 30);
  });
});

describe('all matches together', () => {
  for (const pattern of [/^\s*|\s*$/, /a*b|a/, /<[^>]*>|</, /a(?:.*b)?/, /^|\d(?=\d*$)/])
    it(`are quadratic for ${pattern}, although one is linear`, () => {
      const regex = regexOf(pattern);
      assert.equal(analyzeBacktracking(regex).kind, 'linear');
      assert.equal(allMatchesVerdict(regex)?.degree, 2);
    });
  for (const pattern of [/\s+|\S+/, /\w+(?:\s*,)?/, /\d+(?:\.\d+)?/, /"[^"]*"|\S/, /a*b|a/y])
    it(`are not slow for ${pattern}`, () => assert.equal(allMatchesVerdict(regexOf(pattern)), undefined));
});
