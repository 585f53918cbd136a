// Code that counts on an exception: a test of it, or a `try` that probes.
import { calleeName, type Node } from '../syntax';

/** The names under which `re.error` is caught on purpose. */
export const PATTERN_ERROR = /\b(?:error|PatternError|ValueError)\b/;

const RECORDS_SUCCESS = /^(?:return|\w+ ?=) ?(?:True|False|None)$/;

/** A handler of every exception counts only around a single statement, where it is evidently about that one. */
export function expectsError(place: Node, names: RegExp): boolean {
  for (let node = place; node.parent; node = node.parent) {
    const { parent } = node;
    if (isRaisesCall(parent)) return true;
    if (parent.type === 'function_definition') return false;
    if (node.field !== 'body') continue;
    if (parent.type === 'with_statement' && parent.children[0]?.descendants().some(isRaisesCall)) return true;
    const handlers = parent.children.filter(({ type }) => type === 'except_clause');
    const caught = handlers.map(({ children: [first] }) =>
      first?.type === 'block' ? 'Exception' : (first?.text ?? ''),
    );
    const isSingle =
      node.children.filter((each, index) => index === 0 || !RECORDS_SUCCESS.test(each.text)).length === 1;
    if (caught.some((text) => names.test(text) || (isSingle && /\bException\b/.test(text)))) return true;
  }
  return false;
}

function isRaisesCall(node: Node): boolean {
  return /^(?:assert_?)?(?:raises|warns)|^suppress$/i.test(calleeName(node) ?? '');
}
