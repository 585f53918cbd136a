// What can be typed next in a pattern.
import type { FlagKey } from '../../flag-key';
import type { Suggestion, Suggestions } from '../../syntax/reference';
import { FLAG_NOTES } from './flags';
import { MEMBER_NAMES } from '../../explain/properties';
import { parsePattern } from './parser';
import { opensNamedGroup, tokenize } from './tokens';

/** A row is the text, its help, and where it is allowed if not everywhere. */
export const ESCAPES: readonly (readonly [string, string, ('outside' | 'unicode')?])[] = [
  ['\\d', 'a digit: 0–9'],
  ['\\w', 'a word character: a–z, A–Z, 0–9 or _'],
  ['\\s', 'a whitespace character'],
  ['\\b', 'a word boundary', 'outside'],
  ['\\D', 'anything but a digit'],
  ['\\W', 'anything but a word character'],
  ['\\S', 'anything but whitespace'],
  ['\\B', 'not a word boundary', 'outside'],
  ['\\n', 'a line feed'],
  ['\\r', 'a carriage return'],
  ['\\t', 'a tab'],
  ['\\p{', 'a character with a Unicode property', 'unicode'],
  ['\\P{', 'a character without a Unicode property', 'unicode'],
  ['\\u{', 'a character by its code point, in hex', 'unicode'],
  ['\\x', 'a character by two hex digits'],
];

export const GROUPS: readonly (readonly [string, string])[] = [
  ['(?:', 'a group that does not capture'],
  ['(?<', 'a named group: (?<name>…)'],
  ['(?=', 'lookahead: only if this follows'],
  ['(?!', 'negative lookahead: only if this does not follow'],
  ['(?<=', 'lookbehind: only if this comes before'],
  ['(?<!', 'negative lookbehind: only if this does not come before'],
  ['(?i:', 'a group that ignores case (ES2025)'],
  ['(?m:', 'a group in which ^ and $ match at every line (ES2025)'],
  ['(?s:', 'a group in which "." matches line breaks (ES2025)'],
];

export const NAMED_REFERENCE: Suggestion = { text: '\\k<', help: 'the same text as a named group', continues: true };

const SCRIPTS =
  'Latin Greek Cyrillic Arabic Hebrew Han Hiragana Katakana Hangul Devanagari Bengali Tamil Thai Armenian Georgian Ethiopic';

/** Undefined where nothing in particular has to follow. `after` is the pattern text after the cursor. */
export function suggestionsAt(before: string, after: string, { letters: flags }: FlagKey): Suggestions | undefined {
  const [, opener = '', name = ''] = /(\\[pP]\{|\\k<|\\|\(\?)([\w=]*)$/.exec(before.slice(-60)) ?? [];
  const start = before.length - opener.length - name.length;
  const token = tokenize(before.slice(0, start + 1), flags.includes('v')).at(-1);
  // An escaped backslash or parenthesis opens nothing.
  if (opener === '' || token?.start !== start) return undefined;
  const closed = (text: string, closer: string): string => (after.startsWith(closer) ? text : text + closer);
  const names = tokenize(before + after, flags.includes('v'))
    .filter(opensNamedGroup)
    .map(({ text }) => text.slice(3, -1));
  const isUnicode = /[uv]/.test(flags);
  const needsFlag = isUnicode ? '' : ' (needs the u flag)';

  if (opener === '\\k<')
    return {
      typed: name,
      items: [...new Set(names)].map((each) => ({ text: closed(each, '>'), help: 'the same text as this group' })),
    };
  if (opener.endsWith('{'))
    return {
      typed: name,
      items: properties(flags).map(([text, help]) => ({ text: closed(text, '}'), help: help + needsFlag })),
    };
  if (name !== '') return undefined;
  if (opener === '(?')
    return token.inClass ? undefined : { typed: opener, items: GROUPS.map(([text, help]) => ({ text, help })) };
  const escapes = ESCAPES.filter(([, , place]) => place !== 'outside' || !token.inClass).map(([text, help, place]) => ({
    text,
    help: place === 'unicode' ? help + needsFlag : help,
    continues: /p\{/i.test(text),
  }));
  const reference = names.length > 0 && !token.inClass ? [NAMED_REFERENCE] : [];
  return { typed: opener, items: [...escapes, ...reference] };
}

export function properties(flags: string): (readonly [string, string])[] {
  const named = MEMBER_NAMES.filter(([, member]) => flags.includes('v') || !member.endsWith('sequence')).flatMap(
    ([spellings, member]) =>
      spellings
        .split(' ')
        .filter((spelling) => !('kind' in parsePattern(`\\p{${spelling}}`, { unicode: true, unicodeSets: true })))
        .slice(0, 2)
        .map((spelling) => [spelling, member] as const),
  );
  return [
    ...named,
    ['Emoji', 'emoji character; digits, # and * too'],
    ...SCRIPTS.split(' ').map((script) => [`Script=${script}`, `character of the ${script} script`] as const),
  ];
}

export function flagSuggestions(flags: string): Suggestion[] {
  const isTaken = (letter: string): boolean => flags.includes(letter) || ('uv'.includes(letter) && /[uv]/.test(flags));
  return FLAG_NOTES.filter(({ letter }) => !isTaken(letter)).map(({ letter, brief }) => ({
    text: letter,
    help: brief,
  }));
}
