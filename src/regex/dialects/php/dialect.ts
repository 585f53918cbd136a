// PCRE2, as the `preg_` functions run it. A source is the pattern without its delimiters.
import { CharSet, NEWLINE } from '../../chars/char-set';
import type { Dialect } from '../../dialect';
import { DIALECT_NAMES } from '../../flag-key';
import { sharedMode } from '../../syntax/flags';
import { readingBy } from '../perl-family/dialect';
import { encodedTerm } from './bytes';
import { FLAG_NOTES, flagProblem } from './flags';
import { GRAMMAR } from './grammar';
import { classMember, CODE } from './literal';
import { isMadePossessive } from './possessive-loops';
import { PRINTER } from './printer';
import { referenceCases, SETS } from './sets';
import { SHORTCUTS } from './shortcuts';
import { sections, suggestionsAt } from './syntax-reference';
import { TEMPLATE } from './template';
import { doubted, finish } from './whole-pattern';
import { WORDS } from './words';

const reading = readingBy(GRAMMAR, SETS, {
  referenceCases,
  refined(term, node, mode) {
    if (node.type === 'Quantifier' && term.kind === 'repeat' && isMadePossessive(node, mode))
      return { kind: 'sequence', terms: [{ ...term, greedy: true }], isAtomic: true, span: node };
    if (node.type === 'Character' && node.isEncoded) return encodedTerm(node);
    // No line starts after a line feed that ends the text.
    const isLineStart = term.kind === 'edge' && term.side === 'start' && term.multiline;
    return isLineStart ? { ...term, needsCharacter: 'after-break' } : term;
  },
});

export const php: Dialect = {
  ...reading,
  id: 'php',
  name: DIALECT_NAMES.php,
  engine: 'backtracking',
  hasTargets: false,
  semantics: {
    lineBreaks: NEWLINE,
    dollarAllowsLastNewline: true,
    lacksEmptyLastLine: true,
    unsetReference: 'fails',
    emptyRound: 'kept',
    earlierCapture: 'kept',
    lookbehindDirection: 'forward',
    searchesInsidePairs: false,
    hasUnicodeEscapes: true,
    foldedLetters: CharSet.ofText('\u017f\u212a'),
    textUnit: 'utf-8',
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
      chainsMatches: true,
      unicode,
      unicodeSets: false,
      isBytes: !unicode,
      readsUtf8: !unicode,
      ascii: !unicode,
      retriesEmpty: true,
      dollarEndOnly: letters.includes('D'),
      verbose: letters.includes('x'),
      ...sharedMode(letters),
    };
  },
  parse(source, flags) {
    const pattern = reading.parse(source, flags);
    return 'kind' in pattern ? doubted(pattern, source) : finish(pattern, flags);
  },
  lower: (pattern, flags, groups) => ({ ...reading.lower(pattern, flags, groups), shortcuts: SHORTCUTS }),
  classMember,
  printer: () => PRINTER,
  suggestionsAt,
  reference: sections,
};
