import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { findRepairs } from '../../src/regex/repairs/find-repairs';
import { tryParse } from '../../src/regex/syntax/parse';
import { withSafeFixes } from '../../src/rules/engine/fix-all';
import { seeded, textsOf } from '../support/arbitraries';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

describe('nested-quantifier', () => {
  const { flags, passes } = ruleChecks('nested-quantifier');
  flags(`/^«(a+)+»$/`, { level: 'warning', message: /"a" × 30 \+ "!" takes about 2\^3\d steps/, fixed: `/^(a+)$/` });
  flags(`/^«([a-z]*)*»$/`, { fixed: `/^([a-z]+)?$/` });
  flags(`/^«(?:\\w+\\s?)+»$/`, { fixed: `/^\\w+(?:\\s\\w+)*\\s?$/` });
  flags(`/^«(\\w+\\s?)+»$/`, { fixed: `/^(?:\\w+\\s)*(\\w+\\s?)$/` });
  flags(`RegExp('"«(?:[^"\\\\\\\\]+|\\\\\\\\.)*»"')`, { fixed: `RegExp('"(?:[^"\\\\\\\\]|\\\\\\\\.)*"')` });
  flags(`/^«(?:\\s*a\\s*)+»$/`, { fixed: `/^\\s*(?:a\\s*)+$/` });
  flags(`/^«(\\d{1,5})*»$/`, { title: /changes what group 1 captures/ });
  flags(`/^«(a+)+»\\1$/`, { fixed: null });
  flags(`/«(\\w+)*»/`, { level: 'information', message: /"aa"/, fixed: `/(\\w+)?/` });
  flags('RegExp(`^${start}«(a+)+»$`)', { level: 'warning', fixed: null });
  flags('RegExp(`^«(a+)+»${end}`)', { level: 'information' });
  passes(`/^[a-z]+(?:-[a-z]+)*$/, /^(a+b)+$/, /^(?:(?:a|a)+b)+$/, /^(?:(?=(a+))\\1)+$/`);
  passes('RegExp(`^(${part}+)+$`); /^(a+)+$/.source.replace(x, y)');
});

describe('exponential-backtracking', () => {
  const { flags } = ruleChecks('exponential-backtracking');
  flags(`/^«(?:\\w|\\d)+»$/`, { message: /\\w and \\d can match the same text/, fixed: `/^\\w+$/` });
  flags(`/<«(.|\\s)*?»>/`, { fixed: `/<([\\s\\S])*?>/` });
  flags(`/^«(?:[a-f]|[c-z])+»$/`, { fixed: `/^[a-z]+$/` });
  flags(`/^«(?:\\p{L}|\\w)+»$/u`, { fixed: `/^[\\p{L}\\w]+$/u` });
  flags(`/^«(?:[\\p{L}-]|[^\\s\\d])+»$/u`, { fixed: `/^[^\\s\\d]+$/u` });
  flags(`/^«(?:\\p{L}|[^\\w])+»$/u`, { fixed: `/^(?:\\p{L}|(?!\\p{L})[^\\w])+$/u` });
  flags(`/^(?:«(?:a|a)+»b)+$/`);
  // Taking the backslash out of the class would reject "\".
  flags(`/^"«(?:\\\\.|[^"])*»"$/`, { fixed: null });
});

describe('polynomial-backtracking', () => {
  const { flags } = ruleChecks('polynomial-backtracking');
  flags(`s.replace(/«\\s+»$/, '')`, { level: 'hint', message: /^Quadratic time.*every place/ });
  flags(`/^\\d*\\.?«\\d*»$/`, { level: 'hint', message: /\\d\* and \\d\* can share out/ });
  flags(`/^a*«a*»a*$/`, { level: 'information', message: /^Cubic/ });
});

describe('repairs', () => {
  it('give the matches that V8 gives for the original, and are not exponential', () => {
    const piece = fc
      .tuple(fc.constantFrom('a', 'b', '\\w', '[ab]', '\\s', '.'), fc.constantFrom('', '+', '*', '?', '+?', '{1,2}'))
      .map((parts) => parts.join(''));
    const sequence = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
    const loop = fc.tuple(
      fc.constantFrom('^(', '(?:', '^(?:'),
      fc.array(sequence, { minLength: 1, maxLength: 2 }),
      fc.constantFrom(')+', ')*', ')*?'),
      fc.constantFrom('$', 'b', '(a)$'),
    );
    const texts = fc.sample(textsOf(['a', 'a', 'b', ' ', '1', '\n'], 7), seeded(400));
    let repaired = 0;
    const property = fc.property(loop, ([opening, options, closing, end]) => {
      const regex = tryParse(opening + options.join('|') + closing + end, '');
      for (const { source, changedGroups } of findRepairs(regex, analyzeBacktracking(regex))) {
        repaired++;
        assert.notEqual(analyzeBacktracking(tryParse(source, '')).kind, 'exponential');
        const result = (pattern, text) =>
          new RegExp(pattern, 'd').exec(text)?.indices.filter((_, group) => !changedGroups.includes(group));
        for (const text of texts)
          assert.deepEqual(result(source, text), result(regex.source, text), `${source} on ${JSON.stringify(text)}`);
      }
    });
    fc.assert(property, { ...seeded(60), endOnFailure: true });
    assert(repaired > 15);
  });

  it('are applied in bulk only where they keep the captures', () => {
    const fixed = withSafeFixes('/^(a+)+$/; /^(\\d{1,5})*$/; /\\p{L}/', (text) => findingsIn(fixture(text).file));
    assert.equal(fixed, '/^(a+)$/; /^(\\d{1,5})*$/; /\\p{L}/');
  });
});
