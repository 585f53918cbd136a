// The words for a run of characters: "4 digits", "text without /".
import { ASCII, DIGITS } from '../chars/char-set';
import { DIGIT, kindOf, LETTER, LETTERS, LINE_BREAK, SPACING } from './members';
import { joined, listed, literal, type Phrase, phrase } from './phrase';
import type { Count, Kind, Members, Run } from './shape';

/** More marks than this are too many to set apart by spaces. */
const MAX_SPACED_MARKS = 8;

/** What goes before a plural. In `prose` it is spelt out. */
export function countText({ min, max }: Count, isProse = false): string {
  if (min === max) return String(min);
  if (max === Infinity) return isProse ? `${min === 1 ? 'one' : min} or more` : `${min}+`;
  return min === 0 ? `up to ${max}` : `${min}${isProse ? ' to ' : '–'}${max}`;
}

/** Whether it takes any character, on one line or not. */
export function isWildcard({ isNegated, kinds, marks }: Members): boolean {
  return isNegated && marks === '' && kinds.every(({ one }) => one === LINE_BREAK.one || one === 'newline');
}

/** Whether its words say themselves that it may be empty. Other such runs go in square brackets. */
export function tellsOfEmptiness(run: Run): boolean {
  return run.max === Infinity ? run.members.isNegated && oppositeOf(run.members) === undefined : run.max > 1;
}

/** `[\\/]`, which as a choice would be a thicket of strokes. */
export function isEitherSlash({ isNegated, kinds, marks }: Members): boolean {
  return !isNegated && kinds.length === 0 && (marks === '\\/' || marks === '/\\');
}

function hasWordCharacters({ kinds, marks }: Members): boolean {
  return marks.includes('_') && kinds[0] === LETTER && kinds[1] === DIGIT;
}

function isWord(members: Members): boolean {
  return hasWordCharacters(members) && members.marks.length + members.kinds.length === 3;
}

/** With letters, digits and `_` as one kind. Prose has room to list them. */
function withWordKind(members: Members, isProse: boolean): Members {
  const isOneKind = isProse ? isWord(members) : hasWordCharacters(members);
  const word = kindOf(isProse ? 'word character' : 'word char');
  return isOneKind
    ? { ...members, kinds: [word, ...members.kinds.slice(2)], marks: members.marks.replace('_', '') }
    : members;
}

/** `\S`, `\D` and `\W` have names of their own. */
function oppositeOf(members: Members): string | undefined {
  if (!members.isNegated) return undefined;
  if (isWord(members)) return 'non-word character';
  const [only, another] = members.kinds;
  if (another || members.marks !== '') return undefined;
  return only === SPACING ? 'non-space' : only === DIGIT ? 'non-digit' : undefined;
}

/** The characters that a negated class leaves out. */
export function excludedWords(members: Members, form: 'one' | 'many' = 'many'): Phrase {
  const { kinds, marks } = withWordKind(members, false);
  const all = Array.from(marks);
  const shown =
    all.length <= 2
      ? all.map(literal)
      : [all.length > MAX_SPACED_MARKS ? phrase('any of ', literal(marks)) : literal(all.join(' '))];
  return listed(
    [...kinds.map((kind) => (form === 'one' ? briefly(kind) : (kind.listed ?? kind.many))), ...shown],
    'or',
  );
}

/** One character, without an article. */
export function oneOf(members: Members, isProse = true): Phrase {
  const { isNegated, kinds, marks } = withWordKind(members, isProse);
  const opposite = oppositeOf(members);
  if (opposite) return phrase(opposite);
  if (isEitherSlash(members)) return phrase('either slash');
  if (isWildcard(members)) return phrase(isProse ? 'any character' : 'any char');
  if (isNegated) return phrase(isProse ? 'any character but ' : 'not ', excludedWords(members, 'one'));
  const all = Array.from(marks);
  const names = kinds.map((kind, index) => (index > 0 || !isProse ? briefly(kind) : kind.one));
  const shown =
    all.length <= 2 ? all.map(literal) : [phrase(kinds.length === 0 || isProse ? 'one of ' : '', literal(marks))];
  return names.length + shown.length === 0 ? phrase('no character at all') : listed([...names, ...shown], 'or');
}

