import type { JSX } from 'preact';
import type { RegexFlags } from '../../regex/flag-key';
import { readFlags } from '../../regex/parse';
import { dialectOf, withBytes, withFlagSet } from '../dialect';

interface FlagTogglesProps {
  readonly flags: RegexFlags;
  /** Whether a pattern may change between text and bytes, in a dialect that has both. */
  readonly canChangeType: boolean;
  readonly onChange: (flags: RegexFlags) => void;
}

export function FlagToggles({ flags, canChangeType, onChange }: FlagTogglesProps): JSX.Element {
  const { isBytes, letters } = readFlags(flags).key;
  const toggle = (letter: string): void => onChange(withFlagSet(flags, letter, !letters.includes(letter)));
  const notes = dialectOf(flags).flags.filter(
    ({ letter, needsBytes, isRare }) => letters.includes(letter) || (!isRare && (!needsBytes || isBytes)),
  );
  return (
    <div class="flags" role="group" aria-label="Flags">
      {notes.map(({ letter, name, brief, detail }) => (
        <button
          key={letter}
          type="button"
          class="toggle flag"
          aria-pressed={letters.includes(letter)}
          aria-label={`${letter}: ${brief}`}
          title={`${name}: ${detail}`}
          onClick={() => {
            toggle(letter);
          }}
        >
          {letter}
        </button>
      ))}
      {isBytes !== undefined && canChangeType && (
        <button
          type="button"
          class="toggle flag"
          aria-pressed={isBytes}
          aria-label="b: a bytes pattern"
          title='A bytes pattern, as in rb"…". Each character of the text is one byte (Latin-1).'
          onClick={() => onChange(withBytes(flags, !isBytes))}
        >
          b
        </button>
      )}
    </div>
  );
}
