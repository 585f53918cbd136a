// The patterns of the package `regex`, in both of its versions. The letter `V` stands for `V1`.
import type { Grammar } from '../../perl-family/grammar';
import { GRAMMAR as RE } from '../grammar';
import { propertyNamed } from './sets';

const LABEL = String.raw`[\p{XID_Start}_]\p{XID_Continue}*|0*[1-9]\d*`;
const PROPERTY = String.raw`[\w &.-]*(?:[:=][\w &./-]+)?`;
const LIMIT = String.raw`(?:[deis](?:<=?\d+)?|\d+<=?[deis]<=?\d+|\d*[dis](?:\+\d*[dis])*<=?\d+)`;
const ALLOWED_CHARACTERS = String.raw`(?:\[\^?\]?(?:\\.|\[:\w+:\]|[^\\\]])*\]|\\[pPN]\{[^{}]*\}|\\\w+|\\?.)`;

const sticky = (source: string): RegExp => new RegExp(source, 'uy');

export const GRAMMAR: Grammar = {
  name: 'the regex package',
  libraryName: 'The regex package',
  // No syntax here depends on the version of Python.
  syntax: Object.fromEntries(Object.entries(RE.syntax).map(([feature, { spelling }]) => [feature, { spelling }])),
  namedGroups: ['(?P<', '(?<'],
  sharesNames: true,
  references: RE.references && {
    ...RE.references,
    others: [sticky(String.raw`\\g<(${LABEL})>`), /\(\?P=(\d+)\)/y],
    mayComeFirst: true,
    prolongsLoops: true,
    // In V0 such a `\g<1>` is plain text.
    mayBeInside: (written, letters) => letters.includes('V') || written.startsWith('\\g'),
  },
  groupNumberIn: (label) => (/^\d+$/.test(label) ? Number(label) : undefined),
  lookbehindWidth: 'any',
  maxCount: RE.maxCount,
  mayOmitLeastCount: true,
  repeatsPositions: true,
  skipsSpaceAnywhere: true,
  space: /[^\S\ufeff]+/y,
  leaves: [
    ['lineBreak', /\\R/y],
    ['wordStart', /\\m/y],
    ['wordEnd', /\\M/y],
    ['grapheme', /\\X/y],
    ['keep', /\\K/y],
    ['searchStart', /\\G/y],
    ['namedList', sticky(String.raw`\\L<(?:${LABEL})>`)],
    ['recursion', /\(\?(?:R|0+)\)/y],
    ['call', sticky(String.raw`\(\?(?:P?&|P>|(?=[+-]?\d))([+-]\d+|${LABEL})\)`)],
    ['fail', /\(\*F(?:AIL)?\)/y],
    ['verb', /\(\*(?:PRUNE|SKIP)\)/y],
    ['fuzzy', sticky(String.raw`\{${LIMIT}(?:,${LIMIT}){0,4}(?::${ALLOWED_CHARACTERS})?\}`)],
  ],
  openings: [
    ['branchReset', /\(\?\|/y],
    ['definitions', /\(\?\(DEFINE\)/y],
    ['lookaroundCondition', /\(\?(?=\(\?<?[=!])/y],
  ],
  classes: {
    posix: sticky(String.raw`\[:(\^?)(${PROPERTY}):\]`),
    hasLooseHyphens: true,
    nesting: { operators: ['||', '~~', '&&', '--'], flag: 'V' },
  },
  flags: {
    letters: 'abefiLmprsuwx',
    longNames: { V0: '0', V1: 'V' },
    lasting: 'beprV0',
    global: 'V0',
    opaqueInParts: 'aLu',
    conflict(letters, isBytes) {
      if (letters.includes('V') && letters.includes('0')) return 'The flags V0 and V1 cannot be used together.';
      if (isBytes && letters.includes('u')) return 'The flag u (regex.UNICODE) cannot be used with a bytes pattern.';
      const kinds = ['a', 'L', 'u'].filter((letter) => letters.includes(letter));
      return kinds.length > 1 ? `The flags ${kinds.join(' and ')} cannot be used together.` : undefined;
    },
    opacity(letters, isBytes) {
      if (letters.includes('r')) return 'searching backwards (regex.REVERSE)';
      if (letters.includes('p')) return 'the longest match (regex.POSIX)';
      if (letters.includes('w')) return "Unicode's word breaks (regex.WORD)";
      if (letters.includes('L') && !isBytes) return 'the locale (regex.LOCALE)';
      const foldsFully = letters.includes('i') && /[fV]/.test(letters) && !letters.includes('a') && !isBytes;
      return foldsFully ? 'full case folding, by which "ß" equals "ss"' : undefined;
    },
  },
  escapes: {
    ...RE.escapes,
    maxOctal: 0o777,
    sets: { h: 'Blank' },
    properties: {
      spelling: sticky(String.raw`\\([pP])(?:\{(\^?)(${PROPERTY})\}|([CLMNPSZ]))`),
      named: propertyNamed,
    },
    plainAlone: 'gNpP',
    forTextOnly: '',
    equivalents: { e: '\\x1b' },
  },
};
