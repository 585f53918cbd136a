import assert from 'node:assert/strict';
import fs from 'node:fs';
import { ESLint } from 'eslint';
import { URI } from 'vscode-uri';
import plugin from '../../src/eslint/plugin';
import { checkText } from '../../src/node/check-text';
import { project } from '../support/command-line';
import { useClient } from '../support/language-client';

const DECLARED = '{ "patterns": { "arguments": ["route"] } }';
const CODE = "route('[A-z]');";

describe('declared patterns on each way in', () => {
  const files = project({ 'regexwright.json': DECLARED, 'a.js': CODE, 'own/regexwright.json': '{}', 'own/b.js': CODE });
  const uriOf = (name) => URI.file(files.pathOf(name)).toString();
  const client = useClient();

  it('reach the command line', () => {
    assert.deepEqual(files.check().rules, { 'a.js': ['suspicious-class'], 'own/b.js': [] });
  });

  it('reach the library and ESLint', async () => {
    assert.equal((await checkText(CODE, { path: files.pathOf('a.js') })).findings.length, 1);
    const eslint = new ESLint({ cwd: files.folder, overrideConfigFile: true, overrideConfig: [plugin.configs.all] });
    assert.equal((await eslint.lintFiles('a.js'))[0].messages.length, 1);
  });

  it('reach an open file when the project file changes', async () => {
    const document = client.open("route('‸[A-z]');", 'javascript', uriOf('own/b.js'));
    assert.deepEqual(await document.diagnostics(), []);
    fs.writeFileSync(files.pathOf('own/regexwright.json'), DECLARED);
    const changes = [{ uri: uriOf('own/regexwright.json'), type: 2 }];
    await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    assert.match(await document.hover(), /set by the code that compiles it/);
    await document.diagnostics((found) => found.length === 1);
  });

  it('can be marked by a code action', async () => {
    const document = client.open("find('‸[a-z]+');");
    const [{ title, edit }] = await document.actions(['refactor']);
    assert.deepEqual([title, document.after(edit)], ['Treat this string as a regex', "find(/* regex */ '[a-z]+');"]);
    assert.deepEqual(await document.actions(['quickfix']), []);
  });
});
