import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, rulesOf } from './documents';

describe('Python', () => {
  it('has hovers, diagnostics and fixes', async () => {
    const { document, hover, actions } = await open('import re\nre.compile(r"^(?:‸\\d+)+$")\n', 'slow.py');
    await eventually(() => assert.deepEqual(rulesOf(document.uri), ['nested-quantifier']));
    assert((await hover()).some(({ value }) => value.includes('Open in the tester')));
    await vscode.workspace.applyEdit(
      (await actions('quickfix')).find(({ title }) => title.startsWith('Rewrite as')).edit,
    );
    assert.equal(document.getText(), 'import re\nre.compile(r"^\\d+$")\n');
  });

  it('has its groups renamed, and its other names left to another extension', async () => {
    const code = (variable, group) => `${variable} = re.match(r"(?P<${group}>a)", s)["${group}"]\n`;
    // The provider that was registered last is asked first, unless another's selector fits better.
    const other = vscode.languages.registerRenameProvider('*', {
      provideRenameEdits({ uri }, _position, name) {
        const edit = new vscode.WorkspaceEdit();
        edit.replace(uri, new vscode.Range(0, 0, 0, 1), name);
        return edit;
      },
    });
    const { document, position, ask } = await open(code('v', 'g').replace('<', '<‸'), 'rename.py');
    await eventually(async () => assert.equal((await ask('DocumentHighlights', position)).length, 2));
    await vscode.workspace.applyEdit(await ask('DocumentRenameProvider', position, 'letter'));
    await vscode.workspace.applyEdit(await ask('DocumentRenameProvider', new vscode.Position(0, 0), 'found'));
    other.dispose();
    assert.equal(document.getText(), code('found', 'letter'));
  });

  it('is checked in a notebook cell with magics', async () => {
    const code = '!pip list (\n%time re.compile(r"^(a+)+$")';
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, code, 'python');
    const notebook = await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData([cell]));
    await eventually(() => assert.deepEqual(rulesOf(notebook.cellAt(0).document.uri), ['nested-quantifier']));
  });
});
