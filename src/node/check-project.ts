// From paths to reports. `check` and Check Workspace both go through here.
import path from 'node:path';
import type { Failure } from '../service/failure';
import { type BaseConfig, type ProjectFile, ProjectFiles } from '../service/project-file';
import type { FramedReport } from '../service/reports';
import type { Skipped } from './check-job';
import { DISK } from './disk';
import { type RunOptions, runJobs } from './job-queue';
import type { Places } from './places';
import { findFiles } from './walk';

export interface ProjectRequest extends Omit<RunOptions, 'onProgress'> {
  readonly targets: readonly string[];
  /** Only these parts of the targets, which have to be absolute paths. */
  readonly within?: Places;
  /** The settings for a file, by its absolute path. */
  readonly baseFor: (file: string) => BaseConfig;
  readonly fix: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ProjectResult {
  readonly reports: readonly FramedReport[];
  readonly failures: readonly Failure[];
  readonly skipped: readonly Skipped[];
  readonly fixedCount: number;
  readonly notices: readonly string[];
  /** The paths of the reports that may hang on other files. */
  readonly linked: ReadonlySet<string>;
  /** Those that the configuration came from. */
  readonly projectFiles: readonly ProjectFile[];
}

export async function checkProject({
  targets,
  within,
  baseFor,
  fix,
  onProgress,
  ...options
}: ProjectRequest): Promise<ProjectResult> {
  const { files, failures } = findFiles(targets, within);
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
    return config ? [{ ...file, config, fix, folder }] : [];
  });
  const results = await runJobs(jobs, { ...options, onProgress: (done) => onProgress?.(done, jobs.length) });
  return {
    reports: results.flatMap(({ report }) => report ?? []),
    failures: [
      ...projectFiles.all.flatMap(({ problems }) => problems),
      ...failures,
      ...results.flatMap((result) => result.failures),
    ],
    skipped: [...excluded, ...results.flatMap(({ skipped }) => skipped ?? [])],
    notices: [...new Set(results.flatMap(({ notices }) => notices ?? []))],
    linked: new Set(results.flatMap(({ report, isLinked }) => (report && isLinked ? report.path : []))),
    projectFiles: projectFiles.all,
    fixedCount: results.filter(({ isFixed }) => isFixed).length,
  };
}
