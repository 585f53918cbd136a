import type { GroupNamePlace } from '../../../site/source-file';
import { contains } from '../../../text/span';
import type { PythonSite } from '../python-site';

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
