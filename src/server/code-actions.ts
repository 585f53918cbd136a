import { type CancellationToken, type CodeAction, CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import { kindOf, type Rewrite } from '../refactors/refactor';
import { JAVASCRIPT_REFACTORS } from '../refactors/javascript/refactors';
import type { Finding } from '../rules/engine/check-file';
import type { TargetConfig } from '../rules/javascript/targets/targets';
import { findingReportOf } from '../service/reports';
import { fileLabelOf } from '../site/out-of-view';
import type { RegexSite } from '../site/regex-site';
import { siteAt } from '../site/source-file';
import type { LinkedEditsData } from '../text/linked-edits';
import { contains, type Span } from '../text/span';
import { diagnosticOf } from './diagnostic';
import { type OpenFile, rangeOf, spanOfRange, workspaceEditOf } from './documents';
import { FIX_ALL_KIND, fixAllActions } from './fix-all-action';
import { MARKER_KIND, markerActions } from './marker-action';
import { type NamingData, OPEN_TESTER_COMMAND, type TesterTarget } from './protocol';
import type { Session } from './session';

/** A selection of a whole file must not start thousands of searches for repairs. */
const MAX_SITES = 20;

export const CODE_ACTION_KINDS = [
  CodeActionKind.QuickFix,
  FIX_ALL_KIND,
  MARKER_KIND,
  // The other languages have some of these, and are not loaded yet.
  ...JAVASCRIPT_REFACTORS.map(kindOf),
];

/** Answers from the position alone: the request need not list the diagnostics there. */
export async function codeActionsAt(
  { textDocument, range, context }: CodeActionParams,
  session: Session,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const { uri } = textDocument;
  const { service } = session;
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const config = await session.settings.configFor(uri);
  const targets = await session.settings.targetsFor(uri);
  const file = session.fileAt(uri);
  if (!file) return [];
  const selection = spanOfRange(file, range);
  const touches = (span: Span): boolean => span.start <= selection.end && selection.start <= span.end;
  const current = siteAt(file.source, selection.start);
  const actions: CodeAction[] = [];

  if (config && isWanted(CodeActionKind.QuickFix)) {
    const findingsHere = (): Finding[] =>
      service
        .findingsIn(file.source, config)
        .filter(({ span, site }) => touches(span) || (site && (site === current || contains(selection, site.span))));
    const sites = new Set([current, ...file.source.sites.filter((site) => touches(site.span))].slice(0, MAX_SITES));
    const { version } = file.document;
    await session.analyses.repair(
      [...sites].flatMap((site) => site?.variants ?? []),
      token,
    );
    if (file.document.version !== version || token.isCancellationRequested) return [];
    actions.push(...quickFixes(file, findingsHere().slice(0, MAX_SITES), touches, session));
  }
  // It needs the repairs of the whole file, so it is worked out only when asked for by kind.
  if (config && context.only && isWanted(FIX_ALL_KIND))
    actions.push(...(await fixAllActions(file, config, session, token)));
  if (!current) return isWanted(MARKER_KIND) ? [...actions, ...markerActions(file, selection.start)] : actions;
  // A quick fix gets its tab stops from the refactoring that it repeats.
  const isNeeded = (kind: string, title: string): boolean =>
    isWanted(kind) || actions.some((fix) => fix.title.startsWith(title));
  const all = withoutRepeats(actions, refactorings(file, current, selection, isNeeded, targets, session), isWanted);
  // It has no kind, so that Refactor… and the actions on save leave it out.
  if (session.hasTester && !context.only) all.push(testerAction('Open in the tester', file, current));
  return all;
}

interface Rewriting {
  readonly action: CodeAction;
  /** Without its note. */
  readonly title: string;
}

/**
 * A rule's fix may be a refactoring too. It is then listed once, with its finding, under the kind that was asked for.
 * The refactoring's title stays, since it says all that changes.
 */
function withoutRepeats(
  fixes: readonly CodeAction[],
  rewrites: readonly Rewriting[],
  isWanted: (kind: string) => boolean,
): CodeAction[] {
  const actions = [...fixes];
  for (const { action, title } of rewrites) {
    const edit = JSON.stringify(action.edit);
    const index = fixes.findIndex((fix) => fix.title.startsWith(title) && JSON.stringify(fix.edit) === edit);
    const fix = fixes[index];
    const isListed = isWanted(action.kind ?? '');
    if (fix) actions[index] = { ...fix, ...action, kind: isListed ? action.kind : fix.kind };
    else if (isListed) actions.push(action);
  }
  return actions;
}

function testerAction(title: string, file: OpenFile, site: RegexSite, text?: string): CodeAction {
  const target: TesterTarget = { uri: file.document.uri, position: rangeOf(file, site.span).start, text };
  return { title, command: { title, command: OPEN_TESTER_COMMAND, arguments: [target] } };
}

function quickFixes(
  file: OpenFile,
  findings: readonly Finding[],
  isAtCursor: (span: Span) => boolean,
  { hasTester, client }: Session,
): CodeAction[] {
  const nearestFirst = findings.toSorted((a, b) => Number(isAtCursor(b.span)) - Number(isAtCursor(a.span)));
  const mending: CodeAction[] = [];
  const others: CodeAction[] = [];
  for (const finding of nearestFirst) {
    const base = {
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(file.document.uri, findingReportOf(file.source, finding), client)],
    };
    const fixes = finding.fixes();
    const reason = fixes.length === 0 && client.codeActions.disabled ? finding.withoutFix?.() : undefined;
    if (reason) others.push({ ...base, title: reason, disabled: { reason } });
    for (const [rank, { title, edits }] of fixes.entries())
      mending.push({
        ...base,
        title,
        isPreferred: client.codeActions.isPreferred ? rank === 0 : undefined,
        edit: workspaceEditOf(edits, file),
      });
    if (hasTester && finding.site && finding.input !== undefined)
      others.push({ ...base, ...testerAction('Try this input in the tester', file, finding.site, finding.input) });
    const silence = finding.silence();
    if (silence) others.push({ ...base, title: silence.title, edit: workspaceEditOf(silence.edits, file) });
  }
  // Two findings can share a fix. It is listed once, for both.
  const distinct = new Map<string, CodeAction>();
  for (const action of [...mending, ...others]) {
    const key = JSON.stringify(action.edit ?? action.command ?? action.title);
    const same = distinct.get(key);
    distinct.set(
      key,
      same ? { ...same, diagnostics: [...(same.diagnostics ?? []), ...(action.diagnostics ?? [])] } : action,
    );
  }
  return [...distinct.values()];
}

