// The encoding that a Python file declares in one of its first two lines, as in `# -*- coding: latin-1 -*-`.
import { isAscii } from 'node:buffer';

export interface Codec {
  /** As the file spells it. */
  readonly name: string;
  /** Undefined for an encoding that is not supported, and for bytes that are not valid in it. */
  decode(bytes: Buffer): string | undefined;
  /** Undefined for text that cannot be written in it. */
  encode(text: string): Buffer | undefined;
}

const DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
/** Python's names for encodings, and the labels that `TextDecoder` has for them. */
const LABELS: readonly (readonly [RegExp, string])[] = [
  [/^(?:iso-?)?8859-?(\d+)$/, 'iso-8859-$1'],
  [/^latin-?9$/, 'iso-8859-15'],
  [/^latin-(\d)$/, 'latin$1'],
  [/^(?:cp932|s-?jis|shift-?jis)$/, 'shift_jis'],
  [/^euc-?(jp|kr)$/, 'euc-$1'],
  [/^cp936$/, 'gbk'],
  [/^cp949$/, 'euc-kr'],
  [/^cp950$/, 'big5'],
  [/^cp874$/, 'windows-874'],
  [/^mac-?roman$/, 'macintosh'],
];

/** Undefined where the file is in UTF-8, as one is that declares nothing. */
export function declaredCodec(bytes: Buffer): Codec | undefined {
  const name = DECLARATION.exec(bytes.toString('latin1', 0, 1024))?.[1];
  // Emacs adds the kind of line break.
  const plain = name
    ?.toLowerCase()
    .replaceAll('_', '-')
    .replace(/-(?:unix|dos|mac)$/, '');
  if (name === undefined || plain === undefined || /^u(?:tf-?)?8\b/.test(plain)) return undefined;
  const label = LABELS.reduce((each, [shape, known]) => each.replace(shape, known), plain);
  const decode = (input: Buffer): string | undefined => (isAscii(input) ? input.toString() : decodeAs(label, input));
  return { name, decode, encode: (text) => encodeBytewise(text, decode) };
}

function decodeAs(label: string, bytes: Buffer): string | undefined {
  // `TextDecoder` takes each of these for Windows-1252.
  if (/^(?:us-)?ascii$/.test(label)) return undefined;
  if (/^(?:l1|latin1?|iso-latin-1|iso-8859-1)$/.test(label)) return bytes.toString('latin1');
  try {
    // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
    const decoder = new TextDecoder(label, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Node has no encoders, so only characters that take one byte can be written. */
function encodeBytewise(text: string, decode: Codec['decode']): Buffer | undefined {
  const byteOf = new Map(Array.from({ length: 256 }, (_, byte) => [decode(Buffer.of(byte)), byte]));
  const bytes = text.split('').map((character) => byteOf.get(character));
  return bytes.every((byte) => byte !== undefined) ? Buffer.from(bytes) : undefined;
}
