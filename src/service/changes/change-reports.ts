// What the change to a regex means.
import { LINEAR_BY_ENGINE, type Verdict } from '../../regex/backtracking/verdict';
import { worstCaseText } from '../../regex/backtracking/wording';
import { dialectNamed } from '../../regex/dialects/registry';
import { type Call, CALLS } from '../../regex/flag-key';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { withEllipses } from '../../regex/syntax/holes';
import { comparisonReportOf } from '../comparison-reports';
import type { ChangeReport, ComparisonReport } from '../report-types';
import { type Pair, replacedCall } from './pairing';
import type { Version } from './versions';

type VerdictOf = (regex: Regex) => Verdict | undefined;

interface UnderCall {
  readonly comparison: ComparisonReport;
  readonly call: Call | undefined;
}

const CANNOT_TELL = 'Cannot tell whether they accept the same texts.';

export function changeReportOf({ before, after }: Pair, verdictOf: VerdictOf): ChangeReport {
  if (!before || !after)
    return {
      kind: after ? 'added' : 'removed',
      before: before?.report,
      after: after?.report,
      warning: after && warningAbout(after, verdictOf),
    };
  const isNew = ({ text }: Version['parts'][number]): boolean => !before.parts.some((old) => old.text === text);
  const part = before.written === after.written ? after.parts.find(isNew)?.place : undefined;
  return { kind: 'changed', before: before.report, after: after.report, part, ...underCalls(before, after, verdictOf) };
}

/** `a+` and `a+b*` accept the same texts in a search, and others in a `fullmatch`. So the call that differs most counts. */
function underCalls(before: Version, after: Version, verdictOf: VerdictOf): UnderCall {
  const under = (calls: readonly [Call, Call] | undefined, note?: string): UnderCall => {
    const comparison = comparisonOf(before, after, calls, verdictOf);
    return { call: calls?.[1], comparison: note ? { ...comparison, notes: [note, ...comparison.notes] } : comparison };
  };
  const nameOf = (call: Call): string => dialectNamed(after.key.dialect).words.calls?.[call] ?? call;
  const replaced = replacedCall(before, after);
  if (replaced) return under(replaced, `The call was ${replaced.map(nameOf).join(', and is now ')}.`);
  const isPlainSearch = after.calls.join() === 'search' && !after.mayHaveOtherCalls;
  if (after.calls.length === 0) return under(undefined);
  const gravest = after.calls
    .map((call) => under([call, call], isPlainSearch ? undefined : `This is for ${nameOf(call)}.`))
    .reduce((a, b) => (gravityOf(b.comparison) > gravityOf(a.comparison) ? b : a));
  const mayDiffer = after.mayHaveOtherCalls && gravest.comparison.accepts === 'same';
  const unseen = CALLS.filter((call) => mayDiffer && !after.calls.includes(call)).map((call) =>
    under([call, call], `This is for ${nameOf(call)}, which code that is out of view may call.`),
  );
  return unseen.find(({ comparison }) => comparison.accepts === 'different') ?? gravest;
}

function gravityOf({ accepts, captures, backtracking }: ComparisonReport): number {
  const hasSideEffect = captures === 'different' || backtracking.before !== backtracking.after;
  return { different: 4, unknown: 2, same: 0 }[accepts] + Number(hasSideEffect);
}

function regexOf({ parsed, key }: Version, call: Call | undefined): Regex | undefined {
  if (parsed.kind !== 'valid') return undefined;
  return call && call !== parsed.regex.flags.call ? tryParse(parsed.regex.source, { ...key, call }) : parsed.regex;
}

function verdictFor(version: Version, regex: Regex | undefined, verdictOf: VerdictOf): Verdict | undefined {
  if (version.isRunOnlyLinearly) return LINEAR_BY_ENGINE;
  return regex && version.holes.length === 0 ? verdictOf(regex) : undefined;
}

