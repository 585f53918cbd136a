// Parses with tree-sitter, which reads on after a mistake, and copies the tree out of WebAssembly's memory.
import type * as TreeSitter from 'web-tree-sitter';
import type { LoadParser } from '../../site/source-file';
import type { Span } from '../../text/span';
import { withoutBrokenLines } from './broken-lines';
import { Node } from './syntax';

export interface Tree {
  readonly root: Node;
  /** All of them, in source order. */
  readonly nodes: readonly Node[];
  readonly comments: readonly Span[];
}

/** CPython gives up well before this. */
const MAX_DEPTH = 1000;
const MAX_COMMENT_LINES = 100;
/** A unit is a hundred steps of the parser, or one chunk of text that it reads. This is some 100,000 ordinary lines. */
const MAX_WORK = 25_000;
const CHUNK_LENGTH = 2000;

let parser: TreeSitter.Parser | undefined;
let loading: Promise<void> | undefined;

/** Undefined once the parser is there. */
export function prepareParser(loadParser: LoadParser): Promise<void> | undefined {
  return parser ? undefined : (loading ??= loadParser('python').then((loaded) => void (parser = loaded)));
}

/** The tree, or the limit that the code is past. */
export function parse(text: string): Tree | string {
  // The grammar takes no lone carriage return for the end of a line.
  const code = text.replace(/\r(?!\n)/g, '\n');
  const budget = { work: MAX_WORK };
  const tree = parsed(code, budget, false) ?? parsed(withoutBrokenLines(code), budget, true);
  if (!tree) return 'the file holds too much code to parse';
  const cursor = tree.walk();
  try {
    return copied(cursor, text) ?? 'the code is nested too deeply to parse';
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function parsed(code: string, budget: { work: number }, allowsMistakes: boolean): TreeSitter.Tree | undefined {
  if (!parser) throw new Error("Python's parser has not loaded.");
  // The grammar reads `match [a]:` with one `case [b]: c` as an annotated subscript.
  const thinned = withoutLongComments(code).replace(/^([ \t]*match +)\[(.*)\]:(?=[ \t]*(?:#|$))/gm, '$1($2):');
  const tree = parser.parse((offset) => (--budget.work < 0 ? '' : thinned.slice(offset, offset + CHUNK_LENGTH)), null, {
    progressCallback: ({ hasError }) => --budget.work < 0 || (hasError && !allowsMistakes),
  });
  if (tree && budget.work >= 0 && (allowsMistakes || !tree.rootNode.hasError)) return tree;
  tree?.delete();
  parser.reset();
  return undefined;
}

/** At each line of a comment, the grammar reads on to the next code. That is slow where thousands follow each other. */
function withoutLongComments(code: string): string {
  const lines = code.split('\n');
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (/^\s*(?:#|$)/.test(lines[end] ?? 'the end')) end++;
    if (end - start <= MAX_COMMENT_LINES) continue;
    // Such a line may also be the last of a string, or speak to Regexwright.
    for (const [index, line] of lines.slice(start, end).entries())
      if (!/"{3}|'{3}|regex(?:-|wright)/.test(line)) lines[start + index] = ' '.repeat(line.length);
  }
  return lines.join('\n');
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
