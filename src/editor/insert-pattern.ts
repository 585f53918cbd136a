import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import {
  type InsertionChoice,
  type InsertionPlan,
  type InsertionRequest,
  PLAN_INSERTION_REQUEST,
} from '../server/protocol';
import { fieldsOf } from '../tester/messages';
import { pickPattern, withoutIcons } from './pattern-picker';
import { applyPlanned } from './planned-edits';

const FORM_LABELS: Readonly<Record<InsertionChoice['form'], string>> = {
  whole: 'Check a whole value',
  search: 'Find in text',
  fragment: 'As part of this regex',
};

/** An argument `{ name, form }` skips the pickers, for a key binding. */
export function registerInsertPattern(client: LanguageClient): vscode.Disposable {
  return vscode.commands.registerCommand('regexwright.insertPattern', async (argument: unknown) => {
    const { name: given, form } = fieldsOf(argument);
    const editor = vscode.window.activeTextEditor;
    if (!editor) return void vscode.window.showWarningMessage('Open a file to insert a pattern into.');
    const name = typeof given === 'string' ? given : (await pickPattern('Insert Pattern'))?.name;
    if (name === undefined) return undefined;

    const { document } = editor;
    const request: InsertionRequest = {
      uri: document.uri.toString(),
      range: client.code2ProtocolConverter.asRange(editor.selection),
      name,
    };
    const plan = await client.sendRequest<InsertionPlan>(PLAN_INSERTION_REQUEST, request);
    if ('refused' in plan) return void vscode.window.showWarningMessage(plan.refused);
    const choice = plan.choices.find((each) => each.form === form) ?? (await pickForm(plan.choices));
    if (!choice) return undefined;
    const isApplied = await applyPlanned(
      document,
      plan.version,
      await client.protocol2CodeConverter.asTextEdits(choice.edits),
    );
    const message = isApplied ? choice.note : 'The file changed meanwhile, or is read-only, so nothing was inserted.';
    return void (message && vscode.window.showInformationMessage(message));
  });
}

async function pickForm(choices: readonly InsertionChoice[]): Promise<InsertionChoice | undefined> {
  if (choices.length === 1) return choices[0];
  const items = choices.map((choice) => ({
    choice,
    label: FORM_LABELS[choice.form],
    detail: withoutIcons(choice.preview),
  }));
  return (await vscode.window.showQuickPick(items, { title: 'Insert Pattern', placeHolder: 'What should it do?' }))
    ?.choice;
}
