// Picks the changes that are likeliest to surprise, and that differ from each other.
import type * as AST from '../syntax/ast';
import { type ChangeKind, WEIGHTS } from './weights';

const OUTCOMES = ['rejects', 'accepts', 'part'] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** What the code tells of the texts that the regex gets. */
export interface Usage {
  /** Whether it vouches for a whole value. */
  readonly validates?: boolean;
  readonly source?: 'file' | 'path';
}

export interface Candidate {
  readonly kind: ChangeKind;
  readonly outcome: Outcome;
  /** The part of the pattern that it tests. Undefined where it is about the whole, or what stands around that. */
  readonly place: AST.Node | undefined;
  readonly isOfFirst: boolean;
}

/** Each one that is taken makes the others of its kind, and those at its place, this much less telling. */
const FADING = { kind: 0.6, place: 0.75, whole: 0.7, repetition: 0.5 };
const MAX_EXPECTED = 3;
const LATER_EXAMPLE = 0.9;
const TYPICAL_OF_SOURCE = 4;
const TYPICAL: Readonly<Record<NonNullable<Usage['source']>, readonly ChangeKind[]>> = {
  file: ['crlf', 'last crlf'],
  path: ['other slash'],
};

const TWINS: Partial<Record<ChangeKind, ChangeKind>> = {
  'deep indent': 'indent',
  'last newline': 'last crlf',
  plural: 'longer name',
  'two lines': 'two',
};

/** That a search finds its match beside these is what a search is for. */
const AROUND: readonly ChangeKind[] = [
  ...(['two', 'two lines', 'text before', 'text after', 'line before', 'line after', 'in brackets'] as const),
  ...(['indent', 'deep indent', 'space at end', 'last newline', 'last crlf', 'word before', 'word after'] as const),
];

export function likeliest<Each extends Candidate>(candidates: readonly Each[], count: number, usage: Usage): Each[] {
  const left = candidates.map((each) => ({ each, weight: weightOf(each, usage) })).filter(({ weight }) => weight > 0);
  const taken: Each[] = [];
  while (taken.length < count && left.length > 0) {
    const best = left.reduce((most, other) => (other.weight > most.weight ? other : most));
    left.splice(left.indexOf(best), 1);
    const expected = [...taken, best.each].filter((each) => isExpected(each, usage));
    if (expected.length > MAX_EXPECTED) continue;
    taken.push(best.each);
    for (const other of left) {
      if (other.each.kind === best.each.kind) other.weight *= FADING.kind;
      if (repeats(other.each, best.each)) other.weight *= FADING.repetition;
      if (other.each.place === best.each.place) other.weight *= best.each.place ? FADING.place : FADING.whole;
    }
  }
  return taken.sort((a, b) => Number(isExpected(a, usage)) - Number(isExpected(b, usage)));
}

/** Whether it would ask the same question again. */
function repeats(a: Candidate, b: Candidate): boolean {
  const isAlike = (TWINS[a.kind] ?? a.kind) === (TWINS[b.kind] ?? b.kind);
  return isAlike && a.outcome === b.outcome && a.place === b.place;
}

export function isExpected({ kind, outcome }: Candidate, { validates }: Usage): boolean {
  return outcome === 'part' && !validates && AROUND.includes(kind);
}

function weightOf({ kind, outcome, isOfFirst }: Candidate, { source }: Usage): number {
  const isTypical = source !== undefined && outcome === 'rejects' && TYPICAL[source].includes(kind);
  return (
    (WEIGHTS[kind][OUTCOMES.indexOf(outcome)] ?? 0) *
    (isOfFirst ? 1 : LATER_EXAMPLE) *
    (isTypical ? TYPICAL_OF_SOURCE : 1)
  );
}
