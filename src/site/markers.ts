// Comments that say that a string is a regex.

/** Other editors know it too. It stands above the statement, or right before the string. */
const LANGUAGE_MARKER = /^(?:language|lang) ?= ?(?:python|js)?regexp?(?:\s|$)/i;

/** `body` is a comment without its marks. */
export function isLanguageMarker(body: string): boolean {
  return LANGUAGE_MARKER.test(body.trim());
}

export function mayHoldLanguageMarker(text: string): boolean {
  return /\blang(?:uage)? ?= ?\w{0,6}regex/i.test(text);
}
