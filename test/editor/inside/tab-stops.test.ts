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

  it('come with a quick fix too, as a hover asks for it', async () => {
    const { editor, actions } = await open(
      'const m = /‸(\\w+)@(\\w+)/.exec(s);\nexport const [user, host] = [m[1], m[2]];',
      'fix.js',
    );
    const naming = (await actions('quickfix')).find(({ title }) => title.startsWith('Name the capture groups'));
    await vscode.workspace.applyEdit(naming.edit);
    await eventually(() => assert.equal(editor.selections.length, 2));
    await vscode.commands.executeCommand('leaveSnippet');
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
