// Wires the language server's features to a connection.
import path from 'node:path';
import {
  type CancellationToken,
  CodeLensRefreshRequest,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { createConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../package.json';
import { BackgroundAnalyses } from '../node/background-analyses';
import { Service } from '../service/service';
import type { CheckRequest, RegexOrigin, WriteRequest } from '../tester/messages';
import { APPLY_EDIT_COMMAND, asCommands, executeCommand } from './action-commands';
import { type ClientSupport, clientSupportOf } from './client-support';
import { CODE_ACTION_KINDS, codeActionsAt } from './code-actions';
import { codeLensesOf } from './code-lens';
import { COMPLETION_TRIGGERS, completionsAt } from './completion';
import { DiagnosticsPublisher } from './diagnostics-publisher';
import { openFileOf } from './documents';
import { hoverAt } from './hover';
import { planInsertion } from './insertion';
import { LastCommit } from './last-commit';
import { Lifecycle } from './lifecycle';
import { planNaming } from './naming';
import { definitionAt, highlightsAt, prepareRenameAt, referencesAt, renameAt } from './navigation';
import {
  CHECK_DRAFT_REQUEST,
  CHECK_WORKSPACE_REQUEST,
  COMMITTED_REGEX_REQUEST,
  type DocumentPlace,
  type DraftInsertionPlan,
  type DraftInsertionRequest,
  type InitializationOptions,
  type InsertionPlan,
  type InsertionRequest,
  isOriginalScheme,
  type NamingPlan,
  type NamingRequest,
  PLAN_DRAFT_INSERTION_REQUEST,
  PLAN_INSERTION_REQUEST,
  PLAN_NAMING_REQUEST,
  PLAN_WRITE_REQUEST,
  REGEX_AGAIN_REQUEST,
  REGEX_AT_REQUEST,
  type WritePlan,
} from './protocol';
import { waitingForParsers } from './parser-wait';
import { ProjectFileWatch } from './project-file-watch';
import { ProjectKeeper } from './project-keeper';
import { logError, type Session } from './session';
import { SECTION, Settings, showWarning } from './settings';
import { checkDraft, committedRegex, planDraftInsertion, planWrite, regexAgain, regexAt } from './tester-requests';
import { WorkspaceCheck } from './workspace-check';
import { schemeOf, WorkspaceFolders } from './workspace-folders';

/** These set the rules, or declare the targets. */
const CONFIGURING_FILE =
  /\/(?:(?:regexwright|package|[jt]sconfig[^/]*)\.json|\.browserslistrc|browserslist|pyproject\.toml|setup\.(?:cfg|py))$/;

function capabilitiesFor(client: ClientSupport): ServerCapabilities {
  return {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    workspace: client.workspace.folders
      ? { workspaceFolders: { supported: true, changeNotifications: true } }
      : undefined,
    codeLensProvider: {},
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.prepareRename ? { prepareProvider: true } : true,
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    codeActionProvider: client.codeActions.literals ? { codeActionKinds: CODE_ACTION_KINDS } : true,
    executeCommandProvider: editsByCommand(client) ? { commands: [APPLY_EDIT_COMMAND] } : undefined,
  };
}

function editsByCommand({ codeActions, workspace }: ClientSupport): boolean {
  return !codeActions.literals && workspace.applyEdit === true;
}

/** Serves on standard input and output until the client says to exit. */
export function startServer(): void {
  const lifecycle = new Lifecycle();
  const messageStrategy = waitingForParsers(lifecycle, (error) => logError(connection, 'A parser did not load', error));
  const connection: Connection = createConnection(process.stdin, process.stdout, { messageStrategy });
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    const session = createSession(connection, documents, params, lifecycle);
    serve(session, documents);
    lifecycle.phase = 'serving';
    return { capabilities: capabilitiesFor(session.client), serverInfo: { name: 'regexwright', version } };
  });
  lifecycle.listen(connection);
  documents.listen(connection);
  connection.listen();
}

function createSession(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  params: InitializeParams,
  lifecycle: Lifecycle,
): Session {
  const client = clientSupportOf(params);
  const folders = new WorkspaceFolders(params);
  const options = params.initializationOptions as InitializationOptions | undefined;
  const analyses = new BackgroundAnalyses(path.join(__dirname, 'analysis-worker.js'), (error) => {
    logError(connection, 'The backtracking analysis failed', error);
  });
  const keeper = new ProjectKeeper(documents, folders, client.workspace.watcherRegistration === true, (notice) =>
    showWarning(connection, notice),
  );
  const service = new Service({
    workspace: keeper.workspace,
    project: keeper.options,
    analyses,
    onError: ({ path: uri, message }, error) => logError(connection, `In ${uri}, ${message}`, error),
  });
  keeper.project = service.project;
  const projectFileWatch = new ProjectFileWatch(connection, client, folders);
  return {
    connection,
    keeper,
    lastCommit: new LastCommit(keeper, (error) => logError(connection, 'The last commit was not read', error)),
    client,
    hasTester: options?.hasTester === true,
    folders,
    isServing: () => lifecycle.phase === 'serving',
    isCopy: (uri) => !options?.hidesCopies && !isOriginalScheme(schemeOf(uri), folders.schemes),
    lineBefore: (uri, end) => documents.get(uri)?.getText({ start: { line: end.line, character: 0 }, end }) ?? '',
    settings: new Settings(connection, client, folders, service, projectFileWatch),
    projectFileWatch,
    service,
    analyses,
    isOpen: (uri) => documents.get(uri) !== undefined,
    fileAt: (uri) => {
      const document = documents.get(uri);
      return document && openFileOf(document, service);
    },
  };
}

