import assert from 'node:assert/strict';
import fs from 'node:fs';
import { itOnPosix, project } from '../../support/command-line';

const OTHER_DATA = {
  'package-lock.json': '{ "type": "string", "pattern": "(" }',
  'tasks.json': '{ "watch": { "pattern": "**/*.ts" } }',
  'broken.yaml': 'pattern: "string\n\t]]: {',
  'wide.json': Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]),
  'binary.yml': Buffer.from([0, 0xff, 0x80, 1]),
  'long.json': `[${'0,'.repeat(8_000_000)}0]`,
};

describe('check on JSON and YAML', () => {
  itOnPosix('leaves other data out of the report and the exit status', () => {
    const { check, pathOf } = project(OTHER_DATA);
    fs.symlinkSync('nowhere', pathOf('dangling.json'));
    const { files, status, stderr } = check('--fail-on', 'hint');
    assert.deepEqual([files, status, stderr], [[], 0, '']);
  });

  it('says why it has not read a schema', () => {
    const schemas = '"components": { "schemas": { "Id": { "type": "string", "pattern": "^(a+)+$" } } }';
    const padded = (length) => `{ "about": "${'x'.repeat(length)}", ${schemas}, "openapi": "3.0.0" }`;
    const { files, stderr } = project({
      'big.json': padded(6_000_000),
      'deep.json': `{ ${schemas}, "example": ${'['.repeat(50_000)}${']'.repeat(50_000)} }`,
      'huge.json': padded(16_000_000),
      'huge.yaml': Buffer.from(`\ufeff${padded(8_000_000)}`, 'utf16le'),
      'tabs.yaml': 'openapi: 3.0.0\ncomponents:\n\tschemas:\n\t\tId:\n\t\t\tpattern: "a',
      'cut.json': Buffer.from(`\ufeff${padded(1)}`, 'utf16le').subarray(0, -1),
    }).check();
    const tooLong = 'Not analyzed: the file is longer than 5,000,000 characters.';
    assert.deepEqual(Object.fromEntries(files.map(({ path, findings }) => [path, findings[0].message])), {
      'big.json': tooLong,
      'deep.json': 'Not analyzed: the data is nested too deeply to parse.',
      'huge.json': tooLong,
      'huge.yaml': tooLong,
      'tabs.yaml': 'Not analyzed: the pattern on line 5, since the file cannot be parsed on line 3.',
    });
    assert.match(stderr, /cut\.json: the file is in UTF-16, and is cut off/);
  });

  it('reads and fixes YAML with any line ends alike', () => {
    const values = [
      '^(?:a+)+$ # why',
      '>-\n      ^(?:b+)+\n      c$',
      '"^(?:d+)+\\\n      e$"',
      "'^f\n\n      (?:g+)+$'",
    ];
    const text = `type: object\nproperties:\n${values.map((value, index) => `  p${index}:\n    type: string\n    pattern: ${value}\n`).join('')}`;
    const [plain, ...others] = ['\n', '\r\n', '\r'].map((end) => {
      const { check, read } = project({ 'a.yaml': text.replaceAll('\n', end) });
      const { files } = check();
      check('--fix');
      return { files, fixed: String(read('a.yaml')).split(end) };
    });
    assert.equal(plain.files[0].findings.filter(({ rule }) => rule === 'nested-quantifier').length, 4);
    assert.ok(!plain.fixed.join().includes(')+'));
    for (const other of others) assert.deepEqual(other, plain);
  });

  it('reports and fixes schemas', () => {
    const { check, read } = project({
      'zip.json': '{ "type": "string", "pattern": "\\\\d{5}" }',
      'api.yml': '\ufefftype: string\r\npattern: ^(?:\\d+)+$ # id\r\n',
    });
    assert.deepEqual(check('--fix').rules, { 'api.yml': [], 'zip.json': ['unanchored-validator'] });
    assert.equal(String(read('api.yml')), '\ufefftype: string\r\npattern: ^\\d+$ # id\r\n');
  });
});
