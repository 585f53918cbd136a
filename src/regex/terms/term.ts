// The syntax tree is faithful to the text, for messages and edits. Terms are what it means, for matching and
// analysis: flags and modifiers are applied, and every way to write a character is one set.
import { contains, type Span } from '../../text/span';
import { withAllCases } from '../chars/case-folding';
import { CARRIAGE_RETURN, CharSet, LINE_BREAKS, NEWLINE } from '../chars/char-set';

/** How a backreference ignores case, where that is not as in JavaScript. */
export interface CaseRule {
  readonly name: string;
  /** Equal for characters that count as equal. */
  keyOf(character: number): number;
  /** At least the characters that equal a member of the set. */
  widen(set: CharSet): CharSet;
}

/** A lookbehind that tries each of these distances, the least first, and matches forward from there. */
export interface StepsBack {
  readonly min: number;
  readonly max: number;
  /** Whether they count UTF-16 units, although the pattern reads code points. */
  readonly inUnits: boolean;
}

type TermShape =
  | { kind: 'chars'; set: CharSet }
  /** Once one that `isAtomic` has matched, the matcher tries no other way through it. */
  | { kind: 'sequence'; terms: readonly Term[]; isAtomic?: boolean }
  /** The options of one that `isMerged` differ in their last character alone, which the engine tests as one class. */
  | { kind: 'choice'; options: readonly Term[]; isMerged?: boolean }
  /**
   * Each iteration starts by clearing the captures from `firstGroup` to `lastGroup`. An optional iteration that
   * consumes nothing fails, unless the loop `endsWhenEmpty`: then it is the last.
   */
  | {
      kind: 'repeat';
      body: Term;
      min: number;
      max: number;
      greedy: boolean;
      firstGroup: number;
      lastGroup: number;
      endsWhenEmpty?: boolean;
      /** Whether an empty iteration ends it even below the least count. */
      endsEarly?: boolean;
      /** Whether the engine starts no further iteration at a place from which one has failed in this search. */
      remembersFailures?: boolean;
      /** Whether each iteration takes room on the engine's call stack. */
      recurses?: boolean;
      /** Whether its body is a group that is set again once the rest has matched, so that the first time through wins. */
      setsAgain?: boolean;
    }
  | { kind: 'capture'; body: Term; group: number }
  /** One that `isImplied` stands for a choice that an atomic part rules out, and costs the matcher nothing. */
  | { kind: 'look'; body: Term; behind: boolean; negate: boolean; isImplied?: boolean; stepsBack?: StepsBack }
  /** `lineBreaks` are JavaScript's unless given. A `$` that `allowsLastNewline` also holds just before one. */
  | {
      kind: 'edge';
      side: 'start' | 'end';
      multiline: boolean;
      lineBreaks?: CharSet;
      allowsLastNewline?: boolean;
      /** Whether `\r\n` is one line break, inside which it does not hold. */
      joinsCrLf?: boolean;
      /** Whether it never holds at the end of the text. With `after-break` it still does in an empty text. */
      needsCharacter?: boolean | 'after-break';
    }
  /** One of the `marks` is part of a word where it follows a letter or a digit. */
  | { kind: 'boundary'; negate: boolean; word: CharSet; marks?: CharSet }
  | {
      kind: 'backreference';
      groups: readonly number[];
      ignoreCase: boolean;
      /** Whether it can match only after one of its groups has. */
      isSurelySet: boolean;
      /** Otherwise, a reference to an unset group matches empty text. */
      failsUnset?: boolean;
      caseRule?: CaseRule;
      /** Makes it the test that starts a branch of a conditional. It then consumes nothing. */
      asks?: 'set' | 'unset';
    }
  /** `length` UTF-16 units that `members` accepts: emoji sequences cannot be listed, but the engine can test them. */
  | { kind: 'sequence-property'; length: number; members: RegExp };

