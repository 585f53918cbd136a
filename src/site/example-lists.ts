// Reads the list in an example comment.
import type { WantedGroups } from '../regex/fit/suggestion';
import { quote } from '../text/quoting';
import type { FileSpan } from '../text/span';
import type { Comment } from './source-file';

/** A JSON string, with its quotes in the span. */
export interface WrittenText extends FileSpan {
  readonly text: string;
}

export interface WrittenCaptures extends FileSpan {
  readonly groups: WantedGroups;
  readonly names: readonly WrittenText[];
}

export interface WrittenExample extends WrittenText {
  readonly captures?: WrittenCaptures;
}

export interface ExampleList {
  readonly examples: readonly WrittenExample[];
  /** Where reading stopped, and why. The examples before it still count. */
  readonly problem?: FileSpan & { readonly message: string };
}

class Malformed extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const CAPTURES_FORM = '["2024", "03"] or { "year": "2024" }';

export function readExamples(comment: Comment, kind: 'matches' | 'rejects' | 'captures'): ExampleList {
  const { text, body } = comment;
  const reader = new ListReader(comment, `regex-${kind}`.length);
  const examples: WrittenExample[] = [];
  try {
    if (!reader.takes(':')) throw new Malformed(`Write a colon after regex-${kind}.`, 0);
    do {
      const example = reader.string('example', 'Write each example as a JSON string, in double quotes: "one", "two".');
      examples.push(kind === 'captures' ? { ...example, captures: reader.captures() } : example);
      if (!reader.takes(',') && !reader.isAtEnd) reader.fail('Put a comma between examples.');
    } while (!reader.isAtEnd);
    return { examples };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const { offset, message } = error;
    return { examples, problem: { ...body, start: body.start + (offset < text.length ? offset : 0), message } };
  }
}

class ListReader {
  constructor(
    private readonly comment: Comment,
    private at: number,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.comment.text.length;
  }

  fail(message: string, offset = this.at): never {
    throw new Malformed(message, offset);
  }

  /** Passes over white space, and over `mark` and the space after it if that is next. */
  takes(mark: string): boolean {
    this.read(/\s*/y);
    if (!this.comment.text.startsWith(mark, this.at)) return false;
    this.at += mark.length;
    this.read(/\s*/y);
    return true;
  }

  string(what: string, advice: string): WrittenText {
    const start = this.at;
    const literal = this.read(/"(?:[^"\\]|\\.)*"/y);
    if (literal === undefined)
      this.fail(this.comment.text[start] === '"' ? `This ${what} has no closing quote.` : advice);
    try {
      return { ...this.spanFrom(start), text: JSON.parse(literal) as string };
    } catch {
      return this.fail('This is not a JSON string. Write a backslash as \\\\, and a tab as \\t.', start);
    }
  }

  captures(): WrittenCaptures {
    if (!this.takes('=>')) this.fail(`Write => after the text, and then its captures: ${CAPTURES_FORM}.`);
    const start = this.at;
    const closer = this.takes('[') ? ']' : this.takes('{') ? '}' : undefined;
    if (!closer) this.fail(`Write the captures as ${CAPTURES_FORM}.`);
    const names: WrittenText[] = [];
    const values: (string | null)[] = [];
    while (this.comment.text[this.at] !== closer) {
      if (this.at >= this.comment.text.length) this.fail(`These captures have no closing ${closer}.`, start);
      if (closer === '}') names.push(this.name(names));
      const advice = 'Write each capture as a JSON string, or as null for a group that takes no part.';
      values.push(this.read(/null\b/y) ? null : this.string('capture', advice).text);
      if (!this.takes(',') && !this.isAtEnd && this.comment.text[this.at] !== closer)
        this.fail(`Put a comma between captures, and ${closer} after the last.`);
    }
    this.at++;
    const groups =
      closer === ']' ? values : Object.fromEntries(names.map(({ text }, at) => [text, values[at] ?? null]));
    return { ...this.spanFrom(start), groups, names };
  }

  private name(earlier: readonly WrittenText[]): WrittenText {
    const start = this.at;
    const name = this.string('name', 'Write the name of a group in double quotes: { "year": "2024" }.');
    if (earlier.some(({ text }) => text === name.text)) this.fail(`${quote(name.text)} is listed twice.`, start);
    if (!this.takes(':')) this.fail('Write a colon after the name of a group.');
    return name;
  }

  private read(shape: RegExp): string | undefined {
    shape.lastIndex = this.at;
    const found = shape.exec(this.comment.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private spanFrom(start: number): FileSpan {
    const { body } = this.comment;
    return { file: body.file, start: body.start + start, end: body.start + this.at };
  }
}
