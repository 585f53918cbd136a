// Bytes are held as a text with one character for each.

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

interface Reader {
  readonly readsUtf8?: boolean;
}

/** A text as the matcher takes it. One that is well-formed UTF-8 as it stands was made from the terms, and is bytes already. */
export function inputFor({ readsUtf8 }: Reader, text: string): string {
  return readsUtf8 && !isUtf8(text) ? utf8Bytes(text) : text;
}

/** The reverse. Undefined for bytes that no text has. */
export function textFor({ readsUtf8 }: Reader, input: string): string | undefined {
  if (!readsUtf8 || /[^\0-\xff]/.test(input)) return input;
  return isUtf8(input) ? utf8Text(input) : undefined;
}

function isUtf8(bytes: string): boolean {
  return !/[^\0-\x7f]/.test(bytes) || (!/[^\0-\xff]/.test(bytes) && !decodedPieces(bytes).some((piece) => typeof piece === 'number'));
}
