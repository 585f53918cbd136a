import { type CancellationToken, type CodeAction, CodeActionKind } from 'vscode-languageserver';
import type { Config } from '../rules/engine/config';
import { safeEdits } from '../rules/engine/fix-all';
import { type OpenFile, workspaceEditOf } from './documents';
import type { Session } from './session';

export const FIX_ALL_KIND = `${CodeActionKind.SourceFixAll}.regexwright`;

export async function fixAllActions(
  file: OpenFile,
  config: Config,
  { analyses, service }: Session,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const { version } = file.document;
  const owner = Symbol();
  const listener = token.onCancellationRequested(() => analyses.cancel(owner));
  await analyses.analyze(
    owner,
    file.source.sites.flatMap(({ variants }) => variants),
  );
  listener.dispose();
  if (file.document.version !== version || token.isCancellationRequested) return [];
  // Most slow regexes are hints, which fix-all leaves alone, so their repairs would only delay a save.
  const shown = service.findingsIn(file.source, config).filter(({ level }) => level !== 'hint');
  await analyses.repair(
    shown.flatMap(({ site }) => site?.variants ?? []),
    token,
  );
  const edits = file.document.version === version ? safeEdits(service.findingsIn(file.source, config)) : [];
  return edits.length > 0
    ? [{ title: 'Apply all safe regex fixes', kind: FIX_ALL_KIND, edit: workspaceEditOf(edits, file) }]
    : [];
}
