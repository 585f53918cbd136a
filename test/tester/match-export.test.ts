import assert from 'node:assert/strict';
import fc from 'fast-check';
import { exportMatches } from '../../src/tester/match-export';
import { runRegex } from '../../src/tester/worker/run-regex';
import { seeded } from '../support/arbitraries';
import { regexOf } from '../support/fixtures';

function exported(format, literal, text, eachLine = false) {
  const { matches } = runRegex({ pattern: literal.source, flags: literal.flags, text, allMatches: false, eachLine });
  return exportMatches({ format, text, matches, names: regexOf(literal).groups.map(({ name }) => name) });
}

describe('exporting matches', () => {
  it('gives CSV with a column for each group, and tells an empty group from an undefined one', () =>
    assert.equal(
      exported('csv', /(?<key>\w)=([^;]*)(!)?;/g, 'a=x,"y";\nb=;'),
      '"line","index","match","key","group 2","group 3"\r\n1,0,"a=x,""y"";","a","x,""y""",\r\n2,9,"b=;","b","",\r\n',
    ));

  it('keeps a cell that starts like a formula as text, and a negative number as a number', () =>
    assert.deepEqual(
      exported('csv', /.+/, '=1+1\n+A1\n-2+3\n@SUM(A1)\n\t=1\n =1\n-2.5\n-\na=1', true).split('\r\n').slice(1, -1),
      ["'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "'\t=1", "' =1", '-2.5', '-', 'a=1'].map(
        (cell, at) => `${at + 1},0,"${cell}"`,
      ),
    ));

  it('gives JSON with what matchAll gives', () => {
    const literal = /(?<__proto__>[="])(\W)?/g;
    const texts = fc.string({ unit: fc.constantFrom('=', '"', '\\', '\n', 'a', '😀') });
    const check = (text) => {
      const expected = [...text.matchAll(literal)].map((match) => ({
        line: text.slice(0, match.index).split('\n').length,
        index: match.index,
        match: match[0],
        captures: match.slice(1),
        groups: match.groups,
      }));
      assert.deepEqual(JSON.parse(exported('json', literal, text)), JSON.parse(JSON.stringify(expected)));
    };
    fc.assert(fc.property(texts, check), seeded(200));
  });

  it('gives up where the export would be too long', () =>
    assert.equal(exported('csv', /(?=(.*))/g, 'a'.repeat(11_000)), undefined));
});
