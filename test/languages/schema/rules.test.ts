import assert from 'node:assert/strict';
import { applyEdits } from '../../../src/text/span';
import { sourceOf } from '../../support/fixtures';
import { projectOf } from '../../support/projects';
import { findingsIn, ruleChecks } from '../../support/rule-checks';

const [json, yaml] = [{ language: 'json' }, { language: 'yaml' }];
const string = (rest) => `type: string\n${rest}`;
const inJson = (pattern) => `{ "type": "string", "pattern": ${pattern} }`;

describe('unanchored-validator in a schema', () => {
  const { flags, passes } = ruleChecks('unanchored-validator');
  flags(inJson('«"\\\\d{5}"»'), { ...json, fixed: inJson('"^\\\\d{5}$"') });
  flags(string('pattern: «\\d{5}» # zip'), { ...yaml, fixed: string('pattern: ^\\d{5}$ # zip') });
  flags(string('pattern: «>-\n  \\d{5}»\ntitle: a'), { ...yaml, fixed: string('pattern: >-\n  ^\\d{5}$\ntitle: a') });
  flags("f({ type: 'string', pattern: «'^a|b$'» });", { fixed: "f({ type: 'string', pattern: '^(?:a|b)$' });" });
  flags("additionalProperties: false\npatternProperties: { «'\\d{3}'»: {} }", yaml);
  flags("additionalProperties: false\npatternProperties: { «'\\d{3}'»: {}, '^\\d{3}$': {} }", { ...yaml, fixed: null });
  flags("title: &a «'\\d{5}'»\ntype: string\npattern: *a", { ...yaml, fixed: null });
  for (const beside of [
    'maxLength: 5',
    'format: date',
    'enum: [a12345]',
    'example: a12345',
    'description: Starts with a zip.',
    'allOf: [{ $ref: other.json }]',
  ])
    passes(string(`pattern: \\d{5}\n${beside}`), yaml);
  for (const keyword of ['not', 'if', 'then']) passes(string(`${keyword}: { pattern: '\\d{5}' }`), yaml);
  passes(string("allOf: [{ pattern: '\\d{2}' }, { pattern: '[a-z]{2}' }]"), yaml);
  passes(string("not: { $ref: '#/$defs/a' }\n$defs: { a: { pattern: '\\d{5}' } }"), yaml);
  passes(string('pattern: /users/\\d+'), yaml);
  passes(string('pattern: ^arn:\\w+:profile'), yaml);
  passes("patternProperties: { '\\d{3}': {} }", yaml);
  passes("additionalProperties: false\npatternProperties: { ^x-: {}, '^x-[a-z]+': {} }", yaml);
  passes("f({ ...shared, type: 'string', pattern: '\\\\d{5}' });");
});

describe('invalid-regex in a schema', () => {
  const { flags, passes } = ruleChecks('invalid-regex');
  flags(string('pattern: ^«(»a$'), { ...yaml, message: /JavaScript regex/ });
  for (const pattern of ['^a\\_b$', '^[\\w-.]$', '^\\p{L}$', '^[😀-😎]$']) passes(string(`pattern: ${pattern}`), yaml);
});

describe("JavaScript's dialect in a schema", () => {
  const lost = ruleChecks('lost-backslash');
  lost.flags(inJson('"«\\b»a"'), { ...json, message: /backspace/, fixed: inJson('"\\\\ba"') });
  lost.flags(inJson('"«\\d»[\\.]"'), { ...json, message: /not an escape in a JSON/, fixed: inJson('"\\\\d[\\\\.]"') });
  lost.flags(string('pattern: "a«\\_»\\d"'), { ...yaml, fixed: string('pattern: "a\\\\_\\\\d"') });
  lost.passes(inJson('"a\\/\\n\\\\b"'), json);
  lost.passes(string("pattern: '\\b'''"), yaml);
  ruleChecks('foreign-syntax').flags(string('pattern: «\\A»a+\\z'), { ...yaml, fixed: string('pattern: ^a+$') });
  const mixup = ruleChecks('string-regex-mixup');
  mixup.flags(string('pattern: «/[a-z]+$/»'), { ...yaml, fixed: string("pattern: '[a-z]+$'") });
  mixup.flags(string('pattern: «/[a-z0-9-]+/»'), yaml);
  mixup.passes(string('pattern: /users/[a-z]+/'), yaml);
  mixup.flags(string('pattern: «/^a$/i»'), { ...yaml, fixed: null });
  ruleChecks('missing-unicode-flag').passes("f({ type: 'string', pattern: '^\\\\_.{3}$' });");
  const never = ruleChecks('never-matches');
  never.flags(string('pattern: | # a\n  ^abc«$»\ntitle: b'), {
    ...yaml,
    message: /YAML block/,
    fixed: string("pattern: '^abc$' # a\ntitle: b"),
  });
  never.flags(string('pattern: a\\n«^»bcd'), { ...yaml, fixed: null });
});