function serve(session: Session, documents: TextDocuments<TextDocument>): void {
  const { connection, client, settings, folders, keeper } = session;
  const workspaceCheck = new WorkspaceCheck(session);
  const diagnostics = new DiagnosticsPublisher(session, (uri) => workspaceCheck.covers(uri));
  /** The server works without what these requests ask for, so a client's refusal is only logged. */
  const tolerate = (request: Promise<unknown>): void => {
    request.catch((error: unknown) => connection.console.warn(`The client refused a request: ${String(error)}`));
  };
  const reconfigure = (pushed?: unknown): void => {
    settings.changed(pushed);
    for (const uri of documents.keys()) diagnostics.schedule(uri);
    if (client.workspace.codeLensRefresh) tolerate(connection.sendRequest(CodeLensRefreshRequest.type));
  };

  settings.onLateAnswer = (uri) => {
    if (session.isOpen(uri)) diagnostics.schedule(uri);
  };

  keeper.onChange = (cause) => {
    for (const uri of documents.keys())
      if (uri !== cause && keeper.project?.linked.has(uri)) diagnostics.scheduleLater(uri);
  };

  connection.onInitialized(() => {
    // A folder that is moved or deleted is reported by its own name alone, so no ending can be left out.
    const watchers = [{ globPattern: '**/*' }];
    if (client.workspace.configurationRegistration)
      tolerate(connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }));
    if (client.workspace.watcherRegistration)
      tolerate(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
    if (client.workspace.folders)
      connection.workspace.onDidChangeWorkspaceFolders((change) => {
        folders.change(change);
        reconfigure();
        workspaceCheck.settingsChanged();
      });
  });
  connection.onDidChangeConfiguration((change) => {
    reconfigure(change.settings);
    workspaceCheck.settingsChanged();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    keeper.filesChanged(changes);
    const configuring = changes.filter(({ uri }) => CONFIGURING_FILE.test(uri) && !uri.includes('/node_modules/'));
    const isExtendedChanged = session.projectFileWatch.filesChanged(changes);
    if (isExtendedChanged) workspaceCheck.settingsChanged();
    if (isExtendedChanged || configuring.length > 0) {
      // The next hover may come before the next check, and has to see the patterns that are declared now.
      session.service.projectFiles();
      keeper.project?.outdate();
      reconfigure();
    }
    workspaceCheck.filesChanged(changes);
    for (const { uri } of [...configuring, ...changes.filter((change) => change.uri.endsWith('/.gitignore'))])
      workspaceCheck.configurationChanged(uri);
  });
  documents.onDidChangeContent(({ document }) => {
    keeper.documentChanged(document.uri, true);
    diagnostics.schedule(document.uri);
  });
  documents.onDidClose(({ document }) => {
    keeper.documentChanged(document.uri, false);
    diagnostics.close(document.uri);
    settings.forget(document.uri);
    workspaceCheck.closed(document.uri);
  });

  connection.onHover((params) => hoverAt(params, session));
  connection.onCodeAction(async (params, token) => {
    const actions = await keeper.settled(params.textDocument.uri, () => codeActionsAt(params, session, token));
    return client.codeActions.literals ? actions : asCommands(actions, params.textDocument.uri, session);
  });
  if (editsByCommand(client)) connection.onExecuteCommand((params) => executeCommand(params, session));
  connection.onCompletion((params) => completionsAt(params, session));
  connection.onDefinition((params) => definitionAt(params, session));
  connection.onReferences((params) => keeper.settled(params.textDocument.uri, () => referencesAt(params, session)));
  connection.onDocumentHighlight((params) => highlightsAt(params, session));
  connection.onPrepareRename((params) => prepareRenameAt(params, session));
  connection.onRenameRequest((params) => renameAt(params, session));
  connection.onRequest<InsertionPlan, never>(PLAN_INSERTION_REQUEST, (request: InsertionRequest) =>
    planInsertion(request, session),
  );
  connection.onRequest<NamingPlan, never>(PLAN_NAMING_REQUEST, (request: NamingRequest) =>
    planNaming(request, session),
  );
  connection.onCodeLens((params) => codeLensesOf(params, session));
  connection.onRequest(CHECK_WORKSPACE_REQUEST, (token: CancellationToken) => workspaceCheck.run(token));
  connection.onRequest(REGEX_AT_REQUEST, (place: DocumentPlace) => regexAt(place, session));
  connection.onRequest(COMMITTED_REGEX_REQUEST, (origin: RegexOrigin) => committedRegex(origin, session));
  connection.onRequest(REGEX_AGAIN_REQUEST, (origin: RegexOrigin) => regexAgain(origin, session));
  connection.onRequest<WritePlan, never>(PLAN_WRITE_REQUEST, (request: WriteRequest) =>
    keeper.settled(request.origin.uri, () => planWrite(request, session)),
  );
  connection.onRequest(CHECK_DRAFT_REQUEST, (request: CheckRequest) => checkDraft(request, session));
  connection.onRequest<DraftInsertionPlan, never>(PLAN_DRAFT_INSERTION_REQUEST, (request: DraftInsertionRequest) =>
    planDraftInsertion(request, session),
  );
}
