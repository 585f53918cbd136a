// Where the JDK's nodes match in a way of their own.
import { CARRIAGE_RETURN, CharSet, MAX_CODE_POINT, NEWLINE, SURROGATES } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { classContents } from '../../syntax/class-contents';
import { type Flags, lineBreaksIn, type Mode, modeAt } from '../../syntax/flags';
import { isCharacterLike, nodesOf } from '../../syntax/tree';
import { allTerms, type Lowering, maxLength, minLength, type Term, type TermOf } from '../../terms/term';
import { lower } from '../perl-family/lower';
import { boundaryOf, referenceCases, VERTICAL_SPACE } from './sets';
import { isGroup, isOptional, recurses, remembersFailures, setsAgain } from './study';

const BEYOND_ONE_UNIT = SURROGATES.union(CharSet.range(0x10000, MAX_CODE_POINT));

export function lowerJava(pattern: AST.Pattern, flags: Flags, groups: readonly AST.CapturingGroup[]): Lowering {
  const nodes = nodesOf(pattern);
  const hasReference = nodes.some(({ type }) => type === 'Backreference');

  const refined = (term: Term, node: AST.Element, mode: Mode): Term => {
    if (node.type === 'Special' && node.construct === 'lineBreak') return lineBreak(node);
    if (node.type === 'Quantifier' && term.kind === 'repeat') return loop(term, node, hasReference);
    if (node.type !== 'Assertion') return term;
    if (term.kind === 'boundary') return { ...term, ...boundaryOf(mode) };
    if (term.kind === 'look' && term.behind) {
      // Code points count only where one that needs two units is written from here on.
      const inUnits = !/[\ud800-\udfff]/.test(pattern.raw.slice(node.start));
      return { ...term, stepsBack: { min: minLength(term.body), max: maxLength(term.body), inUnits } };
    }
    if (term.kind !== 'edge' || !(term.multiline || term.allowsLastNewline)) return term;
    const lineBreaks = lineBreaksIn(mode, flags);
    return { ...term, lineBreaks, joinsCrLf: !mode.unixLines, needsCharacter: term.side === 'start' };
  };

  const lowering = lower(pattern, flags, groups, {
    referenceCases,
    refined,
    hasAtomicRounds: true,
    stepsBackItself: true,
  });
  const commits = (term: Term): boolean => term.kind === 'look' || (term.kind === 'sequence' && term.isAtomic === true);
  const leaksCaptures = allTerms(lowering.root).some((term) => commits(term) && hasCapture(term));
  const startsInsidePairs = nodes.some((node) => looksForPairs(node, flags)) ? 'first' : 'all';
  return { ...lowering, leaksCaptures, startsInsidePairs };
}

function hasCapture(term: Term): boolean {
  return allTerms(term).some(({ kind }) => kind === 'capture');
}

/** Unlike Perl's, `\R` may give back the `\n` of a `\r\n`. */
function lineBreak(span: AST.Special): Term {
  const chars = (set: CharSet): Term => ({ kind: 'chars', set, span });
  const pair: Term = { kind: 'sequence', terms: [chars(CARRIAGE_RETURN), chars(NEWLINE)], span };
  return { kind: 'choice', options: [pair, chars(VERTICAL_SPACE)], span };
}

function loop(term: TermOf<'repeat'>, node: AST.Quantifier, hasReference: boolean): Term {
  const { element } = node;
  if (recurses(node))
    return { ...term, recurses: true, endsEarly: true, remembersFailures: !hasReference && remembersFailures(node) };
  if (term.body.kind === 'chars' || (isGroup(element) && isOptional(node))) return term;
  // The engine never goes back into such a round. That shows only with `\R`, and in what a round has captured.
  const once = (body: Term): Term =>
    hasCapture(body) || allTerms(body).some(({ kind }) => kind === 'choice')
      ? { kind: 'sequence', terms: [body], isAtomic: true, span: body.span }
      : body;
  const { body } = term;
  const round =
    element.type === 'CapturingGroup' && body.kind === 'capture' ? { ...body, body: once(body.body) } : once(body);
  return { ...term, body: round, endsWhenEmpty: isOptional(node), setsAgain: setsAgain(node) };
}

/** Whether the JDK notes that this may match a surrogate pair, and so starts no later try inside one. */
function looksForPairs(node: AST.Node, flags: Flags): boolean {
  if (node.type === 'CharacterSet' && node.kind === 'any') return false;
  const mode = modeAt(node, flags);
  if (node.type === 'CharacterClassRange') return mode.ignoreCase;
  if (node.type === 'CharacterSet' && node.kind === 'property' && !/^(?:Ascii|ASCII|Latin1|\w+alSpace)/.test(node.key))
    return true;
  if (node.type === 'CharacterSet' && node.kind !== 'property' && !mode.ascii) return true;
  if (node.type === 'Character' && node.value <= 0xffff) return /[\ud800-\udfff]/.test(node.raw);
  return isCharacterLike(node) && (classContents(node, flags, mode)?.characters.overlaps(BEYOND_ONE_UNIT) ?? true);
}
