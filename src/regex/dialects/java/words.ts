import type { DialectWords } from '../../dialect';

const ANY_WORD = 'a letter, combining mark or digit of any script, or "_"';

export const METHODS = {
  search: 'find',
  match: 'lookingAt',
  fullmatch: 'matches',
  finditer: 'results',
  sub: 'replaceAll',
};

export const WORDS: DialectWords = {
  calls: METHODS,
  lineBreak: 'line break',
  multilineFlag: 'Pattern.MULTILINE',
  startIndexIs: 'find starts',
  allGroupsTaken: 'all at once, as a loop up to groupCount() does',
  missingGroup: 'null',
  setDetail(node, { ascii, dotAll, unixLines }) {
    const but = 'negate' in node && node.negate ? 'anything but ' : '';
    switch (node.kind) {
      case 'any':
        return dotAll ? ' (DOTALL)' : unixLines ? ' (\\n)' : ' (\\n, \\r, U+0085, U+2028 or U+2029)';
      case 'digit':
        return `: ${but}0–9${ascii ? '' : ' or a digit of any script, such as "٣"'}`;
      case 'space':
        return `: ${but}a space, ${ascii ? '\\t, \\n, \\r, \\f or \\x0B' : 'tab, line break or other Unicode space'}`;
      case 'word':
        return `: ${but}${ascii ? 'a–z, A–Z, 0–9 or "_"' : ANY_WORD}`;
    }
  },
  wordCharacters: ({ ascii }) =>
    ascii
      ? 'Up to JDK 18 that is a letter or digit of any script, or "_". Since JDK 19 it is a–z, A–Z, 0–9 or "_".'
      : `That is ${ANY_WORD}.`,
  octalEscape: (code) => `This is an octal escape for ${code}.`,
};
