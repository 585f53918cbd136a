import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mayHoldRegex } from '../../../src/languages/javascript/quick-look';
import { seeded } from '../../support/arbitraries';
import { sourceOf } from '../../support/fixtures';

describe('the quick look at a script', () => {
  it('passes over divisions, comments, nested templates and markup in strings', () => {
    for (const code of [
      'const half = (a + b) / 2;\nx /= 3;',
      '/** @param {RegExp} a For `s.replace(a)` */ function f(a) { return a instanceof RegExp; }',
      'const t = `a${b ? `c${{ d }.d}` : "e"}/f/`;',
      'for (let i = 0; i < n; i++) html += "</p>";',
    ])
      assert(!mayHoldRegex(code), code);
    assert(!mayHoldRegex('const a = <T>(b: T) => "</p>";', { allowsJsx: false }));
  });

  it('stops where a regex may hide, or an imported one may be used', () => {
    for (const code of [
      'x = a / b / c;',
      'x = `${/a/}`;',
      "x = <p>don't</p>; y = /a/; z = <p>don't</p>;",
      'function f() { return <a>http://b</a>, /a/\n}',
      's. /* why */ replace(a, b);',
      'schema = { validate: IMPORTED };',
      'pattern(IMPORTED);',
    ])
      assert(mayHoldRegex(code), code);
  });

  it('never passes over a regex that the parser finds', () => {
    const pieces = [...'/`\'"{}()<>\n\\ a,', '/a/', '${', '//', '/*', '*/', '<p>', '</p>', 'return ', 'x = ', ' / 2\n'];
    const codes = fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' }).map((each) => each.join(''));
    fc.assert(
      fc.property(codes, (code) => mayHoldRegex(code) || sourceOf(code, 'js').sites.length === 0),
      seeded(5000),
    );
  });
});
