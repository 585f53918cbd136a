// Parses with tree-sitter, which reads on after a mistake, and copies the tree out of WebAssembly's memory.
import type * as TreeSitter from 'web-tree-sitter';
import type { LoadParser } from '../../site/source-file';
import { Lines } from '../../text/lines';
import { withCommas } from '../../text/quoting';
import type { Span } from '../../text/span';
import { Node } from './node';

export interface Tree {
  readonly root: Node;
  /** All of them, in source order. */
  readonly nodes: readonly Node[];
  readonly comments: readonly Span[];
  /** Where the parser has made up a token that is missing. */
  readonly gaps?: readonly number[];
}

/** How a grammar's tree is copied. */
export interface Copying {
  readonly rootType: string;
  /** The types whose insides nothing reads. */
  readonly leaves: readonly string[];
  /** The types that only list others. Their children take their place, and their field. */
  readonly lists?: readonly string[];
}

/** Code to parse in the place of a file's text, with the same length. */
export interface Attempt {
  readonly code: () => string;
  readonly allowsMistakes: boolean;
}

/** Compilers give up well before this. */
const MAX_DEPTH = 1000;
/** Some 60,000 lines of dense code, and twice as many with the usual comments. */
const MAX_STEPS = 2_500_000;
/** The parser reports its progress after so many. Reading a chunk of text counts as the same. */
const STEPS_PER_CALL = 100;
const CHUNK_LENGTH = 2000;

export class TreeParser {
  private parser: TreeSitter.Parser | undefined;
  private loading: Promise<void> | undefined;

  constructor(
    private readonly grammar: Parameters<LoadParser>[0],
    private readonly copying: Copying,
  ) {}

  /** Undefined once the parser is there. */
  prepare(loadParser: LoadParser): Promise<void> | undefined {
    if (this.parser) return undefined;
    return (this.loading ??= loadParser(this.grammar).then((loaded) => void (this.parser = loaded)));
  }

  /** The tree of the first attempt that succeeds, or the limit that the code is past. */
  parse(text: string, attempts: readonly Attempt[]): Tree | string {
    let tree: TreeSitter.Tree | number | undefined;
    for (const { code, allowsMistakes } of attempts) tree ??= this.parsed(code(), allowsMistakes);
    if (typeof tree !== 'object') {
      const line = withCommas(new Lines(text).positionAt(tree ?? 0).line + 1);
      return `the file is past the parser's limit of ${withCommas(MAX_STEPS)} steps, which ran out near line ${line}`;
    }
    const cursor = tree.walk();
    try {
      const copy = copied(cursor, text, this.copying, tree.rootNode.hasError);
      return copy ?? `the code is nested too deeply to parse, past ${withCommas(MAX_DEPTH)} levels`;
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  /** A number is the offset at which the steps ran out. Undefined at a mistake that is not allowed. */
  private parsed(code: string, allowsMistakes: boolean): TreeSitter.Tree | number | undefined {
    const { parser } = this;
    if (!parser) throw new Error(`The parser for ${this.grammar} has not loaded.`);
    let [steps, reached] = [0, 0];
    const runsOut = (): boolean => (steps += STEPS_PER_CALL) > MAX_STEPS;
    const chunkAt = (offset: number): string =>
      runsOut() ? '' : code.slice((reached = offset), offset + CHUNK_LENGTH);
    const tree = parser.parse(chunkAt, null, {
      progressCallback: ({ hasError }) => runsOut() || (hasError && !allowsMistakes),
    });
    if (tree && steps <= MAX_STEPS && (allowsMistakes || !tree.rootNode.hasError)) return tree;
    tree?.delete();
    parser.reset();
    return steps > MAX_STEPS ? reached : undefined;
  }
}

function copied(cursor: TreeSitter.TreeCursor, text: string, copying: Copying, hasError: boolean): Tree | undefined {
  const { rootType, leaves, lists = [] } = copying;
  const root = new Node(rootType, undefined, 0, text.length, undefined, text);
  const nodes: Node[] = [];
  const comments: Span[] = [];
  const gaps: number[] = [];
  let level: { readonly parent: Node; readonly field?: string } = { parent: root };
  const outerLevels: (typeof level)[] = [];
  for (let hasNode = cursor.gotoFirstChild(); hasNode;) {
    const { parent } = level;
    const [type, field] = [cursor.nodeType, cursor.currentFieldName ?? level.field];
    if (hasError && cursor.nodeIsMissing) gaps.push(cursor.startIndex);
    if (type.endsWith('comment')) comments.push({ start: cursor.startIndex, end: cursor.endIndex });
    else if (field?.startsWith('operator')) parent.operators.push(type);
    else if (type !== 'line_continuation' && cursor.nodeIsNamed) {
      const isList = lists.includes(type);
      const node = isList ? parent : new Node(type, field, cursor.startIndex, cursor.endIndex, parent, text);
      if (!isList) {
        parent.children.push(node);
        nodes.push(node);
      }
      if (!leaves.includes(type) && cursor.gotoFirstChild()) {
        if (outerLevels.push(level) > MAX_DEPTH) return undefined;
        level = { parent: node, field: isList ? field : undefined };
        continue;
      }
    }
    while (!(hasNode = cursor.gotoNextSibling()) && outerLevels.length > 0) {
      cursor.gotoParent();
      level = outerLevels.pop() ?? level;
    }
  }
  return { root, nodes, comments, gaps };
}
