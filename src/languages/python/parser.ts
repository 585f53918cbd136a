// Parses with tree-sitter, which reads on after a mistake, and copies the tree out of WebAssembly's memory.
import type * as TreeSitter from 'web-tree-sitter';
import type { LoadParser } from '../../site/source-file';
import { Lines, withoutLoneReturns } from '../../text/lines';
import { withCommas } from '../../text/quoting';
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
/** Some 60,000 lines of dense code, and twice as many with the usual comments and docstrings. */
const MAX_STEPS = 2_500_000;
/** The parser reports its progress after so many. Reading a chunk of text counts as the same. */
const STEPS_PER_CALL = 100;
const CHUNK_LENGTH = 2000;

let parser: TreeSitter.Parser | undefined;
let loading: Promise<void> | undefined;

/** Undefined once the parser is there. */
export function prepareParser(loadParser: LoadParser): Promise<void> | undefined {
  return parser ? undefined : (loading ??= loadParser('python').then((loaded) => void (parser = loaded)));
}

/** The tree, or the limit that the code is past. */
export function parse(text: string): Tree | string {
  const code = withoutLoneReturns(text);
  const tree = parsed(code, false) ?? parsed(withoutBrokenLines(code), true);
  if (typeof tree !== 'object') {
    const line = withCommas(new Lines(text).positionAt(tree ?? 0).line + 1);
    return `the file is past the parser's limit of ${withCommas(MAX_STEPS)} steps, which ran out near line ${line}`;
  }
  const cursor = tree.walk();
  try {
    return copied(cursor, text) ?? `the code is nested too deeply to parse, past ${withCommas(MAX_DEPTH)} levels`;
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** A number is the offset at which the steps ran out. Undefined at a mistake that is not allowed. */
function parsed(code: string, allowsMistakes: boolean): TreeSitter.Tree | number | undefined {
  if (!parser) throw new Error("Python's parser has not loaded.");
  // The grammar reads `match [a]:` with one `case [b]: c` as an annotated subscript.
  const thinned = withoutLongComments(code).replace(/^([ \t]*match +)\[(.*)\]:(?=[ \t]*(?:#|$))/gm, '$1($2):');
  let [steps, reached] = [0, 0];
  const runsOut = (): boolean => (steps += STEPS_PER_CALL) > MAX_STEPS;
  const chunkAt = (offset: number): string =>
    runsOut() ? '' : thinned.slice((reached = offset), offset + CHUNK_LENGTH);
  const tree = parser.parse(chunkAt, null, {
    progressCallback: ({ hasError }) => runsOut() || (hasError && !allowsMistakes),
  });
  if (tree && steps <= MAX_STEPS && (allowsMistakes || !tree.rootNode.hasError)) return tree;
  tree?.delete();
  parser.reset();
  return steps > MAX_STEPS ? reached : undefined;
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
