// The store's other modules know nothing of the editor.
import * as vscode from 'vscode';
import { folderOnDisk } from './folder';
import { TesterStore } from './store';

export function storeIn(folder: vscode.Uri): TesterStore {
  return new TesterStore(folderOnDisk(folder.fsPath), lacks);
}

async function lacks(uri: string, code: string): Promise<boolean> {
  const parsed = vscode.Uri.parse(uri);
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
  if (parsed.scheme === 'untitled') return !open?.getText().includes(code);
  // A file that has been moved away may still be open.
  return vscode.workspace.fs.readFile(parsed).then(
    (bytes) => !(open?.getText() ?? Buffer.from(bytes).toString()).includes(code),
    (error: unknown) => error instanceof vscode.FileSystemError && error.code === 'FileNotFound',
  );
}
