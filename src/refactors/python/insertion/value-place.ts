// Whether Python takes a call where the parser, which forgives much, has read a value.
import { isStatement, type Node } from '../../../languages/python/syntax';

const TARGET_LISTS = /^(?:expression_list|tuple|list|parenthesized_expression|list_splat)$/;

export function canBeCall(value: Node, text: string): boolean {
  const outer = value.parent?.closest(({ type }) => !TARGET_LISTS.test(type));
  if (outer?.type === 'delete_statement' || outer?.type === 'as_pattern_target') return false;
  if (value.closest(({ type }) => type === 'case_pattern')) return false;
  const statement = value.closest(isStatement);
  if (!statement) return true;
  const siblings = statement.parent?.children ?? [];
  const index = siblings.indexOf(statement);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (siblings.slice(index).some(({ type }) => type === 'future_import_statement')) return false;
  const isParted = (first: Node | undefined, second: Node | undefined): boolean =>
    !first || !second || /[;\r\n]/.test(text.slice(first.end, second.start));
  if (!isParted(previous, statement) || !isParted(statement, next)) return false;
  if (statement.start !== value.start) return true;
  // A new statement must not end its block early, nor begin one.
  const own = indentOf(statement, text);
  if (own === undefined) return !isAboveDeeperLine(statement, text);
  const others = [previous, next].map((each) => each && indentOf(each, text));
  if (statement.parent?.type === 'module') others.push('');
  return others.every((indent) => indent === undefined || indent === own);
}

function isAboveDeeperLine({ start, end }: Node, text: string): boolean {
  const depthOf = (line = ''): number => line.length - line.trimStart().length;
  const [, ...below] = text.slice(end).split(/[\r\n]/);
  const own = text
    .slice(0, start)
    .split(/[\r\n]/)
    .at(-1);
  return depthOf(below.find((line) => /^\s*[^\s#]/.test(line))) > depthOf(own);
}

/** Undefined where the statement does not begin its line. */
function indentOf({ start }: Node, text: string): string | undefined {
  let at = start;
  while (/[ \t]/.test(text.charAt(at - 1))) at--;
  return at === 0 || /[\r\n]/.test(text.charAt(at - 1)) ? text.slice(at, start) : undefined;
}
