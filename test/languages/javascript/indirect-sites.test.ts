import assert from 'node:assert/strict';
import { readPatterns } from '../../../src/rules/engine/patterns-config';
import { markerAt } from '../../../src/service/marking';
import { mayHaveFindings, readSource } from '../../../src/service/support/registry';
import { rewritten } from '../../../src/service/tester/rewrite';
import { unrevised } from '../../../src/service/tester/revision';
import { regexAt } from '../../../src/service/tester-link';
import { fileTypeOfPath } from '../../../src/site/file-types';
import { applyEdits } from '../../../src/text/span';
import { fixture } from '../../support/fixtures';
import { findingsIn, ruleChecks } from '../../support/rule-checks';

const r = String.raw;
const { patterns: declaredPatterns } = readPatterns({
  arguments: ['route', { function: 'page.find*', index: 1 }, { function: 'Exact', call: 'fullmatch' }],
  variables: ['*_PATTERN', '*_PATTERNS', { name: 'Shop.route', call: 'match' }],
});

function read(text, file = 'a.tsx') {
  const source = { file, fileType: fileTypeOfPath(file), text, declaredPatterns };
  const read = readSource(source);
  if (read.sites.length > 0) assert(mayHaveFindings(source), 'The quick look misses it.');
  return read;
}

/** Each case is code, and the patterns of its sites. */
function sees(cases, file) {
  for (const [code, ...patterns] of cases)
    it(`sees ${patterns.length} in ${code}`, () => {
      for (const text of [code, code.replaceAll('\n', '\r\n')])
        assert.deepEqual(
          read(text, file).sites.map(({ pattern }) => pattern.text.replaceAll('ꙮ', '…')),
          patterns,
        );
    });
}

const rulesIn = (code, file, config) => findingsIn(read(code, file), config).map(({ rule }) => rule);

describe('declared patterns in JavaScript', () => {
  sees([
    ["route('a', 'b'); app.route(`c`); router('d'); route(unknown); route(/e/)", 'a', 'c', 'e'],
    ["this.page.findAll(html, 'a'); other.find(html, 'b'); page.find(...rest, 'c')", 'a'],
    ["new Exact('a|b'); Exact('^c'); Exact('a)(b')", '^(?:a|b)$', '^c$', 'a)(b'],
    [
      "const A_PATTERN = 'a' as const, B = 'b'; o.C_PATTERN = x ? 'c' : 'd'; f({ 'E_PATTERN': 'e' })",
      'a',
      'c',
      'd',
      'e',
    ],
    ["class Shop { static route = 'a'; } class Other { route = 'b'; } const ALL_PATTERNS = ['c', 1]", '^a', 'c'],
    ["const A_PATTERN = 'a'; new RegExp(A_PATTERN, 'g'); route(A_PATTERN)", 'a'],
    ["const A_PATTERN = 'a'; Exact(A_PATTERN); const B_PATTERN = A_PATTERN + 'b'", '^a$', 'ab'],
  ]);
});

describe('markers in JavaScript', () => {
  sees([
    ["f(/* regex */ 'a', 'b', /*RegExp*/ `c${d}`)", 'a', 'c…'],
    ["f(/* regex */ 'a' + 'b', /* regex */ ['c', 'd'].join('|'), /* regex */ ['e', 'f'])", 'ab', 'c|d', 'e', 'f'],
    ['f(/* regex */ String.raw`\\d`, String.raw /* regex */ `\\w`, /* regex */ css`a`)', r`\d`, r`\w`],
    ["// language=regexp\nexport const a = 'a';\nconst b = 'b';", 'a'],
    ["f({\n  // language=JSRegexp\n  'key': 'a',\n  b: 'b',\n}, /* language=regexp */ 'c')", 'a', 'c'],
    ["// language=regexp\nfield('zip', '[0-9]{5}');", '[0-9]{5}'],
    ["// language=regexp\nfunction f() { return 'a'; }"],
    ["f(); // language=regexp\nconst a = 'a'; // language=sql\nconst b = 'b';\n// language=regexp"],
    ["f(\"/* regex */ 'a'\", `\n// language=regexp\n${'b'}`, /* regex */ false, <p>/* regex */ {'c'}</p>)"],
    ["const a = /* regex */ 'a'; new RegExp('^' + a); s.match(/* regex */ '^b+$')", '^a', '^b+$'],
  ]);
  sees([["<script>const a = /* regex */ 'a';</script><p>/* regex */ 'b'</p>", 'a']], 'a.vue');

  ruleChecks('lost-backslash').flags(r`f(/* regex */ '^«\d»+$')`, { fixed: r`f(/* regex */ '^\\d+$')` });
  ruleChecks('nested-quantifier').flags(r`f(/* regex */ "^«(?:\\d+)+»$")`, {
    title: /assumes that no flags are set/,
  });

  it('says nothing that some flag would make untrue', () => {
    for (const pattern of [r`\\p{L}`, '[😀-😎]', r`a$\\n^b`, r`[\\w--a]`])
      assert.deepEqual(rulesIn(`f(/* regex */ '${pattern}')`, 'a.js', { requireUnicodeFlag: 'always' }), []);
  });

  it('names the limit that a string is past', () => {
    for (const string of [`'${'a'.repeat(300_000)}'`, `'a'${".concat('a')".repeat(4000)}`])
      assert.deepEqual(rulesIn(`f(/* regex */ ${string})`), ['not-analyzed']);
  });

  it('takes a pattern back from the tester, and no flags', () => {
    const file = read("f(/* regex */ 'a')");
    const write = (flags) => rewritten(unrevised(file, file.sites[0]), { pattern: r`\d'`, flags });
    assert.deepEqual(regexAt(file, 15).origin.unknownParts, []);
    assert.equal(write('').file.text, r`f(/* regex */ '\\d\'')`);
    assert.match(write('i'), /sets its flags/);
  });
});

