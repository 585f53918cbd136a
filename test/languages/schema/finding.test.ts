import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mayHaveFindings, readSource } from '../../../src/service/support/registry';
import { MAX_FILE_LENGTH } from '../../../src/site/skipped-file';
import { findingsIn } from '../../support/rule-checks';

function patternsIn(text, file, dialect = 'javascript') {
  const source = { file, fileType: file.split('.').at(-1), text };
  const patterns = readSource(source).sites.flatMap((site) => (site.dialect.id === dialect ? site.pattern.text : []));
  if (patterns.length > 0) assert(mayHaveFindings(source), 'the quick look misses it');
  return patterns;
}

const DRAFT = { $schema: 'http://json-schema.org/draft-07/schema#' };
const yes = { pattern: '^yes$' };
const no = { type: 'string', pattern: '^no$' };
const typed = { type: 'string', ...yes };

describe('where a pattern is a keyword', () => {
  const CASES = {
    'a declared draft': [1, { ...DRAFT, ...yes }],
    'no draft, but the shape of a schema': [1, { type: 'object', properties: { a: yes } }],
    'a lone string schema': [1, { ...typed, maxLength: 3 }],
    'every keyword that holds one schema': [
      6,
      { ...DRAFT, items: yes, not: yes, if: yes, then: yes, propertyNames: yes, additionalProperties: yes },
    ],
    'lists of schemas': [4, { ...DRAFT, items: [yes], prefixItems: [yes], anyOf: [yes], extends: [yes] }],
    'schemas by name': [
      3,
      { ...DRAFT, $defs: { default: yes }, definitions: { enum: yes }, dependencies: { a: yes, b: ['c'] } },
    ],
    'keys of patternProperties, and their schemas': [2, { patternProperties: { '^yes$': yes } }],
    'a property named pattern': [1, { ...DRAFT, properties: { pattern: { ...typed, default: '^no$' } } }],
    'properties named like keywords': [
      3,
      { ...DRAFT, properties: { example: yes, bsonType: yes, patternProperties: { title: 'no', ...yes } } },
    ],
    'sample data': [0, { ...DRAFT, example: no, examples: [no], default: no, const: no, enum: [no] }],
    "Ajv's messages and $data": [0, { ...DRAFT, pattern: { $data: '1/a' }, errorMessage: { pattern: '^no$' } }],
    'the target of a $ref': [1, { ...DRAFT, $ref: '#/own/a~1b', own: { 'a/b': yes, other: { pattern: '^no$' } } }],
    'a $ref to itself': [1, { ...DRAFT, $defs: { a: { ...yes, $ref: '#/$defs/a' } } }],
    'OpenAPI 3': [
      5,
      {
        openapi: '3.0.3',
        paths: {
          '/a': {
            parameters: [{ name: 'a', in: 'query', schema: yes, example: no }],
            post: {
              requestBody: { content: { 'text/plain': { schema: yes, examples: { a: { value: no } } } } },
              responses: { default: { headers: { example: { schema: yes } } } },
            },
          },
        },
        components: { schemas: { default: yes, properties: yes } },
      },
    ],
    'Swagger 2': [
      4,
      {
        swagger: '2.0',
        parameters: {
          a: { name: 'a', in: 'path', ...typed },
          b: { name: 'b', in: 'query', type: 'array', items: yes },
        },
        responses: { ok: { headers: { Tag: typed } } },
        definitions: { A: yes },
      },
    ],
    "an extension's settings": [
      1,
      { contributes: { configuration: { properties: { a: { ...typed, scope: 'window' } } } } },
    ],
    'a glob': [0, { watch: { pattern: '**/*.ts' }, schema: { type: 'string', pattern: '*.json' } }],
    'a problem matcher': [
      0,
      { $schema: 'https://example.com/tasks.json', pattern: '^no$', properties: { a: { pattern: 'dots' } } },
    ],
    "a dashboard's column": [0, { styles: [{ alias: '', pattern: '/.*/', type: 'string' }] }],
    Kubernetes: [
      0,
      {
        apiVersion: 'apiextensions.k8s.io/v1',
        kind: 'CustomResourceDefinition',
        spec: { versions: [{ schema: { openAPIV3Schema: no } }] },
      },
    ],
    'a schema that Kubernetes has marked': [
      0,
      { type: 'object', properties: { a: no, b: { items: { 'x-kubernetes-int-or-string': true } } } },
    ],
    "Kubernetes' definitions": [0, { definitions: { a: no, b: { 'x-kubernetes-group-version-kind': [] } } }],
    "Kubernetes' own API": [
      0,
      { swagger: '2.0', paths: { '/a': { get: { 'x-kubernetes-action': 'get' } } }, definitions: { a: no } },
    ],
    'an API that borrows a type from Kubernetes': [
      1,
      { swagger: '2.0', definitions: { a: yes, b: { ...no, 'x-kubernetes-int-or-string': true } } },
    ],
    MongoDB: [0, { validator: { $jsonSchema: { properties: { a: no } } } }],
  };
  for (const [title, [count, data]] of Object.entries(CASES))
    it(title, () => {
      const json = JSON.stringify(data, null, 1);
      const expected = Array(count).fill('^yes$');
      assert.deepEqual(patternsIn(json, 'a.json'), expected);
      assert.deepEqual(patternsIn(json, 'a.yaml'), expected);
      assert.deepEqual(patternsIn(`export default ${json};`, 'a.js'), expected);
      assert.deepEqual(patternsIn(json, 'a.yaml', 'go'), title.includes('Kubernetes') ? ['^no$'] : []);
    });

  it('finds a schema that limits only its keys', () =>
    assert.deepEqual(patternsIn(JSON.stringify({ type: 'object', propertyNames: yes }), 'a.json'), ['^yes$']));

  it("goes by a file's name", () => {
    const text = '{ "properties": { "a": { "pattern": "abc" } } }';
    assert.deepEqual(patternsIn(text, 'user.schema.json'), ['abc']);
    assert.deepEqual(patternsIn(text, 'user.json'), []);
    assert.deepEqual(patternsIn(text, 'chart/values.schema.json', 'go'), ['abc']);
  });
});

