import type { Slowdown } from '../regex/backtracking/verdict';
import type { RegexSite } from '../site/regex-site';
import { partText } from './reports/part-text';
import { repairFixes } from './repairs/repair-fixes';
import type { Rule } from './rule';
import {
  isCertainlySlow,
  isFreeOfHoles,
  partsText,
  pumpsOf,
  slowdownReport,
  verdictAt,
} from './reports/slow-regex-reports';

export const exponentialBacktracking: Rule = {
  id: 'exponential-backtracking',
  level: 'warning',
  summary: 'Parts of a loop match the same text, which takes exponential time.',
  description:
    'The usual cause is alternatives that overlap, as `\\w` and `\\d` do, or `.` and `\\s`. When a match fails, the ' +
    'engine tries both for every character. See [Backtracking](backtracking.md) for the method and the repairs.',
  examples: {
    wrong: ['const id = /^(?:\\w|\\d)+$/;', 'const comment = /<!--(?:.|\\s)*-->/;'],
    right: ['const id = /^\\w+$/;', 'const string = /^"(?:[^"\\\\]|\\\\.)*"$/;'],
  },
  judgesChoices: true,
  check(site, context) {
    const { analyses } = context;
    const verdict = verdictAt(site, analyses);
    if (verdict?.kind !== 'exponential') return [];
    return verdict.slowdowns
      .filter(
        (slowdown) =>
          slowdown.cause.kind !== 'nested' &&
          isFreeOfHoles(site, slowdown.cause, pumpsOf(slowdown)) &&
          isCertainlySlow(site, slowdown),
      )
      .map((slowdown) => ({
        ...slowdownReport(site, slowdown, problemOf(site, slowdown), 'This part can match the same text as another.'),
        fixes: () => repairFixes(site, slowdown.cause, context),
      }));
  },
};

function problemOf(site: RegexSite, { cause }: Slowdown): string {
  if (cause.kind !== 'overlap')
    return `${partText(site, cause.loop)} and the counts beside it can share out the same text in many ways.`;
  if (cause.others.length < 2) return `${partText(site, cause.loop)} can match the same text in more than one way.`;
  return `In this loop, ${partsText(site, cause.others)} can match the same text.`;
}
