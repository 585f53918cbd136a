import assert from 'node:assert/strict';
import { withSafeFixes } from '../../src/rules/engine/fix-all';
import { applyEdits } from '../../src/text/span';
import { fixture, outputOf } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const raw = String.raw;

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

  for (const [literal, input] of [
    [/^(.+)\s*[.](eq|ne)[.]\s*(.+)$/, 'left .eq. right'],
    [/^(~\/|\/)[^/](\S*)[^/]+$/, '~/notes'],
  ])
    it(`keep ${literal} matching ${input}, even where they narrow it`, () => {
      const code = `console.log(${literal}.test(String(${JSON.stringify(input)})))`;
      const fixes = findingsIn(fixture(code).file).flatMap((finding) => finding.fixes());
      assert(fixes.length > 0);
      for (const { edits } of fixes) assert.equal(outputOf(applyEdits(code, edits)), outputOf('console.log(true)'));
    });

  it('are applied in bulk only where they keep the captures', () => {
    const fixed = withSafeFixes('/^(a+)+$/; /^(\\d{1,5})*$/; /\\p{L}/', (text) => findingsIn(fixture(text).file));
    assert.equal(fixed, '/^(a+)$/; /^(\\d{1,5})*$/; /\\p{L}/');
  });
  it('take the lower limit where two would multiply', () => {
    const fixes = findingsIn(fixture(raw`s.match(/^(.+?)\s*:\s*(.+)$/)`).file).flatMap((finding) => finding.fixes());
    assert.match(fixes.at(-1).title, /\\s\{0,250\}/);
  });
});

describe("a repair's title", () => {
  ruleChecks('polynomial-backtracking').flags(String.raw`s.replace(/\[(«[^\]]*»)\]\(([^)]*)\)/g, '');`, {
    title: /^Rewrite as \(\[\^\[\\\]\]\*\)\\\]\\\(\(\[\^\(\)\]\*\) \(no longer .* or "\[\]\(\(\)"/,
  });
});

describe('repairs in Python', () => {
  const fixesIn = (code, python, config) =>
    findingsIn(fixture(code, 'py', { python }).file, config).flatMap((finding) => finding.fixes());
  const isAtomic = ({ edits }) => edits.some(({ text }) => /[*+?}]\+|^\+|\(\?>/.test(text));
  const SLOW = raw`re.fullmatch(r"(?:[a-z]+\d*|_)+;", s)`;

  it('keep to requires-python', () => {
    assert(!fixesIn(SLOW, '3.9').some(isAtomic));
    for (const each of fixesIn(SLOW).filter(isAtomic)) assert(!each.keepsBehaviour && /3\.11/.test(each.title));
  });
  it('leave a route out of fix-all', () => {
    const fixes = fixesIn('from django.urls import re_path\nre_path(r"^(?:[a-z]+)+/$", view)');
    assert(fixes.length > 0 && fixes.every(({ keepsBehaviour }) => !keepsBehaviour));
  });
  it('leave each of several strings its own part', () => {
    const code = (...parts) => `re.match(\n${parts.map((part, n) => `  r"${part}"  # part ${n}\n`).join('')}, s)`;
    const repairsOf = (text) => fixesIn(text).map(({ edits }) => applyEdits(text, edits));
    assert.deepEqual(repairsOf(code(raw`\d+`, raw`\.?`, raw`\d*$`)), [code(raw`\d+`, raw`(?:\.`, raw`\d*)?$`)]);
    for (const text of repairsOf(code('(?:[a-z]+', '|-', '|[0-9]+)*$'))) assert.doesNotMatch(text, /\[[^\]]*"/);
  });
  it("are not held to a browser's limits", () => {
    const code = raw`re.sub(r"\s+$", "", s)`;
    assert.notDeepEqual(fixesIn(code), []);
    assert.deepEqual(fixesIn(code, undefined, { targets: ['safari 12'] }), fixesIn(code));
  });
});
