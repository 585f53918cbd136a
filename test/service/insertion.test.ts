import assert from 'node:assert/strict';
import { PATTERNS } from '../../src/library/catalog';
import { accepts as matches } from '../../src/regex/matcher/match';
import { fittedPatterns } from '../../src/service/fitted-patterns';
import { planInsertion } from '../../src/service/tester/plan-insertion';
import { applyEdits } from '../../src/text/span';
import { fixture, sourceOf } from '../support/fixtures';

describe('inserting into an empty pattern attribute', () => {
  const at = (marked, language) => {
    const { file, cursor, spans } = fixture(marked, language);
    return [file, spans[0] ?? { file: file.file, start: cursor, end: cursor }];
  };
  const inserted = (name, marked, language = 'html') => {
    const [file, selection] = at(marked, language);
    const pattern = PATTERNS.find((each) => each.name === name);
    const choices = fittedPatterns(pattern, file, selection);
    return typeof choices === 'string' ? choices : applyEdits(file.text, choices[0].edits);
  };
  const drafted = (pattern, flags, marked = '<input pattern="‸">') => {
    const [file, selection] = at(marked, 'html');
    const plan = planInsertion(file, selection, { pattern, flags });
    return plan.refused ?? applyEdits(file.text, plan.edits);
  };

  for (const [marked, language] of [
    ['<input pattern="‸">', 'html'],
    ["<template><input pattern='‸' /></template>", 'vue'],
    ['<input pattern="‸" />', 'jsx'],
    ["<input pattern={'‸'} />", 'tsx'],
  ])
    it(`gives ${marked} a pattern that passes its examples as a browser compiles it`, () => {
      for (const { name, accepts, rejects } of PATTERNS.filter(({ isSearch }) => !isSearch)) {
        const code = inserted(name, marked, language);
        const [site] = sourceOf(code, language).sites;
        assert.ok(site, `${name}: ${code}`);
        // Node 20 misreads a negated class in a repeated group under the v flag, so it cannot be the judge.
        for (const text of [...accepts, ...rejects])
          assert.equal(matches(site.regex, text), accepts.includes(text), `${name} on ${text}: ${code}`);
      }
    });

  it('names a flag that an Angular input cannot have', () =>
    assert.match(inserted('emoji', '<input ngModel pattern="‸">'), /needs the flag [uv], which cannot be added here/));

  it('still refuses another attribute', () => assert.match(inserted('email', '<input title="‸">'), /cannot stand/));

  it("takes the tester's regex, also in the place of a whole value", () => {
    assert.equal(drafted('[\\w-]+"|a', 'g'), '<input pattern="[\\w\\-]+&quot;|a">');
    assert.equal(drafted('b+', '', '<input pattern="«a»">'), '<input pattern="b+">');
    assert.match(drafted('é', 'i'), /has the flag i, which cannot be set here/);
    assert.match(drafted('a{', ''), /not valid with the flags "v"/);
  });
});
