import assert from 'node:assert/strict';
import { withSafeFixes } from '../../src/rules/engine/fix-all';
import { fixture, outputOf } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const raw = String.raw;

describe('nested-quantifier', () => {
  const { flags, passes } = ruleChecks('nested-quantifier');
  flags(`/^«(a+)+»$/`, { level: 'warning', message: /"a" × 30 \+ "!" takes about 2\^3\d steps/, fixed: `/^(a+)$/` });
  flags(`/^«([a-z]*)*»$/`, { fixed: `/^([a-z]+)?$/` });
  flags(`/^«(?:\\w+\\s?)+»$/`, { fixed: `/^\\w+(?:\\s\\w+)*\\s?$/` });
  flags(`/^«(\\w+\\s?)+»$/`, { fixed: `/^(?:\\w+\\s)*(\\w+\\s?)$/` });
  flags(`RegExp('"«(?:[^"\\\\\\\\]+|\\\\\\\\.)*»"')`, { fixed: `RegExp('"(?:[^"\\\\\\\\]|\\\\\\\\.)*"')` });
  flags(`/^«(?:\\s*a\\s*)+»$/`, { fixed: `/^\\s*(?:a\\s*)+$/` });
  flags(`/^«(\\d{1,5})*»$/`, { title: /may change what group 1 captures/ });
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
  flags(raw`/^"«(?:\\.|[^"])*»"$/`, {
    fixed: raw`/^"(?:\\.|[^"\\])*"$/`,
    title: /no longer matches all of "\\"\\\\\\""/,
  });
  flags(raw`s.match(/«(?:\s|\n)+»x/)`, { fixed: raw`s.match(/(?<!\s)\s+x/)` });
});

describe('polynomial-backtracking', () => {
  const { flags } = ruleChecks('polynomial-backtracking');
  flags(`s.replace(/«\\s+»$/, '')`, { level: 'hint', message: /^Quadratic time.*every place/ });
  flags(`/^\\d*\\.?«\\d*»$/`, { level: 'hint', message: /\\d\* and \\d\* can share out/ });
  flags(`/^a*«a*»a*$/`, { level: 'information', message: /^Cubic/ });
  flags(`it('runs', () => s.match(/^a*«a*»a*$/))`, { level: 'hint' });
  flags(`expect(s).toMatch(/^a*«a*»a*$/)`, { level: 'hint' });
  flags(`items.test('x', () => /^a*«a*»a*$/)`, { level: 'information' });
});

describe('polynomial-backtracking, with its fixes', () => {
  const { flags, passes } = ruleChecks('polynomial-backtracking');
  const repairs = (call, before, after, title = /^Rewrite as [^ ]+$/) =>
    flags(
      call.replace('R', () => before),
      { fixed: call.replace('R', () => after), title },
    );
  repairs('s.match(/R/)', raw`«\s+»$`, raw`(?<!\s)\s+$`);
  repairs('s.match(/R/)', raw`«\w+»=`, raw`\b\w+=`);
  repairs('s.match(/R/)', raw`«\s*»,\s*`, raw`(?<!\s)\s*,\s*`);
  repairs('s.split(/R/)', raw`«\s*»,\s*`, raw`(?:(?<!\s)\s+)?,\s*`);
  repairs('s.replace(/R/g, f)', raw`^\s*|«\s*»$`, raw`^\s*|(?:(?<!\s)\s+)?$`);
  repairs('/R/.test(s)', raw`^\d*\.?«\d+»$`, raw`^(?:\d*\.)?\d+$`);
  repairs('/R/.test(s)', raw`^\d+\.?«\d*»$`, raw`^\d+(?:\.\d*)?$`);
  repairs('/R/.test(s)', raw`^<\w\w*«[^>]*»>`, raw`^<\w[^>]*>`);
  repairs('s.match(/R/)', raw`^([^;]*):(«[^;]*»);`, raw`^([^;]*):([^:;]*);`);
  repairs('s.replace(/R/g, f)', '<«[^>]*»>', '<[^<>]*>', /\(no longer matches all of "<<>"\)$/);
  repairs('s.match(/R/)', raw`f\(«.+»\);`, raw`f\(.{1,1000}\);`, /\(no longer matches "a" × 1,001 in a row\)$/);
  // After "1.2", the guard would keep the search from finding "3.4" in "1.23.4".
  repairs('s.match(/R/g)', raw`«\d+»\.\d`, raw`\d{1,1000}\.\d`, /no longer matches/);
  repairs('export const r = /R/g', raw`«\s+»$`, raw`(?<!\s)\s+$`, /lastIndex/);
  flags('s.split(/«a*»b|a/)', { message: /each further match/ });
  passes(raw`s.match(/a*b|a/), s.replace(/^\s*|\s*$/, '')`);
});

describe('repairs', () => {
  for (const [literal, input] of [
    [/(?:(?:[ab]*\s+?b)+?)*\s$/gm, ' b b\n\n b\n'],
    [/(?:(a*\Wb)*?){2,}$/m, '\nb\nb'],
    [/\B|\W(?:a{1,2}a)*/, 'a\naaaa'],
    [/^(?<=b[^])(A|\s*)+/m, 'b\n\n\n'],
  ])
    it(`keep the result of ${literal} in bulk`, () => {
      const code = `console.log(${literal}.exec(${JSON.stringify(input)}), ${JSON.stringify(input)}.split(${literal}))`;
      assert.equal(outputOf(withSafeFixes(code, (text) => findingsIn(fixture(text).file))), outputOf(code));
    });

  it('are applied in bulk only where they keep the captures', () => {
    const fixed = withSafeFixes('/^(a+)+$/; /^(\\d{1,5})*$/; /\\p{L}/', (text) => findingsIn(fixture(text).file));
    assert.equal(fixed, '/^(a+)$/; /^(\\d{1,5})*$/; /\\p{L}/');
  });
});
