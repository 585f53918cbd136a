// The place outside a pattern where code takes a group, or the whole match.
import type * as AST from '../regex/syntax/ast';
import { covers, type FileSpan } from '../text/span';
import { mentionsIn } from './group-mentions';
import type { GroupKey } from './group-reads';
import type { RegexSite, Valid } from './regex-site';
import type { SourceFile } from './source-file';

export interface GroupReference {
  readonly site: Valid<RegexSite>;
  readonly span: FileSpan;
  /** Several where alternatives share the name that it is read by, and none for the whole match. */
  readonly groups: readonly AST.CapturingGroup[];
  /** False where the match may be another regex's. */
  readonly isCertain: boolean;
  /** What the place gets of a group that took no part. */
  readonly missing: string;
}

/** One for each regex that can reach the place. A group that its regex lacks gives none. */
export function groupReferencesAt({ file, sites, importedSites = [] }: SourceFile, offset: number): GroupReference[] {
  const isHere = (span: FileSpan): boolean => span.file === file && covers(span, offset);
  return [...sites, ...importedSites].flatMap((site) =>
    site.isValid() ? (readAt(site, isHere) ?? unpackedAt(site, isHere) ?? wholeMatchAt(site, isHere) ?? []) : [],
  );
}

type IsHere = (span: FileSpan) => boolean;

function readAt(site: Valid<RegexSite>, isHere: IsHere): GroupReference | undefined {
  if (!site.reads.some(({ span }) => isHere(span))) return undefined;
  for (const { read } of mentionsIn(site)) {
    if (!read) continue;
    const isTemplate = read.form === 'template';
    // The `m` of `m[2]` has a hover of its own.
    const span = isTemplate ? read.span : read.label;
    const groups = isHere(span) ? groupsFor(read.key, site) : [];
    if (groups.length === 0) continue;
    const missing = read.missing ?? (isTemplate ? 'empty' : site.dialect.words.missingGroup);
    return { site, span, groups, isCertain: read.isCertain, missing };
  }
  return undefined;
}

function unpackedAt(site: Valid<RegexSite>, isHere: IsHere): GroupReference | undefined {
  const target = site.pattern.hasKnownGroups ? site.unpackedGroups.find(({ span }) => isHere(span)) : undefined;
  const groups = target ? groupsFor(target.number, site) : [];
  if (!target || groups.length === 0) return undefined;
  const { span, missing = site.dialect.words.missingGroup } = target;
  return { site, span, groups, isCertain: true, missing };
}

function wholeMatchAt(site: Valid<RegexSite>, isHere: IsHere): GroupReference | undefined {
  const { template } = site.dialect;
  const [whole, escapedSigil] = [template.reference(0), template.sigil.repeat(2)];
  for (const { text: replacement, isCertain } of site.templates) {
    const { text } = replacement;
    for (let start = 0; start < text.length; start += text.startsWith(escapedSigil, start) ? 2 : 1) {
      const span = text.startsWith(whole, start) && replacement.toFileSpan({ start, end: start + whole.length });
      if (span && isHere(span)) return { site, span, groups: [], isCertain, missing: 'empty' };
    }
  }
  return undefined;
}

function groupsFor(key: GroupKey, { regex }: Valid<RegexSite>): AST.CapturingGroup[] {
  return regex.groups.filter(({ name }, index) => key === name || key === index + 1);
}
