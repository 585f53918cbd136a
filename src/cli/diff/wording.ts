// What the text and the Markdown of a diff both say.
import type { Skipped } from '../../node/check-job';
import { escapeForLiteral } from '../../regex/dialects/javascript/literal';
import { dialectNamed } from '../../regex/dialects/registry';
import type { ChangeReport, PlaceReport, VersionReport } from '../../service/report-types';
import { countOf, listOf, shorten, visibleText } from '../../text/quoting';
import { difference } from '../../text/span';

export interface Diff {
  /** As the user named it. */
  readonly revision: string;
  readonly commit: string;
  readonly changes: readonly ChangeReport[];
  readonly skipped: readonly Skipped[];
}

/** Marks a path, a name or other text of the user's. */
export type AsCode = (text: string) => string;

const MAX_WHOLE_LENGTH = 116;
const CONTEXT = 30;
const MAX_CHANGED_LENGTH = 400;

export function totalsOf({ revision, changes }: Diff, code: AsCode): string {
  const counts = (['changed', 'added', 'removed'] as const)
    .map((kind) => ({ kind, count: changes.filter((change) => change.kind === kind).length }))
    .filter(({ count }) => count > 0)
    .map(({ kind, count }, at) => `${at === 0 ? countOf(count, 'regex', 'regexes') : count} ${kind}`);
  const start = revision.replace(/\.{2,3}(?:HEAD)?$/, '');
  const since = `${revision.includes('...') ? 'the branch left ' : ''}${code(visibleText(start))}`;
  return `${listOf(counts, 'and') || 'No regex changed'} since ${since}.`;
}

export function headingOf({ kind, before, after, part }: ChangeReport, code: AsCode): string {
  const placeOf = ({ path, range }: PlaceReport): string => code(`${visibleText(path)}:${range.start.line}`);
  const shown = after ?? before;
  const isMoved = before && after && before.path !== after.path;
  return [
    shown && placeOf(shown),
    shown?.name !== undefined && code(visibleText(shown.name)),
    part ? `changed through its part at ${placeOf(part)}` : kind,
    isMoved && `(it was at ${placeOf(before)})`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The old regex after a minus and the new after a plus. Of two long ones, only the stretch that differs. */
export function patchLinesOf({ before, after }: ChangeReport): string[] {
  const [old, fresh] = [before && codeOf(before), after && codeOf(after)];
  const { start, end } = difference(old ?? '', fresh ?? '');
  const [head, tail] = [start, (old?.length ?? 0) - end].map((shared) => (shared > CONTEXT + 1 ? shared - CONTEXT : 0));
  const isLong = [old, fresh].some((text) => text && text.length > MAX_WHOLE_LENGTH);
  const cut = (text: string): string =>
    (head ? '…' : '') + shorten(text.slice(head, text.length - (tail ?? 0)), MAX_CHANGED_LENGTH) + (tail ? '…' : '');
  return [old && `- ${isLong ? cut(old) : old}`, fresh && `+ ${isLong ? cut(fresh) : fresh}`].flatMap(
    (line) => line ?? [],
  );
}

function codeOf({ dialect, source, flags }: VersionReport): string {
  // A string whose flags are set elsewhere has a hole without a label for them.
  const letters = visibleText(flags.replace('${}', ''));
  const { code } = dialectNamed(dialect);
  // The indentation of a pattern on several lines would take up all the room.
  const pattern = visibleText(code.visiblePattern(source.replace(/\n[ \t]+/g, '\n '), { dialect, letters: '' }));
  if (code.hasLiterals) return `/${escapeForLiteral(pattern) || '(?:)'}/${letters}`;
  return `${pattern || '(empty)'}${letters && `  (flags: ${letters})`}`;
}
