// A parser may have to load when the first document of its language is opened. Handlers read documents at once, so
// that notification and all that follow it wait, in their order, until it has.
import { type DidOpenTextDocumentParams, Message, type MessageStrategy } from 'vscode-languageserver';
import { prepareFileType } from '../node/parsers';
import { fileTypeOfDocument } from '../site/file-types';

export function waitingForParsers(inner: MessageStrategy, onError: (error: unknown) => void): MessageStrategy {
  let pending: Promise<unknown> | undefined;
  return {
    handleMessage(message, next) {
      const loading = loadingFor(message)?.catch(onError);
      if (!pending && !loading) return inner.handleMessage(message, next);
      const turn = (pending = Promise.all([pending, loading]));
      return turn.then(() => {
        if (pending === turn) pending = undefined;
        return inner.handleMessage(message, next);
      });
    },
  };
}

function loadingFor(message: Message): Promise<void> | undefined {
  if (!Message.isNotification(message) || message.method !== 'textDocument/didOpen') return undefined;
  const document = (message.params as Partial<DidOpenTextDocumentParams> | undefined)?.textDocument;
  const fileType = document && fileTypeOfDocument(document.languageId, document.uri);
  return fileType && prepareFileType(fileType);
}
