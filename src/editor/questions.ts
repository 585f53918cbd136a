import * as vscode from 'vscode';
import { type LanguageClient, ShowMessageRequest } from 'vscode-languageclient/node';

/** The server asks only where an edit waits for the answer. A notification is easy to miss, and may be muted. */
export function askInDialogs(client: LanguageClient): vscode.Disposable {
  return client.onRequest(
    ShowMessageRequest.type,
    async ({ message, actions = [] }) =>
      (await vscode.window.showWarningMessage(message, { modal: true }, ...actions)) ?? null,
  );
}
