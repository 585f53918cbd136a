import assert from 'node:assert/strict';
import { prepareFileType } from '../../src/node/parsers';
import { showcaseOf } from '../../src/regex/examples/showcase';
import { tryParse } from '../../src/regex/parse';
import { regexAsRun } from '../../src/rules/reports/as-run';
import { authorsTextsOf } from '../../src/service/hover/authors-texts';
import { hoverTargetAt } from '../../src/service/hover/hover-target';
import { factsAbout } from '../../src/service/hover/regex-facts';
import { projectOf } from '../support/projects';

function at(files, testerText?, options?) {
  const project = projectOf(typeof files === 'string' ? { 'a.js': files } : files, options);
  const file = project.read(project.cursor.name);
  const { site } = hoverTargetAt(file, project.cursor.offset);
  const [regex, setting] = [regexAsRun(site), { file, testerText }];
  return {
    authors: () => authorsTextsOf(site, regex, setting, 3),
    shown: () => factsAbout(site, { regex, holes: site.pattern.holes }, setting),
  };
}

const JS = 'const ID = /‸^id-\\d+$/;\n';
const PY = 'import re\nID = re.compile(r"‸^id-\\d+$")\n';

describe("the hover's examples", () => {
  before(() => prepareFileType('python'));

  it('are from comments, the tester and the code, in that order, and then generated', () => {
    const comments = '// regex-matches: "id-1", "id-a"\n// regex-rejects: "id-b", "id-9"\n';
    const { matches, misses } = at(`${comments}${JS}ID.test('id-3'); ID.test('id-c');`, 'id-2\r\nid-d\n').authors();
    assert.deepEqual(matches, ['id-1', 'id-2', 'id-3']);
    assert.deepEqual(misses, ['id-b', 'id-a', 'id-d', 'id-c']);
    const shown = at(`${JS}ID.test('id-3'); ID.test('id-c');`).shown();
    assert.deepEqual([shown.matches[0], shown.matches.length, shown.misses[0]], ['id-3', 3, 'id-c']);
  });

  // Each runs the regex on id-1 and on x, and never on id-2.
  for (const code of [
    "const A = 'id-' + '1'; A.match(ID); `x`.replace(ID, 'id-2');",
    "for (const text of ['id-1', 'x', '']) ID.test(text);",
    "const CASES = [['id-1', 'id-2'], ['x', 'no']]; for (const [text, wanted] of CASES) ID.exec(text);",
    "[{ text: 'id-1', wanted: 'id-2' }, { text: 'x' }].forEach(({ text }) => ID.exec(text));",
    "it.each([['id-2', 'id-1'], ['no', 'x']])('%s', (title, text) => expect(text).toMatch(ID));",
    "it.each(['id-1', 'x'])('%s', (text) => ID.test(text));",
    "assert.match('id-1', ID); expect('x').not.toMatch(ID);",
    "function isId(text) { return ID.test(text.trim()); } isId(' id-1 '); isId('x'); isId(`id-2${more}`);",
    "let text = 'id-2'; text += more; ID.test(text); ID.test('id-2'.slice(1)); ID.test(a ? 'id-1' : 'x');",
  ])
    it(`are found in ${code}`, () => assert.deepEqual(at(JS + code).authors(), { matches: ['id-1'], misses: ['x'] }));

  for (const code of [
    'A = "id" "\\x2d1"\nID.match(A)\nre.sub(ID, "id-2", "x")\nID.match(f"id-2{more}")',
    'for text, wanted in [("id-1", "id-2"), ("x", "no")]:\n    ID.search(text)',
    '@pytest.mark.parametrize("wanted, text", [("id-2", "id-1"), ("no", "x")])\ndef test(wanted, text):\n    ID.match(text)',
    '@pytest.mark.parametrize("text", ["id-1", "x"])\ndef test(text: str):\n    ID.match(text)',
    'def is_id(text):\n    return ID.match(text)\nis_id("id-1")\nself.assertNotRegex("x", ID)',
  ])
    it(`are found in Python's ${JSON.stringify(code)}`, () =>
      assert.deepEqual(at({ 'a.py': PY + code }).authors(), { matches: ['id-1'], misses: ['x'] }));

  it("are judged as Python's call runs the regex", () =>
    assert.deepEqual(at({ 'a.py': 'import re\n# regex-matches: "12"\nre.fullmatch(r"‸\\d+", "12a")' }).authors(), {
      matches: ['12'],
      misses: ['12a'],
    }));

  it('cross files, in both directions, and do not wait for the index', () => {
    const files = {
      'id.js': `// regex-matches: "id-1"\nexport ${JS}`,
      'id.test.js': "import { ID } from './id.js';\nID.test('id-2');",
    };
    assert.deepEqual(at(files).authors().matches, ['id-1', 'id-2']);
    assert.deepEqual(at(files, '', { build: () => undefined }).authors().matches, ['id-1']);
    const user = {
      'id.js': files['id.js'].replace('‸', ''),
      'b.js': "import { ID } from './id.js'; ‸ID.test('id-3');",
    };
    assert.deepEqual(at({ ...files, ...user }).authors().matches, ['id-1', 'id-3', 'id-2']);
  });

  it('come from a few importers only, and from tests first', () => {
    const use = (index) => `import { ID } from './id.js';\nID.test('id-${index}');`;
    const users = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`a${index}.js`, use(index)]));
    const { matches } = at({ 'id.js': `export ${JS}`, ...users, 'z.test.js': use(99) }).authors();
    assert.deepEqual([matches[0], matches.length], ['id-99', 4]);
    const importer = { 'id.js': `export ${JS.replace('‸', '')}`, 'b.js': use(50).replace('ID.', '‸ID.') };
    assert.deepEqual(at({ ...importer, ...users, 'z.test.js': use(99) }).authors().matches, ['id-50', 'id-99']);
  });

  it('lead with a text whose groups got something', () =>
    assert.deepEqual(at("for (const s of ['v', 'v2']) /‸v(\\d*)/.exec(s);").authors().matches, ['v2', 'v']));

  it('show the matching line of a long text', () => {
    const text = JSON.stringify(`${'filler\n'.repeat(40)}took 12 ms\nthe end`);
    assert.deepEqual(at(`/‸(\\d+) ms/.exec(${text})`).authors(), { matches: ['took 12 ms'], misses: [] });
  });

  it('leave out what the budget does not settle', () =>
    assert.deepEqual(at(`/‸^(a+)+\\1$/.test('${'a'.repeat(100)}!')`).authors(), { matches: [], misses: [] }));

  it('have no text of the author for a pattern with a hole', () =>
    assert(!at("RegExp(`‸\\\\d+|${more}`).test('id 7310')").shown().matches.includes('id 7310')));

  it("take neither generated lines from the tester, nor a log's other lines", () => {
    const { matches, misses } = showcaseOf(tryParse('^id-\\d+$', ''), 3);
    const own = { matches: ['id-7310'], misses: [] };
    assert.deepEqual(at(JS, [...matches, ...misses, 'id-7310'].join('\n')).authors(), own);
    assert.deepEqual(at(JS, `${'other\n'.repeat(50)}id-7310`).authors(), own);
  });

  it("take a match across the tester's lines", () =>
    assert.deepEqual(at('/‸a:\\n(\\w+)/', 'a:\nzebra').authors(), { matches: ['a:\nzebra'], misses: [] }));

  it('suit the name of the regex', () => {
    assert.equal(at('const PORT = /‸^\\d+$/;').shown().matches[0], '8080');
    assert.notEqual(at('const AGE = /‸^\\d+$/;').shown().matches[0], '8080');
    assert.equal(at('const PORT_RE = /‸^\\d+$/;').shown().matches[0], '8080');
    assert.equal(at({ 'a.py': 'import re\nPORT = re.compile(r"‸^\\d+$")' }).shown().matches[0], '8080');
  });
});
