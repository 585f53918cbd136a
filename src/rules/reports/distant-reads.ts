// A file that nobody is checking shows no findings. So its reads of a missing group are reported at the regex.
import { fileLabelOf } from '../../site/out-of-view';
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { countOf, listOf, quote } from '../../text/quoting';
import { distinctEdits, type FileEdit } from '../../text/span';
import { DisableComments } from '../engine/disable-comments';
import { type Fix, fix, type Report } from '../rule';

export interface MissingRead extends Report {
  /** As a message names it: `group 3`, `the group "year"`. */
  readonly group: string;
  /** The names that it may mean, best first, each with the edits that put it in. */
  readonly respellings?: ReadonlyMap<string, readonly FileEdit[] | undefined>;
}

export function distantReadReports(
  rule: string,
  site: RegexSite,
  { project, file }: SourceFile,
  readsIn: (view: RegexSite) => readonly MissingRead[],
): Report[] {
  if (site.span.file !== file || !project?.isUnchecked) return [];
  const reads = site.views.flatMap((view) => {
    const found = view.document.file !== file && project.isUnchecked?.(view.document.file) ? readsIn(view) : [];
    const source = found.length > 0 ? project.read(view.document.file) : undefined;
    if (!source) return [];
    const comments = new DisableComments(source);
    return found
      .filter(({ span }) => span.file === source.file && !comments.silences(rule, span, view))
      .map((read) => ({ ...read, line: source.lines.positionAt(read.span.start).line + 1 }));
  });
  const [first] = reads;
  if (!first) return [];
  const more = reads.length > 1 ? ` A missing group is also read in ${countOf(reads.length - 1, 'other place')}.` : '';
  return [
    {
      span: site.span,
      message: `Line ${first.line} of ${fileLabelOf(first.span.file)} reads ${first.group}, which this regex does not have.${more}`,
      related: reads.map(({ span, message }) => ({ span, message })),
      fixes: () => mergedFixes(reads.filter(({ group }) => group === first.group)),
    },
  ];
}

/** Each choice of a name, for all reads of one group at once. */
function mergedFixes(reads: readonly MissingRead[]): (Fix | undefined)[] {
  return [...(reads[0]?.respellings?.keys() ?? [])].map((name) => {
    const edits = distinctEdits(reads.flatMap(({ respellings }) => respellings?.get(name) ?? []));
    const files = [...new Set(edits.map(({ file }) => file))].map(fileLabelOf);
    const where = files.length > 2 ? countOf(files.length, 'file') : listOf(files, 'and');
    return edits.length > 0 ? fix(`Change to ${quote(name)} in ${where}`, edits) : undefined;
  });
}
