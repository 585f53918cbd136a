import { compactText } from '../../regex/inspections/layout';
import { hasLayout } from '../../regex/syntax/flags';
import { displaySource, holeIn } from '../../regex/syntax/holes';
import type { RegexSite } from '../../site/regex-site';
import { excerpt } from '../../text/quoting';
import type { Span } from '../../text/span';

/** A part of the pattern, for a message. */
export function partText({ pattern: { text, holes }, regex }: RegexSite, span: Span, showsLayout = false): string {
  const isCompacted = !showsLayout && regex && hasLayout(regex.flags.dialect) && !holeIn(holes, span);
  const part = excerpt(isCompacted ? compactText(regex, span) : displaySource(text, holes, span));
  // A space at either end would pass for one of the sentence.
  return part.trim() === part ? part : `"${part}"`;
}
