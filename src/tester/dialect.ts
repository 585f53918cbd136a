// What the tester's flags say of the dialect. For Python they hold the call too, which is never written to a file.
import { regexLiteral } from '../regex/dialects/javascript/literal';
import { pythonFlagText, readPythonFlags, withPythonFlags } from '../regex/dialects/python/flags';
import { compileCall, visiblePythonPattern } from '../regex/dialects/python/writing/literal';
import { type Flags, withFlag } from '../regex/syntax/flags';
import { visiblePattern } from '../text/quoting';

export type Dialect = Flags['dialect'];

export const DIALECT_NAMES: Readonly<Record<Dialect, string>> = { javascript: 'JavaScript', python: 'Python' };

export const CALLS = ['search', 'match', 'fullmatch', 'finditer'] as const;

export type Call = (typeof CALLS)[number];

export function isPython(flags: string): boolean {
  return readPythonFlags(flags) !== undefined;
}

export function isForBytes(flags: string): boolean {
  return readPythonFlags(flags)?.isBytes === true;
}

export function dialectOf(flags: string): Dialect {
  return isPython(flags) ? 'python' : 'javascript';
}

/** The flags that both dialects have carry over, and so does finding all matches. */
export function flagsInDialect(flags: string, dialect: Dialect): string {
  const shared = flags.replace(/[^gims]/g, '');
  if (dialect === 'javascript') return Array.from(shared).sort().join('');
  return pythonFlagText({ letters: shared, isBytes: false, call: 'search', findsAll: shared.includes('g') });
}

export function flagLetters(flags: string): string {
  return readPythonFlags(flags)?.letters ?? flags;
}

/** u and v exclude each other, and so do Python's a and L. */
export function withFlagSet(flags: string, letter: string, isOn: boolean): string {
  const python = readPythonFlags(flags);
  const old = flagLetters(flags);
  if (old.includes(letter) === isOn) return flags;
  const rivals = python ? /[aL]/g : /[uv]/g;
  const letters = isOn
    ? withFlag(letter.match(rivals) ? old.replace(rivals, '') : old, letter)
    : old.replaceAll(letter, '');
  return python ? pythonFlagText({ ...python, letters }) : letters;
}

/** Undefined for JavaScript. */
export function callOf(flags: string): Call | undefined {
  const python = readPythonFlags(flags);
  return python?.findsAll ? 'finditer' : python?.call;
}

export function withCall(flags: string, call: Call | undefined): string {
  if (!call) return flags;
  const findsAll = call === 'finditer';
  return withPythonFlags(flags, { call: findsAll ? 'search' : call, findsAll });
}

/** The flags as a file has them. */
export function writtenFlags(flags: string): string {
  return withCall(flags, 'search');
}

/** A pattern as the box holds it. */
export function shownPattern(source: string, flags: string): string {
  return isPython(flags) ? visiblePythonPattern(source, flags) : visiblePattern(source);
}

export function regexCode(source: string, flags: string): string {
  return isPython(flags) ? compileCall(source, flags) : regexLiteral(source, flags);
}
