// Wires the language server's features to a connection.
import path from 'node:path';
import {
  type Connection,
  DidChangeConfigurationNotification,
  type InitializeParams,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { createConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../package.json';
import { BackgroundAnalyses } from './background-analyses';
import { CODE_ACTION_KINDS, codeActionsAt } from './code-actions';
import { COMPLETION_TRIGGERS, completionsAt } from './completion';
import { DiagnosticsPublisher } from './diagnostics';
import { openFileOf } from './documents';
import { hoverAt } from './hover';
import { planInsertion } from './insertion';
import { definitionAt, highlightsAt, prepareRenameAt, referencesAt, renameAt } from './navigation';
import {
  type DocumentPlace,
  type InitializationOptions,
  type InsertionPlan,
  type InsertionRequest,
  PLAN_INSERTION_REQUEST,
  PLAN_WRITE_REQUEST,
  REGEX_AT_REQUEST,
  type WritePlan,
  type WriteRequest,
} from './protocol';
import { logError, type Services } from './services';
import { Settings } from './settings';
import { planWrite, regexAt } from './tester-requests';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
};

/** Serves on standard input and output until the client says to exit. */
export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    serve(createServices(connection, documents, params), documents);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'regexwright', version } };
  });
  documents.listen(connection);
  connection.listen();
}

function createServices(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  params: InitializeParams,
): Services {
  const client = params.capabilities;
  return {
    connection,
    client,
    hasTester: (params.initializationOptions as InitializationOptions | undefined)?.hasTester === true,
    settings: new Settings(connection, client.workspace?.configuration === true),
    analyses: new BackgroundAnalyses(path.join(__dirname, 'analysis-worker.js'), (error) => {
      logError(connection, 'The backtracking analysis failed', error);
    }),
    fileAt: (uri) => {
      const document = documents.get(uri);
      return document && openFileOf(document);
    },
  };
}

function serve(services: Services, documents: TextDocuments<TextDocument>): void {
  const { connection, client, settings } = services;
  const diagnostics = new DiagnosticsPublisher(services);

  connection.onInitialized(() => {
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration)
      void connection.client.register(DidChangeConfigurationNotification.type, { section: 'regexwright' });
  });
  connection.onDidChangeConfiguration((change) => {
    settings.changed(change.settings);
    for (const uri of documents.keys()) diagnostics.schedule(uri);
  });
  documents.onDidChangeContent(({ document }) => {
    diagnostics.schedule(document.uri);
  });
  documents.onDidClose(({ document }) => {
    diagnostics.close(document.uri);
    settings.forget(document.uri);
  });

  connection.onHover((params) => hoverAt(params, services));
  connection.onCodeAction((params) => codeActionsAt(params, services));
  connection.onCompletion((params) => completionsAt(params, services));
  connection.onDefinition((params) => definitionAt(params, services));
  connection.onReferences((params) => referencesAt(params, services));
  connection.onDocumentHighlight((params) => highlightsAt(params, services));
  connection.onPrepareRename((params) => prepareRenameAt(params, services));
  connection.onRenameRequest((params) => renameAt(params, services));
  connection.onRequest<InsertionPlan, never>(PLAN_INSERTION_REQUEST, (request: InsertionRequest) =>
    planInsertion(request, services),
  );
  connection.onRequest(REGEX_AT_REQUEST, (place: DocumentPlace) => regexAt(place, services));
  connection.onRequest<WritePlan, never>(PLAN_WRITE_REQUEST, (request: WriteRequest) => planWrite(request, services));
}
