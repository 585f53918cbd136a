// The findings that a revision had already. Its files are checked as they were, under today's configuration.
import path from 'node:path';
import type { Level } from '../../rules/rule';
import { type BaseConfig, ProjectFiles } from '../../service/project-file';
import type { FramedFinding, FramedReport } from '../../service/reports';
import { textAt } from '../../service/project/file-index';
import { Service } from '../../service/service';
import type { Workspace } from '../../service/workspace';
import { fileTypeOfPath } from '../../site/file-types';
import { DISK } from '../disk';
import { listedFiles, type Revision } from '../git/revision';
import { prepareFileType } from '../parsers';
import { Places } from '../places';
import { namesBetween, realPathOf } from '../repository';
import { looksMinified } from '../walk';
import { hasMovedLine, pairUp, unpaired, withKnown } from './pairing';

/** The reports, with those findings marked. */
export async function compareWithRevision(
  reports: readonly FramedReport[],
  revision: Revision,
  { base, failOn }: { readonly base: BaseConfig; readonly failOn: Level },
): Promise<FramedReport[]> {
  const [findingsThen, findingsNow] = [checkerOf(revision.workspace, base), checkerOf(DISK, base)];
  const earlierNames = new Map(revision.changedFiles.map(({ before, after }) => [after, before]));
  const ignored = await ignoredIn(revision.root);
  const pairs = new Map<FramedFinding, FramedFinding>();
  /** What has left its file, and so may have moved to another. */
  const gone: FramedFinding[] = [];
  const compared = new Set<string | undefined>();
  for (const { path: given, findings } of reports.filter((report) => report.findings.length > 0)) {
    const file = realPathOf(given);
    const isUnknownToGit = !namesBetween(revision.root, file) || ignored.hold(file);
    const before = earlierNames.has(file) ? earlierNames.get(file) : isUnknownToGit ? undefined : file;
    const earlier = await findingsThen(before, file);
    const inFile = pairUp(findings, earlier, failOn);
    for (const pair of inFile) pairs.set(...pair);
    gone.push(...unpaired(earlier, inFile));
    compared.add(before);
  }
  const rest = reports.flatMap(({ findings }) => findings.filter((finding) => !pairs.has(finding)));
  // Also outside the paths that were named: only both versions of a file tell a move from a copy.
  for (const { before, after } of rest.length > 0 ? revision.changedFiles : []) {
    if (!before || compared.has(before) || looksMinified(textAt(before, revision.workspace) ?? '')) continue;
    const earlier = await findingsThen(before, after);
    if (earlier.length > 0) gone.push(...unpaired(earlier, pairUp(await findingsNow(after), earlier, failOn)));
  }
  for (const pair of pairUp(rest, gone, failOn, [hasMovedLine])) pairs.set(...pair);
  return reports.map((report) => withKnown(report, pairs));
}

/** Gives the findings of a file under the configuration of `place`, which is where the file is today. */
function checkerOf(
  workspace: Workspace,
  base: BaseConfig,
): (file: string | undefined, place?: string) => Promise<readonly FramedFinding[]> {
  const configuration = new ProjectFiles(DISK);
  // A finding that a new target has caused is new.
  const declaring = new ProjectFiles(workspace);
  // What cannot be checked in the earlier version has no findings there, so today's are reported.
  const service = new Service({ workspace, configuration, onError: () => undefined });
  return async (file, place = file) => {
    const fileType = file === undefined ? undefined : fileTypeOfPath(file);
    if (file === undefined || place === undefined || !fileType) return [];
    const [text, config] = [textAt(file, workspace), configuration.configFor(place, base)];
    if (text === undefined || !config) return [];
    await prepareFileType(fileType);
    const { declared } = declaring.configEvenIfExcluded(file, base);
    return service.report({ file, fileType, text }, { ...config, declared }).findings;
  };
}

/** Git lists none of these as changed, although no revision has them. */
async function ignoredIn(root: string): Promise<Places> {
  const names = await listedFiles(root, ['--others', '--ignored', '--exclude-standard', '--directory']);
  return new Places(names.map((name) => path.resolve(root, name)));
}
