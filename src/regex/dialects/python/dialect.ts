// The `re` module, from Python 3.11 on.
import { CharSet, NEWLINE } from '../../chars/char-set';
import type { Dialect } from '../../dialect';
import { DIALECT_NAMES } from '../../flag-key';
import { sharedMode } from '../../syntax/flags';
import { readingBy } from '../perl-family/dialect';
import { referenceCases } from './case-folding';
import { classMember, SETS } from './class-contents';
import { FLAG_NOTES } from './flag-notes';
import { pythonKey } from './flags';
import { GRAMMAR } from './grammar';
import { isMerged } from './merged-alternatives';
import type * as Printing from './printer';
import { TEMPLATE } from './template';
import { WORDS } from './words';
import { compileCall, rawStringOf, textString, visiblePythonPattern } from './writing/literal';
import { suggestionsAt } from './writing/suggestions';
import { sections } from './writing/syntax-reference';

export const python: Dialect = {
  ...readingBy(GRAMMAR, SETS, { referenceCases, isMerged, hasAtomicRounds: true }),
  id: 'python',
  name: DIALECT_NAMES.python,
  engine: 'backtracking',
  hasTargets: false,
  semantics: {
    lineBreaks: NEWLINE,
    dollarAllowsLastNewline: true,
    unsetReference: 'fails',
    emptyRound: 'kept',
    earlierCapture: 'kept',
    lookbehindDirection: 'forward',
    emptyBoundarySince: { major: 3, minor: 14 },
    searchesInsidePairs: false,
    localeFlag: 'L',
    hasUnicodeEscapes: true,
    foldedLetters: CharSet.ofText('\u0130\u0131\u017f\u212a'),
    textUnit: 'code-point',
    matchingFlags: 'aisx',
    listsNamedGroups: true,
  },
  flags: FLAG_NOTES,
  template: TEMPLATE,
  code: {
    hasLiterals: false,
    regex: compileCall,
    visiblePattern: visiblePythonPattern,
    readString: rawStringOf,
    text: textString,
  },
  words: WORDS,
  readFlags(given, inlineLetters) {
    const key = pythonKey(given);
    const { isBytes, call, findsAll } = key;
    const letters = key.letters + inlineLetters;
    return {
      key,
      call,
      global: findsAll,
      sticky: call !== 'search',
      unicode: !isBytes,
      unicodeSets: letters.includes('V'),
      isBytes,
      retriesEmpty: true,
      ascii: isBytes || letters.includes('a'),
      verbose: letters.includes('x'),
      ...sharedMode(letters),
    };
  },
  classMember,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run that code with no translation to make.
  printer: () => (require('./printer') as typeof Printing).PRINTER,
  suggestionsAt,
  reference: (key) => sections(key, FLAG_NOTES),
};
