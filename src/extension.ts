import type * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { registerCheckWorkspace } from './editor/check-workspace';
import { createClient } from './editor/client';
import { registerHelp } from './editor/help';
import { registerInsertPattern } from './editor/insert-pattern';
import { Tester } from './editor/tester';

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  client = createClient(context);
  context.subscriptions.push(
    new Tester(context.extensionUri, client),
    registerInsertPattern(client),
    registerCheckWorkspace(client),
    registerHelp(context),
  );
  // The client reports its own failure to start, and requests wait for it.
  client.start().catch(() => undefined);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
