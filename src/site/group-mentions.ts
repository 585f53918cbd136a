// Every place that stands for one capture group, for navigation and renaming.
import type { Regex } from '../regex/regex';
import type * as AST from '../regex/syntax/ast';
import { bodyStart, referencedGroups } from '../regex/syntax/tree';
import { contains, type FileSpan, type Span } from '../text/span';
import { type GroupKey, type GroupRead, numberOf } from './group-reads';
import type { RegexSite, Valid } from './regex-site';
import type { SourceFile } from './source-file';

export interface GroupMention {
  /** The group's name, or its number where it has none. Groups that share a name are one. */
  readonly group: GroupKey;
  readonly span: FileSpan;
  readonly isDefinition: boolean;
  /** Undefined in the pattern. */
  readonly read?: GroupRead;
}

/** Where a group or a backreference spells the name. Without one, the group's parenthesis or the whole reference. */
export function labelOf(node: AST.CapturingGroup | AST.Backreference): Span {
  const { start, end, raw } = node;
  // PCRE2 has braces and quotes too, and a condition such as `(<name>)` ends in two marks.
  const opening = Math.max(0, raw.search(/[<={']/)) + 1;
  if (node.type === 'Backreference')
    return typeof node.ref === 'number' ? node : { start: start + opening, end: end - (/[>']\)$/.test(raw) ? 2 : 1) };
  return node.name === null ? { start, end: start + 1 } : { start: start + opening, end: bodyStart(node) - 1 };
}

/** In the pattern, and in the one file of the site. */
export function mentionsIn({ regex, pattern, reads }: Valid<RegexSite>): GroupMention[] {
  const inPattern = regex.nodes.flatMap((node) => {
    if (node.type !== 'CapturingGroup' && node.type !== 'Backreference') return [];
    const group = node.type === 'Backreference' ? referencedGroups(node)[0] : node;
    if (!group) return [];
    const span = pattern.toFileSpan(labelOf(node));
    return { group: group.name ?? regex.groups.indexOf(group) + 1, span, isDefinition: node === group };
  });
  // Any list is read by number, so such a read counts only where the list is known to be the match.
  const isKnown = ({ key, form, isCertain }: GroupRead): boolean =>
    pattern.hasKnownGroups && (isCertain || form === 'template') && numberOf(key, regex) !== undefined;
  const outside = reads
    .filter((read) => (typeof read.key === 'string' ? !read.isInert : isKnown(read)))
    .map((read) => ({ group: groupOf(read.key, regex), span: read.label, isDefinition: false, read }));
  return [...inPattern, ...outside];
}

function groupOf(key: GroupKey, { groups }: Regex): GroupKey {
  return typeof key === 'number' ? (groups[key - 1]?.name ?? key) : key;
}

export interface MentionedGroup {
  readonly site: Valid<RegexSite>;
  /** The mention at the cursor. */
  readonly here: GroupMention;
}

/** The group that a cursor is on, or on a use of. A use that several regexes can reach gives one entry for each. */
export function groupsAt({ file, sites, importedSites = [] }: SourceFile, offset: number): MentionedGroup[] {
  const cursor = { start: offset, end: offset };
  return [...sites, ...importedSites].flatMap((site) => {
    if (!site.isValid() || site.regex.groups.length === 0) return [];
    const touching = mentionsIn(site).filter(({ span }) => span.file === file && contains(span, cursor));
    const here = touching.find(({ span }) => offset < span.end) ?? touching[0];
    return here && numberOf(here.group, site.regex) !== undefined ? { site, here } : [];
  });
}

/** The file at hand counts even where the search for importers has not reached it. */
export function viewsWith<Site extends RegexSite>(site: Site, views: readonly Site[]): readonly Site[] {
  return views.some(({ document }) => document.file === site.document.file) ? views : [...views, site];
}

/** Every mention of the group at an offset, in each file that uses its regex. */
export function groupMentionsAt(file: SourceFile, offset: number): GroupMention[] {
  const mentions = groupsAt(file, offset).flatMap(({ site, here }) =>
    viewsWith(site, site.groupViews)
      .flatMap((view) => (view.isValid() ? mentionsIn(view) : []))
      .filter(({ group }) => group === here.group),
  );
  return [...new Map(mentions.map((mention) => [`${mention.span.start} ${mention.span.file}`, mention])).values()];
}
