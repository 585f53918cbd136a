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

export function regexBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${REGEX_LANGUAGE}\n${text}\n${fence}`;
}
