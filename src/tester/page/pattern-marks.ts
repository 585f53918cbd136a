// Syntax colours, the error, and the part that is pointed at, in the pattern box.
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { keyOf, type RegexFlags } from '../../regex/flag-key';
import type { Token } from '../../regex/syntax/token';
import type { Span } from '../../text/span';
import { dialectOf } from '../dialect';
import { groupClass } from '../match-list';

const MAX_COLOURED_LENGTH = 20_000;

/** The brackets of a capturing group have the colour that its captures have in the text. */
function tokenClasses(pattern: string, flags: RegexFlags): (Span & { name: string })[] {
  const open: string[] = [];
  let groups = 0;
  const classOf = (token: Token): string => {
    const { kind, text } = token;
    if (kind === 'comment') return 'token-comment';
    if (kind === 'flags' || kind === 'reference') return 'token-group';
    if (kind === 'open')
      open.push(text === '(' || /<.*>$/.test(text) ? `bracket ${groupClass(++groups)}` : 'token-group');
    if (kind === 'open' || kind === 'close') return (kind === 'open' ? open.at(-1) : open.pop()) ?? '';
    if (kind === 'quantifier') return 'token-quantifier';
    if (token.inClass || kind.startsWith('class') || /^(?:\.|\\[dswp].*)$/i.test(text)) return 'token-set';
    if (kind === 'operator' || /^\\b$/i.test(text)) return 'token-operator';
    return kind === 'escape' ? 'token-escape' : '';
  };
  const tokens = dialectOf(flags).tokens(pattern, keyOf(flags));
  return tokens.map((token) => ({
    start: token.start,
    end: token.end,
    name: classOf(token),
  }));
}

export function patternMarks(
  pattern: string,
  flags: RegexFlags,
  problem: Span | undefined,
  lit: Span | undefined,
): Extension {
  const layer = (marks: readonly (Span & { name: string })[]): Extension => {
    const drawable = marks.filter(({ name, start, end }) => name !== '' && start < end && end <= pattern.length);
    const set = Decoration.set(
      drawable.map(({ name, start, end }) => Decoration.mark({ class: name }).range(start, end)),
    );
    // Between a keystroke and the next render, the marks are for another text.
    return EditorView.decorations.of(({ state }) => (state.doc.length === pattern.length ? set : Decoration.none));
  };
  return [
    layer(pattern.length <= MAX_COLOURED_LENGTH ? tokenClasses(pattern, flags) : []),
    layer(problem ? [{ start: problem.start, end: problem.end, name: 'problem' }] : []),
    layer(lit ? [{ start: lit.start, end: lit.end, name: 'lit' }] : []),
  ];
}
