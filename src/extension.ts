// Activation only registers names. What stands behind them, the language client above all, is a bundle of its own that
// loads a turn later, so that it holds up neither VS Code nor other extensions.
import * as vscode from 'vscode';
import { COMMANDS, MANUAL_SCHEME, TESTER_VIEW_TYPE } from './editor/command-ids';
import type { Features } from './editor/features';

let features: Promise<Features> | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const loading = (features = load(context));
  context.subscriptions.push(
    ...COMMANDS.map((command) =>
      vscode.commands.registerCommand(command, async (argument: unknown) =>
        (await loading).commands[command](argument),
      ),
    ),
    vscode.workspace.registerTextDocumentContentProvider(MANUAL_SCHEME, {
      provideTextDocumentContent: async (uri) => (await loading).manualPage(uri),
    }),
    vscode.window.registerWebviewPanelSerializer(TESTER_VIEW_TYPE, {
      deserializeWebviewPanel: async (panel) => (await loading).restoreTester(panel),
    }),
  );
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
