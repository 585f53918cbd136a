// The places that mention a group: in the pattern, in code and in templates.
import type { Regex } from '../../../regex/regex';
import type { GroupMention, GroupNamePlace } from '../../../site/source-file';
import { contains, type FileSpan, type Span } from '../../../text/span';
import type { PythonSite } from '../python-site';
import type { Template } from './group-reads';

interface Mention extends GroupMention {
  readonly group: number;
}

/** `\1`, `\g<1>` and `\g<name>`. Other escapes are matched too, so that `\\1` and the octal `\101` are passed over. */
const TEMPLATE_ESCAPE = /\\(?:g<([^>]*)>|[0-7]{3}|([1-9]\d?)|[^])/g;

/** Each span is that of the number or the name. */
function referencesIn({ text }: Template): (Span & { readonly group: number | string })[] {
  return [...text.text.matchAll(TEMPLATE_ESCAPE)].flatMap(({ 1: bracketed, 2: bare, index }) => {
    const key = bracketed ?? bare;
    const start = index + (bracketed === undefined ? 1 : 3);
    return key ? { start, end: start + key.length, group: /^\d+$/.test(key) ? Number(key) : key } : [];
  });
}

function numberOf(group: number | string, { groups }: Regex): number {
  return typeof group === 'number' ? group : groups.findIndex(({ name }) => name === group) + 1;
}

/** In rising order, with 0 for the whole match. */
export function usedGroupsOf({ regex, groupReads }: PythonSite): number[] {
  if (!regex) return [];
  const { reads, templates, wholeUses, escapes, usesWholeMatch } = groupReads;
  const read = [...reads, ...templates.flatMap(referencesIn)].map(({ group }) => numberOf(group, regex));
  const kinds = wholeUses.map(({ kind }) => kind);
  const readsAll = kinds.some((kind) => kind !== 'groupdict' && kind !== 'groupindex');
  const groups = regex.groups.flatMap(({ name }, index) =>
    readsAll || read.includes(index + 1) || (name !== null && kinds.includes('groupdict')) ? index + 1 : [],
  );
  return usesWholeMatch || escapes.length > 0 ? [0, ...groups] : groups;
}

function mentionsOf({ regex, pattern, groupReads }: PythonSite): Mention[] {
  if (!regex) return [];
  const inPattern = (start: number, length: number): FileSpan => pattern.toFileSpan({ start, end: start + length });
  const definitions = regex.groups.map(({ name, start, end }, index) => ({
    group: index + 1,
    span: name === null ? inPattern(start, end - start) : inPattern(start + '(?P<'.length, name.length),
    isDefinition: true,
  }));
  const references = regex.nodes.flatMap(({ type, raw, start }) => {
    const [, opener, key] =
      (type === 'Backreference' || type === 'Group' ? /^(\\|\(\?P=|\(\?\()([^)]+)/.exec(raw) : null) ?? [];
    if (!opener || !key) return [];
    return { group: /^\d+$/.test(key) ? Number(key) : key, span: inPattern(start + opener.length, key.length) };
  });
  const inTemplates = groupReads.templates.flatMap((template) =>
    referencesIn(template).map((each) => ({ group: each.group, span: template.text.toFileSpan(each) })),
  );
  const uses = [...references, ...groupReads.reads, ...inTemplates]
    .filter(({ group }) => pattern.hasKnownGroups || typeof group === 'string')
    .map(({ group, span }) => ({ group: numberOf(group, regex), span, isDefinition: false }));
  return [...definitions, ...uses.filter(({ group }) => group > 0 && group <= regex.groups.length)];
}

export function groupMentionsAt(sites: readonly PythonSite[], offset: number): GroupMention[] {
  const cursor = { start: offset, end: offset };
  const found = sites.flatMap((site) => {
    const mentions = mentionsOf(site);
    // The last is the innermost, where groups without a name are nested.
    const group = mentions.findLast(({ span }) => contains(span, cursor))?.group;
    return mentions.filter((mention) => mention.group === group);
  });
  return [...new Map(found.map(({ span, isDefinition }) => [span.start, { span, isDefinition }])).values()];
}

/** In the string of `m.group("…")` and its like, and after `\g<` in a template. */
export function groupNamePlacesAt(sites: readonly PythonSite[], offset: number): GroupNamePlace[] {
  const cursor = { start: offset, end: offset };
  return sites.flatMap(({ regex, groupReads: { reads, templates }, module: { text } }) => {
    if (!regex) return [];
    const read = reads.find(({ group, span }) => typeof group === 'string' && contains(span, cursor));
    if (read) return { regex, typed: read.span, closer: '' };
    const before = /\\g<(\w*)$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[1];
    if (before === undefined || !templates.some(({ node }) => contains(node, cursor))) return [];
    const end = offset + text.slice(offset, offset + 80).search(/\W|$/);
    return { regex, typed: { start: offset - before.length, end }, closer: text[end] === '>' ? '' : '>' };
  });
}
