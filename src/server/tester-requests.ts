import { prepareFileType } from '../node/parsers';
import { shortestForm } from '../regex/flag-key';
import { objectionToEdits } from '../rules/javascript/targets/new-syntax';
import { Targets } from '../rules/javascript/targets/targets';
import * as link from '../service/tester-link';
import { draftInPlace, LONE_REGEX_FILE, loneFileType, patternFindings } from '../service/tester/draft-findings';
import { planInsertion } from '../service/tester/plan-insertion';
import * as write from '../service/tester/plan-write';
import { WHERE_INSERTED } from '../site/file-types';
import { dialectOfFile } from '../site/source-file';
import type {
  CheckRequest,
  PatternFinding,
  RegexInFile,
  RegexOrigin,
  RegexText,
  WriteRequest,
} from '../tester/messages';
import { spanOfRange, textEditsOf } from './documents';
import type { TesterTarget, DraftInsertionPlan, DraftInsertionRequest, WritePlan } from './protocol';
import type { Session } from './session';

/** One owner for all drafts, so that each takes the one before it out of the analysis's queue. */
const DRAFT_OWNER = Symbol('tester');

export function regexAt({ uri, position, anchor = position }: TesterTarget, { fileAt }: Session): RegexInFile | null {
  const file = fileAt(uri);
  return (file && link.regexAt(file.source, file.document.offsetAt(position), file.document.offsetAt(anchor))) ?? null;
}

export function regexAgain(origin: RegexOrigin, { fileAt }: Session): RegexInFile | null {
  const file = fileAt(origin.uri);
  return (file && link.regexAgain(file.source, origin)) ?? null;
}

export async function committedRegex(origin: RegexOrigin, session: Session): Promise<RegexText | null> {
  const { fileAt, service, lastCommit } = session;
  // An imported regex is in a file that need not be open.
  const file = fileAt(origin.uri)?.source ?? service.project?.read(origin.uri);
  const site = file && link.unchangedSite(file, origin);
  const { before } = (site && (await lastCommit.changeTo(site, file))) ?? {};
  return before ? { pattern: before.testableSource, flags: shortestForm(before.key) } : null;
}

export async function planWrite(request: WriteRequest, { fileAt, service, settings }: Session): Promise<WritePlan> {
  const config = await settings.targetsFor(request.origin.uri);
  const file = fileAt(request.origin.uri);
  if (!file) return write.hasChanged(request.origin);
  const plan = write.planWrite(file.source, request, service);
  if ('refused' in plan) return plan;
  const edits = plan.edits.map((edit) => ({ ...edit, file: file.source.file }));
  const objection =
    request.isForced || !dialectOfFile(file.source).hasTargets
      ? undefined
      : objectionToEdits(edits, new Targets(file.source, config));
  if (objection !== undefined) return { refused: `${objection} Nothing was written.`, canForce: true };
  return { ...plan, edits: textEditsOf(file, edits), version: file.document.version };
}

export async function checkDraft(request: CheckRequest, session: Session): Promise<PatternFinding[]> {
  const { settings, fileAt, analyses, service } = session;
  const uri = request.origin?.uri ?? LONE_REGEX_FILE;
  const config = await settings.configFor(uri);
  await prepareFileType(loneFileType(request.draft));
  const draft = config && draftInPlace(fileAt(uri)?.source, request);
  if (!draft) return [];
  if (draft.site.regex) await analyses.analyze(DRAFT_OWNER, draft.site.variants, true);
  return patternFindings(draft, service.findingsIn(draft.file, config), request.draft.pattern);
}

export function planDraftInsertion(
  { uri, range, draft }: DraftInsertionRequest,
  { fileAt }: Session,
): DraftInsertionPlan {
  const file = fileAt(uri);
  if (!file) return { refused: `A regex can be inserted ${WHERE_INSERTED}. Copy it instead.` };
  const plan = planInsertion(file.source, spanOfRange(file, range), draft);
  return 'refused' in plan ? plan : { ...plan, edits: textEditsOf(file, plan.edits), version: file.document.version };
}
