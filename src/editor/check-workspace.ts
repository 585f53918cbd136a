import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  CHECK_WORKSPACE_REQUEST,
  WORKSPACE_PROGRESS_NOTIFICATION,
  type WorkspaceProgress,
  type WorkspaceSummary,
} from '../server/protocol';

let running: Thenable<WorkspaceSummary> | undefined;

/** A second call during a run joins it. */
export async function checkWorkspace(client: LanguageClient): Promise<WorkspaceSummary> {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Checking regexes', cancellable: true };
  try {
    return await (running ??= vscode.window.withProgress(options, (progress, token) => check(client, progress, token)));
  } finally {
    running = undefined;
  }
}

async function check(
  client: LanguageClient,
  progress: vscode.Progress<{ message: string; increment: number }>,
  token: vscode.CancellationToken,
): Promise<WorkspaceSummary> {
  let shown = 0;
  const listener = client.onNotification(WORKSPACE_PROGRESS_NOTIFICATION, ({ done, total }: WorkspaceProgress) => {
    progress.report({ message: `${done} of ${total} files`, increment: (100 * (done - shown)) / total });
    shown = done;
  });
  try {
    const summary = await client.sendRequest<WorkspaceSummary>(CHECK_WORKSPACE_REQUEST, token);
    void announce(summary, token.isCancellationRequested, client.outputChannel);
    return summary;
  } finally {
    listener.dispose();
  }
}

async function announce(
  { folderCount, fileCount, problemCount, failures }: WorkspaceSummary,
  wasCancelled: boolean,
  log: vscode.OutputChannel,
): Promise<void> {
  const count = (number: number, noun: string): string =>
    `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
  const outcome = `Regexwright ${wasCancelled ? 'was cancelled after' : 'checked'} ${count(fileCount, 'file')}, and found ${count(problemCount, 'problem')}.`;
  for (const failure of failures) log.appendLine(failure);
  if (problemCount > 0) await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
  if (folderCount === 0) await vscode.window.showWarningMessage('Open a folder on disk to check its regexes.');
  else if (failures.length === 0) await vscode.window.showInformationMessage(outcome);
  else if (
    await vscode.window.showWarningMessage(`${outcome} Some files could not be read, or have mistakes.`, 'Show which')
  )
    log.show();
}
