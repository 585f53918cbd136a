import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open } from './documents';

const LINK = String.raw`^https?:\/\/(?<host>[\w.-]+)(?::(?<port>\d{1,5}))?(?<path>\/[\w./-]*)?$`;
const CASES = {
  'named.js': ['rewrite.regex.nameGroups', 'export const f = (s) => /‸(\\w)\\1/.exec(s)[1];'],
  'split.js': ['rewrite.regex.split', `export function f(s) {\r\n  return /‸${LINK}/.exec(s);\r\n}\r\n`],
  'typed.ts': [
    'rewrite.regex.typeGroups',
    `export function f(s: string) {\n  return /‸${LINK}/.exec(s)?.groups?.host;\n}`,
  ],
};

const selectedIn = (editor) => editor.selections.map((selection) => editor.document.getText(selection));

describe('tab stops', () => {
  for (const [name, [kind, code]] of Object.entries(CASES))
    it(`of ${kind} are on each copy of a name, in the text of the plain edit, as one step to undo`, async () => {
      const { document, editor, actions } = await open(code, name);
      const undo = async () => {
        await vscode.commands.executeCommand('undo');
        await eventually(() => assert.equal(document.getText(), code.replace('‸', '')));
      };
      const [[plain], [linked]] = [
        await actions(`refactor.${kind}`),
        await actions(`refactor.${kind}`, editor.selection),
      ];
      await vscode.workspace.applyEdit(plain.edit);
      const expected = document.getText();
      await undo();

      await vscode.workspace.applyEdit(linked.edit);
      assert.equal(document.getText(), expected);
      await eventually(() => assert(editor.selections.length > 1));
      const [first, ...copies] = selectedIn(editor);
      assert.match(first, /^\w+$/);
      assert.deepEqual(new Set(copies), new Set([first]));
      await undo();
    });

  it('come with a quick fix too, and take the focus from the Problems panel', async () => {
    const code = 'const m = /‸(\\w+)@(\\w+)/.exec(s);\nexport const user = m[1], host = m[2];';
    const { document, editor, actions } = await open(code, 'fix.js');
    await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    const naming = (await actions('quickfix')).find(({ title }) => title.startsWith('Name the capture groups'));
    // As the light bulb does.
    await actions('refactor.rewrite.regex.nameGroups', editor.selection);
    await vscode.workspace.applyEdit(naming.edit);
    await eventually(async () => {
      // It types only into an editor that has the focus.
      await vscode.commands.executeCommand('type', { text: 'who' });
      assert.match(document.getText(), /<who.*\n.*groups\.who/);
    });
    await vscode.commands.executeCommand('leaveSnippet');
    await vscode.commands.executeCommand('workbench.action.closePanel');
  });

  it('shorten the keys of the action that was taken, though another was offered since', async () => {
    const kind = 'refactor.rewrite.regex.nameGroups';
    const code = 'const [, first] = /‸(a)/.exec(s);\nconst [, second] = /(b)/.exec(s);';
    const { document, editor, actions } = await open(code, 'keys.js');
    const [taken] = await actions(kind, editor.selection);
    await actions(kind, new vscode.Selection(1, 21, 1, 21));
    await vscode.workspace.applyEdit(taken.edit);
    assert.match(document.getText(), /^const \{ first: first \}/);
    await vscode.commands.executeCommand('jumpToNextSnippetPlaceholder');
    await eventually(() => assert.match(document.getText(), /^const \{ first \} = \/\(\?<first>a\)/));
  });
});
