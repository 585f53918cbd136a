// Reads an expression of flags, such as `re.I | re.M`.
import { remembered } from '../../../flow/remembered';
import { pythonKey } from '../../../regex/dialects/python/flags';
import type { FlagKey } from '../../../regex/flag-key';
import { argumentFor } from '../arguments';
import type { Module } from '../module';
import type { Scopes } from '../scopes';
import { integerOf, lastName, type Node } from '../syntax';
import { importedNameOf, resolved } from '../values';
import type { Maker } from './makers';
import { type Engine, engineOf } from './signatures';

export interface FlagValue {
  /** Those that are certainly set. */
  readonly letters: string;
  /** The same flags as Python's number. */
  readonly bits?: number;
  /** False where others may be set too. */
  readonly isKnown: boolean;
}

const UNICODE_BIT = 32;
const V0_BIT = 0x2000;
const V1_BIT = 0x100;
/** A row is a flag's letter, its bit, and its names. Those without a letter change no match. */
type Row = readonly [string, number, string, ...string[]];

const SHARED: readonly Row[] = [
  ['i', 2, 'IGNORECASE', 'I'],
  ['L', 4, 'LOCALE', 'L'],
  ['m', 8, 'MULTILINE', 'M'],
  ['s', 16, 'DOTALL', 'S'],
  ['x', 64, 'VERBOSE', 'X'],
  ['', UNICODE_BIT, 'UNICODE', 'U'],
];
/** The two differ in some bits: `re.ASCII` is `regex.V1`. */
const FLAGS: Readonly<Record<Engine, readonly Row[]>> = {
  re: [['a', 256, 'ASCII', 'A'], ...SHARED, ['', 128, 'DEBUG'], ['', 0, 'NOFLAG']],
  regex: [
    ['a', 0x80, 'ASCII', 'A'],
    ...SHARED,
    ['V', V1_BIT, 'VERSION1', 'V1'],
    ['r', 0x400, 'REVERSE', 'R'],
    ['w', 0x800, 'WORD', 'W'],
    ['b', 0x1000, 'BESTMATCH', 'B'],
    ['f', 0x4000, 'FULLCASE', 'F'],
    ['e', 0x8000, 'ENHANCEMATCH', 'E'],
    ['p', 0x10000, 'POSIX', 'P'],
    ['', 0x200, 'DEBUG', 'D'],
    ['', V0_BIT, 'VERSION0', 'V0'],
  ],
};
const MAX_OPERANDS = 50;

export function flagValueOf(expression: Node, scopes: Scopes, engine: Engine = 're'): FlagValue {
  const operands = [expression];
  let bits = 0;
  let isKnown = true;
  for (const operand of operands) {
    const node = resolved(operand, scopes);
    if (node.type === 'binary_operator' && /^[|+]$/.test(node.operators[0] ?? '') && operands.length < MAX_OPERANDS) {
      operands.push(...node.children);
      continue;
    }
    const bit = integerOf(node) ?? bitOf(node, scopes);
    isKnown &&= bit !== undefined;
    bits |= bit ?? 0;
  }
  return { letters: FLAGS[engine].map(([letter, bit]) => (bits & bit ? letter : '')).join(''), bits, isKnown };
}

export function flagsOf({ arguments: given, takesFlags, engine }: Maker, module: Module): FlagValue {
  const argument = takesFlags ? argumentFor(given, 'flags') : undefined;
  const value: FlagValue = argument
    ? flagValueOf(argument.value, module.scopes, engine)
    : { letters: '', isKnown: !takesFlags || !given.some(({ isUnpacked }) => isUnpacked) };
  const takesDefault = engine === 'regex' && ((value.bits ?? 0) & (V0_BIT | V1_BIT)) === 0;
  return takesDefault && defaultsToV1(module) ? { ...value, letters: `${value.letters}V` } : value;
}

/** Whether the file sets `regex.DEFAULT_VERSION = regex.V1`. */
const defaultsToV1 = remembered(({ root, scopes }: Module): boolean =>
  root.children.some(({ children: [node] }) => {
    const value = node?.type === 'assignment' ? node.child('right') : undefined;
    const isDefault = value !== undefined && importedNameOf(node?.child('left'), scopes) === 'regex.DEFAULT_VERSION';
    return isDefault && flagValueOf(value, scopes, 'regex').bits === V1_BIT;
  }),
);

/** Whether an expression is made of `re`'s flags, and is no plain number. */
export function namesFlags(expression: Node, scopes: Scopes, depth = 0): boolean {
  const node = resolved(expression, scopes);
  const operands = node.type === 'conditional_expression' ? node.children.toSpliced(1, 1) : node.children;
  return /^(?:binary_operator|conditional_expression)$/.test(node.type) && depth < 5
    ? operands.some((operand) => namesFlags(operand, scopes, depth + 1))
    : bitOf(node, scopes) !== undefined;
}

/** Whether a value is flags, or is an unknown one that is named as flags. */
export function isMeantAsFlags(expression: Node, scopes: Scopes): boolean {
  const isNamed = /(?:^|_)flags$/i.test(lastName(expression) ?? '');
  return namesFlags(expression, scopes) || (isNamed && integerOf(resolved(expression, scopes)) === undefined);
}

/** `re.U` changes no match, but Python rejects it beside `re.A` and `re.L`. */
export function clashesWith({ bits = 0 }: FlagValue, letters: readonly string[]): boolean {
  return (bits & UNICODE_BIT) !== 0 && letters.some((letter) => letter === 'a' || letter === 'L');
}

export function nameOfFlag(letter: string): string | undefined {
  return FLAGS.regex.find(([each]) => each === letter)?.[2];
}

function bitOf(node: Node, scopes: Scopes): number | undefined {
  const imported = importedNameOf(node, scopes) ?? '';
  const name = /^re(?:gex)?\.(?:RegexFlag\.)?(\w+)$/.exec(imported)?.[1] ?? '';
  return FLAGS[engineOf(imported)].find(([, , ...names]) => names.includes(name))?.[1];
}

/** How an engine reads a pattern under these flags. */
export function keyFor(engine: Engine, letters: string, isBytes = false): FlagKey {
  return pythonKey({ dialect: engine === 're' ? 'python' : 'python-regex', letters, isBytes });
}
