import { compactText } from '../regex/inspections/layout';
import { displaySource, holeIn } from '../regex/syntax/holes';
import type { RegexSite } from '../site/regex-site';
import { excerpt } from '../text/quoting';
import type { Span } from '../text/span';

/** A part of the pattern, for a message. A hole is written as in the language's own strings: `${x}`, or Python's `{x}`. */
export function partText({ pattern: { text, holes }, regex }: RegexSite, span: Span): string {
  const shown = displaySource(text, holes, span);
  if (!regex?.flags.python) return excerpt(shown);
  if (!holeIn(holes, span)) return excerpt(compactText(regex, span));
  const spellings = new Set(holes.map((hole) => displaySource(text, [hole], hole)));
  return excerpt([...spellings].reduce((result, hole) => result.split(hole).join(hole.slice(1)), shown));
}
