import assert from 'node:assert/strict';
import { prepareFileType } from '../../src/node/parsers';
import { referenceText } from '../../src/service/hover/reference-text';
import { MARKDOWN, PLAIN_TEXT } from '../../src/service/hover/text-formats';
import { regexAt } from '../../src/service/tester-link';
import { groupReferencesAt } from '../../src/site/group-references';
import { projectOf } from '../support/projects';

const raw = String.raw;

function hoverIn(files, format = PLAIN_TEXT) {
  const project = projectOf(files);
  const file = project.read(project.cursor.name);
  return referenceText(groupReferencesAt(file, project.cursor.offset), format, { file });
}

function checksIn(name, start) {
  const hover = (code) => hoverIn({ [name]: start + code });
  return {
    says: (code, expected) => it(code, () => assert.match(hover(code), expected)),
    lacks: (code, unexpected) => it(code, () => assert.doesNotMatch(hover(code) || assert.fail('none'), unexpected)),
    isSilent: (code) => it(`has none for ${code}`, () => assert.equal(hover(code), '')),
  };
}

describe('the hover on a reference to a group', () => {
  const DATE = '// regex-matches: "1999-12"\nexport const DATE = /(?<year>\\d{4})-(\\d\\d)(-\\d+)?/;\n';
  const { says, lacks, isSilent } = checksIn('a.js', DATE);

  it('gives the group, its shape, its source and an example', () =>
    assert.equal(
      hoverIn({ 'a.js': `${DATE}DATE.exec(s)[‸2];` }),
      'Group 2 of DATE: 2 digits\n\n(\\d\\d)\n\nExample: "1999-12" → #2: "12"',
    ));

  for (const code of [
    "s.replace(DATE, '‸$1')",
    "s.replace(DATE, '‸$<year>')",
    's.match(DATE).groups.‸year',
    'const { ‸year } = DATE.exec(s).groups',
    'const [, ‸y] = DATE.exec(s)',
    'const [‸y] = DATE.exec(s).slice(1)',
    'let y; [, ‸y] = DATE.exec(s)',
    's.replace(DATE, (all, ‸y) => y)',
    "RegExp('^' + DATE.exec(s)[‸1])",
  ])
    says(code, /^Group 1 "year" of DATE: 4 digits\n[^]*→ year: "1999"$/);
  says('DATE.exec(s)[‸3]', /May be undefined/);
  says("let r = /(a)/; r = other(); s.replace(r, '‸$1')", /may also come from somewhere else/);
  lacks("s.replace(DATE, '‸$1')", /somewhere else/);
  says("s.replace(DATE, '$‸3')", /May be empty/);
  says('const [, , , ‸d] = DATE.exec(s).map(Number)', /May be made from undefined/);
  says("s.replace(/a+/, '<‸$&>')", /^The whole match\n\na\+\n/);
  says('/(?:(\\w),)+/.exec(s)[‸1]', /only its last round/);
  says('/(?!(a))b/.exec(s)[‸1]', /Always undefined/);
  says('/(ab)/i.exec(s)[‸1]', /Any case/);
  says('/(?<n>a)|(?<n>b)/.exec(s).groups.‸n', /Group 1 "n": "a"[^]*Group 2 "n": "b"/);
  lacks('/(?<n>a)|(?<n>b)/.exec(s).groups.‸n', /May be/);
  says('/(?<n>a)|(?<n>b)/.exec(s)[‸2]', /^Group 2 "n": "b"[^]*May be undefined/);
  says('RegExp(part + "(?<n>a)").exec(s).groups.‸n', /^Group "n": "a"\n\n\(\?<n>a\)$/);
  says('(DATE.exec(s) ?? other).groups.‸year', /may also come from somewhere else/);
  says("const T = '‸$1'; s.replace(/(a)/, T); s.replace(/(b)/, T)", /: "a"[^]*: "b"/);
  for (const code of [
    'DATE.exec(s)[‸4]',
    'DATE.exec(s).groups.‸day',
    'const m = DATE.exec(s); ‸m[1]',
    "s.replace(DATE, '$‸4')",
    "s.replace(DATE, '$$‸1 ')",
    "s.replace(DATE, '$$‸&')",
    "s.replace(DATE, '$1‸ ')",
    "s.replace(/(a)/, '$<‸n>')",
    's.match(/(a)/g)[‸1]',
    's.replace(/(a)/, (all, a, ‸index) => a)',
    'const [, ...‸rest] = DATE.exec(s)',
    '(DATE.exec(s) ?? other)[‸1]',
    'RegExp(part + "(a)").exec(s)[‸1]',
  ])
    isSilent(code);

  it('knows an imported regex by the name and the examples where it is written', () => {
    const files = { 'date.js': DATE, 'a.js': "import { DATE as D } from './date.js'; D.exec(s)[‸2];" };
    assert.match(hoverIn(files), /^Group 2 of DATE: 2 digits[^]*"1999-12"/);
  });

  it('leads the tester to the regex of the group', () => {
    const project = projectOf({ 'a.js': "RegExp('^' + /(a)/.exec(s)[‸1]);" });
    assert.equal(regexAt(project.read('a.js'), project.cursor.offset).pattern, '(a)');
  });

  it("keeps the user's text from being markup", () => {
    const hover = hoverIn({ 'a.js': "const o = { '<b>[x](y)': /(```<i>)/ }; o['<b>[x](y)'].exec(s)[‸1];" }, MARKDOWN);
    assert.doesNotMatch(hover, /(?<!\\)<b>/);
    assert.match(hover, /^````regexwright\n\(```<i>\)\n````$/m);
  });
});

describe('the hover on a reference to a group in Python', () => {
  before(() => prepareFileType('python'));
  const { says, isSilent } = checksIn('a.py', 'import re\nDATE = re.compile(r"(?P<year>\\d{4})-(\\d\\d)?")\n');
  for (const code of [
    raw`DATE.sub(r"‸\1", s)`,
    raw`DATE.sub(r"‸\g<year>", s)`,
    'DATE.match(s).group(‸1)',
    'DATE.fullmatch(s)["‸year"]',
    '‸y, m = DATE.search(s).groups()',
  ])
    says(code, /^Group 1 "year" of DATE: 4 digits\nDigits of any script\n[^]*→ year: "\d{4}"$/);
  says('DATE.match(s)[‸2]', /May be None/);
  says('DATE.match(s).start(‸2)', /May be -1/);
  says('y, ‸m = DATE.match(s).groups("01")', /May be the default/);
  says('for y, ‸m in DATE.findall(s): pass', /May be empty/);
  says(raw`DATE.sub(r"\g<‸0>", s)`, /^The whole match of DATE/);
  isSilent(raw`DATE.sub(r"\‸3", s)`);
  isSilent(raw`DATE.sub(r"\\g<‸0>", s)`);
  isSilent('for ‸a, b in re.findall("(..)", s): pass');
});
