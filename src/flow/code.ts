// A file's code as the shared walks see it. A language says what each of its nodes is, and judges nothing.
// Nodes are compared with `===`, so each has to be one object, however it is reached. Tree-sitter's own are not.
import type { FileSpan } from '../text/span';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type View<Node> =
  /** Parentheses, type syntax and a statement of one expression, which leave a value as it is. */
  | { readonly kind: 'wrapper'; readonly inner: Node }
  /** A string, or the fixed part of a template. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'boolean'; readonly value: boolean }
  /** `null`, `undefined`, `None`. */
  | { readonly kind: 'nothing' }
  | { readonly kind: 'name'; readonly name: string }
  /** The key is undefined where it is computed. */
  | { readonly kind: 'member'; readonly object: Node; readonly key: string | undefined }
  /** `name` is the callee's last one, and `object` what a method is called on. */
  | { readonly kind: 'call'; readonly name: string; readonly object?: Node; readonly arguments: readonly Node[] }
  /** `+`, and a template with its fields. */
  | { readonly kind: 'concat'; readonly parts: readonly Node[] }
  /** Any other operator on numbers. A minus sign has one operand. */
  | { readonly kind: 'arithmetic'; readonly operator: string; readonly operands: readonly Node[] }
  | { readonly kind: 'not'; readonly operand: Node }
  | { readonly kind: 'and' | 'or'; readonly left: Node; readonly right: Node }
  /** One operator fewer than operands. Some languages chain them, as in `0 < n < 9`. */
  | { readonly kind: 'comparison'; readonly operands: readonly Node[]; readonly operators: readonly Comparison[] }
  /** An `if` has statements, and a conditional expression one value on each side. */
  | {
      readonly kind: 'branch';
      readonly condition: Node;
      readonly whenTrue: readonly Node[];
      readonly whenFalse: readonly Node[];
      readonly isStatement: boolean;
    }
  /** A statement that throws unless its condition holds. */
  | { readonly kind: 'assert'; readonly condition: Node; readonly message: Node | undefined }
  /** A value that gets a name: in a declaration, an assignment, an entry of a table or a named argument. */
  | { readonly kind: 'assign'; readonly name: string | undefined; readonly target: Node; readonly value: Node }
  | { readonly kind: 'return'; readonly value: Node | undefined }
  | { readonly kind: 'throw' }
  /** `result` is the body, where that is one expression. */
  | {
      readonly kind: 'function';
      readonly name: string | undefined;
      readonly parameters: readonly Node[];
      readonly result: Node | undefined;
    }
  | { readonly kind: 'block'; readonly statements: readonly Node[] }
  | { readonly kind: 'opaque' };

export const OPAQUE = { kind: 'opaque' } as const;

/** What the tree alone tells, without its file or its names. */
export interface Syntax<Node> {
  view(node: Node): View<Node>;
  parentOf(node: Node): Node | undefined;
}

export interface Code<Node> extends Syntax<Node> {
  /** The node and all below it, in any order. */
  nodesIn(node: Node): readonly Node[];
  spanOf(node: Node): FileSpan;
  /** As it is written. */
  sourceOf(node: Node): string;
  /** The one expression that a name certainly stands for. */
  constantValueOf(name: Node): Node | undefined;
  /** The reads that may see what is assigned to a target. Undefined where they may not all be in view. */
  readsAfter(target: Node): readonly Node[] | undefined;
}

export function unwrapped<Node>(node: Node, code: Pick<Code<Node>, 'view'>): Node {
  const view = code.view(node);
  return view.kind === 'wrapper' ? unwrapped(view.inner, code) : node;
}

/** What a node is, past its wrappers. */
export function viewOf<Node>(node: Node, code: Pick<Code<Node>, 'view'>): View<Node> {
  return code.view(unwrapped(node, code));
}

/** The value of a constant, and any other expression as it is. */
export function resolved<Node>(node: Node, code: Code<Node>): Node {
  const inner = unwrapped(node, code);
  return unwrapped(code.constantValueOf(inner) ?? inner, code);
}

/** The last name in `a`, `x.y.a` or `x['a']`. */
export function lastNameOf<Node>(node: Node | undefined, code: Code<Node>): string | undefined {
  const view = node === undefined ? OPAQUE : viewOf(node, code);
  return view.kind === 'name' ? view.name : view.kind === 'member' ? view.key : undefined;
}

export function functionAround<Node>(node: Node, code: Code<Node>): Node | undefined {
  let outer = code.parentOf(node);
  while (outer !== undefined && code.view(outer).kind !== 'function') outer = code.parentOf(outer);
  return outer;
}
