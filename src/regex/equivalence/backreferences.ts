// No finite automaton follows a backreference. Where its group has few possible texts, each is written out:
// `(['"])a\1` accepts what `'a'|"a"` does. Any other is replaced by a term that accepts more, or by one that accepts less.
import type { Budget } from '../automaton/budget';
import { CharSet } from '../chars/char-set';
import { withLookaheads } from '../terms/atomic';
import { withConditionalsDecided } from '../terms/conditionals';
import {
  allTerms,
  equalsOf,
  isAtomic,
  mapSubterms,
  type MatchFlags,
  subtermsOf,
  type Term,
  type TermOf,
} from '../terms/term';
import { anyText } from './search';

/** Enough for quotes, separators and a digit. */
const MAX_TEXTS = 12;

/** The same texts are accepted, with fewer backreferences. */
export function withReferencesWrittenOut(root: Term, flags: MatchFlags, budget: Budget): Term {
  let result = withConditionalsDecided(root);
  // The cases are in no order, and an atomic part depends on one.
  if (allTerms(result).some(isAtomic)) return result;
  for (const group of new Set(referencesIn(root).flatMap(({ groups }) => groups))) {
    const references = referencesIn(result, group);
    budget.spend(allTerms(result).length);
    if (references.length > 0 && references.every(({ groups, asks }) => groups.length === 1 && !asks))
      result = writtenOut(result, group, references.length, flags) ?? result;
  }
  return result;
}

function referencesIn(term: Term, group?: number): TermOf<'backreference'>[] {
  return allTerms(term)
    .filter((each) => each.kind === 'backreference')
    .filter(({ groups }) => group === undefined || groups.includes(group));
}

function capturesIn(term: Term, group: number): TermOf<'capture'>[] {
  return allTerms(term)
    .filter((each) => each.kind === 'capture')
    .filter((each) => each.group === group);
}

/** Rewrites the smallest sequence that holds the group and, after it, all `count` references to it. */
function writtenOut(term: Term, group: number, count: number, flags: MatchFlags): Term | undefined {
  const [holder, ...otherHolders] = subtermsOf(term).filter((part) => capturesIn(part, group).length > 0);
  if (!holder || otherHolders.length > 0 || term.kind === 'look') return undefined;
  if (referencesIn(holder, group).length === count) {
    const inner = writtenOut(holder, group, count, flags);
    return inner && mapSubterms(term, (part) => (part === holder ? inner : part));
  }
  if (term.kind !== 'sequence') return undefined;
  const references = term.terms.slice(term.terms.indexOf(holder) + 1).flatMap((part) => referencesIn(part, group));
  const isOptional = holder.kind === 'repeat' && holder.min === 0 && holder.max === 1;
  const capture = onlyWayTo(isOptional ? holder.body : holder, group);
  const texts = capture && references.length === count ? textsOf(capture.body) : undefined;
  if (!texts || (isOptional && texts.some(({ length }) => length === 0))) return undefined;
  const hasOwnRules = (each: TermOf<'backreference'>): boolean =>
    (isOptional && each.failsUnset === true) ||
    (each.caseRule !== undefined && texts.flat().some((one) => each.caseRule?.widen(CharSet.range(one)).size !== 1));
  if (references.some(hasOwnRules)) return undefined;

  const { span } = term;
  const literal = (text: readonly number[], reference?: TermOf<'backreference'>): Term => ({
    kind: 'sequence',
    terms: text
      .map((character) => CharSet.range(character))
      .map((set) => ({ kind: 'chars', set: reference ? equalsOf(set, reference, flags.unicode) : set, span })),
    span,
  });
  const holding = (text: readonly number[], isSkipped = false): Term => {
    const change = (part: Term): Term => {
      if (part === holder && isOptional) return isSkipped ? literal([]) : change(holder.body);
      if (part === capture) return literal(text);
      if (part.kind === 'backreference' && part.groups.includes(group)) return literal(text, part);
      return mapSubterms(part, change);
    };
    return change(term);
  };
  return {
    kind: 'choice',
    options: [...texts.map((text) => holding(text)), ...(isOptional ? [holding([], true)] : [])],
    span,
  };
}

