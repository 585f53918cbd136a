// What can stand around an example.
import { at, type Change, change } from './change';
import type { Example } from './pieces';

export function settingChanges({ text, pieces, match }: Example, other: string | undefined): Change[] {
  const [start, end] = [at(0), at(text.length)];
  const [first, last] = [pieces[0], pieces.at(-1)];
  const [endsInWord, startsWithWord] = [/[a-z\d]$/i.test(text), /^[a-z\d]/i.test(text)];
  const isFile = /\.[a-z]\w{0,4}$/i.test(text) && !text.includes('@');
  const isAddress = isFile || /^\w+:\/\/|^\/\w/.test(text);
  const longer = (where: 'starts' | 'ends'): string => `a longer name that ${where} the same`;
  const when = (holds: boolean | undefined, ...changes: Change[]): Change[] => (holds ? changes : []);
  const before = [
    ...when(
      startsWithWord && first?.isFixed,
      change('name before', longer('ends'), start, /^\d/.test(text) ? '1' : 'my'),
    ),
    ...when(!startsWithWord, change('word before', 'a word right before it', start, 'word')),
    ...when(/^[$#@*_`[{]/.test(text), change('backslash before', 'a backslash before it', start, '\\')),
    change('text before', 'text before it', start, 'see '),
    change('indent', 'spaces before it', start, '  '),
    change('deep indent', 'an indent of four spaces', start, '    '),
    change('line before', 'another line before it', start, 'title\n'),
    {
      kind: 'in brackets',
      why: 'brackets around it',
      edits: [
        { ...start, text: '(' },
        { ...end, text: ')' },
      ],
    } as const,
  ];
  const after = [
    ...when(endsInWord && last?.isFixed, change('longer name', longer('starts'), end, isFile ? 'x' : '-extra')),
    ...when(endsInWord && last?.isFixed && !isFile, change('plural', longer('starts'), end, 's')),
    ...when(!endsInWord, change('word after', 'a word right after it', end, 'word')),
    ...when(isAddress, change('query after', 'a query after it', end, '?v=2')),
    ...when(isAddress && !isFile, change('slash after', 'a slash after it', end, '/')),
    change('text after', 'text after it', end, ' and more'),
    change('space at end', 'a space after it', end, ' '),
    change('line after', 'another line after it', end, '\nmore'),
    change('last newline', 'a line break after it', end, '\n'),
    change('last crlf', 'a line end from Windows', end, '\r\n'),
  ];
  // That the rest of a line takes a second text along is no surprise.
  const isOpen = last !== undefined && last.max === Infinity && last.set.has(0x20);
  return [
    ...when(match.start === 0, ...before),
    ...when(match.end === text.length, ...after),
    ...when(!isOpen, change('two', 'two on a line', end, ` ${other ?? text}`)),
    change('two lines', 'two on lines of their own', end, `\n${other ?? text}`),
    change('nothing', 'an empty text', { start: 0, end: text.length }, ''),
  ];
}
