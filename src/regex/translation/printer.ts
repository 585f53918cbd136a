import type { Call } from '../flag-key';

/**
 * How a dialect spells a translation, besides its `syntax`. It lacks what is absent. Each spelling of a class is only a
 * guess, which is parsed and compared with the set that is wanted, so a table need not know where a regex comes from.
 */
export interface Printer {
  /** The flags that turn `Target.isUnicode` on and off, and that find all matches. Empty where none is needed. */
  readonly letters: { readonly unicode: string; readonly ascii: string; readonly findsAll: string };
  /** The calls that tie a match to the start or to the whole text. Anchors stand in for the others. */
  readonly anchoredCalls: readonly Call[];
  /** What stands before a group's name and its `>`. */
  readonly namedGroup: string;
  readonly references?: { readonly maxNumber: number; readonly byName: readonly [opening: string, closing: string] };
  /** Absent in a dialect without lookarounds. */
  readonly lookbehindWidth?: 'fixed' | 'any';
  /** Whether all its engines read `(?i:…)` and `(?m:…)`. */
  readonly hasFlagGroups: boolean;
  /** Opens a group in which `\b` knows ASCII alone. */
  readonly asciiGroup?: string;
  /** The class for the words of every script, where `\w` cannot be that. Or `\w` itself, where `\b` does not go by it. */
  readonly unicodeWord?: string;

  /** The characters that need a backslash. */
  readonly specials: { readonly pattern: string; readonly class: string };
  /** Of `tnvfr`, the letters whose escape is one control character. */
  readonly controls: string;
  /** Its escape for any character. */
  escape(value: number): string;
  /** What goes between the braces of `\p{…}`, where that is not JavaScript's name. Undefined for one that it lacks. */
  propertyName?(key: string, value: string | null): string | undefined;
  /** Well-known classes, of which the first that fits is taken. */
  readonly idioms: readonly string[];
  /** Members of a class for `digit`, `space`, `word` or a property's name. `^` before the key negates it. */
  readonly standIns: Readonly<Record<string, string>>;
  /** By the same keys, whole classes that come nearer than any members. */
  readonly nearClasses?: Readonly<Record<string, string>>;
}
