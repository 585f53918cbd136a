import assert from 'node:assert/strict';
import fs from 'node:fs';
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

describe('the findings of Check Workspace', () => {
  const [CREATED, CHANGED, DELETED] = [1, 2, 3];
  const SLOW = '/^(a+)+$/;';
  const { folder, pathOf } = project({
    ...Object.fromEntries(
      ['mended.js', 'deleted.js', 'old/a.js', 'opened.js', 'saved.js', 'lax/a.js', 'out/a.js'].map((name) => [
        name,
        SLOW,
      ]),
    ),
    'class.js': '/[A-z]/;',
    'clean.js': '',
    'parts.js': 'export const WORD = "a+";',
    'whole.js': 'import { WORD } from "./parts.js";\nnew RegExp(`^(${WORD})+$`);',
    '.gitignore': 'ignored.js',
  });
  const uriOf = (name) => URI.file(pathOf(name)).toString();
  const client = useClient({ workspaceFolders: [{ uri: uriOf('.'), name: folder }] });
  const listed = (name, count) => client.diagnosticsOf(uriOf(name), ({ diagnostics }) => diagnostics.length === count);
  const tell = (...changes) =>
    client.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: changes.map(([name, type]) => ({ uri: uriOf(name), type })),
    });
  const write = (name, text) => {
    const type = fs.existsSync(pathOf(name)) ? CHANGED : CREATED;
    fs.writeFileSync(pathOf(name), text);
    return tell([name, type]);
  };
  const close = (name) =>
    client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } });

  before(async () => assert.equal((await client.connection.sendRequest('regexwright/checkWorkspace')).problemCount, 9));

  it('stay while a file is opened and closed', async () => {
    const counts = [];
    const { uri } = client.open(SLOW, 'javascript', uriOf('opened.js'));
    const next = (isOpen) =>
      client.diagnosticsOf(uri, ({ version, diagnostics }) => {
        counts.push(diagnostics.length);
        return (version !== undefined) === isOpen && diagnostics.length > 0;
      });
    await next(true);
    await close('opened.js');
    await next(false);
    assert.deepEqual([...new Set(counts)], [1]);
  });

  it('are those of the disk again when unsaved text is given up', async () => {
    await client.open(SLOW, 'javascript', uriOf('clean.js')).diagnostics((all) => all.length === 1);
    await client.open('', 'javascript', uriOf('saved.js')).diagnostics((all) => all.length === 0);
    await Promise.all([close('clean.js'), close('saved.js'), listed('clean.js', 0), listed('saved.js', 1)]);
  });

  it('go when a closed file is mended or deleted', async () => {
    fs.rmSync(pathOf('deleted.js'));
    await Promise.all([write('mended.js', '/^a+$/;'), tell(['deleted.js', DELETED])]);
    await Promise.all([listed('mended.js', 0), listed('deleted.js', 0)]);
  });

  it('move with a folder, and leave out a new file that is ignored', async () => {
    await write('ignored.js', SLOW);
    fs.renameSync(pathOf('old'), pathOf('new'));
    await tell(['old', DELETED], ['new', CREATED]);
    await Promise.all([listed('old/a.js', 0), listed('new/a.js', 1)]);
    assert.equal(client.published.get(uriOf('ignored.js')), undefined);
  });

  it('go when their cause is mended in another file', async () => {
    await write('parts.js', 'export const WORD = "a";');
    await client.diagnosticsOf(uriOf('whole.js'), ({ diagnostics }) =>
      diagnostics.every(({ severity }) => severity === 4),
    );
  });

  it('follow the project file, the ignore rules and the settings', async () => {
    await write('lax/regexwright.json', '{ "rules": { "nested-quantifier": "off" } }');
    await listed('lax/a.js', 0);
    await write('.gitignore', 'out');
    await listed('out/a.js', 0);
    await client.configure({ rules: { 'suspicious-class': 'off' } });
    await listed('class.js', 0);
    await client.configure({});
    await listed('class.js', 1);
  });
});
