import type { Printer } from '../../translation/printer';
import { GRAMMAR, hexEscape } from './grammar';

const raw = String.raw;
/** Latin, Greek and Cyrillic. */
const CASED = 'A-Za-zÀ-ÖØ-öø-ʯΆ-ӿḀ-ῼ';
/** Whole blocks of scripts, and so their marks and digits too. */
const CASELESS = raw`\u05D0-\u1DFF\u3041-\uD7A3`;
const LETTERS = CASED + CASELESS;

export const PRINTER: Printer = {
  letters: { unicode: '', ascii: 'a', findsAll: '' },
  anchoredCalls: ['match', 'fullmatch'],
  namedGroup: GRAMMAR.namedGroups[0],
  references: { maxNumber: 99, byName: ['(?P=', ')'] },
  lookbehindWidth: GRAMMAR.lookbehindWidth,
  hasFlagGroups: true,
  asciiGroup: '(?a:',
  specials: { pattern: '\\^$.*+?()[]{}|', class: '\\[]^-' },
  controls: 'tnvfr',
  escape: hexEscape,
  idioms: raw`. [\s\S] [^\s\S] \d \D \w \W [^\W_] [^\W\d_]`.split(' '),
  // Python has no properties. The lists cover the common scripts.
  standIns: {
    Nd: raw`\d`,
    '^Nd': raw`\D`,
    White_Space: raw`\s`,
    L: LETTERS,
    Letter: LETTERS,
    Alphabetic: LETTERS,
    ID_Start: LETTERS,
    ID_Continue: raw`${LETTERS}\u0300-\u036F0-9_`,
    LC: CASED,
    Ll: raw`a-zß-öø-ÿ\u03AC-\u03CE\u0430-\u045F`,
    Lu: raw`A-ZÀ-ÖØ-Þ\u0388-\u03AB\u0400-\u042F`,
    Lo: CASELESS,
    Lm: raw`\u02B0-\u02C1\u3005`,
    M: raw`\u0300-\u036F`,
    N: raw`\d`,
    P: raw`!-#%-*,-/:;?@\[-\]_{}¡¿\u2010-\u2027`,
    S: raw`$+<->\^${'`'}\|\~¢-¥\u20A0-\u20BF`,
  },
  nearClasses: { L: raw`[^\W\d_]` },
};
