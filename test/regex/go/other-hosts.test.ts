// The places outside Go's own files where Go runs a pattern.
import assert from 'node:assert/strict';
import { readSource } from '../../../src/service/support/registry';
import { applyEdits } from '../../../src/text/span';
import { fixture } from '../../support/fixtures';
import { findingsIn, ruleChecks } from '../../support/rule-checks';

const raw = String.raw;

describe("an esbuild plugin's filter", () => {
  const { flags, passes } = ruleChecks('unsupported-syntax');
  const onLoad = (filter) => `build.onLoad({ filter: ${filter} }, load);`;
  flags(onLoad(raw`/^«(?!».*vendor).*\.js$/`), { message: /build fails\. Go has no lookaheads/ });
  flags(raw`const filter = /(a)«\1»/; onResolve({ filter, namespace: 'a' }, load);`, { message: /backreferences/ });
  flags(onLoad(raw`/\.js$/i«u»`), { message: /no u flag/ });
  flags(onLoad(raw`new RegExp('«(?=»a)b' + rest)`));
  passes(onLoad(raw`/^(?<name>@\w+)\/.*\.js$/i`));
  passes(`import { plugin } from 'bun';\n${onLoad('/(?!a)b/')}`);
  passes('list({ filter: /(?!a)b/ });');

  it("has Go's syntax and speed, unless the script runs it too", () => {
    const rulesOn = (code) => findingsIn(fixture(code).file, {}).map(({ rule }) => rule);
    assert.deepEqual(rulesOn(onLoad(raw`/^\p{L}[[:alpha:]]+\z/`)), []);
    assert.deepEqual(rulesOn(onLoad(raw`/^(\w+\s?)+$/`)), []);
    assert.deepEqual(rulesOn(raw`const a = /^(\w+\s?)+$/; ${onLoad('a')} a.test(b);`), ['nested-quantifier']);
  });

  it('takes no edit that Go would refuse', () => {
    const canTake = (filter, text, letters?) =>
      fixture(onLoad(filter)).file.sites[0].edit([{ start: 0, end: 0, text }], letters) !== undefined;
    assert.deepEqual(
      ['(?<!a)', 'a{1001}', raw`\u00e9`, '(?:a{40}){40}', '^a{1,9}'].map((text) => canTake('/b/', text)),
      [false, false, false, false, true],
    );
    assert.deepEqual([canTake('/b(?!c)/', '(?=a)'), canTake('/b(?!c)/', '^')], [false, true]);
    assert.deepEqual([canTake('/b/', '', 'u'), canTake('/b/', '', 'i')], [false, true]);
  });
});

describe('a schema that Go checks', () => {
  const schema = (pattern, more = {}) => ({
    type: 'object',
    properties: { zip: { type: 'string', pattern } },
    ...more,
  });
  const resource = (pattern) => ({
    apiVersion: 'apiextensions.k8s.io/v1',
    kind: 'CustomResourceDefinition',
    spec: { versions: [{ schema: { openAPIV3Schema: schema(pattern) } }] },
  });
  const findingsOn = (data, file = 'a.json') =>
    findingsIn(readSource({ file, fileType: 'json', text: JSON.stringify(data) }), {});
  const rulesOn = (data, file?) => findingsOn(data, file).map(({ rule }) => rule);

  it("has Go's syntax and speed", () => {
    assert.match(findingsOn(resource('^(?!a).+$'))[0].message, /^Go has no lookaheads/);
    assert.deepEqual(rulesOn(resource(raw`(?i)\A([[:alpha:]]+\s?)+\z`)), []);
    assert.deepEqual(rulesOn(schema('^(?!a).+$'), 'chart/values.schema.json'), ['invalid-regex']);
  });

  it('is not called invalid on the strength of a mark', () =>
    assert.deepEqual(rulesOn(schema('^(?!a).+$', { 'x-kubernetes-map-type': 'atomic' })), []));

  it('gets fixes', () => {
    const [fix] = findingsOn(resource(raw`\d{5}`))[0].fixes();
    assert.equal(applyEdits(JSON.stringify(resource(raw`\d{5}`)), fix.edits), JSON.stringify(resource(raw`^\d{5}$`)));
  });
});
