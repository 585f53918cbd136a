import { applyEdits, replace } from '../regex/span';
import { siteAt, siteNamedAt } from '../source/source-file';
import { rangeOf } from './documents';
import type { DocumentPlace, RegexAtPlace } from './protocol';
import type { Services } from './services';

/** The regex at a cursor, for the tester. */
export function regexAt({ uri, position }: DocumentPlace, { fileAt }: Services): RegexAtPlace | null {
  const file = fileAt(uri);
  if (!file) return null;
  const offset = file.document.offsetAt(position);
  const site =
    siteAt(file.source, offset) ?? (siteNamedAt(file.source, offset) ?? siteNamedAt(file.source, offset - 1))?.site;
  if (!site) return null;
  const { text, holes } = site.pattern;
  return {
    source: applyEdits(
      text,
      holes.map((hole) => replace(hole, '(?:)')),
    ),
    flags: site.certainFlags,
    range: rangeOf(file, site.span),
    unknownParts: [...holes, ...site.flagText.holes].map(({ label }) => label),
  };
}
