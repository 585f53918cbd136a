// Where two engines run the same pattern by other rules, however it is spelled.
import { excerpt } from '../../text/quoting';
import type { Span } from '../../text/span';
import type { Dialect } from '../dialect';
import { partOfCharacter } from '../inspections/split-bytes';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { opacityOf } from '../syntax/constructs';
import type { Flags } from '../syntax/flags';
import { ancestorsOf, isAvoidable, isLookaround } from '../syntax/tree';
import { allTerms, maxLength, minLength, subtermsOf, type Term } from '../terms/term';
import { mayMatchInsidePair, maySplitPair } from './surrogate-pairs';
import { contrast, readsUnits } from './destination';

/** Something that one engine may do and another not. */
interface Trait {
  has(flags: Flags): boolean;
  /** The parts of the pattern in which it can show. */
  parts(regex: Regex): readonly Span[];
  /** `one` has the trait, and `other` lacks it. */
  message(one: Dialect, other: Dialect, part: string): string;
}

const TRAITS: readonly Trait[] = [
  {
    has: ({ dialect }) => dialect.semantics.earlierCapture === 'kept',
    parts: ({ groups }) => groups.filter(maySkipRound),
    message: (one, other, part) =>
      `${one.name} keeps what ${part} captured in an earlier round of its loop, and ${other.name} clears it.`,
  },
  {
    has: ({ dialect }) => dialect.semantics.lookbehindDirection === 'forward',
    parts: ({ groups }) => groups.filter(isRepeatedBehind),
    message: (one, other, part) =>
      `In a lookbehind, ${one.name} keeps the rightmost capture of ${part}, and ${other.name} the leftmost.`,
  },
  {
    has: ({ dialect }) => dialect.semantics.emptyRound !== 'dropped',
    parts: loopsWithEmptyRounds,
    message: (one, other, part) =>
      `${one.name} accepts a round of ${part} that matches nothing, and ${other.name} does not.`,
  },
  {
    has: ({ dialect }) => dialect.semantics.emptyRound === 'kept-once',
    parts: loopsWithEmptyRounds,
    message: (one, other, part) =>
      `${one.name} and ${other.name} may end ${part} differently after a round that matches nothing.`,
  },
  {
    has: ({ retriesEmpty }) => retriesEmpty === true,
    parts: ({ flags, lowering, pattern }) => (flags.global && triesEmptyEarly(lowering.root) ? [pattern] : []),
    message: (one, other) =>
      `After an empty match, ${one.name} looks for a longer one at the same place, and ${other.name} moves on.`,
  },
  {
    has: ({ skipsAdjacentEmpty }) => skipsAdjacentEmpty === true,
    parts: ({ flags, lowering: { root }, pattern }) =>
      flags.global && minLength(root) === 0 && maxLength(root) > 0 ? [pattern] : [],
    message: (one, other) =>
      `${one.name} passes over an empty match just after another match, and ${other.name} does not.`,
  },
  {
    has: readsUnits,
    parts: (regex) => (!regex.flags.isBytes && maySplitPair(regex) ? [regex.pattern] : []),
    message: (one, other) =>
      `Without ${flagName(one, one.printer().letters.unicode)}, ${one.name} takes an emoji for two characters. ${other.name} takes it for one.`,
  },
];

