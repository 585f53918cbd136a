// The delimiters that a pattern puts around its wildcards, read from a plain text that it matches.
import type { Span } from '../../text/span';
import { CharSet, LINE_BREAKS, MAX_CODE_UNIT } from '../chars/char-set';
import { sampleText } from '../examples/sample-text';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { ancestorsOf, isGroup, isLookaround } from '../syntax/tree';
import { passingThrough } from '../terms/paths';
import { matchesAnywhere, minLength, oneCharacterOf, type Term, termOf } from '../terms/term';
import { type DelimiterPair, pairsAround } from './delimiters';

/** A part of the pattern, and its place in the sample. */
export interface Piece extends Span {
  readonly term: Term;
}

export interface Enclosure extends DelimiterPair {
  readonly loop: AST.Quantifier;
  /** A text that the pattern matches, with `GAP` for each wildcard. The delimiters' spans are in it. */
  readonly sample: string;
  /** Where the loop's own gap is. */
  readonly at: number;
  /** The pairs around this one, innermost first. */
  readonly outer: readonly DelimiterPair[];
  /** What matches the closing delimiter. */
  readonly closers: readonly Piece[];
  /** What lies between the loop and that. */
  readonly between: readonly Piece[];
  /** Whether the match succeeds at the first closing delimiter that the loop comes to. */
  readonly isLast: boolean;
  readonly isTiedToStart: boolean;
  readonly isTiedToEnd: boolean;
}

export const GAP = '\uffff';

const WITHIN_A_LINE = LINE_BREAKS.complement(MAX_CODE_UNIT);
const BYTES_WITHIN_A_LINE = WITHIN_A_LINE.intersect(CharSet.range(0, 0xff));
const MAX_SAMPLE_LENGTH = 200;
const MAX_WILDCARDS = 12;
/** A cheap filter: what each opening delimiter has. */
const OPENER = /["'`<{_~%]|\\[[(*$]|\[[[(*$]/;

/** What a round of a loop can match with one character. */
export function charactersRepeated({ element }: AST.Quantifier, { flags }: Regex): CharSet {
  const atoms = isGroup(element) ? element.alternatives.map(({ elements }) => elements) : [[element]];
  return CharSet.unionOf(atoms.map(([atom, more]) => (more ? undefined : charactersOf(atom, flags)) ?? CharSet.empty));
}

function isWildcard(node: AST.Node, regex: Regex): node is AST.Quantifier {
  if (node.type !== 'Quantifier' || node.possessive || node.max !== Infinity) return false;
  const needed = regex.flags.isBytes ? BYTES_WITHIN_A_LINE : WITHIN_A_LINE;
  return needed.isSubsetOf(charactersRepeated(node, regex)) && !ancestorsOf(node).some(isLookaround);
}

export function enclosuresOf(regex: Regex): Enclosure[] {
  const firstOpener = regex.source.search(OPENER);
  const loops = firstOpener < 0 ? [] : regex.nodes.filter((node) => isWildcard(node, regex));
  if (loops.length > MAX_WILDCARDS) return [];
  return loops.flatMap((loop) => (loop.start > firstOpener ? (enclosureOf(loop, loops, regex) ?? []) : []));
}

export function isTermOf(term: Term, loop: AST.Quantifier): boolean {
  return term.kind === 'repeat' && term.span.start === loop.start && term.span.end === loop.end;
}

function enclosureOf(loop: AST.Quantifier, loops: readonly AST.Quantifier[], regex: Regex): Enclosure | undefined {
  const root = termOf(regex);
  if (!root) return undefined;
  const { sample, pieces } = layOut(passingThrough(root, loop), loops);
  const index = pieces.findIndex(({ term }) => isTermOf(term, loop));
  const gap = pieces[index];
  if (!gap || sample.length > MAX_SAMPLE_LENGTH) return undefined;
  const [pair, ...outer] = pairsAround(gap, sample);
  if (!pair || sample.slice(pair.closing.start, pair.closing.end).includes(GAP)) return undefined;
  const { closing } = pair;
  const first = pieces.findIndex(({ end }) => end > closing.start);
  const last = pieces.findLastIndex(({ start }) => start < closing.end);
  const between = pieces.slice(index + 1, first);
  const isTied = (side: 'start' | 'end'): boolean =>
    pieces.some(({ term }) => term.kind === 'edge' && term.side === side);
  return {
    ...pair,
    loop,
    sample,
    at: gap.start,
    outer,
    closers: pieces.slice(first, last + 1),
    between,
    isLast:
      pieces[last]?.end === closing.end &&
      [...between, ...pieces.slice(last + 1)].every(({ term }) => matchesAnywhere(term)),
    isTiedToStart: regex.flags.sticky || isTied('start'),
    isTiedToEnd: isTied('end'),
  };
}

/** Optional parts are left out, since they could hide a delimiter. */
function layOut(root: Term, loops: readonly AST.Quantifier[]): { sample: string; pieces: Piece[] } {
  const pieces: Piece[] = [];
  const captured = new Map<number, string>();
  let sample = '';
  const textOf = (term: Term): string => {
    if (loops.some((loop) => isTermOf(term, loop))) return GAP;
    if (term.kind === 'backreference') return term.groups.map((group) => captured.get(group) ?? '').join('');
    if (term.kind === 'look' || minLength(term) === 0) return '';
    const repeated = term.kind === 'repeat' && oneCharacterOf(term.body);
    if (!repeated) return sampleText(term, 0) ?? '';
    // The name of a tag ends before its attributes.
    if (repeated.has(0x20) && repeated.has(0x61) && /<\w+$/.test(sample)) return ' id';
    const isWord = repeated.has(0x61) || repeated.has(0x31);
    return sampleText(isWord ? term : { ...term, max: term.min }, 0) ?? '';
  };
  const write = (term: Term, isFinal: boolean): void => {
    const start = sample.length;
    if (term.kind === 'sequence') {
      const lastNeeded = term.terms.findLastIndex((part) => minLength(part) > 0);
      term.terms.forEach((part, index) => {
        write(part, isFinal && index >= lastNeeded);
      });
    } else if (term.kind === 'capture') {
      write(term.body, isFinal);
      captured.set(term.group, sample.slice(start));
    } else if (term.kind === 'look' && !term.negate && (term.behind ? sample === '' : isFinal)) {
      write(term.body, isFinal);
    } else {
      sample += textOf(term);
      pieces.push({ term, start, end: sample.length });
    }
  };
  write(root, true);
  return { sample, pieces };
}
