// Go's package `regexp`. Its code has flags only in the pattern, so letters other than `P` come from the tester or a translation.
import { CharSet, NEWLINE } from '../../chars/char-set';
import type { Dialect } from '../../dialect';
import { DIALECT_NAMES } from '../../flag-key';
import { sharedMode } from '../../syntax/flags';
import { readingBy } from '../perl-family/dialect';
import { GRAMMAR } from './grammar';
import { classMember, CODE } from './literal';
import { parseGo } from './parser';
import type * as Printing from './printer';
import { SETS } from './sets';
import { sections, suggestionsAt } from './syntax-reference';
import { TEMPLATE } from './template';
import { FLAG_NOTES, WORDS } from './words';

export const go: Dialect = {
  ...readingBy(GRAMMAR, SETS, {}),
  parse: parseGo,
  id: 'go',
  name: DIALECT_NAMES.go,
  engine: 'linear',
  hasTargets: false,
  semantics: {
    lineBreaks: NEWLINE,
    dollarAllowsLastNewline: false,
    unsetReference: 'fails',
    emptyRound: 'kept-once',
    earlierCapture: 'kept',
    lookbehindDirection: 'forward',
    searchesInsidePairs: false,
    hasUnicodeEscapes: false,
    foldedLetters: CharSet.ofText('\u017f\u212a'),
    textUnit: 'utf-8',
    matchingFlags: 'isU',
    listsNamedGroups: true,
  },
  flags: FLAG_NOTES,
  template: TEMPLATE,
  code: CODE,
  words: WORDS,
  readFlags(given, inlineLetters) {
    const isPosix = given.letters.includes('P');
    const letters = isPosix
      ? 'P'
      : Array.from(GRAMMAR.flags.letters)
          .filter((each) => given.letters.includes(each))
          .join('');
    return {
      key: { dialect: 'go', letters, ...(given.findsAll && { findsAll: true }) },
      global: given.findsAll ?? false,
      sticky: false,
      unicode: true,
      unicodeSets: false,
      skipsAdjacentEmpty: true,
      ...sharedMode(isPosix ? 'm' : letters + inlineLetters),
    };
  },
  classMember,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run that code with no translation to make.
  printer: () => (require('./printer') as typeof Printing).PRINTER,
  suggestionsAt,
  reference: sections,
};
