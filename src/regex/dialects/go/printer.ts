import { MEMBER_NAMES } from '../../explain/properties';
import type { Printer } from '../../translation/printer';
import { GRAMMAR, hexEscape } from './grammar';

const raw = String.raw;
const LETTERS = raw`\p{L}\p{Nl}`;

export const PRINTER: Printer = {
  letters: { unicode: '', ascii: '', findsAll: '' },
  anchoredCalls: [],
  namedGroup: GRAMMAR.namedGroups[0],
  hasFlagGroups: true,
  specials: { pattern: '\\^$.*+?()[]{}|', class: '\\[]^-' },
  controls: 'tnvfr',
  escape: hexEscape,
  // Only since Go 1.25 do long names and \p{ASCII} compile.
  propertyName(key, value) {
    if (/^(?:sc|Script)$/.test(key)) return value ?? undefined;
    const name = value ?? key;
    const short = MEMBER_NAMES.map(([names]) => names.split(' ')).find((names) => names.includes(name))?.[0];
    return /^(?:[A-Z][a-z]?|Any)$/.test(short ?? '') ? short : undefined;
  },
  idioms: raw`. [\s\S] [^\s\S] \d \D \w \W \s \S \p{Nd} \P{Nd} [\p{L}\p{N}] [^\p{L}\p{N}]`.split(' '),
  standIns: {
    digit: raw`\p{Nd}`,
    '^digit': raw`\P{Nd}`,
    word: raw`\p{L}\p{N}_`,
    space: raw`\s\v\p{Z}`,
    White_Space: raw`\s\v\x85\p{Z}`,
    Alpha: LETTERS,
    Alphabetic: LETTERS,
    ID_Start: LETTERS,
    ID_Continue: raw`${LETTERS}\p{Mn}\p{Mc}\p{Nd}\p{Pc}`,
    LC: raw`\p{Lu}\p{Ll}\p{Lt}`,
    Uppercase: raw`\p{Lu}`,
    Lowercase: raw`\p{Ll}`,
  },
};
