import { Lines } from '../text/lines';
import { withCommas } from '../text/quoting';
import type { SourceFile, SourceText } from './source-file';

export const MAX_FILE_LENGTH = 5_000_000;
export const FILE_TOO_LONG = `the file is longer than ${withCommas(MAX_FILE_LENGTH)} characters`;

/** A file that is past a limit, and was not searched. */
export function skippedFile(source: SourceText, exceededLimit: string): SourceFile {
  return {
    ...source,
    // Or each version of an open document would keep all earlier ones alive.
    previous: undefined,
    language: undefined,
    exceededLimit,
    lines: new Lines(source.text),
    sites: [],
    commentsStartingWith: () => [],
    commentPlace: () => undefined,
    siteBelow: () => undefined,
    holderStart: ({ span }) => span.start,
    siteNamedAt: () => undefined,
    textPlaceAt: () => ({ kind: 'code' }),
    syntaxAt: () => undefined,
    groupNamePlacesAt: () => [],
    misreadingOf: () => undefined,
  };
}
