// Activation only registers names. What stands behind them, the language client above all, is a bundle of its own that
// loads a turn after it is first needed, so that it holds up neither VS Code nor other extensions.
import * as vscode from 'vscode';
import { activationEvents } from '../package.json';
import { COMMANDS, MANUAL_SCHEME, TESTER_VIEW_TYPE } from './editor/command-ids';
import type { Features } from './editor/features';

let features: Promise<Features> | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const loaded = (): Promise<Features> => (features ??= load(context));
  // VS Code reads JSON of its own as it starts, and so activates the extension in every window.
  const loadFor = (document: vscode.TextDocument): void => {
    if (isServed(document)) void loaded();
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
}

/** Without an extension for them, Vue, Svelte and Astro files are known only by their names. */
function isServed({ languageId, fileName, uri }: vscode.TextDocument): boolean {
  if (/^vscode(?:-userdata)?$/.test(uri.scheme) && languageId.startsWith('json')) return false;
  return activationEvents.includes(`onLanguage:${languageId}`) || /\.(?:vue|svelte|astro)$/i.test(fileName);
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
