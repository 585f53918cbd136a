// Inputs on which a rewrite of one loop is most likely to go wrong.
import { alphabetOf } from '../automaton/automaton';
import type { Budget } from '../automaton/budget';
import type { Witness } from '../backtracking/witness';
import { witnessInput } from '../backtracking/witness';
import { sampleText } from '../examples';
import { seededRandom } from '../random';
import type { Regex } from '../syntax/parse';
import type { Term } from '../terms';

const SAMPLES = 60;
const MUTANTS_PER_SEED = 5;
const SHORT_TEXTS = 250;

/** Texts that follow the pattern, the witnesses at harmless sizes, small changes to both, and every very short text. */
export function probeInputs(regex: Regex, root: Term, witnesses: readonly Witness[], budget: Budget): string[] {
  const alphabet = alphabetOf([root], regex.flags, budget);
  const characters = Array.from({ length: alphabet.edge }, (_, symbol) => alphabet.spell([symbol]));
  const seeds = [
    ...Array.from({ length: SAMPLES }, (_, variant) => sampleText(root, variant) ?? ''),
    ...witnesses.flatMap((witness) =>
      [0, 1, 2, 3].flatMap((n) => [witnessInput(witness, n), witnessInput({ ...witness, suffix: '' }, n)]),
    ),
  ];

  const random = seededRandom(1);
  const mutant = (text: string): string => {
    const at = random(text.length + 1);
    const added =
      [characters[random(characters.length)] ?? '', text.slice(random(text.length + 1), at).slice(-4), ''][random(3)] ??
      '';
    return text.slice(0, at) + added + (random(6) === 0 ? '' : text.slice(at + random(2)));
  };
  const mutants = seeds.flatMap((seed) =>
    Array.from({ length: MUTANTS_PER_SEED }, (_, index) => mutant(index < 3 ? seed : mutant(seed))),
  );

  const short = [''];
  for (const text of short)
    if (short.length < SHORT_TEXTS) short.push(...characters.map((character) => text + character));
  return [...new Set([...short, ...seeds, ...mutants])];
}
