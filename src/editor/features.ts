import type * as vscode from 'vscode';
import { checkWorkspace } from './check-workspace';
import { createClient } from './client';
import type { COMMANDS } from './command-ids';
import { insertPattern } from './insert-pattern';
import { manualPage, openManual } from './manual';
import { PatternFiles } from './saved-patterns/files';
import { openSavedPatterns } from './saved-patterns/prompts';
import { Tester } from './tester';
import { storeIn } from './tester-store/in-editor';
import { openTour, openWalkthrough } from './tour';

export interface Features {
  readonly commands: Readonly<Record<(typeof COMMANDS)[number], (argument: unknown) => unknown>>;
  restoreTester(panel: vscode.WebviewPanel): void;
  manualPage(uri: vscode.Uri): Promise<string>;
  stop(): Promise<void>;
}

export function startFeatures(context: vscode.ExtensionContext): Features {
  const { extensionUri, storageUri, globalStorageUri } = context;
  const store = storeIn(storageUri ?? globalStorageUri);
  const client = createClient(context, store);
  const patternFiles = new PatternFiles(globalStorageUri);
  const tester = new Tester(extensionUri, client, store, patternFiles);
  context.subscriptions.push(tester);
  // The client reports its own failure to start, and requests wait for it.
  client.start().catch(() => undefined);
  return {
    commands: {
      'regexwright.openTester': (target) => tester.open(target),
      'regexwright.suggestPattern': () => tester.suggestForSelection(),
      'regexwright.insertPattern': (choice) => insertPattern(client, patternFiles, choice),
      'regexwright.openSavedPatterns': () => openSavedPatterns(patternFiles),
      'regexwright.checkWorkspace': () => checkWorkspace(client),
      'regexwright.openWalkthrough': () => openWalkthrough(context.extension.id),
      'regexwright.openTour': (stop) => openTour(extensionUri, client, stop),
      'regexwright.openManual': () => openManual(extensionUri),
    },
    restoreTester: (panel) => tester.panel.restore(panel),
    manualPage: (uri) => manualPage(extensionUri, uri),
    stop: () => (client.isRunning() ? client.stop() : Promise.resolve()),
  };
}