describe('"Treat this string as a regex"', () => {
  const marked = (code, language) => {
    const { file, cursor, text } = fixture(code, language);
    const edit = markerAt(file, cursor);
    return edit && applyEdits(text, [edit]);
  };
  for (const [before, after] of [
    [r`f('^‸\\d{4}$')`, r`f(/* regex */ '^\\d{4}$')`],
    ["f('^' + a + '‸[a-z]+')", "f(/* regex */ '^' + a + '[a-z]+')"],
    ['f(String.raw`${a}‸\\d+`)', 'f(/* regex */ String.raw`${a}\\d+`)'],
  ])
    it(`marks ${before}`, () => assert.equal(marked(before), after));

  for (const code of [
    r`new RegExp('‸\\d+')`,
    r`f(/* regex */ '‸\\d+')`,
    r`f(‸ '\\d+')`,
    r`f('‸(?i)\\d+')`,
    r`<a b="‸[a-z]+" />`,
    ...['^1.2.3', 'src/**/[a-z]*.js', 'See[^1].', '/users/:id([0-9]+)', r`C:\\data\\src`, '/[a-z]+/g'].map(
      (text) => `f('‸${text}')`,
    ),
    "f('‸A name has to be like [a-z]+')",
  ])
    it(`leaves ${code}`, () => assert.equal(marked(code, 'jsx'), undefined));
});

describe("Jest's configuration", () => {
  sees(
    [
      ["export default { testRegex: 'a', transform: { b: 'x', 'c$': ['y', { transform: { 'z': 1 } }] } }", 'a', 'c$'],
      ["export default { projects: [{ testRegex: ['a'] }], testPathIgnorePatterns: ['<rootDir>/b'] }", 'a', '…/b'],
    ],
    'jest.e2e.config.ts',
  );
  sees([
    ["f({ testRegex: 'a', transform: { 'b$': 'x' } })"],
    ["f({ jest: { testRegex: 'a' } }, { moduleNameMapper: { '^b$': 'x' } })", 'a', '^b$'],
  ]);
  sees(
    [['{ "transform": { "a": 1 }, "jest": { "transform": { "b": "x" }, "testRegex": "c" } }', 'b', 'c']],
    'package.json',
  );
  sees([['{ "watchPathIgnorePatterns": ["a<rootDir>"], "testMatch": ["*.js"] }', 'a…']], 'test/jest-e2e.json');
  sees([['{ "moduleNameMapper": { "a": "b" } }']], 'other.json');

  it('knows that paths are short, and that a glob is no regex', () => {
    assert.deepEqual(rulesIn(r`{ "testRegex": ".*\\.spec\\.ts$" }`, 'jest.config.json'), []);
    assert.deepEqual(rulesIn('{ "testPathIgnorePatterns": ["*.js"] }', 'jest.config.json'), ['invalid-regex']);
  });

  it('makes no key twice, and sets no flags', () => {
    for (const [text, file] of [
      ['{ "transform": { "a": "x", "ab": "y" } }', 'jest.config.json'],
      ['f({ "transform": { "a": "x", "ab": "y" } })', 'jest.config.js'],
    ]) {
      const [site] = read(text, file).sites;
      const append = (letter, flags) => site.edit([{ start: 1, end: 1, text: letter }], flags);
      assert.equal(applyEdits(text, append('c')), text.replace('"a"', '"ac"'));
      assert.deepEqual([append('b'), append('c', 'i')], [undefined, undefined]);
    }
  });
});

