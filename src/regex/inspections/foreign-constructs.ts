// Syntax of other dialects that a dialect accepts, and reads as plain characters.
import { type Edit, insert, replace, type Span } from '../../text/span';
import { type Hole, holeIn } from '../syntax/holes';
import type { Regex } from '../regex';
import type { Token } from '../syntax/token';
import { nodeAt } from '../syntax/tree';

export interface ForeignConstruct extends Span {
  /** What its author took it for, such as "the start of the text". */
  readonly meaning: string;
  /** What is matched in its place. */
  readonly reading: string;
  /** Edits that say it in the regex's dialect. Undefined where there is no evident way. */
  readonly edits: readonly Edit[] | undefined;
}

/** A cheap filter. Holes can stand for the numbers of a count. */
const SUSPECT = /\\[AzZhHRKGXQeNUgkpx]|\[:|&&\[|\{(?:,| |\d+(?: |, |-|\.\.))/;

/** Each as the contents of a class. */
export const POSIX_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: 'A-Za-z',
    alnum: 'A-Za-z0-9',
    digit: '0-9',
    xdigit: '0-9A-Fa-f',
    lower: 'a-z',
    upper: 'A-Z',
    space: '\\s',
    blank: ' \\t',
    word: '\\w',
    punct: '!-\\/:-@\\[-`\\{-~',
    graph: '!-~',
    print: ' -~',
    cntrl: '\\x00-\\x1f\\x7f',
    ascii: '\\x00-\\x7f',
  }),
);

/** In source order. */
export function foreignConstructs(regex: Regex, holes: readonly Hole[]): ForeignConstruct[] {
  const { source, flags } = regex;
  if (!SUSPECT.test(source)) return [];
  const tokens = flags.dialect.tokens(source, flags.key);
  const own = Object.values(flags.dialect.syntax).map(({ spelling }) => spelling);
  // Whoever writes `\M` or `\y` escapes letters for no reason, and means the letter by `\A` too.
  const escapesLetters = tokens.some(({ text }) => /^\\[CFIJMOTYijmoy]$/.test(text));
  const found: ForeignConstruct[] = [];
  // A POSIX class ends the class around it early, so the tokens no longer tell where its author's class ends.
  let classEnd = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.start < (found.at(-1)?.end ?? 0) || own.includes(token.text)) continue;
    const place = { token, index, tokens, regex, inClass: token.inClass || token.start < classEnd };
    const posix = posixClass(place);
    if (posix && place.inClass) classEnd = posix.end + (REST_OF_CLASS.exec(source.slice(posix.end))?.[0].length ?? 0);
    const isEscape = token.kind === 'escape' && !flags.unicode && !escapesLetters;
    const construct = posix ?? (isEscape ? foreignEscape(place) : (looseCount(place, holes) ?? intersection(place)));
    if (construct && !holeIn(holes, token) && isPlain(token, regex)) found.push(construct);
  }
  return found;
}

/** False where the dialect has the construct itself. */
function isPlain({ kind, text, start }: Token, { pattern }: Regex): boolean {
  const node = nodeAt(pattern, start);
  if (node.type !== 'Character') return node.type === 'CharacterClass';
  return kind !== 'escape' || (node.raw === text.slice(0, 2) && node.value !== 0x1b);
}

const REST_OF_CLASS = /^(?:\[:\w+:\]|\\.|[^\\\]]){0,200}\]/;

interface Place {
  readonly token: Token;
  readonly index: number;
  readonly tokens: readonly Token[];
  readonly regex: Regex;
  readonly inClass: boolean;
}

function textFrom({ regex, token }: Place): string {
  return regex.source.slice(token.start, token.start + 200);
}

function construct(
  { start }: Span,
  written: string,
  meaning: string,
  reading: string,
  text?: string,
): ForeignConstruct {
  const span = { start, end: start + written.length };
  return { ...span, meaning, reading, edits: text === undefined ? undefined : [replace(span, text)] };
}

