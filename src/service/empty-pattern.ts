// An empty `pattern=""` is no regex yet, so there is no site to ask how a pattern is written there.
import { readSource } from './support/registry';
import type { SourceFile } from '../site/source-file';
import { applyEdits, type FileEdit, type FileSpan, replace } from '../text/span';

const STAND_IN = 'x';

/** Where an insertion is planned. */
export interface InsertionPlace {
  readonly file: SourceFile;
  readonly selection: FileSpan;
  /** Turns edits for `file` into edits for the user's text. */
  readonly inOriginal: (edits: readonly FileEdit[]) => FileEdit[];
}

/** Between two quotes where any text would be a pattern, it is a copy of the file with such a text selected. */
export function insertionPlace(file: SourceFile, selection: FileSpan): InsertionPlace {
  const { start, end } = selection;
  const asItIs: InsertionPlace = { file, selection, inOriginal: (edits) => [...edits] };
  const isBetweenQuotes = /^(["'`])\1$/.test(file.text.slice(Math.max(0, start - 1), end + 1));
  if (file.language !== 'javascript' || !isBetweenQuotes || file.textPlaceAt(start).kind === 'pattern') return asItIs;
  const text = applyEdits(file.text, [replace(selection, STAND_IN)]);
  const filled = readSource({
    file: file.file,
    fileType: file.fileType,
    declaredPatterns: file.declaredPatterns,
    text,
  });
  if (filled.textPlaceAt(start).kind !== 'pattern') return asItIs;
  const original = (offset: number): number => (offset > start ? offset - STAND_IN.length : offset);
  return {
    file: filled,
    selection: { ...selection, end: start + STAND_IN.length },
    inOriginal: (edits) => edits.map((edit) => ({ ...edit, start: original(edit.start), end: original(edit.end) })),
  };
}
