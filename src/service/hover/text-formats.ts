// The ways to write a hover.
import { type Line, plainLines, type Styled } from '../../regex/shape/phrase';
import { inlineCode, plainText, regexBlock } from './markdown';

export interface TextFormat {
  readonly kind: 'markdown' | 'plaintext';
  readonly words: (text: string) => string;
  readonly code: (text: string) => string;
  /** A piece of code, and then what is said of it. */
  readonly labelled: (code: string, formatted: string) => string;
  readonly lines: (lines: readonly Line[]) => string;
  readonly regexBlock: (text: string) => string;
  readonly strong: (formatted: string) => string;
  readonly emphasis: (formatted: string) => string;
  /** What parts two sections. */
  readonly divider: string;
  readonly lineBreak: string;
}

/** Markdown drops plain spaces at the start of a line. */
const EM_SPACE = '\u2003';

type Styles = Readonly<Record<Styled['style'], (text: string) => string>>;

const UNSTYLED: Styles = {
  words: plainText,
  literal: inlineCode,
  example: inlineCode,
  placeholder: plainText,
  label: plainText,
};

const EMPHASIS: Styles = {
  ...UNSTYLED,
  // Emphasis takes effect only where it starts and ends with a word.
  placeholder: (text) =>
    text
      .split(/([\p{L}\d](?:.*[\p{L}\d])?)/u)
      .map((part, index) => (index === 1 ? `*${plainText(part)}*` : plainText(part)))
      .join(''),
  label: (text) => `**${plainText(text)}**`,
};

const coloured = (colour: string, formatted: string): string =>
  `<span style="color:var(--vscode-${colour});">${formatted}</span>`;

/** In a dark theme the box around code is too faint to tell a literal bracket from the notation's. */
const COLOURS: Styles = {
  ...UNSTYLED,
  literal: (text) => coloured('debugTokenExpression-string', inlineCode(text)),
  placeholder: (text) => coloured('symbolIcon-variableForeground', plainText(text)),
  label: (text) => `<strong>${plainText(text)}</strong>`,
};

function markdownLines(lines: readonly Line[], styles: Styles): string {
  return lines
    .map(({ depth, phrase }) => EM_SPACE.repeat(depth) + phrase.map(({ style, text }) => styles[style](text)).join(''))
    .join('  \n');
}

export const MARKDOWN: TextFormat = {
  kind: 'markdown',
  words: plainText,
  code: inlineCode,
  labelled: (code, formatted) => (code === '' ? formatted : `${inlineCode(code)} ${formatted}`),
  // Some renderers lose track of emphasis after code that holds a backtick.
  lines: (lines) =>
    markdownLines(
      lines,
      lines.some(({ phrase }) => phrase.some(({ text }) => text.includes('`'))) ? UNSTYLED : EMPHASIS,
    ),
  regexBlock,
  strong: (formatted) => `**${formatted}**`,
  emphasis: (formatted) => `*${formatted}*`,
  divider: '\n\n---\n\n',
  lineBreak: '  \n',
};

/** For a client that allows `span` and `strong`. */
export const MARKDOWN_IN_COLOUR: TextFormat = { ...MARKDOWN, lines: (lines) => markdownLines(lines, COLOURS) };

const asItIs = (text: string): string => text;

export const PLAIN_TEXT: TextFormat = {
  kind: 'plaintext',
  words: asItIs,
  code: asItIs,
  labelled: (code, formatted) => (code === '' ? formatted : `${code}  ${formatted}`),
  lines: (lines) => plainLines(lines).join('\n'),
  regexBlock: asItIs,
  strong: asItIs,
  emphasis: asItIs,
  divider: '\n\n',
  lineBreak: '\n',
};
