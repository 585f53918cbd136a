import type { ComponentChildren, JSX } from 'preact';

interface ToggleProps {
  readonly isOn: boolean;
  readonly title: string;
  readonly onChange: (isOn: boolean) => void;
  readonly children: ComponentChildren;
}

export function Toggle({ isOn, title, onChange, children }: ToggleProps): JSX.Element {
  return (
    <button type="button" class="toggle" aria-pressed={isOn} title={title} onClick={() => onChange(!isOn)}>
      {children}
    </button>
  );
}

/** The index that an arrow key, Home or End leads to in a row of items. Undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const moves: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
  const next = moves[key];
  return next === undefined ? undefined : (next + count) % count;
}
