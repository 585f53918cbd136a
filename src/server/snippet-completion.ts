// The library's snippets, offered only after `rx-`.
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver';
import { snippetsFor } from '../library/snippets';
import type { Targets } from '../rules/javascript/targets/targets';
import { isSnippetWithin } from '../service/targets/within-targets';
import type { ClientSupport } from './client-support';
import { type OpenFile, rangeOf } from './documents';

const MAX_PREFIX_LENGTH = 60;

/** The start of a snippet's prefix at the end of some text. */
export function typedPrefix(before: string): string | undefined {
  return /(?<![\w$.-])rx-[\w-]*$/.exec(before.slice(-MAX_PREFIX_LENGTH))?.[0];
}

export function snippetItems(
  file: OpenFile,
  offset: number,
  typed: string,
  client: ClientSupport,
  targets: Targets,
): CompletionItem[] {
  const { source } = file;
  const start = offset - typed.length;
  const syntax = source.syntaxAt(start);
  if (!syntax || source.textPlaceAt(offset).kind !== 'code') return [];
  const snippets = snippetsFor(syntax).filter((snippet) => isSnippetWithin(targets, snippet));
  return snippets.map(({ title, prefix, body, description }) => ({
    label: prefix,
    ...(client.completion.labelDetails ? { labelDetails: { description: title } } : { detail: title }),
    documentation: description,
    kind: CompletionItemKind.Snippet,
    insertTextFormat: InsertTextFormat.Snippet,
    textEdit: { range: rangeOf(file, { start, end: offset }), newText: body },
  }));
}
