// Checks a text that the caller holds, under the configuration of its place on disk. For the library and for ESLint.
import path from 'node:path';
import { type Config, DEFAULT_CONFIG } from '../rules/engine/config';
import { LEVELS } from '../rules/rule';
import type { Failure } from '../service/failure';
import type { FileReport } from '../service/report-types';
import { withoutFrames } from '../service/reports';
import { Service } from '../service/service';
import { fileTypeOfPath, UNKNOWN_FILE_TYPE } from '../site/file-types';
import { listOf, visibleText } from '../text/quoting';
import { DISK } from './disk';
import { failureText } from './failures';
import { prepareFileType } from './parsers';
import { withPathsLike } from './report-paths';

let latestFailures: Failure[] = [];
/** One for all calls, so that a run over many files indexes their project once. */
const service = new Service({
  workspace: DISK,
  project: { refreshesByItself: true },
  onError: (failure) => latestFailures.push(failure),
});

export interface CheckSetup {
  readonly service: Service;
  /** Undefined where the file is excluded. */
  readonly config: Config | undefined;
  /** The mistakes in its `regexwright.json`. What the service fails at is added. */
  readonly failures: readonly Failure[];
}

/** Other files are read anew each time, since the caller may outlive a change to them. */
export function checkSetupFor(file: string): CheckSetup {
  const failures: Failure[] = [];
  latestFailures = failures;
  service.project?.rearranged();
  const projectFiles = service.projectFiles();
  const config = projectFiles.configFor(path.resolve(file), { config: DEFAULT_CONFIG, folder: process.cwd() });
  failures.push(...projectFiles.all.flatMap(({ problems }) => problems));
  return { service, config, failures };
}

/** Throws where the command line would exit with 2. Callers without types can pass anything. */
export async function checkText(
  text: unknown,
  options?: { readonly path?: unknown; readonly fixesFrom?: unknown },
): Promise<FileReport> {
  const file = options?.path;
  if (typeof text !== 'string') throw new TypeError(`The text must be a string, not ${typeof text}.`);
  if (typeof file !== 'string')
    throw new TypeError("Give the file's path, whose ending tells the language: check(text, { path: 'src/a.ts' }).");
  const fileType = fileTypeOfPath(file);
  if (!fileType) throw new TypeError(`${visibleText(file)}: ${UNKNOWN_FILE_TYPE}`);
  const fixesFrom = ([...LEVELS, 'none'] as const).find((each) => each === (options?.fixesFrom ?? 'warning'));
  if (!fixesFrom) throw new TypeError(`fixesFrom must be ${listOf([...LEVELS, 'none'], 'or')}.`);
  await prepareFileType(fileType);
  const { service, config, failures } = checkSetupFor(file);
  // As in a file on disk, a byte-order mark is not part of the first line.
  const report =
    config &&
    withPathsLike(
      file,
      service.report(
        { file: path.resolve(file), fileType, text: text.replace(/^\ufeff/, '') },
        config,
        fixesFrom === 'none' ? undefined : fixesFrom,
      ),
    );
  if (failures.length > 0) throw new Error(failures.map(failureText).join('\n'));
  return report
    ? (JSON.parse(JSON.stringify(report, withoutFrames)) as FileReport)
    : { path: file, regexes: [], findings: [] };
}
