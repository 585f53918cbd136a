import type { AST } from '@eslint-community/regexpp';
import { type PythonFlags, readPythonFlags } from '../dialects/python/flags';
import type { InlineFlags } from './extensions';

export const FLAG_LETTERS = 'dgimsuvy';

/** The flags that a modifier group such as `(?i:…)` can switch. */
export interface Mode {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** In Python: whether `\d`, `\s`, `\w` and case know ASCII alone, as under `re.A` and in bytes. */
  readonly ascii?: boolean;
  /** In Python: whether space and `#` comments are ignored. */
  readonly verbose?: boolean;
}

/** Those that both dialects have. */
export type SharedFlag = 'ignoreCase' | 'multiline' | 'dotAll';

export interface Flags extends Mode {
  readonly dialect: 'javascript' | 'python';
  /** Python's is for `parseRegex`, and not for people to read. */
  readonly text: string;
  /** What `text` says, in Python. */
  readonly python?: Required<PythonFlags>;
  readonly isBytes?: boolean;
  readonly retriesEmpty?: boolean;
  readonly global: boolean;
  readonly sticky: boolean;
  /** Whether the pattern works on code points: u or v, or a Python `str`. */
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

export function readFlags(text: string, inlineFlags: readonly InlineFlags[] = []): Flags {
  const python = readPythonFlags(text);
  if (python) {
    const { isBytes, call, findsAll } = python;
    const letters = python.letters + inlineFlags.map((flags) => flags.letters).join('');
    return {
      ...readFlags(letters),
      dialect: 'python',
      text,
      global: findsAll,
      sticky: call !== 'search',
      unicode: !isBytes,
      python,
      isBytes,
      retriesEmpty: true,
      ascii: isBytes || letters.includes('a'),
      verbose: letters.includes('x'),
    };
  }
  return {
    dialect: 'javascript',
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
  return parent.type === 'Group' ? modified(outer, parent.modifiers) : outer;
}
