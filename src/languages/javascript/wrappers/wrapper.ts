// A wrapper is a function, or a class, that hands a text to a regex call. This is all that is kept of one: plain data.
import type { RegexMethod } from '../uses/regex-uses';

/** What the caller passes. A field counts as the first argument. */
export interface ArgumentPart {
  readonly argument: number;
  /** The parameter's default value. */
  readonly fallback?: readonly Part[];
}

/** The wrapper's own text, an argument, or a value that is known only at run time. */
export type Part = string | ArgumentPart | { readonly isLiteral: boolean };

export interface Run {
  readonly method: RegexMethod;
  /** The argument that is searched. */
  readonly subject: number | undefined;
}

export interface Wrapper {
  readonly pattern: readonly Part[];
  readonly flags: readonly Part[];
  readonly runs: readonly Run[];
  /** Set where it does nothing with the regex but return it, or return the result of its only run. */
  readonly returns: 'regex' | 'result' | undefined;
  /** Whether it may take the text for something else, such as a plain string. */
  readonly isDoubtful: boolean;
  readonly catchesErrors: boolean;
  /** Whether it may compile with a stand-in for `RegExp`, such as RE2. */
  readonly mayUseAnotherEngine: boolean;
}

const PLAIN = { isDoubtful: false, catchesErrors: false, mayUseAnotherEngine: false };

export const CONSTRUCTOR: Wrapper = {
  ...PLAIN,
  pattern: [{ argument: 0 }],
  flags: [{ argument: 1 }],
  runs: [],
  returns: 'regex',
};

/** `match`, `matchAll` and `search` compile a string. */
export function stringMethod(method: RegexMethod): Wrapper {
  const flags = method === 'matchAll' ? ['g'] : [];
  return { ...PLAIN, pattern: [{ argument: 0 }], flags, runs: [{ method, subject: undefined }], returns: 'result' };
}

export function isArgument(part: Part): part is ArgumentPart {
  return typeof part === 'object' && 'argument' in part;
}

export function argumentsIn(parts: readonly Part[]): number[] {
  return parts.filter(isArgument).map(({ argument }) => argument);
}
