// The report on another dialect's syntax in a pattern.
import type { ForeignConstruct } from '../../regex/dialects/javascript/foreign-constructs';
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { describeDifference } from '../../regex/examples/matches';
import { matchingExamples } from '../../regex/examples/sample-text';
import type { RegexSite, Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import type { Edit } from '../../text/span';
import { partText } from './part-text';
import { fix, type Report } from '../rule';

/** Undefined where one of the constructs has no evident translation. */
export function meantRegex(regex: Regex, found: readonly ForeignConstruct[]): Regex | undefined {
  return found.every((each) => each.edits) ? edited(regex, editsOf(found)) : undefined;
}

export function foreignReport(
  site: Valid<RegexSite>,
  found: readonly ForeignConstruct[],
  meant: Regex | undefined,
  language: string,
): Report | undefined {
  const { regex, pattern } = site;
  const [first] = found;
  if (!first) return undefined;
  const written = partText(site, first);
  const evidence = site.isComplete ? evidenceOf(regex, meant) : undefined;
  const others = [...new Set(found.map((each) => partText(site, each)))].slice(1);
  const more = others[0] === undefined ? undefined : `${others[0]} is not ${language}'s syntax either.`;
  const cause = `In ${language} ${written} is not ${first.meaning}, but ${first.reading}.`;
  const shown = meant && site.isComplete && meant.source.length <= 40 ? excerpt(meant.source) : undefined;
  return {
    span: pattern.toFileSpan(first),
    message: [cause, evidence, more].filter(Boolean).join(' '),
    fixes: () => [
      meant && fix(shown ? `Change to ${shown}` : `Write it in ${language}'s syntax`, site.edit(editsOf(found))),
    ],
  };
}

function evidenceOf(regex: Regex, meant: Regex | undefined): string | undefined {
  if (meant) return describeDifference(regex, meant);
  const [example] = matchingExamples(regex, 1);
  return example && `The regex matches ${quote(example)}.`;
}

function editsOf(found: readonly ForeignConstruct[]): Edit[] {
  return found.flatMap((each) => each.edits ?? []);
}
