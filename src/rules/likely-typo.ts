import { describeDifference } from '../regex/examples/matches';
import { matchingExamples } from '../regex/examples/sample-text';
import { type DoubledBar, doubledBarsIn, type LopsidedQuote, lopsidedQuotesIn } from '../regex/inspections/typos';
import { edited } from '../regex/parse';
import { withEllipses } from '../regex/syntax/holes';
import { bodyStart } from '../regex/syntax/tree';
import type { RegexSite, Valid } from '../site/regex-site';
import { insert, replace } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { fix, forUsesInView, type Report, type Rule } from './rule';

export const likelyTypo: Rule = {
  id: 'likely-typo',
  level: 'warning',
  summary: 'A bar is doubled among alternatives, or a group captures one quote of a pair.',
  description:
    'A doubled bar makes an empty alternative, so the whole list can be skipped. An empty first or last alternative, ' +
    'as in `(px|em|)`, is left alone. A group with a quote just inside one bracket and just outside the other gives ' +
    'a text with half its quotes. That is left alone where nothing reads the group, or a replacement puts it back.',
  examples: {
    wrong: ['const sender = /^(?:From||Sender): (.*)/.exec(line);', 'const title = tag.match(/title="([^"]*")/)?.[1];'],
    right: ['const sender = /^(?:From|Sender): (.*)/.exec(line);', 'const title = tag.match(/title="([^"]*)"/)?.[1];'],
  },
  supersedes: ['shadowed-alternative'],
  needs: ['no-conditionals'],
  check(site) {
    const { regex } = site;
    const bars = /\|\s*[|#]/.test(regex.source) ? doubledBarsIn(regex) : [];
    const quotes = /["'`]|\\x2[27]/.test(regex.source) ? lopsidedQuotesIn(regex) : [];
    return [...bars.flatMap((bar) => reportOnBar(bar, site)), ...quotes.flatMap((each) => reportOnQuote(each, site))];
  },
};

function reportOnBar({ list, first, second }: DoubledBar, site: Valid<RegexSite>): Report[] {
  // An empty string among those that are joined is written on purpose.
  if (site.pattern.segments.some(({ start, end }) => start === end && first.end <= start && end <= second.start))
    return [];
  const regex = regexAsRun(site);
  const removing = { title: 'Remove the doubled bar', edits: [replace(second, '')] };
  const escaping = {
    title: 'Escape both bars to match them',
    edits: [insert(first.start, '\\'), insert(second.start, '\\')],
  };
  const beside = list.filter(({ start, end }) => end === first.start || start === second.end);
  // `a || b` is text.
  const isText = first.end === second.start && beside.every(({ raw }) => /^(?: |\\s|$)|(?: |\\s[*+]?)$/.test(raw));
  const { title, edits } = isText ? escaping : removing;
  const meant = edited(regex, edits);
  const skipping = edited(regex, [replace({ start: list[0]?.start ?? 0, end: list.at(-1)?.end ?? 0 }, '')]);
  const inputs = skipping ? matchingExamples(skipping, 2).filter((input) => input !== '') : [];
  const difference = meant && describeDifference(regex, meant, inputs);
  if (!difference) return [];
  return [
    {
      span: site.pattern.toFileSpan({ start: first.start, end: second.end }),
      message: `|| makes an empty alternative, which matches anywhere. ${withEllipses(difference)}`,
      fixes: () => [fix(title, site.edit(edits))],
    },
  ];
}

function reportOnQuote({ group, inner, side }: LopsidedQuote, site: Valid<RegexSite>): Report[] {
  const { facts, regex } = site;
  const number = regex.groups.indexOf(group) + 1;
  const isRead = facts.usedGroups.includes(number) || (!facts.isRun && facts.hasEscaped && !facts.yesNoUse);
  // A replacement may add to the quoted text, and write the other quote itself.
  if (!isRead || group.references.length > 0 || site.views.some(({ templates }) => templates.length > 0)) return [];
  const edits =
    side === 'closing'
      ? [insert(inner.start, ')'), replace({ start: group.end - 1, end: group.end }, '')]
      : [
          replace({ start: group.start, end: bodyStart(group) }, ''),
          insert(inner.end, regex.source.slice(group.start, bodyStart(group))),
        ];
  const meant = edited(regex, edits);
  const difference = meant && describeDifference(regex, meant);
  if (!difference) return [];
  return [
    {
      span: site.pattern.toFileSpan(group),
      message: `This group captures the ${side} quote, and not the other one. ${withEllipses(difference)}`,
      fixes: () =>
        inner.raw.includes('(')
          ? []
          : [forUsesInView('groups', fix('Move the quote out of the group', site.edit(edits)))],
    },
  ];
}
