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
import { renamableAt } from '../service/support/registry';
import { Targets } from '../rules/javascript/targets/targets';
import { refactoringWithin } from '../service/targets/within-targets';
import { type GroupMention, groupMentionsAt } from '../site/group-mentions';
import { isConfirmed } from './confirmation';
import { locationOf, type OpenFile, rangeOf, workspaceEditOf } from './documents';
import type { Session } from './session';

function mentionsAt(
  { textDocument, position }: TextDocumentPositionParams,
  { fileAt }: Session,
): { file: OpenFile; mentions: GroupMention[] } | undefined {
  const file = fileAt(textDocument.uri);
  const mentions = file ? groupMentionsAt(file.source, file.document.offsetAt(position)) : [];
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
  session: Session,
): Promise<WorkspaceEdit | ResponseError | null> {
  const { fileAt, client, keeper, settings } = session;
  const config = await settings.targetsFor(textDocument.uri);
  const plan = (): Plan | null => {
    const file = fileAt(textDocument.uri);
    const group = file && renamableAt(file.source, file.document.offsetAt(position));
    if (!group) return null;
    const result = refactoringWithin(new Targets(file.source, config), group.renameTo(newName));
    return 'declined' in result ? result : { edit: workspaceEditOf(result.edits, file), warning: result.note };
  };
  const planned = await keeper.settled(textDocument.uri, plan, true);
  if (!planned) return null;
  if ('declined' in planned) return refusal(planned.declined);
  if (planned.warning === undefined) return planned.edit;
  if (!client.questions) return refusal(`${planned.warning} Nothing was renamed.`);
  if (!(await isConfirmed(planned.warning, 'Rename Anyway', session))) return refusal('Nothing was renamed.');
  // The user may have gone on editing while the question was open.
  const isCurrent = JSON.stringify(await keeper.settled(textDocument.uri, plan, true)) === JSON.stringify(planned);
  return isCurrent ? planned.edit : refusal('The code changed meanwhile, so nothing was renamed.');
}

type Plan = { readonly edit: WorkspaceEdit; readonly warning: string | undefined } | { readonly declined: string };

function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
