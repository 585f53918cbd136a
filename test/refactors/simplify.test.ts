import assert from 'node:assert/strict';
import fc from 'fast-check';
import { simplify } from '../../src/refactors/javascript/simplify';
import { tryParse } from '../../src/regex/parse';
import { simplifyingEdits } from '../../src/regex/repairs/simplify';
import { applyEdits } from '../../src/text/span';
import { compiles, patterns, seeded } from '../support/arbitraries';
import { fixture, regexOf } from '../support/fixtures';
import { offered, refactorChecks } from '../support/refactor-checks';
import { allTexts, differenceOnV8 } from '../support/v8-judge';

const { raw } = String;
const shortened = (regex) =>
  applyEdits(
    regex.source,
    simplifyingEdits(regex, () => true),
  );

describe('simplifying a pattern', () => {
  for (const [before, after] of [
    [raw`/[0-9][^0-9][^\s][^\W]/`, raw`\d\D\S\w`],
    [raw`/[a-zA-Z0-9_-][\w\d_.][A-Za-z0-9]/`, raw`[\w-][\w.][A-Za-z0-9]`],
    [raw`/[a-zA-Z][0123456789][abcdefx]/i`, raw`[a-z]\d[a-fx]`],
    [raw`/[.][a][\-][\/][\+\*\]]/`, raw`\.a-\/[+*\]]`],
    [raw`/a{1,}b{0,}?c{0,1}d{1}e{2,2}f{3}?/`, raw`a+b*?c?de{2}f{3}`],
    [raw`/\d\d\d\d-\d\d [a-z][a-z]* aa*/`, raw`\d{4}-\d\d [a-z]+ a+`],
    [raw`/(?:ab)(?:c)+(?:(?:d|ef))((?:g|hi))(?:j+)?/`, raw`abc+(?:d|ef)(g|hi)j*`],
    [raw`/(?:a|b|\d)x/`, raw`[ab\d]x`],
    [raw`/\:\-\=\"\ /`, raw`:-=" `],
    [raw`/(['"])[0-9]{1,}\1/`, raw`(['"])\d+\1`],
  ])
    it(`shortens ${before}`, () => assert.equal(shortened(regexOf(before)), after));

  for (const literal of [
    raw`/(?:a|bc)/`,
    raw`/a[ ]b[\s\S]/`,
    raw`/wwwww 1000000/`,
    raw`/\A\{\}\]\//`,
    raw`/(a)\1(?:0)/`,
    raw`/a{(?:2)}/`,
    raw`/[\b]x/`,
    raw`/b(?:a+?)?/`,
    raw`/[\p{L}a]/u`,
    raw`/[\(\)]/v`,
    raw`/(?i:a)b/`,
    raw`/[1-9]|1[0-2]/`,
    raw`/a$[a-f]+(?:b{2})+/`,
    raw`/\.[ts|tsx][[:alpha:]]/`,
  ])
    it(`leaves ${literal}`, () => assert.equal(shortened(regexOf(literal)), regexOf(literal).source));

  it('keeps what V8 gives, on all short texts and from every start', () => {
    const atoms = [
      'a',
      'a',
      '1',
      '[a]',
      '[0-9]',
      '[0-9]',
      '[^\\d]',
      '[a\\w]',
      '[aA-]',
      '[\\-]',
      '\\-',
      '[.]',
      '[+-a]',
      '{',
    ];
    const quantifiers = ['', '', '', '', '*', '+?', '?', '{1}', '{1,}', '{0,1}', '{0,}?', '{2,2}', '{2}?'];
    const texts = allTexts(['a', 'A', '1', '-', '.'], 3);
    let changed = 0;
    const property = fc.property(patterns({ atoms, quantifiers }), fc.constantFrom('', 'i', 'u'), (source, flags) => {
      const after = compiles(source, flags) ? shortened(tryParse(source, flags)) : source;
      if (after === source) return;
      changed++;
      assert(after.length < source.length);
      assert.equal(differenceOnV8(source, after, flags, texts), undefined);
    });
    fc.assert(property, { ...seeded(300), endOnFailure: true });
    assert(changed > 100);
  });
});

describe('Simplify', () => {
  const { rewrites, declines } = refactorChecks(offered(simplify));
  rewrites(raw`console.log(/[0-9]{1,}/.exec('a12'))`, raw`console.log(/\d+/.exec('a12'))`, { note: /^to \\d\+$/ });
  rewrites(raw`RegExp('[0-9]' + /* unit */ '[a]{1,}')`, raw`RegExp('\\d' + /* unit */ 'a+')`);
  rewrites(raw`export const D = '[0-9]'; ‸RegExp(D + 'a{1,}')`, raw`export const D = '[0-9]'; RegExp(D + 'a+')`);
  rewrites(raw`<input pattern="[0-9]{1,}">`, raw`<input pattern="\d+">`, { language: 'html' });
  rewrites(raw`export const r = /[0-9]/`, raw`export const r = /\d/`, { note: /uses in other files were not checked/ });
  declines(raw`const r = /[a-zA-Z]/i; RegExp(r.source)`, /uses the text/);

  it('is not offered where it makes no difference, or part of the pattern is unknown', () => {
    for (const code of [raw`/^\d+$/`, 'RegExp(`[0-9]${x}`)'])
      assert.equal(simplify.apply(fixture(code).file.sites[0]), undefined);
  });
});
