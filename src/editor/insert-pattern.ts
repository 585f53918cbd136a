import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { PATTERNS } from '../library/catalog';
import { type InsertionPlan, type InsertionRequest, PLAN_INSERTION_REQUEST } from '../server/protocol';
import { fieldsOf } from '../tester/validation';
import { quote } from '../text/quoting';
import { pickForm, pickPattern } from './pattern-picker';
import { withoutLinks } from './plain-text';
import { applyPlanned } from './planned-edits';
import type { ListedPattern, PatternFiles } from './saved-patterns/files';
import { showBeside } from './show-beside';

const TITLE = 'Insert Pattern';

/** An argument `{ name, form }` skips the pickers, for a key binding. */
export async function insertPattern(client: LanguageClient, files: PatternFiles, argument: unknown): Promise<void> {
  const { activeTextEditor } = vscode.window;
  const given = fieldsOf(argument);
  const picked =
    typeof given.name === 'string'
      ? { name: given.name }
      : await pickPattern(TITLE, await files.list(activeTextEditor?.document.uri));
  if (!picked) return;
  const editor =
    activeTextEditor ?? (await showBeside(await vscode.workspace.openTextDocument({ language: 'javascript' })));
  const message = await insertInto(editor, client, picked, given.form);
  if (message !== undefined) void vscode.window.showInformationMessage(withoutLinks(message));
}

/** Returns what the user has to be told, if anything. */
async function insertInto(
  { document, selection }: vscode.TextEditor,
  client: LanguageClient,
  picked: ListedPattern | { readonly name: string },
  givenForm: unknown,
): Promise<string | undefined> {
  const { name } = picked;
  const saved = 'file' in picked ? picked : undefined;
  const request: InsertionRequest = {
    uri: document.uri.toString(),
    range: client.code2ProtocolConverter.asRange(selection),
    name,
    saved: saved && { pattern: saved.pattern, flags: saved.flags },
  };
  const plan = await client.sendRequest<InsertionPlan>(PLAN_INSERTION_REQUEST, request);
  if ('refused' in plan) return saved ? `${plan.refused} That is ${quote(name)} in ${saved.file.label}.` : plan.refused;
  const pattern = PATTERNS.find((each) => each.name === name);
  const choice =
    plan.choices.find(({ form }) => saved !== undefined || form === givenForm) ??
    (pattern && (await pickForm(TITLE, pattern, plan.choices)));
  if (!choice) return undefined;
  const isApplied = await applyPlanned(
    document,
    plan.version,
    await client.protocol2CodeConverter.asTextEdits(choice.edits),
  );
  return isApplied ? choice.note : 'The file changed meanwhile, or is read-only, so nothing was inserted.';
}
