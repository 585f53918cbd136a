// A diagnostic's rule name links to the rule reference, shown rendered and at the rule's heading.
import * as vscode from 'vscode';
import { commandUri } from './command-uri';

const SHOW_RULE_HELP = 'regexwright.showRuleHelp';

export function registerRuleHelp({ extensionUri }: vscode.ExtensionContext): vscode.Disposable {
  return vscode.commands.registerCommand(SHOW_RULE_HELP, (rule: unknown) => {
    const page = vscode.Uri.joinPath(extensionUri, 'docs', 'rules.md').with({
      fragment: typeof rule === 'string' ? rule : '',
    });
    return vscode.commands.executeCommand('markdown.showPreviewToSide', page);
  });
}

export function withHelpCommand(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  const { code } = diagnostic;
  if (typeof code === 'object')
    diagnostic.code = { value: code.value, target: vscode.Uri.parse(commandUri(SHOW_RULE_HELP, code.value)) };
  return diagnostic;
}
