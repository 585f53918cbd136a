import type { CodeAction } from 'vscode-languageserver';
import { markerAt } from '../service/marking';
import { type OpenFile, workspaceEditOf } from './documents';

export const MARKER_KIND = 'refactor.rewrite.regex.mark';

export function markerActions(file: OpenFile, offset: number): CodeAction[] {
  const edit = markerAt(file.source, offset);
  return edit
    ? [{ title: 'Treat this string as a regex', kind: MARKER_KIND, edit: workspaceEditOf([edit], file) }]
    : [];
}
