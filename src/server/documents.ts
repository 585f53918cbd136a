import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Service } from '../service/service';
import { fileTypeOfDocument } from '../site/file-types';
import type { SourceFile } from '../site/source-file';
import { type Edit, type FileEdit, type FileSpan, inTextOrder, type Span } from '../text/span';
import { localPathOf } from './workspace-folders';

/** One version of an open document, parsed. */
export interface OpenFile {
  readonly document: TextDocument;
  readonly source: SourceFile;
}

const parsed = new WeakMap<TextDocument, { version: number; source: SourceFile }>();

/** Parses each version of a document once. Undefined for a language that has no JavaScript in it. */
export function openFileOf(document: TextDocument, service: Service): OpenFile | undefined {
  const fileType = fileTypeOfDocument(document.languageId, document.uri);
  if (!fileType) return undefined;
  let entry = parsed.get(document);
  if (entry?.version !== document.version) {
    entry = {
      version: document.version,
      source: service.read({ file: document.uri, fileType, text: document.getText() }, localPathOf(document.uri)),
    };
    parsed.set(document, entry);
  }
  return { document, source: entry.source };
}

export function rangeOf({ document }: OpenFile, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function spanOfRange({ document }: OpenFile, { start, end }: Range): FileSpan {
  return { file: document.uri, start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function textEditsOf(file: OpenFile, edits: readonly Edit[]): TextEdit[] {
  return inTextOrder(edits).map((edit) => ({ range: rangeOf(file, edit), newText: edit.text }));
}

/** Each edit goes to the file that it names, which has to be open. */
export function workspaceEditOf(
  edits: readonly FileEdit[],
  fileAt: (uri: string) => OpenFile | undefined,
): WorkspaceEdit {
  const changes = [...new Set(edits.map(({ file }) => file))].map((uri) => {
    const file = fileAt(uri);
    if (!file) throw new Error(`An edit names ${uri}, which is not open.`);
    return [
      uri,
      textEditsOf(
        file,
        edits.filter((edit) => edit.file === uri),
      ),
    ] as const;
  });
  return { changes: Object.fromEntries(changes) };
}