function warningAbout(added: Version, verdictOf: VerdictOf): string | undefined {
  if (added.parsed.kind === 'invalid' && added.holes.length === 0) return whyUnread(added, 'It');
  const verdict = verdictFor(added, regexOf(added, added.calls[0]), verdictOf);
  return verdict && 'slowdowns' in verdict ? `The worst case is ${worstCaseText(verdict)}.` : undefined;
}

function whyUnread({ parsed, holes }: Version, subject: string): string | undefined {
  if (parsed.kind === 'valid') return undefined;
  if (parsed.kind === 'past-limit') return `${subject} was not read: ${parsed.reason}.`;
  return holes.length > 0
    ? `${subject} cannot be read without the parts that are known only at run time.`
    : `${subject} is not valid. ${parsed.problem.message}`;
}

function comparisonOf(
  before: Version,
  after: Version,
  calls: readonly [Call, Call] | undefined,
  verdictOf: VerdictOf,
): ComparisonReport {
  const [old, fresh] = [regexOf(before, calls?.[0]), regexOf(after, calls?.[1])];
  const verdicts = [verdictFor(before, old, verdictOf), verdictFor(after, fresh, verdictOf)] as const;
  const holeNotes = [before, after].some(({ holes }) => holes.length > 0)
    ? [...notesOnFlags(before, after), noteOnHoles(before, after)]
    : [];
  const areAlike = before.holes.join() === after.holes.join() && before.hasPlainHoles && after.hasPlainHoles;
  if (!old || !fresh || !areAlike) {
    const unread = [whyUnread(before, 'The old regex'), whyUnread(after, 'The new regex')];
    const slow = fresh && warningAbout(after, verdictOf);
    return {
      accepts: 'unknown',
      summary: CANNOT_TELL,
      alsoAccepts: [],
      noLongerAccepts: [],
      captures: 'unknown',
      backtracking: { before: verdicts[0]?.kind ?? 'unknown', after: verdicts[1]?.kind ?? 'unknown' },
      notes: [...unread, ...holeNotes, slow].filter((note) => note !== undefined),
    };
  }
  const report = comparisonReportOf(old, fresh, verdicts);
  return after.holes.length > 0 ? withoutProofs(report, holeNotes) : report;
}

/** No example shows what a flag does to a hole. */
function notesOnFlags({ key: old }: Version, { key: fresh }: Version): string[] {
  return old.letters === fresh.letters
    ? []
    : [`The flags were ${old.letters || 'none'}, and are now ${fresh.letters || 'none'}.`];
}

function noteOnHoles({ holes: old }: Version, { holes: fresh }: Version): string {
  const part = 'part that is known only at run time';
  if (old.length === 0 || fresh.length === 0) return `It ${fresh.length > 0 ? 'now' : 'no longer'} has a ${part}.`;
  return old.join() === fresh.join() ? `Both have a ${part}.` : `A ${part} has changed.`;
}

/** With a plain text for each hole, an example is a real one for some run. A proof is none for the others. */
function withoutProofs(report: ComparisonReport, holeNotes: readonly string[]): ComparisonReport {
  const differs = report.accepts === 'different';
  const shown = {
    alsoAccepts: report.alsoAccepts.map(withEllipses),
    noLongerAccepts: report.noLongerAccepts.map(withEllipses),
    notes: report.captures === 'different' ? report.notes.map(withEllipses) : [],
  };
  const hasEllipsis = Object.values(shown).some((texts) => texts.some((text) => text.includes('…')));
  const fixedParts = report.captures === 'different' ? 'accept the same texts' : 'show no difference';
  return {
    ...report,
    ...shown,
    accepts: differs ? 'different' : 'unknown',
    summary: differs
      ? 'Their fixed parts accept different texts.'
      : report.accepts === 'same'
        ? `Their fixed parts ${fixedParts}.`
        : CANNOT_TELL,
    captures: report.captures === 'different' ? 'different' : 'unknown',
    notes: [...shown.notes, ...holeNotes, ...(hasEllipsis ? ['… stands for what comes at run time.'] : [])],
  };
}