interface TermSpans {
  /**
   * Where it is written. Copies of a term, and the terms of one class, share this very object. It may be a
   * syntax node, so take `bareSpan` of it to keep or send it.
   */
  span: Span;
  /** With the non-capturing groups that hold nothing else, where there are any. */
  groupedSpan?: Span;
}

export type Term = Readonly<TermShape & TermSpans>;
export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

/** The flags that are left once the others have been applied to the terms. */
export interface MatchFlags {
  /** Whether a character is a code point, and not a UTF-16 unit. */
  readonly unicode: boolean;
  /** Whether no character is above 255. */
  readonly isBytes?: boolean;
  /** Whether those bytes are a text's UTF-8. */
  readonly readsUtf8?: boolean;
  /** Whether a match must begin at the start, with no search. */
  readonly sticky: boolean;
  /** Whether a sticky regex is tried again where its match has ended. */
  readonly chainsMatches?: boolean;
  /** Whether the engine never goes back, so that no input is slow. */
  readonly isLinear?: boolean;
  /** Whether the engine remembers some of its failures, so that the matcher's steps only bound its own. */
  readonly isGuarded?: boolean;
  /** Whether an empty match is followed by a search for a longer one at the same place. */
  readonly retriesEmpty?: boolean;
  /** Whether an empty match is passed over where another match has just ended. */
  readonly skipsAdjacentEmpty?: boolean;
}

/** Where an engine takes fewer steps than the matcher would, with the same result. */
export interface Shortcuts {
  /** It does not start on a text that lacks all of these. */
  required(root: Term): CharSet | undefined;
  /** For a search: the terms whose steps are like its own. */
  timed(root: Term): Term;
}

export interface Lowering {
  readonly shortcuts?: Shortcuts;
  readonly root: Term;
  readonly groupCount: number;
  /** False where the pattern has an opaque construct, or a Unicode property that this engine lacks. An empty term stands for it. */
  readonly isFaithful: boolean;
  /** Whether that is for a construct, which may do anything, and not only for one character's set. */
  readonly isOpaque?: boolean;
  /** Whether failing later does not undo what a lookaround or an atomic part has captured. */
  readonly leaksCaptures?: boolean;
  /** Which tries may start between the halves of a surrogate pair: the first of a search, or all. */
  readonly startsInsidePairs?: 'first' | 'all';
}

/** A regex of any dialect, as the matcher and the analyses see it. */
export interface LoweredRegex {
  readonly flags: MatchFlags;
  readonly lowering: Lowering;
}

/** Undefined where the terms are not faithful. */
export function termOf({ lowering }: LoweredRegex): Term | undefined {
  return lowering.isFaithful ? lowering.root : undefined;
}

/** The characters beside which an edge holds, apart from a last newline. */
export function lineBreaksOf(edge: TermOf<'edge'>): CharSet {
  return edge.multiline ? (edge.lineBreaks ?? LINE_BREAKS) : CharSet.empty;
}

/** The characters that may end the text after an edge that allows a last newline. */
export function lastBreaksOf(edge: TermOf<'edge'>): CharSet {
  return edge.lineBreaks ?? NEWLINE;
}

/** What is left of the text at an edge that allows a last newline: `\Z|\n\Z`. */
export function restAfter(edge: TermOf<'edge'>): Term {
  const { span } = edge;
  const end: Term = { kind: 'edge', side: 'end', multiline: false, span };
  const ending = (...sets: CharSet[]): Term => ({
    kind: 'sequence',
    terms: [...sets.map((set): Term => ({ kind: 'chars', set, span })), end],
    span,
  });
  const pair = edge.joinsCrLf ? [ending(CARRIAGE_RETURN, NEWLINE)] : [];
  return { kind: 'choice', options: [end, ending(lastBreaksOf(edge)), ...pair], span };
}

/** Whether a repeat has a count that `*`, `+` and `?` cannot express. */
export function isCounted({ min, max }: TermOf<'repeat'>): boolean {
  return min > 1 || (max > 1 && max < Infinity);
}

export function isAtomic(term: Term): boolean {
  return term.kind === 'sequence' && term.isAtomic === true;
}

