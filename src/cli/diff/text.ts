import { exampleLists } from '../../regex/equivalence/describe-comparison';
import type { ChangeReport } from '../../service/report-types';
import { visibleText } from '../../text/quoting';
import { skippedText } from '../text-report';
import { type Diff, headingOf, patchLinesOf, totalsOf } from './wording';

const asItIs = (text: string): string => text;

export function diffText(diff: Diff): string {
  return `${diff.changes.map(paragraphOf).join('')}${skippedText(diff.skipped)}${totalsOf(diff, asItIs)}\n`;
}

function paragraphOf(change: ChangeReport): string {
  const { summary, alsoAccepts = [], noLongerAccepts = [], notes = [] } = change.comparison ?? {};
  const lists = exampleLists(alsoAccepts, noLongerAccepts).map(
    ({ title, examples }) => `${title}: ${examples.map(({ label }) => label).join(', ')}`,
  );
  const sentences = [summary, ...lists, ...notes, change.warning].flatMap((line) => (line ? visibleText(line) : []));
  return `${[headingOf(change, asItIs), ...patchLinesOf(change), ...sentences].join('\n  ')}\n\n`;
}
