// Where Python's findings are milder than JavaScript's. Each choice comes from reading findings in real packages.
import type { RegexSite } from '../../site/regex-site';
import { contains } from '../../text/span';
import type { Adaptation, Report, Rule } from '../rule';

type IsMild = (report: Report, site: RegexSite, all: readonly Report[]) => boolean;

/** A test meets no stranger's input, and may hold a faulty regex on purpose. */
export const inTests: IsMild = (_, site) => site.facts.isInTest;

export const belowWarning: IsMild = ({ level }) => level === 'information';

/** Several alternatives can be dead for one reason, which the message gives after its colon. */
export const repeatsReason: IsMild = (report, _, all) => {
  const reasonOf = ({ message }: Report): string => message.slice(message.indexOf('never match'));
  return all.find((each) => reasonOf(each) === reasonOf(report)) !== report;
};

/** A constant such as `VERSION = "1.2"` is text for other code too, and no place for a backslash. */
export const inPlainConstant: IsMild = ({ span }, { pattern }) =>
  pattern.segments.some(
    ({ piece }) =>
      piece.kind === 'text' && !piece.isEditable && contains(piece.written, span) && /^[\w.-]+$/.test(piece.text),
  );

/** A constant that is one part of a pattern mostly serves others too, and its order is not chosen for this one. */
export const inFragment: IsMild = ({ span }, { pattern }) => {
  const pieces = pattern.segments.map(({ piece }) => piece);
  const depth = pieces.reduce((least, { via }) => Math.min(least, via.length), Infinity);
  const isJoined = new Set(pieces.map(({ via }) => via.at(-1)?.start)).size > 1;
  const isOutermost = pieces.some(
    ({ via, written, kind }) => via.length === depth && kind === 'text' && contains(written, span),
  );
  return isJoined && !isOutermost;
};

/** The checks of a shared rule, with the findings that pass any of the tests as hints. */
export function withHints(rule: Rule, ...tests: IsMild[]): Omit<Adaptation, 'examples'> {
  const leveled = (site: RegexSite, reports: readonly Report[] = []): Report[] =>
    reports.map((report) =>
      tests.some((isMild) => isMild(report, site, reports)) ? { ...report, level: 'hint' } : report,
    );
  return {
    id: rule.id,
    needs: rule.needs,
    check: (site, context) => leveled(site, rule.check?.(site, context)),
    checkText: (site, context) => leveled(site, rule.checkText?.(site, context)),
    checkFile: (file) => rule.checkFile?.(file) ?? [],
  };
}
