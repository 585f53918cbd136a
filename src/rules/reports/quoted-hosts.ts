// The part of `string-regex-mixup` that is the same in every language.
import { kindNamedBy } from '../../flow/checks/address-words';
import { type QuotedHost, quotedHostIn } from '../../regex/inspections/quoted-hosts';
import { accepts } from '../../regex/matcher/match';
import type { RegexSite, Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { wordsOf } from '../../text/words';
import { fix, type Report } from '../rule';

export function quotesAroundHost(site: Valid<RegexSite>): Report[] {
  const { regex, pattern } = site;
  const found = pattern.holes.length === 0 ? quotedHostIn(regex) : undefined;
  if (!found || site.writtenSubjects.some((text) => accepts(regex, text))) return [];
  const isSure = meetsAddresses(site, found);
  // Code that reads or replaces the match, or asserts it, is searching JSON or markup.
  if (!isSure && (site.facts.usedGroups.length > 0 || site.facts.isInTest)) return [];
  return [
    {
      span: pattern.toFileSpan(found.span),
      message: `The quotes are part of the pattern, so ${quote(found.input)} does not match unless it is in quotes too.`,
      level: isSure ? undefined : 'hint',
      input: found.input,
      fixes: () => [fix('Take the quotes out of the pattern', site.edit(found.edits))],
    },
  ];
}

/** Whether the texts are addresses, which have no quotes. */
function meetsAddresses({ facts, regex, writtenSubjects }: Valid<RegexSite>, { unquoted }: QuotedHost): boolean {
  if (writtenSubjects.some((text) => accepts(unquoted, text))) return true;
  const namesAddress = (name: string): boolean => kindNamedBy(wordsOf(name).slice(-1)) !== undefined;
  if (facts.usedGroups.length > 0 || facts.isInTest || regex.flags.global) return false;
  if (facts.subjectNames.some(namesAddress)) return true;
  // One that is only handed on is an option, such as a list of allowed sites.
  return facts.isRun ? facts.subjectNames.length === 0 && facts.names.some(namesAddress) : !facts.isFragment;
}
