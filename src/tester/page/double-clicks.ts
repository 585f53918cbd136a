// A button acts once on a double click. Its second click would repeat the action, or hit whatever has moved there.

/** Those that are meant to be clicked several times running. */
const REPEATABLE = '.step, [aria-pressed]';

export function ignoreSecondClicks(): void {
  let first: Element | null = null;
  const guard = (event: MouseEvent): void => {
    const button = (event.target as Element).closest('button');
    if (event.detail <= 1) first = button;
    else if (first && !(button === first && first.matches(REPEATABLE))) {
      // On `mousedown` this also leaves the focus in a picker that the first click has opened.
      event.preventDefault();
      event.stopPropagation();
    }
  };
  for (const type of ['mousedown', 'click'] as const) addEventListener(type, guard, { capture: true });
}
