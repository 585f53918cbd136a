import * as vscode from 'vscode';

/** Opens a copy, so that trying the fixes changes no installed file. */
export async function openTour(extensionUri: vscode.Uri): Promise<void> {
  const content = Buffer.from(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'examples', 'tour.js')),
  ).toString();
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: 'javascript', content }),
    vscode.ViewColumn.Beside,
  );
}
