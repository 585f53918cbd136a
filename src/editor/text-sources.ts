// Where the tester's text can come from. An error's message is for the user.
import * as vscode from 'vscode';
import { MAX_TEXT_LENGTH } from '../tester/messages';
import { withoutIcons } from './plain-text';

const MAX_LISTED_FILES = 10_000;
/** UTF-8 takes at most three bytes for one UTF-16 unit. */
const MAX_FILE_BYTES = 3 * MAX_TEXT_LENGTH;

interface FileItem extends vscode.QuickPickItem {
  readonly uri?: vscode.Uri;
}

export function selectedText(editor: vscode.TextEditor | undefined): string {
  const selections = editor?.selections.filter(({ isEmpty }) => !isEmpty) ?? [];
  if (!editor || selections.length === 0) throw new Error('Nothing is selected. Select some text in an editor first.');
  return selections.map((selection) => editor.document.getText(selection)).join('\n');
}

/** A selection within a line is one value. One that spans lines stands for those lines, whole. */
export function selectedLines({ document, selections }: vscode.TextEditor): string {
  return selections
    .filter(({ isEmpty }) => !isEmpty)
    .toSorted((a, b) => a.start.compareTo(b.start))
    .map((selection) => {
      const { start, end, isSingleLine } = selection;
      const last = document.lineAt(end.character === 0 && !isSingleLine ? end.line - 1 : end.line);
      return document.getText(isSingleLine ? selection : last.range.with(start.with({ character: 0 })));
    })
    .join('\n')
    .replaceAll('\r\n', '\n');
}

/** Undefined where the user picks none. */
export async function pickedFileText(): Promise<string | undefined> {
  const picked = await vscode.window.showQuickPick(fileItems(), { placeHolder: 'Take the test text from a file' });
  const uri = picked && (picked.uri ?? (await browse()));
  return uri && textOf(uri);
}

/** The open files, then those of the workspace. */
async function fileItems(): Promise<FileItem[]> {
  const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  const open = inputs.filter((input) => input instanceof vscode.TabInputText).map(({ uri }) => uri);
  // Not every file system can be searched. Browsing still works there.
  const found = await vscode.workspace
    .findFiles('**/*', '**/{node_modules,.git}/**', MAX_LISTED_FILES)
    .then(undefined, (): vscode.Uri[] => []);
  const uris = new Map(
    [...open, ...found.sort((a, b) => (a.path < b.path ? -1 : 1))].map((uri) => [uri.toString(), uri]),
  );
  return [
    ...[...uris.values()].map((uri) => ({ label: withoutIcons(vscode.workspace.asRelativePath(uri)), uri })),
    { label: '$(folder-opened) Browse…', alwaysShow: true },
  ];
}

async function browse(): Promise<vscode.Uri | undefined> {
  const defaultUri = vscode.workspace.workspaceFolders?.[0]?.uri;
  return (await vscode.window.showOpenDialog({ defaultUri, openLabel: 'Take as Test Text' }))?.[0];
}

async function textOf(uri: vscode.Uri): Promise<string> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (open) return open.getText();
  const name = vscode.workspace.asRelativePath(uri);
  if ((await vscode.workspace.fs.stat(uri)).size > MAX_FILE_BYTES)
    throw new Error(`${name} was not taken: it has more than ${MAX_TEXT_LENGTH.toLocaleString('en-US')} characters.`);
  return vscode.workspace.openTextDocument(uri).then(
    (document) => document.getText(),
    () => {
      throw new Error(`${name} was not taken: it cannot be read as text.`);
    },
  );
}
