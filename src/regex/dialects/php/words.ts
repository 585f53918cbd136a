import type { DialectWords } from '../../dialect';

export const WORDS: DialectWords = {
  lineBreak: 'line feed',
  multilineFlag: 'the m modifier',
  startIndexIs: 'the offset is',
  allGroupsTaken: 'all at once, as an array of matches',
  missingGroup: 'an empty string, or no entry',
  atLimit: 'At its backtracking limit preg_match returns false, which code takes for "no match"',
  setDetail(node, { ascii, dotAll }) {
    const but = 'negate' in node && node.negate ? 'anything but ' : '';
    switch (node.kind) {
      case 'any':
        return (dotAll ? ' (s modifier)' : ' (\\n)') + (ascii ? '. Without u, that is one byte' : '');
      case 'digit':
        return `: ${but}0–9${ascii ? '' : ' or, with u, a digit of any script, such as "٣"'}`;
      case 'space':
        return `: ${but}a space, ${ascii ? '\\t, \\n, \\r, \\f or \\v' : 'tab, line break or other Unicode space'}`;
      case 'word':
        return `: ${but}${wordText(ascii)}`;
    }
  },
  wordCharacters: ({ ascii }) => `That is ${wordText(ascii)}.`,
  octalEscape: (code) => `This is an octal escape for ${code}.`,
};

function wordText(isAscii: boolean | undefined): string {
  return isAscii ? 'a–z, A–Z, 0–9 or "_"' : 'a letter, accent or digit of any script, or "_"';
}
