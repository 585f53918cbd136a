import assert from 'node:assert/strict';
import vm from 'node:vm';
import fc from 'fast-check';
import { stringLiteral } from '../../src/languages/javascript/notations';
import { applyEdits } from '../../src/text/span';
import { seeded, textsOf } from '../support/arbitraries';
import { fixture } from '../support/fixtures';

const patternIn = (code) => fixture(code).file.sites.at(-1).pattern;

describe('a stretch of a pattern in its file', () => {
  for (const [marked, start, end] of [
    ['/a«b+»c/', 1, 3],
    [String.raw`RegExp('\x61«\\d»c')`, 1, 3],
    [String.raw`RegExp('a«\u{1F600}»')`, 1, 2],
    [String.raw`RegExp('\x61«»')`, 1, 1],
    ['RegExp("a\\\n«b»")', 1, 2],
    ['RegExp(`a«\r\n»b`)', 1, 2],
    ['RegExp("a«b" + "c»d")', 1, 3],
    ['const A = "a«b»"; RegExp("^" + A)', 2, 3],
    ['const A = "a", B = "b"; RegExp(«A + B»)', 0, 2],
    ['const A = "a", B = "b", C = «A + B»; RegExp(C + "c")', 0, 2],
    ['RegExp(`${«f(x)»}a`)', 0, 1],
  ])
    it(`${start} to ${end} of ${JSON.stringify(marked)}`, () =>
      assert.deepEqual(patternIn(marked).toFileSpan({ start, end }), fixture(marked).spans[0]));

  for (const [marked, offset] of [
    ['/a‸b/', 1],
    [String.raw`RegExp('a\x‸62c')`, 1],
    [String.raw`RegExp('a\x62' + '‸c')`, 2],
    ['RegExp("a" ‸+ "b")', undefined],
    ['RegExp("a" + ‸b)', undefined],
  ])
    it(`${marked} is at ${offset}`, () =>
      assert.equal(patternIn(marked).fromFileOffset(fixture(marked).cursor), offset));
});

describe('an edit to a pattern', () => {
  for (const [code, start, end, text, expected] of [
    [String.raw`RegExp('\x61b')`, 1, 2, "\\d'", String.raw`RegExp('\x61\\d\'')`],
    ['RegExp("ab" + "cd")', 1, 3, 'x', 'RegExp("ax" + "d")'],
    ['RegExp(`a{2}`)', 0, 1, '$', 'RegExp(`\\${2}`)'],
    [String.raw`RegExp('\0a')`, 1, 2, '8', String.raw`RegExp('\u00008')`],
    ['/a/', 0, 1, '', '/(?:)/'],
    ['/a/', 0, 1, '/', String.raw`/\//`],
    ['/a*/', 0, 1, '', undefined],
    ['/a/', 0, 1, '[', undefined],
    ['RegExp(a + "b")', 0, 1, 'x', undefined],
    ['const A = "a"; RegExp(A)', 0, 1, 'x', 'const A = "x"; RegExp(A)'],
    ['const A = "a"; f(A); RegExp(A)', 0, 1, 'x', undefined],
    ['const A = "a"; RegExp(A + A)', 0, 1, 'x', undefined],
    ['export const A = "a"; RegExp(A)', 0, 1, 'x', undefined],
    ['const A = "a"; function f(b = A) { var A; } RegExp(A)', 0, 1, 'x', undefined],
    ['const A = "a"; f(A); RegExp(A + "b")', 1, 1, 'x', 'const A = "a"; f(A); RegExp(A + "xb")'],
  ])
    it(`${code} ${expected ? `becomes ${expected}` : `cannot take ${JSON.stringify(text)} at ${start}`}`, () => {
      const edits = patternIn(code).toFileEdits([{ start, end, text }]);
      assert.equal(edits && applyEdits(code, edits), expected);
    });

  it('gives V8 the edited text, however the strings are written', () => {
    const texts = textsOf([...'a18\\\'"`${\n\0😀'], 3);
    const literal = fc.oneof(
      fc.tuple(texts, fc.constantFrom('single', 'double', 'template')).map((pair) => stringLiteral(...pair)),
      fc.constantFrom("'\\0a'", '`\\0`', "'\\u{1F600}'", "'a\\\nb'", '`$${"a"}{`', '`a\r\n`'),
    );
    const valueOf = (code) => vm.runInThisContext(`"use strict"; (RegExp => ${Buffer.from(code)})(String)`);
    fc.assert(
      fc.property(
        fc.array(literal, { minLength: 1, maxLength: 3 }),
        fc.array(fc.nat(9), { minLength: 4, maxLength: 4 }),
        fc.tuple(texts, texts),
        (literals, offsets, [first, second]) => {
          const code = `RegExp(${literals.join(' + ')})`;
          const pattern = patternIn(code);
          assert.equal(pattern.text, valueOf(code));
          const [a, b, c, d] = offsets.map((offset) => offset % (pattern.text.length + 1)).sort((x, y) => x - y);
          const edits = [{ start: a, end: b, text: first }, ...(a < c ? [{ start: c, end: d, text: second }] : [])];
          assert.equal(valueOf(applyEdits(code, pattern.toFileEdits(edits))), applyEdits(pattern.text, edits));
        },
      ),
      seeded(2000),
    );
  });
});
