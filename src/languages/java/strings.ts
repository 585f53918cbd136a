// Strings, text blocks and characters.
import type { Notation } from '../../site/notation';
import type { StringToken } from '../c-family/host';
import { quoted, type Quoting } from '../c-family/notations';
import type { Node } from '../tree-sitter/node';

/** The compiler rejects a backslash before any other character. */
const ESCAPE = String.raw`\\(?:[bfnrst\\"']|[0-3]?[0-7]{1,2}|u+[\da-fA-F]{4})`;
const IS_ESCAPE = new RegExp(String.raw`^(?:${ESCAPE}|\\\s)`);

function notationOf(layouts: readonly string[], quoting: Pick<Quoting, 'ending' | 'lineStart'>): Notation {
  const escapes = new RegExp([ESCAPE, ...layouts, String.raw`\\.`].join('|'), 'g');
  return {
    ...quoted({ ...quoting, escapes, special: /[\\"]/g, hasNoBytes: true }),
    isEscape: (written) => IS_ESCAPE.test(written),
  };
}

export const STRING = notationOf([], { ending: /["\n\\]/ });

export function stringOf(node: Node): StringToken | undefined {
  const { type, start, end } = node;
  const body = { start: start + 1, end: end - 1 };
  if (type === 'character_literal') return { notation: { ...STRING, staysInside: () => false }, body };
  const text = type === 'string_literal' ? node.text : '';
  if (text.startsWith('"""')) return textBlockOf(node);
  return /^"[^\n]*"$/.test(text) ? { notation: STRING, body } : undefined;
}

/** It loses the spaces at the end of each line, and the indentation that its lines share with its closing quotes. */
function textBlockOf({ text, start, end }: Node): StringToken | undefined {
  const opening = /^"""[ \t]*\r?\n/.exec(text)?.[0];
  if (!opening || !text.slice(opening.length).endsWith('"""')) return undefined;
  const lines = text.slice(opening.length).split('\n');
  const [indent = ''] = lines
    .flatMap((line) => /^[ \t]*(?=\S)/.exec(line)?.[0] ?? [])
    .sort((a, b) => a.length - b.length);
  const layout = String.raw`\r?\n(?:[ \t]*(?=\r?\n|$)|[ \t]{0,${indent.length}})`;
  const notation = notationOf([String.raw`\\?${layout}`, String.raw`(?<![ \t])[ \t]+(?:${layout}|$)`], {
    ending: /"""|"$|\\|\S[ \t]+$|^[ \t][^\n]*$/,
    lineStart: (opening.includes('\r') ? '\r\n' : '\n') + indent,
  });
  const margin = /^[ \t]*/.exec(lines[0] ?? '')?.[0].slice(0, indent.length) ?? '';
  return {
    notation: { ...notation, encode: (value) => notation.encode(value).replace(/ (?=\r?\n)/g, '\\s') },
    body: { start: start + opening.length + margin.length, end: end - 3 },
  };
}
