import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

/** Retries until the check stops throwing: providers register, and diagnostics arrive, in their own time. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function writeFile(name, text) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(text));
  return uri;
}

/** Opens code with ‸ as the cursor: in a file where `kind` is a file name, else in an untitled buffer of that language. */
export async function open(marked, kind = 'javascript') {
  const content = marked.replace('‸', '');
  const document = await vscode.workspace.openTextDocument(
    kind.includes('.') ? await writeFile(kind, content) : { language: kind, content },
  );
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
  editor.selection = new vscode.Selection(position, position);
  const ask = (provider, ...rest) => vscode.commands.executeCommand(`vscode.execute${provider}`, document.uri, ...rest);
  return {
    document,
    editor,
    position,
    ask,
    hover: async () => (await ask('HoverProvider', position)).flatMap(({ contents }) => contents),
    // When any extension registers a provider, VS Code cancels the open requests and answers with none.
    actions: (kind, range = new vscode.Range(position, position)) =>
      eventually(async () => {
        const offered = await ask('CodeActionProvider', range, kind);
        return offered.length > 0 ? offered : assert.fail(`No ${kind} is offered.`);
      }),
  };
}

export function findingsOf(uri) {
  return vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'regexwright');
}

export function rulesOf(uri) {
  return findingsOf(uri).map(({ code }) => code.value ?? code);
}
