// How a regex differs from the last commit, in a line.
import type { Verdict } from '../../regex/backtracking/verdict';
import { shownText } from '../../regex/examples/example-lines';
import type { Regex } from '../../regex/regex';
import { fits } from '../../regex/shape/lines';
import { joined, label, type Line, type Phrase, phrase } from '../../regex/shape/phrase';
import { changeReportOf } from '../changes/change-reports';
import type { Pair } from '../changes/pairing';
import type { ChangeReport, ComparisonReport } from '../report-types';

const MAX_TEXT_LENGTH = 40;
const reports = new WeakMap<Pair, ChangeReport>();

export function changeLine(pair: Required<Pair>, verdictOf: (regex: Regex) => Verdict | undefined): Line | undefined {
  const { before, after } = pair;
  if (after.parsed.kind !== 'valid') return undefined;
  if (!reports.has(pair)) reports.set(pair, changeReportOf(pair, verdictOf));
  const { comparison: report, call } = reports.get(pair) ?? {};
  if (!report) return undefined;
  const context = { regex: after.parsed.regex, holes: [] };
  const { words } = context.regex.flags.dialect;
  const asRun = call && after.calls.join() !== call ? `with ${words.calls?.[call] ?? call}, ` : '';
  const lineWith = (count: number): Phrase => {
    const listOf = (title: string, texts: readonly string[]): Phrase[] => {
      const shown = texts.slice(0, count).map((text) => shownText(text, context, MAX_TEXT_LENGTH));
      return shown.length > 0 ? [phrase(title, ' ', joined(shown, ', '))] : [];
    };
    const lists = [
      ...listOf('now also accepts', report.alsoAccepts),
      ...listOf('no longer accepts', report.noLongerAccepts),
    ];
    const isMended = before.parsed.kind === 'invalid' && before.holes.length === 0;
    const texts = isMended ? ['it is now valid'] : lists.length > 0 ? lists : [verdictOn(report)];
    return phrase(label('Since the last commit:'), ' ', asRun, joined([...texts, ...sideEffectsIn(report)], '; '));
  };
  return { depth: 0, phrase: fits(lineWith(2)) ? lineWith(2) : lineWith(1) };
}

function verdictOn({ accepts, captures }: ComparisonReport): string {
  if (accepts !== 'same') return 'changed, but cannot tell how';
  return captures === 'same' ? 'the same matches and groups' : 'accepts the same texts';
}

function sideEffectsIn({ captures, backtracking: { before, after } }: ComparisonReport): string[] {
  const isKnown = before !== 'unknown' && after !== 'unknown';
  return [
    ...(captures === 'different' ? ['matches or groups differ'] : []),
    ...(isKnown && before !== after ? [`the worst case was ${before}`] : []),
  ];
}
