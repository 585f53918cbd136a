// From paths to reports. `check` and Check Workspace both go through here.
import path from 'node:path';
import type { Level } from '../rules/rule';
import type { Failure } from '../service/failure';
import { type BaseConfig, type ProjectFile, ProjectFiles } from '../service/project-file';
import type { FramedReport } from '../service/reports';
import type { Skipped } from './check-job';
import { DISK } from './disk';
import { type RunOptions, runJobs } from './job-queue';
import type { Places } from './places';
import { findFiles, type FoundFiles } from './walk';

export interface ProjectRequest extends Omit<RunOptions, 'onProgress'> {
  readonly targets: readonly string[];
  /** Only these parts of the targets. */
  readonly within?: Places;
  /** The files of the targets, where the caller has found them in a way of its own. */
  readonly found?: FoundFiles;
  /** The settings for a file, by its absolute path. */
  readonly baseFor: (file: string) => BaseConfig;
  readonly fix: boolean;
  /** The lowest level whose findings are reported with their fixes. By default none are. */
  readonly fixesFrom?: Level;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ProjectResult {
  readonly reports: readonly FramedReport[];
  readonly failures: readonly Failure[];
  readonly skipped: readonly Skipped[];
  /** The files whose findings are all in the reports. Excluded files, and data without a pattern, have no report. */
  readonly judged: readonly string[];
  readonly fixedCount: number;
  /** What a fix has made of a file that came with its contents. */
  readonly fixedContents?: Uint8Array;
  readonly notices: readonly string[];
  /** The paths of the reports that may hang on other files. */
  readonly linked: ReadonlySet<string>;
  /** Those that the configuration came from. */
  readonly projectFiles: readonly ProjectFile[];
}

export async function checkProject({
  targets,
  within,
  found = findFiles(targets, within),
  baseFor,
  fix,
  fixesFrom,
  onProgress,
  ...options
}: ProjectRequest): Promise<ProjectResult> {
  const { files, failures } = found;
  const projectFiles = new ProjectFiles(DISK);
  const folders = targets
    .map((target) => path.resolve(target))
    .filter((each) => DISK.folders.kindOf(each) === 'folder');
  const excluded: Skipped[] = [];
  const jobs = files.flatMap((file) => {
    const absolute = path.resolve(file.path);
    const config = projectFiles.configFor(absolute, baseFor(absolute));
    const folder = folders.find((each) => absolute.startsWith(path.join(each, path.sep)));
    if (!config && file.isNamed) excluded.push({ path: file.path, reason: 'excluded' });
    return config ? [{ ...file, config, fix, fixesFrom, folder }] : [];
  });
  const results = await runJobs(jobs, { ...options, onProgress: (done) => onProgress?.(done, jobs.length) });
  const unjudged = new Set(
    results.flatMap(({ skipped, report }) => skipped?.path ?? (report && isPastLimit(report) ? report.path : [])),
  );
  return {
    reports: results.flatMap(({ report }) => report ?? []),
    failures: [
      ...projectFiles.all.flatMap(({ problems }) => problems),
      ...failures,
      ...results.flatMap((result) => result.failures),
    ],
    skipped: [...excluded, ...results.flatMap(({ skipped }) => skipped ?? [])],
    judged: files.flatMap((file) => (unjudged.has(file.path) ? [] : file.path)),
    notices: [...new Set(results.flatMap(({ notices }) => notices ?? []))],
    linked: new Set(results.flatMap(({ report, isLinked }) => (report && isLinked ? report.path : []))),
    projectFiles: projectFiles.all,
    fixedCount: results.filter(({ isFixed }) => isFixed).length,
    fixedContents: results[0]?.fixedContents,
  };
}

function isPastLimit({ regexes, findings }: FramedReport): boolean {
  return regexes.length === 0 && findings.some(({ rule }) => rule === 'not-analyzed');
}
