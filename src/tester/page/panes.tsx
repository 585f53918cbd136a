// The pattern, the text and the tabs, one above the other, with a sash between each two.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { showsLineFit } from './line-fit';
import type { Model } from './model';

const KEY_STEP_PX = 20;

interface PanesProps {
  readonly model: Model;
  readonly top: ComponentChildren;
  readonly middle: ComponentChildren;
  readonly bottom: ComponentChildren;
}

/** The style sheet has each pane's least height, and the sizes that hold until the user drags a sash. */
export function Panes({ model, top, middle, bottom }: PanesProps): JSX.Element {
  const { state, update } = model;
  const { patternHeight, textShare } = state;
  const share = (height: number, below: number): void =>
    update({ textShare: Math.max(0, Math.min(1, height / (height + below))) });
  return (
    <main
      class={textShare === undefined ? undefined : 'shared'}
      data-tab={showsLineFit(model) ? 'offers' : state.tab}
      data-text={state.textSource}
      style={textShare === undefined ? undefined : { '--text-share': textShare }}
    >
      <div
        class={patternHeight === undefined ? 'pane top' : 'pane top sized'}
        style={patternHeight === undefined ? undefined : { flexBasis: `${patternHeight}px` }}
      >
        {top}
      </div>
      <Sash
        label="Resize the pattern"
        onMove={(height) => update({ patternHeight: Math.max(0, Math.round(height)) })}
        onReset={() => update({ patternHeight: undefined })}
      />
      {middle}
      <Sash label="Resize the text" onMove={share} onReset={() => update({ textShare: undefined })} />
      {bottom}
    </main>
  );
}

interface SashProps {
  readonly label: string;
  /** Gets the heights that are wanted for the panes above and below it. */
  readonly onMove: (above: number, below: number) => void;
  readonly onReset: () => void;
}

function Sash({ label, onMove, onReset }: SashProps): JSX.Element {
  const sash = useRef<HTMLDivElement>(null);
  const grip = useRef<{ y: number; move: (distance: number) => void }>(undefined);
  const [percent, setPercent] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() =>
      setPercent(Math.round((100 * (sash.current?.offsetTop ?? 0)) / innerHeight)),
    );
    if (sash.current?.previousElementSibling) observer.observe(sash.current.previousElementSibling);
    return () => observer.disconnect();
  }, []);

  /** Moves it by a distance from where it is now. */
  const mover = (): ((distance: number) => void) => {
    const above = sash.current?.previousElementSibling?.clientHeight ?? 0;
    const below = sash.current?.nextElementSibling?.clientHeight ?? 0;
    return (distance) => onMove(above + distance, below - distance);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') onReset();
    else if (event.key === 'ArrowUp') mover()(-KEY_STEP_PX);
    else if (event.key === 'ArrowDown') mover()(KEY_STEP_PX);
    else return;
    event.preventDefault();
  };
  return (
    <div
      ref={sash}
      class="sash"
      role="separator"
      aria-label={label}
      aria-valuenow={Math.min(100, percent)}
      title="Drag to resize. Double-click to reset."
      tabIndex={0}
      onKeyDown={onKeyDown}
      onDblClick={onReset}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        grip.current = { y: clientY, move: mover() };
      }}
      onPointerMove={({ clientY }) => grip.current?.move(clientY - grip.current.y)}
      onLostPointerCapture={() => (grip.current = undefined)}
    />
  );
}
