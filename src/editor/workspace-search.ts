import * as vscode from 'vscode';
import type { SearchRequest } from '../tester/messages';

/** Fills in VS Code's Search and starts it. It replaces nothing. Returns what to tell the user. */
export async function openSearch({ query, isCaseSensitive, replace, notes }: SearchRequest): Promise<string> {
  const settings = vscode.workspace.getConfiguration('search');
  if (replace !== undefined && settings.get<string>('mode', 'view') !== 'view')
    throw new Error('Your setting search.mode opens a search editor, which cannot replace. Set it to "view".');
  await vscode.commands.executeCommand('workbench.action.findInFiles', {
    query,
    replace,
    isCaseSensitive,
    isRegex: true,
    matchWholeWord: false,
    preserveCase: false,
    triggerSearch: true,
  });
  const isOverruled =
    !isCaseSensitive && settings.get('smartCase') === true && /\p{Lu}/u.test(query.replace(/\\./g, ''));
  return [
    replace === undefined ? 'Opened in Search.' : 'Opened in Search. Nothing is replaced until you say so there.',
    ...notes,
    ...(isOverruled ? ['Your setting search.smartCase makes this search match case.'] : []),
  ].join(' ');
}
