// PCRE2's patterns, as of 10.47. What an older version in use accepts is never called invalid.
import { MAX_CODE_POINT, SURROGATES } from '../../chars/char-set';
import type { Grammar } from '../perl-family/grammar';
import { fail, PastLimit, type Scanner } from '../perl-family/scanner';
import { turnsOnUtf } from './bytes';
import { hexEscape } from './literal';
import { propertyNamed } from './sets';

const raw = String.raw;
const NAME = raw`[\p{L}_][\p{L}\p{Nd}_]*`;
const LABEL = raw`[+-]?\d+|${NAME}`;
const LOOKAROUND = raw`pl[ab]|nl[ab]|(?:posi|nega)tive_look(?:ahead|behind)`;
/** A callout has a number, or a text in which its closing mark is doubled. */
const CALLOUT_TEXTS = ['\\x60', "'", '"', '\\^', '%', '#', '\\$'].map(
  (mark) => `${mark}(?:[^${mark}]|${mark}{2})*${mark}`,
);
const CALLOUT = raw`\(\?C(?:\d*|\{(?:[^}]|\}\})*\}|${CALLOUT_TEXTS.join('|')})\)`;
/** `^` resets the flags, `xx` skips space in classes too, and `a` keeps an escape to ASCII. */
const RARE_FLAGS = raw`\(\?(?=\^|[-\w]*(?:xx|a))\^?(?:[imnrsxJU]|a[DPSTW]?|-)*`;
/** The groups whose captures a call hands back. */
const RETURNED = raw`(?:\([^()]+\))?`;
const OPTION =
  /\(\*(?:UTF8?|UCP|NOTEMPTY\w*|NO_\w+|CASELESS_RESTRICT|TURKISH_CASING|CR|LF|CRLF|ANY|ANYCRLF|NUL|BSR_\w+|LIMIT_\w+=\d+)\)/y;

const sticky = (source: string): RegExp => new RegExp(source, 'uy');

