// PHP's four kinds of string.
import type { Notation } from '../../site/notation';
import { hex, isInvisible } from '../../text/quoting';
import type { StringToken } from '../c-family/host';
import { quoted, type Quoting } from '../c-family/notations';
import type { Node } from '../tree-sitter/node';

/** In `"\\\xE4"` the pattern's backslash stands before a byte, and changes nothing. */
const ESCAPED_BYTE = String.raw`\\{3}(?<=(?:^|[^\\])(?:\\{4})*\\{3})(?:x[89a-fA-F][\da-fA-F]|[23][0-7]{2})`;
const ESCAPES = String.raw`${ESCAPED_BYTE}|\\(?:[nrtvef\\$]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})`;
/** Two backslashes are written as four. One alone is put before a character, and so does not end the text. */
const IN_A_ROW = String.raw`\\(?=\\)|(?<=\\)\\|(?<!^)\\$`;
/** A backslash needs another only where it would start an escape. A dollar sign needs one before a name. */
const SPECIAL = String.raw`${IN_A_ROW}|\\(?=[nrtvef$"0-7xu]|[^ -~])|\$(?=[a-zA-Z_\x80-\uffff{]|$)|(?<=\{)\$`;
const VALUE = String.raw`\$[a-zA-Z_\x80-\uffff{]|\{\$`;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const TEXT = /^(?:string_content|escape_sequence|nowdoc_string)$/;

/**
 * Writes just the text that it is given, since under `x` a tab and `\t` differ. `escaped` finds what a string may have to
 * spell with an escape of its own.
 */
function exact(quoting: Quoting, escaped?: RegExp): Notation {
  const { special, lineStart = '\n' } = quoting;
  const spelt = (character: string): string => {
    const code = character.codePointAt(0) ?? 0;
    return SHORT_ESCAPES[character] ?? (isInvisible(code) ? `\\u{${hex(code, 2)}}` : character);
  };
  return {
    ...quoted({ ...quoting, keepsUnknownEscapes: true }),
    encode(text) {
      const safe = text.replace(special, '\\$&');
      return (escaped ? safe.replace(escaped, spelt) : safe).replaceAll('\n', lineStart);
    },
  };
}

const NOT_ASCII = /[^ -~]/gu;
const NOT_ASCII_OR_LAYOUT = /[^ -~\t\r\n]/gu;

export const SINGLE = exact({
  escapes: /\\[\\']/g,
  special: new RegExp(String.raw`${IN_A_ROW}|\\(?=')|'`, 'g'),
  ending: /['\\]/,
});
const DOUBLE_QUOTES: Quoting = {
  escapes: new RegExp(String.raw`${ESCAPES}|\\"`, 'g'),
  special: new RegExp(`${SPECIAL}|"`, 'g'),
  ending: new RegExp(String.raw`["\\]|${VALUE}`),
};
const DOUBLE = exact(DOUBLE_QUOTES, NOT_ASCII);
const DOUBLE_OVER_LINES = exact(DOUBLE_QUOTES, NOT_ASCII_OR_LAYOUT);

export function isBareKey({ type, parent, end }: Node): boolean {
  const string = type === 'name' && parent?.type === 'subscript_expression' ? parent.parent : undefined;
  const field = string && stringOf(string)?.fields?.find(({ value }) => value === parent);
  return field?.end === end + 1;
}

export function stringOf(node: Node): StringToken | undefined {
  const { type, start, end, children } = node;
  if (!/^(?:string|encapsed_string|heredoc|nowdoc)$/.test(type)) return undefined;
  const { text } = node;
  const fields = (type.endsWith('string') || type === 'heredoc' ? children : [])
    .filter((child) => !TEXT.test(child.type) && !child.type.startsWith('heredoc_'))
    .map((value) => {
      const isBraced = text[value.start - start - 1] === '{' && text[value.end - start] === '}';
      return { start: value.start - Number(isBraced), end: value.end + Number(isBraced), value };
    });
  const quote = /^b?(["'])/i.exec(text);
  const double = text.includes('\n') ? DOUBLE_OVER_LINES : DOUBLE;
  if (quote)
    return text.length > quote[0].length && text.endsWith(quote[1] ?? '')
      ? { notation: quote[1] === "'" ? SINGLE : double, body: { start: start + quote[0].length, end: end - 1 }, fields }
      : undefined;
  const [closing, lineBreak = '', indent = '', label = ''] = /(\r?\n)([ \t]*)(\w+)$/.exec(text.slice(-300)) ?? [];
  if (closing === undefined) return undefined;
  const isRaw = type === 'nowdoc';
  const layout = String.raw`(?<=\n)[ \t]{1,${Math.max(1, indent.length)}}`;
  const notation = exact(
    {
      escapes: new RegExp([...(isRaw ? [] : [ESCAPES]), ...(indent ? [layout] : []), '(?!)'].join('|'), 'g'),
      special: new RegExp(isRaw ? '(?!)' : SPECIAL, 'g'),
      ending: new RegExp(String.raw`\n[ \t]*${label}\b${isRaw ? '' : `|${VALUE}`}`),
      lineStart: `\n${indent}`,
    },
    isRaw ? undefined : NOT_ASCII_OR_LAYOUT,
  );
  const bodyEnd = end - closing.length;
  return {
    notation,
    body: {
      start: Math.min(bodyEnd, start + text.indexOf(lineBreak) + lineBreak.length + indent.length),
      end: bodyEnd,
    },
    fields,
  };
}
