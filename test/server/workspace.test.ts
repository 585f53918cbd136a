import assert from 'node:assert/strict';
import { CancellationTokenSource } from 'vscode-jsonrpc/node';
import { URI } from 'vscode-uri';
import { project } from '../support/command-line';
import { useClient } from '../support/language-client';

describe('a workspace of two folders', () => {
  const first = project({
    'a b.js': '/^(a+)+$/; /[A-z]/',
    'skipped.js': '/[A-z]/',
    'regexwright.json': '{ "rules": { "suspicious-class": "error", "typo": "off" } }',
  });
  const second = project(
    Object.fromEntries(
      Array.from({ length: 300 }, (_, index) => [`${index}.vue`, `<script>/^${index}(a+)+$/</script>`]),
    ),
  );
  const uriOf = (name, { pathOf } = first) => URI.file(pathOf(name)).toString();
  const client = useClient({
    settings: { rules: { 'suspicious-class': 'off' }, exclude: ['skipped.js'], codeLens: true },
    workspaceFolders: [first, second].map(({ folder }) => ({ uri: URI.file(folder).toString(), name: folder })),
  });
  const published = (uri) => client.diagnosticsOf(uri, () => true);

  it('can have its check cancelled', async () => {
    const cancelling = new CancellationTokenSource();
    client.connection.onNotification('regexwright/workspaceProgress', () => cancelling.cancel());
    assert((await client.connection.sendRequest('regexwright/checkWorkspace', cancelling.token)).fileCount < 301);
  });

  it('is checked whole, with the findings of the command line', async () => {
    const { fileCount, problemCount, failures } = await client.connection.sendRequest('regexwright/checkWorkspace');
    assert.deepEqual([fileCount, problemCount, failures.length], [301, 302, 1]);
    const inEditor = (await published(uriOf('a b.js'))).map(({ code, message, range }) => [
      code,
      message,
      range.start.character + 1,
    ]);
    assert.deepEqual(
      inEditor,
      first.check('a b.js').files[0].findings.map(({ rule, message, range }) => [rule, message, range.start.column]),
    );
    assert.equal((await published(uriOf('7.vue', second))).length, 1);
  });

  it('lets the project file win over the settings, and marks its mistakes', async () => {
    assert.equal((await client.open('/[A-z]/', 'javascript', uriOf('new.js')).diagnostics())[0].severity, 1);
    const [{ message, range }] = await published(uriOf('regexwright.json'));
    assert.deepEqual([message, range.start], ['There is no rule named "typo".', { line: 0, character: 42 }]);
  });

  it('explains an excluded file, but reports nothing in it', async () => {
    const document = client.open('/‸^(a+)+$/', 'javascript', uriOf('skipped.js'));
    assert.deepEqual(await published(document.uri), []);
    assert.match(await document.hover(), /start of the text/);
  });

  it('shows a code lens where that is switched on', async () => {
    assert.deepEqual(
      (await client.open('/a/;\n/b/, /c/').ask('codeLens')).map(({ command }) => command.title),
      ['Test regex', 'Test /b/', 'Test /c/'],
    );
  });
});
