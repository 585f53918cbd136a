// The patterns of `java.util.regex`, from JDK 9 on.
import type { Grammar } from '../perl-family/grammar';
import { characterNamed } from '../python/character-names';
import { modeOf } from './flags';
import { patternEscape } from './literal';
import { propertyNamed } from './sets';

const unit = (digits = ''): number => parseInt(digits, 16);

export const GRAMMAR: Grammar = {
  name: 'Java',
  libraryName: 'java.util.regex',
  syntax: {
    atomicGroup: { spelling: '(?>' },
    possessiveCount: { spelling: '+' },
    textStart: { spelling: '\\A' },
    textEnd: { spelling: '\\z' },
    lastLineEnd: { spelling: '\\Z' },
  },
  namedGroups: ['(?<'],
  groupName: {
    shape: /^[a-zA-Z][a-zA-Z\d]*$/,
    advice: 'Java allows ASCII letters and digits, with a letter first, and no _.',
  },
  references: {
    byNumber: /\\([1-9]\d{0,4})/y,
    byName: ['\\k<', '>'],
    // A further digit belongs to the number only while so many groups have been opened.
    numberIn(digits, groupsBefore) {
      let number = digits;
      while (number.length > 1 && Number(number) > groupsBefore) number = number.slice(0, -1);
      return number;
    },
    mayLackGroup: true,
    mayComeFirst: true,
    mayBeInside: () => true,
  },
  groupNumberIn: () => undefined,
  refusals: [
    { spelling: /\{,\d+\}/y, place: 'pattern', meant: (count) => count.replace(',', '0,') },
    { spelling: /\{(?!\d+(?:,\d*)?\})/y, place: 'pattern', meant: () => '\\{' },
    { spelling: /\(\?P<(?=[a-zA-Z])/y, place: 'pattern', meant: () => '(?<' },
    { spelling: /\(\?P=\w+\)/y, place: 'pattern', meant: (text) => `\\k<${text.slice(4, -1)}>` },
    { spelling: /\(\?#[^)]*\)?/y, place: 'pattern', lacked: 'comment groups', advice: 'Use # under (?x).' },
    { spelling: /\(\?\([^()]*\)?/y, place: 'pattern', lacked: 'conditionals' },
    { spelling: /\(\?(?:R|\d+|&\w+|P>\w+)\)/y, place: 'pattern', lacked: 'recursion' },
    { spelling: /\\0(?![0-7])/y, meant: () => '\\x00' },
    { spelling: /\\b/y, place: 'class', meant: () => '\\x08' },
    { spelling: /\\[1-9]\d{0,2}/y, place: 'class', lacked: 'octal escapes without a 0 first' },
  ],
  lookbehindWidth: 'any',
  maxCount: 2 ** 31 - 1,
  mayOmitLeastCount: false,
  repeatsPositions: true,
  countsNothing: true,
  allowsLayoutInCounts: true,
  layout: { space: /[ \t-\r]+/y, comment: /#[^\n\r\x85\u2028\u2029]*/y },
  leaves: [
    ['lineBreak', /\\R/y],
    ['grapheme', /\\X/y],
    ['graphemeBoundary', /\\b\{g\}/y],
    ['searchStart', /\\G/y],
  ],
  classes: { hasLooseHyphens: true, endsRangeAtCharacter: true, nesting: { operators: ['&&'] } },
  flags: {
    letters: 'cdimsuUx',
    lasting: '',
    mayContradict: true,
    mayEndInHyphen: true,
    modeOf,
    effects: { u: 'with the cases of every script', U: 'knowing every script', d: 'with only \\n ending a line' },
    conflict: () => undefined,
    opacity: (letters) => (letters.includes('c') ? 'canonical equivalence (Pattern.CANON_EQ)' : undefined),
  },
  escapes: {
    controls: { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 },
    codes: [
      [/0([0-3][0-7]{2}|[0-7]{1,2})/y, ([, digits = '']) => parseInt(digits, 8)],
      [/c([^])/uy, ([, letter]) => (letter?.codePointAt(0) ?? 0) ^ 64],
      [
        /u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y,
        ([, high, low]) => String.fromCharCode(unit(high), unit(low)).codePointAt(0) ?? 0,
      ],
    ],
    hexLengths: { x: 2, u: 4 },
    bracedHex: 'x',
    hasQuoting: true,
    sets: { h: 'HorizontalSpace', H: '^HorizontalSpace', v: 'VerticalSpace', V: '^VerticalSpace' },
    properties: {
      spelling: /\\([pP])(?:\{()([^{}]+)\}|([^{]))/uy,
      named: (name, _, letters) => propertyNamed(name, letters),
    },
    forTextOnly: '',
    equivalents: {},
    characterNamed,
    write: patternEscape,
  },
};
