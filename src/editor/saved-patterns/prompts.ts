// The questions that saving a pattern asks, and opening the file that holds it.
import * as vscode from 'vscode';
import type { SavedRegex } from '../../tester/messages';
import { quote } from '../../text/quoting';
import { withoutIcons } from '../plain-text';
import { namesIn, type PatternFile, type PatternFiles, showFile, writePattern } from './files';

const TITLE = 'Save the pattern';

/** Returns what to tell the user, or undefined where they decline. */
export async function savePattern(files: readonly PatternFile[], regex: SavedRegex): Promise<string | undefined> {
  const typed = await vscode.window.showInputBox({
    title: TITLE,
    prompt: 'A name for it, with its flags, replacement and examples.',
    validateInput: (value) => (value.trim() === '' ? 'Type a name.' : undefined),
  });
  if (typed === undefined) return undefined;
  const name = typed.trim();
  const file = await pickFile(files, TITLE, 'Who is it for?');
  if (!file) return undefined;
  if ((await namesIn(file)).includes(name)) {
    const question = `${quote(name)} is already in ${file.label}. Overwrite it?`;
    if (!(await vscode.window.showWarningMessage(question, { modal: true }, 'Overwrite'))) return undefined;
  }
  await writePattern(file, { ...regex, name });
  return `Saved as ${quote(name)} in ${file.label}.`;
}

export async function openSavedPatterns(files: PatternFiles): Promise<void> {
  const all = files.all(vscode.window.activeTextEditor?.document.uri);
  const file = await pickFile(all, 'Open Saved Patterns', 'Whose patterns?');
  if (file) await showFile(file);
}

async function pickFile(
  files: readonly PatternFile[],
  title: string,
  placeHolder: string,
): Promise<PatternFile | undefined> {
  if (files.length === 1) return files[0];
  const items = files.map((file) => ({
    file,
    label: file.owner.kind === 'user' ? 'You' : withoutIcons(`The project ${file.owner.folder ?? ''}`.trim()),
    description: file.owner.kind === 'user' ? 'in every workspace' : withoutIcons(file.label),
  }));
  return (await vscode.window.showQuickPick(items, { title, placeHolder }))?.file;
}