describe("MongoDB's $regex", () => {
  const query = (pattern, options = '') =>
    `find({ name: { $regex: ${JSON.stringify(pattern)}, $options: '${options}' } })`;
  sees([["f({ $regex: 'a' }, { '$regex': `^${b}` }, { $regex: /c/ }, { $regex: unknown })", 'a', '^…', 'c']]);

  it('takes its flags from $options', () => {
    assert.equal(read(query('a', 'iiu')).sites[0].flags, 'i');
    assert.equal(read("f({ $regex: 'a', ...rest })").sites[0].flags, undefined);
  });

  it('leaves unread what PCRE2 reads otherwise', () => {
    for (const pattern of r`(?i)a a++ (?>a) \Aa\z \p{L} [[:alpha:]] []a] (?P<a>b) a{,2} \Q(\E 😀+ a$\n`.split(' '))
      assert.deepEqual(rulesIn(query(pattern)), ['not-analyzed'], pattern);
    assert.deepEqual(rulesIn(query('a # (', 'x')), ['not-analyzed']);
  });

  it('reports what both engines refuse, and no advice for JavaScript', () => {
    assert.deepEqual(rulesIn(query('*.js')), ['invalid-regex']);
    const config = { targets: ['safari 15'], requireUnicodeFlag: 'always' };
    assert.deepEqual(rulesIn(query('(?<=a)b'), 'a.js', config), []);
  });

  ruleChecks('unescaped-input').flags("app.get('/', (req, res) => find({ name: { $regex: «req.query.q» } }))", {
    message: /makes the query fail/,
  });
});

describe('the regex template tag', () => {
  const tag = (code) => `import { regex } from 'regex';\n${code}`;
  sees([
    [tag('regex`^ (a | b) # (c\n (?<d> \\ \\#) [e f \\ ]`'), '^(?:a|b)(?<d> #)[ef ]'],
    [tag('regex("i")`[ ^ & & ] \\0 1 ${a}+`'), r`[\^\&\&]\x001…+`],
    ["const { regex: re } = require('regex'); re({ flags: 'g' })`a b`", 'ab'],
    ["import { regex } from './own'; regex`a`"],
  ]);

  it('never calls its own syntax invalid', () => {
    for (const code of [
      'regex`(?>a)`',
      'regex`a++`',
      'regex`(?<a>b)\\g<a>`',
      'regex({ plugins })`(?R=2)`',
      'regex(o)`(`',
    ])
      assert.deepEqual(rulesIn(tag(code)), ['not-analyzed'], code);
    assert.deepEqual(rulesIn(tag('regex`[a-]`')), ['invalid-regex']);
  });

  it('keeps comments, and writes no numbered group', () => {
    const file = read(tag('regex`a # one\n b`'));
    const write = (pattern) => rewritten(unrevised(file, file.sites[0]), { pattern, flags: 'v' });
    assert.equal(write('ab #').file.text, tag('regex`a # one\n b\\ \\#`'));
    for (const pattern of ['c', 'ab(c)']) assert.match(write(pattern), /has only named groups/);
  });

  it('writes a tab so that it is no layout', () => {
    const file = read(tag('regex`a`'));
    assert.equal(
      rewritten(unrevised(file, file.sites[0]), { pattern: 'a\t', flags: 'v' }).file.text,
      tag('regex`a\\t`'),
    );
  });

  ruleChecks('unknown-group').flags(tag('s.match(regex`(?<year> \\d+)`).groups.«yaer»'));
});

describe('arkregex', () => {
  const ark = (code) => `import { regex } from 'arkregex';\n${code}`;
  sees([[ark("regex('a'); regex.as<string>('b', 'i'); other.regex('c')"), 'a', 'b']]);
  ruleChecks('missing-global-flag').flags(ark("s.replaceAll(«regex('a')», '')"), {
    fixed: ark("s.replaceAll(regex('a', 'g'), '')"),
  });
  ruleChecks('stateful-regex').flags(ark("const a = «regex('a', 'g')»; export const has = (s) => a.test(s);"));

  it('does not take an export for followed', () => {
    assert.equal(read(ark("export const a = regex('a');")).sites[0].facts.hasEscaped, true);
  });
});
