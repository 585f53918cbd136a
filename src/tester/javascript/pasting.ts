// A pattern may be pasted as code has it: `/x/gi`.
import { escapeForLiteral, splitLiteral } from '../../regex/dialects/javascript/literal';
import { describeFlagProblem } from '../../regex/dialects/javascript/problems';
import type { RegexText } from '../messages';
import type { Paste } from '../profile';

type Literal = RegexText & { readonly flags: string };

/** Undefined for code that is no literal. */
export function readPasted(code: string, asTyped: RegexText): Omit<Paste, 'isPasted'> | undefined {
  const literal = literalOf(code);
  if (!literal) return undefined;
  return looksLikePath(literal)
    ? { regex: asTyped, other: { ...literal, isLiteral: true } }
    : { regex: literal, other: { ...asTyped, isLiteral: false } };
}

function literalOf(code: string): Literal | undefined {
  const { source = '', flags = '' } = splitLiteral(code) ?? {};
  // A bare slash would have ended a literal.
  const isLiteral = source !== '' && escapeForLiteral(source) === source && !describeFlagProblem(flags);
  return isLiteral ? { pattern: source, flags } : undefined;
}

/** A plain word, and then letters that are not in the order in which tools write flags, as in `/users/id`. */
function looksLikePath({ pattern, flags }: Literal): boolean {
  return /^[\w-]+$/.test(pattern) && flags !== Array.from(flags).sort().join('');
}