/** Whether a loop leaves a group that an iteration passes over with what it captured before. */
export function keepsCaptures({ firstGroup, lastGroup }: TermOf<'repeat'>): boolean {
  return firstGroup > lastGroup;
}

/** At least the characters that a backreference takes for equal to a member of the set. */
export function equalsOf(set: CharSet, { ignoreCase, caseRule }: TermOf<'backreference'>, unicode: boolean): CharSet {
  return ignoreCase ? (caseRule?.widen(set) ?? withAllCases(set, unicode)) : set;
}

export function subtermsOf(term: Term): readonly Term[] {
  if (term.kind === 'sequence') return term.terms;
  if (term.kind === 'choice') return term.options;
  return 'body' in term ? [term.body] : [];
}

export function mapSubterms(term: Term, change: (part: Term) => Term): Term {
  if (term.kind === 'sequence') return { ...term, terms: term.terms.map(change) };
  if (term.kind === 'choice') return { ...term, options: term.options.map(change) };
  return 'body' in term ? { ...term, body: change(term.body) } : term;
}

const termsByRoot = new WeakMap<Term, readonly Term[]>();

/** A term and everything below it, in source order. */
export function allTerms(root: Term): readonly Term[] {
  const known = termsByRoot.get(root);
  if (known) return known;
  const terms: Term[] = [];
  termsByRoot.set(root, terms);
  const visit = (term: Term): void => {
    terms.push(term);
    if (term.kind !== 'chars') subtermsOf(term).forEach(visit);
  };
  visit(root);
  return terms;
}

/** The terms from the root down to the one that has this span. For a possessive count, that is its loop. */
export function termsAround(root: Term, span: Span): Term[] {
  const isFound = root.span === span && !(isAtomic(root) && subtermsOf(root)[0]?.span === span);
  const inner = isFound ? undefined : subtermsOf(root).find((term) => contains(term.span, span));
  return inner ? [root, ...termsAround(inner, span)] : [root];
}

/** What a term matches where that is always one character, as with `[ab]`, `(a)` or `(?:.|\n)`. */
export function oneCharacterOf(term: Term): CharSet | undefined {
  if (term.kind === 'chars') return term.set;
  const sets = term.kind === 'capture' || term.kind === 'choice' ? subtermsOf(term).map(oneCharacterOf) : [undefined];
  return sets.every((set) => set !== undefined) ? CharSet.unionOf(sets) : undefined;
}

/** Whether a term has a match at every position of every text, and so never fails. */
export function matchesAnywhere(term: Term): boolean {
  if (term.kind === 'repeat') return term.min === 0 || matchesAnywhere(term.body);
  if (term.kind === 'sequence') return term.terms.every(matchesAnywhere);
  if (term.kind === 'choice') return term.options.some(matchesAnywhere);
  return term.kind === 'capture' && matchesAnywhere(term.body);
}

/** The fewest characters that a term consumes. */
export function minLength(term: Term): number {
  switch (term.kind) {
    case 'chars':
      return 1;
    case 'sequence-property':
      return Math.min(1, term.length);
    case 'sequence':
      return term.terms.reduce((sum, part) => sum + minLength(part), 0);
    case 'choice':
      return term.options.reduce((least, option) => Math.min(least, minLength(option)), Infinity);
    case 'repeat':
      return term.min && minLength(term.body) * Math.min(term.min, Number.MAX_SAFE_INTEGER);
    case 'capture':
      return minLength(term.body);
    default:
      return 0;
  }
}

/** At least the most characters that a term consumes. */
export function maxLength(term: Term): number {
  if (term.kind === 'chars') return 1;
  if (term.kind === 'backreference' || term.kind === 'sequence-property') return Infinity;
  const lengths = subtermsOf(term).map(maxLength);
  if (term.kind === 'choice') return lengths.reduce((most, length) => Math.max(most, length), 0);
  const sum = lengths.reduce((total, length) => total + length, 0);
  return term.kind === 'repeat' && sum > 0 ? term.max && sum * term.max : sum;
}
