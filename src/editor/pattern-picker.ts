import * as vscode from 'vscode';
import type { LibraryPattern } from '../library/pattern';
import { findPatterns } from '../library/find-patterns';

/** A picker draws `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

interface PatternItem extends vscode.QuickPickItem {
  readonly pattern: LibraryPattern;
}

export function pickPattern(title: string): Promise<LibraryPattern | undefined> {
  const picker = vscode.window.createQuickPick<PatternItem>();
  picker.title = title;
  picker.placeholder = 'Search by name, keyword or example';
  picker.matchOnDescription = picker.matchOnDetail = true;
  // VS Code would put "URL slug" above "Web URL". Its typings lack this switch, so the best is also made the active one.
  Object.assign(picker, { sortByLabel: false });
  const search = (query: string): void => {
    picker.items = findPatterns(query).map(itemOf);
    picker.activeItems = picker.items.slice(0, 1);
  };
  search('');
  picker.onDidChangeValue(search);
  picker.show();
  return new Promise<LibraryPattern | undefined>((resolve) => {
    picker.onDidAccept(() => {
      const [item] = picker.selectedItems;
      if (item) resolve(item.pattern);
    });
    picker.onDidHide(() => resolve(undefined));
  }).finally(() => picker.dispose());
}

function itemOf(pattern: LibraryPattern): PatternItem {
  const examples = pattern.accepts.slice(0, 2).map((text) => JSON.stringify(text));
  return {
    pattern,
    label: pattern.title,
    description: withoutIcons(examples.join('  ')),
    detail: withoutIcons(`${pattern.description} · ${pattern.keywords.join(', ')}`),
    alwaysShow: true,
  };
}
