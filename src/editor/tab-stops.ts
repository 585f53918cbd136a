// Leaves the user on linked tab stops after a code action that brings in names, by making its edit a snippet.
import * as vscode from 'vscode';
import { type LinkedEdit, type LinkedEditsData, type TabStop, tabStopsOf } from '../text/linked-edits';
import { rangeOf } from './ranges';
import { restoreShorthandsLater } from './shorthand-keys';

const MAX_OFFERED = 20;
/** Before 1.98, VS Code indents a snippet anew at each line break, which would change the text of a template. */
const CAN_KEEP_WHITESPACE = vscode.version.localeCompare('1.98', 'en', { numeric: true }) >= 0;

/** The tab stops that an action would leave in this version of a document. */
interface Offer {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly stops: readonly TabStop[];
  readonly isFromEditor: boolean;
}

/** The newest first. */
let offers: readonly Offer[] = [];

/** An action is known by its change. A command of its own could come after the user has typed on. */
export function watchForTabStops(): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument(({ document }) => {
    const isThere = (stop: TabStop): boolean => document.getText(rangeOf(document, stop)) === stop.name;
    // The light bulb and a menu may both have offered it.
    const taken = offers.filter(
      (offer) => offer.document === document && offer.version + 1 === document.version && offer.stops.every(isThere),
    );
    offers = offers.filter((offer) => offer.version === offer.document.version);
    const editor = vscode.window.activeTextEditor;
    if (!taken[0] || editor?.document !== document) return;
    restoreShorthandsLater(editor, taken[0].stops);
    // The Problems panel would keep the focus. A peek has no column, and must not lose it to the editor around it.
    if (taken.some(({ isFromEditor }) => !isFromEditor) && editor.viewColumn !== undefined)
      void vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
  });
}

/**
 * The editor's menus ask for a selection, and a hover and the Problems panel for quick fixes. Other requests come from
 * extensions, which can read only a plain edit.
 */
export function withTabStops<Action extends vscode.CodeAction | vscode.Command>(
  action: Action,
  document: vscode.TextDocument,
  range: vscode.Range,
  { only }: vscode.CodeActionContext,
): Action {
  const isFromEditor = range instanceof vscode.Selection;
  if (!isFromEditor && only?.value !== vscode.CodeActionKind.QuickFix.value) return action;
  // The language client keeps an action's `data` on the object that it makes.
  const linkedEdits = (action as { data?: Partial<LinkedEditsData> }).data?.linkedEdits ?? [];
  const stops = tabStopsOf(linkedEdits);
  if (!(action instanceof vscode.CodeAction) || stops.length === 0) return action;
  if (!CAN_KEEP_WHITESPACE && linkedEdits.some(hasLineBreak)) return action;
  action.edit = new vscode.WorkspaceEdit();
  action.edit.set(
    document.uri,
    linkedEdits.map((each) => snippetEditOf(each, document)),
  );
  offers = [{ document, version: document.version, stops, isFromEditor }, ...offers].slice(0, MAX_OFFERED);
  return action;
}

function hasLineBreak({ parts }: LinkedEdit): boolean {
  return parts.some((part) => typeof part === 'string' && /[\r\n]/.test(part));
}

function snippetEditOf(edit: LinkedEdit, document: vscode.TextDocument): vscode.SnippetTextEdit {
  const snippet = new vscode.SnippetString();
  for (const part of edit.parts) {
    if (typeof part === 'string') snippet.appendText(part);
    else snippet.appendPlaceholder(part.name, part.stop);
  }
  return Object.assign(new vscode.SnippetTextEdit(rangeOf(document, edit), snippet), { keepWhitespace: true });
}
