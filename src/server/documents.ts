import { isDeepStrictEqual } from 'node:util';
import type { Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Service } from '../service/service';
import { fileTypeOfDocument } from '../site/file-types';
import type { SourceFile } from '../site/source-file';
import { type Edit, type FileEdit, type FileSpan, inTextOrder, type Span } from '../text/span';
import { diskPathOf } from './project-keeper';
import { localPathOf } from './workspace-folders';

/** One version of an open document, parsed. */
export interface OpenFile {
  readonly document: TextDocument;
  readonly source: SourceFile;
}

interface Reading extends Pick<SourceFile, 'declaredPatterns'> {
  readonly version: number;
  readonly generation: number | undefined;
  readonly source: SourceFile;
}

const parsed = new WeakMap<TextDocument, Reading>();

/**
 * Parses each version of a document once. Where it depends on other files, its regexes are followed anew after any
 * change. Undefined for a language that is not read.
 */
export function openFileOf(document: TextDocument, service: Service): OpenFile | undefined {
  const { uri, version } = document;
  const { project } = service;
  const fileType = fileTypeOfDocument(document.languageId, uri);
  if (!fileType) return undefined;
  let entry = parsed.get(document);
  const path = localPathOf(uri);
  const declaredPatterns = path === undefined ? undefined : service.declaredPatternsFor(path);
  const isRedeclared = entry !== undefined && !isDeepStrictEqual(entry.declaredPatterns, declaredPatterns);
  if (isRedeclared) project?.outdate();
  if (
    entry?.version !== version ||
    isRedeclared ||
    (entry.generation !== project?.generation && project?.linked.has(uri))
  ) {
    const text = { file: uri, fileType, text: document.getText(), declaredPatterns, previous: entry?.source };
    const source = service.read(text, diskPathOf(uri));
    parsed.set(document, (entry = { version, generation: project?.generation, declaredPatterns, source }));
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

/** Of a span in an open file, or in one that it leads to. */
export function locationOf(from: OpenFile, span: FileSpan): Location {
  const { file: uri } = span;
  if (uri === from.document.uri) return { uri, range: rangeOf(from, span) };
  const lines = from.source.project?.read(uri)?.lines;
  if (!lines) throw new Error(`${uri} cannot be read.`);
  return { uri, range: { start: lines.positionAt(span.start), end: lines.positionAt(span.end) } };
}

/** Each edit goes to the file that it names. An editor makes them all one step to undo. */
export function workspaceEditOf(edits: readonly FileEdit[], from: OpenFile): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of inTextOrder(edits))
    (changes[edit.file] ??= []).push({ range: locationOf(from, edit).range, newText: edit.text });
  return { changes };
}
