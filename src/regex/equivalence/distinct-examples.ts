// Picks, from many texts that one regex accepts and another rejects, a few that are rejected for different causes.
import type { Budget } from '../automaton/budget';
import { CHARACTER_KINDS, plainestPart, PRINTABLE_ASCII } from '../chars/readable';
import { CharSet } from '../chars/char-set';
import { match, type MatchResult, type TraceStep } from '../matcher/match';
import { programOf } from '../matcher/program';
import { allTerms, type LoweredRegex, type Term } from '../terms/term';
import { termKey } from '../terms/term-key';

const MAX_EXAMPLES = 4;
const MAX_STEPS = 200_000;
/** A step of the matcher is this much cheaper than a unit of work on an automaton. */
const STEPS_PER_UNIT = 16;

/** What `exec` finds. Undefined where the steps do not settle it. */
export function execute(
  regex: LoweredRegex,
  text: string,
  budget: Budget,
  trace?: (step: TraceStep) => void,
): MatchResult | undefined {
  const program = programOf(regex);
  const result = program && match(program, text, { maxSteps: MAX_STEPS, ...(trace && { trace }) });
  budget.spend(1 + (result?.steps ?? 0) / STEPS_PER_UNIT);
  return result?.kind === 'out-of-steps' ? undefined : result;
}

export function isWitness(text: string, accepting: LoweredRegex, rejecting: LoweredRegex, budget: Budget): boolean {
  return execute(accepting, text, budget)?.kind === 'match' && execute(rejecting, text, budget)?.kind === 'no-match';
}

/** Ordinary characters first, then short before long, and then letters before digits and signs. */
export function plainestFirst(texts: Iterable<string>): string[] {
  const ranks = new Map<string, number>();
  const rankOf = (character: string): number => {
    const rank = ranks.get(character) ?? plainestPart(CharSet.ofText(character)).rank;
    ranks.set(character, rank);
    return rank;
  };
  return [...new Set(texts)]
    .map((text) => ({
      text,
      odd: Number(!isOrdinary(text)),
      rank: Array.from(text).reduce((sum, character) => sum + rankOf(character), 0),
    }))
    .sort((a, b) => a.odd - b.odd || a.text.length - b.text.length || a.rank - b.rank)
    .map(({ text }) => text);
}

function isOrdinary(text: string): boolean {
  return CharSet.ofText(text).isSubsetOf(PRINTABLE_ASCII);
}

/** The step matcher confirms each. Where the budget runs out, those found so far are returned. */
export function distinctExamples(
  candidates: readonly string[],
  [accepting, rejecting]: readonly [LoweredRegex, LoweredRegex],
  units: number,
  budget: Budget,
): string[] {
  const byCause = new Map<string, { text: string; characterKind: number }>();
  const seconds = new Map<string, string>();
  budget.attempt(units, (share) => {
    for (const text of candidates) {
      if (byCause.size === MAX_EXAMPLES) return;
      if (!isWitness(text, accepting, rejecting, share)) continue;
      const { cause, characterKind } = causeOf(text, accepting, rejecting, share);
      const first = byCause.get(cause);
      if (!first) byCause.set(cause, { text, characterKind });
      else if (first.characterKind !== characterKind && isOrdinary(text) && !seconds.has(cause))
        seconds.set(cause, text);
    }
  });
  const firsts = [...byCause.values()].map(({ text }) => text);
  return plainestFirst([...firsts, ...seconds.values()].slice(0, MAX_EXAMPLES));
}

/** Names the place at which the rejecting regex gets furthest, by what the accepting one does there. */
function causeOf(
  text: string,
  accepting: LoweredRegex,
  rejecting: LoweredRegex,
  budget: Budget,
): { cause: string; characterKind: number } {
  const otherCases = [text.toLowerCase(), text.toUpperCase()].filter((other) => other !== text);
  if (otherCases.some((other) => execute(rejecting, other, budget)?.kind === 'match'))
    return { cause: 'case', characterKind: -1 };

  const consumers = new Map<number, Term>();
  const [inAccepting, inRejecting] = [termsInLookarounds(accepting), termsInLookarounds(rejecting)];
  const found = execute(accepting, text, budget, ({ term, position, next = position }) => {
    if (next > position && !inAccepting.has(term)) consumers.set(position, term);
  });
  const { start = 0, end = 0 } = (found?.kind === 'match' ? found.captures[0] : undefined) ?? {};
  let furthest: TraceStep | undefined;
  execute(rejecting, text, budget, (step) => {
    const counts = step.next === undefined && step.start === start && !inRejecting.has(step.term);
    if (counts && step.position > (furthest?.position ?? -1)) furthest = step;
  });

  const { term, position = start } = furthest ?? {};
  const consumer = position < end ? consumers.get(position) : undefined;
  if (term && term.kind !== 'chars' && term.kind !== 'edge') return { cause: termKey(term), characterKind: -1 };
  if (term?.kind === 'edge') return { cause: term.side, characterKind: -1 };
  if (!consumer) return { cause: 'too short', characterKind: -1 };
  const characterKind = CHARACTER_KINDS.findIndex((kind) => kind.has(text.charCodeAt(position)));
  return { cause: termKey(consumer), characterKind };
}

const lookaroundTerms = new WeakMap<LoweredRegex, ReadonlySet<Term>>();

function termsInLookarounds(regex: LoweredRegex): ReadonlySet<Term> {
  const terms =
    lookaroundTerms.get(regex) ??
    new Set(allTerms(regex.lowering.root).flatMap((term) => (term.kind === 'look' ? allTerms(term.body) : [])));
  lookaroundTerms.set(regex, terms);
  return terms;
}
