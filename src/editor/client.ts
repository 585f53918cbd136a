import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../server/protocol';
import { isCopy } from './copies';
import { requestHover } from './hover';
import { registerNamePrompts, withNamePrompts } from './name-prompts';
import { askInDialogs } from './questions';
import { ruleLinker } from './rule-links';
import { SERVED_DOCUMENTS } from './served-documents';
import { watchForTabStops, withTabStops } from './tab-stops';
import type { TesterStore } from './tester-store/store';
import { TypeScriptOverlap } from './typescript-overlap';

export function createClient(context: vscode.ExtensionContext, store: TesterStore): LanguageClient {
  const withRuleLink = ruleLinker(context.extensionUri);
  const initializationOptions: InitializationOptions = { hasTester: true, hidesCopies: true };
  const overlap = new TypeScriptOverlap();
  context.subscriptions.push(overlap, watchForTabStops());
  const client: LanguageClient = new LanguageClient(
    'regexwright',
    'Regexwright',
    { module: context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: SERVED_DOCUMENTS,
      initializationOptions,
      // The hover colours its placeholders. Users' text in it is escaped.
      markdown: { supportHtml: true },
      middleware: {
        provideHover: (document, position, token) => requestHover(client, store, document, position, token),
        handleDiagnostics(uri, diagnostics, next) {
          overlap.publish(uri, isCopy(uri) ? [] : diagnostics.map(withRuleLink), (shown) => next(uri, shown));
        },
        async provideCodeActions(document, range, actionContext, token, next) {
          const { version } = document;
          const actions = await next(document, range, actionContext, token);
          // A refactoring that mends a finding is listed once. In the light bulb it belongs above "Disable".
          for (const action of actionContext.only ? [] : (actions ?? []))
            if (action instanceof vscode.CodeAction && action.diagnostics?.length)
              action.kind = vscode.CodeActionKind.QuickFix;
          return document.version === version
            ? actions?.map((action) => withNamePrompts(withTabStops(action, document, range, actionContext), document))
            : actions;
        },
        // The client turns "no group here" into an error, which would be shown beside TypeScript's own.
        prepareRename: (document, position, token, next) =>
          Promise.resolve(next(document, position, token)).catch(() => undefined),
      },
    },
  );
  context.subscriptions.push(askInDialogs(client), registerNamePrompts(client));
  return client;
}
