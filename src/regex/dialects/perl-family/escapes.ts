// The escapes that stand for one character.
import { excerpt } from '../../../text/quoting';
import { replace } from '../../../text/span';
import { MAX_CODE_POINT } from '../../chars/char-set';
import { fail, PastLimit, type Scanner } from './scanner';

/** Reads on from a backslash at `start`, and returns the character. */
export function readCharacterEscape(scanner: Scanner, start: number, isInClass: boolean): number {
  for (const [spelling, valueOf] of scanner.grammar.escapes.codes ?? []) {
    const found = scanner.read(spelling);
    if (found) return valueOf(found);
  }
  const octal = scanner.read(/[0-7]{1,3}/y);
  if (octal) return octalValue(scanner, start);
  const letter = scanner.takeEscaped();
  const { forTextOnly, characterNamed, hexLengths, controls, plainAlone } = scanner.grammar.escapes;
  if (scanner.isBytes && forTextOnly.includes(letter))
    fail(scanner.since(start), `A bytes pattern has no \\${letter} escape. Write each byte as \\xNN.`);
  const isNamed = letter === 'N' && /^\{[a-z\d -]*\}/i.test(scanner.source.slice(scanner.at, scanner.at + 100));
  if (plainAlone?.includes(letter) && !isNamed && !(isInClass && letter === 'g')) return letter.charCodeAt(0);
  if (letter === 'N' && characterNamed) return readNamed(scanner, start, characterNamed);
  const length = hexLengths[letter];
  if (length) return readHex(scanner, start, length);
  if (!/[a-z\d]/i.test(letter)) return letter.codePointAt(0) ?? 0;
  return controls[letter] ?? failOnEscape(scanner, start, letter, isInClass);
}

/** Of the escape from `start` up to here. */
export function octalValue(scanner: Scanner, start: number): number {
  const escape = scanner.since(start);
  const value = parseInt(escape.raw.slice(1), 8);
  const { maxOctal = 0xff } = scanner.grammar.escapes;
  return value <= maxOctal
    ? value
    : fail(escape, `The octal escape ${escape.raw} is above the highest, \\${maxOctal.toString(8)}.`);
}

export function readHex(scanner: Scanner, start: number, length: number): number {
  const { name, escapes } = scanner.grammar;
  const braced = parseInt(scanner.read(/\{(0*[\da-f]{1,6})\}/iy)?.[1] ?? '', 16);
  if (braced <= (scanner.isBytes ? 0xff : MAX_CODE_POINT)) {
    const escape = scanner.since(start);
    if (escapes.bracedHex?.includes(escape.raw.charAt(1))) return braced;
    const meant = escapes.write(braced);
    fail(escape, `${name} writes ${escape.raw} as ${meant}.`, `Change to ${meant}`, replace(escape, meant));
  }
  const digits = Number.isNaN(braced) ? (scanner.read(new RegExp(`[\\da-f]{1,${length}}`, 'iy'))?.[0] ?? '') : '';
  const escape = scanner.since(start);
  if (digits.length < length) fail(escape, `${escape.raw.slice(0, 2)} needs exactly ${length} hexadecimal digits.`);
  const value = parseInt(digits, 16);
  return value <= MAX_CODE_POINT ? value : fail(escape, `${escape.raw} is above the last character, \\U0010FFFF.`);
}

export function readNamed(
  scanner: Scanner,
  start: number,
  characterNamed: (name: string) => number | undefined,
): number {
  const name = scanner.read(/\{([^}]*)\}/y)?.[1];
  const escape = scanner.since(start);
  if (!name) fail(escape, '\\N needs the name of a character in braces, as in \\N{EM DASH}.');
  const value = characterNamed(name);
  if (value !== undefined) return value;
  if (!/^[a-z][a-z\d -]*$/i.test(name)) fail(escape, `${excerpt(escape.raw)} names no character.`);
  throw new PastLimit(`the pattern has ${excerpt(escape.raw)}, and only the names of common characters are known`);
}

function failOnEscape(scanner: Scanner, start: number, letter: string, isInClass: boolean): never {
  const { name: language, libraryName, references, escapes } = scanner.grammar;
  if ('pP'.includes(letter) && scanner.read(/\{[^{}]*\}|[A-Z]/y))
    fail(
      scanner.since(start),
      `${libraryName} has no Unicode properties such as ${excerpt(scanner.since(start).raw)}.`,
    );
  const name = letter === 'k' && !isInClass ? scanner.read(/<(\w+)>/y)?.[1] : undefined;
  const control = letter === 'c' ? scanner.read(/[A-Z]/y)?.[0] : undefined;
  const escape = scanner.since(start);
  let meant = isInClass && letter !== 'e' ? undefined : escapes.equivalents[letter];
  if (name) meant = references?.byName.join(name);
  if (control) meant = escapes.write(control.charCodeAt(0) % 32);
  if (meant)
    fail(escape, `${language} has no ${escape.raw}. It writes ${meant}.`, `Change to ${meant}`, replace(escape, meant));
  if (isInClass && /[ABZz\d]/.test(letter)) fail(escape, `${escape.raw} has no meaning inside a class.`);
  return fail(escape, `${escape.raw} is not an escape in ${language}. To match a backslash, write two.`);
}
