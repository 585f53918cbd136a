// Opens the Quick Fix menu while the editor is still starting. The menu waits for every provider of code actions, and
// VS Code drops it without a word if a squiggle changes during a long wait, or if any provider registers.
import * as vscode from 'vscode';

const WATCH = vscode.CodeActionKind.Empty.append('regexwright.watch');
const MAX_ROUNDS = 20;
/** VS Code asks for the light bulb's actions 250 ms after the cursor moves, which also drops a menu that is waiting. */
const LIGHT_BULB_DELAY_MS = 300;

/** Holds the request for `WATCH` open. */
let onWatch: ((token: vscode.CancellationToken) => Promise<undefined>) | undefined;
/** Kept, since taking it away would drop a menu too. */
let watcher: vscode.Disposable | undefined;

/** `isWanted` tells whether the user is still there. */
export async function openQuickFixMenu(editor: vscode.TextEditor, isWanted: () => boolean): Promise<void> {
  // Or its slow providers could register just after the first answers.
  const typeScript = vscode.extensions.getExtension('vscode.typescript-language-features')?.activate();
  await Promise.allSettled([typeScript, new Promise((resolve) => setTimeout(resolve, LIGHT_BULB_DELAY_MS))]);
  for (let round = 0; round < MAX_ROUNDS && isWanted(); round++) {
    const { haveChanged, stop } = await watchProviders(editor);
    try {
      // Once the language servers have answered this, they answer the menu at once.
      await codeActionsAt(editor);
      if (haveChanged() || !isWanted()) continue;
      await vscode.commands.executeCommand('editor.action.quickFix');
      // The command does not wait for its answers, but these come after them.
      await codeActionsAt(editor);
    } finally {
      stop();
    }
    if (!haveChanged()) return;
  }
}

/** No event tells of a new provider. But it cancels every open request, so one is held open. */
function watchProviders(editor: vscode.TextEditor): Promise<{ haveChanged: () => boolean; stop: () => void }> {
  watcher ??= vscode.languages.registerCodeActionsProvider(
    { scheme: 'untitled' },
    {
      provideCodeActions: (_document, _range, { only }, token) => (only?.value === WATCH.value ? onWatch?.(token) : []),
    },
    { providedCodeActionKinds: [WATCH] },
  );
  return new Promise((resolve) => {
    onWatch = (token) =>
      new Promise((end) => resolve({ haveChanged: () => token.isCancellationRequested, stop: () => end(undefined) }));
    // It ends unheld only where the document is gone, or is no longer unsaved.
    void codeActionsAt(editor, WATCH).then(() => resolve({ haveChanged: () => false, stop: () => undefined }));
  });
}

function codeActionsAt({ document, selection }: vscode.TextEditor, kind?: vscode.CodeActionKind): Promise<unknown> {
  return Promise.allSettled([
    vscode.commands.executeCommand('vscode.executeCodeActionProvider', document.uri, selection, kind?.value),
  ]);
}
