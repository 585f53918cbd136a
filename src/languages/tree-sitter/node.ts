// A node of a syntax tree. Types and fields have the names that its tree-sitter grammar gives them.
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
