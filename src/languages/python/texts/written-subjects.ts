// The strings that a file runs a regex on, in its own calls and in a test's assertions.
import { type Part, writtenTextsOf } from '../../../flow/texts/written';
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import { piecesOf } from '../sites/folding';
import { plainStringOf } from '../sites/strings';
import { calleeName, callTaking, isFunction, type Node } from '../syntax';
import type { RegexUsage } from '../uses/regex-uses';
import { parameterOf } from './steps';
import { textCodeOf } from './text-code';

export function writtenSubjectsOf({ calls, escapes }: RegexUsage, module: Module): string[] {
  const subjects = [...calls.map(({ subject }) => subject), ...escapes.map(assertedText)].flatMap((each) => each ?? []);
  return writtenTextsOf(subjects, {
    ...textCodeOf(module),
    stringOf: (node) => stringOf(node, module),
    partOf: (node) => unpackedPart(node) ?? caseOf(node),
  });
}

function assertedText(regex: Node): Node | undefined {
  const call = callTaking(regex);
  return call && /^assert(?:Not)?Regex$/.test(calleeName(call) ?? '') ? argumentsOf(call)[0]?.value : undefined;
}

function stringOf(node: Node, module: Module): string | undefined {
  if (node.type !== 'string' && node.type !== 'concatenated_string') return undefined;
  const texts = piecesOf(node, module).map((piece) => (piece.kind === 'text' ? piece.text : undefined));
  return texts.includes(undefined) ? undefined : texts.join('');
}

/** `text` in `for text, expected in CASES` and in `text, expected = case`. */
function unpackedPart(binding: Node): Part<Node> | undefined {
  const target = binding.parent;
  if (target?.field !== 'left' || !/^(?:pattern_list|tuple_pattern)$/.test(target.type)) return undefined;
  const table = target.parent?.child('right');
  const column = String(target.children.indexOf(binding));
  return table && { table, keys: target.parent?.type === 'assignment' ? [column] : ['', column] };
}

/** A parameter that pytest's `parametrize` fills. */
function caseOf(name: Node): Part<Node> | undefined {
  const decorators = parameterOf(name)?.closest(isFunction)?.parent?.children ?? [];
  for (const { type, children } of decorators) {
    const [call] = children;
    if (type !== 'decorator' || !call || calleeName(call) !== 'parametrize') continue;
    const [names, table] = argumentsOf(call).map(({ value }) => value);
    const listed = names?.type !== 'string';
    const columns = listed
      ? (names?.children ?? []).map((each) => plainStringOf(each)?.text)
      : (plainStringOf(names)?.text.match(/[^\s,]+/g) ?? []).map(String);
    const column = columns.indexOf(name.text);
    if (table && column >= 0) return { table, keys: listed || columns.length > 1 ? ['', String(column)] : [''] };
  }
  return undefined;
}
