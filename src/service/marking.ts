// "Treat this string as a regex".
import { looksLikeRegex } from '../regex/inspections/pattern-likeness';
import { dialectOf } from '../site/file-types';
import { siteAt, type SourceFile } from '../site/source-file';
import { applyEdits, type FileEdit } from '../text/span';
import { readSource, supportOf } from './support/registry';

/** Editors ask at each move of the cursor, and a file without a regex may not be parsed yet. */
const SIGN_OF_PATTERN = /[\\^$]|a-z|0-9|\(\?|[.\]][*+]|\[[,;:|]|[,;]\|/i;

/** The edit that marks the string at an offset. Undefined unless it looks like a regex, and is not read as one yet. */
export function markerAt(file: SourceFile, offset: number): FileEdit | undefined {
  if (!file.language || siteAt(file, offset)) return undefined;
  if (!SIGN_OF_PATTERN.test(file.lines.textOfLine(file.lines.positionAt(offset).line))) return undefined;
  const { text, edit } = supportOf(file).markableAt?.(file, offset) ?? {};
  if (text === undefined || !edit || !looksLikeRegex(text, { dialect: dialectOf(file.fileType), letters: '' }))
    return undefined;
  if (file.misreadingOf([edit]) !== undefined) return undefined;
  // A marker above a line may be taken for another string's.
  const { fileType, declaredPatterns } = file;
  const marked = readSource({ file: file.file, fileType, declaredPatterns, text: applyEdits(file.text, [edit]) });
  return siteAt(marked, offset + edit.text.length) && edit;
}
