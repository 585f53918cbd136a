import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { OPEN_TESTER_COMMAND } from '../server/protocol';
import type { TesterRequest } from './command-ids';
import { openQuickFixMenu } from './quick-fix-menu';
import { showBeside } from './show-beside';

interface Stop {
  /** The text of the tour after which the cursor goes. */
  readonly after: string;
  readonly show: (editor: vscode.TextEditor, isWanted: () => boolean) => Thenable<unknown>;
}

/** What the walkthrough's buttons show. */
const STOPS = new Map<unknown, Stop>([
  ['hover', { after: 'RELEASE = /', show: () => vscode.commands.executeCommand('editor.action.showHover') }],
  ['edge-cases', { after: 'EMAIL = /', show: (editor) => showTester(editor, true) }],
  ['quick-fix', { after: 'SENTENCE = /^(?:', show: openQuickFixMenu }],
  ['tester', { after: 'RELEASE = /', show: (editor) => showTester(editor, false) }],
]);

const HIDE_HOVER = 'editor.action.hideHover';

let copy: vscode.TextDocument | undefined;

export async function openWalkthrough(extensionId: string): Promise<void> {
  await vscode.commands.executeCommand('workbench.action.openWalkthrough', `${extensionId}#start`);
}

/** Opens a copy, so that trying the fixes changes no installed file. The copy serves again while it has the stop. */
export async function openTour(extensionUri: vscode.Uri, client: LanguageClient, stopName: unknown): Promise<void> {
  const stop = STOPS.get(stopName);
  const document =
    copy && !copy.isClosed && copy.getText().includes(stop?.after ?? '') ? copy : await newCopy(extensionUri);
  const cursor = stop && document.positionAt(document.getText().indexOf(stop.after) + stop.after.length);
  const editor = await showBeside(document, cursor && new vscode.Range(cursor, cursor));
  if (document !== copy) await closeOtherTabs(editor);
  copy = document;
  if (!stop) return;
  // This ticks the walkthrough's step.
  await vscode.commands.executeCommand('setContext', 'regexwright.tourStop', stopName);
  await hideHover();
  // The user may go on while the servers start.
  const isWanted = (): boolean => {
    const active = vscode.window.activeTextEditor;
    return active?.document === document && cursor?.isEqual(active.selection.active) === true;
  };
  await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Starting the tour' },
    async () => {
      await client.start();
      if (isWanted()) await stop.show(editor, isWanted);
    },
  );
}

function showTester(
  { document, selection, viewColumn }: vscode.TextEditor,
  showsEdgeCases: boolean,
): Thenable<unknown> {
  const position = { line: selection.active.line, character: selection.active.character };
  // A laptop has no room for a third column beside the walkthrough and the tour.
  const coversEditor = viewColumn !== vscode.ViewColumn.One;
  const request: TesterRequest = { uri: document.uri.toString(), position, showsEdgeCases, coversEditor };
  return vscode.commands.executeCommand(OPEN_TESTER_COMMAND, request);
}

/** A hover that a command has opened stays when the cursor is moved for it. The oldest VS Codes cannot hide it. */
async function hideHover(): Promise<void> {
  if ((await vscode.commands.getCommands(true)).includes(HIDE_HOVER)) await vscode.commands.executeCommand(HIDE_HOVER);
}

async function newCopy(extensionUri: vscode.Uri): Promise<vscode.TextDocument> {
  const file = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'examples', 'tour.js'));
  return vscode.workspace.openTextDocument({ language: 'javascript', content: Buffer.from(file).toString() });
}

/** VS Code gives an unsaved document a tab of its own accord, if it is not shown at once. */
async function closeOtherTabs({ document, viewColumn }: vscode.TextEditor): Promise<void> {
  const { tabGroups } = vscode.window;
  const others = tabGroups.all
    .filter((group) => group.viewColumn !== viewColumn)
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputText && String(input.uri) === String(document.uri));
  await tabGroups.close(others, true);
}
