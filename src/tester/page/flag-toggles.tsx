import type { JSX } from 'preact';
import { readPythonFlags, withPythonFlags } from '../../regex/dialects/python/flags';
import { dialectFlagNotes } from '../../regex/dialects/javascript/flags';
import { withFlagSet } from '../dialect';

interface FlagTogglesProps {
  readonly flags: string;
  /** Whether a Python pattern may change between `str` and `bytes`. */
  readonly canChangeType: boolean;
  readonly onChange: (flags: string) => void;
}

export function FlagToggles({ flags, canChangeType, onChange }: FlagTogglesProps): JSX.Element {
  const python = readPythonFlags(flags);
  const toggle = (letter: string): void => onChange(withFlagSet(flags, letter, !flags.includes(letter)));
  // Only bytes can follow the locale.
  const notes = dialectFlagNotes(flags).filter(
    ({ letter }) => letter !== 'L' || python?.isBytes || flags.includes(letter),
  );
  return (
    <div class="flags" role="group" aria-label="Flags">
      {notes.map(({ letter, name, brief, detail }) => (
        <button
          key={letter}
          type="button"
          class="toggle flag"
          aria-pressed={flags.includes(letter)}
          aria-label={`${letter}: ${brief}`}
          title={`${name}: ${detail}`}
          onClick={() => {
            toggle(letter);
          }}
        >
          {letter}
        </button>
      ))}
      {python && canChangeType && (
        <button
          type="button"
          class="toggle flag"
          aria-pressed={python.isBytes}
          aria-label="b: a bytes pattern"
          title='A bytes pattern, as in rb"…". Each character of the text is one byte (Latin-1).'
          onClick={() => onChange(withPythonFlags(withFlagSet(flags, 'L', false), { isBytes: !python.isBytes }))}
        >
          b
        </button>
      )}
    </div>
  );
}
