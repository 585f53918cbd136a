// The syntax tree of Python code. Types and fields have the names that tree-sitter's grammar gives them.
import { covers, type Span } from '../../text/span';

export class Node implements Span {
  /** Without punctuation, keywords and comments. */
  readonly children: Node[] = [];
  readonly operators: string[] = [];

  constructor(
    readonly type: string,
    /** What it is to its parent. */
    readonly field: string | undefined,
    readonly start: number,
    readonly end: number,
    readonly parent: Node | undefined,
    private readonly fileText: string,
  ) {}

  get text(): string {
    return this.fileText.slice(this.start, this.end);
  }

  child(field: string): Node | undefined {
    return this.children.find((child) => child.field === field);
  }

  /** This node or the nearest one around it that passes a test. */
  closest(test: (node: Node) => boolean): Node | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  /** This node and all within it, in source order. */
  descendants(found: Node[] = []): Node[] {
    found.push(this);
    for (const child of this.children) child.descendants(found);
    return found;
  }

  innermostAt(offset: number): Node {
    return this.children.find((child) => covers(child, offset))?.innermostAt(offset) ?? this;
  }
}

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
