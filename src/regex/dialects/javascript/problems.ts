// The parser reports a terse message and the place where it gave up. Users need the cause and the place where it is.
import type { RegExpSyntaxError } from '@eslint-community/regexpp';
import { excerpt, quote } from '../../../text/quoting';
import { covers, insert, replace, type Span } from '../../../text/span';
import type { SyntaxProblem } from '../../regex';
import type { Flags } from '../../syntax/flags';
import type { Token } from '../../syntax/token';
import { FLAG_LETTERS } from './flags';
import { POSIX_CLASSES } from '../../inspections/foreign-constructs';
import { opensNamedGroup, tokenize } from './tokens';

export type UnicodeMode = Pick<Flags, 'unicode' | 'unicodeSets'>;

type Description = Omit<SyntaxProblem, 'part'>;

interface ParserComplaint {
  readonly source: string;
  readonly flags: UnicodeMode;
  readonly tokens: readonly Token[];
  /** Where the parser stopped. */
  readonly index: number;
  /** The token at `index`, and the one that ends at or reaches over it. Both fall back to the last token. */
  readonly here: Token;
  readonly before: Token;
}

export function describeFlagProblem(flags: string): SyntaxProblem | undefined {
  let start = 0;
  for (const letter of flags) {
    const earlier = flags.slice(0, start);
    const span = { start, end: start + letter.length };
    const removable = (message: string): SyntaxProblem => ({
      part: 'flags',
      span,
      message,
      repair: { title: `Remove the flag ${quote(letter)}`, edit: replace(span, '') },
    });
    if (!FLAG_LETTERS.includes(letter))
      return removable(`${quote(letter)} is not a flag. JavaScript has d, g, i, m, s, u, v and y.`);
    if (earlier.includes(letter)) return removable(`The flag ${quote(letter)} is given twice.`);
    if ('uv'.includes(letter) && /[uv]/.test(earlier)) return removable('The flags u and v cannot be used together.');
    start = span.end;
  }
  return undefined;
}

export function describePatternProblem(source: string, flags: UnicodeMode, error: RegExpSyntaxError): SyntaxProblem {
  const cause = error.message.slice(error.message.lastIndexOf(': ') + 2);
  const tokens = tokenize(source, flags.unicodeSets);
  const { index } = error;
  const here = tokens.find((token) => covers(token, index)) ?? tokens.at(-1);
  const before = tokens.find((token) => covers(token, index - 1)) ?? here;
  const described = here && before && DESCRIBERS[cause]?.({ source, flags, tokens, index, here, before });
  return { part: 'pattern', ...(described ?? { span: here ?? { start: 0, end: 0 }, message: `${cause}.` }) };
}

