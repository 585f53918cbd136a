// Parses with tree-sitter, which reads on after a mistake, and copies the tree out of WebAssembly's memory.
import type * as TreeSitter from 'web-tree-sitter';
import type { LoadParser } from '../../site/source-file';
import type { Span } from '../../text/span';
import { Node } from './syntax';

export interface Tree {
  readonly root: Node;
  /** All of them, in source order. */
  readonly nodes: readonly Node[];
  readonly comments: readonly Span[];
}

/** CPython gives up well before this. */
const MAX_DEPTH = 1000;

let parser: TreeSitter.Parser | undefined;
let loading: Promise<void> | undefined;

/** Undefined once the parser is there. */
export function prepareParser(loadParser: LoadParser): Promise<void> | undefined {
  return parser ? undefined : (loading ??= loadParser('python').then((loaded) => void (parser = loaded)));
}

/** Undefined for code that is nested too deeply. */
export function parse(text: string): Tree | undefined {
  if (!parser) throw new Error('Python is read before its parser has loaded.');
  // The grammar takes no lone carriage return for the end of a line.
  const tree = parser.parse(text.replace(/\r(?!\n)/g, '\n'));
  if (!tree) return undefined;
  const cursor = tree.walk();
  try {
    return copied(cursor, text);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function copied(cursor: TreeSitter.TreeCursor, text: string): Tree | undefined {
  const root = new Node('module', undefined, 0, text.length, undefined, text);
  const nodes: Node[] = [];
  const comments: Span[] = [];
  let parent = root;
  let depth = 0;
  for (let hasNode = cursor.gotoFirstChild(); hasNode;) {
    const [type, field] = [cursor.nodeType, cursor.currentFieldName ?? undefined];
    if (type === 'comment') comments.push({ start: cursor.startIndex, end: cursor.endIndex });
    else if (field?.startsWith('operator')) parent.operators.push(type);
    else if (type !== 'line_continuation' && cursor.nodeIsNamed) {
      const node = new Node(type, field, cursor.startIndex, cursor.endIndex, parent, text);
      parent.children.push(node);
      nodes.push(node);
      if (type !== 'identifier' && type !== 'string_content' && cursor.gotoFirstChild()) {
        if (++depth > MAX_DEPTH) return undefined;
        parent = node;
        continue;
      }
    }
    while (!(hasNode = cursor.gotoNextSibling()) && parent.parent) {
      cursor.gotoParent();
      parent = parent.parent;
      depth--;
    }
  }
  return { root, nodes, comments };
}
