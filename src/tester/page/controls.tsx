import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface ToggleProps {
  /** The accessible name, where a narrow panel shortens the text. */
  readonly label?: string;
  readonly isOn: boolean;
  readonly title: string;
  readonly onChange: (isOn: boolean) => void;
  readonly children: ComponentChildren;
}

export function Toggle({ label, isOn, title, onChange, children }: ToggleProps): JSX.Element {
  return (
    <button
      type="button"
      class="toggle"
      aria-label={label}
      aria-pressed={isOn}
      title={title}
      onClick={() => onChange(!isOn)}
    >
      {children}
    </button>
  );
}

interface LinkProps {
  /** The accessible name, where a narrow panel shortens the text. */
  readonly label?: string;
  readonly title: string;
  readonly onClick: () => void;
  readonly children: ComponentChildren;
}

/** A button that looks like a link. */
export function Link({ label, title, onClick, children }: LinkProps): JSX.Element {
  return (
    <button type="button" class="link" aria-label={label} title={title} onClick={onClick}>
      {children}
    </button>
  );
}

/** A text that is cut short until it is clicked or gets the focus. It then stays whole, so that nothing moves under a click. */
export function Clamped({ text }: { readonly text: string }): JSX.Element {
  const [opened, setOpened] = useState<string>();
  return (
    <p class={opened === text ? undefined : 'clamped'} tabIndex={0} title={text} onFocus={() => setOpened(text)}>
      {text}
    </p>
  );
}

interface StepButtonProps {
  readonly label: string;
  readonly sign: string;
  readonly onClick: () => void;
}

export function StepButton({ label, sign, onClick }: StepButtonProps): JSX.Element {
  return (
    <button type="button" class="step" aria-label={label} title={label} onClick={onClick}>
      {sign}
    </button>
  );
}

/** The index that an arrow key, Home or End leads to in a row of items. Undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const moves: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
  const next = moves[key];
  return next === undefined ? undefined : (next + count) % count;
}