const DESCRIBERS: Readonly<Record<string, (failure: ParserComplaint) => Description | undefined>> = {
  'Unterminated group': (failure) => trailingBackslash(failure) ?? unclosedGroup(failure),
  'Unterminated character class': (failure) => trailingBackslash(failure) ?? unclosedClass(failure),
  "Unmatched ')'": ({ here }) => ({
    ...escapable(here, 'This ")" closes no group. To match a parenthesis, write \\).'),
    isFinal: true,
  }),
  '\\ at end of pattern': trailingBackslash,
  'Nothing to repeat': nothingToRepeat,
  'Lone quantifier brackets': (failure) => posixClassBefore(failure) ?? loneBracket(failure.here, failure.flags),
  'Incomplete quantifier': ({ tokens, index, flags }) => {
    const brace = tokens.findLast((token) => token.start < index && token.text === '{');
    return brace && loneBracket(brace, flags);
  },
  'numbers out of order in {} quantifier': ({ tokens, index }) => {
    const count = tokens.findLast((token) => token.start < index && token.kind === 'quantifier');
    if (!count) return undefined;
    const swapped = count.text.replace(/^\{(\d+),(\d+)/, '{$2,$1');
    return {
      span: count,
      message: `In ${excerpt(count.text)} the minimum is larger than the maximum.`,
      isFinal: true,
      repair: { title: `Change to ${excerpt(swapped)}`, edit: replace(count, swapped) },
    };
  },
  'Range out of order in character class': (failure) => {
    const range = rangeBefore(failure);
    if (!range) return undefined;
    const message = `The range ${excerpt(range.text)} runs backwards. To match a hyphen, write \\-.`;
    // `[z-a]` is a range written backwards, `[_-.]` is three characters.
    const swapped = range.text.replace(/^([a-zA-Z\d])-([a-zA-Z\d])$/, '$2-$1');
    const isMeantAsRange = /^(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)$/.test(range.text);
    const repair = isMeantAsRange
      ? { title: `Change to ${swapped}`, edit: replace(range, swapped) }
      : escapeRepair(range.hyphen);
    return { span: range, message, repair, isFinal: true };
  },
  'Invalid character class': (failure) => {
    const range = rangeBefore(failure);
    if (!range) return undefined;
    const message = `${excerpt(range.text)} is not a range, and the ${unicodeFlag(failure.flags)} forbids it. To match a hyphen, write \\-.`;
    return { span: range, message, repair: escapeRepair(range.hyphen) };
  },
  'Invalid character in character class': (failure) => reservedInClass(failure),
  'Invalid set operation in character class': (failure) => reservedInClass(failure),
  'Invalid escape': invalidEscape,
  'Invalid unicode escape': invalidEscape,
  'Invalid property name': (failure) => {
    const span = throughNext(lastEscape(failure), /^\\[pP](?:\{[^{}]*\})?/, failure.source);
    return {
      span,
      message: `${excerpt(span.text)} names no Unicode property that JavaScript allows here. Names are case-sensitive, a script is written \\p{Script=Greek}, and emoji sequences need the v flag.`,
    };
  },
  'Invalid named reference': (failure) => ({
    span: lastEscape(failure),
    message: 'A reference to a named group is written \\k<name>.',
  }),
  'Invalid named capture referenced': ({ tokens }) => {
    const names = new Set(tokens.filter(opensNamedGroup).map((token) => token.text.slice(3, -1)));
    const reference = tokens.find(({ text }) => text.startsWith('\\k<') && !names.has(text.slice(3, -1)));
    return reference && { span: reference, message: `No group is named ${quote(reference.text.slice(3, -1))}.` };
  },
  'Duplicate capture group name': ({ before }) => ({
    span: before,
    message: `Another group is already named ${quote(before.text.slice(3, -1))}. Only groups in different alternatives can share a name.`,
    isFinal: true,
  }),
  'Invalid capture group name': (failure) => ({
    span: throughNext(lastOpening(failure), /^\(\?<[^<>()]*>?/, failure.source),
    message: 'A group name must be a JavaScript identifier between < and >, as in (?<year>…).',
  }),
  'Invalid group': invalidGroup,
  'Invalid empty flags': invalidGroup,
  'Negated character class may contain strings': ({ tokens, index }) => {
    const opening = tokens.findLast((token) => token.start < index && token.text === '[^');
    const message = 'A negated class cannot hold strings of several characters.';
    return opening && { span: { start: opening.start, end: index }, message };
  },
};

function unicodeFlag(flags: UnicodeMode): string {
  return flags.unicodeSets ? 'v flag' : 'u flag';
}

function escapeRepair(token: Token): SyntaxProblem['repair'] {
  const character = token.text.charAt(0);
  return { title: `Escape ${quote(character)} to match it literally`, edit: insert(token.start, '\\') };
}

function escapable(token: Token, message: string): Description {
  return { span: token, message, repair: escapeRepair(token) };
}

function throughNext(token: Token, shape: RegExp, source: string): Span & { text: string } {
  const text = shape.exec(source.slice(token.start))?.[0] ?? token.text;
  return { start: token.start, end: token.start + text.length, text };
}

function lastEscape({ tokens, index, here }: ParserComplaint): Token {
  return tokens.findLast((token) => token.start < index && token.kind === 'escape') ?? here;
}

function lastOpening({ tokens, index, here }: ParserComplaint): Token {
  return tokens.findLast((token) => token.start < index && token.kind === 'open') ?? here;
}

function innermostUnclosed(tokens: readonly Token[], open: Token['kind'], close: Token['kind']): Token | undefined {
  const unclosed: Token[] = [];
  for (const token of tokens) {
    if (token.kind === open) unclosed.push(token);
    else if (token.kind === close) unclosed.pop();
  }
  return unclosed.at(-1);
}

function unclosedGroup(failure: ParserComplaint): Description | undefined {
  const { tokens, source, index, here, flags } = failure;
  if (index < source.length && '{}]'.includes(here.text)) return loneBracket(here, flags);
  const opening = innermostUnclosed(tokens, 'open', 'close');
  if (!opening) return undefined;
  const message = 'This group is never closed. Add ")", or write \\( to match a parenthesis.';
  const place = closingPlace(failure);
  // Nobody means an empty group.
  if (opening.text === '(' && opening.end === place) return escapable(opening, message);
  return {
    span: opening,
    message,
    repair: { title: 'Close the group at the end of the pattern', edit: insert(place, ')') },
  };
}

function unclosedClass(failure: ParserComplaint): Description | undefined {
  const opening = innermostUnclosed(failure.tokens, 'class-open', 'class-close');
  return (
    opening && escapable(opening, 'This character class is never closed. Add "]", or write \\[ to match a bracket.')
  );
}

/** The end of the pattern, but before a final `$`. */
function closingPlace({ tokens, source }: ParserComplaint): number {
  return tokens.at(-1)?.text === '$' ? source.length - 1 : source.length;
}

function trailingBackslash({ tokens }: ParserComplaint): Description | undefined {
  const last = tokens.at(-1);
  if (last?.text !== '\\') return undefined;
  return escapable(last, 'The pattern ends in a backslash with nothing to escape. To match one, write \\\\.');
}

function loneBracket(token: Token, flags: UnicodeMode): Description {
  return escapable(token, `With the ${unicodeFlag(flags)}, a literal ${quote(token.text)} must be escaped.`);
}

function nothingToRepeat({ tokens, index, source, here }: ParserComplaint): Description {
  const at = tokens.findLastIndex((token) => token.start < index && token.kind === 'quantifier');
  const token = tokens[at] ?? here;
  const previous = tokens[at - 1];
  if (previous?.kind === 'quantifier') {
    const span = { start: previous.start, end: token.end };
    const advice = token.text === '+' ? 'JavaScript has no possessive quantifiers.' : 'Put the first in a group.';
    const message = `${excerpt(source.slice(span.start, span.end))} is two quantifiers in a row. ${advice}`;
    return { span, message, isFinal: true, repair: token.text === '+' ? undefined : escapeRepair(token) };
  }
  const message = `${quote(token.text)} has nothing to repeat. To match it literally, write \\${token.text.charAt(0)}.`;
  return { ...escapable(token, message), isFinal: true };
}

function rangeBefore({ tokens, index, source }: ParserComplaint): (Span & { text: string; hyphen: Token }) | undefined {
  const at = tokens.findLastIndex((token) => token.start < index);
  const [min, hyphen, max] = [tokens[at - 2], tokens[at - 1], tokens[at]];
  if (!min || !max || hyphen?.text !== '-') return undefined;
  return { start: min.start, end: max.end, text: source.slice(min.start, max.end), hyphen };
}

/** The "]" of `[[:alpha:]]` that closes nothing. */
function posixClassBefore({ source, here }: ParserComplaint): Description | undefined {
  const found = here.text === ']' ? /\[:([a-z]+):\](?=(?:\\.|[^\\\]])*$)/.exec(source.slice(0, here.start)) : null;
  const members = POSIX_CLASSES.get(found?.[1] ?? '');
  if (!found || members === undefined) return undefined;
  const span = { start: found.index, end: found.index + found[0].length };
  return {
    span,
    message: `JavaScript has no POSIX classes, so ${found[0]} ends the class early, and the next "]" closes nothing.`,
    repair: { title: `Change to ${members}`, edit: replace(span, members) },
  };
}

function reservedInClass(failure: ParserComplaint): Description | undefined {
  const { index, source, here, before } = failure;
  if (index >= source.length) return unclosedClass(failure);
  const token = here.kind === 'class-close' ? before : here;
  if (token.text.startsWith('\\k'))
    return {
      span: token,
      message: 'A class cannot hold a backreference. For "not that text", write (?!\\k<name>) before a class.',
    };
  if (token.kind !== 'character' || /[\p{L}\d]/u.test(token.text))
    return { span: token, message: 'A class cannot mix -- or && with other members. Put each side in its own [ ].' };
  return escapable(token, `With the v flag, ${quote(token.text)} must be escaped at this place in a class.`);
}

function invalidEscape(failure: ParserComplaint): Description {
  const escape = lastEscape(failure);
  if (escape.text === '\\') return trailingBackslash(failure) ?? { span: escape, message: 'Invalid escape.' };
  if (/^\\[1-9]/.test(escape.text) && !escape.inClass)
    return { span: escape, message: `${excerpt(escape.text)} refers to a group that the pattern does not have.` };
  if (!failure.flags.unicode)
    return { span: escape, message: 'In a pattern with named groups, \\k must be \\k<name>.' };
  return {
    span: escape,
    message: `With the ${unicodeFlag(failure.flags)}, ${excerpt(escape.text)} is not a valid escape.`,
  };
}

const FOREIGN_GROUPS: readonly (readonly [RegExp, string, string?])[] = [
  [/^\(\?P</, 'JavaScript writes a named group as (?<name>…), without the P.', '(?<'],
  [/^\(\?>/, 'JavaScript has no atomic groups.'],
  [/^\(\?#/, 'JavaScript patterns have no comments.'],
  [/^\(\?\(/, 'JavaScript has no conditional groups.'],
  [/^\(\?(?:R|\d+)\)/, 'JavaScript patterns cannot recurse.'],
  [/^\(\?[a-z-]+\)/, 'JavaScript has no inline flags. Use a flag of the regex, or a group such as (?i:…).'],
  [/^\(\?[a-z-]+:/, 'A modifier group switches i, m or s, each at most once, as in (?i:…) or (?-s:…).'],
];

function invalidGroup(failure: ParserComplaint): Description {
  const opening = lastOpening(failure);
  const known = FOREIGN_GROUPS.find(([shape]) => shape.test(failure.source.slice(opening.start)));
  const [shape, message, spelling] = known ?? [/^\(\?.?/, 'After "(?" comes one of :, =, !, <=, <! or <name>.'];
  const span = throughNext(opening, shape, failure.source);
  const repair = spelling === undefined ? undefined : { title: `Change to ${spelling}`, edit: replace(span, spelling) };
  return { span, message, repair, isFinal: known !== undefined };
}
