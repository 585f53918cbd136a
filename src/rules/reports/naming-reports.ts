// The advice to name groups that are read by number.
import type { RefactorResult } from '../../refactors/refactor';
import type { Regex } from '../../regex/regex';
import type { RegexSite } from '../../site/regex-site';
import { listOf } from '../../text/quoting';
import type { Report } from '../rule';

const TITLE = 'Name the capture groups';

/** In rising order, without repeats. */
export function unnamedAmong(read: readonly number[], { groups }: Regex): number[] {
  return [...new Set(read)].filter((group) => groups[group - 1]?.name === null).sort((a, b) => a - b);
}

export function namingReport(
  { span }: RegexSite,
  unnamed: readonly number[],
  name: () => RefactorResult | undefined,
): Report {
  return {
    span,
    message: `Groups ${listOf(unnamed.map(String), 'and')} are read by number. Names would say what they hold, and survive a new group.`,
    fixes() {
      const outcome = name();
      if (!outcome || 'declined' in outcome) return [];
      const { edits, note, needs, changes } = outcome;
      return [{ title: TITLE, edits, note, needs, changes, keepsBehaviour: false }];
    },
  };
}
