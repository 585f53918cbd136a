// The templates of `ReplaceAllString` and `Expand`. A name is as long as it can be, so `$1px` names a group `1px`.
import { quote } from '../../../text/quoting';
import type { Reference, ReplacementPart, TemplateSyntax } from '../../dialect';
import type { Regex } from '../../regex';

const NAME = String.raw`[\p{L}\p{Nd}_]+`;
const REFERENCES = new RegExp(String.raw`\$\$|\$\{(${NAME})\}|\$(${NAME})`, 'gu');
const RUNS_ON = new RegExp(`^${NAME}`, 'u');

export const TEMPLATE: TemplateSyntax = {
  sigil: '$',
  anyReference: new RegExp(String.raw`\$\{?${NAME}`, 'u'),
  namedReferences: REFERENCES,
  specials: [
    ['${0}', 'the whole match'],
    ['$$', 'a dollar sign'],
  ],
  anyEscape: /\$\$/,
  foreignReferences: /\$\$|\\\\|\\([1-9])(?!\d)|\\g<(\w+)>|\$<(\w+)>|\$(&)/g,
  reference: (group, after = '0') => (typeof group === 'string' || RUNS_ON.test(after) ? `\${${group}}` : `$${group}`),
  referencesIn,
  partsOf(replacement, regex) {
    const plain = (start: number, end?: number): string => replacement.slice(start, end).replaceAll('$$', () => '$');
    const parts: ReplacementPart[] = [];
    let at = 0;
    for (const { start, end, ref } of referencesIn(replacement, regex)) {
      const [only = '', ...others] = groupsOf(ref, regex);
      parts.push(plain(at, start), others.length > 0 ? { firstOf: groupsOf(ref, regex) } : only);
      at = end;
    }
    return [...parts, plain(at)].filter((part) => part !== '');
  },
  problemIn(replacement, regex) {
    const unknown = referencesIn(replacement, regex).find(({ group }) => group === undefined);
    if (!unknown) return undefined;
    const { ref, start, end } = unknown;
    const [, digits = '', rest] = /^(\d+)(\D.*)$/.exec(String(ref)) ?? [];
    const advice = rest ? ` For group ${digits} and then ${quote(rest)}, write \${${digits}}${rest}.` : '';
    const label = typeof ref === 'string' ? `named ${quote(ref)}` : ref;
    const message = `The regex has no group ${label}, so ${replacement.slice(start, end)} gives empty text.${advice}`;
    return { message, throws: false };
  },
};

function referencesIn(replacement: string, regex: Regex): Reference[] {
  return [...replacement.matchAll(REFERENCES)].flatMap(({ 0: written, 1: braced, 2: name = braced, index }) => {
    if (name === undefined) return [];
    const ref = /^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name;
    return { start: index, end: index + written.length, ref, group: groupsOf(ref, regex)[0] };
  });
}

/** Several groups may have one name. */
function groupsOf(ref: number | string, { groups }: Regex): number[] {
  if (typeof ref === 'number') return ref <= groups.length ? [ref] : [];
  return groups.flatMap(({ name }, index) => (name === ref ? index + 1 : []));
}
