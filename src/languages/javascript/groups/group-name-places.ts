import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import type { GroupNamePlace } from '../../../site/source-file';
import type { JavaScriptFile } from '../javascript-file';
import type { JavaScriptSite } from '../javascript-site';
import { groupReadsOf } from './group-reads';

/** After `m.groups.`, `m.groups['` or `$<`, or in `{ } = m.groups`. One entry for each regex that can reach the place. */
export function groupNamePlacesAt(file: JavaScriptFile, offset: number): GroupNamePlace[] {
  const { text } = file;
  const start = offset - (/[\p{ID_Continue}$]*$/u.exec(text.slice(Math.max(0, offset - 100), offset))?.[0].length ?? 0);
  const typed = {
    start,
    end: offset + (/^[\p{ID_Continue}$]*/u.exec(text.slice(offset, offset + 100))?.[0].length ?? 0),
  };
  const opener = /(?:\$<|\.|\[['"]|[{,])\s*$/.exec(text.slice(Math.max(0, start - 40), start))?.[0].trim();
  if (opener === undefined) return [];
  return [...file.sites, ...file.importedSites].flatMap((site) => {
    const { regex } = site;
    if (!regex?.groups.some(({ name }) => name !== null)) return [];
    const isThere =
      opener === '$<' ? isInReplacement(site, regex, start - 1) : isOnGroupsObject(site, regex, start, opener);
    return isThere ? [{ regex, typed, closer: opener === '$<' && text[typed.end] !== '>' ? '>' : '' }] : [];
  });
}

function isInReplacement(site: JavaScriptSite, regex: Regex, offset: number): boolean {
  return groupReadsOf(site, regex).replacements.some(({ text }) => text.fromFileOffset(offset) !== undefined);
}

function isOnGroupsObject(site: JavaScriptSite, regex: Regex, start: number, opener: string): boolean {
  return groupReadsOf(site, regex).groupsObjects.some((node) => {
    if (ts.isObjectBindingPattern(node)) return '{,'.includes(opener) && node.getStart() < start && start < node.end;
    return node.end < start && /^\s*(?:\??\.|(?:\?\.)?\[['"])\s*$/.test(site.script.text.slice(node.end, start));
  });
}
