// Which texts an edit to a regex gains and loses. Automata find them, or prove that there are none, and the step
// matcher confirms each one.
import type { Alphabet } from '../automaton/alphabet';
import { Budget } from '../automaton/budget';
import { ASCII } from '../chars/char-set';
import { readableCharacter } from '../chars/readable';
import type { Regex } from '../regex';
import { withLookaheads } from '../terms/atomic';
import { allTerms, isAtomic, type MatchFlags, minLength, type Term } from '../terms/term';
import { regularBound, withReferencesWrittenOut } from './backreferences';
import { onCodeUnits } from './code-units';
import { areInterchangeable, compareMatches, compareRepeatedMatches } from './compare-matches';
import type { Comparison, UnknownReason } from './comparison';
import { DifferenceAutomaton, type Word } from './difference-automaton';
import { distinctExamples, plainestFirst } from './distinct-examples';
import { withSearch } from './search';
import { asTexts, stretchedTexts, trialTexts } from './trial-texts';

// Each stage has its own share of work, for each direction, so that one which runs out leaves the others theirs.
const UNITS_FOR_REFERENCES = 20_000;
const UNITS_FOR_DECISION = 1_500_000;
const UNITS_FOR_MORE_WORDS = 150_000;
const UNITS_FOR_EXAMPLES = 150_000;
const MAX_WORDS = 1000;
const TEXTS_BEFORE_STRETCHED = 300;
/** Beyond this, one example says all that a reader can take in. */
const MAX_VARIED_LENGTH = 120;

/** Terms for the automaton, which accept at least and at most what a regex does. */
interface Bounds {
  readonly regex: Regex;
  readonly upper: Term;
  readonly lower: Term;
  /** Why the two are not the same. */
  readonly inexact: UnknownReason | undefined;
}

/** The texts that one regex accepts and the other does not. With no examples and no doubt, there are none. */
interface Difference {
  readonly examples: readonly string[];
  readonly doubt?: UnknownReason;
}

/** Compares what `test` says from the start of a text, each regex with its own flags. The work is bounded. */
export function compareRegexes(before: Regex, after: Regex): Comparison {
  if (before.lowering.isOpaque || after.lowering.isOpaque) return { kind: 'unknown', reason: 'opaque' };
  if (!before.lowering.isFaithful || !after.lowering.isFaithful) return { kind: 'unknown', reason: 'unknown-property' };
  const budget = new Budget(Infinity);
  // PHP's u modifier decides whether a term is about a byte or a character, so equal terms prove nothing.
  const differInEncoding = before.flags.readsUtf8 !== after.flags.readsUtf8 && ![before, after].every(isOnlyAscii);
  if (!differInEncoding && areInterchangeable(before, after, budget))
    return { kind: 'same', matches: compareRepeatedMatches(before, after) };

  const isBytes = before.flags.isBytes === true || after.flags.isBytes === true;
  const flags = { unicode: before.flags.unicode && after.flags.unicode, isBytes, sticky: true };
  const [older, newer] = [boundsOf(before, flags, budget), boundsOf(after, flags, budget)];
  const differenceOf = differInEncoding ? triedDifferenceOf : provedDifferenceOf;
  const [gained, lost] = [differenceOf(newer, older, flags, budget), differenceOf(older, newer, flags, budget)];
  const reason = gained.doubt ?? lost.doubt;
  if (gained.examples.length + lost.examples.length > 0)
    return { kind: 'different', nowAccepted: gained.examples, noLongerAccepted: lost.examples, isComplete: !reason };
  return reason ? { kind: 'unknown', reason } : { kind: 'same', matches: compareMatches(before, after, budget) };
}

function isOnlyAscii({ lowering: { root } }: Regex): boolean {
  const isAscii = (term: Term): boolean =>
    term.kind === 'chars' ? term.set.isSubsetOf(ASCII) : term.kind !== 'boundary' && term.kind !== 'backreference';
  // An empty match may lie between the bytes of a character.
  return minLength(root) > 0 && allTerms(root).every(isAscii);
}

