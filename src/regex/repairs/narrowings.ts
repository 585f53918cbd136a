// What maintainers do where no exact repair exists: they give up some texts that nobody meant to match.
import { replace } from '../../text/span';
import { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { compareRegexes } from '../equivalence/compare-regexes';
import { matchesIn } from '../examples/matches';
import { matchingExamples } from '../examples/sample-text';
import { ancestorsOf, isCharacterLike, isGroup, isLookaround, nodesOf } from '../syntax/tree';
import { narrowedClass } from './chain-rewrites';
import type { Repair } from './repair';
import { leadingAtom, type Guess } from './rewrites';

const BRACKETS = ['<>', '()', '[]', '{}'];
const BACKSLASH = CharSet.ofText('\\');

/** In a negative lookaround, a smaller class would let more through. */
export function canNarrow(node: AST.Node): boolean {
  return !ancestorsOf(node).some((outer) => isLookaround(outer) && outer.negate);
}

/** `<[^>]*>` to `<[^<>]*>`. Only a loop that ends at the first closing bracket, since any other may hold nested ones. */
export function withoutOpeningDelimiter(loop: AST.Quantifier, regex: Regex): Guess[] {
  const atoms = regex.nodes.filter(
    (node) => isCharacterLike(node) && /^(?:Alternative|Quantifier)$/.test(node.parent.type),
  );
  const is = (atom: AST.Node | undefined, character: string): boolean =>
    charactersOf(atom, regex.flags)?.key === CharSet.ofText(character).key;
  const closers = atoms.filter(({ start }) => start >= loop.end);
  return BRACKETS.flatMap(([opening = '', closing = '']) => {
    const isOpened = atoms.some((atom) => atom.end <= loop.start && is(atom, opening));
    const stopsAtIt = charactersOf(loop.element, regex.flags)?.has(closing.charCodeAt(0)) === false;
    const isClosed = stopsAtIt || (!loop.greedy && closers.length === 1 && is(closers[0], closing));
    const narrowed = isOpened && isClosed && canNarrow(loop) && withoutCharacter(loop.element, opening, regex);
    return narrowed ? [[replace(loop.element, narrowed)]] : [];
  });
}

/** `(?:\\.|[^'])*` to `(?:\\.|[^'\\])*`. */
export function withoutBareBackslash(loop: AST.Quantifier, regex: Regex): Guess[] {
  return nodesOf(loop).flatMap((group) => {
    const atoms =
      isGroup(group) && canNarrow(group)
        ? group.alternatives.flatMap(({ elements }) => leadingAtom(elements[0]) ?? [])
        : [];
    if (!atoms.some((atom) => charactersOf(atom, regex.flags)?.key === BACKSLASH.key)) return [];
    const edits = atoms.flatMap((atom) => {
      const narrowed = withoutCharacter(atom, '\\', regex);
      return narrowed ? replace(atom, narrowed) : [];
    });
    return edits.length > 0 ? [edits] : [];
  });
}

/** A negated class keeps its spelling, and gains a member. */
function withoutCharacter(atom: AST.Node, character: string, regex: Regex): string | undefined {
  const narrowed = narrowedClass(atom, CharSet.ofText(character), regex);
  if (!narrowed || atom.type !== 'CharacterClass' || !atom.negate || /^\[\^-|-\]$/.test(atom.raw)) return narrowed;
  // In some dialects a class may start with a bare `]`.
  if (atom.elements[0]?.raw === ']') return narrowed;
  if (character === '\\') return `${atom.raw.slice(0, -1)}\\\\]`;
  return `[^${regex.flags.dialect.classMember(character.charCodeAt(0), regex.flags)}${atom.raw.slice(2)}`;
}

/**
 * A short text that the original matches from end to end, and the narrowed regex does not. Undefined where the
 * narrowing goes too far, and changes the match in the plainest example.
 */
export function lossOf(original: Regex, narrowed: Regex): Repair['lost'] {
  const [plainest] = matchingExamples(original, 1);
  const matchOf = (regex: Regex, text: string): string | undefined => matchesIn(regex, text, 1)?.[0]?.[0];
  if (plainest !== undefined && matchOf(original, plainest) !== matchOf(narrowed, plainest)) return undefined;
  const [before, after] = [original, narrowed].map(({ source, flags }) =>
    flags.call
      ? tryParse(source, { ...flags.key, call: 'fullmatch', findsAll: false })
      : tryParse(`(?<![^])(?:${source})(?![^])`, flags.text.replace(/[gy]/g, '')),
  );
  const comparison = before && after && compareRegexes(before, after);
  const [text, another] = comparison?.kind === 'different' ? comparison.noLongerAccepted : [];
  const newClasses = narrowed.nodes.filter(
    ({ type, raw }) => type === 'CharacterClass' && !original.source.includes(raw),
  );
  return text === undefined ? undefined : { text, another: newClasses.length > 1 ? another : undefined };
}
