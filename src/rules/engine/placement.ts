// A finding belongs to the file that is being checked. What lies in another file becomes its related information.
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { contains } from '../../text/span';
import type { Report } from '../rule';

/** None for a report on an imported regex that is about the regex's own file, which then has it. */
export function placedIn({ file }: SourceFile, site: RegexSite, report: Report): Report[] {
  const { span, related = [] } = report;
  if (site.answersFor?.(span) === false) return [];
  if (site.span.file !== file)
    return span.file === file
      ? [{ ...report, related: [...related, { span: site.span, message: 'The regex is written here.' }] }]
      : [];
  for (const { piece } of site.pattern.segments) {
    const reference = piece.written.file === file ? undefined : piece.via.findLast((each) => each.file === file);
    if (!reference) continue;
    const isInPiece = span.file === piece.written.file && contains(piece.written, span);
    if (!isInPiece && !(span.file === file && contains(span, reference))) continue;
    const origin = { span: isInPiece ? span : piece.written, message: 'This part of the pattern is written here.' };
    return [{ ...report, span: isInPiece ? reference : span, related: [...related, origin] }];
  }
  return [span.file === file ? report : { ...report, span: site.span }];
}