describe('the ways to write a pattern', () => {
  const CASES = [
    ['a.json', '\ufeff{ "type": "string", "pattern": "\\u0061\\\\d\\/" }', ['a\\d/']],
    ['a.jsonc', '{ // note\n "type": "string", "pattern": "a", }', ['a']],
    ['a.json', '{ "type": "object", "properties": { "a": { "pattern": "a" }, "b": { "pattern": "b\n', ['a']],
    ['a.json', '{ "type": "string", "pattern": "a\\"', []],
    ['a.json', '{ "type": "string", "pattern": ', []],
    ['a.yaml', '\ufefftype: string\r\npattern: a\r\n  b # c\r\n', ['a b']],
    ['a.yaml', "type: string\npattern: 'a''b'\n---\n{ type: string, pattern: \"\\x61\\\n  \\\\d\" }", ["a'b", 'a\\d']],
    ['a.yaml', 'type: string\npattern: |\n  a\n   b\n---\ntype: string\npattern: >-\n  a\n  b\n', ['a\n b\n', 'a b']],
    [
      'a.yaml',
      'x: &p a\nbase: &b { pattern: b }\nschema:\n  anyOf: [{ pattern: *p }, { pattern: *p }, { <<: *b }]',
      ['a', 'b'],
    ],
    ['a.yaml', 'schema: &a { type: array, items: *a, pattern: *missing }', []],
    ['a.yaml', 'type: string\npattern: 12', []],
    ['a.yaml', "type: string\npattern: 'a\nformat: b", []],
    ['a.yaml', 'type: string\npattern: [a-z]+', []],
    ['a.yaml', 'type: string\npattern: !Sub a', []],
    ['a.yaml', 'type: string\npattern: "{{ .Values.name }}"', []],
    ['a.ts', "const Name = Type.String({ pattern: 'a', own: 1 });", ['a']],
    ['a.ts', "Type.Object({ pattern: 'a' }); ajv.validate(schema, { pattern: 'b' });", []],
    ['a.ts', "class A { @ApiProperty({ pattern: 'a', type: String }) name; }", ['a']],
    ['a.js', "new Ajv().compile({ pattern: 'a' });", ['a']],
    ['a.js', "app.get('/', { schema: { params: { properties: { id: { pattern: 'a' } } } } }, run);", ['a']],
    ['a.js', "module.exports = { meta: { schema: [{ anyOf: [{ pattern: 'a' }] }] } };", ['a']],
    ['a.js', "const pattern = 'a' + 'b'; const id = { pattern }; f({ type: 'array', items: { ...id } });", ['ab']],
    ['a.js', "const KEY = 'a'; f({ patternProperties: { [KEY]: {}, 'b': {} } });", ['a', 'b']],
    ['a.js', "const a = { type: 'array', items: a, pattern: unknown }; glob({ type: 'file', pattern: 'a' });", []],
  ];
  for (const [file, text, expected] of CASES)
    it(JSON.stringify(text), () => assert.deepEqual(patternsIn(text, file), expected));
});

describe('a schema that is being typed', () => {
  const TEXTS = {
    json: '{ "type": "object", /* a */ "patternProperties": { "^a\\\\d": { "pattern": "(b\\u0063", "$ref": "#/a" } } }',
    yaml: 'type: object\nproperties:\n  a: &a { pattern: "(\\\\d" }\n  b:\n    <<: *a\n    pattern: >2- # c\n      (x\n      y\n---\n? [a]\n: !!set { b }\npatternProperties:\n  \'(\': {}\n',
  };
  for (const [fileType, whole] of Object.entries(TEXTS))
    it(`has its findings within the text, in ${fileType}`, () =>
      fc.assert(
        fc.property(
          fc.nat(whole.length),
          fc.nat(12),
          fc.constantFrom('', ...'"\'\\:{[]}|>#*&!?-\n\t\r'),
          (at, cut, typed) => {
            const text = whole.slice(0, at) + typed + whole.slice(at + cut);
            for (const finding of findingsIn(readSource({ file: 'a', fileType, text })))
              for (const { start, end } of [finding.span, ...finding.fixes().flatMap(({ edits }) => edits)])
                assert(start > 0 && start <= end && end <= text.length);
          },
        ),
        { seed: 15, numRuns: 300 },
      ));
});

describe('other data', () => {
  it('is not parsed', () => {
    for (const text of ['{ "url-pattern": "1.0.0", "string": 1 }', '{ "pattern": "*.ts" }', '{{{'])
      assert.equal(mayHaveFindings({ file: 'a.json', fileType: 'json', text }), false);
  });

  it('has no finding past a limit, unless it says that it is a schema', () => {
    const rulesOf = (text, fileType) => findingsIn(readSource({ file: 'a', fileType, text })).map(({ rule }) => rule);
    const long = `"type": "string", "pattern": "(" }${' '.repeat(MAX_FILE_LENGTH)}`;
    assert.deepEqual(rulesOf(`{ ${long}`, 'json'), []);
    assert.deepEqual(rulesOf(`{ "openapi": "3.1.0", ${long}`, 'json'), ['not-analyzed']);
    for (const fileType of ['json', 'yaml'])
      assert.deepEqual(rulesOf(`{ "pattern": "string", "a": ${'['.repeat(20_000)}`, fileType), []);
  });
});
