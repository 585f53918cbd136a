import type { Span } from '../text/span';

export interface Decoded {
  readonly text: string;
  /** For each UTF-16 unit of `text`, where it is written. Undefined where the text is written as it is. */
  readonly origins?: readonly Span[];
}

/** A kind of token that holds pattern text, such as a regex literal or a string with double quotes. */
export interface Notation {
  /** The value of what stands between the token's delimiters. */
  decode(written: string): Decoded;
  /** Text as it has to be written there. */
  encode(text: string): string;
  /** Whether written text stays inside the delimiters. */
  staysInside(written: string): boolean;
  /** What the token holds for an empty pattern. */
  readonly emptyPattern: string;
  /** Whether `\d` keeps its backslash, so that a pattern works undoubled and a control character may be meant. */
  readonly keepsUnknownEscapes?: boolean;
  /** What would make it a raw string. */
  readonly rawPrefix?: string;
  /** Only in a format that rejects a backslash before other characters, as JSON does. */
  readonly isEscape?: (written: string) => boolean;
}
