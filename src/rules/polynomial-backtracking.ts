import { growthName } from '../regex/backtracking/wording';
import { verdictOfAllMatches } from '../site/all-matches';
import { repairFixes } from './repair-fixes';
import type { Rule } from './rule';
import { partsText, partText, slowdownReport, verdictAt } from './slow-regex-reports';

export const polynomialBacktracking: Rule = {
  id: 'polynomial-backtracking',
  level: 'hint',
  summary: 'Some inputs take quadratic time, or worse.',
  description:
    'Either two loops in a row can share out the same text, or one loop reads the same text again from every place ' +
    'where the search starts. About one real regex in seven does this, and it matters only on long input from ' +
    'strangers, so quadratic time is a hint. From cubic time up the finding is information, except in a test. The fix is exact ' +
    'where it can be, and else says what no longer matches. See [Backtracking](backtracking.md).',
  examples: {
    wrong: ["const trimmed = text.replace(/\\s+$/, '');", 'const number = /^\\d+\\.?\\d*$/;'],
    right: ['const trimmed = text.trimEnd();', 'const number = /^\\d+(?:\\.\\d*)?$/;'],
  },
  needs: ['no-holes', 'known-flags'],
  check(site, { analyses }) {
    const ofOneMatch = analyses.verdictOf(site.regex);
    const together = ofOneMatch && verdictOfAllMatches(site, ofOneMatch);
    const verdict = together && !site.facts.isFragment ? together : verdictAt(site, analyses);
    if (verdict?.kind !== 'polynomial') return [];
    const [slowdown] = verdict.slowdowns;
    const { kind, loop, others } = slowdown.cause;
    const part = partText(site, loop);
    let reason = `${part} reads the same text again from every place where a match could start`;
    if (kind === 'chain')
      reason =
        others.length > 0
          ? `${partsText(site, others)} and ${part} can share out the same text`
          : `${part} reads the same text again in every round`;
    if (together) reason = `${part} reads the same text again in the search for each further match`;
    const growth = growthName(verdict);
    const problem = `${growth.charAt(0).toUpperCase()}${growth.slice(1)} time: ${reason}.`;
    const report = slowdownReport(site, slowdown, problem, 'This loop can take or leave the same text.');
    return [
      {
        ...report,
        level: verdict.degree > 2 && !site.facts.isInTest ? 'information' : undefined,
        fixes: () => repairFixes(site, slowdown.cause, analyses, 'linear'),
      },
    ];
  },
};
