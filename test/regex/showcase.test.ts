import assert from 'node:assert/strict';
import fc from 'fast-check';
import { showcaseOf } from '../../src/regex/examples/showcase';
import { tryParse } from '../../src/regex/parse';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

describe('the first example', () => {
  for (const [pattern, expected] of [
    [/Opera Mini\/\d+/i, 'Opera Mini/12'],
    [/^\d{4}-\d\d-\d\d$/, '2024-03-15'],
    [/^(\d\d):(\d\d):(\d\d)$/, '09:30:45'],
    [/\d+\.\d+\.\d+/, '2.14.3'],
    [/^(?:\d{1,3}\.){3}\d{1,3}$/, '192.168.0.12'],
    [/^(\w+):(\w+)$/, 'name:alice'],
    [/([a-z]+)\((.*)\)/, 'render(hello)'],
    [/^(?=.*[A-Z])(?=.*\d)\w{8,}$/, 'Sunnyday42'],
    [/^https:\/\/([^/]+)\/(\w+)/, 'https://example.com/docs'],
    [/^https:\/\/cdn.example.org\/(\w+)/, 'https://cdn.example.org/intro'],
    [/<a[^>]*?href=["']([^"']*)["'][^>]*>([^]*?)<\/a>/, '<a href="https://example.com/docs">Hello</a>'],
    [/^[\w.]+@[\w-]+\.[a-z]{2,}$/, 'alice@example.com'],
    [/^(?<port>\d+) (?<user>\S+)$/, '8080 alice'],
    [/^\(?\d{3}\)?[ -]?\d{3}-\d{4}$/, '(202) 555-0143'],
    [/[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?/, '12.5'],
    [/\.(?:png|gif)$/, 'index.png'],
    [/(?<=[a-z])(?=[A-Z])/, 'helloWorld'],
    [/^\s+|\s+$/, ' hello '],
  ])
    it(`of ${pattern} suits its place`, () => assert.equal(showcaseOf(regexOf(pattern), 3).matches[0], expected));
});

describe('examples and near misses', () => {
  const judged = (regex) => {
    const { matches, misses } = showcaseOf(regex, 3);
    for (const text of [...matches, ...misses])
      assert.equal(
        RegExp(regex.source, regex.flags.text).test(text),
        matches.includes(text),
        `${regex.source} on ${text}`,
      );
    return matches.length > 0;
  };
  it('are as V8 says, for generated patterns', () => {
    const property = fc.property(patterns(), flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      if (regex) judged(regex);
    });
    fc.assert(property, seeded(200));
  });
  it('are none where each copy of a group doubles the text', () => {
    const source = `(a)${Array.from({ length: 40 }, (_, index) => `(\\${index + 1}\\${index + 1})`).join('')}`;
    assert.deepEqual(showcaseOf(tryParse(source, ''), 3).matches, []);
  });
  it('are as V8 says for real patterns, nearly all of which have one', () => {
    const regexes = realRegexes();
    assert(regexes.filter(judged).length > 0.97 * regexes.length);
  });
});