describe('backtracking in a schema', () => {
  const levelsOf = (text, type = 'yaml') => findingsIn(sourceOf(text, type)).map(({ level }) => level);
  const slow = "type: string, pattern: '^[0-9]+,?[0-9]*$'";
  const api = (rest) => `openapi: 3.1.0\ncomponents: { schemas: { A: { ${rest} } } }\n`;
  const body =
    "paths: { /a: { post: { requestBody: { content: { a/b: { schema: { $ref: '#/components/schemas/A' } } } } } } }";
  it('makes polynomial time a warning where a request is checked', () => {
    assert.deepEqual(levelsOf(api(slow)), ['hint']);
    assert.deepEqual(levelsOf(api(slow) + body), ['warning']);
    assert.deepEqual(
      levelsOf(`f({ schema: { body: { type: 'array', items: { ${slow.replace('string', "'string'")} } } } })`, 'js'),
      ['warning'],
    );
  });
  it('leaves an exponential pattern a warning, unless the limit is short enough', () => {
    assert.deepEqual(levelsOf(api("pattern: '^(a+)+$', maxLength: 10")), ['hint']);
    assert.deepEqual(levelsOf(api("pattern: '^(a+)+$', maxLength: 64")), ['warning']);
  });
  it('counts only a limit that Ajv checks before the pattern', () => {
    const [pattern, limit] = ["pattern: '^(a+)+$'", 'maxLength: 10'];
    for (const [schema, level] of [
      [`${pattern}, allOf: [{ ${limit} }]`, 'hint'],
      [`allOf: [{ ${limit} }, { ${pattern} }]`, 'hint'],
      [`enum: [a], anyOf: [{ ${pattern} }]`, 'hint'],
      [`allOf: [{ ${pattern} }, { ${limit} }]`, 'warning'],
      [`${limit}, anyOf: [{ ${pattern} }]`, 'warning'],
    ])
      assert.deepEqual(levelsOf(api(schema)), [level], schema);
  });
  it('counts no limit under allErrors, in whichever file that is set', () => {
    const use = "ajv.compile({ type: 'string', maxLength: 10, pattern: '^(a+)+$' });";
    const said = (files) =>
      projectOf(files)
        .findingsIn('a.js')
        .map(({ level, message }) => `${level}: ${message}`)
        .join();
    const imported = (options) => ({
      'a.js': `import { ajv } from './b.js';\n${use}`,
      'b.js': `export const ajv = new Ajv(${options});`,
    });
    for (const files of [{ 'a.js': `const ajv = new Ajv({ allErrors: true });\n${use}` }, imported('{ allErrors }')])
      assert.match(said(files), /^warning: .* over the length limit too\.$/);
    for (const options of ['', '{ allErrors: false }'])
      assert.match(said(imported(options)), /^hint: .* keeps such input out, unless .* allErrors\.$/);
  });
  it('is silent under a maxLength', () => assert.deepEqual(levelsOf(api(`${slow}, maxLength: 99`) + body), []));
});

describe('comments beside a schema', () => {
  const CASES = [
    [
      'yaml',
      'a:\n  type: string\n  pattern: >-\n    ^(a+)+$\n',
      'a:\n  type: string\n  # §\n  pattern: >-\n    ^(a+)+$\n',
    ],
    ['yaml', 'type: string\r\npattern:\r\n  ^(a+)+$', 'type: string\r\n# §\r\npattern:\r\n  ^(a+)+$'],
    [
      'yaml',
      '{ title: "a\n b", type: string, pattern: ^(a+)+$ }',
      '# §\n{ title: "a\n b", type: string, pattern: ^(a+)+$ }',
    ],
    ['jsonc', inJson('"^(a+)+$"'), `// §\n${inJson('"^(a+)+$"')}`],
  ];
  for (const [type, text, expected] of CASES)
    it(`silences ${JSON.stringify(text)}`, () => {
      const after = applyEdits(text, findingsIn(sourceOf(text, type))[0].silence().edits);
      assert.equal(after, expected.replace('§', 'regexwright-disable-next-line nested-quantifier'));
      assert.deepEqual(findingsIn(sourceOf(after, type)), []);
    });

  it('writes none in JSON, but reads $comment', () => {
    assert.equal(findingsIn(sourceOf(inJson('"^(a+)+$"'), 'json'))[0].silence(), undefined);
    const text = '{ "type": "string", "$comment": "regexwright-disable-next-line",\n"pattern": "^(a+)+$" }';
    assert.deepEqual(findingsIn(sourceOf(text, 'json')), []);
  });

  const nested = ruleChecks('nested-quantifier');
  nested.flags(string('title: |\n  # regexwright-disable\npattern: ^«(a+)+»$'), yaml);
  ruleChecks('failing-example').flags(string('# regex-matches: "a", «"b"»\npattern: ^a$'), yaml);
});
