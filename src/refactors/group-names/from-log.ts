// Names for the fields of a line that starts with a time and goes on to a message.
import { agrees, type Holder, tightest } from './agreement';

const MESSAGE = 'Disk full: 3 left.';
const TIMES = ['2024-01-15T09:30:00Z', '2024-01-15T09:30:00.123Z', '2024-01-15 09:30:00', '2024-01-15 09:30:00,123'];

/** One entry for each group, or none for another kind of line. `firstName` is what is known of the first group. */
export function namesInLog(groups: readonly (Holder | undefined)[], firstName = ''): (string | undefined)[] {
  if (!/^(?:date|time|year|hour)/.test(firstName) && !mayBeTime(groups[0])) return [];
  const fields = groups
    .slice(1)
    .filter((group) => group !== undefined)
    .filter(isField);
  const [level] = tightest(fields.filter(({ part }) => part.acceptsAny('INFO', 'info', 'Info')));
  const [logger] = tightest(fields.filter((field) => level && field !== level && agrees('logger', field)));
  return groups.map((group) => {
    if (!group) return undefined;
    if (group.part.accepts(MESSAGE) && /^⊣?$/.test(group.outline.after)) return 'message';
    return group === level ? 'level' : group === logger ? 'logger' : undefined;
  });
}

/** A `\S+` says so only by a bracket after it. */
function mayBeTime(group: Holder | undefined): boolean {
  if (!group?.part.acceptsAny(...TIMES) || group.part.accepts(MESSAGE)) return false;
  return !group.part.isWildcard || /^ \[…\] [[…]/.test(group.outline.after);
}

/** It is set apart before the message. Outside brackets, a `\S+` or a word in a sentence could be anything. */
function isField({ part, outline: { before, after, values } }: Holder): boolean {
  const hasMessage = values.some((value) => value.before.length > before.length && value.part.accepts(MESSAGE));
  if (before.endsWith('[')) return hasMessage && /^ ?\]/.test(after);
  return hasMessage && !part.isWildcard && /[ |]$/.test(before) && /^[ :|][ |-]*[[…]/.test(after);
}
