import * as vscode from 'vscode';
import type { SearchRequest } from '../tester/messages';
import { FILE_NAME } from './saved-patterns/format';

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
  // A saved pattern often matches its own text.
  const saved = replace === undefined ? [] : await vscode.workspace.findFiles(`.vscode/${FILE_NAME}`, null, 1);
  return [
    replace === undefined ? 'Opened in Search.' : 'Opened in Search. Nothing is replaced until you say so there.',
    ...notes,
    ...(saved.length > 0 ? [`If ${FILE_NAME} is among the results, dismiss it to keep your saved patterns.`] : []),
    ...(isOverruled ? ['Your setting search.smartCase makes this search match case.'] : []),
  ].join(' ');
}
