import type { Slowdown } from '../regex/backtracking/verdict';
import { witnessInput, witnessText } from '../regex/backtracking/witness';
import { growthName } from '../regex/backtracking/wording';
import { holdsPlaceholder } from '../regex/syntax/holes';
import type { RegexSite } from '../site/regex-site';
import { verdictOfAllMatches, worstVerdict } from '../site/verdicts';
import { partText } from './reports/part-text';
import { repairFixes } from './repairs/repair-fixes';
import { REQUEST_PARTS } from './reports/request-parts';
import { sentWitness } from './reports/sent-witness';
import type { Rule } from './rule';
import { partsText, pumpsOf, slowdownReport } from './reports/slow-regex-reports';

export const polynomialBacktracking: Rule = {
  id: 'polynomial-backtracking',
  level: 'hint',
  hasWarnings: true,
  summary: 'Some inputs take quadratic time, or worse.',
  description:
    'Either two loops in a row can share out the same text, or one loop reads the same text again from every place ' +
    'where the search starts. About one real regex in seven does this, and it matters only on long input from ' +
    'strangers. So it is a warning where the text comes from a request, unless a check such as `isalnum()` keeps ' +
    'out the characters of a slow input. It is silent where a length check or a slice ' +
    'limits the text, and a hint in tests. Elsewhere it is a hint, or information from degree 4 up. The fix is ' +
    'exact where it can be, and else says what no longer matches. See [Backtracking](backtracking.md).',
  examples: {
    wrong: ["const trimmed = text.replace(/\\s+$/, '');", 'const number = /^\\d+\\.?\\d*$/;'],
    right: ['const trimmed = text.trimEnd();', 'const number = /^\\d+(?:\\.\\d*)?$/;'],
  },
  judgesChoices: true,
  check(site, context) {
    const { analyses } = context;
    const isKnown = site.pattern.hasKnownGroups && site.flagChoices !== undefined;
    const ofOneMatch = isKnown ? worstVerdict(site, (regex) => analyses.verdictOf(regex)) : undefined;
    const together = ofOneMatch && verdictOfAllMatches(site, ofOneMatch);
    const verdict = together ?? ofOneMatch;
    if (verdict?.kind !== 'polynomial' || site.facts.isFragment) return [];
    const [slowdown] = verdict.slowdowns;
    if (site.pattern.holes.length > 0 && holdsPlaceholder(pumpsOf(slowdown))) return [];
    const { subjects, hasEscaped, isInTest } = site.facts;
    const exposed = subjects.filter((subject) => canBeSlow(subject.maxLength, slowdown, verdict.degree));
    if (subjects.length > 0 && exposed.length === 0 && !hasEscaped) return [];

    const growth = growthName(verdict);
    const reason = reasonOf(site, slowdown, together !== undefined);
    const problem = `${growth.charAt(0).toUpperCase()}${growth.slice(1)} time: ${reason}.`;
    const report = {
      ...slowdownReport(site, slowdown, problem, 'This loop can take or leave the same text.'),
      fixes: () => repairFixes(site, slowdown.cause, context, 'linear'),
    };
    if (isInTest) return [{ ...report, staysMild: true }];
    const [{ request, span, witness } = {}] = exposed
      .filter((each) => each.request && canBeSlow(each.maxRequestLength ?? Infinity, slowdown, verdict.degree))
      .map((each) => ({ ...each, witness: sentWitness(slowdown.witness, each, site) }))
      .filter((each) => each.witness);
    if (!request || !span || !witness)
      return [{ ...report, level: verdict.degree >= SHOWN_DEGREE ? 'information' : undefined }];
    // HTTP itself has no room for a line break there.
    const needsDecoding = /^(?:headers|url)$/.test(request) && /[\n\r\u2028]/.test(witnessInput(witness, 1));
    const sent =
      witness === slowdown.witness
        ? 'that'
        : `${witnessText(witness, slowdown.cost.repeats)}, which has only allowed characters and is slow too`;
    const reach = needsDecoding ? 'and can hold that line break once it is decoded' : `so anyone can send ${sent}`;
    return [
      {
        ...report,
        level: 'warning',
        message: `${report.message} The text comes from ${REQUEST_PARTS[request]}, ${reach}.`,
        related: [...(report.related ?? []), { span, message: `This comes from ${REQUEST_PARTS[request]}.` }],
      },
    ];
  },
};

/** From here on, an ordinary text of a few hundred characters can be slow. One real regex in a hundred is cubic. */
const SHOWN_DEGREE = 4;
/** A text that takes fewer steps than this is matched within about a second. */
const TOLERABLE_STEPS = 2 ** 28;
/** Limits up to this are what people set to be safe. Steps that are forecast from far longer inputs do not overrule them. */
const SHORT_TEXT = 256;

function canBeSlow(maxLength: number, { witness, cost }: Slowdown, degree: number): boolean {
  const share = maxLength / witnessInput(witness, cost.repeats).length;
  return maxLength > SHORT_TEXT && cost.steps * share ** degree > TOLERABLE_STEPS;
}

function reasonOf(site: RegexSite, { cause }: Slowdown, isOfAllMatches: boolean): string {
  const part = partText(site, cause.loop);
  if (isOfAllMatches) return `${part} reads the same text again in the search for each further match`;
  if (cause.kind !== 'chain') return `${part} reads the same text again from every place where a match could start`;
  return cause.others.length > 0
    ? `${partsText(site, [...cause.others, cause.loop])} can share out the same text`
    : `${part} reads the same text again in every round`;
}
