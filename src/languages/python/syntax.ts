// Questions about the syntax tree of Python code.
import { Node } from '../tree-sitter/node';

export { Node };

export function isFunction({ type }: Node): boolean {
  return type === 'function_definition' || type === 'lambda';
}

export function isComprehension({ type }: Node): boolean {
  return type.endsWith('_comprehension') || type === 'generator_expression';
}

export function isLoop(node: Node): boolean {
  return node.type === 'for_statement' || node.type === 'while_statement' || isComprehension(node);
}

export function isStatement({ parent }: Node): boolean {
  return parent?.type === 'block' || parent?.type === 'module';
}

export function withoutParentheses(node: Node): Node {
  const inner = node.type === 'parenthesized_expression' ? node.children[0] : undefined;
  return inner ? withoutParentheses(inner) : node;
}

/** `c` of `a.b.c`, of `a["c"]` and of `c`. */
export function lastName(node: Node | undefined): string | undefined {
  if (node?.type === 'subscript') return /^["'](\w+)["']$/.exec(node.child('subscript')?.text ?? '')?.[1];
  return node?.type === 'identifier' ? node.text : node?.child('attribute')?.text;
}

export function calleeName(node: Node | undefined): string | undefined {
  return node?.type === 'call' ? lastName(node.child('function')) : undefined;
}

/** The call that a node is the function of. */
export function callOf(callee: Node): Node | undefined {
  return callee.field === 'function' ? callee.parent : undefined;
}

/** The call that a node is an argument of. */
export function callTaking(argument: Node): Node | undefined {
  const list = argument.parent?.type === 'keyword_argument' ? argument.parent.parent : argument.parent;
  return list?.type === 'argument_list' && list.parent?.type === 'call' ? list.parent : undefined;
}

/** The name of the attribute that is taken from a node. */
export function attributeTakenFrom(node: Node): string | undefined {
  return node.field === 'object' ? lastName(node.parent) : undefined;
}

export function integerOf(node: Node | undefined): number | undefined {
  return node?.type === 'integer' && /^\d[\d_]*$/.test(node.text) ? Number(node.text.replaceAll('_', '')) : undefined;
}
