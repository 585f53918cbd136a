import assert from 'node:assert/strict';
import fs from 'node:fs';
import { URI } from 'vscode-uri';
import { project } from '../support/command-line';
import { useClient } from '../support/language-client';

const [CREATED, CHANGED, DELETED] = [1, 2, 3];
const CODE = '/[A-z]/;';
const withLevel = (level) => JSON.stringify({ rules: { 'suspicious-class': level } });

describe('a file that a project file extends', () => {
  const { pathOf, runIn } = project({
    'team.conf': withLevel('error'),
    'app/regexwright.json': '{ "extends": "../team.conf" }',
    'app/open.js': CODE,
    'app/closed.js': CODE,
    'app/lib/regexwright.json': '{ "extends": "../shared/base.json" }',
    'app/lib/closed.js': CODE,
    'folder/regexwright.json': '{ "extends": ".." }',
    'folder/a.js': '',
  });
  const uriOf = (name) => URI.file(pathOf(name)).toString();
  const watchers = [];
  const client = useClient({
    workspaceFolders: [{ uri: uriOf('app'), name: 'app' }],
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true } } },
    answers: {
      'client/registerCapability': ({ registrations }) =>
        void watchers.push(...registrations.flatMap(({ registerOptions }) => registerOptions.watchers)),
    },
  });
  const shown = (name, ...severities) =>
    client.diagnosticsOf(
      uriOf(name),
      ({ diagnostics }) => diagnostics.map((each) => each.severity).join() === severities.join(),
    );
  const tell = (name, type) =>
    client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(name), type }] });
  const change = (name, text) => (fs.writeFileSync(pathOf(name), text), tell(name, CHANGED));

  before(async () => {
    client.open(CODE, 'javascript', uriOf('app/open.js'));
    await client.connection.sendRequest('regexwright/checkWorkspace');
    await Promise.all([shown('app/open.js', 1), shown('app/closed.js', 1), shown('app/lib/closed.js', 2)]);
  });

  it('is watched where it lies outside the workspace', () =>
    assert.deepEqual(
      watchers.map(({ globPattern }) => globPattern),
      ['**/*', { baseUri: uriOf('.'), pattern: 'team.conf' }],
    ));

  it('reaches open and closed files when it changes', async () => {
    await change('team.conf', withLevel('information'));
    await Promise.all([shown('app/open.js', 3), shown('app/closed.js', 3)]);
  });

  it('is missed until its folder comes, and again when that goes', async () => {
    const [{ message }] = await shown('app/lib/regexwright.json', 1);
    assert.match(message, /^extends names "..\/shared\/base.json", but there is no file/);
    fs.mkdirSync(pathOf('app/shared'));
    fs.writeFileSync(pathOf('app/shared/base.json'), withLevel('off'));
    await tell('app/shared', CREATED);
    await Promise.all([shown('app/lib/regexwright.json'), shown('app/lib/closed.js')]);
    fs.rmSync(pathOf('app/shared'), { recursive: true });
    await tell('app/shared', DELETED);
    await Promise.all([shown('app/lib/regexwright.json', 1), shown('app/lib/closed.js', 2)]);
  });

  it('has its mistakes marked, for as long as it is extended', async () => {
    await change('team.conf', withLevel('loud'));
    assert.match((await shown('team.conf', 1))[0].message, /must be "off"/);
    await change('app/regexwright.json', '{}');
    await shown('team.conf');
  });

  it('cannot be a folder', () => {
    const { status, stderr } = runIn('folder', 'check', '.');
    assert.equal(status, 2);
    assert.match(stderr, /regexwright.json:1:3: extends must name a file, and ".." is a folder/);
  });
});
