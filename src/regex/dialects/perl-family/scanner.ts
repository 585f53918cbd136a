import { excerpt } from '../../../text/quoting';
import { type Edit, replace, type Span } from '../../../text/span';
import type { SyntaxProblem } from '../../regex';
import type * as AST from '../../syntax/ast';
import { type Construct, CONSTRUCTS } from '../../syntax/constructs';
import type { Grammar, Spellings } from './grammar';

/** Ends a parse at its first problem. */
export class InvalidSyntax extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

/** Ends a parse that can give no verdict. The message says why. */
export class PastLimit extends Error {}

export function fail(span: Span, message: string, title?: string, edit?: Edit): never {
  const repair = title !== undefined && edit ? { repair: { title, edit } } : {};
  // A dialect's name may start with an article.
  const sentence = message.replace(/(?<=^|\. )the /g, 'The ');
  throw new InvalidSyntax({
    part: 'pattern',
    span: { start: span.start, end: span.end },
    message: sentence,
    ...repair,
  });
}

/** A place in a pattern or a replacement. */
export class Scanner {
  at = 0;
  /** The flags in force here. */
  letters = '';
  opaque: AST.Pattern['opaque'];

  constructor(
    readonly source: string,
    readonly isBytes: boolean,
    readonly grammar: Grammar,
  ) {}

  /** The next code point. Empty at the end. */
  get next(): string {
    const code = this.source.codePointAt(this.at);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  has(flag: string): boolean {
    return this.letters.includes(flag);
  }

  /** Notes a construct, so that the pattern tells of the first that has no terms. */
  meet(construct: Construct, { start, end }: Span, name = CONSTRUCTS[construct].name): void {
    if (!CONSTRUCTS[construct].hasTerms) this.opaque ??= { start, end, name };
  }

  /** The node for the text from `start` up to here. */
  special(construct: Construct, start: number, parent: AST.Alternative): AST.Special {
    const node: AST.Special = { type: 'Special', parent, ...this.since(start), construct };
    this.meet(construct, node);
    return node;
  }

  /** Takes the first of them that is written here, and returns it with what its spelling captures. */
  readConstruct(spellings: Spellings | undefined): readonly [Construct, string | undefined] | undefined {
    for (const [construct, spelling] of spellings ?? []) {
      const found = this.read(spelling);
      if (found) return [construct, found[1]];
    }
    return undefined;
  }

  /** Fails where one of the grammar's refusals is written here. */
  refuse(here: 'pattern' | 'class'): void {
    const { refusals = [], name } = this.grammar;
    const start = this.at;
    const refusal = refusals.find(({ spelling, place = here }) => place === here && this.read(spelling));
    if (!refusal) return;
    const text = this.since(start);
    const shown = excerpt(text.raw) + (/^\([^)]*$/.test(text.raw) ? '…)' : '');
    if ('lacked' in refusal)
      fail(text, `${name} has no ${refusal.lacked}, such as ${shown}. ${refusal.advice ?? ''}`.trim());
    const meant = refusal.meant(text.raw);
    fail(text, `${name} writes ${text.raw} as ${meant}.`, `Change to ${meant}`, replace(text, meant));
  }

  skipEmptyQuotes(): void {
    if (this.grammar.escapes.skipsLoneEnd) this.read(/(?:\\E|\\Q\\E)+/y);
  }

  /** Passes over a grammar's own `layout`, where that is skipped, and returns the comments. */
  skipLayout(): Span[] {
    const { layout } = this.grammar;
    const comments: Span[] = [];
    while (layout && this.has('x')) {
      this.read(layout.space);
      const start = this.at;
      if (!this.read(layout.comment)) break;
      comments.push({ start, end: this.at });
    }
    return comments;
  }

  /** Whether a sticky regex matches here. */
  sees(sticky: RegExp | undefined): boolean {
    if (sticky) sticky.lastIndex = this.at;
    return sticky?.test(this.source) ?? false;
  }

  take(): string {
    const { next } = this;
    this.at += next.length;
    return next;
  }

  eat(text: string): boolean {
    const isNext = this.source.startsWith(text, this.at);
    if (isNext) this.at += text.length;
    return isNext;
  }

  /** Takes what a sticky regex matches here. */
  read(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.source) ?? undefined;
    this.at += found?.[0].length ?? 0;
    return found;
  }

  /** Moves to the next `end` that no backslash escapes, and says whether there is one. */
  skipTo(end: string): boolean {
    while (this.next !== end && this.next !== '') if (this.take() === '\\') this.takeEscaped();
    return this.next === end;
  }

  /** The character after a backslash. */
  takeEscaped(): string {
    const span = { start: this.at - 1, end: this.at };
    return (
      this.take() ||
      fail(span, 'A backslash at the end escapes nothing.', 'Escape the backslash', { ...span, text: '\\\\' })
    );
  }

  /** The text from `start` up to here. */
  since(start: number): Span & { raw: string } {
    return { start, end: this.at, raw: this.source.slice(start, this.at) };
  }
}
