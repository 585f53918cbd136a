import type { JSX } from 'preact';
import { FLAG_NOTES } from '../../regex/explain/flag-notes';
import { withFlag } from '../../regex/syntax/flags';

interface FlagTogglesProps {
  readonly flags: string;
  readonly onChange: (flags: string) => void;
}

/** u and v exclude each other. */
export function withFlagOn(flags: string, letter: string): string {
  if (flags.includes(letter)) return flags;
  return withFlag('uv'.includes(letter) ? flags.replace(/[uv]/g, '') : flags, letter);
}

export function FlagToggles({ flags, onChange }: FlagTogglesProps): JSX.Element {
  const toggle = (letter: string): void => {
    onChange(flags.includes(letter) ? flags.replaceAll(letter, '') : withFlagOn(flags, letter));
  };
  return (
    <div class="flags" role="group" aria-label="Flags">
      {FLAG_NOTES.map(({ letter, name, brief, detail }) => (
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
    </div>
  );
}
