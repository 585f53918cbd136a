import assert from 'node:assert/strict';
import { prepareFileType } from '../../src/node/parsers';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { changeReportOf } from '../../src/service/changes/change-reports';
import { changedPairs } from '../../src/service/changes/pairing';
import { unsettledVersions } from '../../src/service/changes/versions';
import { readSource } from '../../src/service/support/registry';
import { fileTypeOfPath } from '../../src/site/file-types';

/** Each side is the text of a.js, or several files by their names. */
function changesIn(...sides) {
  const [before, after] = sides.map((side) => (typeof side === 'string' ? { 'a.js': side } : side));
  const read = (files, file) => files[file] && readSource({ file, fileType: fileTypeOfPath(file), text: files[file] });
  const names = Object.keys({ ...before, ...after });
  return changedPairs(names.map((name) => unsettledVersions(read(before, name), read(after, name)))).map((pair) =>
    changeReportOf(pair, analyzeBacktracking),
  );
}

const pairsIn = (...sides) =>
  changesIn(...sides).map(({ before, after }) => `${before?.source ?? ''} → ${after?.source ?? ''}`.trim());

describe('the pairing of changed regexes', () => {
  const CASES = {
    'a reformatting': ["f(/a/, 'x');g(new RegExp('b'))", 'f(\r\n  /a/,\r\n  "x",\r\n);\r\ng(/b/);', []],
    'a move to another file': [{ 'a.js': 'f(/a+/); g(/b/)' }, { 'a.js': 'g(/b/)', 'b.js': 'const A = /a+/' }, []],
    'a move with a change': [
      { 'a.js': 'const EMAIL = /^\\w+@\\w+$/; g(/b/)' },
      { 'a.js': 'g(/b/)', 'b.js': 'import x from "x";\nexport const EMAIL = /^[\\w.]+@\\w+$/' },
      ['^\\w+@\\w+$ → ^[\\w.]+@\\w+$'],
    ],
    'a move that keeps only a word of the pattern': [
      { 'a.js': 'code = find(/setmkt=[^&]+/, region); g(/b/)' },
      { 'a.js': 'g(/b/)', 'b.js': 'const market = /setmkt=([^&]*)/; use(market, links)' },
      ['setmkt=[^&]+ → setmkt=([^&]*)'],
    ],
    'a new pattern in the old place': [
      'if (/a/.test(name)) stop();',
      'if (/^\\d+$/.test(name)) stop();',
      ['a → ^\\d+$'],
    ],
    'a new pattern under the old name': [
      'const A = /a/;\nfirst(one, two);\nconst B = /b/;',
      'const B = /b/;\nother(three);\nconst A = /\\d+/;',
      ['a → \\d+'],
    ],
    'two names that trade patterns': ['const A = /a/, B = /b/;', 'const A = /b/, B = /a/;', ['a → b', 'b → a']],
    'two places that trade patterns': [
      'keep(/a/, x);\ndrop(/b/, y);',
      'keep(/b/, x);\ndrop(/a/, y);',
      ['a → b', 'b → a'],
    ],
    'a list in another order': ['use([/a/, /b/, /c/]);', 'use([/c/, /a/, /b/]);', []],
    'an item added to a list': ['use([/ab1/, /ab2/]);', 'use([/ab1/, /ab3/, /ab2/]);', ['→ ab3']],
    'a branch added in front': [
      'if (/a/.test(s)) one();',
      'if (/c/.test(s)) zero();\nelse if (/a/.test(s)) one();',
      ['→ c'],
    ],
    'a line that was copied and changed': [
      'const mac = /^(\\w{4}\\.){2}\\w{4}$/;\nexport default check;',
      'const mac48 = /^(\\w{4}\\.){2}\\w{4}$/;\nconst mac64 = /^(\\w{4}\\.){3}\\w{4}$/;\nexport default check;',
      ['→ ^(\\w{4}\\.){3}\\w{4}$'],
    ],
    'one of two twins': ['a.split(/,/);\nb.join(/,/, z);', 'a.split(/;/);\nb.join(/,/, z);', [', → ;']],
    'strangers under one local name': [
      'function one(path) {\n  const re = /\\.js$/;\n  return path.replace(re, ending);\n}',
      'function two(list, max) {\n  for (const item of list) log(item);\n  const re = /^\\d+/;\n  throw fail(max);\n}',
      ['→ ^\\d+', '\\.js$ →'],
    ],
    'a constant in two regexes': [
      "const D = '1'; f(RegExp(D + 'x')); g(RegExp('y' + D));",
      "const D = '2'; f(RegExp(D + 'x')); g(RegExp('y' + D));",
      ['1x → 2x', 'y1 → y2'],
    ],
    'one of two choices': ["RegExp(a ? 'x+' : 'y+')", "RegExp(a ? 'x+' : 'y*')", ['y+ → y*']],
    'a pattern that comes at run time': ['RegExp(a); f()', 'RegExp(b); f(RegExp(c))', []],
    'a schema': [
      { 'a.schema.json': '{"$schema":"http://json-schema.org/draft-07/schema#","type":"string","pattern":"^a$"}' },
      { 'a.schema.json': '{"$schema":"http://json-schema.org/draft-07/schema#","type":"string","pattern":"^b$"}' },
      ['^a$ → ^b$'],
    ],
  };
  for (const [title, [before, after, pairs]] of Object.entries(CASES))
    it(title, () => assert.deepEqual(pairsIn(before, after), pairs));

  it('holds where there are too many to weigh each against each', () => {
    const fileWith = (flag) => Array.from({ length: 520 }, (_, n) => `rule${n}(/a${n}/${flag});`).join('\n');
    const pairs = changedPairs([
      unsettledVersions(...['', 'i'].map((flag) => readSource({ file: 'a.js', fileType: 'js', text: fileWith(flag) }))),
    ]);
    assert.equal(pairs.length, 520);
    assert(pairs.every(({ before, after }) => before.report.source === after.report.source));
  });
});

