import fs from 'node:fs';
import * as vscode from 'vscode';

/** Points each diagnostic at the line of its rule's help. There, VS Code follows neither a heading's anchor nor a command. */
export function ruleLinker(extensionUri: vscode.Uri): (diagnostic: vscode.Diagnostic) => vscode.Diagnostic {
  const reference = vscode.Uri.joinPath(extensionUri, 'docs', 'rules.md');
  let lines: string[] | undefined;
  return (diagnostic) => {
    if (typeof diagnostic.code !== 'object') return diagnostic;
    const { value } = diagnostic.code;
    lines ??= fs.readFileSync(reference.fsPath, 'utf8').split(/\r?\n/);
    diagnostic.code = { value, target: reference.with({ fragment: `L${lines.indexOf(`## ${value}`) + 1}` }) };
    return diagnostic;
  };
}
