// The flags of one group, as in `(?i-s:…)`.
import { listOf } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type * as AST from '../../syntax/ast';
import { fail, type Scanner } from './scanner';

/** Reads the `i-s:` of `(?i-s:`. */
export function readModifiers(scanner: Scanner, parent: AST.Group): AST.Modifiers {
  const { name, flags } = scanner.grammar;
  const start = scanner.at;
  const [, added = '', removed] = scanner.read(/([a-zA-Z]*)(?:-([a-zA-Z]*))?/y) ?? [];
  const text = scanner.since(start);
  const opening: Span = { start: parent.start, end: scanner.at };
  const unknown = text.raw.split('').findIndex((letter) => !`-${flags.letters}`.includes(letter));
  if (unknown >= 0)
    fail(
      { start: start + unknown, end: start + unknown + 1 },
      `${text.raw.charAt(unknown)} is not a flag. ${name} has ${listOf(flags.letters.split(''), 'and')}.`,
    );
  const conflict = flags.conflict(added, scanner.isBytes);
  if (conflict) fail(text, conflict);
  if (removed === '') fail(opening, 'A flag to turn off must follow the hyphen.');
  const lasting = flags.lasting.split('');
  if (lasting.some((letter) => removed?.includes(letter)))
    fail(text, `The flags ${listOf(lasting, 'and')} cannot be turned off.`);
  if (Array.from(added).some((letter) => removed?.includes(letter))) fail(text, 'A flag is turned both on and off.');
  if (removed && scanner.next === ')') fail(opening, `${name} turns flags off only for a group: (?${text.raw}:…).`);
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
