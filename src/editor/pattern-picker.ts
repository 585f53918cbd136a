import * as vscode from 'vscode';
import { PATTERNS } from '../library/catalog';
import type { LibraryPattern } from '../library/pattern';

/** A picker draws `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

export async function pickPattern(title: string): Promise<LibraryPattern | undefined> {
  const items = PATTERNS.map((pattern) => ({
    pattern,
    label: pattern.title,
    description: withoutIcons(
      pattern.accepts
        .slice(0, 2)
        .map((text) => JSON.stringify(text))
        .join('  '),
    ),
    detail: withoutIcons(`${pattern.description} · ${pattern.keywords.join(', ')}`),
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'Search by name, keyword or example',
    matchOnDescription: true,
    matchOnDetail: true,
  });
  return picked?.pattern;
}
