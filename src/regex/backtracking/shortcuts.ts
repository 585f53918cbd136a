// Slow inputs for an engine that has `Shortcuts`.
import { readableCharacter } from '../chars/readable';
import type { LoweredRegex } from '../terms/term';
import { type Witness, witnessInput } from './witness';

/** What may keep the required character from completing a match. */
const SEPARATORS = ['', '!', '\n', 'a', ' '];

export function asTimed(regex: LoweredRegex): LoweredRegex {
  const { flags, lowering } = regex;
  const root = (flags.sticky ? undefined : lowering.shortcuts?.timed(lowering.root)) ?? lowering.root;
  return root === lowering.root ? regex : { flags, lowering: { ...lowering, root } };
}

/** Whether the engine would fail at once. The first character counts for the start of a match alone. */
export function lacksRequired({ lowering }: LoweredRegex, witness: Witness): boolean {
  const required = lowering.shortcuts?.required(lowering.root);
  const isRequired = (character: string): boolean => required?.has(character.codePointAt(0) ?? 0) ?? true;
  return required !== undefined && !Array.from(witnessInput(witness, 2)).slice(1).some(isRequired);
}

/** Each of them, with the required character at its end where it has none. */
export function* withRequired(regex: LoweredRegex, witnesses: Iterable<Witness>): Generator<Witness, void> {
  const required = regex.lowering.shortcuts?.required(regex.lowering.root);
  for (const witness of witnesses)
    if (!required || !lacksRequired(regex, witness)) yield witness;
    else
      for (const gap of SEPARATORS) yield { ...witness, suffix: witness.suffix + gap + readableCharacter(required, 0) };
}