function boundsOf(regex: Regex, shared: MatchFlags, budget: Budget): Bounds {
  const { flags, lowering } = regex;
  const root =
    budget.attempt(UNITS_FOR_REFERENCES, (share) => withReferencesWrittenOut(lowering.root, flags, share)) ??
    lowering.root;
  const [upper, lower] = (['upper', 'lower'] as const).map((bound) => {
    const term = withSearch(regularBound(root, bound, flags), flags);
    return flags.unicode === shared.unicode ? term : onCodeUnits(term);
  }) as [Term, Term];
  const has = (kind: Term['kind']): boolean => allTerms(root).some((term) => term.kind === kind);
  const inexact = has('backreference') ? 'backreference' : has('sequence-property') ? 'string-property' : undefined;
  const hasRoughAtomic = allTerms(root).some((term) => isAtomic(term) && !withLookaheads(term));
  return { regex, upper, lower, inexact: inexact ?? (hasRoughAtomic ? 'atomic-group' : undefined) };
}

function confirmedOf(texts: readonly string[], accepting: Bounds, rejecting: Bounds, budget: Budget): string[] {
  const regexes = [accepting.regex, rejecting.regex] as const;
  return distinctExamples(asTexts(texts, regexes), regexes, UNITS_FOR_EXAMPLES, budget);
}

function triedDifferenceOf(accepting: Bounds, rejecting: Bounds, flags: MatchFlags, budget: Budget): Difference {
  const likely = textsBetween(accepting.upper, rejecting.lower, flags, budget) ?? [];
  const texts = plainestFirst([...likely, ...trialTexts([accepting.regex, rejecting.regex])]);
  const examples = confirmedOf(texts, accepting, rejecting, budget);
  return examples.length > 0 ? { examples } : { examples, doubt: 'bytes' };
}

function provedDifferenceOf(accepting: Bounds, rejecting: Bounds, flags: MatchFlags, budget: Budget): Difference {
  const confirmed = (texts: readonly string[]): string[] => confirmedOf(texts, accepting, rejecting, budget);
  const texts = textsBetween(accepting.upper, rejecting.lower, flags, budget);
  if (texts?.length === 0) return { examples: [] };

  const inexact = accepting.inexact ?? rejecting.inexact;
  // A high count lies deeper than the covering words reach.
  const stretched = stretchedTexts(texts?.slice(0, 1) ?? [], accepting.regex, rejecting.regex);
  const exact = texts && !inexact ? confirmed(texts.toSpliced(TEXTS_BEFORE_STRETCHED, 0, ...stretched)) : [];
  if (exact.length > 0) return { examples: exact };
  // Two bounds of the same kind show the edit itself, and not the gap between the bounds.
  const likely = inexact && texts ? textsBetween(accepting.upper, rejecting.upper, flags, budget) : undefined;
  const trials = trialTexts([accepting.regex, rejecting.regex]);
  const examples = confirmed(plainestFirst([...(texts ?? []), ...(likely ?? []), ...trials]).concat(stretched));
  const doubt = inexact ?? (texts && accepting.regex.flags.readsUtf8 ? 'bytes' : 'too-large');
  return examples.length > 0 ? { examples } : { examples, doubt };
}

/** Empty where there are none, and undefined where the automaton is too large. */
function textsBetween(accepting: Term, rejecting: Term, flags: MatchFlags, budget: Budget): string[] | undefined {
  const found = budget.attempt(UNITS_FOR_DECISION, (share) => {
    const automaton = new DifferenceAutomaton(accepting, rejecting, flags, share);
    return { automaton, first: automaton.firstWord(share) };
  });
  if (!found?.first) return found && [];
  const { automaton, first } = found;
  const more = first.length > MAX_VARIED_LENGTH ? [] : automaton.coveringWords(UNITS_FOR_MORE_WORDS, MAX_WORDS, budget);
  const words = [first, ...more.filter(({ length }) => length <= MAX_VARIED_LENGTH)];
  const { alphabet } = automaton;
  const counting = words.map((word) => spellCounting(word, alphabet));
  // A backreference needs the same character again, which only the plain spelling gives.
  return plainestFirst([
    ...counting.map(withFamiliarCharacters),
    ...counting,
    ...words.map((word) => alphabet.spell(word)),
  ]);
}

/** Every font has these two. Where they do not show the same difference, the step matcher drops the text. */
function withFamiliarCharacters(text: string): string {
  return text.replace(/[\u{10000}-\u{10FFFF}]/gu, '😀').replace(/[À-ÿ]/g, 'é');
}

/** "abc" and "123" are easier to read and to count than "aaa" and "000". */
function spellCounting(word: Word, alphabet: Alphabet): string {
  const turns = new Map<number, number>();
  return word
    .map((symbol) => {
      const set = alphabet.charactersOf(symbol);
      const turn = turns.get(symbol) ?? Number(readableCharacter(set) === '0');
      turns.set(symbol, turn + 1);
      return readableCharacter(set, turn);
    })
    .join('');
}
