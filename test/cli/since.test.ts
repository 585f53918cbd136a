import assert from 'node:assert/strict';
import { project } from '../support/command-line';
import { repository } from '../support/repository';

const wrong = (name) => `export const ${name} = /[A-z]${name}/;\n`;
const READER = "import { WORD } from './word';\nexport const has = (s) => WORD.test(s);\n";

describe('check --since', () => {
  let files;
  /** Each new finding as `path:line rule`. */
  const news = (...args) =>
    files
      .check('--since', 'HEAD', ...args)
      .files.flatMap(({ path, findings }) => findings.map(({ range, rule }) => `${path}:${range.start.line} ${rule}`));

  before(() => {
    files = repository({
      'package.json': '{}',
      '.gitignore': 'ignored.js',
      'regexwright.json': '{ "extends": "./shared.json" }',
      'shared.json': '{ "rules": { "suspicious-class": "off" } }',
      'declared.js': "route('[A-z]declared');",
      'same.js': wrong('same'),
      'shifted.js': wrong('shifted'),
      'copied.js': 'old = /[A-z]copied/;\n',
      'edited.js': wrong('edited'),
      'old-name.js': wrong('renamed'),
      'from/giver.js': wrong('moved') + wrong('shared'),
      'word.js': 'export const WORD = /\\w+/;',
      'reader.js': READER,
    });
    files.git('mv', 'old-name.js', 'new-name.js');
    files.write({
      'shared.json': '{ "patterns": { "arguments": ["route"] } }',
      'shifted.js': `// A new line\r\n\r\n${wrong('shifted')}`,
      'copied.js': 'fresh = /[A-z]copied/;\nold = /[A-z]copied/;\n',
      'edited.js': wrong('edited').replace('/;', '!/;'),
      'from/giver.js': wrong('shared'),
      'to/taker.js': wrong('moved') + wrong('shared'),
      'word.js': 'export const WORD = /\\w+/g;',
      'untracked.js': wrong('untracked'),
      'ignored.js': wrong('ignored'),
    });
  });

  it("reports what the revision did not have, under today's configuration", () => {
    assert.deepEqual(news(), [
      'copied.js:1 suspicious-class',
      'edited.js:1 suspicious-class',
      'reader.js:2 stateful-regex',
      'to/taker.js:2 suspicious-class',
      'untracked.js:1 suspicious-class',
    ]);
  });

  it('tells a move from a copy where the other file is not named, and takes an ignored file for new', () => {
    assert.deepEqual(news('to', 'ignored.js'), ['ignored.js:1 suspicious-class', 'to/taker.js:2 suspicious-class']);
  });

  it('passes from a subfolder where nothing is new', () => {
    const { status, stdout } = files.runIn('from', 'check', '--since', 'main...', '.', '../declared.js');
    assert.deepEqual(
      [status, stdout],
      [0, 'Checked 2 regexes in 2 files: no new findings. Left out 2 known findings.\n'],
    );
  });

  it('reports what a new target causes, and a deleted regex that comes back in other code', () => {
    files = repository({
      '.browserslistrc': 'chrome 120',
      'behind.js': 'export const has = (s) => /(?<=a)b/.test(s);',
      'old.js': 'if (/^(a+)+$/.test(s)) run();',
    });
    files.write({ '.browserslistrc': 'safari 14', 'old.js': null, 'api.js': 'send(/^(a+)+$/.test(body));' });
    assert.deepEqual(news(), ['api.js:1 nested-quantifier', 'behind.js:1 unsupported-syntax']);
  });

  it('names the cause, and fixes nothing, where there is no such revision', () => {
    const { run, read } = project({ 'a.js': '/^(?:a+)+$/' });
    const { status, stderr } = run('check', '--fix', '--since', 'HEAD');
    assert.match(`${status} ${stderr}`, /^2 regexwright: .* is not in a git repository\.\n$/);
    assert.equal(read('a.js').toString(), '/^(?:a+)+$/');
  });
});
