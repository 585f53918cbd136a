// What the three backtracking rules share: they read one verdict, and each reports its own kind of cause.
import type { Cause } from '../../regex/backtracking/causes';
import type { Slowdown, Verdict } from '../../regex/backtracking/verdict';
import { witnessInput } from '../../regex/backtracking/witness';
import { costText } from '../../regex/backtracking/wording';
import { accepts } from '../../regex/matcher/match';
import type { Analyses } from '../../regex/repairs/analyses';
import { holdsPlaceholder, type Hole } from '../../regex/syntax/holes';
import type { RegexSite, Valid } from '../../site/regex-site';
import { worstVerdict } from '../../site/verdicts';
import { listOf, quote } from '../../text/quoting';
import { overlaps, type Span } from '../../text/span';
import { partText } from './part-text';
import type { Report } from '../rule';

/** A verdict with something to report. A fragment has none: the regex built from it is judged, and marks the same text. */
export function verdictAt(site: Valid<RegexSite>, analyses: Analyses): Verdict | undefined {
  const verdict = worstVerdict(site, (regex) => analyses.verdictOf(regex));
  const hasFindings = verdict && ('slowdowns' in verdict || verdict.idleNestings.length > 0);
  return hasFindings && !site.facts.isFragment ? verdict : undefined;
}

export function partsText(site: RegexSite, spans: readonly Span[]): string {
  const texts = spans.map((span) => partText(site, span));
  return listOf(
    texts.map((text, index) => (texts.indexOf(text) < index ? `another ${text}` : text)),
    'and',
  );
}

/**
 * Whether a loop is ambiguous on `text` whatever fills its holes. Literal text that is not on the way does not matter,
 * unless a count follows it, which would take only its last character.
 */
export function isFreeOfHoles({ pattern }: RegexSite, { loop }: Cause, text: string): boolean {
  const inside = pattern.holes.filter((hole) => overlaps(hole, loop));
  const isInert = ({ isLiteral, end }: Hole): boolean => isLiteral === true && !/[?*+{]/.test(pattern.text.charAt(end));
  return inside.length === 0 || (inside.every(isInert) && !holdsPlaceholder(text));
}

export function pumpsOf({ witness }: Slowdown): string {
  return witness.parts.map(({ pump }) => pump).join('');
}

/** Whether the input is slow whatever fills the holes. One after the loop could let every match succeed, unless it is literal text. */
export function isCertainlySlow({ pattern }: RegexSite, { cause }: Slowdown): boolean {
  return pattern.holes.every((hole) => hole.isLiteral === true || hole.end <= cause.loop.start);
}

export function causeReport(site: RegexSite, cause: Cause, message: string, relation: string): Report {
  return {
    span: site.pattern.toFileSpan(cause.loop),
    message,
    related: cause.others.map((span) => ({ span: site.pattern.toFileSpan(span), message: relation })),
  };
}

/** `problem` is the first sentence of the message; the slow input follows it. */
export function slowdownReport(site: RegexSite, slowdown: Slowdown, problem: string, relation: string): Report {
  const { cause, witness, cost } = slowdown;
  const { atLimit } = site.dialect.words;
  const outcome = atLimit ? ` ${atLimit}.` : '';
  if (site.pattern.holes.length > 0) {
    const pumps = listOf(
      witness.parts.map(({ pump }) => quote(pump)),
      'and',
    );
    const effect =
      cause.kind === 'chain' || cause.kind === 'search'
        ? `Many of ${pumps} in a row are slow where the match then fails.`
        : `When a match fails, each further ${pumps} multiplies the time.`;
    return causeReport(site, cause, `${problem} ${effect}${outcome}`, relation);
  }
  const report = causeReport(site, cause, `${problem} ${costText(slowdown)}.${outcome}`, relation);
  const shown = { ...report, witness, input: witnessInput(witness, cost.repeats) };
  if (!site.isRunByValidator) return shown;
  if (isCutShort(site, slowdown)) {
    // The limit is all that protects it, and a schema does not say which validator it is for. So the finding stays.
    const unless = site.isInSchema ? ', unless the validator goes on after an error, as Ajv does with allErrors' : '';
    return {
      ...shown,
      level: 'hint',
      message: `${shown.message} The limit on the length keeps such input out${unless}.`,
    };
  }
  const limit = site.facts.validation?.length.max ?? Infinity;
  const seemsSafe = limit < shown.input.length && site.facts.subjects.some(({ maxLength }) => maxLength === Infinity);
  return seemsSafe
    ? { ...shown, message: `${shown.message} The validator runs it on a value that is over the length limit too.` }
    : shown;
}

/** No limit above this keeps an exponential regex fast. */
const MAX_HELPFUL_LENGTH = 256;
/** An engine takes a few milliseconds for these. */
const QUICK_STEPS = 1_000_000;

/** Whether the longest slow input that fits the limits on the length is still matched quickly. */
function isCutShort({ regex, facts }: RegexSite, { witness }: Slowdown): boolean {
  const limit = facts.subjects.reduce((longest, { maxLength }) => Math.max(longest, maxLength), 0);
  if (!regex || limit > MAX_HELPFUL_LENGTH) return false;
  let repeats = limit;
  while (repeats > 0 && witnessInput(witness, repeats).length > limit) repeats--;
  return accepts(regex, witnessInput(witness, repeats), QUICK_STEPS) !== undefined;
}
