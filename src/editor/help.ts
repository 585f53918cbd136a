// The tour, and the rule reference that a diagnostic's rule name links to.
import * as vscode from 'vscode';
import { commandUri } from './command-uri';
import { SHOW_RULE_HELP_COMMAND } from './names';

export function showRuleHelp(extensionUri: vscode.Uri, rule: unknown): Thenable<unknown> {
  const page = vscode.Uri.joinPath(extensionUri, 'docs', 'rules.md').with({
    fragment: typeof rule === 'string' ? rule : '',
  });
  return vscode.commands.executeCommand('markdown.showPreviewToSide', page);
}

/** Opens a copy, so that trying the fixes changes no installed file. */
export async function openTour(extensionUri: vscode.Uri): Promise<void> {
  const content = Buffer.from(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'examples', 'tour.js')),
  ).toString();
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: 'javascript', content }),
    vscode.ViewColumn.Beside,
  );
}

export function withHelpCommand(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  const { code } = diagnostic;
  if (typeof code === 'object')
    diagnostic.code = { value: code.value, target: vscode.Uri.parse(commandUri(SHOW_RULE_HELP_COMMAND, code.value)) };
  return diagnostic;
}
