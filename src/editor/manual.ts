// The pages of docs/, which the extension carries with it, as documents that open in the Markdown preview.
import path from 'node:path';
import * as vscode from 'vscode';
import { MANUAL_SCHEME } from './command-ids';

const PICTURE = /(?<=\]\()\.\.\/(media\/[\w/-]+\.png)(?=\))/g;
const RULE_FOOTER = '[Change its level, or silence one finding](configuration.md) · [All rules](rules.md)';

/** `name` is a file name in docs/, or a rule's id with `.md`. */
export function manualUri(extensionUri: vscode.Uri, name: string): vscode.Uri {
  return vscode.Uri.joinPath(extensionUri, 'docs', name).with({ scheme: MANUAL_SCHEME });
}

export async function openManual(extensionUri: vscode.Uri): Promise<void> {
  const items = [...(await readPages(extensionUri))]
    .map(([name, text]) => ({ name, label: /^# (.+)/m.exec(text)?.[1] ?? name }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const page = await vscode.window.showQuickPick(items, { title: 'Regexwright Manual', placeHolder: 'Choose a page' });
  if (page) await vscode.commands.executeCommand('vscode.open', manualUri(extensionUri, page.name));
}

/** Only the last part of the path counts, so a tab that was left open outlives an update of the extension. */
export async function manualPage(extensionUri: vscode.Uri, uri: vscode.Uri): Promise<string> {
  const pages = await readPages(extensionUri);
  const name = path.posix.basename(uri.path, '.md');
  const rules = pages.get('rules.md') ?? '';
  const rule = rules.split(/^## /m).find((section) => section.split(/\r?\n/, 1)[0] === name);
  if (rule !== undefined) return `# ${rule.trimEnd()}\n\n${RULE_FOOTER}\n`;

  let page = pages.get(`${name}.md`) ?? rules;
  // The preview loads no file from outside the workspace.
  for (const [link, file = ''] of page.matchAll(PICTURE))
    page = page.replace(link, `data:image/png;base64,${(await read(extensionUri, file)).toString('base64')}`);
  return page;
}

/** Each page's Markdown, by its file name. */
async function readPages(extensionUri: vscode.Uri): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const [name] of await vscode.workspace.fs.readDirectory(vscode.Uri.joinPath(extensionUri, 'docs')))
    if (name.endsWith('.md')) pages.set(name, (await read(extensionUri, `docs/${name}`)).toString());
  return pages;
}

async function read(extensionUri: vscode.Uri, file: string): Promise<Buffer> {
  return Buffer.from(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, file)));
}
