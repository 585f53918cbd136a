import type { Printer } from '../../translation/printer';
import { patternEscape } from './literal';
import { propertyName } from './sets';

const raw = String.raw;

export const PRINTER: Printer = {
  letters: { unicode: '', ascii: '', findsAll: '' },
  anchoredCalls: ['match', 'fullmatch'],
  namedGroup: '(?<',
  references: { maxNumber: Infinity, byName: ['\\k<', '>'] },
  lookbehindWidth: 'any',
  hasFlagGroups: true,
  unicodeWord: raw`\w`,
  specials: { pattern: '\\^$.*+?()[]{}|', class: '\\[]^-&' },
  controls: 'tnfr',
  escape: patternEscape,
  propertyName,
  idioms: raw`. [\s\S] [^\s\S] \d \D \w \W \s \S \h \p{Nd} \P{Nd} [\p{L}\p{N}] [^\p{L}\p{N}]`.split(' '),
  standIns: {
    digit: raw`\p{Nd}`,
    '^digit': raw`\P{Nd}`,
    word: raw`\p{L}\p{N}_`,
    space: raw`\s\p{Z}`,
    ID_Start: raw`\p{L}\p{Nl}`,
    ID_Continue: raw`\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}`,
  },
};
