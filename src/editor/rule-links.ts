import type * as vscode from 'vscode';
import { manualUri } from './manual';

/** Points each diagnostic at a page for its rule alone. There, VS Code follows neither a heading's anchor nor a command. */
export function ruleLinker(extensionUri: vscode.Uri): (diagnostic: vscode.Diagnostic) => vscode.Diagnostic {
  return (diagnostic) => {
    if (typeof diagnostic.code !== 'object') return diagnostic;
    const { value } = diagnostic.code;
    diagnostic.code = { value, target: manualUri(extensionUri, `${value}.md`) };
    return diagnostic;
  };
}
