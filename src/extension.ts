// Activation only registers names. What stands behind them, the language client above all, is a bundle of its own that
// loads a turn after it is first needed, so that it holds up neither VS Code nor other extensions.
import * as vscode from 'vscode';
import { COMMANDS, MANUAL_SCHEME, TESTER_VIEW_TYPE } from './editor/command-ids';
import type { Features } from './editor/features';
import { offerMcpServer } from './editor/mcp-server';
import { needsServer } from './editor/served-documents';

let features: Promise<Features> | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const loaded = (): Promise<Features> => (features ??= load(context));
  const loadFor = (document: vscode.TextDocument): void => {
    if (needsServer(document)) void loaded();
  };
  vscode.workspace.textDocuments.forEach(loadFor);
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(loadFor),
    ...COMMANDS.map((command) =>
      vscode.commands.registerCommand(command, async (argument: unknown) =>
        (await loaded()).commands[command](argument),
      ),
    ),
    vscode.workspace.registerTextDocumentContentProvider(MANUAL_SCHEME, {
      provideTextDocumentContent: async (uri) => (await loaded()).manualPage(uri),
    }),
    vscode.window.registerWebviewPanelSerializer(TESTER_VIEW_TYPE, {
      deserializeWebviewPanel: async (panel) => (await loaded()).restoreTester(panel),
    }),
  );
  try {
    offerMcpServer(context);
  } catch (error) {
    // An editor in which the API is still a proposal has the function, and throws.
    console.warn(`Regexwright's MCP server is not offered: ${String(error)}`);
  }
}

async function load(context: vscode.ExtensionContext): Promise<Features> {
  await new Promise(setImmediate);
  const start = performance.now();
  const started = (await import('./editor/features')).startFeatures(context);
  // VS Code's own figure for activation leaves this part out.
  console.info(`Regexwright loaded in ${(performance.now() - start).toFixed(0)} ms.`);
  return started;
}

export async function deactivate(): Promise<void> {
  await (await features)?.stop();
}
