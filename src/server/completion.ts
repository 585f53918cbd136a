import { type CompletionItem, CompletionItemKind, type CompletionParams } from 'vscode-languageserver';
import { excerpt } from '../regex/display';
import { groupNamePlacesAt } from '../source/uses/group-name-places';
import { type OpenFile, rangeOf } from './documents';
import type { Services } from './services';

export const COMPLETION_TRIGGERS = ['.', '<'];

export function completionsAt(
  { textDocument, position }: CompletionParams,
  { fileAt }: Services,
): CompletionItem[] | null {
  const file = fileAt(textDocument.uri);
  const items = file ? groupNames(file, file.document.offsetAt(position)) : [];
  return items.length > 0 ? items : null;
}

function groupNames(file: OpenFile, offset: number): CompletionItem[] {
  const items = groupNamePlacesAt(file.source, offset).flatMap(({ regex, typed, closer }) =>
    regex.groups.flatMap(({ name, raw }, index) =>
      name === null
        ? []
        : {
            label: name,
            kind: CompletionItemKind.Field,
            detail: `group ${index + 1}: ${excerpt(raw)}`,
            sortText: `0${String(index).padStart(4, '0')}`,
            textEdit: { range: rangeOf(file, typed), newText: name + closer },
          },
    ),
  );
  return [...new Map(items.map((item) => [item.label, item])).values()];
}
