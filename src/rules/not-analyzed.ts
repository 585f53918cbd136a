import { FULL_BUDGET } from '../regex/backtracking/analyze';
import { MAX_NESTING } from '../regex/regex';
import type { Rule } from './rule';

export const notAnalyzed: Rule = {
  id: 'not-analyzed',
  level: 'information',
  summary: 'A file or a pattern is past a limit, and was not checked.',
  description: 'The message names the limit. The other regexes and files are still checked. See [Limits](limits.md).',
  examples: {
    wrong: [`const nested = /${'('.repeat(MAX_NESTING + 1)}${')'.repeat(MAX_NESTING + 1)}/;`],
    right: ['const nested = /((a))/;'],
  },
  checkFile({ file, exceededLimit, project }) {
    if (exceededLimit !== undefined)
      return [{ span: { file, start: 0, end: 0 }, message: notAnalyzedMessage(exceededLimit) }];
    return (project?.passedLimitsIn(file) ?? []).map(({ span, reason }) => ({
      span,
      message: `Not followed to its end: ${reason}.`,
    }));
  },
  checkText({ parsed, regex, span, isComplete }, { analyses }) {
    if (parsed.kind === 'past-limit') return [{ span, message: notAnalyzedMessage(parsed.reason) }];
    const verdict = regex && isComplete ? analyses.verdictOf(regex) : undefined;
    if (verdict?.kind !== 'unknown' || !verdict.isPastBudget) return [];
    const limit = FULL_BUDGET.toLocaleString('en-US');
    return [
      {
        span,
        message: `Not analyzed for backtracking: the pattern needs more than the limit of ${limit} units of work.`,
      },
    ];
  },
};

function notAnalyzedMessage(reason: string): string {
  return `Not analyzed: ${reason}.`;
}
