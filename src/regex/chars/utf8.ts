// Bytes are held as a text with one character for each.

import { CharSet } from './char-set';

/** Those of the characters outside ASCII. */
export const HIGH_BYTES = CharSet.range(0x80, 0xff);

/** One well-formed character outside ASCII, or else any one byte there. */
const WIDE =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff])/;

export function utf8Bytes(text: string): string {
  const encoder = new TextEncoder();
  return text.replace(/[^\0-\x7f]{1,1000}/gu, (run) => String.fromCharCode(...encoder.encode(run)));
}

/** Bytes that are not valid become U+FFFD. */
export function utf8Text(bytes: string): string {
  const array = new Uint8Array(bytes.length).map((_, index) => bytes.charCodeAt(index));
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(array);
}

/** The texts that the bytes spell, and as a number each byte that is part of no character. */
export function decodedPieces(bytes: string): (string | number)[] {
  return bytes
    .split(WIDE)
    .map((piece, index) => (index % 2 === 0 ? piece : piece.length > 1 ? utf8Text(piece) : piece.charCodeAt(0)));
}

/** For each offset in UTF-8 bytes, the offset in their text. One inside a character gives that character's end. */
export function textOffsets(bytes: string): Int32Array {
  const offsets = new Int32Array(bytes.length + 1);
  for (let at = 0, offset = 0; at < bytes.length; at++) {
    const byte = bytes.charCodeAt(at);
    offset += byte >= 0xf0 ? 2 : byte >> 6 === 2 ? 0 : 1;
    offsets[at + 1] = offset;
  }
  return offsets;
}

export interface Encoding {
  readonly bytes: string;
  /** See `textOffsets`. */
  readonly offsets: Int32Array;
}

/** Successive matches ask about one text again and again. */
let latest: readonly [string, Encoding | undefined] = ['', undefined];

/** Undefined for an input that is well-formed UTF-8 as it stands: ASCII, or bytes that were made from the terms. */
export function encodingOf(input: string): Encoding | undefined {
  if (input !== latest[0]) {
    const bytes = isUtf8(input) ? undefined : utf8Bytes(input);
    latest = [input, bytes === undefined ? undefined : { bytes, offsets: textOffsets(bytes) }];
  }
  return latest[1];
}

/** An input of a regex with these flags, as a person reads it. */
export function readableInput({ readsUtf8 }: { readonly readsUtf8?: boolean }, input: string): string {
  return readsUtf8 && isUtf8(input) ? utf8Text(input) : input;
}

function isUtf8(input: string): boolean {
  if (!/[^\0-\x7f]/.test(input)) return true;
  return !/[^\0-\xff]/.test(input) && decodedPieces(input).every((piece) => typeof piece === 'string');
}
