// The `$` syntax of replacement strings, whose meaning depends on the groups of the regex.
import type { Span } from '../../../text/span';
import type { ReplacementPart, TemplateSyntax } from '../../dialect';
import type { Regex } from '../../regex';

export type Substitution = Span &
  /** `$1`. It `exists` where the regex has that group, and is plain text where not. */
  (
    | { readonly kind: 'number'; readonly group: number; readonly exists: boolean }
    /** `$<name>`. It is plain text while the regex has no named group. */
    | { readonly kind: 'name'; readonly name: string }
    /** `$<` that no `>` closes, or any `$<` while the regex has no named group. */
    | { readonly kind: 'inert'; readonly name: string | undefined }
  );

const SPECIAL_PARTS: Readonly<Record<string, ReplacementPart>> = { $$: '$', '$&': 0 };

/** The references to groups in a replacement string. `$$`, `$&` and their like are passed over. */
export function substitutionsIn(replacement: string, { groups }: Regex): Substitution[] {
  const hasNames = groups.some(({ name }) => name !== null);
  const found: Substitution[] = [];
  for (let start = replacement.indexOf('$'); start >= 0;) {
    const rest = replacement.slice(start + 1, start + 3);
    let end = start + (rest.startsWith('$') ? 2 : 1);
    if (/^\d/.test(rest)) {
      // Two digits count only where there is such a group: with one group, `$10` is `$1` and a zero.
      const digits = /^\d\d/.test(rest) && Number(rest) <= groups.length ? rest : rest.charAt(0);
      const group = Number(digits);
      end += digits.length;
      found.push({ kind: 'number', start, end, group, exists: group >= 1 && group <= groups.length });
    } else if (rest.startsWith('<')) {
      const close = replacement.indexOf('>', start);
      const name = close < 0 ? undefined : replacement.slice(start + 2, close);
      end = hasNames && name !== undefined ? close + 1 : start + 2;
      found.push(
        hasNames && name !== undefined ? { kind: 'name', start, end, name } : { kind: 'inert', start, end, name },
      );
    }
    start = replacement.indexOf('$', end);
  }
  return found;
}

function partsOf(replacement: string, regex: Regex): ReplacementPart[] {
  const between = (start: number, end?: number): ReplacementPart[] =>
    replacement
      .slice(start, end)
      .split(/(\$[$&`'])/)
      .map((text, index) => (index % 2 === 0 ? text : (SPECIAL_PARTS[text] ?? { surroundings: text })));
  const parts: ReplacementPart[] = [];
  let done = 0;
  for (const each of substitutionsIn(replacement, regex)) {
    if (each.kind === 'inert' || (each.kind === 'number' && !each.exists)) continue;
    // Of groups that share a name, at most one has matched.
    const groups =
      each.kind === 'number'
        ? [each.group]
        : regex.groups.flatMap(({ name }, index) => (name === each.name ? [index + 1] : []));
    parts.push(...between(done, each.start), ...groups);
    done = each.end;
  }
  return [...parts, ...between(done)];
}

export const TEMPLATE: TemplateSyntax = {
  sigil: '$',
  anyReference: /\$[\d&<]/,
  namedReferences: /\$\$|\$<[^<>]*>/g,
  specials: [
    ['$&', 'the whole match'],
    ['$`', 'the text before the match'],
    ["$'", 'the text after the match'],
    ['$$', 'a dollar sign'],
  ],
  anyEscape: /\$[$&`']/,
  // eslint-disable-next-line no-control-regex -- '\1' in a string is U+0001.
  foreignReferences: /\\\\|\\([1-9])(?!\d)|\\[gk]<(\w+)>|\$\{(\w+)\}|[\x01-\x07]/g,
  reference(group, after = '') {
    if (typeof group === 'string') return `$<${group}>`;
    return group === 0 ? '$&' : `$${String(group).padStart(/^\d/.test(after) ? 2 : 1, '0')}`;
  },
  referencesIn: (replacement, regex) =>
    substitutionsIn(replacement, regex).map(({ start, end, ...each }) => {
      const ref = each.kind === 'number' ? each.group : (each.name ?? '');
      const index = regex.groups.findIndex(({ name }, at) => ref === name || ref === at + 1);
      return { start, end, ref, group: index < 0 ? undefined : index + 1 };
    }),
  partsOf,
  problemIn(replacement, regex) {
    const unknown = substitutionsIn(replacement, regex).find((each) =>
      each.kind === 'number'
        ? !each.exists
        : each.name !== undefined && !regex.groups.some(({ name }) => name === each.name),
    );
    if (!unknown) return undefined;
    const text = unknown.kind === 'number' ? replacement.slice(unknown.start, unknown.end) : `$<${unknown.name ?? ''}>`;
    return { message: `${text} names no group of this regex.`, throws: false };
  },
};
