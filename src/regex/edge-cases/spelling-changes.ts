// Other ways to write what an example has between its values: its spaces, marks, quotes and line ends.
import type { Span } from '../../text/span';
import { at, type Change, change, quoted } from './change';
import type { Example, Piece } from './pieces';
import type { ChangeKind } from './weights';

const SPACE_AFTER = /[,:;=([{|>]/;
const SPACE_BEFORE = /[=:)\]{}|>]|\($/;

const BULLETS: Readonly<Record<string, string>> = { '-': '*', '*': '-' };

export function spellingChanges(piece: Piece, example: Example): Change[] {
  const { text } = piece;
  if (text.trim() === '') return spaceChanges(piece, example);
  if (/^[^\p{L}\d]+$/u.test(text)) return piece.max === 1 ? markChanges(piece, example) : [];
  if (!piece.isFixed || !/^\d$/.test(text)) return [];
  return [change('other digit', `another digit for ${quoted(text)}`, piece, String((Number(text) + 1) % 10))];
}

function placeOf({ start, end }: Span, { text }: Example): string {
  const before = /(?:\w+|\S)$/.exec(text.slice(0, start))?.[0];
  const after = /^(?:\w+|\S)/.exec(text.slice(end))?.[0];
  return before ? `after ${quoted(before)}` : after ? `before ${quoted(after)}` : 'there';
}

function spaceChanges(piece: Piece, example: Example): Change[] {
  const place = placeOf(piece, example);
  const isOuter = piece.start === 0 || piece.end === example.text.length;
  if (piece.text.includes('\n'))
    return [
      ...(isOuter || piece.min === 0 ? [change('no line break', `no line break ${place}`, piece, '')] : []),
      change('blank line', `a blank line ${place}`, piece, `${piece.text}\n`),
      change('line padding', `a space at the end of a line`, at(piece.start), ' '),
    ];
  return [
    change('no space', `no space ${place}`, piece, ''),
    change('two spaces', `two spaces ${place}`, piece, `${piece.text} `),
    change('tab', `a tab ${place}`, piece, '\t'),
    change('wrapped', `a line break ${place}`, piece, '\n'),
  ];
}

function markChanges(piece: Piece, example: Example): Change[] {
  const { text: mark, start, end } = piece;
  const [before, after] = [example.text.slice(0, start), example.text.slice(end)];
  const twin =
    mark === '?' && /^\w/.test(after) ? '&' : before.trim() === '' && after.startsWith(' ') ? BULLETS[mark] : undefined;
  // Nobody puts a space into an address, a date or a sign of several marks.
  const isInside = /^[/\\\d]/.test(after) && /\S$/.test(before) && mark !== '=' && mark !== ',';
  // Without a bracket, a part of a sign or what parts two words, it would be a typing error.
  const isLoose = /^(?:\d\d|\w?\s?|\s\w)$/.test(before.slice(-1) + after.charAt(0)) && !/[<>[\]{}()]/.test(mark);
  const canLack = piece.min === 0 || isLoose;
  const takesSpace = (side: string): boolean =>
    !isInside && (/[a-z"')\]]/i.test(side) || (/\d/.test(side) && /[=,]/.test(mark)));
  return [
    ...(twin && piece.isFixed ? [change('twin mark', `${quoted(twin)} for ${quoted(mark)}`, piece, twin)] : []),
    ...(canLack ? [change('no mark', `no ${quoted(mark)}`, piece, '')] : []),
    ...(SPACE_AFTER.test(mark) && takesSpace(after.charAt(0))
      ? [change('space after', `a space after ${quoted(mark)}`, at(end), ' ')]
      : []),
    ...(SPACE_BEFORE.test(mark) && takesSpace(before.slice(-1))
      ? [change('space before', `a space before ${quoted(mark)}`, at(start), ' ')]
      : []),
    ...(mark === '>' && /<\w[^<>]*$/.test(before)
      ? [change('attribute', 'one more attribute', at(start), ' id="a"')]
      : []),
  ];
}

/** What a text has throughout, and another has otherwise throughout. */
const STYLES: readonly (readonly [ChangeKind, why: string, from: RegExp, to: string])[] = [
  ['crlf', 'line ends from Windows', /(?<!\r)\n/g, '\r\n'],
  ['other quote', 'single quotes', /"/g, "'"],
  ['other quote', 'double quotes', /'/g, '"'],
  ['other ending', 'the ending of a module', /(?<=\w\.)(?=[jt]s$)/g, 'm'],
  ['other ending', 'the ending of a CommonJS module', /(?<=\w\.)(?=[jt]s$)/g, 'c'],
  ['other ending', 'the other spelling of the ending', /(?<=\w\.jp)(?=g$)/g, 'e'],
  ['other ending', 'the other spelling of the ending', /(?<=\w\.y)(?=ml$)/g, 'a'],
  ['other scheme', 'http for https', /(?<=\bhttp)s(?=:)/g, ''],
  ['other scheme', 'https for http', /(?<=\bhttp)(?=:)/g, 's'],
  ['no scheme', 'no scheme', /\bhttps?:(?=\/\/)/g, ''],
  ['no quotes', 'no quotes', /["']/g, ''],
  ['other slash', 'backslashes, as on Windows', /(?<![:<*/]|:\/\/.*|^\/\w.*)\/(?![>*/])(?<!^\/(?=\w))/g, '\\'],
  ['other slash', 'forward slashes', /(?<=[\w:])\\(?=\w|$)/g, '/'],
];

export function styleChanges({ text, pieces }: Example): Change[] {
  const words = pieces.filter(({ isFixed, text: word }) => isFixed && /[a-z]/i.test(word));
  const isUpper = words.every(({ text: word }) => word === word.toUpperCase());
  const recased = words.map(({ start, end, text: word }) => ({
    start,
    end,
    text: isUpper ? word.toLowerCase() : word.toUpperCase(),
  }));
  return [
    ...STYLES.map(([kind, why, from, to]) => ({
      kind,
      why,
      edits: Array.from(text.matchAll(from), ({ index, 0: found }) => ({
        start: index,
        end: index + found.length,
        text: to,
      })),
    })),
    { kind: 'word case', why: isUpper ? 'lowercase' : 'capitals', edits: recased },
  ];
}
