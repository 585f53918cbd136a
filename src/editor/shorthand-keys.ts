// On a tab stop, `{ key }` has to be `{ key: key }`, so that typing changes the key and leaves the variable alone.
// This shortens the keys that are the same as their variables, once the user is done.
import * as vscode from 'vscode';
import { movedBy, type TabStop } from '../text/linked-edits';
import { rangeOf } from './ranges';

export function restoreShorthandsLater(editor: vscode.TextEditor, initial: readonly TabStop[]): void {
  const { document } = editor;
  let stops = initial;
  // The edit first moves the cursor along, and only then are the names selected.
  let hasBegun = false;

  const listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document !== document) return;
      if (event.reason !== undefined) listeners.dispose();
      for (const { rangeOffset, rangeLength, text } of event.contentChanges.toSorted(
        (a, b) => b.rangeOffset - a.rangeOffset,
      ))
        stops = stops.map((stop) => movedBy(stop, { start: rangeOffset, end: rangeOffset + rangeLength, text }));
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections }) => {
      if (textEditor !== editor) return;
      const isEditing = isOnStop(document, selections, stops);
      hasBegun ||= isEditing;
      if (isEditing || !hasBegun) return;
      listeners.dispose();
      const keys = repeatedKeys(document, stops);
      if (keys.length > 0)
        void editor.edit((builder) => keys.forEach((key) => builder.delete(key)), {
          undoStopBefore: false,
          undoStopAfter: true,
        });
    }),
    vscode.window.onDidChangeVisibleTextEditors((editors) => {
      if (!editors.includes(editor)) listeners.dispose();
    }),
  );
}

/** No event tells that snippet mode has ended. While it lasts, each copy of one name has a cursor. */
function isOnStop(
  document: vscode.TextDocument,
  selections: readonly vscode.Selection[],
  stops: readonly TabStop[],
): boolean {
  const cursors = selections.map(({ active }) => document.offsetAt(active));
  const hasCursor = ({ start, end }: TabStop): boolean => cursors.some((cursor) => start <= cursor && cursor <= end);
  const current = stops.find(hasCursor);
  return current !== undefined && stops.every((each) => each.stop !== current.stop || hasCursor(each));
}

/** The `key: ` of each `key: key`. */
function repeatedKeys(document: vscode.TextDocument, stops: readonly TabStop[]): vscode.Range[] {
  const text = document.getText();
  return stops.flatMap(({ start, end }) => {
    const name = text.slice(start, end);
    const variable = /^: ([\p{ID_Continue}$]+)\s*[,=}]/u.exec(text.slice(end, end + name.length + 200))?.[1];
    const isKey = /[{,]\s*$/.test(text.slice(Math.max(0, start - 200), start));
    return isKey && variable === name ? rangeOf(document, { start, end: end + 2 }) : [];
  });
}
