import * as vscode from 'vscode';

/** Applies edits as one step to undo. False where the document is no longer the version that they were made for. */
export async function applyPlanned(
  document: vscode.TextDocument,
  version: number,
  edits: readonly vscode.TextEdit[],
): Promise<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, edits);
  return document.version === version && vscode.workspace.applyEdit(edit);
}
