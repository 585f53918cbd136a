import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { PATTERNS } from '../library/catalog';
import { type InsertionPlan, type InsertionRequest, PLAN_INSERTION_REQUEST } from '../server/protocol';
import { fieldsOf } from '../tester/messages';
import { pickForm, pickPattern } from './pattern-picker';
import { applyPlanned } from './planned-edits';
import { showBeside } from './show-beside';

const TITLE = 'Insert Pattern';

/** An argument `{ name, form }` skips the pickers, for a key binding. */
export async function insertPattern(client: LanguageClient, argument: unknown): Promise<void> {
  const { activeTextEditor } = vscode.window;
  const given = fieldsOf(argument);
  const name = typeof given.name === 'string' ? given.name : (await pickPattern(TITLE))?.name;
  if (name === undefined) return;
  const editor =
    activeTextEditor ?? (await showBeside(await vscode.workspace.openTextDocument({ language: 'javascript' })));
  const message = await insertInto(editor, client, name, given.form);
  if (message !== undefined) void vscode.window.showInformationMessage(message);
}

/** Returns what the user has to be told, if anything. */
async function insertInto(
  { document, selection }: vscode.TextEditor,
  client: LanguageClient,
  name: string,
  givenForm: unknown,
): Promise<string | undefined> {
  const request: InsertionRequest = {
    uri: document.uri.toString(),
    range: client.code2ProtocolConverter.asRange(selection),
    name,
  };
  const plan = await client.sendRequest<InsertionPlan>(PLAN_INSERTION_REQUEST, request);
  if ('refused' in plan) return plan.refused;
  const pattern = PATTERNS.find((each) => each.name === name);
  const choice =
    plan.choices.find(({ form }) => form === givenForm) ?? (pattern && (await pickForm(TITLE, pattern, plan.choices)));
  if (!choice) return undefined;
  const isApplied = await applyPlanned(
    document,
    plan.version,
    await client.protocol2CodeConverter.asTextEdits(choice.edits),
  );
  return isApplied ? choice.note : 'The file changed meanwhile, or is read-only, so nothing was inserted.';
}
