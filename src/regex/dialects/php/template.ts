// The replacement strings of `preg_replace`. They take numbers up to 99 and no names, and nothing in one is an error.
import type { Reference, ReplacementPart, TemplateSyntax } from '../../dialect';
import type { Regex } from '../../regex';

/** An escaped backslash or dollar sign, or else a reference. */
const SPECIAL = /\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}/g;

export const TEMPLATE: TemplateSyntax = {
  sigil: '$',
  anyReference: /[\\$]\d|\$\{\d/,
  namedReferences: /\\[\\$]/g,
  specials: [
    ['$0', 'the whole match'],
    ['\\$', 'a dollar sign'],
    ['\\\\', 'a backslash'],
  ],
  anyEscape: /\\[\\$]/,
  foreignReferences: /\\[\\$]|\\g<(\d+)>|(?:\\g|\$)<(\w+)>|\$\{(?!\d)(\w+)\}|\$(&)/g,
  reference: (group, after = '0') => (/^\d/.test(after) ? `\${${group}}` : `$${group}`),
  referencesIn,
  partsOf(replacement, regex) {
    const parts: ReplacementPart[] = [];
    let at = 0;
    for (const { 0: whole, 1: escaped, 2: bare, 3: braced, index } of replacement.matchAll(SPECIAL)) {
      const group = Number(bare ?? braced);
      parts.push(replacement.slice(at, index), escaped ?? (group <= regex.groups.length ? group : ''));
      at = index + whole.length;
    }
    return [...parts, replacement.slice(at)].filter((part) => part !== '');
  },
  problemIn(replacement, regex) {
    const missing = referencesIn(replacement, regex).find(({ group }) => group === undefined);
    const written = replacement.slice(missing?.start, missing?.end);
    const message = `The regex has no group ${missing?.ref}, so ${written} puts in nothing.`;
    return missing && { message, throws: false };
  },
};

function referencesIn(replacement: string, { groups }: Regex): Reference[] {
  return Array.from(replacement.matchAll(SPECIAL)).flatMap(({ 0: whole, 1: escaped, 2: bare, 3: braced, index }) => {
    const ref = Number(bare ?? braced);
    return escaped
      ? []
      : { start: index, end: index + whole.length, ref, group: ref <= groups.length ? ref : undefined };
  });
}
