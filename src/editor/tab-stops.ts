// Leaves the user on linked tab stops after a code action that brings in names.
//
// The action keeps its plain edit, which previews and other extensions can read. VS Code starts snippet mode only with
// an edit, and a second edit would be a second step to undo. So the action's command takes the plain edit back, and makes
// it again as a snippet.
import * as vscode from 'vscode';
import { type LinkedEdit, type LinkedEditsData, tabStopsOf } from '../text/linked-edits';
import { applyEdits } from '../text/span';
import { restoreShorthandsLater } from './shorthand-keys';

const COMMAND = 'regexwright.linkNames';
const MAX_OFFERED = 20;

/** A document as it was before an action, and the action's change in both forms. */
interface Change extends LinkedEditsData {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly before: string;
  readonly plainEdits: readonly vscode.TextEdit[];
}

/**
 * The latest changes on offer, the newest first. The command cannot take its own as an argument: VS Code forgets
 * arguments when the light bulb asks again, which on a busy machine happens between an action's edit and its command.
 */
let offered: readonly Change[] = [];

export function registerTabStops(): vscode.Disposable {
  return vscode.commands.registerCommand(COMMAND, linkNames);
}

export function withTabStops<Action extends vscode.CodeAction | vscode.Command>(
  action: Action,
  document: vscode.TextDocument,
): Action {
  // The language client keeps an action's `data` on the object that it makes.
  const linkedEdits = (action as { data?: Partial<LinkedEditsData> }).data?.linkedEdits;
  if (!(action instanceof vscode.CodeAction) || !action.edit || !linkedEdits?.length) return action;
  // A snippet is indented anew at each line break, which would change the text of a template.
  if (linkedEdits.some(({ parts }) => parts.some((part) => typeof part === 'string' && /[\r\n]/.test(part))))
    return action;
  const { version } = document;
  const current = offered.filter((change) => change.document.version <= change.version + 1);
  const before =
    current.find((change) => change.document === document && change.version === version)?.before ?? document.getText();
  const change: Change = { document, version, before, plainEdits: action.edit.get(document.uri), linkedEdits };
  offered = [change, ...current].slice(0, MAX_OFFERED);
  action.command = { title: 'Edit the names', command: COMMAND };
  return action;
}

async function linkNames(): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !hasOwnTab(editor)) return;
  const { document } = editor;
  // Undo acts on whatever has the focus.
  await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
  const after = document.getText();
  const made = offered.find(
    (change) =>
      change.document === document &&
      change.version + 1 === document.version &&
      edited(change.before, change.plainEdits) === after,
  );
  if (!made) return;
  const { before, linkedEdits } = made;
  await vscode.commands.executeCommand('undo');
  if (document.getText() === after) return;
  const edit = new vscode.WorkspaceEdit();
  edit.set(
    document.uri,
    linkedEdits.map((each) => snippetEditOf(each, document)),
  );
  if (document.getText() === before && (await vscode.workspace.applyEdit(edit)))
    restoreShorthandsLater(editor, tabStopsOf(linkedEdits));
  else await vscode.commands.executeCommand('redo');
}

/** False for a peek, a diff and a notebook's cell, where Undo could act on something else. */
function hasOwnTab({ document, viewColumn }: vscode.TextEditor): boolean {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return viewColumn !== undefined && input instanceof vscode.TabInputText && String(input.uri) === String(document.uri);
}

function edited(text: string, edits: readonly vscode.TextEdit[]): string {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const offsetAt = ({ line, character }: vscode.Position): number => (lineStarts[line] ?? text.length) + character;
  return applyEdits(
    text,
    edits.map(({ range, newText }) => ({ start: offsetAt(range.start), end: offsetAt(range.end), text: newText })),
  );
}

function snippetEditOf({ start, end, parts }: LinkedEdit, document: vscode.TextDocument): vscode.SnippetTextEdit {
  const snippet = new vscode.SnippetString();
  for (const part of parts) {
    if (typeof part === 'string') snippet.appendText(part);
    else snippet.appendPlaceholder(part.name, part.stop);
  }
  return new vscode.SnippetTextEdit(new vscode.Range(document.positionAt(start), document.positionAt(end)), snippet);
}
