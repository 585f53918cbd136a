import type { Span } from './span';

/** Counted from 0, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** For a parser that takes no lone carriage return for the end of a line. Every offset stays. */
export function withoutLoneReturns(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

/** Lines as editors count them: U+2028 and U+2029 end none. */
export class Lines {
  private cachedStarts: number[] | undefined;

  constructor(private readonly text: string) {}

  private get starts(): readonly number[] {
    if (!this.cachedStarts) {
      this.cachedStarts = [0];
      const lineBreaks = /\r\n?|\n/g;
      while (lineBreaks.test(this.text)) this.cachedStarts.push(lineBreaks.lastIndex);
    }
    return this.cachedStarts;
  }

  get lineBreak(): string {
    return /\r?\n/.exec(this.text)?.[0] ?? (this.text.includes('\r') ? '\r' : '\n');
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: offset - (this.starts[low] ?? 0) };
  }

  /** Without the line break. */
  spanOfLine(line: number): Span {
    const start = this.starts[line] ?? this.text.length;
    let end = this.starts[line + 1] ?? this.text.length;
    while (end > start && '\r\n'.includes(this.text.charAt(end - 1))) end--;
    return { start, end };
  }

  textOfLine(line: number): string {
    const { start, end } = this.spanOfLine(line);
    return this.text.slice(start, end);
  }

  indentOfLine(line: number): string {
    return /^[ \t]*/.exec(this.textOfLine(line))?.[0] ?? '';
  }
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
