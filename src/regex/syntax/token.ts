import type { Span } from '../../text/span';

/** A lexical piece of a pattern. Unlike the syntax tree, tokens exist for invalid patterns too. */
export interface Token extends Span {
  readonly kind:
    | 'escape'
    | 'open'
    | 'close'
    | 'class-open'
    | 'class-close'
    | 'quantifier'
    | 'operator'
    | 'character'
    | 'comment'
    /** What verbose mode skips. */
    | 'space'
    /** `(?i)` */
    | 'flags'
    /** `(?P=name)` */
    | 'reference';
  readonly text: string;
  /** True between the brackets of a class, false for the outermost brackets themselves. */
  readonly inClass: boolean;
}

/** The name in `(?<name>` or `(?P<name>`. Undefined for a token that opens no named group. */
export function nameOpenedBy({ kind, text }: Token): string | undefined {
  return kind === 'open' ? /^\(\?P?<([^]*)>$/.exec(text)?.[1] : undefined;
}

export function isLayout({ kind }: Token): boolean {
  return kind === 'space' || kind === 'comment';
}

export function countCapturingGroups(tokens: readonly Token[]): number {
  return tokens.filter((token) => (token.kind === 'open' && token.text === '(') || nameOpenedBy(token) !== undefined)
    .length;
}
