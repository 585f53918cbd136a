// Why one regex rejects a text that another accepts, precisely enough to tell two examples of the same cause.
import type { Budget } from '../automaton/budget';
import type { CharSet } from '../chars/char-set';
import { CHARACTER_KINDS } from '../chars/readable';
import type { TraceStep } from '../matcher/match';
import { allTerms, type LoweredRegex, type Term } from '../terms/term';
import { termKey } from '../terms/term-key';
import { execute } from './execute';

export interface Rejection {
  /** Names the place at which the rejecting regex gets furthest, by what the accepting one does there. */
  readonly cause: string;
  /** Of the character there, where that is the cause. */
  readonly characterKind?: number;
  /** Where the cause is a class that has more members: that class, and those members. */
  readonly widening?: { readonly term: Term; readonly added: CharSet };
  /** The accepting regex's term for each position of its match. */
  readonly consumers: ReadonlyMap<number, Term>;
}

export function rejectionOf(text: string, accepting: LoweredRegex, rejecting: LoweredRegex, budget: Budget): Rejection {
  const consumers = new Map<number, Term>();
  const otherCases = [text.toLowerCase(), text.toUpperCase()].filter((other) => other !== text);
  if (otherCases.some((other) => execute(rejecting, other, budget)?.kind === 'match'))
    return { cause: 'case', consumers };

  const [inAccepting, inRejecting] = [termsInLookarounds(accepting), termsInLookarounds(rejecting)];
  const found = execute(accepting, text, budget, ({ term, position, next = position }) => {
    if (next > position && !inAccepting.has(term)) consumers.set(position, term);
  });
  const { start = 0, end = 0 } = (found?.kind === 'match' ? found.captures[0] : undefined) ?? {};
  for (const position of consumers.keys()) if (position < start || position >= end) consumers.delete(position);
  let furthest: TraceStep | undefined;
  execute(rejecting, text, budget, (step) => {
    const counts = step.next === undefined && step.start === start && !inRejecting.has(step.term);
    if (counts && step.position > (furthest?.position ?? -1)) furthest = step;
  });

  const { term, position = start } = furthest ?? {};
  if (term && term.kind !== 'chars') return { cause: termKey(term), consumers };
  const consumer = consumers.get(position);
  if (!consumer) return { cause: 'too short', consumers };
  const isWider = term && consumer.kind === 'chars' && term.set.isSubsetOf(consumer.set) && term.set.size > 1;
  return {
    cause: termKey(consumer),
    characterKind: CHARACTER_KINDS.findIndex((kind) => kind.has(text.charCodeAt(position))),
    widening: isWider ? { term: consumer, added: consumer.set.subtract(term.set) } : undefined,
    consumers,
  };
}

/** Whether a text has the cause of an earlier one, wherever the rejecting regex gives up on it. */
export function sharesCause(text: string, { cause, consumers }: Rejection, earlier: Rejection): boolean {
  const { widening } = earlier;
  const isAdded = ([position, term]: [number, Term]): boolean =>
    term === widening?.term && widening.added.has(text.codePointAt(position) ?? 0);
  return cause === earlier.cause || [...consumers].some(isAdded);
}

const lookaroundTerms = new WeakMap<LoweredRegex, ReadonlySet<Term>>();

function termsInLookarounds(regex: LoweredRegex): ReadonlySet<Term> {
  const terms =
    lookaroundTerms.get(regex) ??
    new Set(allTerms(regex.lowering.root).flatMap((term) => (term.kind === 'look' ? allTerms(term.body) : [])));
  lookaroundTerms.set(regex, terms);
  return terms;
}
