// A pattern may be pasted as code has it: `/x/gi`, or in Python `r"x"`.
import { escapeForLiteral, splitLiteral } from '../regex/dialects/javascript/literal';
import { describeFlagProblem } from '../regex/dialects/javascript/problems';
import { rawStringOf } from '../regex/dialects/python/writing/literal';
import { difference } from '../text/span';
import { isPython } from './dialect';
import type { RegexText } from './messages';

export interface Reading {
  readonly regex: RegexText;
  /** Whether more came at once than a key gives. */
  readonly isPasted: boolean;
  /** Where the text could be a literal or a path, the reading that was not taken. */
  readonly other?: RegexText & { readonly isLiteral: boolean };
}

/** What the box holds once `typed` has replaced the pattern. */
export function readingOf({ pattern, flags }: RegexText, typed: string): Reading {
  const isPasted = difference(pattern, typed).text.length > 2;
  const asTyped = { pattern: typed, flags };
  const isAddition = pattern !== '' && typed.startsWith(pattern);
  const code = isPasted && !isAddition ? typed.trim().replace(/[;,]$/, '') : '';
  if (isPython(flags)) return { regex: { pattern: rawStringOf(code)?.source ?? typed, flags }, isPasted };
  const literal = literalOf(code);
  if (!literal) return { regex: asTyped, isPasted };
  return looksLikePath(literal)
    ? { regex: asTyped, isPasted, other: { ...literal, isLiteral: true } }
    : { regex: literal, isPasted, other: { ...asTyped, isLiteral: false } };
}

function literalOf(code: string): RegexText | undefined {
  const { source = '', flags = '' } = splitLiteral(code) ?? {};
  // A bare slash would have ended a literal.
  const isLiteral = source !== '' && escapeForLiteral(source) === source && !describeFlagProblem(flags);
  return isLiteral ? { pattern: source, flags } : undefined;
}

/** A plain word, and then letters that are not in the order in which tools write flags, as in `/users/id`. */
function looksLikePath({ pattern, flags }: RegexText): boolean {
  return /^[\w-]+$/.test(pattern) && flags !== Array.from(flags).sort().join('');
}
