// Asks for the names of groups before an action that changes several files. Tab stops reach only one.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { type NamingData, type NamingPlan, type NamingRequest, PLAN_NAMING_REQUEST } from '../server/protocol';
import { countOf, listOf } from '../text/quoting';

const COMMAND = 'regexwright.askForNames';
const MAX_LISTED_FILES = 3;

interface Naming extends NamingData {
  readonly document: vscode.TextDocument;
  readonly version: number;
}

export function registerNamePrompts(client: LanguageClient): vscode.Disposable {
  return vscode.commands.registerCommand(COMMAND, (naming?: () => Naming) => naming && askForNames(naming(), client));
}

export function withNamePrompts<Action extends vscode.CodeAction | vscode.Command>(
  action: Action,
  document: vscode.TextDocument,
): Action {
  const { data } = action as { data?: { naming?: NamingData } };
  if (!(action instanceof vscode.CodeAction) || !data?.naming) return action;
  const naming: Naming = { ...data.naming, document, version: document.version };
  action.edit = undefined;
  action.command = { title: 'Choose the names', command: COMMAND, arguments: [() => naming] };
  return action;
}

async function askForNames(
  { document, version, place, groups, otherFiles }: Naming,
  client: LanguageClient,
): Promise<void> {
  const plan = async (names: NamingRequest['names']): Promise<NamingPlan> =>
    document.version === version
      ? client.sendRequest<NamingPlan>(PLAN_NAMING_REQUEST, { ...place, names } satisfies NamingRequest)
      : { refused: 'The file has changed meanwhile.' };
  const files =
    otherFiles.length > MAX_LISTED_FILES ? countOf(otherFiles.length, 'other file') : listOf(otherFiles, 'and');
  let names: NamingRequest['names'] = {};
  for (const [step, { number, source, name }] of groups.entries()) {
    const typed = await vscode.window.showInputBox({
      title: `Name group ${number}${groups.length > 1 ? ` (${step + 1}/${groups.length})` : ''}: ${source}`,
      value: name,
      // A prompt turns `[text](target)` into a link.
      prompt: `Its uses follow, also in ${files.replaceAll('](', '] (')}.`,
      ignoreFocusOut: true,
      async validateInput(value) {
        const planned = await plan({ ...names, [number]: value.trim() });
        return 'refused' in planned ? planned.refused : undefined;
      },
    });
    if (typed === undefined) return;
    names = { ...names, [number]: typed.trim() };
  }
  const planned = await plan(names);
  const edit = 'edit' in planned ? await client.protocol2CodeConverter.asWorkspaceEdit(planned.edit) : undefined;
  if (edit && (await vscode.workspace.applyEdit(edit, { isRefactoring: true }))) return;
  void vscode.window.showWarningMessage(
    `No group was named. ${'refused' in planned ? planned.refused : 'A file has changed meanwhile, or is read-only.'}`,
  );
}
