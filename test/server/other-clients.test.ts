// Clients that can do less than VS Code, or that refuse what they have declared.
import assert from 'node:assert/strict';
import { URI } from 'vscode-uri';
import { project } from '../support/command-line';
import { startClient, useClient } from '../support/language-client';

const some = (diagnostics) => diagnostics.length > 0;
const keysOf = (objects) => [...new Set(objects.flatMap(Object.keys))].sort();
const declaring = (capabilities, options) => useClient({ capabilities, initializationOptions: null, ...options });

describe('a client that declares nothing', () => {
  const client = declaring({});

  it('is offered no option that it would have to declare', () => {
    const { renameProvider, codeActionProvider, executeCommandProvider, workspace } = client.capabilities;
    assert.deepEqual(
      [renameProvider, codeActionProvider, executeCommandProvider, workspace],
      [true, true, undefined, undefined],
    );
  });

  it('gets hovers in plain text, with the pattern as it is written', async () => {
    const { kind, value } = (await client.open('/^(?<year>\\d‸{4})_\\*$/i').ask('hover')).contents;
    assert.equal(kind, 'plaintext');
    assert.match(
      value,
      /^Whole text: .*\n\nExample: "2024_\*" → year "2024"\nEdge case.*\n\{4\} {2}Matches the item before it exactly 4 times\./,
    );
    assert.match(value, /\n- \^ {2}the start[^]*"_\*"[^]*\nFlags: i {2}ignores case/);
    assert.doesNotMatch(value, /`|\*\*|---|&nbsp;/);
  });

  it('gets the basic fields of diagnostics, an invalid literal in TypeScript among them', async () => {
    const document = client.open('/(a/; /^(a+)+$/', 'typescript');
    const diagnostics = await document.diagnostics((all) => all.length === 2);
    assert.deepEqual(keysOf(diagnostics), ['code', 'message', 'range', 'severity', 'source']);
    assert.deepEqual(keysOf([client.published.get(document.uri)]), ['diagnostics', 'uri']);
  });

  it('gets the basic fields and kinds of completions, and no snippets', async () => {
    const items = await client.open('/\\‸/;').ask('completion');
    assert.deepEqual(keysOf(items), ['detail', 'kind', 'label', 'sortText', 'textEdit']);
    assert(items.every(({ kind }) => kind <= 18));
    assert.equal(await client.open('rx-‸').ask('completion'), null);
  });

  it('gets no action that it could not apply, and is asked nothing', async () => {
    await client.configure({});
    assert.deepEqual([await client.open('/‸^(a+)+$/').actions(), client.asked], [[], []]);
  });
});

describe('a client that prefers plain text, and has only the oldest code action literals', () => {
  const client = declaring({
    textDocument: {
      hover: { contentFormat: ['plaintext', 'markdown'] },
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    },
  });

  it('gets plain text', async () => assert.equal((await client.open('/‸a/').ask('hover')).contents.kind, 'plaintext'));

  it('gets no preferred or disabled action', async () => {
    const actions = await client.open('s.replace(/‸^(a+)+$/, (...all) => all.length)').actions();
    assert.deepEqual(keysOf(actions), ['diagnostics', 'edit', 'kind', 'title']);
  });
});

describe('a client that takes code actions as commands', () => {
  const edits = [];
  const answers = { 'workspace/applyEdit': ({ edit }) => ({ applied: edits.push(edit) > 0 }) };
  const client = declaring({ workspace: { applyEdit: true } }, { answers });
  const execute = (command) => client.connection.sendRequest('workspace/executeCommand', command);

  it('is asked to make the edit, unless the file has changed', async () => {
    const document = client.open('x = ‸/^(?:a+)+$/');
    const [command] = await document.actions();
    assert.deepEqual(client.capabilities.executeCommandProvider.commands, [command.command]);
    await execute(command);
    assert.deepEqual(edits.map(document.after), ['x = /^a+$/']);
    await document.change({ text: '' });
    await assert.rejects(execute(command), /has changed/);
    await assert.rejects(execute({ command: 'other' }), /Only the command of a code action/);
  });
});

describe('a client that answers every request with an error', () => {
  const workspace = {
    configuration: true,
    workspaceFolders: true,
    codeLens: { refreshSupport: true },
    didChangeConfiguration: { dynamicRegistration: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
  };
  const client = declaring({ workspace }, { answers: { 'workspace/configuration': undefined } });

  it('gets diagnostics, by the defaults and then by the settings that it pushes', async () => {
    const document = client.open('/\\p{L}/');
    assert.equal((await document.diagnostics(some))[0].severity, 2);
    const settings = { regexwright: { rules: { 'missing-unicode-flag': 'error' } } };
    await client.connection.sendNotification('workspace/didChangeConfiguration', { settings });
    await document.diagnostics(([{ severity }]) => severity === 1);
    assert.deepEqual(
      new Set(client.asked),
      new Set(['client/registerCapability', 'workspace/configuration', 'workspace/codeLens/refresh']),
    );
  });
});

describe('a client that leaves the request for settings unanswered', () => {
  let answer;
  const answers = { 'workspace/configuration': () => new Promise((resolve) => (answer = resolve)) };
  const client = declaring({ workspace: { configuration: true } }, { answers });

  it('gets diagnostics by the defaults, and by its settings once they come', async () => {
    const document = client.open('/\\p{L}/');
    assert.equal((await document.diagnostics(some))[0].severity, 2);
    answer([{ rules: { 'missing-unicode-flag': 'error' } }]);
    await document.diagnostics(([{ severity }]) => severity === 1);
  });
});

describe('the root of a workspace', () => {
  const { folder, pathOf } = project({ 'src/a.js': '/[A-z]/', 'src/generated/b.js': '/[A-z]/' });
  const uriOf = (name) => URI.file(pathOf(name)).toString();
  let client;
  const filesChecked = async () => (await client.connection.sendRequest('regexwright/checkWorkspace')).fileCount;
  afterEach(() => client.stop());

  for (const [name, root] of Object.entries({ rootUri: uriOf('.'), rootPath: folder }))
    it(`comes from ${name} where there are no workspace folders`, async () => {
      client = await startClient({ [name]: root, settings: { exclude: ['src/generated'] } });
      const { uri } = client.open('/[A-z]/', 'javascript', uriOf('src/generated/b.js'));
      assert.deepEqual([await client.diagnosticsOf(uri, () => true), await filesChecked()], [[], 1]);
    });

  it('follows the folders that come and go, of any scheme', async () => {
    const [local, virtual] = [uriOf('.'), 'memfs:/app'].map((uri) => ({ uri, name: uri }));
    client = await startClient({ capabilities: { workspace: { workspaceFolders: true } }, workspaceFolders: [local] });
    assert.equal(await filesChecked(), 2);
    const event = { added: [virtual], removed: [local] };
    await client.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event });
    assert.equal(await filesChecked(), 0);
    assert.equal((await client.open('/[A-z]/', 'javascript', 'memfs:/app/a.js').diagnostics()).length, 1);
  });
});