function posixClass(place: Place): ForeignConstruct | undefined {
  if (place.token.text !== '[') return undefined;
  const [written = '', negation, name = ''] = /^\[:(\^?)([a-z]+):\]/.exec(textFrom(place)) ?? [];
  const members = POSIX_CLASSES.get(name);
  if (members === undefined) return undefined;
  const text = negation ? undefined : place.inClass ? members : `[${members}]`;
  const found = construct(place.token, written, 'a POSIX class', `one of the characters of ":${name}"`, text);
  const [before, hyphen] = [place.tokens[place.index - 2], place.tokens[place.index - 1]];
  // `[+-[:digit:]]` must not become the range `+-0`.
  const wouldJoin = place.inClass && hyphen?.text === '-' && before?.kind !== 'class-open';
  return found.edits && wouldJoin ? { ...found, edits: [insert(hyphen.start, '\\'), ...found.edits] } : found;
}

/** Java's `[a-z&&[^aeiou]]`. */
function intersection(place: Place): ForeignConstruct | undefined {
  if (place.token.text !== '&' || !place.inClass || place.regex.flags.unicodeSets) return undefined;
  const [written, negation, members = ''] = /^&&\[(\^?)((?:\\.|[^\\[\]])+)\]\]/.exec(textFrom(place)) ?? [];
  const opening = place.tokens.findLast(({ kind }, at) => at < place.index && kind === 'class-open');
  if (written === undefined || !opening) return undefined;
  const found = construct(place.token, written, 'an intersection of classes', 'more members, and then a "]"');
  const condition = `(?:(?${negation ? '!' : '='}[${members}])`;
  return {
    ...found,
    edits: opening.text === '[' ? [insert(opening.start, condition), replace(found, '])')] : undefined,
  };
}

/** `{,4}`, `{2, 4}` and `{2-4}`, after something that can be counted. */
function looseCount(place: Place, holes: readonly Hole[]): ForeignConstruct | undefined {
  const { token, tokens, index } = place;
  const previous = tokens[index - 1];
  if (token.text !== '{' || place.inClass || !previous) return undefined;
  // `Set{1, 2}` is how a value is printed.
  const isName = /[A-Z][a-z]+$/.test(place.regex.source.slice(Math.max(0, token.start - 20), token.start));
  const isCountable = /^(?:[\p{L}\w.)\]#-]|\\[dswDSWnt./*+-])$/u.test(previous.text);
  // After a space, `{1, 2}` is a value in a sentence.
  if (isName || !(isCountable || (previous.text === ' ' && textFrom(place).startsWith('{,')))) return undefined;
  const text = textFrom(place).replace(/[^]/g, (unit, at: number) =>
    holeIn(holes, { start: token.start + at, end: token.start + at + 1 }) ? '1' : unit,
  );
  const [written, min, separator = '', max] = /^\{ *(?:(\d+) *)?(?:(,|-|\.\.) *(?:(\d+) *)?)?\}/.exec(text) ?? [];
  if (written === undefined || (min ?? max) === undefined) return undefined;
  // With its holes filled, it may be a count of this dialect.
  const { dialect, key } = place.regex.flags;
  if (dialect.tokens(written, key)[0]?.kind === 'quantifier') return undefined;
  if (/[-.]/.test(separator) && (min === undefined || max === undefined)) return undefined;
  const edits = [...written.matchAll(/ +|-|\.\./g)].map(({ 0: part, index: at }) =>
    replace({ start: token.start + at, end: token.start + at + part.length }, part.startsWith(' ') ? '' : ','),
  );
  const fault = written.includes(' ')
    ? 'with a space in it'
    : min === undefined
      ? 'with no minimum'
      : 'with anything but a comma between its numbers';
  const found = construct(token, written, 'a count', `plain text, as is any count ${fault}`);
  return { ...found, edits: min === undefined ? [insert(token.end, '0'), ...edits] : edits };
}

