import type { DialectWords } from '../../dialect';

export const WORDS: DialectWords = {
  lineBreak: 'line feed',
  multilineFlag: 're.MULTILINE',
  startIndexIs: 'pos is',
  allGroupsTaken: 'all at once, as groups(), groupdict(), findall() and split() do',
  missingGroup: 'None',
  defaultFlag: { letter: 'u', label: 're.U' },
  setDetail(node, { ascii, dotAll }) {
    const but = 'negate' in node && node.negate ? 'anything but ' : '';
    switch (node.kind) {
      case 'any':
        return dotAll ? ' (re.S)' : ' (\\n)';
      case 'digit':
        return ascii ? `: ${but}0–9` : `: ${but}0–9 or a digit of any script, such as "٣". With re.A, 0–9 alone count`;
      case 'space':
        return `: ${but}a space, ${ascii ? '\\t, \\n, \\r, \\f or \\v' : 'tab, line break or other Unicode space'}`;
      case 'word':
        return `: ${but}${wordText(ascii)}${ascii ? '' : '. With re.A, ASCII alone counts'}`;
    }
  },
  wordCharacters: ({ ascii }) => `That is ${wordText(ascii)}.`,
  octalEscape: (code) => `This is an octal escape for ${code}.`,
};

function wordText(isAscii: boolean | undefined): string {
  return isAscii ? 'a–z, A–Z, 0–9 or "_"' : 'a letter or digit of any script, or "_"';
}
