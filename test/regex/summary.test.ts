import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FAMILIAR_TEXTS } from '../../src/library/catalog';
import { tryParse } from '../../src/regex/parse';
import { showcaseOf } from '../../src/regex/examples/showcase';
import { summaryOf } from '../../src/regex/explain/summary';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

const summary = (regex) => summaryOf({ regex, holes: [] });

describe('the summary', () => {
  for (const [pattern, expected] of [
    [
      /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[@$!%*?&])[A-Za-z\d@$!%*?&]{8,}$/,
      'Whole text: contains a lowercase letter, an uppercase letter, a digit and one of @$!%*?&; 8 or more letters, digits or @$!%*?&',
    ],
    [
      /^(?=\D*\d)(?=(?:.*[A-Z]){2})(?=.{8,20}$)(?!.*(.)\1).*$/,
      'Whole text: contains a digit and 2 or more uppercase letters; has 8 to 20 characters; does not contain a character twice in a row',
    ],
    [/^(?=.*\d)\w/, 'At the start of the text: contains a digit on its first line; a word character'],
    [/^(?!.*\.\.)[\w.]+(?<!\.)$/, 'Whole text: does not contain ".."; does not end with "."; word characters or "."'],
    [/^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/, 'Whole text: a number from 0 to 255'],
    [/^(?:[1-9]\d|1\d{2}|2(?:[0-4]\d|5[0-5])|\d)$/, 'Whole text: a number from 0 to 255'],
    [/^(?:[12][1-9]|[1-9])$/, 'Whole text: a number from 1 to 29 except 10 and 20'],
    [/(19|20)\d\d(0[1-9]|1[0-2])\d\d/, 'Finds a number from 1900 to 2099, a number from 01 to 12, 2 digits'],
    [/^0?[1-9]$|^1[0-2]$/m, 'Whole line: a number from 1 to 9 (a leading zero is allowed); or "1", a digit 0–2'],
    [/^-?\d+(\.\d+)?$/, 'Whole text: a decimal number (such as 12, 1.5 or -1)'],
    [/\d+\.\d+\.\d+/, 'Finds 3 runs of digits separated by "."'],
    [/^[a-z]+(?:-[a-z]+)*$/, 'Whole text: one or more runs of lowercase letters separated by "-"'],
    [/^[a-z](?:-?[a-z])*$/, 'Whole text: one or more runs of lowercase letters separated by "-"'],
    [/^(?:\w\w*,)+\w+$/, 'Whole text: 2 or more runs of word characters separated by ","'],
    [/"(?:[^"\\]|\\.)*"/, 'Finds a string in double quotes with backslash escapes'],
    [/'[^'\\]*(?:\\.[^'\\]*)*'/, 'Finds a string in single quotes with backslash escapes'],
    [/(["'])(?:\\.|(?!\1)[^\\])*\1/, 'Finds a string in double or single quotes with backslash escapes'],
    [/<!--[^]*?-->/, 'Finds "<!--", any text through the next "-->"'],
    [/<.*>/, 'Finds "<", any text through the last ">" on the line'],
    [/^\s+|\s+$/g, 'Finds whitespace at the start of the text or whitespace at the end of the text'],
    [/\.(jpe?g|png)$/i, 'At the end of the text: ".", then "jpg", "jpeg" or "png" (any case)'],
    [
      /^\s*(?<key>[a-z][a-z\d_-]*)\s*=\s*(?!none)(?<value>[a-z\d]+(?:\.[a-z\d]+)*)\s*$/,
      'Whole text: key, "=", value (optional spaces, some exceptions)',
    ],
    [/^$/, 'Finds an empty text'],
  ])
    it(`of ${pattern}`, () => assert.equal(summary(regexOf(pattern)), expected));

  const isOneShortLine = (regex) =>
    assert.match(summary(regex) ?? 'none', /^(?!.*(?:undefined|NaN|Infinity|\[object)).{1,250}$/u);
  it('is one short line for real patterns', () =>
    realRegexes()
      .filter(({ source }) => !/undefined|NaN|Infinity|object/.test(source))
      .forEach(isOneShortLine));
  it('is one short line for generated patterns', () => {
    const property = fc.property(patterns(), flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      if (regex) isOneShortLine(regex);
    });
    fc.assert(property, seeded(500));
  });
});

describe('the first example', () => {
  for (const [pattern, expected] of [
    [/Opera Mini\/\d+/i, 'Opera Mini/123'],
    [/^\d{4}-\d\d-\d\d$/, '2024-01-15'],
    [/^[+-]?\d{4}(?:(-?)(?:0[1-9]|1[0-2])(?:\1[0-3]\d)?|-?W[0-5]\d)?(?:T\d\d(?::?\d\d){0,2}Z?)?$/, '2024-01-15'],
    [/^(\w+):(\w+)$/, 'abc:def'],
    [/([a-z]+)\((.*)\)/, 'abc(def)'],
    [/^\s*a\s+b$/, 'a b'],
    [/^(?=.*[A-Z])(?=.*\d)\w{8,}$/, 'abcdefA1'],
  ])
    it(`of ${pattern} is ordinary`, () =>
      assert.equal(showcaseOf(regexOf(pattern), 3, FAMILIAR_TEXTS).matches[0], expected));

  it('is judged by the regex itself, with its flags', () => {
    const property = fc.property(patterns(), flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      const { matches, misses } = regex ? showcaseOf(regex, 3, FAMILIAR_TEXTS) : { matches: [], misses: [] };
      for (const text of [...matches, ...misses])
        assert.equal(RegExp(source, flags).test(text), matches.includes(text));
    });
    fc.assert(property, seeded(200));
  });
});