function foreignEscape(place: Place): ForeignConstruct | undefined {
  const { token, regex, inClass } = place;
  const text = textFrom(place);
  const letter = (meaning: string, source?: string): ForeignConstruct =>
    construct(token, token.text, meaning, `the letter "${token.text.charAt(1)}"`, source);
  const asClass = (members: string): string => (inClass ? members : `[${members}]`);
  const { multiline } = regex.flags;

  // `\AND` is a word in capitals, unless a foreign end goes with it.
  const isWord = /^\\A[A-Z]/.test(text) && !/\\[zZ]/.test(regex.source);
  if (token.text === '\\A')
    return isAtEdge(place, -1) && !isWord
      ? letter('the start of the text', multiline ? '(?<![\\s\\S])' : '^')
      : undefined;
  if (/^\\[zZ]$/.test(token.text)) {
    // In a time stamp, Z is the zone.
    const isZone = token.text === '\\Z' && /T.{0,80}:/.test(regex.source) && !regex.source.includes('\\A');
    return isAtEdge(place, 1) && !isZone ? letter('the end of the text', multiline ? '(?![\\s\\S])' : '$') : undefined;
  }
  // Before a letter, as in `\http`, the backslash is only a slip. After a number, h is for hours.
  const before = regex.source.slice(Math.max(0, token.start - 12), token.start);
  const isHours = /\\d[+*)]*$/.test(before) && !/^\\h[*+{]/.test(text);
  if (/^\\h(?![a-z]|-[^\]])/.test(text) && !isHours)
    // Ruby's `\h` is a hex digit, and those are what people count.
    return /^\\h\{\d/.test(text) || /(?:#|0x)\(?(?:\?:)?$/.test(before)
      ? letter('a hex digit', asClass('0-9A-Fa-f'))
      : letter('a space or a tab', asClass(' \\t'));
  if (/^\\e\\?\[/.test(text)) return letter('the escape character', '\\x1b');
  if (!inClass) {
    if (/^\\H[*+{]/.test(text)) return letter('anything but a space or a tab', '[^ \\t]');
    if (/^\\R(?![A-Za-z]{2}|\\\$)/.test(text))
      return letter('a line break', '(?:\\r\\n|[\\n\\v\\f\\r\\x85\\u2028\\u2029])');
    if (/^\\K(?![A-Z])/.test(text) && token.start > 0) return letter('a new start for the match');
    if (/^\\G(?![A-Za-z])/.test(text) && isAtEdge(place, -1)) return letter('the end of the last match');
    if (/^\\X[*+{]/.test(text)) return letter('a grapheme');
  }
  return longEscape(place, text);
}

/** Escapes that go on after their letter. */
function longEscape({ token, regex, inClass }: Place, text: string): ForeignConstruct | undefined {
  const plain = (written: string, meaning: string, source?: string): ForeignConstruct =>
    construct(token, written, meaning, 'plain characters', source);
  if (token.text === '\\Q') {
    const end = regex.source.indexOf('\\E', token.end);
    if (end < 0) return undefined;
    const quoted = regex.source.slice(token.end, end);
    const escaped = quoted.replace(/\\\/|[$()*+.?[\\\]^{|}]/g, (part) => (part === '\\/' ? part : `\\${part}`));
    const source = inClass ? undefined : escaped;
    return construct(token, `\\Q${quoted}\\E`, 'quoted text', 'a pattern between the letters "Q" and "E"', source);
  }
  const [code, braced, long] = /^\\(?:x\{([\da-fA-F]{1,6})\}|U(00[01][\da-fA-F]{5}))/.exec(text) ?? [];
  if (code !== undefined) {
    const value = parseInt(braced ?? long ?? '', 16);
    return plain(code, 'a code point', value > 0xffff ? undefined : `\\u${value.toString(16).padStart(4, '0')}`);
  }
  const [property] = /^\\p[LNPSZM](?![a-z])/.exec(text) ?? [];
  if (property !== undefined) return plain(property, 'a Unicode property');
  const [named] = /^\\N\{[A-Z][A-Z\d +-]+\}/.exec(text) ?? [];
  if (named !== undefined) return plain(named, 'a character by its name');
  const [reference, number] = /^\\g(?:\{([1-9])\}|<\w+>)/.exec(text) ?? [];
  return reference === undefined || inClass || regex.groups.length === 0
    ? undefined
    : plain(reference, 'a reference to a group', number && `(?:\\${number})`);
}

/** Whether only the brackets of groups stand between a token and one end of its alternative. */
function isAtEdge({ tokens, index, inClass }: Place, direction: -1 | 1): boolean {
  let at = index + direction;
  // Nobody repeats an anchor.
  if (tokens[index + 1]?.kind === 'quantifier') return false;
  while (tokens[at]?.kind === (direction < 0 ? 'open' : 'close')) at += direction;
  // `(?:\n|\Z)` is an anchor wherever the group stands.
  const isAlone = /^(?:\(.*|\|)$/.test(tokens[index - 1]?.text ?? '') && /^[|)]$/.test(tokens[index + 1]?.text ?? '');
  return !inClass && (isAlone || tokens[at] === undefined || tokens[at]?.text === '|');
}
