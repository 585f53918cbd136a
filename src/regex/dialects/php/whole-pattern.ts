// What shows only in the whole tree: PCRE2's last errors, and where the matcher would not give its answers.
import { excerpt, quote } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type { ParseFailure } from '../../regex';
import type * as AST from '../../syntax/ast';
import { type Construct, CONSTRUCTS } from '../../syntax/constructs';
import { type Flags, modeAt } from '../../syntax/flags';
import { ancestorsOf, isAvoidable, nodesOf } from '../../syntax/tree';
import { widthOf, widthOfAlternatives } from '../../syntax/width';
import { bytesOf, splitIntoBytes, turnsOnUtf } from './bytes';

const MAX_VARYING_LOOKBEHIND = 255;
const UNREPEATABLE = /^(?:\\[KG]|\(\*(?!ACCEPT)|\(\?(?:C|[-^a-zJU][-a-zA-Z]*\)))/;

export function finish(pattern: AST.Pattern, flags: Flags): AST.Pattern | ParseFailure {
  if (flags.isBytes && !turnsOnUtf(pattern.raw)) splitIntoBytes(pattern);
  for (const node of nodesOf(pattern)) {
    const message = faultIn(node, pattern, flags);
    const span: Span = { start: node.start, end: node.end };
    if (message) return { kind: 'invalid', problem: { part: 'pattern', span, message } };
    const construct = pattern.opaque ? undefined : unmodelled(node, flags);
    if (construct) pattern.opaque = { ...span, name: CONSTRUCTS[construct].name };
  }
  return pattern;
}

/** Under `(?xx)` a class skips white space, which the parser takes for a member. */
export function doubted(failure: ParseFailure, source: string): ParseFailure {
  if (failure.kind !== 'invalid' || !/\(\?\^?\w*xx/.test(source)) return failure;
  const { start, end } = failure.problem.span;
  const isSpacedRange = /[ \t]-|-[ \t]/.test(source.slice(start, end));
  return isSpacedRange
    ? { kind: 'past-limit', reason: 'the pattern has white space in a range, under (?xx)' }
    : failure;
}

function faultIn(node: AST.Node, pattern: AST.Pattern, flags: Flags): string | undefined {
  if (node.type === 'CapturingGroup' && flags.isBytes && !turnsOnUtf(pattern.raw) && /\W/.test(node.name ?? ''))
    return `The name ${quote(node.name ?? '')} needs the modifier u.`;
  if (node.type === 'Pattern' && node.raw.replace(/\\[^]/g, '').endsWith('\\'))
    return 'A backslash at the end would escape the delimiter.';
  if (node.type === 'Quantifier' && node.element.type === 'Special' && UNREPEATABLE.test(node.element.raw))
    return `${excerpt(node.element.raw)} matches no text, and cannot be repeated.`;
  if (
    node.type === 'Special' &&
    node.construct === 'option' &&
    !/^(?:\(\*[\w=]+\))*$/.test(pattern.raw.slice(0, node.start))
  )
    return `${node.raw} must be at the start of the pattern.`;
  if (node.type === 'Group' && node.construct === 'definitions' && node.alternatives.length > 1)
    return 'A DEFINE group has one branch. Put its alternatives in (?:…).';
  if (node.type === 'CapturingGroup' && node.name && node.numberedAs?.name && node.name !== node.numberedAs.name)
    return `This group has the number of ${quote(node.numberedAs.name)}, so it cannot have another name.`;
  if (node.type !== 'Assertion' || node.kind !== 'lookbehind') return undefined;
  // The length of a call or a reference may not be known here.
  if (
    nodesOf(node).some(
      (each) =>
        each.type === 'Special' ||
        (pattern.opaque && /Backreference|Group$/.test(each.type) && each.type !== 'CapturingGroup'),
    )
  )
    return undefined;
  const widths = node.alternatives.map((alternative) => widthOfAlternatives([alternative]));
  const longest = Math.max(...widths.map(({ max }) => max));
  if (longest <= MAX_VARYING_LOOKBEHIND || widths.every(({ min, max }) => min === max)) return undefined;
  return `In PHP a lookbehind of varying length can match at most ${MAX_VARYING_LOOKBEHIND} characters, and this one ${longest === Infinity ? 'has no limit' : `can match ${longest}`}.`;
}

/** PCRE2 overlooks that such a group may be skipped, and makes the loop before it possessive: `a*(?:b)?+a` fails on "aa". */
function misleadsOptimizer(node: AST.Quantifier): boolean {
  if (!node.possessive || node.min > 0 || node.max === Infinity || !('alternatives' in node.element)) return false;
  const givesBack = (each: AST.Node): boolean => each.type === 'Quantifier' && !each.possessive && each.min < each.max;
  const before = node.parent.elements[node.parent.elements.indexOf(node) - 1];
  return before !== undefined && nodesOf(before).some(givesBack);
}

function unmodelled(node: AST.Node, flags: Flags): Construct | undefined {
  if (node.type === 'Quantifier' && misleadsOptimizer(node)) return 'possessiveOption';
  // Verbose mode skips the byte 0x85, which ends "Å".
  if (
    node.type === 'Character' &&
    flags.isBytes &&
    (node.isEncoded ? bytesOf(node) : [node.value]).includes(0x85) &&
    /[^\0-\x7f]/.test(node.raw) &&
    node.parent.type !== 'CharacterClass' &&
    modeAt(node, flags).verbose
  )
    return 'flag';
  if (node.type === 'Assertion' && node.kind === 'lookbehind') {
    const { min, max } = widthOfAlternatives(node.alternatives);
    return min !== max && nodesOf(node).some(({ type }) => type === 'CapturingGroup') ? 'unevenLookbehind' : undefined;
  }
  if (node.type !== 'Quantifier' || node.max < 2 || node.min === node.max || widthOf(node.element).min > 0)
    return undefined;
  const inside = nodesOf(node.element);
  // PCRE2 writes out a bounded loop, so an empty round does not end it. That shows where one is preferred.
  if (node.max < Infinity)
    return node.max - node.min > 1 && (!node.greedy || inside.some(prefersNothing)) ? 'emptyIteration' : undefined;
  // An unbounded one ends at an empty round even where that is the last that it must have.
  const mayBeSkipped = (group: AST.Node): boolean =>
    ancestorsOf(group).some((outer) => inside.includes(outer) && isAvoidable(outer));
  const setsNothing = (each: AST.Node): boolean =>
    each.type === 'CapturingGroup' &&
    mayBeSkipped(each) &&
    (widthOf(each).min === 0 || ancestorsOf(each).some(({ type }) => type === 'Assertion'));
  return node.min > 0 && inside.some(setsNothing) ? 'emptyIteration' : undefined;
}

function prefersNothing(node: AST.Node): boolean {
  if (node.type === 'Quantifier') return !node.greedy;
  if (node.type === 'Alternative')
    return node !== node.parent.alternatives.at(-1) && widthOfAlternatives([node]).min === 0;
  return node.type === 'Backreference';
}
