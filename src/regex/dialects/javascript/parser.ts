import { RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { MAX_NESTING, type ParseFailure } from '../../regex';
import type * as AST from '../../syntax/ast';
import { describePatternProblem, type UnicodeMode } from './problems';
import { nestingDepth, tokenize } from './tokens';

const parser = new RegExpParser({ ecmaVersion: 2025 });

/** By ES2025 with Annex B, whatever the running engine supports. */
export function parsePattern(source: string, flags: UnicodeMode): AST.Pattern | ParseFailure {
  const { unicode, unicodeSets } = flags;
  const mayBeDeep = source.length > MAX_NESTING && source.split(/[([]/).length > MAX_NESTING;
  if (mayBeDeep && nestingDepth(tokenize(source, unicodeSets)) > MAX_NESTING)
    return { kind: 'past-limit', reason: `the pattern is nested more than ${MAX_NESTING} levels deep` };
  try {
    const mode = { unicode: unicode && !unicodeSets, unicodeSets };
    // regexpp's nodes have the shape of ours. Its types only add the literal around a pattern, which this call leaves out.
    return parser.parsePattern(source, 0, source.length, mode) as AST.Pattern;
  } catch (error) {
    if (error instanceof RegExpSyntaxError)
      return { kind: 'invalid', problem: describePatternProblem(source, flags, error) };
    // A chain of thousands of set operations nests without brackets.
    if (error instanceof RangeError) return { kind: 'past-limit', reason: 'the pattern is nested too deeply' };
    throw error;
  }
}
