import type { AST } from '@eslint-community/regexpp';

export const FLAG_LETTERS = 'dgimsuvy';

/** The flags that a modifier group such as `(?i:…)` can switch. */
export interface Mode {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

export interface Flags extends Mode {
  readonly text: string;
  readonly global: boolean;
  readonly sticky: boolean;
  /** Whether the pattern works on code points: u or v. */
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

export function readFlags(text: string): Flags {
  return {
    text,
    ignoreCase: text.includes('i'),
    multiline: text.includes('m'),
    dotAll: text.includes('s'),
    global: text.includes('g'),
    sticky: text.includes('y'),
    unicode: text.includes('u') || text.includes('v'),
    unicodeSets: text.includes('v'),
  };
}

/** Adds a flag before the first letter that follows it in the alphabet, so that sorted flags stay sorted. */
export function withFlag(flags: string, letter: string): string {
  if (flags.includes(letter)) return flags;
  const at = flags.split('').findIndex((other) => other > letter);
  return at < 0 ? flags + letter : flags.slice(0, at) + letter + flags.slice(at);
}

export function modified(mode: Mode, modifiers: AST.Modifiers | null): Mode {
  if (!modifiers) return mode;
  const after = (key: keyof Mode): boolean => modifiers.add[key] || (mode[key] && !modifiers.remove?.[key]);
  return { ignoreCase: after('ignoreCase'), multiline: after('multiline'), dotAll: after('dotAll') };
}

/** The mode in force at a node, after the modifier groups around it. */
export function modeAt(node: AST.Node, flags: Mode): Mode {
  const { parent } = node;
  if (!parent) return flags;
  const outer = modeAt(parent, flags);
  return parent.type === 'Group' ? modified(outer, parent.modifiers) : outer;
}
