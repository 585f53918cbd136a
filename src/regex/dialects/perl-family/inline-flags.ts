// `(?im)` and `(?i-s:`, and which flags go together.
import type { Span } from '../../../text/span';
import type * as AST from '../../syntax/ast';
import { fail, type Scanner } from './scanner';

/** Why these letters cannot all be on, if so. */
export function flagConflict(letters: string, isBytes: boolean): string | undefined {
  if (!isBytes && letters.includes('L')) return 'The flag L (re.LOCALE) needs a bytes pattern.';
  if (isBytes && letters.includes('u')) return 'The flag u (re.UNICODE) cannot be used with a bytes pattern.';
  const kinds = ['a', 'L', 'u'].filter((letter) => letters.includes(letter));
  return kinds.length > 1 ? `The flags ${kinds.join(' and ')} cannot be used together.` : undefined;
}

/** Reads the `i-s:` of `(?i-s:`. */
export function readModifiers(scanner: Scanner, parent: AST.Group): AST.Modifiers {
  const start = scanner.at;
  const [, added = '', removed] = scanner.read(/([a-zA-Z]*)(?:-([a-zA-Z]*))?/y) ?? [];
  const text = scanner.since(start);
  const opening: Span = { start: parent.start, end: scanner.at };
  const unknown = text.raw.search(/[^-aiLmsux]/);
  if (unknown >= 0)
    fail(
      { start: start + unknown, end: start + unknown + 1 },
      `${text.raw.charAt(unknown)} is not a flag. Python has a, i, L, m, s, u and x.`,
    );
  const conflict = flagConflict(added, scanner.isBytes);
  if (conflict) fail(text, conflict);
  if (removed === '') fail(opening, 'A flag to turn off must follow the hyphen.');
  if (/[aLu]/.test(removed ?? '')) fail(text, 'The flags a, L and u cannot be turned off.');
  if (Array.from(added).some((letter) => removed?.includes(letter))) fail(text, 'A flag is turned both on and off.');
  if (removed && scanner.next === ')') fail(opening, `Python turns flags off only for a group: (?${text.raw}:…).`);
  if (!scanner.eat(':')) fail(opening, 'A colon or a closing parenthesis must follow the flags.');

  const modifiers = { type: 'Modifiers', parent, ...text } as AST.Modifiers;
  const flagsAt = (at: number, letters: string): AST.ModifierFlags => ({
    type: 'ModifierFlags',
    parent: modifiers,
    start: at,
    end: at + letters.length,
    raw: letters,
    letters,
    ignoreCase: letters.includes('i'),
    multiline: letters.includes('m'),
    dotAll: letters.includes('s'),
  });
  modifiers.add = flagsAt(start, added);
  modifiers.remove = removed ? flagsAt(text.end - removed.length, removed) : null;
  return modifiers;
}
