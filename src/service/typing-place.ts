import { readSource } from './support/registry';
import type { SourceFile, TextPlace } from '../site/source-file';
import { applyEdits, insert } from '../text/span';

/**
 * The place of a cursor, for completion. A backslash that was just typed at the end of a string escapes its
 * closing quote, so the file is read as it will be after the next letter.
 */
export function typingPlaceAt(source: SourceFile, offset: number): TextPlace {
  const { file, fileType, text, declaredPatterns } = source;
  const place = source.textPlaceAt(offset);
  if (place.kind === 'pattern' || !/^\\["']$/.test(text.slice(offset - 1, offset + 1))) return place;
  const next = readSource({
    file,
    fileType,
    declaredPatterns,
    text: applyEdits(text, [insert(offset, 'd')]),
  }).textPlaceAt(offset);
  return next.kind === 'pattern' ? { ...next, site: undefined, after: next.after.slice(1) } : place;
}
