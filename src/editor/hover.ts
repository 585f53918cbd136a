// Asks the server for a hover, with the text that the tester keeps for the regex there.
import * as vscode from 'vscode';
import { HoverRequest, type LanguageClient } from 'vscode-languageclient/node';
import { type HoverWithText, REGEX_AT_REQUEST, type RegexHover } from '../server/protocol';
import type { RegexInFile } from '../tester/messages';
import { withTesterLink } from './hover-link';
import type { TesterStore } from './tester-store/store';

export async function requestHover(
  client: LanguageClient,
  store: TesterStore,
  document: vscode.TextDocument,
  at: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | null | undefined> {
  const { textDocument, position } = client.code2ProtocolConverter.asTextDocumentPositionParams(document, at);
  const regexThere = (): Promise<RegexInFile | null> =>
    client.sendRequest(REGEX_AT_REQUEST, { uri: textDocument.uri, position }, token);
  // A store that cannot be read costs only its examples.
  const testerText = await store.startOfText(regexThere).catch(() => undefined);
  const params: HoverWithText = { textDocument, position, testerText, isUntrusted: !vscode.workspace.isTrusted };
  return client.sendRequest(HoverRequest.type, params, token).then(
    (hover: RegexHover | null) =>
      hover && !token.isCancellationRequested
        ? withTesterLink(client.protocol2CodeConverter.asHover(hover), document, at, hover.isChanged)
        : null,
    (error: unknown) => client.handleFailedRequest(HoverRequest.type, token, error, null),
  );
}
