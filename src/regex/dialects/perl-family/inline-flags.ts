// The flags of one group, as in `(?i-s:…)`, and those that hold to its end, as in `(?i-s)`.
import { listOf } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type * as AST from '../../syntax/ast';
import type { FlagGrammar } from './grammar';
import { fail, PastLimit, type Scanner } from './scanner';

/** One letter for each flag. Undefined where some are not `allowed`, which by default are the dialect's own. */
export function lettersIn(written: string, { letters, longNames }: FlagGrammar, allowed = letters): string | undefined {
  const each = (written.match(/.\d?/g) ?? []).map(
    (name) => longNames?.[name] ?? (name.length === 1 && allowed.includes(name) ? name : undefined),
  );
  return each.includes(undefined) ? undefined : each.join('');
}

/** Notes what the flags in force turn on that has no terms. */
export function meetFlags(scanner: Scanner, span: Span): void {
  const name = scanner.grammar.flags.opacity?.(scanner.letters, scanner.isBytes);
  if (name) scanner.meet('flag', span, name);
}

/** Reads the `i-s:` of `(?i-s:`, or the `i-s)` of a switch, and puts those flags in force. */
export function readModifiers(scanner: Scanner, parent: AST.Group | AST.Special): AST.Modifiers {
  const { name, flags } = scanner.grammar;
  const start = scanner.at;
  const spelling = flags.longNames ? /([a-zA-Z\d]*)(?:-([a-zA-Z\d]*))?/y : /([a-zA-Z]*)(?:-([a-zA-Z]*))?/y;
  const [, on = '', off] = scanner.read(spelling) ?? [];
  const [added, removed] = [lettersIn(on, flags), off && lettersIn(off, flags)];
  const text = scanner.since(start);
  const opening: Span = { start: parent.start, end: scanner.at };
  const unknown = text.raw.split('').findIndex((letter) => !`-${flags.letters}`.includes(letter));
  if (added === undefined || (off && removed === undefined))
    fail(
      { start: start + unknown, end: start + unknown + 1 },
      `${text.raw.charAt(unknown)} is not a flag. ${name} has ${listOf(flags.letters.split(''), 'and')}.`,
    );
  const isOpaque = Array.from(flags.opaqueInParts ?? '').some((letter) => text.raw.includes(letter));
  const conflict = isOpaque ? undefined : flags.conflict(added, scanner.isBytes);
  if (conflict) fail(text, conflict);
  if (removed === '' && !flags.mayEndInHyphen) fail(opening, 'A flag to turn off must follow the hyphen.');
  const lasting = flags.lasting.split('');
  if (lasting.some((letter) => removed?.includes(letter)))
    fail(
      text,
      `The flags ${listOf(
        lasting.map((letter) => nameOf(letter, flags)),
        'and',
      )} cannot be turned off.`,
    );
  if (!flags.mayContradict && Array.from(added).some((letter) => removed?.includes(letter)))
    fail(text, 'A flag is turned both on and off.');
  const isSwitch = parent.type === 'Special';
  if (removed && scanner.next === ')' && !isSwitch)
    fail(opening, `${name} turns flags off only for a group: (?${text.raw}:…).`);
  if (!scanner.eat(isSwitch ? ')' : ':')) fail(opening, 'A colon or a closing parenthesis must follow the flags.');
  const late = Array.from(flags.global ?? '').find((letter) => added.includes(letter) && !scanner.has(letter));
  if (late) throw new PastLimit(`the pattern turns on ${nameOf(late, flags)} after its start`);
  scanner.letters = Array.from(new Set(scanner.letters + added))
    .filter((letter) => !removed?.includes(letter))
    .join('');
  const whole = scanner.since(parent.start);
  if (isOpaque) scanner.meet('flag', whole, 'a change of encoding within a pattern');
  meetFlags(scanner, whole);

  const modifiers = { type: 'Modifiers', parent, ...text } as AST.Modifiers;
  if (flags.modeOf) modifiers.mode = flags.modeOf(scanner.letters);
  const flagsAt = (at: number, letters: string): AST.ModifierFlags => ({
    type: 'ModifierFlags',
    parent: modifiers,
    start: at,
    end: at + letters.length,
    raw: letters,
    letters,
    ...(flags.effects && { effects: flags.effects }),
    ignoreCase: letters.includes('i'),
    multiline: letters.includes('m'),
    dotAll: letters.includes('s'),
  });
  modifiers.add = flagsAt(
    start,
    Array.from(added)
      .filter((letter) => !removed?.includes(letter))
      .join(''),
  );
  modifiers.remove = removed ? flagsAt(text.end - removed.length, removed) : null;
  return modifiers;
}

function nameOf(letter: string, { longNames = {} }: FlagGrammar): string {
  return Object.keys(longNames).find((name) => longNames[name] === letter) ?? letter;
}
