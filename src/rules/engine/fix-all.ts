import { applyEdits, type FileEdit, overlaps } from '../../text/span';
import type { Fix } from '../rule';
import type { Finding } from './check-file';

/** The fixes that keep behaviour, at most one for each stretch of text. Hints are suggestions, and are left alone. */
export function safeEdits(findings: readonly Finding[]): FileEdit[] {
  const chosen: FileEdit[] = [];
  const sites = new Set<Finding['site']>();
  for (const finding of findings) {
    const fix =
      finding.level === 'hint' || finding.changesBehaviour || sites.has(finding.site)
        ? undefined
        : finding.fixes().find((each) => isBulkFix(each, finding));
    if (!fix || fix.edits.some((edit) => chosen.some((other) => overlaps(edit, other) || edit.start === other.start)))
      continue;
    // Each fix was checked against the regex as it is now, not as another would leave it.
    sites.add(finding.site);
    chosen.push(...fix.edits);
  }
  return chosen;
}

/** Whether a fix keeps behaviour, and stays in the file that is being fixed. */
export function isBulkFix({ keepsBehaviour, edits }: Fix, { span }: Finding): boolean {
  return keepsBehaviour && edits.every(({ file }) => file === span.file);
}

const MAX_PASSES = 4;

/** Applies safe fixes until none is left. */
export function withSafeFixes(text: string, check: (text: string) => readonly Finding[]): string {
  let fixed = text;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const edits = safeEdits(check(fixed));
    if (edits.length === 0) break;
    fixed = applyEdits(fixed, edits);
  }
  return fixed;
}
