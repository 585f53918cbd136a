import assert from 'node:assert/strict';
import fc from 'fast-check';
import { edgeCasesOf } from '../../src/regex/edge-cases/edge-cases';
import { edgeCasePhrase } from '../../src/regex/edge-cases/wording';
import { tryParse } from '../../src/regex/parse';
import { plainPhrase } from '../../src/regex/shape/phrase';
import { flagSets, patterns, seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';
import { realRegexes } from '../support/real-code';

function linesOf(pattern, hints) {
  const regex = regexOf(pattern);
  return edgeCasesOf(regex, hints).map((each) => plainPhrase(edgeCasePhrase(each, regex)));
}

describe('edge cases', () => {
  for (const [pattern, first] of [
    [/^[\w.-]+@[\w.-]+\.[a-z]{2,4}$/, 'rejects "alice+news@example.com" (a plus in the name)'],
    [/^\d{4}-\d{2}-\d{2}$/, 'accepts "2024-13-15" (a thirteenth month)'],
    [/<b>(.*)<\/b>/, 'takes both of "<b>Hello</b> <b>Hello</b>" as one'],
    [/^tool_\d\.\d\.\d\.zip$/, 'rejects "tool_2.12.3.zip" (two digits in the middle part)'],
    [/\.(?:png|gif)$/, 'rejects "index.png?v=2" (a query after it)'],
  ])
    it(`of ${pattern} lead with the likeliest surprise`, () => assert.equal(linesOf(pattern)[0], first));

  for (const [pattern, expected] of [
    [/node_modules\/vue/, 'finds "node_modules/vue" in "node_modules/vue-extra" (a longer name that starts the same)'],
    [/^[A-Z][a-z]+$/, 'rejects "Héllo" (a letter outside ASCII in "Hello")'],
    [/^(?<level>[A-Z]+): (.+)$/, 'rejects "info: hello" (lowercase in level)'],
    [/^---\n\w+\n---/, 'rejects "---\\r\\nhello\\r\\n---" (line ends from Windows)'],
  ])
    it(`of ${pattern} include ${expected}`, () =>
      assert(linesOf(pattern).includes(expected), linesOf(pattern).join('\n')));

  it("start from the author's text, and leave out what has been answered", () => {
    const [pattern, examples] = [/^[a-z]+@[a-z]+\.[a-z]+$/, ['bo@shop.test']];
    assert.match(linesOf(pattern, { examples })[0], /"bo\+news@shop\.test"/);
    assert.doesNotMatch(linesOf(pattern, { examples, answered: ['bo+news@shop.test'] }).join(), /\+news/);
  });

  it('draw on the name, and on where the text comes from', () => {
    assert.match(linesOf(/^\w+(?:\.\w+)+$/, { name: 'HOST_NAME' })[0], /"my-example\.com"/);
    assert.match(linesOf(/^(\w+)=(\w+)$/, { source: 'file' })[0], /a line end from Windows/);
  });

  it('say nothing of a format that the pattern takes as any text', () =>
    assert.doesNotMatch(linesOf(/href="([^"]*)"/).join(), /host/));

  it('put a minus before a number, but not inside a code', () => {
    assert.match(linesOf(/^width: (\d+)$/).join(), /a minus/);
    assert.doesNotMatch(linesOf(/^v(\d+)\.(\d+)$/).join(), /a minus/);
  });

  const judged = (regex) => {
    const cases = edgeCasesOf(regex);
    assert(cases.length <= 10 && new Set(cases.map(({ text }) => text)).size === cases.length);
    for (const { text, matches, part } of cases) {
      const found = RegExp(regex.source, regex.flags.text).exec(text);
      assert.deepEqual([matches, part ?? found?.[0]], [found !== null, found?.[0]], `${regex.source} on ${text}`);
      assert(text.length <= 120);
    }
    return cases.length >= 3;
  };
  it('are as V8 says, for generated patterns', () => {
    const property = fc.property(patterns(), flagSets, (source, flags) => {
      const regex = tryParse(source, flags);
      if (regex) judged(regex);
    });
    fc.assert(property, seeded(150));
  });
  it('are as V8 says for real patterns, nearly all of which have several', () => {
    const regexes = realRegexes().filter((_, index) => index % 3 === 0);
    assert(regexes.filter(judged).length > 0.9 * regexes.length);
  });
});
