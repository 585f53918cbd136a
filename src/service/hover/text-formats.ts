// The two ways to write a hover.
import { quote, visibleText } from '../../text/quoting';
import { inlineCode, plainText, regexBlock } from './markdown';

export interface TextFormat {
  readonly kind: 'markdown' | 'plaintext';
  readonly words: (text: string) => string;
  readonly code: (text: string) => string;
  /** A piece of code, and then what is said of it. */
  readonly labelled: (code: string, formatted: string) => string;
  /** An input, shown so that its ends and its spaces can be seen. */
  readonly example: (text: string) => string;
  readonly regexBlock: (text: string) => string;
  readonly strong: (formatted: string) => string;
  readonly emphasis: (formatted: string) => string;
  /** What parts two sections. */
  readonly divider: string;
  readonly lineBreak: string;
}

export const MARKDOWN: TextFormat = {
  kind: 'markdown',
  words: plainText,
  code: inlineCode,
  labelled: (code, formatted) => (code === '' ? formatted : `${inlineCode(code)} ${formatted}`),
  example: (text) => inlineCode(/^\S(?:.*\S)?$/.test(text) && visibleText(text) === text ? text : quote(text)),
  regexBlock,
  strong: (formatted) => `**${formatted}**`,
  emphasis: (formatted) => `*${formatted}*`,
  divider: '\n\n---\n\n',
  lineBreak: '  \n',
};

const asItIs = (text: string): string => text;

export const PLAIN_TEXT: TextFormat = {
  kind: 'plaintext',
  words: asItIs,
  code: asItIs,
  labelled: (code, formatted) => (code === '' ? formatted : `${code}  ${formatted}`),
  example: (text) => quote(text),
  regexBlock: asItIs,
  strong: asItIs,
  emphasis: asItIs,
  divider: '\n\n',
  lineBreak: '\n',
};
