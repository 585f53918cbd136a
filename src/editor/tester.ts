import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { OPEN_TESTER_COMMAND, REGEX_AT_REQUEST, type RegexAtPlace, type TesterTarget } from '../server/protocol';
import { TesterPanel } from './tester-panel';

export function registerTester(context: vscode.ExtensionContext, client: LanguageClient): vscode.Disposable {
  const panel = new TesterPanel(context.extensionUri, () => undefined);
  const open = async (argument: unknown): Promise<void> => {
    const editor = vscode.window.activeTextEditor;
    // A menu passes the file's URI, and means the cursor.
    const target = isTarget(argument)
      ? argument
      : editor && {
          uri: editor.document.uri.toString(),
          position: client.code2ProtocolConverter.asPosition(editor.selection.active),
          text: undefined,
        };
    panel.show();
    const found = target && (await client.sendRequest<RegexAtPlace | null>(REGEX_AT_REQUEST, target));
    if (found)
      panel.post({
        type: 'load',
        regex: { pattern: found.source, flags: found.flags, unknownParts: found.unknownParts, text: target.text },
      });
  };
  return vscode.Disposable.from(panel, vscode.commands.registerCommand(OPEN_TESTER_COMMAND, open));
}

function isTarget(argument: unknown): argument is TesterTarget {
  return typeof (argument as Partial<TesterTarget> | undefined)?.uri === 'string';
}
