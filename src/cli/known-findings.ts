// `--since` and `--baseline`: which findings are not news, and what to tell the user about that.
import path from 'node:path';
import type { ProjectResult } from '../node/check-project';
import { failureOf, failureText } from '../node/failures';
import { Baseline, type StaleEntry } from '../node/known/baseline';
import { rootFor } from '../node/repository';
import type { Level } from '../rules/rule';
import type { BaseConfig } from '../service/project-file';
import { countOf, shorten } from '../text/quoting';
import { withoutCommands } from './github-report';
import { UsageError } from './usage-error';

export interface KnownRequest {
  readonly targets: readonly string[];
  readonly failOn: Level;
  readonly since?: string;
  readonly baseline?: string;
  readonly updatesBaseline: boolean;
}

export interface MarkedResult extends ProjectResult {
  /** Present where there is a baseline. */
  readonly stale?: readonly StaleEntry[];
}

/** It opens both first, so that a mistake shows before a long check, and before any file is fixed. */
export async function markerOfKnown(
  request: KnownRequest,
  base: BaseConfig,
): Promise<(result: ProjectResult) => Promise<MarkedResult>> {
  const markByBaseline = baselineMarker(request);
  const markByRevision = await revisionMarker(request, base);
  return async (result) => markByBaseline(await markByRevision(result));
}

async function revisionMarker(
  { since, targets, failOn }: KnownRequest,
  base: BaseConfig,
): Promise<(result: ProjectResult) => Promise<ProjectResult>> {
  if (since === undefined) return (result) => Promise.resolve(result);
  const [{ openRevision }, { compareWithRevision }] = await Promise.all([
    import('../node/git/revision'),
    import('../node/known/since'),
  ]);
  const revision = await openRevision(since, rootFor(targets));
  return async (result) => {
    const notices = revision.changedSubmodules.map(
      (folder) =>
        `${path.relative('.', folder)} is a repository of its own, and has changed. Its findings are left out: run check inside it.`,
    );
    const reports = await compareWithRevision(result.reports, revision, { base, failOn });
    return { ...result, reports, notices: [...result.notices, ...notices] };
  };
}

function baselineMarker({
  baseline: file,
  updatesBaseline: isUpdating,
  targets,
  failOn,
}: KnownRequest): (result: ProjectResult) => MarkedResult {
  if (file === undefined) return (result) => result;
  const baseline = asUsage(file, () => new Baseline(file, { targets, failOn, isUpdating }));
  const update = (result: ProjectResult): string => {
    if (result.failures.length > 0) return `${file} was not updated, since the check is incomplete.`;
    const { added, removed, total } = asUsage(file, () => baseline.update(result));
    return `${file} has ${countOf(total, 'finding')}: ${added} added, ${removed} removed.`;
  };
  return (result) => {
    const updated = isUpdating ? [update(result)] : [];
    const { reports, stale } = baseline.compare(result);
    return { ...result, reports, stale, notices: [...result.notices, ...updated, ...staleNotices(stale, file)] };
  };
}

function asUsage<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UsageError(withoutCommands(failureText(failureOf(file, error))), { cause: error });
  }
}

function staleNotices(stale: readonly StaleEntry[], file: string): string[] {
  if (stale.length === 0) return [];
  return [
    ...stale.map((entry) =>
      `stale in the baseline: ${entry.path} ${entry.rule} ${shorten(entry.regex ?? entry.code ?? '', 60)}`.trimEnd(),
    ),
    `${file} has ${countOf(stale.length, 'stale entry', 'stale entries')}. Run with --update-baseline to drop what is stale.`,
  ];
}
