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

  it('reports and fixes schemas', () => {
    const { check, read } = project({
      'zip.json': '{ "type": "string", "pattern": "\\\\d{5}" }',
      'api.yml': '\ufefftype: string\r\npattern: ^(?:\\d+)+$ # id\r\n',
    });
    assert.deepEqual(check('--fix').rules, { 'api.yml': [], 'zip.json': ['unanchored-validator'] });
    assert.equal(String(read('api.yml')), '\ufefftype: string\r\npattern: ^\\d+$ # id\r\n');
  });
});
