// A tour of Regexwright
// Hover any part of a regex, and press Ctrl+. (Cmd+. on macOS) on a squiggle.

// Hover says what a regex means, and explains the token under the pointer.
export const RELEASE = /^v(?<major>\d+)\.(?<minor>\d+)(?:-(alpha|beta|rc)\d*)?$/i;

// It reads through strings, templates and constants too.
const WORD = '[a-z]+';
export const SLUG = new RegExp(`^${WORD}(?:-${WORD})*$`);

// Hover this one, and choose "Review edge cases". Should "alice+news@example.com" match?
export const EMAIL = /^[a-z0-9._]+@[a-z0-9-]+\.[a-z]{2,3}$/i;

// Thirty letters and a "!" freeze this one.
// The quick fix matches the same strings in linear time.
export const SENTENCE = /^(?:\w+\s?)+$/;

// This also accepts "abc12345xyz".
export const isValidZip = (value) => /\d{5}/.test(value);

// Without the u flag, this matches the text "p{L}".
export const NAME = /^\p{L}+$/;

// Put the cursor in the regex, and choose Refactor > Name the capture groups.
export function parseDate(text) {
  const match = /(\d{4})-(\d{2})-(\d{2})/.exec(text);
  return match && { year: match[1], month: match[2], day: match[3] };
}

// Press Ctrl+K G (Cmd+K G on macOS) in a regex to open the tester.
// Type rx- on an empty line for tested patterns.
