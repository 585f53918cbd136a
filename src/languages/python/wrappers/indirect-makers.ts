// The strings that reach an engine by another way than as its argument: through a wrapper, a list or a library.
import { looksLikeRegex } from '../../../regex/inspections/pattern-likeness';
import { EmbeddedText } from '../../../site/embedded-text';
import { isLanguageMarker } from '../../../site/markers';
import { nodeBelow } from '../comments';
import type { Module } from '../module';
import { flagValueOf, keyFor } from '../sites/flag-values';
import { piecesOf } from '../sites/folding';
import type { Maker } from '../sites/makers';
import { callTaking, isStatement, lastName, type Node } from '../syntax';
import { importedNameOf } from '../values';
import { possibleValues } from './possible-values';
import { NO_FLAGS, type Run, union, UNKNOWN_FLAGS } from './sink';
import { inferredRunsOf, isHandedOver, knownRunsOf } from './sinks';
import { textSourcesOf } from './text-sources';

/** In the code of a string: what hardly any other text has. */
export const SYNTAX_OF_PATTERN = /\\[dswDSW.]|\[\^|\(\?[:P=!<ixs]|\.[*+]|-\w\][*+{]|["']\^|\$["']/;
/** Not a docstring, whose quotes start their line. */
export const RAW_STRING = /(?<![\w'"\\%])(?:r[bf]?|[bf]r)["'](?!(?<=^[ \t]{0,40}r.)(?:""|'')\s*[A-Z][a-z]* )/im;

export function indirectMakersIn(module: Module): Maker[] {
  const values = module.nodes.filter(isHandedOver);
  // Other files are read only for a callee that gets something like a pattern at least once.
  const promising = new Set(values.filter((value) => mayHoldPattern(value, module)).map(receiverOf));
  const runsByText = new Map<Node, Run[]>();
  const add = (value: Node, runs: readonly Run[]): void => {
    for (const { node, run, isWritten } of runs.flatMap((each) => textSourcesOf(value, each, module, 'written'))) {
      // What a call gives may come from any text of a list.
      const own = node === value ? run : { ...run, isSealed: false, isOneOfSeveral: true };
      if (isWritten) runsByText.set(node, [...(runsByText.get(node) ?? []), own]);
    }
  };
  for (const value of values) {
    const isAsked = promising.has(receiverOf(value)) || (value.type === 'string' && isGivenToOwnCode(value, module));
    add(value, knownRunsOf(value, module) ?? (isAsked ? inferredRunsOf(value, module) : []));
  }
  for (const value of markedIn(module))
    for (const path of runsByText.has(value) ? [] : [[], ['item' as const]])
      add(value, [{ path, engine: 're', flags: UNKNOWN_FLAGS }]);
  return [...runsByText].map(([value, runs]) => makerFor(value, runs, module));
}

function makerFor(value: Node, all: readonly Run[], { scopes }: Module): Maker {
  const runs = all.some(({ isPart }) => !isPart) ? all.filter(({ isPart }) => !isPart) : all;
  const [first = UNKNOWN_FLAGS, ...others] = runs.map(({ flags, givenFlags }) =>
    union(flags, givenFlags ? flagValueOf(givenFlags, scopes) : NO_FLAGS),
  );
  const isCommon = (letter: string): boolean => others.every(({ letters }) => letters.includes(letter));
  const letters = Array.from(first.letters).filter(isCommon).join('');
  const isKnown = [first, ...others].every((each) => each.isKnown && each.letters.length === letters.length);
  // Nobody indents the lines of a pattern that is not verbose.
  const guessed = !isKnown && /\n[ \t]+\S/.test(value.type === 'string' ? value.text : '') ? 'x' : '';
  const { start, end } = value;
  return {
    kind: 'indirect',
    call: callTaking(value) ?? value,
    engine: runs[0]?.engine ?? 're',
    arguments: [],
    pattern: { start, end, value, keyword: undefined, parameter: undefined, isUnpacked: false },
    takesFlags: false,
    runs,
    flags: union({ letters, isKnown }, { letters: guessed, isKnown: true }),
  };
}

/** The function and the place among its arguments, or the variable. */
function receiverOf(value: Node): string {
  const { parent } = value;
  const callee = callTaking(value)?.child('function');
  if (!callee) return lastName(parent?.child('left')) ?? '';
  return `${lastName(callee) ?? ''} ${parent?.child('name')?.text ?? parent?.children.indexOf(value)}`;
}

function mayHoldPattern(value: Node, module: Module): boolean {
  const isName = value.type === 'identifier' || value.type === 'attribute';
  if (isName ? !module.scopes.variableOf(value) : value.type === 'call' && !/^["'(a-z]{0,3}["']/.test(value.text))
    return false;
  const written = isName ? possibleValues(value, [], module, 0).map(({ node }) => node) : [value];
  return written.some(({ type, text }) => type !== 'lambda' && (SYNTAX_OF_PATTERN.test(text) || RAW_STRING.test(text)));
}

function isGivenToOwnCode(value: Node, { scopes }: Module): boolean {
  const callee = callTaking(value)?.child('function');
  if (callee) return scopes.variableOf(callee) !== undefined && importedNameOf(callee, scopes) === undefined;
  const variable = scopes.variableOf(value.parent?.child('left') ?? value);
  return variable !== undefined && variable.reads.length + scopes.namesakesOf(variable).length > 0;
}

/** The value of the statement, argument or item below each marker. In a call, the string that looks most like a pattern. */
function markedIn(module: Module): Node[] {
  const isLikely = (node: Node): boolean =>
    looksLikeRegex(new EmbeddedText(module, piecesOf(node, module), '').text, keyFor('re', ''));
  return module.comments.flatMap(({ start, end }) => {
    const below = isLanguageMarker(module.text.slice(start + 1, end)) ? nodeBelow(module, end) : undefined;
    const held = below?.children[0]?.child('right') ?? below?.child('value') ?? below;
    if (!held) return [];
    const strings = stringsIn(held);
    const isValue = !isStatement(held) && (held.type !== 'call' || strings[0]?.start === held.start);
    return (isValue ? held : (strings.find(isLikely) ?? strings[0])) ?? [];
  });
}

/** Without those of the statements in it. */
function stringsIn(node: Node): Node[] {
  if (node.type === 'string' || node.type === 'concatenated_string') return [node];
  return node.type === 'block' ? [] : node.children.flatMap(stringsIn);
}
