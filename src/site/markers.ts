// Comments that say that a string is a regex.
import type { FileEdit } from '../text/span';

/** A string's value, and the edit that writes a marker for it. */
export interface Markable {
  readonly text: string;
  readonly edit: FileEdit;
}

/** Other editors know it too. It stands above the statement, or right before the string. */
const LANGUAGE_MARKER = /^(?:language|lang) ?= ?(?:python|js)?regexp?(?:\s|$)/i;

/** `body` is a comment without its marks. */
export function isLanguageMarker(body: string): boolean {
  return LANGUAGE_MARKER.test(body.trim());
}

export function mayHoldLanguageMarker(text: string): boolean {
  return /\blang(?:uage)? ?= ?\w{0,6}regex/i.test(text);
}

/** What "Treat this string as a regex" writes where a comment runs to the end of its line. */
export const LINE_MARKER = 'language=regexp';

/** The body of a comment that stands right before the string. */
export const INLINE_MARKER = 'regex';

export function isInlineMarker(body: string): boolean {
  return /^regexp?$/i.test(body.trim());
}
