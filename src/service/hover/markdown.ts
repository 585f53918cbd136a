// Users' text inside Markdown. Whatever it holds, it comes out as the same text.

/** The language of code blocks that hold a regex. The extension contributes its grammar. */
const REGEX_LANGUAGE = 'regexwright';

/** Escapes markup, and what would be turned into a link: a scheme, `www.` and a mail address. */
export function plainText(text: string): string {
  return text
    .replace(/[\\`*_[\]<>&~|$@]|(?<=\])\(|:(?=\/\/)|(?<=www)\.|^[#+=-]|(?<=^\d+)[.)]/gi, '\\$&')
    .replace(/ {2,}/g, (spaces) => '&nbsp;'.repeat(spaces.length));
}

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** `text` must be on one line. */
export function inlineCode(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = /^`|`$|^ .* $/.test(text) && text.trim() !== '' ? ' ' : '';
  return text === '' ? '' : fence + padding + text + padding + fence;
}

/** For a sentence on one line. A pull request makes links of `@name` and `#12` anywhere but in code. */
export function withQuotesAsCode(sentence: string): string {
  return sentence
    .split(/("(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*')/)
    .map((part, index) => (index % 2 === 1 ? inlineCode(part) : plainText(part)))
    .join('');
}

export function regexBlock(text: string): string {
  return codeBlock(text, REGEX_LANGUAGE);
}

export function codeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}