function refactorings(
  file: OpenFile,
  site: RegexSite,
  selection: Span,
  isNeeded: (kind: string, title: string) => boolean,
  targets: TargetConfig,
  { client, service }: Session,
): Rewriting[] {
  return service
    .refactoringsOf(
      site,
      file.source,
      (refactor) => isNeeded(kindOf(refactor), refactor.title),
      targets,
      undefined,
      selection,
    )
    .flatMap(({ refactor, result }): Rewriting | [] => {
      const { title } = refactor;
      const kind = kindOf(refactor);
      if ('declined' in result)
        return client.codeActions.disabled
          ? { title, action: { title, kind, disabled: { reason: result.declined } } }
          : [];
      const edit = workspaceEditOf(result.edits, file);
      const data = client.codeActions.data ? namesIn(result, file, site) : undefined;
      return { title, action: { title: result.note ? `${title} (${result.note})` : title, kind, edit, data } };
    });
}

/** What an editor needs to let the user choose the names that a rewrite brings in. */
function namesIn(
  { edits, linkedEdits, newNames }: Rewrite,
  file: OpenFile,
  site: RegexSite,
): LinkedEditsData | { readonly naming: NamingData } | undefined {
  if (!newNames) return linkedEdits && { linkedEdits: linkedEdits() };
  const { uri } = file.document;
  const otherFiles = [...new Set(edits.map((edit) => edit.file))].filter((other) => other !== uri).map(fileLabelOf);
  return { naming: { place: { uri, position: rangeOf(file, site.span).start }, groups: newNames, otherFiles } };
}
