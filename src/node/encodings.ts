// Files as people save them, read as text and written back the same way.
import { isUtf8 } from 'node:buffer';
import type { FileType } from '../site/file-types';
import { type Codec, declaredCodec } from './python/declared-encoding';

export type Encoding = DetectedEncoding | Codec;

interface DetectedEncoding {
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'windows-1252';
  readonly hasMark: boolean;
}

export class NotText extends Error {
  override readonly name = 'NotText';
}

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node versions decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const MARK = '\ufeff';

/** Throws `NotText`. */
export function decodeFile(bytes: Buffer, fileType?: FileType): { text: string; encoding: Encoding } {
  const codec = fileType === 'python' ? declaredCodec(bytes) : undefined;
  if (codec) return { text: decodeDeclared(bytes, codec), encoding: codec };
  const name = encodingOf(bytes);
  let text: string;
  if (name === 'windows-1252')
    text = bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  else text = name === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(name);
  const hasMark = text.startsWith(MARK);
  return { text: hasMark ? text.slice(1) : text, encoding: { name, hasMark } };
}

function decodeDeclared(bytes: Buffer, codec: Codec): string {
  const text = codec.decode(bytes);
  if (text !== undefined) return text;
  throw new NotText(`the file cannot be read as ${codec.name}, which it declares. Save it as UTF-8, and declare that`);
}

function encodeDeclared(text: string, codec: Codec): Buffer {
  const bytes = codec.encode(text);
  if (bytes) return bytes;
  throw new Error(`the text cannot be written as ${codec.name}, which the file declares. Save it as UTF-8`);
}

function encodingOf(bytes: Buffer): DetectedEncoding['name'] {
  const head = bytes.subarray(0, 512);
  const start = head.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw new NotText('the file is in UTF-32. Save it as UTF-8');
  // Code is mostly ASCII, so in UTF-16 every other byte is mostly zero.
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const isUtf16 = (mark: string, parity: number): boolean =>
    start.startsWith(mark) ||
    (head.includes(0) && zeros(parity) > head.length / 4 && zeros(1 - parity) <= head.length / 16);
  const wide = isUtf16('fffe', 1) ? 'utf16le' : isUtf16('feff', 0) ? 'utf16be' : undefined;
  if (wide && bytes.length % 2 === 1)
    throw new NotText('the file is in UTF-16, and is cut off in the middle of a character');
  if (wide) return wide;
  if (isUtf8(bytes)) return 'utf8';
  if (bytes.includes(0)) throw new NotText('the file is binary');
  // Its second bytes include brackets and the backslash, so reading it as Windows-1252 would invent findings.
  const declared = /charset=["']?(shift[_-]?jis|sjis|gbk|gb2312|gb18030|big5|euc-\w+)/i.exec(
    bytes.toString('latin1', 0, 1024),
  );
  if (declared) throw new NotText(`the file is in ${declared[1]}, which is not supported. Save it as UTF-8`);
  return 'windows-1252';
}

/** Throws where the encoding lacks a character of the text. */
export function encodeFile(text: string, encoding: Encoding): Buffer {
  if ('encode' in encoding) return encodeDeclared(text, encoding);
  const { name, hasMark } = encoding;
  const marked = hasMark ? MARK + text : text;
  if (name === 'utf16be') return Buffer.from(marked, 'utf16le').swap16();
  if (name !== 'windows-1252') return Buffer.from(marked, name);
  const narrow = marked.replace(/[^\0-\xff]/g, (character) => {
    if (!WINDOWS_1252.includes(character))
      throw new Error('the fix needs a character that Windows-1252 lacks. Save the file as UTF-8');
    return String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
  });
  return Buffer.from(narrow, 'latin1');
}
