// In some dialects the call is part of a regex's meaning: `match` and `fullmatch` anchor it, and `sub` goes on after a match.
import type { Regex } from '../../regex/regex';
import type { RegexSite, Valid } from '../../site/regex-site';

/** The regex under the one way in which the file calls it, and else as a search. */
export function regexAsRun({ regex, variants }: Valid<RegexSite>): Regex {
  const { call, key } = regex.flags;
  const [first] = variants;
  if (!call || !first) return regex;
  const isAlike = ({ flags }: Regex): boolean => flags.call === first.flags.call && flags.key.letters === key.letters;
  return variants.every(isAlike) ? (variants.find(({ flags }) => flags.global) ?? first) : regex;
}
