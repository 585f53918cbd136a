// Code as it is while someone types: cut off, or with characters missing and added.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { mayHoldRegex } from '../../src/languages/javascript/quick-look';
import { textPlaceAt } from '../../src/languages/javascript/text-places';
import { groupNamePlacesAt } from '../../src/languages/javascript/groups/group-name-places';
import { renamableAt, supportOf } from '../../src/service/support/registry';
import { RULES } from '../../src/rules/engine/registry';
import { hoverText } from '../../src/service/hover/hover-text';
import { MARKDOWN } from '../../src/service/hover/text-formats';
import { applyEdits, inTextOrder } from '../../src/text/span';
import { seeded } from '../support/arbitraries';
import { project } from '../support/command-line';
import { sourceOf } from '../support/fixtures';
import { realFiles } from '../support/real-code';
import { findingsIn } from '../support/rule-checks';

const ORIGINALS = [
  ...realFiles()
    .map(({ text }) => text)
    .filter((text) => text.length < 4000 && /exec|match\(|replace\(|RegExp/.test(text)),
  ...RULES.flatMap(({ examples }) => examples.wrong.map((code) => `${code}\n`)),
  fs.readFileSync(path.join(__dirname, '../../examples/tour.js'), 'utf8'),
];
const ADDED = ['', '', ...'/\\()[]{}\'"`$*+?|.,<>\n', '${', '(?<a>', '\\1', '//', '😀'];

const mutants = fc
  .tuple(
    fc.constantFrom(...ORIGINALS),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 3, Infinity), fc.constantFrom(...ADDED)), { maxLength: 2 }),
  )
  .map(([original, changes]) =>
    changes.reduce((text, [place, removed, added]) => {
      // Near a slash or a call of RegExp, where it matters.
      const spots = [0, ...[...text.matchAll(/[^/*]\/[^/*]|RegExp/g)].map(({ index }) => index)];
      const at = Math.min(text.length, spots[place % spots.length] + (place % 23));
      return text.slice(0, at) + added + text.slice(at + removed);
    }, original),
  );

const parses = (code) => ts.createSourceFile('a.js', code, ts.ScriptTarget.Latest).parseDiagnostics.length === 0;
const invalidCount = (file) => file.sites.filter(({ parsed }) => parsed.kind === 'invalid').length;

describe('truncated and mutated files', () => {
  it('never crash it, and every offered edit yields code that parses', () => {
    let editCount = 0;
    const property = fc.property(mutants, fc.nat(), (text, place) => {
      const file = sourceOf(text, 'js');
      const offset = place % (text.length + 1);
      const group = renamableAt(file, text.indexOf('(?<') + 3);
      assert(mayHoldRegex(text) || file.sites.length === 0);
      assert(textPlaceAt(file, offset).kind && groupNamePlacesAt(file, offset));
      for (const site of file.sites) assert.equal(typeof hoverText(site, undefined, undefined, MARKDOWN), 'string');
      const offers = [
        ...findingsIn(file).flatMap((finding) => [...finding.fixes(), finding.silence()]),
        ...file.sites.slice(0, 4).flatMap((site) => supportOf(file).refactors.map(({ apply }) => apply(site))),
        group?.renameTo('renamed'),
      ];
      for (const { edits } of parses(text) ? offers.filter((offer) => offer?.edits) : []) {
        editCount++;
        const after = applyEdits(text, edits);
        assert(inTextOrder(edits).every((edit, index, all) => index === 0 || all[index - 1].end <= edit.start));
        assert(parses(after), after);
        assert(invalidCount(sourceOf(after, 'js')) <= invalidCount(file), after);
      }
    });
    fc.assert(property, { ...seeded(700), endOnFailure: true });
    assert(editCount > 1000);
  });

  it('never crash it in markup', () => {
    const page = (code) =>
      `---\n${code}\n---\n<input pattern="${code.slice(-30)}" :a="${code.slice(0, 40)}">{{ ${code.slice(0, 20)} }}<script>${code}</script>`;
    const property = fc.property(
      mutants,
      fc.constantFrom('html', 'vue', 'svelte', 'astro'),
      fc.nat(),
      (code, language, cut) => {
        const text = page(code).slice(0, cut % 3 ? undefined : cut % page(code).length);
        const file = sourceOf(text, language);
        assert.equal(file.script.tree.text.length, text.length);
        for (const finding of findingsIn(file))
          assert(finding.span.end <= text.length && finding.fixes() && finding.silence());
      },
    );
    fc.assert(property, { ...seeded(300), endOnFailure: true });
  });

  it('give the same findings in the built product, whose parser is pruned', () => {
    const texts = fc.sample(mutants, seeded(300));
    const { rules, stderr } = project(
      Object.fromEntries(texts.map((text, index) => [`${index}.tsx`, text.toWellFormed()])),
    ).check();
    assert.equal(stderr, '');
    texts.forEach((text, index) =>
      assert.deepEqual(
        rules[`${index}.tsx`],
        findingsIn(sourceOf(text.toWellFormed(), 'tsx')).map(({ rule }) => rule),
      ),
    );
  });
});
