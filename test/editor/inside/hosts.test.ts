import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, rulesOf, writeFile } from './documents';

const FILES = {
  'page.html': '<input pattern="(?:‸\\d+)+">',
  'App.vue': '<template><p v-if="/^(?:‸\\d+)+$/.test(x)" /></template>',
  'App.svelte': '<script>const r = /^(?:‸\\d+)+$/;</script>',
  'page.astro': '---\nconst r = /^(?:‸\\d+)+$/;\n---\n',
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
      assert.equal(document.getText(), marked.replace('(?:‸\\d+)+', '\\d+'));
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
