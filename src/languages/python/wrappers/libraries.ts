// The functions of well-known libraries that take a pattern.
import { remembered } from '../../../flow/remembered';
import { EmbeddedText } from '../../../site/embedded-text';
import { argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import { isImport } from '../scopes';
import { piecesOf } from '../sites/folding';
import type { Method } from '../sites/signatures';
import { calleeName, lastName, type Node } from '../syntax';
import { importedNameOf } from '../values';
import { isSameSlot, type Sink, type Slot } from './sink';

interface Row {
  /** The full name of something imported, a method's name after a dot, or one of pandas' after `.str.`. */
  readonly callee: RegExp;
  /** In order, up to the last that matters. An empty name holds a place, and `*` ends those that have a position. */
  readonly parameters: string;
  readonly pattern: string;
  readonly method: Method;
  readonly letters?: string;
  /** What its `regex` is when none is given. Pandas' `split` then decides by the text's length. */
  readonly isRegex?: boolean | 'by length';
  readonly isAssertion?: true;
}

const asserts = { method: 'search', isAssertion: true } as const;

const ROWS: readonly Row[] = [
  {
    callee: /^pytest\.(?:raises|warns|deprecated_call|RaisesExc|RaisesGroup)$/,
    parameters: '* match',
    pattern: 'match',
    ...asserts,
  },
  {
    callee: /^\.assert(?:Regex|RegexpMatches)$/,
    parameters: 'text expected_regex',
    pattern: 'expected_regex',
    ...asserts,
  },
  {
    callee: /^\.assertNot(?:Regex|RegexpMatches)$/,
    parameters: 'text unexpected_regex',
    pattern: 'unexpected_regex',
    ...asserts,
  },
  {
    callee: /^\.assert(?:Raises|Warns)Regexp?$/,
    parameters: '_ expected_regex',
    pattern: 'expected_regex',
    ...asserts,
  },
  { callee: /^\.group_contains$/, parameters: '* match', pattern: 'match', ...asserts },
  { callee: /^pytest_bdd\.parsers\.re$/, parameters: 'name flags', pattern: 'name', method: 'fullmatch' },
  { callee: /^warnings\.filterwarnings$/, parameters: '_ message', pattern: 'message', method: 'match', letters: 'i' },
  { callee: /^warnings\.filterwarnings$/, parameters: '_ _ _ module', pattern: 'module', method: 'match' },
  { callee: /^\.str\.contains$/, parameters: 'pat case flags na regex', pattern: 'pat', method: 'search' },
  { callee: /^\.str\.match$/, parameters: 'pat case flags', pattern: 'pat', method: 'match' },
  { callee: /^\.str\.fullmatch$/, parameters: 'pat case flags', pattern: 'pat', method: 'fullmatch' },
  { callee: /^\.str\.extract$/, parameters: 'pat flags', pattern: 'pat', method: 'search' },
  { callee: /^\.str\.(?:extractall|findall|count)$/, parameters: 'pat flags', pattern: 'pat', method: 'findall' },
  {
    callee: /^\.str\.replace$/,
    parameters: 'pat repl n case flags regex',
    pattern: 'pat',
    method: 'sub',
    isRegex: false,
  },
  { callee: /^\.str\.split$/, parameters: 'pat * regex', pattern: 'pat', method: 'split', isRegex: 'by length' },
];

export const SIGN_OF_LIBRARY = /\b(?:match ?=|assert\w{0,6}Regex|filterwarnings)|\.str\./;

export function librarySinksOf(call: Node, slot: Slot, module: Module): Sink[] {
  const names = namesOf(call, module);
  return ROWS.filter(({ callee }) => names.some((name) => callee.test(name))).flatMap((row) => {
    const parameters = row.parameters.split(' ');
    const positional = parameters.slice(0, parameters.includes('*') ? parameters.indexOf('*') : undefined);
    const slotFor = (keyword: string): Slot | undefined =>
      parameters.includes(keyword) ? { keyword, index: positional.indexOf(keyword) } : undefined;
    const given = argumentsOf(call, positional);
    const switchOf = (name: string): string | undefined =>
      parameters.includes(name) ? argumentFor(given, name)?.value.type : undefined;
    const [regex, matchesCase = 'true'] = [switchOf('regex'), switchOf('case')];
    const written = argumentFor(given, row.pattern)?.value;
    const isLong = (): boolean =>
      !!written && /^.{2}/su.test(new EmbeddedText(module, piecesOf(written, module), '').text);
    const isRegex =
      regex === undefined ? (row.isRegex === 'by length' ? isLong() : (row.isRegex ?? true)) : regex === 'true';
    if (!isSameSlot(slot, slotFor(row.pattern) ?? {}) || !isRegex) return [];
    // In `raises(Error, function, match=…)`, the keyword is the function's.
    if (row.pattern === 'match' && given.filter(({ keyword }) => keyword === undefined).length > 1) return [];
    const letters = row.letters ?? (matchesCase === 'false' ? 'i' : '');
    return {
      path: [],
      engine: 're',
      method: row.method,
      flags: { letters, isKnown: /^(?:true|false|none)$/.test(matchesCase) },
      slots: { flags: slotFor('flags') },
      isAssertion: row.isAssertion,
      isDoubtful: given.some(({ isUnpacked }) => isUnpacked) && parameters.includes('regex'),
    };
  });
}

function namesOf(call: Node, module: Module): string[] {
  const callee = call.child('function');
  const [name, object] = [calleeName(call) ?? '', callee?.child('object')];
  const isOfPandas = object?.type === 'attribute' && lastName(object) === 'str' && usesPandas(module);
  return [importedNameOf(callee, module.scopes) ?? '', object ? `.${name}` : '', isOfPandas ? `.str.${name}` : ''];
}

/** Polars has a `.str.` too, with another engine. */
const usesPandas = remembered(({ nodes }: Module): boolean => {
  const imports = nodes.filter(isImport).map(({ text }) => text);
  return imports.some((text) => /\b(?:geo)?pandas\b/.test(text)) && !imports.some((text) => /\bpolars\b/.test(text));
});
