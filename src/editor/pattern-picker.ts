import * as vscode from 'vscode';
import type { LibraryPattern } from '../library/pattern';
import { findPatterns } from '../library/find-patterns';
import type { InsertionChoice } from '../server/protocol';
import { dialectNameOf } from '../tester/messages';
import { shorten, visibleText } from '../text/quoting';
import { withoutIcons, withoutLinks } from './plain-text';
import { type FileProblem, type ListedPattern, type Listing, showFile } from './saved-patterns/files';

const FORM_LABELS: Readonly<Record<InsertionChoice['form'], string>> = {
  whole: 'Check a whole value',
  search: 'Find in text',
  fragment: 'As part of this regex',
};

const MAX_SHOWN = 200;

interface Item<Value> extends vscode.QuickPickItem {
  readonly value: Value;
  /** Shown whole above the list while the item is the active one. A row cuts its text off. */
  readonly about: string;
}

/** Saved patterns come first. The row of a problem opens its file. */
export async function pickPattern(title: string, saved: Listing): Promise<LibraryPattern | ListedPattern | undefined> {
  const picker = vscode.window.createQuickPick<Item<LibraryPattern | ListedPattern | FileProblem>>();
  picker.title = title;
  picker.placeholder = 'Search by name, keyword or example';
  picker.matchOnDescription = true;
  // VS Code would put "URL slug" above "Web URL". Its typings lack this switch, so the best is also made the active one.
  Object.assign(picker, { sortByLabel: false });
  const search = (query: string): void => {
    const own = saved.patterns.filter((pattern) => isFoundBy(query, pattern)).map(savedItemOf);
    const [problems, tested] = [saved.problems.map(problemItemOf), findPatterns(query).map(itemOf)];
    picker.items = query.trim() === '' ? [...own, ...problems, ...tested] : [...own, ...tested, ...problems];
    picker.activeItems = picker.items.slice(0, 1);
  };
  search('');
  picker.onDidChangeValue(search);
  picker.onDidTriggerItemButton(({ item: { value } }) => {
    picker.hide();
    if ('file' in value) void showFile(value.file);
  });
  const value = await picked(picker);
  if (!value || !('cause' in value)) return value;
  await showFile(value.file);
  return undefined;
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
    void Object.assign(picker, { prompt: item && withoutLinks(withoutIcons(item.about)) });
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

function isFoundBy(query: string, { name, pattern, examples }: ListedPattern): boolean {
  const text = [name, pattern, ...examples.matches].join('\n').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function savedItemOf(saved: ListedPattern): Item<ListedPattern> {
  const { name, pattern, flags, replacement, file } = saved;
  const shown = (text: string): string => visibleText(shorten(text, MAX_SHOWN));
  const regex = typeof flags === 'string' ? `/${shown(pattern)}/${shown(flags)}` : shown(pattern);
  const marks = [
    file.owner.kind === 'user' ? 'yours' : `project ${file.owner.folder ?? ''}`.trim(),
    ...(typeof flags === 'string' ? [] : [dialectNameOf(flags)]),
  ];
  return {
    value: saved,
    label: withoutIcons(shown(name)),
    description: withoutIcons(marks.join(' · ')),
    detail: withoutIcons(replacement === undefined ? regex : `${regex}  →  ${shown(replacement)}`),
    about: `Saved in ${file.label}.`,
    buttons: [{ iconPath: new vscode.ThemeIcon('go-to-file'), tooltip: 'Open the file, to rename or delete it' }],
    alwaysShow: true,
  };
}

function problemItemOf(problem: FileProblem): Item<FileProblem> {
  const { file, cause } = problem;
  return {
    value: problem,
    label: `$(warning) A problem in ${withoutIcons(file.label)}`,
    detail: withoutIcons(cause),
    about: `${cause} Pick this row to open the file.`,
    alwaysShow: true,
  };
}
