import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface MenuItem {
  readonly label: string;
  readonly run: () => void;
}

interface MenuProps {
  readonly label: string;
  /** The start of the label, which is all that a narrow panel shows. */
  readonly shortLabel?: string;
  readonly title: string;
  readonly isDisabled: boolean;
  readonly items: readonly MenuItem[];
}

/** A button that opens a list of commands. */
export function Menu({ label, shortLabel = label, title, isDisabled, items }: MenuProps): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (!list.current || !button.current) return;
    // Its position is fixed, so that a pane that scrolls does not cut it off.
    const { top, bottom, right } = button.current.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = list.current;
    style.top = `${bottom + height < innerHeight ? bottom : Math.max(0, top - height)}px`;
    style.left = `${Math.max(0, right - width)}px`;
    list.current.querySelector('button')?.focus();
  }, [isOpen]);

  const close = (): void => {
    button.current?.focus();
    setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const all = [...(list.current?.querySelectorAll('button') ?? [])];
    const index = all.indexOf(event.target as HTMLButtonElement);
    if (event.key === 'Escape') close();
    else if (event.key === 'ArrowDown') all[(index + 1) % all.length]?.focus();
    else if (event.key === 'ArrowUp') all.at(index - 1)?.focus();
    else return;
    event.preventDefault();
  };
  return (
    <span
      class="menu"
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null)) setOpen(false);
      }}
    >
      <button
        ref={button}
        type="button"
        title={title}
        disabled={isDisabled}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {shortLabel}
        <span class="label-rest">{label.slice(shortLabel.length)}</span>
      </button>
      {isOpen && (
        <div ref={list} role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              onClick={() => {
                close();
                item.run();
              }}
            >
              {item.label}
            </button>
          ))}
        </div>
      )}
    </span>
  );
}
