import fs from 'node:fs';
import { showsSchema } from '../service/service';

const PIECE_LENGTH = 1 << 20;
const OVERLAP = 1 << 13;

/** Whether JSON or YAML of any length and encoding shows that it has a schema's patterns. False if it cannot be opened. */
export function holdsSchema(file: string): boolean {
  const bytes = Buffer.allocUnsafe(PIECE_LENGTH + OVERLAP);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    let head: string | undefined;
    for (let at = 0, length; (length = fs.readSync(descriptor, bytes, 0, bytes.length, at)) > 0; at += PIECE_LENGTH) {
      // The signs are in ASCII, which a wide encoding only pads with zeros.
      const piece = bytes.toString('latin1', 0, length).replaceAll('\0', '');
      head ??= piece.slice(0, OVERLAP);
      if (piece.includes('pattern') && showsSchema(file, head + piece)) return true;
    }
    return false;
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
