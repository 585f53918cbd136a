// An agent pays for each character that it reads, so results are kept short. What is left out is always marked.
import type { TextReport } from '../../tester/match-reports';
import { shorten } from '../../text/quoting';

/** About 5,000 tokens. */
export const RESULT_LENGTH = 16_000;
export const MAX_TEXT_LENGTH = 200;
export const MOST_MATCHES = 50;

/** As many of the first items as take up at most `room` characters of JSON. */
export function firstThatFit<Item>(items: readonly Item[], room: number): Item[] {
  let used = 0;
  const end = items.findIndex((item) => (used += JSON.stringify(item).length + 1) > room);
  return items.slice(0, end < 0 ? undefined : end);
}

/** Every text keeps its outcome. All lose their later matches alike, and then the last texts lose their first too. */
export function briefTextReports(reports: readonly TextReport[], mostMatches = MOST_MATCHES): TextReport[] {
  const brief = reports.map((report) => withFirstMatches(report, mostMatches));
  const fitting = firstThatFit(brief, RESULT_LENGTH).length;
  if (fitting < brief.length && mostMatches > 1) return briefTextReports(brief, Math.floor(mostMatches / 2));
  return brief.map((report, index) => (index < fitting ? report : withFirstMatches(report, 0)));
}

function withFirstMatches(report: TextReport, count: number): TextReport {
  const matches = report.matches.slice(0, count);
  return {
    ...withShortText(report),
    matches: matches.map((match) => ({ ...withShortText(match), groups: match.groups.map(withShortText) })),
    ...(matches.length < report.matches.length && { truncated: true }),
  };
}

function withShortText<Holder extends { readonly text: string | null }>(holder: Holder): Holder {
  return { ...holder, text: holder.text && shorten(holder.text, MAX_TEXT_LENGTH) };
}
