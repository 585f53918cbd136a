import type { Regex } from '../regex/dialects/javascript/parse';
import type { RegexSite } from '../site/regex-site';

/** With the anchors that its call adds, where the file calls it in one way only. */
export function regexAsRun({ regex, variants }: RegexSite): Regex | undefined {
  return regex?.flags.python && variants.length === 1 ? variants[0] : regex;
}