/** Sentences on how a regex and its translation run. */
export function engineDifferences(regex: Regex, result: Regex): string[] {
  const { flags, source, pattern } = regex;
  const { name } = result.flags.dialect;
  const { localeFlag } = flags.dialect.semantics;
  const letters = [flags.key, ...(pattern.inlineFlags ?? [])].map((each) => each.letters).join('');
  const found: string[] = [];
  for (const each of flags.key.isBytes ? [] : [regex, result]) {
    const { dialect, global, readsUtf8 } = each.flags;
    const part = partOfCharacter(each);
    const reads = `Without ${flagName(dialect, dialect.printer().letters.unicode)}, ${dialect.name} reads bytes`;
    if (part) found.push(`${reads}, so ${excerpt(part.raw)} may take part of a character such as "ä".`);
    else if (readsUtf8 && global && minLength(each.lowering.root) === 0)
      found.push(`${reads}, and may find an empty match inside a character.`);
  }
  if (flags.key.isBytes && !result.flags.isBytes)
    found.push(`The ${name} form is not a bytes pattern. Run it on a string with one character for each byte.`);
  if (localeFlag && letters.includes(localeFlag))
    found.push(`${name} has nothing like ${flagName(flags.dialect, localeFlag)}.`);
  for (const trait of TRAITS) {
    const [one, other] = contrast(flags, result.flags, (side) => trait.has(side)) ?? [];
    if (!one || !other) continue;
    for (const { start, end } of trait.parts(regex))
      found.push(trait.message(one.dialect, other.dialect, excerpt(source.slice(start, end))));
  }
  for (const each of [regex, result].filter(mayMatchInsidePair))
    found.push(`${each.flags.dialect.name} may find an empty match between the two halves of an emoji.`);
  for (const each of [regex, result].filter(mayKeepStrayCapture))
    found.push(
      `${each.flags.dialect.name} may keep what a group captured in an earlier round, or in a try that failed.`,
    );
  const opacity = opacityOf(result);
  return opacity ? [...found, `The ${name} form could not be checked, since ${opacity}.`] : found;
}

function mayKeepStrayCapture({ lowering: { root, leaksCaptures }, groups }: Regex): boolean {
  const maySkip = (node: AST.Node): boolean =>
    isAvoidable(node) || (node.type === 'Quantifier' && node.min < node.max) || (isLookaround(node) && node.negate);
  // Such an engine also drops an empty round of a group that has one length.
  const dropsRound = (term: Term): boolean =>
    term.kind === 'repeat' && term.setsAgain !== undefined && maxLength(term.body) === 0 && showsEmptyRound(term);
  return (
    allTerms(root).some(dropsRound) ||
    allTerms(root).some((term) => term.kind === 'repeat' && term.setsAgain) ||
    (leaksCaptures === true && groups.some((group) => ancestorsOf(group).some(maySkip)))
  );
}

function flagName({ flags }: Dialect, letter: string): string {
  return flags.find((note) => note.letter === letter && note.label)?.name ?? `the ${letter} flag`;
}

function loopsWithEmptyRounds({ lowering }: Regex): Span[] {
  return allTerms(lowering.root).flatMap((term) => (showsEmptyRound(term) ? term.span : []));
}

/** Whether it shows in a match or its captures what a loop does with a round that consumes nothing. */
export function showsEmptyRound(term: Term): boolean {
  if (term.kind !== 'repeat' || term.max === term.min || minLength(term.body) > 0) return false;
  return triesEmptyEarly(term.body) || allTerms(term.body).some(({ kind }) => kind === 'capture');
}

/** Whether some way to match nothing may come before a way to match something. */
function triesEmptyEarly(term: Term): boolean {
  if (minLength(term) > 0 || term.kind === 'look') return false;
  if (term.kind === 'repeat' && !term.greedy && term.max > term.min) return true;
  if (term.kind === 'choice' && term.options.slice(0, -1).some((option) => minLength(option) === 0))
    if (!term.options.every(isAssertion)) return true;
  return subtermsOf(term).some(triesEmptyEarly);
}

function isAssertion(term: Term): boolean {
  if (term.kind === 'sequence' || term.kind === 'choice') return subtermsOf(term).every(isAssertion);
  return term.kind === 'look' || term.kind === 'edge' || term.kind === 'boundary';
}

function maySkipRound(group: AST.CapturingGroup): boolean {
  const around = ancestorsOf(group);
  const outermost = around.findLastIndex((outer) => outer.type === 'Quantifier' && outer.max > 1);
  return around.slice(0, Math.max(0, outermost)).some(isAvoidable);
}

function isRepeatedBehind(group: AST.CapturingGroup): boolean {
  const around = ancestorsOf(group);
  const behind = around.findLastIndex((outer) => isLookaround(outer) && outer.kind === 'lookbehind');
  return around.slice(0, Math.max(0, behind)).some((outer) => outer.type === 'Quantifier' && outer.max > 1);
}
