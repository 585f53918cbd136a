import type { DialectWords, FlagNote } from '../../dialect';

const WORD = 'a–z, A–Z, 0–9 or "_"';

export const WORDS: DialectWords = {
  lineBreak: 'line feed',
  multilineFlag: '(?m)',
  startIndexIs: 'the search starts',
  allGroupsTaken: 'all at once, as a slice',
  missingGroup: 'empty',
  setDetail(node, { dotAll }) {
    if (node.kind === 'any') return dotAll ? ' (the s flag)' : ' (\\n)';
    const members = { digit: '0–9', space: 'a space, \\t, \\n, \\r or \\f', word: WORD }[node.kind];
    return `: ${node.negate ? 'anything but ' : ''}${members}`;
  },
  wordCharacters: () => `That is ${WORD}.`,
  octalEscape: (code) => `This is an octal escape for ${code}.`,
};

const inline = (letter: string, brief: string, detail: string): FlagNote => {
  const label = `(?${letter})`;
  return { letter, label, name: label, brief, detail };
};

export const FLAG_NOTES: readonly FlagNote[] = [
  inline('i', 'ignores case', 'Ignores case: "a" also matches "A".'),
  inline('m', '^ and $ match at every line', 'Multiline: ^ and $ match at the start and end of every line.'),
  inline('s', '"." matches line feeds', 'Lets "." match a line feed too.'),
  inline('U', 'swaps greedy and lazy', 'Ungreedy: * takes as little as possible, and *? as much.'),
  {
    letter: 'P',
    label: 'POSIX',
    name: 'CompilePOSIX',
    brief: 'takes the longest match',
    detail: "Has only POSIX's syntax, and takes the longest match. ^ and $ match at every line.",
    isRare: true,
  },
];
