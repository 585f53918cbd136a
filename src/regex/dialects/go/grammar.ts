// The patterns of Go's `regexp`, in RE2's syntax. What only recent versions accept, such as `(?<name>…)`, is accepted.
import { hex } from '../../../text/quoting';
import type { Grammar, Refusal } from '../perl-family/grammar';
import { propertyNamed } from './sets';

const raw = String.raw;
const GIVES_BACK = 'It never backtracks, so it needs none for speed.';

/** Go's escape for any character. */
export function hexEscape(value: number): string {
  return value <= 0xff ? `\\x${hex(value, 2)}` : `\\x{${hex(value, 4)}}`;
}

const REFUSALS: readonly Refusal[] = [
  { spelling: /\(\?[=!]/y, place: 'pattern', lacked: 'lookaheads' },
  { spelling: /\(\?<[=!]/y, place: 'pattern', lacked: 'lookbehinds' },
  {
    // With a second octal digit it is a character.
    spelling: /\\(?:[1-7](?![0-7])|[89]|[gk](?:<\w+>|\{-?\w+\}|\d))|\(\?P=\w*\)?/y,
    place: 'pattern',
    lacked: 'backreferences',
  },
  { spelling: /\\(?:[1-7](?![0-7])|[89])/y, place: 'class', lacked: 'escapes of one digit' },
  { spelling: /\(\?>/y, place: 'pattern', lacked: 'atomic groups', advice: GIVES_BACK },
  { spelling: /\(\?\(/y, place: 'pattern', lacked: 'conditionals' },
  { spelling: /\(\?\|/y, place: 'pattern', lacked: 'branch resets' },
  { spelling: /\(\?#[^)]*\)?/y, place: 'pattern', lacked: 'comments' },
  {
    spelling: /(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\+/y,
    place: 'pattern',
    lacked: 'possessive counts',
    advice: GIVES_BACK,
  },
  { spelling: /\\Q/y, place: 'class', lacked: 'quotes inside a class' },
  { spelling: /\\b/y, place: 'class', meant: () => raw`\x08` },
  { spelling: /\\[^\0-\x7f]/uy, meant: (written) => written.slice(1) },
  {
    spelling: /\\(?:u(?![dD][89a-fA-F])[\da-fA-F]{4}|u\{[\da-fA-F]{1,5}\}|U000[\da-fA-F]{5})/y,
    meant: (written) => hexEscape(parseInt(written.replace(/\\u\{?/i, ''), 16)),
  },
];

export const GRAMMAR: Grammar = {
  name: 'Go',
  libraryName: "Go's regexp",
  syntax: { textStart: { spelling: raw`\A` }, textEnd: { spelling: raw`\z` } },
  refusals: REFUSALS,
  namedGroups: ['(?P<', '(?<'],
  groupName: { shape: /^\w+$/, advice: 'Use ASCII letters, digits and _.' },
  repeatsNames: true,
  groupNumberIn: () => undefined,
  maxCount: 1000,
  mayOmitLeastCount: false,
  plainBraces: /\{(?:\d*,)?0\d/y,
  repeatsPositions: true,
  classes: { posix: /\[:(\^?)([^]*?):\]/y, hasLooseHyphens: true, endsRangeAtCharacter: true },
  flags: {
    letters: 'imsU',
    lasting: '',
    ungreedy: 'U',
    mayContradict: true,
    conflict: () => undefined,
    opacity: (letters) => (letters.includes('P') ? 'the longest match (CompilePOSIX)' : undefined),
  },
  escapes: {
    controls: { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 },
    hexLengths: { x: 2 },
    bracedHex: 'x',
    maxOctal: 0o777,
    hasQuoting: true,
    properties: { spelling: /\\([pP])(?:\{(\^?)([^}]*)\}|([^{]))/uy, named: propertyNamed },
    forTextOnly: '',
    equivalents: { e: raw`\x1b`, h: raw`[ \t]`, R: raw`(?:\r\n|[\n\r])`, Z: raw`\z` },
    write: hexEscape,
  },
};

/** That of `CompilePOSIX`, which has none of Perl's additions. */
export const POSIX_GRAMMAR: Grammar = {
  ...GRAMMAR,
  name: 'CompilePOSIX',
  flags: { ...GRAMMAR.flags, letters: '' },
  refusals: [
    ...REFUSALS,
    { spelling: /\(\?/y, place: 'pattern', lacked: 'Perl groups', advice: 'Use Compile, or a plain group.' },
    { spelling: /\\[dswpbazq]/iy, lacked: 'Perl escapes', advice: 'Use Compile, or a class such as [[:digit:]].' },
  ],
};
