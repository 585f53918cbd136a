// Checks one file on disk, and fixes it where that is asked for.
import fs from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import type { Config } from '../rules/engine/config';
import type { Failure } from '../service/failure';
import type { FramedReport } from '../service/reports';
import { Service } from '../service/service';
import { isDataType, isScriptType } from '../site/file-types';
import { FILE_TOO_LONG, MAX_FILE_LENGTH, skippedFile } from '../site/skipped-file';
import { DISK } from './disk';
import { decodeFile, encodeFile, NotText } from './encodings';
import { failureOf } from './failures';
import { withPathsLike } from './report-paths';
import { type FoundFile, looksMinified } from './walk';

export interface CheckJob extends FoundFile {
  readonly config: Config;
  readonly fix: boolean;
  /** The folder that was named, if the file was found in one. */
  readonly folder?: string;
}

export interface JobResult {
  /** Undefined where the file was skipped, or could not be read. */
  readonly report?: FramedReport;
  readonly failures: readonly Failure[];
  readonly isFixed?: boolean;
  /** Whether the report may hang on other files. */
  readonly isLinked?: boolean;
  /** What the user should know, although nothing failed. */
  readonly notices?: readonly string[];
}

/** Runs one job after another, and keeps what it has learnt of their project. It never throws. */
export function jobRunner(): (job: CheckJob) => JobResult {
  let current = { job: undefined as CheckJob | undefined, failures: [] as Failure[], notices: [] as string[] };
  const service = new Service({
    workspace: DISK,
    project: { folderAround: () => current.job?.folder, onNotice: (notice) => current.notices.push(notice) },
    onError: (failure) => current.failures.push({ ...failure, path: current.job?.path ?? failure.path }),
  });
  return (job) => {
    current = { job, failures: [], notices: [] };
    const result = runJob(job, service, current.failures);
    // JSON and YAML that was only found counts where it holds a schema's pattern.
    const isOtherData =
      isDataType(job.fileType) && !job.isNamed && !result.report?.regexes.length && !result.report?.findings.length;
    return isOtherData ? { failures: [] } : { ...result, notices: current.notices };
  };
}

function runJob(job: CheckJob, service: Service, failures: Failure[]): JobResult {
  const { path: file, fileType, config, isNamed } = job;
  const absolute = path.resolve(file);
  const resultOf = (text: string, isFixed = false): JobResult => ({
    report: withPathsLike(file, service.report({ file: absolute, fileType, text }, config)),
    failures,
    isFixed,
    isLinked: service.project?.linked.has(absolute),
  });
  try {
    // No encoding takes more than three bytes for a UTF-16 unit.
    if (fs.statSync(file).size > 3 * MAX_FILE_LENGTH + 3)
      return isDataType(fileType) && !isNamed
        ? { failures }
        : { report: service.reportOn(skippedFile({ file, fileType, text: '' }, FILE_TOO_LONG), config), failures };
    const bytes = fs.readFileSync(file);
    const { text, encoding } = decodeFile(bytes, fileType);
    if (!isNamed && text.length <= MAX_FILE_LENGTH && isScriptType(fileType) && looksMinified(text))
      return { failures };
    const fixed = job.fix ? service.fixed({ file: absolute, fileType, text }, config) : text;
    try {
      if (fixed !== text) replaceFile(file, bytes, encodeFile(fixed, encoding));
    } catch (error) {
      failures.push({ path: file, message: `not fixed: ${failureOf(file, error).message}` });
      return resultOf(text);
    }
    return resultOf(fixed, fixed !== text);
  } catch (error) {
    // Video streams end in .ts too.
    const isOtherKind = !isNamed && error instanceof NotText && error.message.includes('binary');
    return { failures: isOtherKind ? [] : [failureOf(file, error)] };
  }
}

/** Whatever happens, the file holds either its old or its new contents. */
function replaceFile(file: string, expected: Buffer, contents: Buffer): void {
  const real = fs.realpathSync(file);
  const { mode, uid, gid } = fs.statSync(real);
  const temporary = path.join(path.dirname(real), `.regexwright-${process.pid}-${threadId}.tmp`);
  fs.accessSync(real, fs.constants.W_OK);
  try {
    fs.writeFileSync(temporary, contents, { flag: 'wx', flush: true });
    fs.chmodSync(temporary, mode);
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    if (!fs.readFileSync(real).equals(expected)) throw new Error('the file changed while it was being checked');
    fs.renameSync(temporary, real);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
