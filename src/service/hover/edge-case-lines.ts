// The one or two edge cases that the hover has room for.
import { edgeCasesOf } from '../../regex/edge-cases/edge-cases';
import { edgeCasePhrase } from '../../regex/edge-cases/wording';
import type { Regex } from '../../regex/regex';
import { fits } from '../../regex/shape/lines';
import { joined, label, type Line, phrase } from '../../regex/shape/phrase';
import type { RegexSite } from '../../site/regex-site';
import type { RegexFacts } from './regex-facts';

export function edgeCaseLines(site: RegexSite, regex: Regex, { name, matches, answered }: RegexFacts): Line[] {
  if (!site.isComplete) return [];
  const phrases = edgeCasesOf(regex, {
    name,
    examples: matches,
    answered,
    ...site.usageForEdgeCases,
    usesOnlyExamples: true,
  })
    .filter(({ isExpected }) => !isExpected)
    .slice(0, 2)
    .map((each) => edgeCasePhrase(each, regex));
  const [first] = phrases;
  const both = phrase(label('Edge cases:'), ' ', joined(phrases, '; '));
  if (!first) return [];
  return [{ depth: 0, phrase: phrases.length > 1 && fits(both) ? both : phrase(label('Edge case:'), ' ', first) }];
}
