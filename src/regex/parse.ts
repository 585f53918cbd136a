import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { applyEdits, type Edit } from '../text/span';
import { type Flags, readFlags } from './syntax/flags';
import { nodesOf } from './syntax/tree';
import type { Regex } from './regex';
import type { Lowering } from './terms/term';
import { readPythonFlags } from './dialects/python/flags';
import { python } from './dialects/python/load';
import { lower } from './dialects/javascript/lower';
import { describeFlagProblem, describePatternProblem, type SyntaxProblem } from './dialects/javascript/problems';
import { nestingDepth, tokenize } from './dialects/javascript/tokens';

export const MAX_PATTERN_LENGTH = 100_000;
export const MAX_NESTING = 200;

class ParsedRegex implements Regex {
  readonly nodes: readonly AST.Node[];
  readonly groups: readonly AST.CapturingGroup[];
  private cachedLowering: Lowering | undefined;

  constructor(
    readonly source: string,
    readonly flags: Flags,
    readonly pattern: AST.Pattern,
  ) {
    this.nodes = nodesOf(pattern);
    this.groups = this.nodes.filter((node) => node.type === 'CapturingGroup');
  }

  get lowering(): Lowering {
    return (this.cachedLowering ??= (this.flags.python ? python().lower : lower)(
      this.pattern,
      this.flags,
      this.groups,
    ));
  }
}

export type ParseResult =
  | { readonly kind: 'valid'; readonly regex: Regex }
  | { readonly kind: 'invalid'; readonly problem: SyntaxProblem }
  | { readonly kind: 'past-limit'; readonly reason: string };

const parser = new RegExpParser({ ecmaVersion: 2025 });

/** Parses in the dialect that the flags' text names. Never throws. */
export function parseRegex(source: string, flagText: string): ParseResult {
  const pythonFlags = readPythonFlags(flagText);
  if (!pythonFlags) return parseJavaScriptRegex(source, flagText);
  if (source.length > MAX_PATTERN_LENGTH) return { kind: 'past-limit', reason: tooLong() };
  const pattern = python().parsePattern(source, pythonFlags, MAX_NESTING);
  if ('kind' in pattern) return pattern;
  return { kind: 'valid', regex: new ParsedRegex(source, readFlags(flagText, pattern.inlineFlags), pattern) };
}

/** For flags that a user wrote. Parses by ES2025 with Annex B, whatever the running engine supports. Never throws. */
export function parseJavaScriptRegex(source: string, flagText: string): ParseResult {
  const flagProblem = describeFlagProblem(flagText);
  if (flagProblem) return { kind: 'invalid', problem: flagProblem };
  const flags = readFlags(flagText);
  const reason = exceededLimit(source, flags);
  if (reason) return { kind: 'past-limit', reason };
  try {
    const mode = { unicode: flags.unicode && !flags.unicodeSets, unicodeSets: flags.unicodeSets };
    const pattern = parser.parsePattern(source, 0, source.length, mode);
    return { kind: 'valid', regex: new ParsedRegex(source, flags, pattern) };
  } catch (error) {
    if (error instanceof RegExpSyntaxError)
      return { kind: 'invalid', problem: describePatternProblem(source, flags, error) };
    // A chain of thousands of set operations nests without brackets.
    if (error instanceof RangeError) return { kind: 'past-limit', reason: 'the pattern is nested too deeply' };
    throw error;
  }
}

/** The regex, or undefined where `parseRegex` has a complaint. */
export function tryParse(source: string, flags: string): Regex | undefined {
  const result = parseRegex(source, flags);
  return result.kind === 'valid' ? result.regex : undefined;
}

/** The regex after edits to its pattern, or undefined where they leave it invalid. */
export function edited(regex: Regex, edits: readonly Edit[], flags = regex.flags.text): Regex | undefined {
  return tryParse(applyEdits(regex.source, edits), flags);
}

function tooLong(): string {
  return `the pattern is longer than ${MAX_PATTERN_LENGTH.toLocaleString('en-US')} characters`;
}

function exceededLimit(source: string, flags: Flags): string | undefined {
  if (source.length > MAX_PATTERN_LENGTH) return tooLong();
  const mayBeDeep = source.length > MAX_NESTING && source.split(/[([]/).length > MAX_NESTING;
  if (mayBeDeep && nestingDepth(tokenize(source, flags.unicodeSets)) > MAX_NESTING)
    return `the pattern is nested more than ${MAX_NESTING} levels deep`;
  return undefined;
}
