// A pattern as a line of fixed text and values, along one way through a group. For the second group of
// `^v?(\d+)\s*[.,](\d+)` that is `⊢v… .…`. It is made from terms, so every spelling of a pattern has the same one.
import { type CharSet, WORD_CHARACTERS } from '../../regex/chars/char-set';
import { allTerms, type LoweredRegex, type Term, type TermOf } from '../../regex/terms/term';
import { contains } from '../../text/span';
import { isSpace, listed, Part } from './part';

/** In an outline's text, `…` is a value, `⊢` the start, `⊣` the end, `±` a sign and `"` any quote. */
const VALUE = '…';
/** A class of separators is shown as the first of these that it has. */
const SEPARATORS = '-/.:,=;_|';

interface Piece {
  readonly text: string;
  readonly terms: readonly Term[];
  /** The groups that it is in. */
  readonly groups: readonly number[];
}

export interface Value {
  readonly part: Part;
  readonly groups: readonly number[];
  /** The outline's text on each side of it. */
  readonly before: string;
  readonly after: string;
}

export interface Outline {
  readonly values: readonly Value[];
  /** The text before the group, in it and after it. Letters are in lower case, and a run of spaces is one. */
  readonly before: string;
  readonly inside: string;
  readonly after: string;
}

/** With `groups` as the grain, what an innermost group holds is one value, apart from fixed text at its ends. */
export function outlineOf(regex: LoweredRegex, target: TermOf<'capture'>, grain: 'groups' | 'characters'): Outline {
  const piecesOf = (term: Term, groups: readonly number[]): Piece[] => {
    const fixed = fixedTextOf(term, target);
    if (fixed !== undefined) return [{ text: fixed, terms: [], groups }];
    const value = [{ text: VALUE, terms: [term], groups }];
    switch (term.kind) {
      case 'sequence':
        return term.terms.flatMap((part) => piecesOf(part, groups));
      case 'capture': {
        const inner = [...groups, term.group];
        const isWhole = grain === 'groups' && !hasCapture(term.body);
        return [
          { text: '', terms: [], groups: inner },
          ...(isWhole ? whole(term.body, inner) : piecesOf(term.body, inner)),
        ];
      }
      case 'choice': {
        const option = term.options.find(({ span }) => contains(span, target.span)) ?? term.options.find(hasCapture);
        return option ? piecesOf(option, groups) : value;
      }
      case 'repeat':
        return hasCapture(term) || (term.max === 1 && term.body.kind !== 'chars') ? piecesOf(term.body, groups) : value;
      case 'look':
        return piecesOf(term.body, groups);
      default:
        return value;
    }
  };
  const whole = (body: Term, groups: readonly number[]): Piece[] => {
    const terms = body.kind === 'sequence' ? body.terms : [body];
    const texts = terms.map((term) => fixedTextOf(term, target));
    const [first, last] = [texts.indexOf(undefined), texts.lastIndexOf(undefined)];
    return texts.flatMap((text, index) =>
      index === first
        ? { text: VALUE, terms: terms.slice(first, last + 1), groups }
        : index < first || index > last
          ? { text: text ?? '', terms: [], groups }
          : [],
    );
  };

  const pieces = withValuesJoined(piecesOf(regex.lowering.root, []));
  const textOf = (start: number, end?: number): string =>
    pieces
      .slice(start, end)
      .map(({ text }) => text)
      .join('')
      .replace(/ +/g, ' ');
  const isInside = ({ groups }: Piece): boolean => groups.includes(target.group);
  const [start, end] = [pieces.findIndex(isInside), pieces.findLastIndex(isInside) + 1];
  const values = pieces.flatMap(({ terms, groups }, index) =>
    terms[0]
      ? { part: partOf(terms, terms[0], regex), groups, before: textOf(0, index), after: textOf(index + 1) }
      : [],
  );
  return { values, before: textOf(0, start), inside: textOf(start, end), after: textOf(end) };
}

const partsByFirstTerm = new WeakMap<Term, Map<number, Part>>();

/** The outlines of a regex's groups share most of their values. */
function partOf(terms: readonly Term[], first: Term, regex: LoweredRegex): Part {
  const parts = partsByFirstTerm.get(first) ?? new Map<number, Part>();
  const part = parts.get(terms.length) ?? new Part({ kind: 'sequence', terms, span: first.span }, regex);
  partsByFirstTerm.set(first, parts.set(terms.length, part));
  return part;
}

function hasCapture(term: Term): boolean {
  return allTerms(term).some(({ kind }) => kind === 'capture');
}

/** `[0-5]` and `\d` side by side are one number. */
function withValuesJoined(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (last && last.terms.length > 0 && piece.terms.length > 0 && last.groups.at(-1) === piece.groups.at(-1))
      result[result.length - 1] = { ...last, terms: [...last.terms, ...piece.terms] };
    else result.push(piece);
  }
  return result;
}

/** Undefined for a value, and for a term that has to be taken apart. */
function fixedTextOf(term: Term, target: Term): string | undefined {
  switch (term.kind) {
    case 'chars':
      return fixedCharacter(term.set);
    case 'edge':
      return term.side === 'start' ? '⊢' : '⊣';
    case 'boundary':
      return '';
    case 'look':
      return term.negate && !contains(term.span, target.span) ? '' : undefined;
    case 'repeat': {
      const text = term.body.kind === 'chars' ? fixedCharacter(term.body.set) : undefined;
      return text?.repeat(Math.min(Math.max(term.min, 1), 6));
    }
    case 'choice': {
      // `(?:^|\s)` and `(?:"|')` are separators too.
      const texts = term.options.map((option) => fixedTextOf(option, target));
      if (texts.some((text) => text === undefined || /[a-z]/.test(text))) return undefined;
      const marks = texts.join('').replace(/[⊢⊣]/g, '');
      return marks === '' ? '' : separatorAmong([...new Set(marks)]);
    }
    default:
      return undefined;
  }
}

function fixedCharacter(set: CharSet): string | undefined {
  if (isSpace(set)) return ' ';
  const characters = listed(set);
  if (characters?.length === 1)
    return /\d/.test(characters.join('')) ? undefined : characters.join('').replace("'", '"');
  // The `[T ]` between a date and a time.
  if (characters?.filter((each) => each.trim() !== '').join('') === 't') return 't';
  if (set.subtract(WORD_CHARACTERS).size < set.size - 1 || set.size > 32) return undefined;
  const marks = Array.from('"\'+' + SEPARATORS).filter((each) => set.has(each.charCodeAt(0)));
  return (characters?.length ?? 0) > 5 ? undefined : separatorAmong(marks);
}

function separatorAmong(characters: readonly string[]): string | undefined {
  if (characters.includes('"') || characters.includes("'")) return '"';
  if (characters.includes('+') && characters.includes('-')) return '±';
  return characters.length === 1 ? characters[0] : Array.from(SEPARATORS).find((each) => characters.includes(each));
}
