// A diff as the comment on a pull request.
import { exampleLists } from '../../regex/equivalence/describe-comparison';
import { codeBlock, inlineCode, withQuotesAsCode } from '../../service/hover/markdown';
import type { ChangeReport } from '../../service/report-types';
import { countOf, visibleText } from '../../text/quoting';
import { skippedText } from '../text-report';
import { type Diff, headingOf, patchLinesOf, totalsOf } from './wording';

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;

export function diffMarkdown(diff: Diff): string {
  const needsReview = ({ kind, warning }: ChangeReport): boolean => kind === 'changed' || warning !== undefined;
  let length = 0;
  const fitting = (changes: readonly ChangeReport[]): string[] =>
    changes.map(sectionOf).filter((section) => (length += section.length + 2) <= MAX_LENGTH);
  const first = fitting(diff.changes.filter(needsReview));
  const rest = fitting(diff.changes.filter((change) => !needsReview(change)));
  const leftOut = diff.changes.length - first.length - rest.length;
  const paragraphs = [
    `### ${totalsOf(diff, inlineCode).replace(/\.$/, '')}`,
    ...first,
    ...(rest.length > 0 ? ['<details><summary>Added and removed</summary>', ...rest, '</details>'] : []),
    leftOut > 0 &&
      `There is no room here for ${countOf(leftOut, 'more', 'more')}. \`regexwright diff\` lists them all.`,
    skippedText(diff.skipped, inlineCode).trim().replaceAll('\n', '  \n'),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function sectionOf(change: ChangeReport): string {
  const { summary, alsoAccepts = [], noLongerAccepts = [], notes = [] } = change.comparison ?? {};
  const lists = exampleLists(alsoAccepts, noLongerAccepts).map(
    ({ title, examples }) => `**${title}:** ${examples.map(({ label }) => withQuotesAsCode(label)).join(', ')}`,
  );
  const remarks = [...notes, change.warning].flatMap((note) => (note ? withQuotesAsCode(visibleText(note)) : []));
  return [
    `#### ${headingOf(change, inlineCode)}`,
    codeBlock(patchLinesOf(change).join('\n'), 'diff'),
    summary,
    [...lists, ...remarks].map((line) => `- ${line}`).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
