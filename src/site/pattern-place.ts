import { contains } from '../text/span';
import type { RegexSite } from './regex-site';
import type { TextPlace } from './source-file';

/** Where a cursor in a file is in the pattern of one of the sites, whose text may be written in several pieces. */
export function patternPlaceAt(sites: readonly RegexSite[], file: string, offset: number): TextPlace | undefined {
  for (const site of sites)
    for (const { piece, start } of site.pattern.segments) {
      if (piece.kind !== 'text' || piece.isImplied || piece.written.file !== file) continue;
      if (!contains(piece.written, { start: offset, end: offset })) continue;
      const local = offset - piece.written.start;
      const at = start + (piece.origins ? piece.origins.findLastIndex(({ end }) => end <= local) + 1 : local);
      return {
        kind: 'pattern',
        notation: piece.notation,
        site,
        before: site.pattern.text.slice(0, at),
        after: site.pattern.text.slice(at),
        flags: site.certainFlags,
        key: site.flagKey,
      };
    }
  return undefined;
}
