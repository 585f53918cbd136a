// Every place in a file that stands for one capture group, for renaming and navigation.
import type { AST } from '@eslint-community/regexpp';
import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import { bodyStart, referencedGroups } from '../../../regex/syntax/tree';
import type { EmbeddedText } from '../../../site/embedded-text';
import type { GroupMention } from '../../../site/source-file';
import { contains, type Span } from '../../../text/span';
import type { JavaScriptFile } from '../javascript-file';
import type { JavaScriptSite } from '../javascript-site';
import { spanOf } from '../syntax';
import { groupReadsOf, type NumberedRead } from './group-reads';

export interface GroupLink extends GroupMention {
  /** The group's name, or its number where it has none. Groups that share a name are one. */
  readonly key: string | number;
  /** False where the code may be reading another regex's group. */
  readonly isCertain: boolean;
  /** Where the link spells the name: in a pattern or a replacement, or in code. */
  readonly spelling?: { readonly text: EmbeddedText; readonly span: Span } | { readonly node: ts.Node };
}

export function groupLinksOf(site: JavaScriptSite, regex: Regex): GroupLink[] {
  const keyOf = (group: number): string | number => regex.groups[group - 1]?.name ?? group;
  const keyOfNode = (group: AST.CapturingGroup | undefined): string | number =>
    keyOf(group ? regex.groups.indexOf(group) + 1 : 0);
  const inText = (key: string | number, text: EmbeddedText, span: Span, isName: boolean): GroupLink => ({
    key,
    span: text.toFileSpan(span),
    isDefinition: false,
    isCertain: true,
    spelling: isName ? { text, span } : undefined,
  });
  const inPattern = regex.nodes.flatMap((node) => {
    if (node.type === 'CapturingGroup') {
      const span =
        node.name === null
          ? { start: node.start, end: node.start + 1 }
          : { start: node.start + 3, end: bodyStart(node) - 1 };
      return { ...inText(keyOfNode(node), site.pattern, span, node.name !== null), isDefinition: true };
    }
    if (node.type !== 'Backreference') return [];
    const isName = typeof node.ref === 'string';
    return inText(
      keyOfNode(referencedGroups(node)[0]),
      site.pattern,
      isName ? { start: node.start + 3, end: node.end - 1 } : node,
      isName,
    );
  });

  const { numbered, named, replacements } = groupReadsOf(site, regex);
  const inReplacements = replacements.flatMap(({ text, substitutions, isCertain }) =>
    substitutions.flatMap((each) => {
      if (each.kind === 'inert' || (each.kind === 'number' && !each.exists)) return [];
      const link =
        each.kind === 'name'
          ? inText(each.name, text, { start: each.start + 2, end: each.end - 1 }, true)
          : inText(keyOf(each.group), text, each, false);
      return { ...link, isCertain };
    }),
  );
  const byName = named.map(({ name, node, isCertain }) => {
    const whole = spanOf(node);
    const span = ts.isStringLiteralLike(node) ? { ...whole, start: whole.start + 1, end: whole.end - 1 } : whole;
    return { key: name, span, isDefinition: false, isCertain, spelling: { node } };
  });
  const byNumber = numbered
    .filter(({ group, isCertain }) => isCertain && group <= regex.groups.length && site.pattern.hasKnownGroups)
    .map(({ group, node }) => ({
      key: keyOf(group),
      span: spanOf(keyNodeOf(node)),
      isDefinition: false,
      isCertain: true,
    }));
  return [...inPattern, ...inReplacements, ...byName, ...byNumber];
}

function keyNodeOf(read: NumberedRead['node']): ts.Node {
  if (ts.isCallExpression(read)) return read.arguments[0] ?? read;
  return ts.isElementAccessExpression(read) ? read.argumentExpression : read.name;
}

export interface LinkedGroup {
  readonly site: JavaScriptSite;
  readonly regex: Regex;
  /** The link at the cursor. */
  readonly here: GroupLink;
  /** All links of the same group, in the pattern and in the site's file. */
  readonly links: readonly GroupLink[];
}

/** The group that a cursor is on, or on a use of. A use that several regexes can reach gives one entry for each. */
export function groupsLinkedAt({ file, sites, importedSites }: JavaScriptFile, offset: number): LinkedGroup[] {
  return [...sites, ...importedSites].flatMap((site) => {
    const { regex } = site;
    const all = regex && regex.groups.length > 0 ? groupLinksOf(site, regex) : [];
    const touching = all.filter(({ span }) => span.file === file && contains(span, { start: offset, end: offset }));
    const here = touching.find(({ span }) => offset < span.end) ?? touching[0];
    const links = all.filter(({ key }) => key === here?.key);
    return regex && here && links.some(({ isDefinition }) => isDefinition) ? [{ site, regex, here, links }] : [];
  });
}

/** The same group in each file that uses its regex. */
export function groupInViews({ site, regex, here }: LinkedGroup): LinkedGroup[] {
  // The file at hand counts even where the search for importers has not reached it.
  const views = site.views.some(({ script }) => script.file === site.script.file) ? site.views : [...site.views, site];
  return views.map((view) => ({
    site: view,
    regex,
    here,
    links: groupLinksOf(view, regex).filter(({ key }) => key === here.key),
  }));
}

export function linksInProject(group: LinkedGroup): GroupLink[] {
  return groupInViews(group).flatMap(({ links }) => links);
}
