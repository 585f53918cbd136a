import assert from 'node:assert/strict';
import fc from 'fast-check';
import { tryParse } from '../../src/regex/parse';
import { outlineOf } from '../../src/regex/explain/outline';
import { allLines, linesAround } from '../../src/regex/explain/outline-lines';
import { explainToken } from '../../src/regex/explain/token';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

const shown = (lines) => lines.map(({ depth, text }) => '  '.repeat(depth) + text);

function reads(literal, ...expected) {
  it(`reads ${literal}`, () =>
    assert.deepEqual(shown(allLines(outlineOf({ regex: regexOf(literal), holes: [] }))), expected));
}

function says(marked, expected) {
  it(`says of ${marked}`, () => {
    assert.match(
      explainToken({ regex: regexOf(marked.replace('‸', '')), holes: [] }, marked.indexOf('‸') - 1).text,
      expected,
    );
  });
}

describe('the outline', () => {
  reads(
    '/^\\d{4}-ab\\w+?$/',
    'the start of the text',
    '4 digits',
    '"-ab"',
    'one or more word characters, as few as possible',
    'the end of the text',
  );
  reads('/^.$/ms', 'the start of a line', 'any character, line breaks included', 'the end of a line');
  reads('/(?<unit>px|em)?/', 'group 1 "unit", optional: "px" or "em"');
  reads(
    '/(?:a\\d|[^"\\s]{2,5})*/',
    'zero or more times, one of 2 alternatives:',
    '  "a", then a digit',
    '  2 to 5 characters other than double quotes or whitespace characters',
  );
  reads('/(?<!\\$)\\b(?=x)/', 'if not preceded by "$"', 'a word boundary', 'if followed by "x"');
  reads('/\\p{L}/', '"p{L}"');
  reads('/\\p{L}\\P{Script=Greek}/u', 'a Unicode letter', 'any character except a character of the Greek script');
  reads('/(ab)\\1\\2/', 'group 1: "ab"', 'the same text as group 1', 'U+0002');
  reads('/\\1(a)/', 'the same text as group 1 (always empty here)', 'group 1: "a"');
  reads(
    '/[^\\S\\t][^\\W_]+/',
    'a whitespace character except a tab (U+0009)',
    'one or more word characters other than "_"',
  );
  reads('/\\P{Ll}/iu', 'any character except a lowercase letter that has no other case');
  reads('/\\P{Ll}/iv', 'any character except a lowercase letter in any case');
  reads('/(?s-i:.)/i', 'case-sensitive and with "." matching line breaks: any character, line breaks included');
  reads('/[\\w--[aeiou]][\\q{ab|c}]/v', 'a word character, but not "a", "e", "i", "o" or "u"', '"ab" or "c"');
  reads('/a\u200bb/', '"a"', 'a zero-width space (U+200B)', '"b"');
  reads('/😀+/', 'a high surrogate (U+D83D)', 'one or more low surrogates (U+DE00)');
  reads('/😀+/u', 'one or more of "😀" (U+1F600)');
  reads('/[^][]/', 'any character, line breaks included', 'no character at all, so it never matches');

  reads('/(?=.*\\d)\\w/', 'the rest of the line contains a digit', 'a word character');
  reads('/^(0[1-9]|1[0-2])/', 'the start of the text', 'group 1: a number from 01 to 12');
  reads('/[a-z\\d@$!]{8,}/', '8 or more lowercase letters, digits or "@$!"');
  reads('/"([^"]*)"/', 'a double quote', 'group 1: zero or more characters other than double quotes', 'a double quote');

  it('shows the part of a long pattern that is around an offset', () => {
    const regex = regexOf(`/${Array.from({ length: 40 }, (_, index) => `word${index}`).join('|')}/`);
    const lines = linesAround(outlineOf({ regex, holes: [] }), regex.source.indexOf('word20'), 4);
    assert.deepEqual(shown(lines), [
      'one of 40 alternatives:',
      '  … 19 more before',
      '  "word19"',
      '  "word20"',
      '  "word21"',
      '  … 18 more after',
    ]);
  });
});

describe('the note on a token', () => {
  says('/(.)‸\\01/', /octal escape for U\+0001/);
  says('/‸(0[1-9]|1[0-2])/', /^Captures as group 1: a number from 01 to 12\.$/);
  says('/‸\\8/', /no special meaning/);
  says('/[‸\\b]/', /backspace/);
  says('/\\p{‸L}/', /Without the u flag.*"p\{L\}"/);
  says('/‸\\u{3}/', /"u" 3 times/);
  says('/a‸{,3}/', /brace is literal/);
  says('/‸\\c1/', /backslash is literal/);
  says('/‸\\1(a)/', /always matches empty/);
  says('/(?<=‸\\1(a))/', /group 1\. That group holds "a"\.$/);
  says('/[^‸a-f]/i', /excludes a letter a–f, ignoring case/);
  says('/(?i:‸\\w)/u', /U\+017F, U\+212A/);
  says('/(a‸|b)/', /its group into 2 alternatives/);
  says('/a‸??/', /skipping it if it can/);
});

describe('explaining any pattern', () => {
  const explainsEverywhere = (regex) => {
    const context = { regex, holes: [] };
    const items = outlineOf(context);
    for (let offset = 0; offset < regex.source.length; offset += 1 + (regex.source.length >> 5)) {
      const { span, text } = explainToken(context, offset);
      assert(span.start <= offset && offset < span.end, `${regex.source} at ${offset}`);
      const lines = linesAround(items, offset, 8);
      assert(lines.length <= 24);
      assert.doesNotMatch(text + shown(lines).join(), /undefined|NaN|Infinity|\[object|[\0-\x1f]/u); // eslint-disable-line no-control-regex -- these must be shown by code point
    }
  };
  it('works on real ones', () =>
    realRegexes()
      .filter(({ source }) => !/undefined|NaN|Infinity|object/.test(source))
      .forEach(explainsEverywhere));
  it('works on generated ones', () => {
    const property = fc.property(patterns(), flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      if (regex) explainsEverywhere(regex);
    });
    fc.assert(property, seeded(500));
  });
});

describe('a part whose surroundings change what it does', () => {
  reads('/(?=(ab))?a/', 'a lookahead that is always skipped: group 1: "ab"', '"a"');
  says('/‸(?=a)b/', /goes on only if/);
  says('/‸(?=(ab))?a/', /^Has no effect here(?!.*only if)/);
  says('/(?=‸(ab))*a/', /^Has no effect here/);
  says('/(?:‸^|\\b)?a/', /^Has no effect here/);
  says('/‸a{0}/', /^Has no effect here/);
  says('/(?=a)‸?/', /^Always skips/);
  says('/(?:‸(?=a)\\w)?/', /holds where .* can also match without it/);
  says('/‸(?!a)b|c/', /holds where .* can also match without it/);
  says('/(?!‸(?=a))/', /holds where .* rules out/);
  says('/(?!‸(a))/', /capture is dropped/);
  says('/‸\\b/', /A–Z, a–z, 0–9 and _, so "é" is not one/);
  says('/(?!(a))‸\\1/', /always matches empty text/);
  says('/(?=(a))?‸\\1/', /always matches empty text/);
  says('/(a)?‸\\1/', /took no part/);
  says('/(?!(a)‸\\1)/', /same text as group 1\. That group holds "a"\.$/);
  says('/(?<n>\\d{4})-‸\\k<n>/', /That group holds 4 digits\.$/);
});
