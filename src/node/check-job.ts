// Checks one file on disk, and fixes it where that is asked for.
import fs from 'node:fs';
import path from 'node:path';
import type { Config } from '../rules/engine/config';
import type { Level } from '../rules/rule';
import type { Failure } from '../service/failure';
import type { FramedReport } from '../service/reports';
import { Service } from '../service/service';
import { isDataType, isScriptType } from '../site/file-types';
import { FILE_TOO_LONG, MAX_FILE_LENGTH, skippedFile } from '../site/skipped-file';
import { DISK } from './disk';
import { decodeFile, encodeFile, NotText } from './encodings';
import { failureOf } from './failures';
import { backupOf, halfWritten, replaceFile } from './replace-file';
import { withPathsLike } from './report-paths';
import { holdsSchema } from './unread-data';
import { type FoundFile, looksMinified } from './walk';
import { throughGate, type WriteGate } from './write-gate';

export interface CheckJob extends FoundFile {
  readonly config: Config;
  readonly fix: boolean;
  /** The lowest level whose findings are reported with their fixes. */
  readonly fixesFrom?: Level;
  /** The folder that was named, if the file was found in one. */
  readonly folder?: string;
}

/** A file that was passed over, although its name and place would make the user count on it. */
export interface Skipped {
  readonly path: string;
  readonly reason: 'minified' | 'binary' | 'excluded' | 'missing' | 'unsupported or ignored';
}

export interface JobResult {
  /** Undefined where the file was skipped, or could not be read. */
  readonly report?: FramedReport;
  readonly failures: readonly Failure[];
  readonly skipped?: Skipped;
  readonly isFixed?: boolean;
  /** What a fix has made of the job's `contents`. */
  readonly fixedContents?: Uint8Array;
  /** Whether the report may hang on other files. */
  readonly isLinked?: boolean;
  /** What the user should know, although nothing failed. */
  readonly notices?: readonly string[];
}

/** Video streams end so too, and macOS leaves a binary `._name` beside a file on some disks. */
const BINARY_BY_NATURE = /\.m?ts$|^\._/i;

/** Runs one job after another, and keeps what it has learnt of their project. It never throws. */
export function jobRunner(gate: WriteGate): (job: CheckJob) => JobResult {
  let current = { job: undefined as CheckJob | undefined, failures: [] as Failure[], notices: [] as string[] };
  const service = new Service({
    workspace: DISK,
    project: { folderAround: () => current.job?.folder, onNotice: (notice) => current.notices.push(notice) },
    onError: (failure) => current.failures.push({ ...failure, path: current.job?.path ?? failure.path }),
  });
  return (job) => {
    current = { job, failures: [], notices: [] };
    const result = runJob(job, service, gate, current.failures);
    return isOtherData(job, result) ? { failures: [] } : { ...result, notices: current.notices };
  };
}

/** JSON and YAML that was only found counts where it holds a schema's pattern. */
function isOtherData({ path: file, fileType, isNamed }: CheckJob, { report, failures }: JobResult): boolean {
  if (!isDataType(fileType) || isNamed || report?.regexes.length || report?.findings.length) return false;
  return failures.length === 0 || !holdsSchema(file);
}

function runJob(job: CheckJob, service: Service, gate: WriteGate, failures: Failure[]): JobResult {
  const { path: file, fileType, config, isNamed, contents } = job;
  const absolute = path.resolve(file);
  const resultOf = (text: string, isFixed = false): JobResult => ({
    report: withPathsLike(file, service.report({ file: absolute, fileType, text }, config, job.fixesFrom)),
    failures,
    isFixed,
    isLinked: service.project?.linked.has(absolute),
  });
  try {
    const stats = contents ? undefined : fs.statSync(file);
    // No encoding takes more than three bytes for a UTF-16 unit.
    if (stats && stats.size > 3 * MAX_FILE_LENGTH + 3)
      return isDataType(fileType) && !isNamed && !holdsSchema(file)
        ? { failures }
        : { report: service.reportOn(skippedFile({ file, fileType, text: '' }, FILE_TOO_LONG), config), failures };
    const backup = stats && backupOf(file, stats);
    if (backup) failures.push({ path: file, message: `a fix was cut off, and ${halfWritten(backup)}` });
    const bytes = contents ? Buffer.from(contents) : fs.readFileSync(file);
    const { text, encoding } = decodeFile(bytes, fileType);
    if (!isNamed && text.length <= MAX_FILE_LENGTH && isScriptType(fileType) && looksMinified(text))
      return { failures, skipped: { path: file, reason: 'minified' } };
    const fixed = job.fix && !backup ? service.fixed({ file: absolute, fileType, text }, config) : text;
    try {
      if (fixed !== text && contents) return { fixedContents: encodeFile(fixed, encoding), ...resultOf(fixed, true) };
      if (fixed !== text) throughGate(gate, () => replaceFile(file, bytes, encodeFile(fixed, encoding)));
    } catch (error) {
      failures.push({ path: file, message: `not fixed: ${failureOf(file, error).message}` });
      return resultOf(text);
    }
    return resultOf(fixed, fixed !== text);
  } catch (error) {
    const isBinary = !isNamed && !isDataType(fileType) && error instanceof NotText && error.message.includes('binary');
    if (!isBinary) return { failures: [...failures, failureOf(file, error)] };
    return {
      failures,
      skipped: BINARY_BY_NATURE.test(path.basename(file)) ? undefined : { path: file, reason: 'binary' },
    };
  }
}
