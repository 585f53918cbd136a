// Keeps a shape short by putting signs in the place of its conditions, its white space and its bare dots.
import { CharSet, WHITESPACE } from '../chars/char-set';
import { joined, literal, type Phrase, phrase, plainPhrase } from './phrase';
import { conditionOf } from './prose';
import { isWildcard, manyOf, oneOf } from './run-words';
import { allShapes, mapParts, type Run, type Shape } from './shape';

const FOOTNOTE_SIGNS = ['†', '‡', '§', '¶'];
/** In some dialects `\s` takes a few control characters too. */
const SPACES = WHITESPACE.union(CharSet.ofText('\x1c\x1d\x1e\x1f\x85'));

export function sign(text: string | Phrase): Shape {
  return { kind: 'sign', phrase: phrase(text) };
}

export function replaced(shape: Shape, replacement: (part: Shape) => Shape | undefined): Shape {
  return replacement(shape) ?? mapParts(shape, (part) => replaced(part, replacement));
}

export function isSpacing(shape: Shape): shape is Run {
  return (
    shape.kind === 'run' &&
    (shape.max === Infinity || shape.max === 1) &&
    shape.min <= 1 &&
    shape.members.set.has(0x20) &&
    shape.members.set.isSubsetOf(SPACES)
  );
}

/** `·` for optional white space and `␣` for some, each for the class that the pattern has most often, if more than once. */
export function withSpaceSigns(root: Shape): { shape: Shape; legend: Phrase | undefined } {
  const runs = allShapes(root).flatMap((shape) => (shape.kind === 'sequence' ? shape.parts.filter(isSpacing) : []));
  const chosen = (
    [
      [0, '·'],
      [1, '␣'],
    ] as const
  ).flatMap(([min, text]) => {
    const alike = (run: Run): Run[] =>
      runs.filter(
        (other) => other.min === min && other.max === run.max && other.members.set.key === run.members.set.key,
      );
    const [own = []] = [...new Map(runs.map((run) => [`${run.max} ${run.members.set.key}`, run])).values()]
      .map(alike)
      .sort((a, b) => b.length - a.length);
    const [first] = own;
    if (!first || (first.max === 1 ? own : runs).length < 2) return [];
    const words =
      first.max === 1
        ? phrase(min === 0 ? 'one optional ' : 'one ', oneOf(first.members))
        : phrase(min === 0 ? 'optional ' : '', manyOf(first.members, true));
    return { runs: new Set<Shape>(own), text, words: phrase(text, ' is ', words) };
  });
  const shape = replaced(root, (part) => chosen.filter((each) => each.runs.has(part)).map(({ text }) => sign(text))[0]);
  return {
    shape,
    legend:
      chosen.length > 0
        ? joined(
            chosen.map(({ words }) => words),
            ', ',
          )
        : undefined,
  };
}

/** Where every dot in a pattern is bare and stands in fixed text, that text stays in one piece. */
export function withBareDots(root: Shape): { shape: Shape; legend: Phrase | undefined } {
  const all = allShapes(root);
  const isDot = (parts: readonly Shape[], at: number): boolean => {
    const part = parts[at];
    const isAny = part?.kind === 'run' && part.min === 1 && part.max === 1 && isWildcard(part.members);
    return isAny && parts[at - 1]?.kind === 'literal' && parts[at + 1]?.kind === 'literal';
  };
  const count = all.flatMap((shape) =>
    shape.kind === 'sequence' ? shape.parts.filter((_, at) => isDot(shape.parts, at)) : [],
  ).length;
  const showsDot = all.some((shape) =>
    (shape.kind === 'literal' ? shape.text : shape.kind === 'run' ? shape.members.marks : '').includes('.'),
  );
  if (count < 2 || showsDot) return { shape: root, legend: undefined };
  const dotted = (shape: Shape): Shape =>
    mapParts(
      shape.kind === 'sequence'
        ? {
            ...shape,
            parts: shape.parts.map((part, at): Shape =>
              isDot(shape.parts, at) ? { kind: 'literal', text: '.' } : part,
            ),
          }
        : shape,
      dotted,
    );
  return { shape: dotted(root), legend: phrase('each ', literal('.'), ' is any character') };
}

/** Takes the conditions out of shapes, and keeps what they say. Equal ones share a sign. */
export class Footnotes {
  private readonly notes = new Map<string, { readonly sign: string; readonly words: Phrase }>();

  get lines(): Phrase[] {
    return [...this.notes.values()].map(({ sign: text, words }) => phrase(`${text} `, words));
  }

  takenFrom(root: Shape): Shape {
    return replaced(root, (shape) => {
      if (shape.kind === 'choice' && shape.options.some(({ kind }) => kind === 'look'))
        // Alone in an alternative, a sign would look like a text to match.
        return mapParts(shape, (option) =>
          option.kind === 'look' && !option.rule ? this.takenFromParts(option) : this.takenFrom(option),
        );
      const inner = shape.kind === 'look' ? this.takenFromParts(shape) : undefined;
      if (inner?.kind !== 'look') return undefined;
      const words = conditionOf(inner);
      const key = plainPhrase(words);
      const note = this.notes.get(key) ?? { sign: FOOTNOTE_SIGNS[this.notes.size] ?? `†${this.notes.size + 1}`, words };
      this.notes.set(key, note);
      return sign(note.sign);
    });
  }

  /** Leaves the shape itself, even if it is a condition. */
  takenFromParts(shape: Shape): Shape {
    return mapParts(shape, (part) => this.takenFrom(part));
  }
}
