import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, rulesOf, writeFile } from './documents';

const FILES = {
  'page.html': '<input pattern="(?:‸\\d+)+">',
  'App.vue': '<template><p v-if="/^(?:‸\\d+)+$/.test(x)" /></template>',
  'App.svelte': '<script>const r = /^(?:‸\\d+)+$/;</script>',
  'page.astro': '---\nconst r = /^(?:‸\\d+)+$/;\n---\n',
  'user.json': '{ "type": "string", "pattern": "^(?:‸[0-9]+)+$" }',
  'api.yaml': 'type: string\npattern: ^(?:‸\\d+)+$\n',
  'form.tsx': 'export const a = <input pattern="(?:‸\\d+)+" />;',
};

describe('other kinds of file', () => {
  for (const [name, marked] of Object.entries(FILES))
    it(`${name} has hovers, diagnostics and fixes`, async () => {
      const { document, hover, actions } = await open(marked, name);
      await eventually(() => assert.deepEqual(rulesOf(document.uri), ['nested-quantifier']));
      assert((await hover()).some(({ value }) => value.includes('Open in the tester')));
      await vscode.workspace.applyEdit(
        (await actions('quickfix')).find(({ title }) => title.startsWith('Rewrite as')).edit,
      );
      assert.equal(document.getText(), marked.replace(/\(\?:‸(.+?)\)\+/, '$1'));
    });

  it('a notebook cell has hovers and diagnostics', async () => {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, '/^(a+)+$/', 'javascript');
    const notebook = await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData([cell]));
    const { uri } = notebook.cellAt(0).document;
    await eventually(() => assert.deepEqual(rulesOf(uri), ['nested-quantifier']));
    const hovers = await vscode.commands.executeCommand('vscode.executeHoverProvider', uri, new vscode.Position(0, 1));
    assert(hovers.some(({ contents }) => contents[0].value.includes('start of the text')));
  });
});

describe('documents that are not on disk', () => {
  const CODE = 'x = /[A-z]/;';

  it('have findings where they can be edited, and only hovers where they are copies', async () => {
    const files = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => undefined),
      stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: CODE.length }),
      readFile: () => Buffer.from(CODE),
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [
          name,
          () => assert.fail(name),
        ]),
      ),
    };
    const providers = vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider('preview', { provideTextDocumentContent: () => CODE }),
      vscode.workspace.registerFileSystemProvider('history', files, { isReadonly: true }),
      vscode.workspace.registerFileSystemProvider('mounted', files),
    );
    const uris = ['preview', 'history', 'mounted'].map((scheme) => vscode.Uri.parse(`${scheme}:/a.js`));
    for (const uri of uris) {
      await vscode.window.showTextDocument(uri, { preview: false });
      await eventually(async () => {
        const hovers = await vscode.commands.executeCommand(
          'vscode.executeHoverProvider',
          uri,
          new vscode.Position(0, 6),
        );
        assert(hovers.some(({ contents }) => contents.some(({ value }) => value.includes('Open in the tester'))));
      });
    }
    // The server checks documents in the order of their opening.
    await eventually(() => assert.deepEqual(rulesOf(uris[2]), ['suspicious-class']));
    assert.deepEqual(uris.slice(0, 2).flatMap(rulesOf), []);
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    providers.dispose();
  });
});

describe('the workspace', () => {
  it('is checked by a command, and again when regexwright.json changes', async () => {
    const closed = await writeFile('closed.js', 'x = /[A-z]/;');
    await vscode.commands.executeCommand('regexwright.checkWorkspace');
    await eventually(() => assert.deepEqual(rulesOf(closed), ['suspicious-class']));
    await vscode.window.showTextDocument(closed);
    const projectFile = await writeFile('regexwright.json', '{ "rules": { "suspicious-class": "off" } }');
    await eventually(() => assert.deepEqual(rulesOf(closed), []));
    await vscode.workspace.fs.delete(projectFile);
  });
});
