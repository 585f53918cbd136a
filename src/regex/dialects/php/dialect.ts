// PCRE2, as the `preg_` functions run it. A source is the pattern without its delimiters.
import { isInvisible } from '../../../text/quoting';
import { CharSet, NEWLINE } from '../../chars/char-set';
import type { Dialect } from '../../dialect';
import { DIALECT_NAMES } from '../../flag-key';
import { sharedMode } from '../../syntax/flags';
import { readingBy } from '../perl-family/dialect';
import { pythonRegex } from '../python/regex-package/dialect';
import { FLAG_NOTES, flagProblem } from './flags';
import { GRAMMAR } from './grammar';
import { CODE, hexEscape } from './literal';
import { PRINTER } from './printer';
import { referenceCases, SETS } from './sets';
import { TEMPLATE } from './template';
import { finish } from './whole-pattern';
import { WORDS } from './words';

const reading = readingBy(GRAMMAR, SETS, { referenceCases });

export const php: Dialect = {
  ...reading,
  id: 'php',
  name: DIALECT_NAMES.php,
  engine: 'backtracking',
  hasTargets: false,
  semantics: {
    lineBreaks: NEWLINE,
    dollarAllowsLastNewline: true,
    unsetReference: 'fails',
    emptyRound: 'kept',
    earlierCapture: 'kept',
    lookbehindDirection: 'forward',
    searchesInsidePairs: false,
    hasUnicodeEscapes: true,
    foldedLetters: CharSet.ofText('\u017f\u212a'),
    textUnit: 'code-point',
    matchingFlags: 'isuxU',
    listsNamedGroups: true,
  },
  flags: FLAG_NOTES,
  template: TEMPLATE,
  code: CODE,
  words: WORDS,
  flagProblem,
  readFlags({ letters: given, findsAll = false }, inlineLetters) {
    const letters = given + inlineLetters;
    const unicode = letters.includes('u');
    return {
      key: { dialect: 'php', letters: given, findsAll },
      global: findsAll,
      sticky: letters.includes('A'),
      unicode,
      unicodeSets: false,
      isBytes: !unicode,
      ascii: !unicode,
      retriesEmpty: true,
      dollarEndOnly: letters.includes('D'),
      verbose: letters.includes('x'),
      ...sharedMode(letters),
    };
  },
  parse(source, flags) {
    const pattern = reading.parse(source, flags);
    return 'kind' in pattern ? pattern : finish(pattern, flags);
  },
  classMember(codePoint) {
    const character = String.fromCodePoint(codePoint);
    if (codePoint > 0x7e || (character !== ' ' && isInvisible(codePoint)))
      return CODE.visiblePattern(character, { dialect: 'php', letters: 'u' }).replace(/^[^\\]+/, hexEscape(codePoint));
    return '\\[]^-'.includes(character) ? `\\${character}` : character;
  },
  printer: () => PRINTER,
  suggestionsAt: pythonRegex.suggestionsAt,
  reference: pythonRegex.reference,
};
