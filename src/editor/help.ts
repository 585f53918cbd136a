// The tour, and the rule reference that a diagnostic's rule name links to.
import * as vscode from 'vscode';
import { commandUri } from './command-uri';

const SHOW_RULE_HELP = 'regexwright.showRuleHelp';

export function registerHelp({ extensionUri }: vscode.ExtensionContext): vscode.Disposable {
  const showRule = (rule: unknown): Thenable<unknown> => {
    const page = vscode.Uri.joinPath(extensionUri, 'docs', 'rules.md').with({
      fragment: typeof rule === 'string' ? rule : '',
    });
    return vscode.commands.executeCommand('markdown.showPreviewToSide', page);
  };
  // A copy, so that trying the fixes changes no installed file.
  const openTour = async (): Promise<void> => {
    const content = Buffer.from(
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'examples', 'tour.js')),
    ).toString();
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'javascript', content }),
      vscode.ViewColumn.Beside,
    );
  };
  return vscode.Disposable.from(
    vscode.commands.registerCommand(SHOW_RULE_HELP, showRule),
    vscode.commands.registerCommand('regexwright.openTour', openTour),
  );
}

export function withHelpCommand(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  const { code } = diagnostic;
  if (typeof code === 'object')
    diagnostic.code = { value: code.value, target: vscode.Uri.parse(commandUri(SHOW_RULE_HELP, code.value)) };
  return diagnostic;
}
