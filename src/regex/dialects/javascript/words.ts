import type { DialectWords } from '../../dialect';

export const WORDS: DialectWords = {
  lineBreak: 'line break',
  multilineFlag: 'the m flag',
  startIndexIs: 'lastIndex is left',
  allGroupsTaken: 'by position, as split() does',
  missingGroup: 'undefined',
  setDetail(node, { dotAll, ignoreCase }, { unicode }) {
    const but = 'negate' in node && node.negate ? 'anything but ' : '';
    switch (node.kind) {
      case 'any':
        return dotAll ? ' (the s flag)' : ' (\\n, \\r, U+2028, U+2029)';
      case 'digit':
        return `: ${but}0–9`;
      case 'space':
        return `: ${but}a space, tab, line break or other Unicode space`;
      case 'word':
        return `: ${but}a–z, A–Z, 0–9${ignoreCase && unicode ? ', U+017F, U+212A' : ''} or "_"`;
    }
  },
  wordCharacters: () => 'Those are A–Z, a–z, 0–9 and _, so "é" is not one.',
  octalEscape: (code, couldBeReference) =>
    `This is a legacy octal escape for ${code}.${couldBeReference ? ' The pattern has too few groups for it to refer to one.' : ''}`,
};
