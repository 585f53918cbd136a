// What can be typed next in a Python pattern.
import type { FlagKey } from '../../../flag-key';
import type { Suggestion, Suggestions } from '../../../syntax/reference';
import { nameOpenedBy } from '../../../syntax/token';
import { dialectNamed } from '../../registry';

/** The text, its help, and where it is allowed if not everywhere. `text` is a pattern that is not bytes. */
type Escape = readonly [string, string, ('outside' | 'text')?];

const ESCAPES: readonly Escape[] = [
  ['\\d', 'a digit of any script, or 0–9 with re.ASCII'],
  ['\\w', 'a letter or digit of any script, or _. With re.ASCII: a–z, A–Z, 0–9 or _'],
  ['\\s', 'a whitespace character'],
  ['\\b', 'a word boundary', 'outside'],
  ['\\A', 'the start of the text', 'outside'],
  ['\\Z', 'the very end of the text', 'outside'],
  ['\\D', 'anything but a digit'],
  ['\\W', 'anything but a word character'],
  ['\\S', 'anything but whitespace'],
  ['\\B', 'not a word boundary', 'outside'],
  ['\\n', 'a line feed'],
  ['\\r', 'a carriage return'],
  ['\\t', 'a tab'],
  ['\\x', 'a character by two hex digits'],
  ['\\u', 'a character by four hex digits', 'text'],
  ['\\U', 'a character by eight hex digits', 'text'],
];

const HELP_FOR_BYTES: Readonly<Record<string, string>> = {
  '\\d': 'a digit, 0–9',
  '\\w': 'a word character: a–z, A–Z, 0–9 or _',
  '\\x': 'a byte by two hex digits',
};

export function escapesFor(isBytes: boolean): readonly Escape[] {
  if (!isBytes) return ESCAPES;
  const allowed = ESCAPES.filter(([, , place]) => place !== 'text');
  return allowed.map(([text, help, place]) => [text, HELP_FOR_BYTES[text] ?? help, place]);
}

export const GROUPS: readonly (readonly [string, string])[] = [
  ['(?:', 'a group that does not capture'],
  ['(?P<', 'a named group: (?P<name>…)'],
  ['(?=', 'lookahead: only if this follows'],
  ['(?!', 'negative lookahead: only if this does not follow'],
  ['(?<=', 'lookbehind: only if this comes before. Its width must be fixed'],
  ['(?<!', 'negative lookbehind: only if this does not come before. Its width must be fixed'],
  ['(?>', 'an atomic group, which gives nothing back (Python 3.11)'],
  ['(?i:', 'a group that ignores case'],
  ['(?m:', 'a group in which ^ and $ match at every line'],
  ['(?s:', 'a group in which "." matches line feeds'],
  ['(?a:', 'a group in which \\d, \\w, \\s and \\b know only ASCII'],
  ['(?#', 'a comment'],
];

export const NAMED_REFERENCE: Suggestion = { text: '(?P=', help: 'the same text as a named group', continues: true };

/** Undefined where nothing in particular has to follow. `after` is the pattern text after the cursor. */
export function suggestionsAt(before: string, after: string, key: FlagKey): Suggestions | undefined {
  const { isBytes = false } = key;
  const [typed = '', name] = /\\$|\(\?(?:P=(\w*))?$/.exec(before.slice(-60)) ?? [];
  const start = before.length - typed.length;
  const tokens = dialectNamed(key.dialect).tokens(before.slice(0, start + 1), key);
  const token = tokens.at(-1);
  // An escaped backslash or parenthesis opens nothing, and nor does one in a comment.
  if (typed === '' || token?.start !== start) return undefined;
  if (typed === '\\') {
    const allowed = escapesFor(isBytes).filter(([, , place]) => place !== 'outside' || !token.inClass);
    return { typed, items: allowed.map(([text, help]) => ({ text, help })) };
  }
  if (token.inClass) return undefined;
  const names = tokens.flatMap((each) => nameOpenedBy(each) ?? []);
  const closer = after.startsWith(')') ? '' : ')';
  if (name !== undefined)
    return { typed: name, items: names.map((each) => ({ text: each + closer, help: 'the same text as this group' })) };
  const groups = GROUPS.map(([text, help]) => ({ text, help }));
  return { typed, items: names.length > 0 ? [...groups, NAMED_REFERENCE] : groups };
}