export const GRAMMAR: Grammar = {
  name: 'PHP',
  libraryName: 'PCRE2',
  syntax: {
    atomicGroup: { spelling: '(?>' },
    possessiveCount: { spelling: '+' },
    conditional: { spelling: '(?(' },
    comment: { spelling: '(?#' },
    textStart: { spelling: '\\A' },
    textEnd: { spelling: '\\z' },
    lastLineEnd: { spelling: '\\Z' },
  },
  namedGroups: ['(?<', '(?P<', "(?'"],
  repeatsNames: 'J',
  groupName: { shape: new RegExp(`^${NAME}$`, 'u'), advice: 'Use letters, digits and _, with no digit first.' },
  encodesText: true,
  refusals: [
    { spelling: /\\u[\da-f]{4}|\\u\{[\da-f]+\}/iy, meant: (written) => `\\x{${written.replace(/^\\u|[{}]/gi, '')}}` },
    { spelling: /\[:\^?[a-z]+:\]/y, place: 'pattern', meant: (written) => `[${written}]` },
    {
      spelling: /\[:(?:\\[\\\]]|(?!\[:)[^\]])*?:\]/y,
      place: 'pattern',
      meant: (written) => `[\\${written.slice(1)}`,
    },
    { spelling: /\[([.=])(?:\\[\\\]]|(?!\[\1)[^\]])*?\1\]/y, lacked: 'collating elements' },
    { spelling: /\\N\{(?!\s*(?:U\+|,?\s*\d))[^{}]*\}/y, lacked: 'names of characters' },
    { spelling: /\\N(?!\{)/y, place: 'class', lacked: 'escapes for a whole line within a class' },
  ],
  references: {
    byNumber: /\\([1-9]\d*)/y,
    numberIn: (digits, groupsBefore) => (/^(?:\d$|[89])/.test(digits) || Number(digits) <= groupsBefore ? digits : ''),
    byName: ['\\k<', '>'],
    others: [
      sticky(raw`\(\?P=(${NAME})\)`),
      sticky(raw`\\k'(${NAME})'`),
      sticky(raw`\\k\{[ \t]*(${NAME})[ \t]*\}`),
      sticky(raw`\\g\{[ \t]*(${LABEL})[ \t]*\}`),
      /\\g([+-]?\d+)/y,
    ],
    conditions: [sticky(raw`<(${NAME})>\)`), sticky(raw`'(${NAME})'\)`)],
    mayComeFirst: true,
    mayBeInside: () => true,
  },
  groupNumberIn(label, groupsBefore) {
    if (!/^[+-]?\d+$/.test(label)) return undefined;
    const number = Number(label);
    return /^\d/.test(label) || number === 0 ? number : groupsBefore + number + (number < 0 ? 1 : 0);
  },
  // `checkPattern` has the limit.
  lookbehindWidth: 'any',
  maxCount: 65_535,
  mayOmitLeastCount: true,
  quantifier: /([*+?]|\{[ \t]*(?=(?:,[ \t]*)?\d)(\d*)[ \t]*(?:,[ \t]*(\d*)[ \t]*)?\})/y,
  space: /[ \t-\r\x85\u200e\u200f\u2028\u2029]+/y,
  allowsLayoutInCounts: true,
  leaves: [
    ['lineBreak', /\\R/y],
    ['wordStart', /\[\[:<:\]\]/y],
    ['wordEnd', /\[\[:>:\]\]/y],
    ['grapheme', /\\X/y],
    ['codeUnit', /\\C/y],
    ['keep', /\\K/y],
    ['searchStart', /\\G/y],
    ['recursion', sticky(raw`\(\?(?:R|0+)${RETURNED}\)|\\g(?:<0+>|'0+')`)],
    ['call', sticky(raw`\(\?(?:&|P>|(?=[+-]?\d))(${LABEL})${RETURNED}\)`)],
    ['call', sticky(raw`\\g<(${LABEL})>`)],
    ['call', sticky(raw`\\g'(${LABEL})'`)],
    ['fail', /\(\*F(?:AIL)?\)/y],
    ['verb', /\(\*(?:(?:ACCEPT|COMMIT|F|FAIL|PRUNE|SKIP|THEN)(?::[^)]*)?|(?:MARK)?:[^)]+)\)/y],
    ['option', OPTION],
    ['callout', sticky(CALLOUT)],
    ['rareFlags', sticky(raw`${RARE_FLAGS}\)`)],
    ['extendedClass', /\(\?\[(?:\\[^]|\[\^?\]?(?:\\[^]|\[:\^?\w+:\]|[^\\\]])*\]|[^\\[\]])*\]\)/y],
  ],
  openings: [
    ['branchReset', /\(\?\|/y],
    ['definitions', /\(\?\(DEFINE\)/y],
    [
      'lookaroundCondition',
      sticky(raw`\(\?(?=(?:\(\?#[^)]*\))*(?:${CALLOUT})?(?:\(\?#[^)]*\))*\((?:\?<?[=!]|\*(?:${LOOKAROUND}):))`),
    ],
    ['engineCondition', sticky(raw`\(\?\((?:R\d*|R&${NAME}|VERSION>?=\d+(?:\.\d+)?)\)`)],
    [
      'namedGroupKind',
      sticky(
        raw`\(\?<?\*|\(\*(?:${LOOKAROUND}|napl[ab]|non_atomic_positive_look(?:ahead|behind)|atomic|a?sr|(?:atomic_)?script_run):`,
      ),
    ],
    ['namedGroupKind', /\(\*(?:scs|scan_substring):\([^()]+\)/y],
    ['rareFlags', sticky(`${RARE_FLAGS}:`)],
  ],
  classes: { posix: /\[:(\^?)((?:\\[\\\]]|(?!\[:)[^\]])*?):\]/y },
  flags: {
    letters: 'imnrsxJU',
    lasting: '',
    ungreedy: 'U',
    namedOnly: 'n',
    mayContradict: true,
    mayEndInHyphen: true,
    afterRare(written, letters) {
      const [on = '', off = ''] = written.split('-');
      const kept = on.includes('^') ? letters.replace(/[imnrsx]/g, '') : letters;
      return Array.from(kept + on.replace(/[^imnrsxJU]/g, ''))
        .filter((letter) => !off.includes(letter))
        .join('');
    },
    conflict: () => undefined,
    opacity: (letters, isBytes) =>
      letters.includes('r') && letters.includes('i') && !isBytes
        ? 'restricted case folding (the modifier r)'
        : undefined,
  },
  escapes: {
    controls: { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 },
    hexLengths: { x: 2 },
    bracedHex: 'x',
    hasQuoting: true,
    skipsLoneEnd: true,
    readOwn: readCode,
    sets: { h: 'Blank', H: '^Blank', v: 'VerticalSpace', V: '^VerticalSpace', N: 'NotNewline' },
    properties: { spelling: /\\([pP])(?:\{\s*(\^?)([^{}]+)\}|([a-zA-Z]))/y, named: propertyNamed },
    forTextOnly: '',
    equivalents: {},
    write: hexEscape,
  },
};

const CODES = [
  [/\\(?:x|N(?=\{\s*U\+))\{[ \t]*(?:U\+)?([\da-fA-F]+)[ \t]*\}/y, 16],
  [/\\x([\da-fA-F]{1,2})/y, 16],
  [/\\o\{[ \t]*([0-7]+)[ \t]*\}/y, 8],
  [/\\([0-7]{1,3})/y, 8],
] as const;

/** The escapes that give a character by its code. */
function readCode(scanner: Scanner, isInClass: boolean): number | undefined {
  const start = scanner.at;
  const plain = isInClass ? scanner.read(/\\([89gk])/y)?.[1] : undefined;
  if (plain) return plain.charCodeAt(0);
  const control = scanner.read(/\\c([ -~])/y)?.[1];
  if (control) return control.toUpperCase().charCodeAt(0) ^ 0x40;
  const [spelling, radix] = CODES.find(([each]) => scanner.sees(each)) ?? [];
  if (!spelling && scanner.sees(/\\x(?!\{)/y))
    throw new PastLimit('the pattern has a \\x without digits, which only PCRE2 before 10.45 reads');
  if (!spelling) return undefined;
  const value = parseInt(scanner.read(spelling)?.[1] ?? '', radix);
  const escape = scanner.since(start);
  const isBytes = scanner.isBytes && !turnsOnUtf(scanner.source);
  if (isBytes && (value > 0xff || escape.raw.startsWith('\\N')))
    fail(escape, `${escape.raw} needs the modifier u. Without it a pattern reads bytes, up to \\xFF.`);
  return value > MAX_CODE_POINT || SURROGATES.has(value)
    ? fail(escape, `${escape.raw} is no character of Unicode.`)
    : value;
}
