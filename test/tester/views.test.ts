import assert from 'node:assert/strict';
import { growthCurve } from '../../src/regex/backtracking/curve';
import { railroadOf } from '../../src/regex/diagram/railroad';
import { svgText } from '../../src/regex/diagram/svg';
import { keyOf } from '../../src/regex/flag-key';
import { tryParse } from '../../src/regex/parse';
import { sections } from '../../src/regex/dialects/javascript/syntax-reference';
import { suggestionsAt } from '../../src/regex/dialects/javascript/suggestions';
import { record } from '../../src/regex/matcher/debug';
import { searchReference } from '../../src/regex/syntax/reference';
import { outcomeText } from '../../src/tester/debug-wording';
import { missedLineStarts } from '../../src/tester/match-list';
import { runRegex } from '../../src/tester/worker/run-regex';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

const elementsOf = (node) => (typeof node === 'string' ? [] : [node, ...node.children.flatMap(elementsOf)]);

describe('the railroad diagram', () => {
  it('keeps every box inside the picture, and apart from the others', () => {
    const newest = regexOf('/^(?i:a|)(?<x>[\\p{L}--[a-z]]*?)(?<!\\k<x>)[\\q{ab}]{2,3}\\b(?=(?:))/v');
    for (const regex of [newest, ...realRegexes().filter(({ source }) => source.length < 200)]) {
      const diagram = railroadOf(regex, regex.source.length % 2 ? 300 : Infinity);
      const boxes = elementsOf(diagram).flatMap(({ attributes }) => (attributes.class === 'box' ? [attributes] : []));
      boxes.forEach(({ x, y, width, height }, index) => {
        assert(
          x >= 0 && y >= 0 && x + width <= diagram.attributes.width && y + height <= diagram.attributes.height,
          regex.source,
        );
        assert(
          !boxes
            .slice(0, index)
            .some(
              (other) =>
                x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height,
            ),
          regex.source,
        );
      });
    }
  });

  it('is wrapped to a width, and keeps every part', () => {
    const regex = regexOf(/^(\d+)-(\w+) (a|b)\s+x\d\w\d\w$/);
    const [whole, wrapped] = [railroadOf(regex), railroadOf(regex, 300)];
    const parts = (diagram) => elementsOf(diagram).flatMap(({ attributes }) => attributes['data-start'] ?? []);
    assert(whole.attributes.width > 900 && wrapped.attributes.width <= 300);
    assert.deepEqual(parts(wrapped), parts(whole));
  });

  it('is saved with pattern text as text', () =>
    assert.doesNotMatch(svgText(railroadOf(regexOf(/<script>"&\0/))), /<script|"&[^#]|\0/));
});

describe('the syntax reference', () => {
  const found = (query) => searchReference(query, sections()).flatMap(({ entries }) => entries);
  it('lists only valid syntax', () => {
    const filled = (syntax) =>
      syntax
        .replace(/(?<=[pP]\{)…/, 'L')
        .replace('<…', '<n')
        .replace('…', 'aa');
    for (const { syntax, target } of found(''))
      assert(target === 'flags' ? tryParse('', syntax) : tryParse(`(?<n>x)${filled(syntax)}`, 'v'), syntax);
  });
  it('has all that completion offers', () => {
    for (const typed of ['(?<n>)\\', '(?', '\\p{'])
      for (const { text } of suggestionsAt(typed, '', keyOf('u')).items) assert(found(text).length > 0, text);
  });
  it('is searched by words and by syntax', () => {
    assert.deepEqual(
      found('Negative lookbehind').map(({ syntax }) => syntax),
      ['(?<!…)'],
    );
    assert.deepEqual(
      found('\\B').map(({ help }) => help),
      ['not a word boundary'],
    );
  });
});

describe('the debugger', () => {
  const outcome = (literal, text) => outcomeText(record(regexOf(literal), text), regexOf(literal), text);
  it('says how far a failed match got, and what it expected', () => {
    assert.match(
      outcome(/\d+-(?:a|b)/, 'x 12-c'),
      /as far as index 5, after "12-"\. There it expected "a" or "b", but found "c"\./,
    );
    assert.match(outcome(/^a(?=\d)/, 'a'), /expected \(\?=\\d\) to hold, but found the end of the text/);
  });
  it('counts the steps of an input as its plot does', () => {
    const regex = regexOf(/^(a+)+$/);
    const points = growthCurve(regex, { parts: [{ prefix: '', pump: 'a' }], suffix: '!' });
    assert(points.length > 10);
    for (const { length, steps } of points)
      assert.equal(record(regex, `${'a'.repeat(length - 1)}!`).attemptCount, steps);
  });
  it('gives up on a runaway match', () => assert.match(outcome(/^(a+)+$/, `${'a'.repeat(40)}!`), /^Given up/));
});

describe('the lines without a match', () => {
  it('are those with text, whatever ends them', () => {
    const text = 'x\r\n1 2\n\ny\u20283\rz\n';
    const { matches } = runRegex({ pattern: '\\d', flags: 'g', text, allMatches: false, eachLine: true });
    assert.deepEqual(
      missedLineStarts(matches, text).map((start) => text[start]),
      ['x', 'y', 'z'],
    );
  });
});
