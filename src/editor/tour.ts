import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { OPEN_TESTER_COMMAND } from '../server/protocol';
import { showBeside } from './show-beside';

interface Stop {
  /** The text of the tour after which the cursor goes. */
  readonly after: string;
  readonly command: string;
  /** What has to be done before the command can be relied on. */
  readonly prepare?: (editor: vscode.TextEditor) => Thenable<unknown>;
}

/** What the walkthrough's buttons show. */
const STOPS = new Map<unknown, Stop>([
  ['hover', { after: 'RELEASE = /', command: 'editor.action.showHover' }],
  ['quick-fix', { after: 'SENTENCE = /^(?:', command: 'editor.action.quickFix', prepare: awaitCodeActions }],
  ['tester', { after: 'RELEASE = /', command: OPEN_TESTER_COMMAND }],
]);

const HIDE_HOVER = 'editor.action.hideHover';
const MAX_REQUESTS = 20;

let copy: vscode.TextDocument | undefined;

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
  await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Starting the tour' },
    async () => {
      await client.start();
      await stop.prepare?.(editor);
    },
  );
  // The user may have gone on meanwhile.
  const active = vscode.window.activeTextEditor;
  if (active?.document === document && cursor?.isEqual(active.selection.active))
    await vscode.commands.executeCommand(stop.command);
}

/** A hover that a command has opened stays when the cursor is moved for it. The oldest VS Codes cannot hide it. */
async function hideHover(): Promise<void> {
  if ((await vscode.commands.getCommands(true)).includes(HIDE_HOVER)) await vscode.commands.executeCommand(HIDE_HOVER);
}

/**
 * The Quick Fix menu waits for every provider, and VS Code drops it without a word if one registers or a squiggle
 * changes meanwhile. Both happen while language servers start, so this waits until they have settled. A registration
 * ends its requests too, with an error or with half an answer, so settled means two answers in a row.
 */
async function awaitCodeActions({ document, selection }: vscode.TextEditor): Promise<void> {
  await Promise.allSettled([vscode.extensions.getExtension('vscode.typescript-language-features')?.activate()]);
  for (let [asked, inARow] = [0, 0]; inARow < 2 && asked < MAX_REQUESTS; asked++) {
    const request = vscode.commands.executeCommand('vscode.executeCodeActionProvider', document.uri, selection);
    const [{ status }] = await Promise.allSettled([request]);
    inARow = status === 'fulfilled' ? inARow + 1 : 0;
  }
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
