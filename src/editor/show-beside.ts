import * as vscode from 'vscode';

/** Shows a document where it is already in sight, or else without covering what the user is reading. */
export function showBeside(document: vscode.TextDocument, selection?: vscode.Range): Thenable<vscode.TextEditor> {
  const { visibleTextEditors, tabGroups } = vscode.window;
  const viewColumn =
    visibleTextEditors.find((editor) => editor.document === document)?.viewColumn ??
    (tabGroups.activeTabGroup.activeTab ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active);
  return vscode.window.showTextDocument(document, { viewColumn, selection });
}
