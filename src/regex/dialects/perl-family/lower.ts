// From a syntax tree of the Perl family to terms, by the dialect's semantics.
import type { Span } from '../../../text/span';
import { CharSet, lastCharacter } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { endsLoosely, type Flags, type Mode, modified, switched } from '../../syntax/flags';
import { type Container, nodesOf, referencedGroups } from '../../syntax/tree';
import { allTerms, type CaseRule, type Lowering, minLength, type Term, type TermOf } from '../../terms/term';
import { classContents, wordCharacters } from '../../syntax/class-contents';
import { widthOfAlternatives } from '../../syntax/width';

/** Where one engine goes its own way. */
export interface Quirks {
  /** How a backreference ignores case. */
  referenceCases?(mode: Mode): CaseRule;
  /** Whether the engine makes one class of these alternatives. */
  isMerged?(node: Container): boolean;
  /** Whether a possessive count goes back into no iteration, not even to reach the least count. */
  readonly hasAtomicRounds?: boolean;
  /** Whether `refined` says how a lookbehind steps back. */
  readonly stepsBackItself?: boolean;
  /** The term for an element, given the usual one. */
  refined?(term: Term, node: AST.Element, mode: Mode): Term;
}

const LINE_BREAKS = CharSet.ofText('\n\v\f\r\x85\u2028\u2029');

/** A capture outlives later iterations, so a loop clears no group. */
const LOOP = { kind: 'repeat', firstGroup: 1, lastGroup: 0, endsWhenEmpty: true } as const;

export function lower(
  pattern: AST.Pattern,
  flags: Flags,
  groups: readonly AST.CapturingGroup[],
  quirks: Quirks,
): Lowering {
  const { semantics } = flags.dialect;
  const numbers = new Map(groups.map((group, index) => [group, index + 1]));

  const branches = (node: Container, mode: Mode): Term[] =>
    node.alternatives.map((alternative) => {
      const terms = alternative.elements.map((child) => element(child, switched(mode, node.switches, child.start)));
      return terms.length === 1 && terms[0] ? terms[0] : { kind: 'sequence', terms, span: alternative };
    });

  const alternatives = (node: Container, mode: Mode): Term => {
    const options = branches(node, mode);
    if (options.length === 1 && options[0]) return options[0];
    return { kind: 'choice', options, isMerged: quirks.isMerged?.(node), span: node };
  };

  const reference = (node: AST.Backreference): TermOf<'backreference'> => ({
    kind: 'backreference',
    groups: referencedGroups(node).map((group) => numbers.get(group) ?? 0),
    ignoreCase: false,
    isSurelySet: false,
    span: node,
  });

  const conditional = (node: AST.Conditional, mode: Mode): Term => {
    const nothing: Term = { kind: 'sequence', terms: [], span: { start: node.end - 1, end: node.end - 1 } };
    const [yes = nothing, no = nothing] = branches(node, mode);
    const branch = (asks: 'set' | 'unset', body: Term): Term => ({
      kind: 'sequence',
      terms: [{ ...reference(node.condition), asks }, body],
      span: body.span,
    });
    return { kind: 'choice', options: [branch('set', yes), branch('unset', no)], span: node };
  };

  const lookaround = (node: AST.LookaroundAssertion, mode: Mode): Term => {
    const look = { kind: 'look', behind: node.kind === 'lookbehind', negate: node.negate, span: node } as const;
    const body = alternatives(node, mode);
    const stepsBack = look.behind && !quirks.stepsBackItself && semantics.lookbehindDirection === 'forward';
    if (!stepsBack || !nodesOf(node).some(dependsOnDirection)) return { ...look, body };
    // The engine steps back, and then matches forward.
    const { min } = widthOfAlternatives(node.alternatives);
    const any: Term = { kind: 'chars', set: CharSet.range(0, lastCharacter(flags)), span: node };
    const stepBack: Term = { ...LOOP, body: any, min, max: min, greedy: true, span: node };
    const forward: Term = { ...look, behind: false, negate: false, body };
    return { ...look, body: { kind: 'sequence', terms: [forward, stepBack], span: node } };
  };

  const special = (span: AST.Special, mode: Mode): Term => {
    const row = (...terms: Term[]): Term => ({ kind: 'sequence', terms, span });
    const chars = (set: CharSet): Term => ({ kind: 'chars', set, span });
    switch (span.construct) {
      case 'lineBreak': {
        const one = chars(LINE_BREAKS.intersect(CharSet.range(0, flags.key.isBytes ? 0x7f : lastCharacter(flags))));
        const pair = row(chars(CharSet.ofText('\r')), chars(CharSet.ofText('\n')));
        return atomic({ kind: 'choice', options: [pair, one], span }, span);
      }
      case 'wordStart':
      case 'wordEnd': {
        const word = wordCharacters(flags, mode);
        const negate = span.construct === 'wordEnd';
        return row(
          { kind: 'boundary', negate: false, word, span },
          { kind: 'look', body: chars(word), behind: false, negate, span },
        );
      }
      case 'fail':
        return chars(CharSet.empty);
      default:
        return row();
    }
  };

  const element = (node: AST.Element, mode: Mode): Term => {
    const term = usualTerm(node, mode);
    return quirks.refined?.(term, node, mode) ?? term;
  };

  const usualTerm = (node: AST.Element, mode: Mode): Term => {
    const span: Span = node;
    switch (node.type) {
      case 'Special':
        return special(node, mode);
      case 'Conditional':
        return conditional(node, mode);
      case 'AtomicGroup':
        return atomic(alternatives(node, mode), span);
      case 'Group':
        return { ...alternatives(node, modified(mode, node.modifiers)), groupedSpan: span };
      case 'CapturingGroup':
        return { kind: 'capture', group: numbers.get(node) ?? 0, body: alternatives(node, mode), span };
      case 'Quantifier': {
        const { min, max, greedy } = node;
        const body = element(node.element, mode);
        if (semantics.emptyRound === 'kept-once' && max === Infinity)
          return droppingEmptyRounds({ ...LOOP, body, min, max, greedy, span });
        if (!node.possessive) return { ...LOOP, body, min, max, greedy, span };
        const once = quirks.hasAtomicRounds && min > 1 && body.kind !== 'chars' ? atomic(body, node.element) : body;
        return atomic({ ...LOOP, body: once, min, max, greedy, span }, span);
      }
      case 'Backreference': {
        const caseRule = mode.ignoreCase ? quirks.referenceCases?.(mode) : undefined;
        return { ...reference(node), ignoreCase: mode.ignoreCase, isSurelySet: true, failsUnset: true, caseRule };
      }
      case 'Assertion':
        if (node.kind === 'word')
          return { kind: 'boundary', negate: node.negate, word: wordCharacters(flags, mode), span };
        return 'alternatives' in node ? lookaround(node, mode) : edge(node, mode, flags);
      default:
        return { kind: 'chars', set: classContents(node, flags, mode)?.characters ?? CharSet.empty, span };
    }
  };

  const body = alternatives(pattern, flags);
  const root = flags.call === 'fullmatch' ? toTheEnd(body, pattern) : body;
  return { root, groupCount: groups.length, isFaithful: !pattern.opaque, isOpaque: !!pattern.opaque };
}

