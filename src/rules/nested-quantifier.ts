import type { Cause } from '../regex/backtracking/causes';
import { quote } from '../text/quoting';
import { partText } from './reports/part-text';
import { repairFixes } from './repairs/repair-fixes';
import type { Report, Rule } from './rule';
import {
  causeReport,
  isCertainlySlow,
  isFreeOfHoles,
  partsText,
  pumpsOf,
  slowdownReport,
  verdictAt,
} from './reports/slow-regex-reports';

const RELATION = 'This inner loop can leave part of its text to the next round.';

export const nestedQuantifier: Rule = {
  id: 'nested-quantifier',
  level: 'warning',
  summary: 'Nested loops can split the same text in several ways, which takes exponential time.',
  description:
    'When a match fails, the engine tries every split. Nesting that a separator or a fixed count makes unambiguous is ' +
    'not reported. Where no input makes the nesting slow, because the match can no longer fail once it is there, the ' +
    'finding is information. See [Backtracking](backtracking.md) for the method and the repairs.',
  examples: {
    wrong: ['const words = /^(?:\\w+\\s?)*$/;', 'const digits = /^(\\d+)+$/;'],
    right: ['const slug = /^[a-z]+(?:-[a-z]+)*$/;', 'const digits = /^(\\d+)$/;'],
  },
  judgesChoices: true,
  check(site, context) {
    const { analyses } = context;
    const verdict = verdictAt(site, analyses);
    if (!verdict) return [];
    const withFixes = (report: Report, cause: Cause): Report => ({
      ...report,
      fixes: () => repairFixes(site, cause, context),
    });
    const idle = (cause: Cause, text: string, outlook: string): Report => {
      const message = `${partText(site, cause.loop)} can split ${quote(text)} in more than one way. ${outlook}`;
      return withFixes({ ...causeReport(site, cause, message, RELATION), level: 'information' }, cause);
    };
    const slow = (verdict.kind === 'exponential' ? verdict.slowdowns : [])
      .filter((slowdown) => slowdown.cause.kind === 'nested' && isFreeOfHoles(site, slowdown.cause, pumpsOf(slowdown)))
      .map((slowdown) => {
        const { cause, witness } = slowdown;
        const text = (witness.parts[0]?.pump ?? '').repeat(2);
        if (!isCertainlySlow(site, slowdown))
          return idle(cause, text, 'That takes exponential time if what follows can fail.');
        const problem = `${partsText(site, cause.others)} and the loop around ${cause.others.length > 1 ? 'them' : 'it'} can split the same text in many ways.`;
        return withFixes(slowdownReport(site, slowdown, problem, RELATION), cause);
      });
    const harmless = verdict.idleNestings
      .filter(({ cause, text, isRemembered }) => !isRemembered && isFreeOfHoles(site, cause, text))
      .map(({ cause, text }) =>
        idle(cause, text, 'No input was found that makes this slow, but a change to what follows could.'),
      );
    return [...slow, ...harmless];
  },
};
