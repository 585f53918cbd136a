// The judges are JSON.parse and the YAML library, reading the edited file afresh.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import YAML from 'yaml';
import { PATTERNS } from '../../../src/library/catalog';
import { fittedPatterns } from '../../../src/service/fitted-patterns';
import { planInsertion } from '../../../src/service/tester/plan-insertion';
import { unrevised } from '../../../src/service/tester/revision';
import { rewritten } from '../../../src/service/tester/rewrite';
import { applyEdits, replace } from '../../../src/text/span';
import { fixture, sourceOf } from '../../support/fixtures';
import { findingsIn } from '../../support/rule-checks';

const RUNS = { seed: 15, numRuns: 150 };
const PIECES = [
  'a',
  'bc',
  '1',
  ' ',
  ' ',
  ': ',
  ' #',
  "'",
  '"',
  ',',
  '-',
  '\\d',
  '\\\\',
  '[a-z]',
  'a{1,2}',
  '\n',
  '\t',
  '😀',
  '\u2028',
  '\u{e0001}',
  '&',
  '!',
  '|',
  '>',
  '%',
  '@',
  'true',
  '^',
  '$',
  '---',
];
const pieces = (minLength) => fc.array(fc.constantFrom(...PIECES), { minLength, maxLength: 8 });

function yamlWriter(type, isFlow) {
  return (data) => {
    const document = new YAML.Document(data);
    YAML.visit(document, {
      Scalar(_, node) {
        if (!/^(?:type|string|pattern|patternProperties|title|last)$/.test(node.value)) node.type = type;
      },
    });
    return document.toString({
      lineWidth: 12,
      minContentWidth: 4,
      doubleQuotedMinMultiLineLength: 4,
      collectionStyle: isFlow ? 'flow' : 'block',
    });
  };
}

const FORMATS = [
  ['JSON', 'json', (data) => JSON.stringify(data, null, 1), JSON.parse],
  ...['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'].map((type) => [
    type,
    'yaml',
    yamlWriter(type, false),
    YAML.parse,
  ]),
  ['a flow mapping', 'yaml', yamlWriter('PLAIN', true), YAML.parse],
];

describe("an edit to a schema's pattern changes that value and nothing else", () => {
  for (const [title, fileType, write, parse] of FORMATS)
    it(title, () =>
      fc.assert(
        fc.property(
          pieces(1),
          pieces(0),
          fc.nat(8),
          fc.nat(3),
          fc.boolean(),
          fc.boolean(),
          (old, added, at, count, isKey, isCrLf) => {
            const dataWith = (pattern) => ({
              type: 'string',
              ...(isKey ? { patternProperties: { [pattern]: true } } : { pattern }),
              title: 'last',
            });
            const text = write(dataWith(old.join(''))).replaceAll('\n', isCrLf ? '\r\n' : '\n');
            // The library does not read back all that it writes.
            fc.pre(
              YAML.parseDocument(text).errors.length === 0 &&
                JSON.stringify(parse(text)) === JSON.stringify(dataWith(old.join(''))),
            );
            const file = sourceOf(text, fileType);
            const [site] = file.sites;
            assert.equal(site.pattern.text, old.join(''));
            const span = { start: old.slice(0, at).join('').length, end: old.slice(0, at + count).join('').length };
            const edit = replace(span, added.join(''));
            const edits = site.edit([edit], 'u');
            assert.equal(file.misreadingOf(edits), undefined);
            assert.deepEqual(parse(applyEdits(text, edits)), dataWith(applyEdits(old.join(''), [edit])));
          },
        ),
        RUNS,
      ),
    );
});

describe("a fix to a schema's pattern", () => {
  const FAULTY = [
    '^(\\w+\\s?)+$',
    '^(\\d+)+$',
    '^(\\w|\\d)+$',
    '^\\d+\\.?\\d*$',
    '\\s+$',
    '^\\S+@\\S+$',
    '\\d{5}',
    '[a-z]*',
    '^a|b$',
    '^api.example.com$',
    '^[A-z]+$',
    '^([^,]+,?)+$',
    '^(.|\\s)*$',
  ];
  const TEXTS = ['', 'a', 'ab cd', '12', '1.5', 'a@b', 'a,b', ' ', '😀'];
  it('runs with and without u, needs no lookaround, and keeps the verdicts where it says so', () => {
    let count = 0;
    for (const pattern of FAULTY) {
      const text = YAML.stringify({ type: 'string', pattern });
      for (const { edits, keepsBehaviour } of findingsIn(sourceOf(text, 'yaml')).flatMap((finding) =>
        finding.fixes(),
      )) {
        const fixed = YAML.parse(applyEdits(text, edits)).pattern;
        assert.doesNotMatch(fixed, /\(\?<?[=!]|\\[pu]\{/);
        for (const flags of ['', 'u']) {
          const verdicts = (source) => TEXTS.map((each) => new RegExp(source, flags).test(each));
          assert.deepEqual(verdicts(fixed), verdicts(keepsBehaviour ? pattern : fixed));
        }
        count++;
      }
    }
    assert(count >= 10);
  });

  it('leaves a key alone that code looks up', () => {
    const fixCount = (rest) =>
      findingsIn(sourceOf(`const s = { patternProperties: { '^(a+)+$': {} } }; ${rest}`, 'js')).flatMap((finding) =>
        finding.fixes(),
      ).length;
    assert(fixCount('') > 0);
    assert.equal(fixCount(`s.patternProperties['^(a+)+$'].type = 'string';`), 0);
  });
});

describe('the tester and the library in a schema', () => {
  const applied = (text, fileType, draft) => {
    const file = sourceOf(text, fileType);
    const result = rewritten(unrevised(file, file.sites[0]), draft);
    return typeof result === 'string' ? result : result.file.text;
  };

  it('writes a pattern back, with quotes where it needs them', () => {
    assert.equal(
      applied('type: string\npattern: ^a$', 'yaml', { pattern: '[a]: b', flags: 'u' }),
      "type: string\npattern: '[a]: b'",
    );
  });

  it('refuses flags, and what Ajv would reject', () => {
    for (const draft of [
      { pattern: 'b', flags: 'iu' },
      { pattern: 'a', flags: '' },
      { pattern: '\\_', flags: '' },
    ])
      for (const type of ['json', 'js'])
        assert.match(
          applied(`${type === 'js' ? 'a = ' : ''}{ "type": "string", "pattern": "a" }`, type, draft),
          /holds no flags/,
        );
  });

  it('inserts into a pattern, and nowhere else', () => {
    const slug = PATTERNS.find(({ name }) => name === 'slug');
    const inside = fixture('{ "type": "string", "pattern": "«»" }', 'json');
    const [{ edits }] = fittedPatterns(slug, inside.file, inside.spans[0]);
    assert.match('a-b', new RegExp(JSON.parse(applyEdits(inside.text, edits)).pattern, 'u'));
    const outside = fixture('{ "type": "string", "pattern": «"a"» }', 'json');
    assert.equal(typeof fittedPatterns(slug, outside.file, outside.spans[0]), 'string');
    assert(planInsertion(outside.file, outside.spans[0], { pattern: 'a', flags: '' }).refused);
  });
});
