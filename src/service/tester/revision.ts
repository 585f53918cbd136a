import { readSource } from '../support/registry';
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import {
  applyEdits,
  type Edit,
  type FileEdit,
  fileNameOf,
  type FileSpan,
  followedBy,
  inTextOrder,
  type Span,
} from '../../text/span';

/** One regex of a file, followed through edits that are made only in memory. */
export interface Revision {
  readonly file: SourceFile;
  readonly site: RegexSite;
  readonly originalText: string;
  /** All edits so far, as edits to the original text. */
  readonly edits: readonly Edit[];
}

export function unrevised(file: SourceFile, site: RegexSite): Revision {
  return { file, site, originalText: file.text, edits: [] };
}

export function lineOf({ start }: Span, { file }: Revision): number {
  return file.lines.positionAt(start).line + 1;
}

/** The revision's own file, unless the span is in another. */
export function sourceAround(span: FileSpan, { file }: Revision): SourceFile {
  return (span.file === file.file ? undefined : file.project?.read(span.file)) ?? file;
}

/** "line 3", or "line 3 of a.js" in another file. */
export function placeOf(span: FileSpan, revision: Revision): string {
  const source = sourceAround(span, revision);
  const line = `line ${source.lines.positionAt(span.start).line + 1}`;
  return source === revision.file ? line : `${line} of ${fileNameOf(span.file)}`;
}

/** The revision after further edits, or the reason why they cannot be made. */
export function revised(revision: Revision, edits: readonly FileEdit[]): Revision | string {
  if (edits.length === 0) return revision;
  const { file, site, originalText } = revision;
  if (edits.some((edit) => edit.file !== file.file))
    return 'Other files use it too. Rename it with F2 in the editor, which changes them all.';
  const misreading = file.misreadingOf(edits);
  if (misreading !== undefined) return misreading;
  const after = readSource({
    file: file.file,
    fileType: file.fileType,
    project: file.project,
    compilerOptions: file.compilerOptions,
    oldestVersion: file.oldestVersion,
    declaredPatterns: file.declaredPatterns,
    text: applyEdits(file.text, edits),
  });
  const written = after.sites.length === file.sites.length ? after.sites[file.sites.indexOf(site)] : undefined;
  if (!written) return 'That pattern cannot be written at this place without changing the code around it.';
  // From the last to the first, so that none moves the offsets of those that are still to come.
  const all = inTextOrder(edits).reduceRight((done, next) => followedBy(originalText, done, next), revision.edits);
  return { file: after, site: written, originalText, edits: all };
}
