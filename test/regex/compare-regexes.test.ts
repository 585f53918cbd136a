import assert from 'node:assert/strict';
import fc from 'fast-check';
import { tryParse } from '../../src/regex/parse';
import { matchChanges } from '../../src/regex/equivalence/compare-matches';
import { compareRegexes } from '../../src/regex/equivalence/compare-regexes';
import { describeComparison } from '../../src/regex/equivalence/describe-comparison';
import { compiles, flagSets, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { allTexts } from '../support/v8-judge';

const TEXTS = [
  ...allTexts(['a', 'b', 'A', '1', ' ', '\n', '😀', 'ſ', '\ud83d'], 3),
  ...allTexts(['a', 'b'], 6),
  ...allTexts(['a', ' ', '1'], 4),
];

/** V8 also tries an empty match inside a surrogate pair, which the standard does not. So this does the search. */
function execOnV8({ source, flags }, text) {
  const regex = new RegExp(source, `${flags.text.replace('y', '')}dy`);
  let start = 0;
  for (const character of [...(flags.unicode ? text : text.split('')), '']) {
    regex.lastIndex = start;
    const found = regex.exec(text);
    if (found || flags.sticky) return found;
    start += character.length;
  }
  return null;
}

function holdsOnV8(before, after) {
  const comparison = compareRegexes(before, after);
  const only = (one, other) => (text) => execOnV8(one, text) !== null && execOnV8(other, text) === null;
  const { kind, nowAccepted = [], noLongerAccepted = [], isComplete = kind === 'same', matches } = comparison;
  for (const [examples, differs] of [
    [nowAccepted, only(after, before)],
    [noLongerAccepted, only(before, after)],
  ]) {
    assert.deepEqual(examples.filter(differs), examples);
    if (isComplete && examples.length === 0) assert.equal(TEXTS.find(differs), undefined);
  }
  if (matches?.kind === 'same' || matches?.kind === 'global-flag')
    for (const text of TEXTS) assert.deepEqual(execOnV8(before, text)?.indices, execOnV8(after, text)?.indices);
  if (matches?.kind === 'different') {
    assert.equal(execOnV8(before, matches.text)[matches.group], matches.before?.text);
    assert.equal(execOnV8(after, matches.text)[matches.group], matches.after?.text);
    assert.notDeepEqual(matches.before, matches.after);
  }
  return kind;
}

function judgeAll(pairs, runs) {
  const kinds = { same: 0, different: 0, unknown: 0 };
  const property = fc.property(pairs, (pair) => {
    fc.pre(pair.every(([source, flags]) => compiles(source, flags)));
    kinds[holdsOnV8(...pair.map(([source, flags]) => tryParse(source, flags)))]++;
  });
  fc.assert(property, seeded(runs));
  assert.ok(kinds.same > runs / 20 && kinds.different > runs / 20 && kinds.unknown < kinds.different, kinds);
}

const anchored = (sources) => fc.tuple(sources, fc.boolean()).map(([source, is]) => (is ? `^(?:${source})$` : source));
const INSERTS = fc.constantFrom('', '', '?', '+', '*', 'a', '\\b', '|', '.', '$', '(?!a)');
const withEdit = (sources) =>
  fc.tuple(sources, flagSets, fc.nat(), fc.nat(1), INSERTS).map(([source, flags, at, removed, inserted]) => [
    [source, flags],
    [[...source].toSpliced(at % (source.length + 1), removed, inserted).join(''), flags],
  ]);

function described(...literals) {
  const [before, after] = literals.map(({ source, flags }) => tryParse(source, flags));
  const comparison = compareRegexes(before, after);
  return describeComparison(comparison, matchChanges(before, after, comparison));
}

describe('what compareRegexes claims, judged by V8', () => {
  it('holds for a small edit', () => judgeAll(withEdit(anchored(patterns())), 80));

  it('holds for a change of flags', () => {
    const pairs = fc
      .tuple(anchored(patterns({ references: false })), flagSets, flagSets)
      .map(([source, ...flags]) => flags.map((each) => [source, each]));
    judgeAll(pairs, 60);
  });

  it('holds for backreferences to groups with few texts', () => {
    const sources = fc
      .tuple(
        fc.constantFrom('', '^', '^(?:', '(?<=', '(?!'),
        fc.constantFrom('([ab])', '([ab]?)', '(a|b1)?', '(a|)?', '(?:([a1]) )?', '([ab])+', '(?:(a)|b)', '\\1(a)'),
        fc.constantFrom('', '.', '.*?', '(?:(?!\\1).)*', '(?<!\\1)', '( ?)\\2'),
        fc.constantFrom('\\1', '\\1$', '\\1+', '\\1?b'),
      )
      .map((parts) => parts.join('') + ({ '^(?:': ')+$', '(?<=': ')', '(?!': ').' }[parts[0]] ?? ''));
    judgeAll(withEdit(sources), 60);
  });
});

const compared = (before, after) => compareRegexes(regexOf(before), regexOf(after));

describe('the examples of a comparison', () => {
  const CASES = [
    [/^\d{3}$/, /^\w{2,4}$/, ['ab', '12', '1234'], []],
    [/^abc$/, /^abc$/i, ['Abc'], []],
    [/^(?:cat|dog)$/, /^(?:cat|bird|fish)$/, ['bird', 'fish'], ['dog']],
    [/^\d+px$/, /^\w+px$/, ['apx', '_px'], []],
    [/^.$/, /^.$/u, ['😀'], []],
    [/^\p{L}+$/u, /^[a-z]+$/i, [], ['é']],
    [/a/y, /a/, ['ba'], []],
    [/(?<!\$)\b\d+/, /\b\d+/, ['$1'], []],
    [/(['"]).*?\1/, /"[^"]*"|'[^']*'/, ['"\n"'], []],
    [/^a{1,3000}$/, /^a{1,2000}$/, [], ['a'.repeat(2001)]],
  ];
  for (const [before, after, nowAccepted, noLongerAccepted] of CASES)
    it(`from ${before} to ${after}`, () =>
      assert.deepEqual(compared(before, after), {
        kind: 'different',
        nowAccepted,
        noLongerAccepted,
        isComplete: true,
      }));

  it('show each change to a password rule', () => {
    const { nowAccepted, noLongerAccepted, isComplete } = compared(
      /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[A-Za-z\d!]{8,}$/,
      /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d!]{10,64}$/,
    );
    assert.ok(isComplete && nowAccepted.length > 0 && nowAccepted.every((text) => !/\d/.test(text)));
    assert.deepEqual(
      noLongerAccepted.map(({ length }) => length),
      [8, 65],
    );
  });

  it('are found past a backreference, with no claim about the other direction', () => {
    const comparison = compared(/<(\w+)>.*<\/\1>/, /<(\w+)>.+<\/\1>/);
    assert.deepEqual(comparison.noLongerAccepted, ['<a></a>']);
    assert.deepEqual(describeComparison(comparison, []).notes, ['Cannot tell whether it also accepts something new.']);
  });
});

describe('two regexes that accept the same texts', () => {
  const SAME = 'Each match and its groups are the same too.';
  const CASES = [
    [/^(?=.*\d)(?=.*[a-z]).{8,}$/, /^(?=.{8})(?=.*[a-z]).*\d.*$/, SAME],
    [/^[a-z]+$/, /^[a-z]+$/u, SAME],
    [/^a/y, /^a/, SAME],
    [/(\w+) \1/, /([\w\d]+) \1/, SAME],
    [/\d+/, /\d/, 'But in "12" the match was "12", and is now "1".'],
    [/^(a*)(a*)$/, /^(a*?)(a*)$/, 'But in "a" group 1 was "a", and is now "".'],
    [/(a)b/, /(?<x>a)b/, 'But group 1 was unnamed, and is now named "x".'],
    [/^(a+)+$/, /^a+$/, 'But the old one has 1 group, and the new one has 0 groups.'],
    [/a/, /a/g, 'The first match is the same too. But with the g flag it now goes on to further matches.'],
  ];
  for (const [before, after, note] of CASES)
    it(`${before} and ${after}`, () =>
      assert.deepEqual(described(before, after), {
        summary: 'Both accept the same texts.',
        lists: [],
        notes: [note],
      }));

  it('need no state for each set of places where a match may have begun', () =>
    assert.equal(compared(/a.{30}b/, /a.{30}bc?/).kind, 'same'));
});

describe('changes to what is captured', () => {
  const CASES = [
    [
      /^(a)(b)$/,
      /^(a)(x?)(b)$/,
      ['In "ab" group 2 was "b", and is now "".', 'The old one has 2 groups, and the new one has 3 groups.'],
    ],
    [/^(?<n>a)$/, /^(x?)(?<n>a)$/, ['The old one has 1 group, and the new one has 2 groups.']],
    [/^(?<a>a)(?<b>b)$/, /^(?<x>a)(?<y>b)$/, ['But group 1 was named "a", and is now named "x"; 1 more name changed.']],
    [
      /^(?<a>x)(?<b>y)$/,
      /^(?<b>x)(?<a>y)$/,
      [
        'But in "xy" group "a" was "x", and is now "y".',
        'Group 1 was named "a", and is now named "b"; 1 more name changed.',
      ],
    ],
    [/a/, /[ab]/g, ['With the g flag it now goes on to further matches.']],
    [/^(a)$/, /^(a|b)$/, []],
  ];
  for (const [before, after, notes] of CASES)
    it(`${before} and ${after}`, () => assert.deepEqual(described(before, after).notes, notes));
});

describe("PHP's regexes, which read bytes without the u modifier", () => {
  const comparedInPhp = (...regexes) =>
    compareRegexes(...regexes.map(([source, letters = '']) => tryParse(source, { dialect: 'php', letters })));

  it('get examples as texts, and not as bytes', () => {
    const { nowAccepted, noLongerAccepted } = comparedInPhp(['^é$'], ['^è$']);
    assert.deepEqual([nowAccepted, noLongerAccepted], [['è'], ['é']]);
  });

  it('are proved the same with and without it only where they keep to ASCII', () => {
    assert.match(comparedInPhp(['^.$'], ['^.$', 'u']).nowAccepted[0], /^[^\0-\x7f]$/u);
    assert.deepEqual(comparedInPhp(['^\\xe9$'], ['^\\xe9$', 'u']).nowAccepted, ['é']);
    assert.deepEqual(comparedInPhp(['^é$'], ['^é$', 'u']), { kind: 'unknown', reason: 'bytes' });
    assert.equal(comparedInPhp(['^[a-c]+$'], ['^[a-c]+$', 'u']).kind, 'same');
  });
});