/** The group, if every match of the term passes through it just once. */
function onlyWayTo(term: Term, group: number): TermOf<'capture'> | undefined {
  if (term.kind === 'capture') return term.group === group ? term : onlyWayTo(term.body, group);
  return term.kind === 'sequence' ? term.terms.map((part) => onlyWayTo(part, group)).find(Boolean) : undefined;
}

/** Undefined where there are many, or where the term has assertions or groups of its own. */
function textsOf(term: Term): number[][] | undefined {
  const few = (texts: number[][]): number[][] | undefined => (texts.length <= MAX_TEXTS ? texts : undefined);
  switch (term.kind) {
    case 'chars':
      return term.set.size > MAX_TEXTS
        ? undefined
        : term.set.ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => [first + at]));
    case 'choice': {
      const options = term.options.map(textsOf);
      return options.every((texts) => texts !== undefined) ? few(options.flat()) : undefined;
    }
    case 'sequence':
      return term.terms.reduce<number[][] | undefined>(
        (heads, part) => {
          const tails = heads && textsOf(part);
          return tails && few(heads.flatMap((head) => tails.map((tail) => [...head, ...tail])));
        },
        [[]],
      );
    case 'repeat': {
      const once = term.min === 0 && term.max === 1 ? textsOf(term.body) : undefined;
      return once && few([[], ...once]);
    }
    default:
      return undefined;
  }
}

/** A term with no backreference, atomic part or property of strings that accepts at least, or at most, what this one does. */
export function regularBound(root: Term, bound: 'upper' | 'lower', flags: MatchFlags): Term {
  const { span } = root;
  const anything = anyText(flags, root);
  const nothing: Term = { kind: 'chars', set: CharSet.empty, span };
  const unlocked = (atomic: Term): Term => ({ kind: 'sequence', terms: subtermsOf(atomic), span });
  /** What a group may have captured, wherever it stands. */
  const captured = (term: Term, reference: TermOf<'backreference'>): Term => {
    if (term.kind === 'chars') return { ...term, set: equalsOf(term.set, reference, flags.unicode) };
    if (isAtomic(term)) return captured(unlocked(term), reference);
    if (term.kind === 'backreference' || term.kind === 'sequence-property') return anything;
    if (term.kind === 'look' || term.kind === 'edge' || term.kind === 'boundary')
      return { kind: 'sequence', terms: [], span };
    return term.kind === 'capture'
      ? captured(term.body, reference)
      : mapSubterms(term, (part) => captured(part, reference));
  };
  const change = (term: Term, isUpper: boolean): Term => {
    if (term.kind === 'capture') return change(term.body, isUpper);
    if (isAtomic(term)) return change(withLookaheads(term) ?? (isUpper ? unlocked(term) : nothing), isUpper);
    // Priorities change no text that is accepted, and equal terms share their states.
    if (term.kind === 'repeat') return { ...term, greedy: true, body: change(term.body, isUpper) };
    if (term.kind !== 'backreference' && term.kind !== 'sequence-property')
      return mapSubterms(term, (part) => change(part, term.kind === 'look' && term.negate ? !isUpper : isUpper));
    if (!isUpper) return nothing;
    if (term.kind === 'sequence-property') return anything;
    if (term.asks) return { kind: 'sequence', terms: [], span };
    const captures = term.groups.flatMap((group) => capturesIn(root, group));
    const unset: Term[] = term.isSurelySet ? [] : [{ kind: 'sequence', terms: [], span }];
    return {
      kind: 'choice',
      options: [...captures.map(({ body }) => captured(body, term)), ...unset],
      span,
    };
  };
  return change(root, bound === 'upper');
}
