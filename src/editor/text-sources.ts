// Where the tester's text can come from. Each throws an error whose message is for the user.
import * as vscode from 'vscode';

export function selectedText(editor: vscode.TextEditor | undefined): string {
  const selections = editor?.selections.filter(({ isEmpty }) => !isEmpty) ?? [];
  if (!editor || selections.length === 0) throw new Error('Nothing is selected. Select some text in an editor first.');
  return selections.map((selection) => editor.document.getText(selection)).join('\n');
}

export async function pickOpenFile(): Promise<vscode.TextDocument | undefined> {
  const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  const uris = new Map(
    inputs.filter((input) => input instanceof vscode.TabInputText).map(({ uri }) => [uri.toString(), uri]),
  );
  if (uris.size === 0) throw new Error('No text file is open. Open one in an editor first.');
  const items = [...uris.values()].map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri }));
  const picked = await vscode.window.showQuickPick(items, { placeHolder: 'Take the test text from an open file' });
  return picked && vscode.workspace.openTextDocument(picked.uri);
}
