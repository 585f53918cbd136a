import { type CharSet, NEWLINE } from '../chars/char-set';
import type { Dialect, FlagNote } from '../dialect';
import type { Call, FlagKey } from '../flag-key';
import type * as AST from './ast';

/** The flags that a modifier group such as `(?i:…)` can switch. */
export interface Mode {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** Whether `\d`, `\s`, `\w` and case know ASCII alone, in a dialect where they need not. */
  readonly ascii?: boolean;
  /** The same for case alone, where a flag of its own says so. */
  readonly asciiCase?: boolean;
  /** Whether only a line feed ends a line, in a dialect that has more line breaks. */
  readonly unixLines?: boolean;
  /** Whether space and `#` comments are ignored. */
  readonly verbose?: boolean;
}

/** Those that every dialect has. */
export type SharedFlag = 'ignoreCase' | 'multiline' | 'dotAll';

export interface Flags extends Mode {
  readonly dialect: Dialect;
  readonly key: FlagKey;
  /** The letters of `key`. They do not name the dialect, so parse with `key`. */
  readonly text: string;
  /** Absent in a dialect that lacks some of the calls: where it is set, rules try the pattern as a `fullmatch`. */
  readonly call?: Call;
  readonly isBytes?: boolean;
  readonly readsUtf8?: boolean;
  readonly isLinear: boolean;
  readonly isGuarded: boolean;
  readonly retriesEmpty?: boolean;
  readonly skipsAdjacentEmpty?: boolean;
  /** Whether a flag keeps `$` from letting a last newline through. */
  readonly dollarEndOnly?: boolean;
  readonly global: boolean;
  readonly sticky: boolean;
  readonly chainsMatches?: boolean;
  /** Whether the pattern works on code points, and not on UTF-16 units or bytes. */
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

/** The mode that the letters `i`, `m` and `s` give. */
export function sharedMode(letters: string): Mode {
  return { ignoreCase: letters.includes('i'), multiline: letters.includes('m'), dotAll: letters.includes('s') };
}

/** What is to be said of each flag that is set, in the order of their letters. */
export function notesForFlags({ dialect, key }: Flags): FlagNote[] {
  return key.letters.split('').flatMap((letter) => dialect.flags.filter((note) => note.letter === letter));
}

/** What `.` leaves out, and what ends a line for the anchors. */
export function lineBreaksIn({ unixLines }: Mode, { dialect }: Pick<Flags, 'dialect'>): CharSet {
  return unixLines ? NEWLINE : dialect.semantics.lineBreaks;
}

/** What ties a pattern to the very end. In some dialects `$` lets a last newline through. */
export function endAnchor({ dialect, multiline }: Pick<Flags, 'dialect'> & Partial<Mode>): string {
  const isExact = !dialect.semantics.dollarAllowsLastNewline && !multiline;
  return isExact ? '$' : (dialect.syntax.textEnd?.spelling ?? '$');
}

/** Whether an end that is not one of every line holds before a line feed that ends the text. */
export function endsLoosely(node: AST.EdgeAssertion, { dialect, dollarEndOnly }: Flags): boolean {
  if (node.kind !== 'end' || node.absolute) return false;
  return node.endsLastLine ?? (dialect.semantics.dollarAllowsLastNewline && !dollarEndOnly);
}

/** Whether it stands for a byte outside ASCII, and not for a character that is written out. */
export function isHighByte({ value, isEncoded }: AST.Character, { isBytes }: Flags): boolean {
  return isBytes === true && value > 0x7f && !isEncoded;
}

/** Adds a flag before the first letter that follows it in the alphabet, so that sorted flags stay sorted. */
export function withFlag(flags: string, letter: string): string {
  if (flags.includes(letter)) return flags;
  const at = flags.split('').findIndex((other) => other > letter);
  return at < 0 ? flags + letter : flags.slice(0, at) + letter + flags.slice(at);
}

export function modified(mode: Mode, modifiers: AST.Modifiers | null): Mode {
  if (!modifiers) return mode;
  if (modifiers.mode) return modifiers.mode;
  const after = (key: SharedFlag): boolean => modifiers.add[key] || (mode[key] && !modifiers.remove?.[key]);
  const shared = { ignoreCase: after('ignoreCase'), multiline: after('multiline'), dotAll: after('dotAll') };
  const { letters } = modifiers.add;
  if (letters === undefined) return shared;
  const ascii = /[aLu]/.test(letters) ? !letters.includes('u') : mode.ascii;
  return { ...shared, ascii, verbose: modifiers.raw.includes('x') ? letters.includes('x') : mode.verbose };
}

/** The mode in force at a node, after the modifier groups around it. */
export function modeAt(node: AST.Node, flags: Mode): Mode {
  const { parent } = node;
  if (!parent) return flags;
  const outer = modeAt(parent, flags);
  if (node.type === 'Assertion' && 'endsLastLine' in node && parent.type === 'Alternative')
    return { ...switched(outer, parent.parent.switches, node.start), multiline: false };
  if (parent.type === 'Alternative') return switched(outer, parent.parent.switches, node.start);
  return parent.type === 'Group' ? modified(outer, parent.modifiers) : outer;
}

/** The mode after those of a group's flag switches that come before an offset. */
export function switched(mode: Mode, switches: readonly AST.Modifiers[] | undefined, offset: number): Mode {
  return switches ? switches.filter(({ end }) => end <= offset).reduce(modified, mode) : mode;
}

/** As the dialect's language spells it. */
export function callName({ dialect }: Flags, call: Call): string {
  return dialect.words.calls?.[call] ?? call;
}

/** Whether a pattern can hold comments and space that mean nothing. */
export function hasLayout({ flags }: Dialect): boolean {
  return flags.some(({ letter }) => letter === 'x');
}