/** A range needs no noun after another kind. */
function briefly({ one, listed = one }: Kind): string {
  return /–|U\+/.test(one) ? listed : one;
}

/** Several characters. It may follow a number. */
export function manyOf(members: Members, saysOr = false, isProse = saysOr): Phrase {
  const { isNegated, kinds, marks } = withWordKind(members, isProse);
  const opposite = oppositeOf(members);
  if (opposite) return phrase(`${opposite}s`);
  if (isWildcard(members)) return phrase('characters');
  if (isNegated) return phrase('characters but no ', excludedWords(members));
  if (kinds.length === 0)
    return marks === ''
      ? phrase('of an empty class')
      : phrase(Array.from(marks).length > 1 ? 'of ' : '', literal(marks));
  const isList = kinds.length + Number(marks !== '') > 1;
  const all = [
    ...kinds.map(({ many, listed = many }) => ((listed === 'lowercase' ? !isProse : isList) ? listed : many)),
    ...(marks === '' ? [] : [literal(marks)]),
  ];
  return joined(all, ', ', saysOr ? ' or ' : ', ');
}

export function runWords(run: Run, isProse = false): Phrase {
  const { members, min, max, first } = run;
  const isSpacing =
    !members.isNegated && members.marks === '' && members.kinds.length === 1 && members.kinds[0] === SPACING;
  if (first) return withFirst(run, first, isProse);
  // "Whitespace" alone would be any amount of it.
  const isMassNoun = !members.isNegated && members.marks === '' && members.kinds.every(({ one, many }) => one === many);
  if (max === 1)
    return phrase(isMassNoun && members.kinds.length === 1 && !isProse ? '1 ' : '', oneOf(members, isProse));
  if (max < Infinity || min > 1)
    return phrase(`${countText(run, isProse)} `, isSpacing ? 'whitespace characters' : manyOf(members, true, isProse));
  if (tellsOfEmptiness(run)) return openText(run);
  if (isWord(members) && !members.isNegated) return phrase('word');
  const hasNoun = members.kinds.length > 0 && !members.kinds[0]?.many.startsWith('of ');
  return phrase(hasNoun ? '' : `${countText({ min: 1, max }, isProse)} `, manyOf(members, isProse));
}

/** A wildcard or a negated class, of any length. */
function openText({ members, min, until }: Run): Phrase {
  const text = min === 0 ? 'anything' : 'text';
  if (until === 'line' || until === 'text') return phrase(`rest of the ${until}`);
  if (until === 'delimiter') return phrase(`${text} up to`);
  if (isWildcard(members)) return phrase(text, members.kinds.length === 0 ? ', across lines' : '');
  return phrase(min === 0 ? 'anything but ' : 'text without ', excludedWords(members));
}

function withFirst(run: Run, first: Members, isProse: boolean): Phrase {
  const { members, min, max, isEnclosed } = run;
  const count = min <= 1 && max === Infinity ? '' : `${countText(run, isProse)} `;
  const later = members.set.subtract(first.set);
  if (isEnclosed) {
    const inner = Array.from(members.marks).filter((mark) => !first.marks.includes(mark));
    return phrase(count, manyOf(first, isProse), isProse ? ', with inner ' : ', inner ', literal(inner.join('')));
  }
  const skipsDigits = later.intersect(ASCII).key === DIGITS.key;
  if (
    skipsDigits &&
    count === '' &&
    members.kinds.length === 2 &&
    members.kinds[0] === LETTER &&
    members.marks.includes('_')
  ) {
    const others = members.marks.replace('_', '');
    return others === '' ? phrase('identifier') : phrase('identifier, ', literal(others), ' allowed');
  }
  const areLetters = first.set.isSubsetOf(LETTERS) && !later.overlaps(LETTERS);
  const start = areLetters ? 'letter' : skipsDigits ? 'no digit' : oneOf(first, isProse);
  return phrase(count, manyOf(members, isProse), '; ', start, ' first');
}