/** As RE2 runs a loop without an end: only its first round may be empty, which shows in the captures. */
function droppingEmptyRounds(loop: TermOf<'repeat'>): Term {
  const dropping = { ...loop, endsWhenEmpty: false };
  const shows =
    loop.min === 0 && minLength(loop.body) === 0 && allTerms(loop.body).some(({ kind }) => kind === 'capture');
  return shows ? { ...loop, max: 1, body: { ...dropping, min: 1 } } : dropping;
}

function atomic(body: Term, span: Span): Term {
  return { kind: 'sequence', terms: [body], isAtomic: true, span };
}

function edge(node: AST.EdgeAssertion, { multiline }: Mode, flags: Flags): Term {
  const { lineBreaks } = flags.dialect.semantics;
  const plain = { kind: 'edge', side: node.kind, multiline: false, span: node } as const;
  if (node.absolute) return plain;
  if (multiline && !node.endsLastLine) return { ...plain, multiline, lineBreaks };
  return endsLoosely(node, flags) ? { ...plain, allowsLastNewline: true } : plain;
}

function toTheEnd(body: Term, pattern: AST.Pattern): Term {
  const end: Term = { kind: 'edge', side: 'end', multiline: false, span: { start: pattern.end, end: pattern.end } };
  const terms = body.kind === 'sequence' && !body.isAtomic && !body.groupedSpan ? body.terms : [body];
  return { kind: 'sequence', terms: [...terms, end], span: { start: 0, end: pattern.end } };
}

function dependsOnDirection(node: AST.Node): boolean {
  return node.type === 'CapturingGroup' || node.type === 'AtomicGroup';
}
