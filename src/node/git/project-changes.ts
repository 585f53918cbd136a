// The regexes of a project that differ from a revision.
import fs from 'node:fs';
import path from 'node:path';
import { ImmediateAnalyses } from '../../regex/repairs/analyses';
import { DEFAULT_CONFIG } from '../../rules/engine/config';
import { changeReportOf } from '../../service/changes/change-reports';
import { changedPairs, type FileVersions } from '../../service/changes/pairing';
import { drawsOnOtherFiles, unsettledVersions } from '../../service/changes/versions';
import type { Failure } from '../../service/failure';
import type { ProjectFiles } from '../../service/project-file';
import type { ChangeReport } from '../../service/report-types';
import { Service } from '../../service/service';
import { fileTypeOfPath, isDataType, isScriptType, languageOf } from '../../site/file-types';
import type { SourceFile } from '../../site/source-file';
import type { Skipped } from '../check-job';
import { DISK } from '../disk';
import { decodeFile, NotText } from '../encodings';
import { failureOf } from '../failures';
import { liesInForeignFolder } from '../foreign-folders';
import { prepareFileType } from '../parsers';
import { findFiles, looksMinified, MINIFIED_NAME } from '../walk';
import type { ChangedFile, Revision } from './revision';

const SETS_ALIASES = /[\\/][jt]sconfig[^\\/]*\.json$/;

/** With absolute paths. */
export interface ProjectChanges {
  readonly changes: readonly ChangeReport[];
  /** Changed files that were not compared. */
  readonly skipped: readonly Skipped[];
  readonly failures: readonly Failure[];
}

/** A file that is not wanted is read only if it has changed, since a regex may have moved from there. */
export async function changesSince(revision: Revision, isWanted: (file: string) => boolean): Promise<ProjectChanges> {
  const reader = new VersionReader(revision);
  const files: FileVersions[] = [];
  for (const file of revision.changedFiles) files.push(...(await reader.ofChanged(file)));
  for (const file of possibleUsers(revision).filter(isWanted)) files.push(...(await reader.ofUnchanged(file)));
  const analyses = new ImmediateAnalyses();
  const changes = changedPairs(files)
    .filter(({ before, after }) => [before, after].some((each) => each && isWanted(each.span.file)))
    .map((pair) => changeReportOf(pair, (regex) => analyses.verdictOf(regex)));
  const pathOf = ({ before, after }: ChangeReport): string => (after ?? before)?.path ?? '';
  return {
    changes: changes.sort((a, b) => Number(pathOf(a) > pathOf(b)) - Number(pathOf(a) < pathOf(b))),
    skipped: reader.skipped.filter(({ path: file }) => isWanted(file)),
    failures: [
      ...reader.projectFiles.all.flatMap(({ problems }) => problems),
      ...reader.failures.filter(({ path: file }) => isWanted(file)),
    ],
  };
}

/** The unchanged files that could take a part of a pattern from a changed one: those in its language. */
function possibleUsers({ root, earlierFiles }: Revision): string[] {
  const types = [...earlierFiles.keys()].flatMap((file) =>
    SETS_ALIASES.test(file) ? 'ts' : (fileTypeOfPath(file) ?? []),
  );
  const languages = new Set(types.filter((type) => !isDataType(type)).map(languageOf));
  return (languages.size > 0 ? findFiles([root]).files : []).flatMap(({ path: file, fileType }) =>
    languages.has(languageOf(fileType)) && !earlierFiles.has(file) ? file : [],
  );
}

/** Thrown for a file that is not compared. */
class Skip extends Error {
  constructor(readonly reason: Skipped['reason']) {
    super(reason);
  }
}

class VersionReader {
  readonly skipped: Skipped[] = [];
  readonly failures: Failure[] = [];
  readonly projectFiles: ProjectFiles;
  private readonly earlier: Service;
  private readonly today: Service;

  constructor(private readonly revision: Revision) {
    const onError = (failure: Failure): void => void this.failures.push(failure);
    // Both versions are compared under today's calls, so only today's importers are indexed.
    this.earlier = new Service({ workspace: revision.workspace, project: { build: () => undefined }, onError });
    this.today = new Service({ workspace: DISK, onError });
    this.projectFiles = this.today.projectFiles();
  }

  async ofChanged({ before, after }: ChangedFile): Promise<FileVersions[]> {
    const file = after ?? before ?? '';
    try {
      if (this.isExcluded(file) || liesInForeignFolder(file, this.revision.root)) throw new Skip('excluded');
      if (this.revision.unmergedFiles.includes(file)) throw new Error('not compared: it has a merge conflict');
      const old = await read(before, before && this.revision.earlierFiles.get(before), this.earlier);
      const fresh = await read(after, after && bytesOf(after), this.today);
      const limit = fresh?.exceededLimit ?? old?.exceededLimit;
      if (limit !== undefined) throw new Error(`not compared: ${limit}`);
      return [unsettledVersions(old, fresh)];
    } catch (error) {
      const isBinary = error instanceof NotText && error.message.includes('binary');
      const reason = error instanceof Skip ? error.reason : isBinary ? 'binary' : undefined;
      if (reason) this.skipped.push({ path: file, reason });
      else this.failures.push(failureOf(file, error));
      return [];
    }
  }

  /** What keeps such a file from being read is no part of the change, and is for `check` to report. */
  async ofUnchanged(file: string): Promise<FileVersions[]> {
    try {
      const bytes = this.isExcluded(file) ? undefined : bytesOf(file);
      const fresh = await read(file, bytes, this.today);
      if (!fresh || !drawsOnOtherFiles(fresh) || !this.today.project?.linked.has(file)) return [];
      return [unsettledVersions(await read(file, bytes, this.earlier), fresh)];
    } catch (error) {
      if (error instanceof Skip || error instanceof NotText) return [];
      this.failures.push(failureOf(file, error));
      return [];
    }
  }

  private isExcluded(file: string): boolean {
    return !this.projectFiles.configFor(file, { config: DEFAULT_CONFIG, folder: this.revision.root });
  }
}

/** Undefined for a link, of which git keeps only where it leads. */
function bytesOf(file: string): Buffer | undefined {
  return fs.lstatSync(file).isFile() ? fs.readFileSync(file) : undefined;
}

async function read(
  file: string | undefined,
  bytes: Buffer | '' | undefined,
  service: Service,
): Promise<SourceFile | undefined> {
  const fileType = file === undefined ? undefined : fileTypeOfPath(file);
  if (!file || !fileType || !bytes) return undefined;
  const { text } = decodeFile(bytes, fileType);
  if (MINIFIED_NAME.test(path.basename(file)) || (isScriptType(fileType) && looksMinified(text)))
    throw new Skip('minified');
  await prepareFileType(fileType);
  return service.readIfWorthIt({ file, fileType, text });
}
