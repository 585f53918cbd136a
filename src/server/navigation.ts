// Rename, definition, references and highlights, for capture groups.
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Location,
  LSPErrorCodes,
  type Range,
  type ReferenceParams,
  type RenameParams,
  ResponseError,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { RefactorResult } from '../refactors/refactor';
import { renamableAt } from '../refactors/registry';
import { Targets } from '../rules/javascript/targets/targets';
import { refactoringWithin } from '../service/targets/within-targets';
import type { GroupMention } from '../site/source-file';
import { locationOf, type OpenFile, rangeOf, workspaceEditOf } from './documents';
import type { Session } from './session';
import { showWarning } from './settings';

function mentionsAt(
  { textDocument, position }: TextDocumentPositionParams,
  { fileAt }: Session,
): { file: OpenFile; mentions: GroupMention[] } | undefined {
  const file = fileAt(textDocument.uri);
  const mentions = file?.source.groupMentionsAt(file.document.offsetAt(position)) ?? [];
  return file && mentions.length > 0 ? { file, mentions } : undefined;
}

function locationsAt(
  params: TextDocumentPositionParams,
  session: Session,
  isWanted: (mention: GroupMention) => boolean,
): Location[] | null {
  const found = mentionsAt(params, session);
  return found?.mentions.filter(isWanted).map(({ span }) => locationOf(found.file, span)) ?? null;
}

export function definitionAt(params: TextDocumentPositionParams, session: Session): Location[] | null {
  return locationsAt(params, session, ({ isDefinition }) => isDefinition);
}

export function referencesAt(params: ReferenceParams, session: Session): Location[] | null {
  return locationsAt(params, session, ({ isDefinition }) => params.context.includeDeclaration || !isDefinition);
}

export function highlightsAt(params: TextDocumentPositionParams, session: Session): DocumentHighlight[] | null {
  const found = mentionsAt(params, session);
  const kindOf = ({ isDefinition }: GroupMention): DocumentHighlightKind =>
    isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read;
  return (
    found?.mentions
      .filter(({ span }) => span.file === params.textDocument.uri)
      .map((mention) => ({ range: rangeOf(found.file, mention.span), kind: kindOf(mention) })) ?? null
  );
}

/** Null leaves the place to other providers. */
export function prepareRenameAt(
  { textDocument, position }: TextDocumentPositionParams,
  { fileAt }: Session,
): { range: Range; placeholder: string } | null {
  const file = fileAt(textDocument.uri);
  const group = file && renamableAt(file.source, file.document.offsetAt(position));
  return group ? { range: rangeOf(file, group.span), placeholder: group.name } : null;
}

export async function renameAt(
  { textDocument, position, newName }: RenameParams,
  { fileAt, connection, keeper, settings }: Session,
): Promise<WorkspaceEdit | ResponseError | null> {
  const config = await settings.targetsFor(textDocument.uri);
  const plan = (): { file: OpenFile; result: RefactorResult } | undefined => {
    const file = fileAt(textDocument.uri);
    const group = file && renamableAt(file.source, file.document.offsetAt(position));
    return group && { file, result: refactoringWithin(new Targets(file.source, config), group.renameTo(newName)) };
  };
  const { file, result } = (await keeper.settled(textDocument.uri, plan, true)) ?? {};
  if (!file || !result) return null;
  if ('declined' in result) return new ResponseError(LSPErrorCodes.RequestFailed, result.declined);
  if (result.note !== undefined) showWarning(connection, result.note);
  return workspaceEditOf(result.edits, file);
}
