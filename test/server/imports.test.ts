import assert from 'node:assert/strict';
import fs from 'node:fs';
import { URI } from 'vscode-uri';
import { project } from '../support/command-line';
import { useClient } from '../support/language-client';

const PATTERNS = String.raw`export const DATE = /(?<‸year>\d{4})/, WORD = /\w+/g;`;
const READER = "import { DATE } from './patterns';\r\nexport const yearOf = (s) => DATE.exec(s).groups.year;";
const CHECKER = "import { WORD } from './patterns';\nexport const has = (s) => WORD.test(s);";

describe('a project of several files, in the built product', () => {
  const client = useClient();
  let files;
  const uriOf = (name) => URI.file(files.pathOf(name)).toString();
  const open = (marked, name) => client.open(marked, 'javascript', uriOf(name));
  const has = (rule) => (diagnostics) => diagnostics.some(({ code }) => code === rule);
  beforeEach(() => {
    files = project({
      'package.json': '{}',
      'patterns.js': PATTERNS.replace('‸', ''),
      'reader.js': `\ufeff${READER}`,
      'checker.js': CHECKER,
    });
  });

  it('gives the editor and the command line the same finding, with the other end', async () => {
    const [diagnostic] = await open(CHECKER, 'checker.js').diagnostics(has('stateful-regex'));
    const [finding] = files.check('checker.js').files[0].findings;
    assert.equal(diagnostic.message, finding.message);
    assert.equal(diagnostic.relatedInformation.at(-1).location.uri, uriOf('patterns.js'));
    assert.equal(finding.related.at(-1).path, 'patterns.js');
    const [result] = JSON.parse(files.run('check', '--format', 'sarif').stdout).runs[0].results;
    assert.equal(result.relatedLocations.at(-1).physicalLocation.artifactLocation.uri, 'patterns.js');
  });

  it('refreshes an open file when the unsaved text of its constants changes, and when that is thrown away', async () => {
    const checker = open(CHECKER, 'checker.js');
    await checker.diagnostics(has('stateful-regex'));
    const patterns = open(PATTERNS, 'patterns.js');
    await patterns.change({ text: 'export const WORD = /\\w+/;' });
    await checker.diagnostics((all) => all.length === 0);
    await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: patterns.uri } });
    assert.equal((await checker.diagnostics(has('stateful-regex'))).length, 1);
  });

  it('refreshes it when the client reports a change on disk', async () => {
    const reader = open(READER, 'reader.js');
    await reader.diagnostics();
    fs.writeFileSync(files.pathOf('patterns.js'), 'export const DATE = /(?<y>\\d+)/;');
    await client.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: uriOf('patterns.js'), type: 2 }],
    });
    assert.match((await reader.diagnostics(has('unknown-group'))).at(-1).message, /"year"/);
  });

  it('renames in closed files, in unsaved text, and in a file that no one has told it of', async () => {
    const patterns = open(PATTERNS, 'patterns.js');
    await patterns.ask('references', { context: { includeDeclaration: true } });
    fs.writeFileSync(files.pathOf('late.js'), READER);
    const checker = open(`\n${READER}`, 'checker.js');
    const edit = await patterns.ask('rename', { newName: 'y' });
    assert.deepEqual(
      Object.keys(edit.changes).sort(),
      ['checker.js', 'late.js', 'patterns.js', 'reader.js'].map(uriOf),
    );
    assert.deepEqual(edit.changes[uriOf('reader.js')][0].range.start, { line: 1, character: 49 });
    assert.match(checker.after(edit), /groups\.y;$/);
  });

  it('names no group where the targets lack that', async () => {
    fs.writeFileSync(files.pathOf('.browserslistrc'), 'ie 11');
    const document = open('x = /(‸a)/.exec(s)[1];', 'old.js');
    const [action] = await document.actions(['refactor.rewrite.regex.nameGroups']);
    assert.match(action.disabled.reason, /lacks named groups/);
    await assert.rejects(document.ask('rename', { newName: 'a' }), /lacks named groups/);
  });
});
