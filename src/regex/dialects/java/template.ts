// The replacement strings of `replaceAll`, `replaceFirst` and `appendReplacement`.
import { quote } from '../../../text/quoting';
import type { Reference, TemplateSyntax } from '../../dialect';
import type { Regex } from '../../regex';

type Part = string | Reference | { readonly problem: string };

export const TEMPLATE: TemplateSyntax = {
  sigil: '$',
  anyReference: /\$[\d{]/,
  namedReferences: /\\[^]|\$\{[^{}]*\}/g,
  specials: [
    ['$0', 'the whole match'],
    ['\\$', 'a dollar sign'],
    ['\\\\', 'a backslash'],
  ],
  anyEscape: /[\\$]/,
  // `$&` and `$<name>` throw, and so are `problemIn`'s.
  foreignReferences: /\\[\\$]|\\([1-9])(?!\d)|\\[gk]<(\w+)>/g,
  reference: (group) => (typeof group === 'number' ? `$${group}` : `\${${group}}`),
  referencesIn: (replacement, regex) =>
    partsIn(replacement, regex).filter((part) => typeof part !== 'string' && 'ref' in part),
  partsOf: (replacement, regex) =>
    partsIn(replacement, regex).map((part) =>
      typeof part === 'string' ? part : 'ref' in part ? (part.group ?? '') : '',
    ),
  problemIn(replacement, regex) {
    const [message] = partsIn(replacement, regex).flatMap((part) => problemWith(part, regex) ?? []);
    return message === undefined ? undefined : { message, throws: true };
  },
};

function partsIn(replacement: string, { groups }: Regex): Part[] {
  return Array.from(replacement.matchAll(/\\([^]?)|\$(?:(\d+)|\{([a-zA-Z][a-zA-Z\d]*)\}|\{[^{}]*\})?|[^\\$]+/g))
    .flatMap(({ 0: text, 1: escaped, 2: digits, 3: name, index: start }): Part[] => {
      if (escaped === '') return [{ problem: 'A backslash at the end escapes nothing. To insert one, write two.' }];
      if (name) {
        const group = groups.findIndex((each) => each.name === name) + 1 || undefined;
        return [{ start, end: start + text.length, ref: name, group }];
      }
      if (digits) {
        // Further digits belong to the number only while there is such a group.
        let length = 1;
        while (length < digits.length && Number(digits.slice(0, length + 1)) <= groups.length) length++;
        const ref = Number(digits.slice(0, length));
        return [
          { start, end: start + 1 + length, ref, group: ref <= groups.length ? ref : undefined },
          digits.slice(length),
        ];
      }
      if (!text.startsWith('$')) return [escaped ?? text];
      const advice = /^\$\{\d+\}$/.test(text)
        ? `Java writes $${text.slice(2, -1)}`
        : 'To insert a dollar sign, write \\$';
      return [{ problem: `A $ needs a group's number after it, or its name in braces. ${advice}.` }];
    })
    .filter((part) => part !== '');
}

function problemWith(part: Part, { groups }: Regex): string | undefined {
  if (typeof part === 'string') return undefined;
  if ('problem' in part) return part.problem;
  if (part.group !== undefined) return undefined;
  if (typeof part.ref === 'string') return `The regex has no group named ${quote(part.ref)}.`;
  return `The regex has no group ${part.ref}: it has ${groups.length || 'none'}.`;
}
