import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { covers } from '../../text/span';
import { firstMatchFrom, groupLabel, indexOfMatch, spanAt, valueAt } from '../match-list';
import { valueText } from '../values';
import { tooltipOf } from './editor';
import type { Model } from './model';

const MAX_GROUPS = 12;
const MAX_VALUE_LENGTH = 60;

/** Pointing at a match tells its number, its place and its groups. */
export function matchTooltips(latest: () => Model): Extension {
  return hoverTooltip(
    (_, position, side) => {
      const { run, regex, state } = latest();
      if (run?.request.text !== state.text) return null;
      const { matches } = run;
      const offset = side < 0 ? position - 1 : position;
      const match = firstMatchFrom(matches, offset + 1);
      const whole = spanAt(matches, match, 0);
      if (!whole || !covers(whole, offset)) return null;
      const valueOf = (group: number): string =>
        valueText(valueAt(matches, state.text, match, group), state.flags, MAX_VALUE_LENGTH);
      const groupCount = matches.spansPerMatch - 1;
      const lines = [
        `Match ${match + 1} at index ${indexOfMatch(matches, match)}: ${valueOf(0)}`,
        ...Array.from(
          { length: Math.min(groupCount, MAX_GROUPS) },
          (_, index) => `${groupLabel(index + 1, regex?.groups[index]?.name)}: ${valueOf(index + 1)}`,
        ),
        ...(groupCount > MAX_GROUPS ? [`… and ${groupCount - MAX_GROUPS} more`] : []),
      ];
      // A long match may start out of view, so the tooltip stands at the pointer.
      return tooltipOf({ start: offset, end: whole.end }, lines.join('\n'));
    },
    { hideOnChange: true },
  );
}
