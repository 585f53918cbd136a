import * as vscode from 'vscode';
import type { LibraryPattern } from '../library/pattern';
import { findPatterns } from '../library/find-patterns';
import type { InsertionChoice } from '../server/protocol';

const FORM_LABELS: Readonly<Record<InsertionChoice['form'], string>> = {
  whole: 'Check a whole value',
  search: 'Find in text',
  fragment: 'As part of this regex',
};

interface Item<Value> extends vscode.QuickPickItem {
  readonly value: Value;
  /** Shown whole above the list while the item is the active one. A row cuts its text off. */
  readonly about: string;
}

export function pickPattern(title: string): Promise<LibraryPattern | undefined> {
  const picker = vscode.window.createQuickPick<Item<LibraryPattern>>();
  picker.title = title;
  picker.placeholder = 'Search by name, keyword or example';
  picker.matchOnDescription = true;
  // VS Code would put "URL slug" above "Web URL". Its typings lack this switch, so the best is also made the active one.
  Object.assign(picker, { sortByLabel: false });
  const search = (query: string): void => {
    picker.items = findPatterns(query).map(itemOf);
    picker.activeItems = picker.items.slice(0, 1);
  };
  search('');
  picker.onDidChangeValue(search);
  return picked(picker);
}

export async function pickForm(
  title: string,
  { limits, inText }: LibraryPattern,
  choices: readonly InsertionChoice[],
): Promise<InsertionChoice | undefined> {
  if (choices.length === 1) return choices[0];
  const picker = vscode.window.createQuickPick<Item<InsertionChoice>>();
  picker.title = title;
  picker.placeholder = 'What should it do?';
  picker.items = choices.map((choice) => ({
    value: choice,
    label: FORM_LABELS[choice.form],
    detail: withoutIcons(choice.preview),
    about: `Limits: ${limits}${choice.form === 'search' && inText && inText.limits ? ` In text: ${inText.limits}` : ''}`,
  }));
  return picked(picker);
}

function picked<Value>(picker: vscode.QuickPick<Item<Value>>): Promise<Value | undefined> {
  // Older VS Codes have no prompt, and show only the rows.
  const showAbout = ([item]: readonly Item<Value>[]): void =>
    void Object.assign(picker, { prompt: item && withoutIcons(item.about) });
  showAbout(picker.items);
  picker.onDidChangeActive(showAbout);
  picker.show();
  return new Promise<Value | undefined>((resolve) => {
    picker.onDidAccept(() => {
      const [item] = picker.selectedItems;
      if (item) resolve(item.value);
    });
    picker.onDidHide(() => resolve(undefined));
  }).finally(() => picker.dispose());
}

function itemOf(pattern: LibraryPattern): Item<LibraryPattern> {
  const examples = pattern.accepts.slice(0, 2).map((text) => JSON.stringify(text));
  const limits = `Limits: ${pattern.limits}`;
  return {
    value: pattern,
    label: pattern.title,
    description: withoutIcons(examples.join('  ')),
    detail: withoutIcons(limits),
    about: `${pattern.description} ${limits}`,
    alwaysShow: true,
  };
}

/** A picker draws `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}
