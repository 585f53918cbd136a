// A language client for the built server, which runs as it does for an editor: in a process of its own.
import { spawn } from 'node:child_process';
import path from 'node:path';
import {
  createMessageConnection,
  ErrorCodes,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { fixture } from './fixtures';

export const CLI = path.join(__dirname, '../../dist/cli.js');

const CAPABILITIES = {
  workspace: { configuration: true },
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    rename: { prepareSupport: true },
    publishDiagnostics: {
      relatedInformation: true,
      codeDescriptionSupport: true,
      versionSupport: true,
      dataSupport: true,
    },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor', 'source'] } },
      isPreferredSupport: true,
      disabledSupport: true,
    },
    completion: {
      completionItem: { snippetSupport: true, labelDetailsSupport: true },
      completionItemKind: { valueSet: [1] },
    },
  },
};

/** A server that has been told nothing yet. The caller starts the listening. */
export function spawnServer() {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const reader = new StreamMessageReader(server.stdout);
  // If the server is stopped in the middle of a message, this timer would keep the tests' process alive for ever.
  reader.partialMessageTimeout = 0;
  return { server, connection: createMessageConnection(reader, new StreamMessageWriter(server.stdin)) };
}

/** `answers` has a handler for each request of the server that the test cares about. Any other gets an error. */
export async function startClient({ settings = {}, answers = {}, ...initialize } = {}) {
  const { server, connection } = spawnServer();
  const asked = [];
  const published = new Map();
  const messages = [];
  const listeners = new Set();
  connection.onRequest((method, params) => {
    asked.push(method);
    const answer = { 'workspace/configuration': () => [settings], ...answers }[method];
    return answer ? answer(params) : new ResponseError(ErrorCodes.MethodNotFound, `No ${method} here.`);
  });
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(params.uri, params);
    for (const listener of listeners) listener();
  });
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: CAPABILITIES,
    initializationOptions: { hasTester: true },
    ...initialize,
  });
  await connection.sendNotification('initialized', {});
  let opened = 0;

  const diagnosticsOf = (uri, isReady) =>
    new Promise((resolve) => {
      const listener = () => {
        const latest = published.get(uri);
        if (!latest || !isReady(latest)) return;
        listeners.delete(listener);
        resolve(latest.diagnostics);
      };
      listeners.add(listener);
      listener();
    });

  return {
    connection,
    capabilities,
    asked,
    published,
    messages,
    diagnosticsOf,
    pid: server.pid,
    stop: () => server.kill(),
    configure(changed) {
      settings = changed;
      return connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    },
    open(marked, languageId = 'javascript', uri = `untitled:Untitled-${++opened}`) {
      const { text, cursor = 0 } = fixture(marked);
      let document = TextDocument.create(uri, languageId, 1, text);
      const position = document.positionAt(cursor);
      void connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
      const ask = (method, params) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params });
      return {
        uri,
        position,
        ask,
        textIn: (range) => document.getText(range),
        after: (edit) => TextDocument.applyEdits(document, edit.changes[uri]),
        hover: async () => (await ask('hover'))?.contents.value,
        actions: (only) =>
          ask('codeAction', { range: { start: position, end: position }, context: { diagnostics: [], only } }),
        diagnostics: (isReady = () => true) =>
          diagnosticsOf(
            uri,
            ({ version = document.version, diagnostics }) => version === document.version && isReady(diagnostics),
          ),
        change(change) {
          document = TextDocument.update(document, [change], document.version + 1);
          return connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version: document.version },
            contentChanges: [change],
          });
        },
      };
    },
  };
}

/** One server for the tests of the calling `describe`. */
export function useClient(options) {
  const client = {};
  before(async () => Object.assign(client, await startClient(options)));
  after(() => client.stop());
  return client;
}
