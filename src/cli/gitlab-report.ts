// The report in GitLab's Code Quality format.
import type { ProjectResult } from '../node/check-project';
import { nameFromRoot, rootFor } from '../node/repository';
import type { Level } from '../rules/rule';
import { keyOfIdentity } from '../service/finding-identity';
import { fingerprintsOf, isListed, type Listing } from './listing';

const SEVERITIES: Readonly<Record<Level, string>> = {
  error: 'critical',
  warning: 'major',
  information: 'minor',
  hint: 'info',
};

export function codeQualityOf({ reports }: ProjectResult, listing: Listing): object[] {
  const root = rootFor(listing.targets);
  return reports.flatMap(({ path: file, findings }) => {
    if (findings.length === 0) return [];
    const path = nameFromRoot(file, root) ?? file;
    // GitLab shows one entry for a fingerprint, whichever files have it.
    const fingerprints = fingerprintsOf(findings.map(({ identity }) => path + keyOfIdentity(identity)));
    return findings.flatMap((finding, index) =>
      isListed(finding, listing)
        ? {
            description: finding.message,
            check_name: finding.rule,
            fingerprint: fingerprints[index],
            severity: SEVERITIES[finding.severity],
            location: { path, lines: { begin: finding.range.start.line, end: finding.range.end.line } },
          }
        : [],
    );
  });
}
