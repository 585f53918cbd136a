import path from 'node:path';
import type { FileReport } from '../service/report-types';

/** The service knows files by absolute paths. A report names them as its caller named the file that was checked. */
export function withPathsLike<Report extends FileReport>(given: string, report: Report): Report {
  const nameOf = (file: string): string => (path.isAbsolute(given) ? file : path.relative('.', file));
  const named = <Place extends { readonly path?: string }>(each: Place): Place =>
    each.path === undefined ? each : { ...each, path: nameOf(each.path) };
  const findings = report.findings.map((finding) => ({
    ...finding,
    related: finding.related?.map(named),
    fixes: finding.fixes?.map((fix) => ({ ...fix, edits: fix.edits.map(named) })),
  }));
  return { ...report, path: given, findings };
}
