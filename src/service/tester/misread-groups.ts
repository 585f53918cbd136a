// Whether code that reads groups by their position would get something else after an edit to the pattern.
import { hasUnseenReaders } from '../../refactors/javascript/distant-uses';
import type { Regex } from '../../regex/regex';
import { groupMentionsAt } from '../../site/group-mentions';
import { quote } from '../../text/quoting';
import { type Edit, type FileSpan, overlaps, type Span } from '../../text/span';
import { nameStartOf, successorsOf } from './group-renames';
import { placeOf, type Revision, sourceAround } from './revision';

type Group = Regex['groups'][number];

interface Read extends FileSpan {
  readonly group: Group;
  readonly isByName: boolean;
}

interface Change {
  readonly before: Revision;
  readonly after: Revision;
  readonly old: Regex;
  readonly now: Regex;
  readonly successors: ReadonlyMap<Group, Group>;
}

/** The first such read, in a sentence. `unchecked` are spans of the file before the edit. */
export function misreadGroup(before: Revision, after: Revision, unchecked: readonly Span[]): string | undefined {
  const [old, now] = [before.site.regex, after.site.regex];
  if (!old || !now) return undefined;
  const change = { before, after, old, now, successors: successorsOf(old, now) };
  const [oldReads, newReads] = [readsOf(before), readsOf(after)];
  const { edits } = after;
  const rewritten = [...unchecked, ...edits];
  const moved = rewritten.map((span) => movedBy(edits, span));
  const isHere = ({ file }: Read): boolean => file === before.file.file;
  const untouched = (reads: readonly Read[], spans: readonly Span[]): Read[] =>
    reads.filter((read) => !isHere(read) || !spans.some((span) => overlaps(read, span)));
  const keyOf = ({ file, start }: FileSpan): string => `${start} ${file}`;
  const keyAfter = (read: Read): string => keyOf(isHere(read) ? { ...read, ...movedBy(edits, read) } : read);

  const kept = untouched(oldReads, rewritten);
  // Text that is inserted before a name, as in `{ new: old }`, is a rename and has been checked as one.
  for (const read of kept.filter((each) => !isHere(each) || !edits.some(({ end }) => end === each.start))) {
    const key = keyAfter(read);
    const fate = fateOf(read, newReads.find((each) => keyOf(each) === key)?.group, change);
    if (fate)
      return `That would break ${placeOf(read, before)}: it reads group ${numberOf(read.group, old)}, which ${fate}.`;
  }
  const starts = new Set(oldReads.map(keyAfter));
  const gained = untouched(newReads, moved).find((read) => !read.isByName && !starts.has(keyOf(read)));
  if (gained) {
    const code = textOf(gained, after);
    return `That would break ${placeOf(gained, after)}: ${code} is no group now, and would become group ${numberOf(gained.group, now)}.`;
  }
  return unseenReads(change, oldReads, newReads);
}

function textOf(span: FileSpan, revision: Revision): string {
  return sourceAround(span, revision).text.slice(span.start, span.end);
}

function numberOf(group: Group, { groups }: Regex): number {
  return groups.indexOf(group) + 1;
}

/** Where a span is after the edits. An edit itself becomes its new text. */
function movedBy(edits: readonly Edit[], { start, end }: Span): Span {
  const growth = (passed: readonly Edit[]): number =>
    passed.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
  return {
    start: start + growth(edits.filter((edit) => edit.start < start && edit.end <= start)),
    end: end + growth(edits.filter((edit) => edit.end <= end)),
  };
}

/** The reads of each group outside the pattern. */
function readsOf(revision: Revision): Read[] {
  const { file, site } = revision;
  const isInPattern = (span: FileSpan): boolean =>
    site.pattern.segments.some(({ piece: { written } }) => written.file === span.file && overlaps(written, span));
  return site.facts.usedGroups.flatMap((number) => {
    const group = site.regex?.groups[number - 1];
    if (!group) return [];
    const start = nameStartOf(group);
    return groupMentionsAt(file, site.pattern.toFileSpan({ start, end: start + 1 }).start)
      .filter(({ span }) => !isInPattern(span))
      .map(({ span }) => ({ ...span, group, isByName: textOf(span, revision) === group.name }));
  });
}

/** `heir` is the group that the same code would read after the edit. Undefined where that is the one it should be. */
function fateOf({ group, isByName }: Read, heir: Group | undefined, change: Change): string | undefined {
  const { old, now, successors } = change;
  const successor = successors.get(group);
  if (!heir) return 'it would no longer get';
  if (isByName || successor === heir) return undefined;
  if (successor && numberOf(successor, now) !== numberOf(group, old))
    return `would become group ${numberOf(successor, now)}`;
  if (successor || [...successors.values()].includes(heir)) return 'would be another group';
  return old.groups.length === now.groups.length ? undefined : 'may be another group';
}

/** Code that takes the groups all at once, or that cannot be followed. */
function unseenReads(change: Change, oldReads: readonly Read[], newReads: readonly Read[]): string | undefined {
  const { before, after, old, now, successors } = change;
  const { semantics, words } = old.flags.dialect;
  const takesAll = ({ site }: Revision, { groups }: Regex, reads: readonly Read[]): boolean =>
    groups.some(
      (group, index) =>
        (group.name === null || semantics.listsNamedGroups) &&
        site.facts.usedGroups.includes(index + 1) &&
        !reads.some((read) => read.group === group),
    );
  const { hasEscaped, isRun, yesNoUse, replacement } = before.site.facts;
  const moved = [...successors].find(([from, to]) => from.name === null && numberOf(from, old) !== numberOf(to, now));
  const isUnchecked = hasUnseenReaders(before.site);
  if (moved && (hasEscaped || isUnchecked || (isRun && !yesNoUse && replacement === undefined)))
    return `Group ${numberOf(moved[0], old)} would become group ${numberOf(moved[1], now)}, and code that cannot be followed may read it by its number.`;
  // A rename has its own warning.
  const lost = old.groups.find(
    (group) =>
      group.name !== null && !successors.get(group)?.name && !now.groups.some(({ name }) => name === group.name),
  );
  if (lost?.name && isUnchecked)
    return `There would be no group named ${quote(lost.name)}, and code that cannot be followed may read it.`;
  if (!takesAll(before, old, oldReads) && !takesAll(after, now, newReads)) return undefined;
  const takers = words.allGroupsTaken;
  if (old.groups.length !== now.groups.length)
    return `That changes the number of groups, and the code takes them ${takers}. A group written (?:…) does not count.`;
  const isReordered = [...successors].some(([from, to]) => numberOf(from, old) !== numberOf(to, now));
  const namedIn = ({ groups }: Regex): number => groups.filter(({ name }) => name !== null).length;
  if (semantics.listsNamedGroups && (isReordered || namedIn(now) < namedIn(old)))
    return `That changes the order or the names of the groups, and the code takes them ${takers}.`;
  return undefined;
}
