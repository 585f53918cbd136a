// Writes a text that a person might have written, by filling each slot of a shape with a value that suits its place.
import { DIGITS } from '../chars/char-set';
import type { NumberRange } from '../meaning/number-ranges';
import { LETTERS } from '../shape/members';
import { connectiveFor, fitsRun, fitted, madeUpFor } from './fill-run';
import type { Group, Slot } from './slots';
import { PASSWORDS, type Surroundings, valuesFor } from './values';

export interface Filling {
  /** Each turn takes other values. */
  readonly turn: number;
  /** Whether the pattern asks for several kinds of character, as it does of a password. */
  readonly wantsMixture: boolean;
  /** What the code calls the regex. It names the value where there is only one. */
  readonly name?: string;
}

/** How much of the text on either side of a slot is looked at. */
const REACH = 40;
const MAX_LENGTH = 200;

/** The text of each slot. Undefined where they are too long for an example. */
export function filled(slots: readonly Slot[], { turn, wantsMixture, name }: Filling): string[] | undefined {
  const texts: string[] = [];
  const sketches = slots.map(sketchOf);
  const isValue = (slot: Slot): boolean =>
    slot.kind === 'number' || (slot.kind === 'run' && slot.run.max > 1 && slot.run.members.set.size > 9);
  const values = slots.filter(isValue);
  for (const [at, slot] of slots.entries()) {
    // A name is of one value, and says nothing of the parts of a longer one.
    const owner = slot.within.findLast(
      (group) => group.name !== undefined && values.filter((each) => each.within.includes(group)).length === 1,
    );
    const place = {
      before: texts.join('').slice(-REACH),
      after: sketches.slice(at + 1, at + REACH).join(''),
      name: wordsOf(owner ? owner.name : values.length === 1 && slots.length === 1 ? name : undefined),
    };
    const choose = (fit: (value: string) => string | undefined): string | undefined => {
      const rows = [...(wantsMixture && isValue(slot) ? [PASSWORDS] : []), ...valuesFor(place)];
      // Groups that get the same text could not be told apart.
      const fresh = rows.map((row) =>
        row.flatMap((value) => fit(value) ?? []).filter((value) => !texts.includes(value) || /^(?:div|0)$/.test(value)),
      );
      const pool = fresh.find((row) => row.length > 0) ?? [];
      return pool[turn % pool.length];
    };
    if (slot.kind === 'text') texts.push(slot.text);
    else if (slot.kind === 'copy')
      texts.push(slot.groups ? capturedBy(slot.groups, slots, texts) : (texts.at(-1) ?? ''));
    else if (slot.kind === 'number') texts.push(numberFor(slot.idiom, choose, turn));
    else {
      const { run } = slot;
      const connective = connectiveFor(run, place, slot.within.length > 0 && run.max > 1 && isAlone(slot, slots), turn);
      const value = (): string | undefined =>
        run.max > 1 || run.members.set.isSubsetOf(DIGITS) ? choose((each) => fitted(run, each)) : undefined;
      texts.push(
        (connective !== undefined && fitsRun(run, connective) ? connective : undefined) ??
          value() ??
          madeUpFor(run, turn + at),
      );
    }
    if (texts.join('').length > MAX_LENGTH) return undefined;
  }
  return withInitials(texts, slots);
}

/** A letter of its own before a word, as in `[A-Z][a-z]+`, is that word's first. */
function withInitials(texts: string[], slots: readonly Slot[]): string[] {
  slots.forEach((slot, at) => {
    const [next, word = ''] = [slots[at + 1], texts[at + 1]];
    if (slot.kind !== 'run' || next?.kind !== 'run' || !/^[a-z] [a-z]{3}/i.test(`${texts[at] ?? ''} ${word}`)) return;
    const initial = fitted(slot.run, word.charAt(0));
    const isCopied = slots.some(({ kind }) => kind === 'copy');
    if (initial !== undefined && !isCopied && fitsRun(next.run, word.slice(1)))
      texts.splice(at, 2, initial, word.slice(1));
  });
  return texts;
}

/** Whether it is all that varies in its group. */
function isAlone(slot: Slot, slots: readonly Slot[]): boolean {
  return slots.every((other) => other === slot || other.kind === 'text' || other.within.at(-1) !== slot.within.at(-1));
}

/** In lower case, without the words that any regex's name may have. */
export function wordsOf(name: string | undefined): string | undefined {
  return name
    ?.replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word !== '' && !/^(?:re|rx|regexp?|pattern|is|valid)$/.test(word))
    .join(' ');
}

/** The slot as `Surroundings.after` shows it. */
function sketchOf(slot: Slot): Surroundings['after'] {
  if (slot.kind === 'text') return slot.text.replace(/\d/g, '0');
  if (slot.kind === 'copy') return '"';
  if (slot.kind === 'number') return '0'.repeat(slot.idiom.kind === 'number' ? slot.idiom.range.width : 1);
  const { members, min, max } = slot.run;
  const { set, isNegated, marks } = members;
  if (isNegated) return max === 1 ? '.' : '*';
  if (set.overlaps(LETTERS)) return min > 1 && set.isSubsetOf(LETTERS) ? 'xx' : 'x';
  if (set.overlaps(DIGITS)) return '0'.repeat(Math.min(8, max <= 4 ? max : Math.max(min, 1)));
  if (min === 0) return '';
  return ['-', '/', ' ', '"'].find((mark) => set.has(mark.charCodeAt(0))) ?? (marks.charAt(0) || '\n');
}

function capturedBy(numbers: readonly number[], slots: readonly Slot[], texts: readonly string[]): string {
  const rounds = slots
    .slice(0, texts.length)
    .flatMap(({ within }) => within.filter(({ number }) => numbers.includes(number)));
  const last: Group | undefined = rounds.at(-1);
  return texts.filter((_, at) => last && slots[at]?.within.includes(last)).join('');
}

function numberFor(
  idiom: Extract<Slot, { kind: 'number' }>['idiom'],
  choose: (fit: (value: string) => string | undefined) => string | undefined,
  turn: number,
): string {
  if (idiom.kind === 'decimal') return ['12.5', ...idiom.examples][turn % (idiom.examples.length + 1)] ?? '12';
  if (idiom.kind === 'number-from') return choose((value) => (/^[1-9]\d*$/.test(value) ? value : undefined)) ?? '42';
  const { first, last } = idiom.range;
  const inRange = (value: string): string | undefined =>
    /^\d+$/.test(value) ? written(Number(value), idiom.range, value.length) : undefined;
  return (
    choose(inRange) ??
    written(first + Math.floor((last - first) * 0.42), idiom.range, 1) ??
    written(first, idiom.range, 1) ??
    ''
  );
}

function written(
  value: number,
  { first, last, except, padding, width }: NumberRange,
  wanted: number,
): string | undefined {
  if (value < first || value > last || except.includes(value)) return undefined;
  return String(value).padStart({ none: 1, required: width, optional: Math.min(width, wanted) }[padding], '0');
}
