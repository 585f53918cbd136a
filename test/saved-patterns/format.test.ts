import assert from 'node:assert/strict';
import fs from 'node:fs';
import { parse } from 'jsonc-parser';
import schema from '../../regexwright-patterns.schema.json';
import { readContents, withPattern } from '../../src/editor/saved-patterns/format';

const VERSION_1 = fs.readFileSync('test/saved-patterns/version-1.json', 'utf8');
const NONE = { matches: [], rejects: [] };
const python = (fields) => ({
  dialect: 'python',
  letters: '',
  isBytes: false,
  call: 'search',
  findsAll: false,
  ...fields,
});
const PATTERNS = [
  {
    name: 'ISO date to European',
    pattern: String.raw`(?<year>\d{4})-(\d\d)-(\d\d)`,
    flags: 'g',
    replacement: '$3.$2.$<year>',
    examples: { matches: ['2024-03-15'], rejects: ['24-3-15'] },
  },
  {
    name: 'Magic number',
    pattern: '\\x89PNG',
    flags: python({ letters: 'i', call: 'match', isBytes: true }),
    examples: NONE,
  },
  { name: 'Words', pattern: '\\w+', flags: python({ findsAll: true }), examples: NONE },
  { name: 'Ticket', pattern: '[A-Z]+-\\d+', flags: '', examples: NONE },
];
const read = (text) => readContents(Buffer.from(text));
const fileOf = (...patterns) => JSON.stringify({ version: 1, patterns });

describe('the file of saved patterns', () => {
  it('is read in version 1, by this release and every later one', () => {
    assert.deepEqual(read(VERSION_1).patterns, PATTERNS);
  });

  it('reads the same with a byte order mark, CRLF, comments and trailing commas, and keeps its comments', () => {
    const edited = VERSION_1.replace('"version"', '// Ours.\n  "version"').replace(/\}\n {2}\]/, '}, /* last */\n  ],');
    const contents = read(`\ufeff${edited.replaceAll('\n', '\r\n')}`);
    assert.deepEqual([contents.patterns, contents.problems], [PATTERNS, []]);
    const added = { ...PATTERNS[0], name: 'New' };
    const text = withPattern(contents, added);
    assert.deepEqual(read(text).patterns, [added, ...PATTERNS]);
    assert.match(text, /\/\/ Ours\.[^]*\/\* last \*\//);
    assert.doesNotMatch(text, /[^\r]\n/);
  });

  it('reads back what it writes, in fields that the schema has', () => {
    const text = PATTERNS.reduceRight((old, pattern) => withPattern(read(old), pattern), '');
    assert.deepEqual(read(text).patterns, PATTERNS);
    const fields = new Set(JSON.parse(text).patterns.flatMap(Object.keys));
    assert.deepEqual(fields, new Set(Object.keys(schema.definitions.entry.properties)));
  });

  it('leaves a comment with its entry', () => {
    const entry = '    // above\n    {"name": "old", "pattern": "a"} // beside\n';
    assert(
      withPattern(read(`{\n  "version": 1,\n  "patterns": [\n${entry}  ]\n}`), PATTERNS[0]).includes(`},\n${entry}`),
    );
  });

  it('overwrites an entry with any other, and keeps the fields that it does not know', () => {
    for (const old of JSON.parse(VERSION_1).patterns)
      for (const pattern of PATTERNS) {
        const entry = { owner: 'ann', ...old, name: pattern.name, examples: { captures: [1] } };
        const text = withPattern(read(JSON.stringify({ team: 'web', version: 1, patterns: [7, entry] })), pattern);
        const { team, patterns } = parse(text);
        assert.deepEqual(read(text).patterns, [pattern]);
        assert.deepEqual([team, patterns[0], patterns[1].owner, patterns[1].examples.captures], ['web', 7, 'ann', [1]]);
      }
  });

  it('says why a file cannot be read', () => {
    assert.equal(read('{\n"version": 1\n"patterns": []}'), 'It is not valid JSON: comma expected in line 3.');
    assert.match(read('{"version": 2}'), /version 2, .* Update the extension/);
    for (const text of ['[]', 'null', '{"version": "1"}']) assert.match(read(text), /needs "version": 1/);
    assert.match(read('{"version": 1, "patterns": {}}'), /list named "patterns"/);
    assert.match(readContents(Buffer.from('\ufeff{}', 'utf16le')), /UTF-8/);
  });

  it('leaves out an entry that is not valid, and names it and the cause', () => {
    const good = { name: 'a', pattern: 'a' };
    const wrong = {
      name: 'a',
      pattern: '',
      flags: 1,
      dialect: 'perl',
      call: 'sub',
      bytes: 1,
      replacement: 1,
      examples: [],
    };
    for (const [field, value] of Object.entries(wrong)) {
      const { patterns, problems } = read(fileOf(good, { name: 'b', pattern: 'b', [field]: value }));
      assert.equal(patterns.length, 1);
      assert.match(problems.join(), new RegExp(`^Entry 2, "[ab]", is left out: .*${field}`));
    }
    assert.match(read(fileOf(null)).problems[0], /^Entry 1 is left out: "name"/);
  });
});