describe('the meaning of a change', () => {
  before(() => prepareFileType('python'));
  const comparisonOf = (...sides) => changesIn(...sides)[0].comparison;

  it('claims no proof where a part comes at run time', () => {
    const { accepts, captures } = comparisonOf('RegExp(`^${a}+$`)', 'RegExp(`^(?:${a})+$`)');
    assert.deepEqual([accepts, captures], ['unknown', 'unknown']);
    const wider = comparisonOf('RegExp(`^${a}x$`)', 'RegExp(`^${a}x?$`)');
    assert.deepEqual([wider.summary, wider.alsoAccepts], ['Their fixed parts accept different texts.', ['…']]);
    assert.deepEqual(comparisonOf('RegExp(`^a{${n}}$`)', 'RegExp(`^b{${n}}c$`)').alsoAccepts, []);
    assert.equal(comparisonOf("RegExp(a, 'i')", 'RegExp(a)').notes[0], 'The flags were i, and are now none.');
  });

  it('gives no examples where another part comes at run time', () => {
    assert.deepEqual(comparisonOf('RegExp(`^user-${id}$`)', 'RegExp(`^${key}$`)').noLongerAccepts, []);
  });

  it('says that a version is not valid', () => {
    assert.match(comparisonOf("RegExp('(a)')", "RegExp('(a')").notes[0], /^The new regex is not valid\. /);
    assert.match(changesIn('f()', "f(RegExp('(a'))")[0].warning, /^It is not valid\. /);
  });

  it('counts another call as a change, and a use that is out of view as none', () => {
    const python = (code) => ({ 'a.py': `import re\n${code}\n` });
    const { noLongerAccepts, notes } = comparisonOf(python("re.search('a', s)"), python("re.match('a', s)"));
    assert.deepEqual([noLongerAccepts, notes[0]], [['ba'], 'The call was search, and is now match.']);
    assert.deepEqual(pairsIn(python("R = re.compile('a')\nR.match(s)"), python("R = re.compile('a')\nf(R)")), []);
  });
});
