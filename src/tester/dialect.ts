// What the tester's flags say of the dialect. They may hold the call too, which is never written to a file.
import type { Dialect } from '../regex/dialect';
import { dialectNamed } from '../regex/dialects/registry';
import { CALLS, type DialectId, type FlagKey, keyOf, type RegexFlags, shortestForm } from '../regex/flag-key';
import { readFlags } from '../regex/parse';
import { withFlag } from '../regex/syntax/flags';

export const SHOWN_CALLS = [...CALLS, 'finditer'] as const;

export type ShownCall = (typeof SHOWN_CALLS)[number];

export function dialectOf(flags: RegexFlags): Dialect {
  return dialectNamed(keyOf(flags).dialect);
}

export function isForBytes(flags: RegexFlags): boolean {
  return typeof flags !== 'string' && readFlags(flags).isBytes === true;
}

export function flagLetters(flags: RegexFlags): string {
  return keyOf(flags).letters;
}

/** Whether it takes a flag to find or replace all matches. Elsewhere that is up to the call. */
export function hasGlobalFlag(flags: RegexFlags): boolean {
  return dialectOf(flags).flags.some(({ letter }) => letter === 'g');
}

export function withChanges(flags: RegexFlags, changes: Partial<FlagKey>): RegexFlags {
  return shortestForm(readFlags({ ...keyOf(flags), ...changes }).key);
}

/** The flags that every dialect has carry over, and so does finding all matches. */
export function flagsInDialect(flags: RegexFlags, dialect: DialectId): RegexFlags {
  const { global, key } = readFlags(flags);
  const letters = (global ? 'g' : '') + ['i', 'm', 's'].filter((letter) => key.letters.includes(letter)).join('');
  return shortestForm(readFlags({ dialect, letters, findsAll: global }).key);
}

/** A flag that is set takes the place of the one that it excludes. */
export function withFlagSet(flags: RegexFlags, letter: string, isOn: boolean): RegexFlags {
  const old = flagLetters(flags);
  if (old.includes(letter) === isOn) return flags;
  const rival = dialectOf(flags).flags.find((note) => note.letter === letter)?.excludes ?? '';
  return withChanges(flags, {
    letters: isOn ? withFlag(old.replaceAll(rival, ''), letter) : old.replaceAll(letter, ''),
  });
}

/** The flags that need bytes are taken off. */
export function withBytes(flags: RegexFlags, isBytes: boolean): RegexFlags {
  const bound = dialectOf(flags).flags.filter(({ needsBytes }) => needsBytes);
  return withChanges(
    bound.reduce((rest, { letter }) => withFlagSet(rest, letter, false), flags),
    { isBytes },
  );
}

/** Undefined in a dialect whose flags say how it is run. */
export function callOf(flags: RegexFlags): ShownCall | undefined {
  // A key that was sent or stored has a call in any dialect.
  const { call, findsAll } = readFlags(flags).key;
  return call && findsAll ? 'finditer' : call;
}

export function withCall(flags: RegexFlags, call: ShownCall | undefined): RegexFlags {
  if (!call) return flags;
  const findsAll = call === 'finditer';
  return withChanges(flags, { call: findsAll ? 'search' : call, findsAll });
}

/** The flags as a file has them. */
export function writtenFlags(flags: RegexFlags): RegexFlags {
  return withCall(flags, 'search');
}

/** A pattern as the box holds it. */
export function shownPattern(source: string, flags: RegexFlags): string {
  return dialectOf(flags).code.visiblePattern(source, keyOf(flags));
}

export function regexCode(source: string, flags: RegexFlags): string {
  return dialectOf(flags).code.regex(source, keyOf(flags));
}
