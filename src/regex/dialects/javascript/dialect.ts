import { visiblePattern, visibleText } from '../../../text/quoting';
import { CharSet, LINE_BREAKS } from '../../chars/char-set';
import type { Dialect } from '../../dialect';
import { DIALECT_NAMES } from '../../flag-key';
import { classMember, contentsOf, escapeSet } from './class-contents';
import { FLAG_NOTES, readFlags } from './flags';
import { regexLiteral } from './literal';
import { lower } from './lower';
import { parsePattern } from './parser';
import type * as Printing from './printer';
import { describeFlagProblem } from './problems';
import { TEMPLATE } from './replacement';
import { suggestionsAt } from './suggestions';
import { sections } from './syntax-reference';
import { tokenize } from './tokens';
import { WORDS } from './words';

export const javaScript: Dialect = {
  id: 'javascript',
  name: DIALECT_NAMES.javascript,
  engine: 'backtracking',
  hasTargets: true,
  syntax: {},
  semantics: {
    lineBreaks: LINE_BREAKS,
    dollarAllowsLastNewline: false,
    unsetReference: 'matches-empty',
    emptyRound: 'dropped',
    earlierCapture: 'cleared',
    lookbehindDirection: 'backward',
    searchesInsidePairs: true,
    hasUnicodeEscapes: false,
    foldedLetters: CharSet.ofText('\u017f\u212a'),
    textUnit: 'utf-16',
    matchingFlags: 'isu',
    listsNamedGroups: false,
  },
  flags: FLAG_NOTES,
  template: TEMPLATE,
  code: {
    hasLiterals: true,
    regex: (source, { letters }) => regexLiteral(source, letters),
    visiblePattern: (source) => visiblePattern(source),
    text: (text) => visibleText(JSON.stringify(text)),
  },
  words: WORDS,
  readFlags,
  flagProblem: ({ letters }) => describeFlagProblem(letters),
  parse: parsePattern,
  lower,
  escapeSet,
  contentsOf,
  classMember,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run that code with no translation to make.
  printer: () => (require('./printer') as typeof Printing).PRINTER,
  tokens: (source, { letters }) => tokenize(source, letters.includes('v')),
  suggestionsAt,
  reference: sections,
};
