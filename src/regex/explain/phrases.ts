// Words for counts, positions, references and modifiers, shared by the outline and the note on one token.
import { listOf } from '../../text/quoting';
import type * as AST from '../syntax/ast';
import { CONSTRUCTS } from '../syntax/constructs';
import type { Flags, SharedFlag } from '../syntax/flags';
import { ancestorsOf, isLookaround, referencedGroups } from '../syntax/tree';
import { type ExplainContext, groupTitle } from './context';
import { shownSource } from './shown-source';
import { allowsLastNewline, alwaysSkips, isLineEdge, isNegation, offersWayAround } from './surroundings';

/** What goes before a plural: "4", "2 to 5", "one or more". */
export function amountOf(node: AST.Quantifier, context: ExplainContext): string {
  const counts = shownSource(context, { start: node.element.end, end: node.end });
  if (counts.includes('${'))
    return counts
      .replace(/^\{|\}[?+]?$/g, '')
      .replace(/,$/, ' or more')
      .replace(',', ' to ');
  const { min, max } = node;
  if (min === max) return String(min);
  if (max === Infinity) return `${['zero', 'one'][min] ?? min} or more`;
  if (min === 0) return `up to ${max}`;
  return `${min} ${max === min + 1 ? 'or' : 'to'} ${max}`;
}

export function isOptional({ min, max }: AST.Quantifier): boolean {
  return min === 0 && max === 1;
}

/** "4 times", "one or more times", "optional". */
export function timesOf(node: AST.Quantifier, context: ExplainContext): string {
  const amount = amountOf(node, context);
  if (node.max > 0 && alwaysSkips(node, context.regex.flags)) return 'always skipped';
  if (isOptional(node)) return 'optional';
  return amount === '1' ? 'once' : `${amount} times`;
}

/** Empty for a greedy count. */
export function mannerOf(node: AST.Quantifier, context: ExplainContext): string {
  if (node.possessive) return ', giving nothing back (possessive)';
  if (node.greedy || node.min === node.max || alwaysSkips(node, context.regex.flags)) return '';
  return isOptional(node) ? ', only if needed (lazy)' : ', as few as possible';
}

export function positionOf(node: AST.BoundaryAssertion, { regex }: ExplainContext): string {
  if (node.kind === 'word') return node.negate ? 'not a word boundary' : 'a word boundary';
  if (allowsLastNewline(node, regex.flags)) return 'the end of the text, or before its last line feed';
  return `the ${node.kind} of ${isLineEdge(node, regex.flags) ? 'a line' : 'the text'}`;
}

export function lookaroundCondition({ kind, negate }: AST.LookaroundAssertion): string {
  return `${negate ? 'not ' : ''}${kind === 'lookahead' ? 'followed' : 'preceded'} by`;
}

export function referenceOf(node: AST.Backreference, context: ExplainContext): string {
  const titles = referencedGroups(node).map((group) => groupTitle(group, context));
  return `the same text as ${listOf(titles, 'or')}`;
}

/** What the `(1)` of `(?(1)yes|no)` asks. */
export function conditionOf({ resolved }: AST.UnambiguousBackreference, context: ExplainContext): string {
  return `${groupTitle(resolved, context)} has matched`;
}

export function isAlwaysEmpty(node: AST.Backreference, flags: Flags): boolean {
  return (
    flags.dialect.semantics.unsetReference === 'matches-empty' &&
    referencedGroups(node).every((group) => isUnsetAt(group, node, flags))
  );
}

export function mayBeUnset(node: AST.Backreference, flags: Flags): boolean {
  return referencedGroups(node).every(
    (group) => aroundOnly(group, node).some(offersWayAround) || isUnsetAt(group, node, flags),
  );
}

/** The nodes around a group that are not around the reference too. */
function aroundOnly(group: AST.CapturingGroup, reference: AST.Backreference): AST.Node[] {
  const shared = ancestorsOf(reference);
  return ancestorsOf(group).filter((outer) => !shared.includes(outer));
}

/**
 * Whether a group is sure to be unset at a reference: it is around it, after it, in another alternative, or in a part
 * that keeps no captures.
 */
function isUnsetAt(group: AST.CapturingGroup, reference: AST.Backreference, flags: Flags): boolean {
  const around = ancestorsOf(reference);
  if (around.includes(group)) return true;
  if (aroundOnly(group, reference).some((outer) => isNegation(outer) || alwaysSkips(outer, flags))) return true;
  const common = ancestorsOf(group).find((outer) => around.includes(outer));
  if (common?.type !== 'Alternative') return true;
  const runsBackward = ancestorsOf(common).find(isLookaround)?.kind === 'lookbehind';
  return runsBackward ? group.start < reference.start : group.start > reference.start;
}

const MODIFIER_EFFECTS: readonly (readonly [SharedFlag, on: string, off: string])[] = [
  ['ignoreCase', 'ignoring case', 'case-sensitive'],
  ['multiline', 'with ^ and $ at every line', 'with ^ and $ only at the ends of the text'],
  ['dotAll', 'with "." matching line breaks', 'with "." not matching line breaks'],
];

const LETTER_EFFECTS: Readonly<Record<string, string>> = {
  a: 'knowing ASCII alone',
  L: 'following the locale',
  u: 'knowing every script',
  x: 'in verbose mode',
};

export function specialWords({ construct, modifiers }: AST.Special): string {
  const effects = modifiers && modifierEffects(modifiers);
  return effects ? `from here on, ${effects}` : CONSTRUCTS[construct].brief;
}

export function modifierEffects({ add, remove }: AST.Modifiers): string {
  const effects = [
    ...MODIFIER_EFFECTS.flatMap(([key, on, off]) => (add[key] ? [on] : remove?.[key] ? [off] : [])),
    ...Array.from(add.letters ?? '').flatMap((letter) => add.effects?.[letter] ?? LETTER_EFFECTS[letter] ?? []),
    ...(remove?.letters?.includes('x') ? ['outside verbose mode'] : []),
  ];
  return listOf(effects, 'and');
}
