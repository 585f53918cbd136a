import * as vscode from 'vscode';
import type { FileFormat } from '../tester/messages';

const FORMATS: Readonly<Record<FileFormat, { readonly name: string; readonly title: string }>> = {
  svg: { name: 'regex', title: 'SVG image' },
  csv: { name: 'matches', title: 'CSV' },
  json: { name: 'matches', title: 'JSON' },
};

/** Asks where to save a text. Returns the file's name, or undefined where the user declines. */
export async function saveAs(format: FileFormat, text: string): Promise<string | undefined> {
  const { name, title } = FORMATS[format];
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const uri = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, `${name}.${format}`),
    filters: { [title]: [format] },
  });
  if (!uri) return undefined;
  // Excel reads a CSV file as UTF-8 only after a byte order mark, which plain ASCII can do without.
  const mark = format === 'csv' && /\P{ASCII}/u.test(text) ? '\ufeff' : '';
  await vscode.workspace.fs.writeFile(uri, Buffer.from(mark + text));
  return vscode.workspace.asRelativePath(uri);
}
