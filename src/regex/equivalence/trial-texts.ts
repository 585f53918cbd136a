// Texts to try where no automaton gives one: samples of both regexes, and their near misses.
import { readableCharacter } from '../chars/readable';
import { readableInput } from '../chars/utf8';
import { sampleText } from '../examples/sample-text';
import { allTerms, type LoweredRegex } from '../terms/term';

const SAMPLES = 40;
const SAMPLES_EDITED = 4;
const MAX_EDITED_LENGTH = 40;
const MAX_CHARACTERS = 16;
const MAX_LIMITS = 2;
const MIN_STRETCH = 8;
const MAX_STRETCH = 100_000;
/** Long enough to pass any count that is written by hand. */
const MAX_SAMPLE_LENGTH = 2500;

export function trialTexts(regexes: readonly LoweredRegex[]): string[] {
  const roots = regexes.map(({ lowering }) => lowering.root);
  const sets = roots.flatMap(allTerms).flatMap((term) => (term.kind === 'chars' && !term.set.isEmpty ? term.set : []));
  const characters = [...new Set(['a', 'A', '1', ' ', '\n', '😀', ...sets.map((set) => readableCharacter(set))])];
  return roots.flatMap((root) => {
    const variants = Array.from({ length: SAMPLES }, (_, variant) => sampleText(root, variant, MAX_SAMPLE_LENGTH));
    const samples = [...new Set(variants)].filter((sample) => sample !== undefined);
    const short = samples.filter(({ length }) => length <= MAX_EDITED_LENGTH).slice(0, SAMPLES_EDITED);
    return [...samples, ...short.flatMap((sample) => nearMisses(sample, characters.slice(0, MAX_CHARACTERS)))];
  });
}

/** Inputs that were made from terms over bytes, as the texts that those spell. */
export function asTexts(inputs: readonly string[], regexes: readonly LoweredRegex[]): readonly string[] {
  const { flags } = regexes.find((regex) => regex.flags.readsUtf8) ?? {};
  return flags ? inputs.map((input) => readableInput(flags, input)) : inputs;
}

/** Texts with one character repeated until they pass a limit that only the rejecting regex has. */
export function stretchedTexts(known: readonly string[], accepting: LoweredRegex, rejecting: LoweredRegex): string[] {
  const shared = new Set(limitsOf(accepting));
  const limits = [...new Set(limitsOf(rejecting))].filter((limit) => !shared.has(limit)).slice(0, MAX_LIMITS);
  const bases = [...known, sampleText(accepting.lowering.root, 0) ?? ''].filter(
    ({ length }) => length <= MAX_EDITED_LENGTH,
  );
  return limits.flatMap((limit) =>
    bases.flatMap((base) => {
      const parts = Array.from(base);
      // The count may be of the whole text, or of a run in it.
      return [Math.max(1, limit + 2 - parts.length), limit + 1].flatMap((count) =>
        parts.map((part, at) => parts.with(at, part.repeat(count)).join('')),
      );
    }),
  );
}

function limitsOf({ lowering }: LoweredRegex): number[] {
  return allTerms(lowering.root)
    .flatMap((term) => (term.kind === 'repeat' ? term.max : []))
    .filter((max) => max >= MIN_STRETCH && max <= MAX_STRETCH);
}

function nearMisses(sample: string, characters: readonly string[]): string[] {
  const parts = Array.from(sample);
  const edits = [...parts, ''].flatMap((part, at) =>
    ['', part + part, part.toUpperCase(), ...characters, ...characters.map((added) => added + part)].map(
      (replacement) => parts.toSpliced(at, 1, replacement).join(''),
    ),
  );
  return [sample + sample, `${sample} ${sample}`, ...edits];
}
