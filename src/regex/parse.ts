import { applyEdits, type Edit } from '../text/span';
import { dialectNamed } from './dialects/registry';
import { keyOf, type RegexFlags } from './flag-key';
import { MAX_PATTERN_LENGTH, type ParseFailure, type Regex } from './regex';
import type * as AST from './syntax/ast';
import type { Flags } from './syntax/flags';
import { nodesOf } from './syntax/tree';
import type { Lowering } from './terms/term';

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
    this.groups = this.nodes.filter(
      (node): node is AST.CapturingGroup => node.type === 'CapturingGroup' && !node.numberedAs,
    );
  }

  get lowering(): Lowering {
    return (this.cachedLowering ??= this.flags.dialect.lower(this.pattern, this.flags, this.groups));
  }
}

export type ParseResult = { readonly kind: 'valid'; readonly regex: Regex } | ParseFailure;

export function readFlags(given: RegexFlags, inlineLetters = ''): Flags {
  const key = keyOf(given);
  const dialect = dialectNamed(key.dialect);
  const flags = dialect.readFlags(key, inlineLetters);
  return {
    dialect,
    text: flags.key.letters,
    isLinear: dialect.engine === 'linear',
    isGuarded: dialect.engine === 'guarded',
    ...flags,
  };
}

/** Parses in the dialect that the flags name. Never throws. */
export function parseRegex(source: string, given: RegexFlags): ParseResult {
  const flags = readFlags(given);
  const problem = flags.dialect.flagProblem(flags.key);
  if (problem) return { kind: 'invalid', problem };
  if (source.length > MAX_PATTERN_LENGTH)
    return {
      kind: 'past-limit',
      reason: `the pattern is longer than ${MAX_PATTERN_LENGTH.toLocaleString('en-US')} characters`,
    };
  const pattern = flags.dialect.parse(source, flags);
  if ('kind' in pattern) return pattern;
  const inlineLetters = pattern.inlineFlags?.map(({ letters }) => letters).join('');
  return {
    kind: 'valid',
    regex: new ParsedRegex(source, inlineLetters ? readFlags(given, inlineLetters) : flags, pattern),
  };
}

/** The regex, or undefined where `parseRegex` has a complaint. */
export function tryParse(source: string, flags: RegexFlags): Regex | undefined {
  const result = parseRegex(source, flags);
  return result.kind === 'valid' ? result.regex : undefined;
}

/** The regex after edits to its pattern, in the same dialect and call, or undefined where they leave it invalid. */
export function edited(regex: Regex, edits: readonly Edit[], letters = regex.flags.text): Regex | undefined {
  return tryParse(applyEdits(regex.source, edits), { ...regex.flags.key, letters });
}
