// From paths to reports. `check` and Check Workspace both go through here.
import path from 'node:path';
import type { Failure } from '../service/failure';
import { type BaseConfig, ProjectFiles } from '../service/project-file';
import type { FramedReport } from '../service/reports';
import { DISK } from './disk';
import { type RunOptions, runJobs } from './job-queue';
import { findFiles } from './walk';

export interface ProjectRequest extends Omit<RunOptions, 'onProgress'> {
  readonly targets: readonly string[];
  /** The settings for a file, by its absolute path. */
  readonly baseFor: (file: string) => BaseConfig;
  readonly fix: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ProjectResult {
  readonly reports: readonly FramedReport[];
  readonly failures: readonly Failure[];
  readonly fixedCount: number;
  readonly notices: readonly string[];
}

export async function checkProject({
  targets,
  baseFor,
  fix,
  onProgress,
  ...options
}: ProjectRequest): Promise<ProjectResult> {
  const { files, failures } = findFiles(targets);
  const projectFiles = new ProjectFiles(DISK);
  const folders = targets
    .map((target) => path.resolve(target))
    .filter((each) => DISK.folders.kindOf(each) === 'folder');
  const jobs = files.flatMap((file) => {
    const absolute = path.resolve(file.path);
    const config = projectFiles.configFor(absolute, baseFor(absolute));
    const folder = folders.find((each) => absolute.startsWith(path.join(each, path.sep)));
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
    notices: [...new Set(results.flatMap(({ notices }) => notices ?? []))],
    fixedCount: results.filter(({ isFixed }) => isFixed).length,
  };
}
