// `java.util.regex`, as JDK 17 runs it.
import { CharSet } from '../../chars/char-set';
import type { Dialect } from '../../dialect';
import { DIALECT_NAMES } from '../../flag-key';
import { readingBy } from '../perl-family/dialect';
import { FLAG_NOTES, javaKey, modeOf } from './flags';
import { GRAMMAR } from './grammar';
import { classMember, compileCall, javaString, stringIn, visiblePattern } from './literal';
import { lowerJava } from './lower';
import { parseJava } from './parser';
import type * as Printing from './printer';
import { SETS } from './sets';
import { sections, suggestionsAt } from './syntax-reference';
import { TEMPLATE } from './template';
import { WORDS } from './words';

export const java: Dialect = {
  ...readingBy(GRAMMAR, SETS, {}),
  parse: parseJava,
  lower: lowerJava,
  id: 'java',
  name: DIALECT_NAMES.java,
  engine: 'backtracking',
  hasTargets: false,
  semantics: {
    lineBreaks: CharSet.ofText('\n\r\x85\u2028\u2029'),
    dollarAllowsLastNewline: true,
    lacksEmptyLastLine: true,
    unsetReference: 'fails',
    emptyRound: 'kept',
    earlierCapture: 'kept',
    lookbehindDirection: 'forward',
    wideBoundaryUntil: 18,
    searchesInsidePairs: true,
    hasUnicodeEscapes: false,
    foldedLetters: CharSet.ofText('\u0130\u0131\u017f\u212a'),
    textUnit: 'utf-16',
    matchingFlags: 'cdiLsuUx',
    listsNamedGroups: true,
  },
  flags: FLAG_NOTES,
  template: TEMPLATE,
  code: { hasLiterals: false, regex: compileCall, visiblePattern, readString: stringIn, text: javaString },
  words: WORDS,
  readFlags(given, inlineLetters) {
    const key = javaKey(given);
    const { call, findsAll = false } = key;
    const mode = modeOf(key.letters + inlineLetters);
    return { key, call, global: findsAll, sticky: call !== 'search', unicode: true, unicodeSets: false, ...mode };
  },
  classMember,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run that code with no translation to make.
  printer: () => (require('./printer') as typeof Printing).PRINTER,
  suggestionsAt,
  reference: sections,
};
