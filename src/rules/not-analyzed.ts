import { MAX_NESTING } from '../regex/syntax/parse';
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
  check(site) {
    return site.parsed.kind === 'past-limit'
      ? [{ span: site.span, message: notAnalyzedMessage(site.parsed.reason) }]
      : [];
  },
};

export function notAnalyzedMessage(reason: string): string {
  return `Not analyzed: ${reason}.`;
}
