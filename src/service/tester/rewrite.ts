// Puts what the tester holds in the place of a regex: the names of its groups, its pattern and flags, its replacement.
import { SHARED_TEXT } from '../../refactors/refactor';
import { renamableAt } from '../../service/support/registry';
import { keyOf } from '../../regex/flag-key';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { piecewiseEdits } from '../../site/piecewise-edits';
import type { RegexSite } from '../../site/regex-site';
import type { RegexText } from '../../tester/messages';
import { quote } from '../../text/quoting';
import { applyEdits, difference, type FileEdit, replace } from '../../text/span';
import { nameStartOf, type Rename, renamesBetween } from './group-renames';
import { revised, type Revision } from './revision';

/** Each rename reads the file again. */
const MAX_RENAMES = 50;
const SCHEMA_LIMITS =
  'A schema holds no flags, and its pattern has to stay valid with u, which Ajv adds. Text that is shared, and a key that would clash, cannot change either.';

export interface AppliedPattern extends Revision {
  /** What was done besides writing the pattern. */
  readonly notes: readonly string[];
  /** What a rename could not see, which the user has to agree to first. */
  readonly warning?: string;
}

/** A string is the reason why it cannot be done. */
export function rewritten(start: Revision, draft: RegexText): AppliedPattern | string {
  const { pattern, flags, replacement } = start.site.hasOnlyInlineFlags ? withInlineFlags(draft) : draft;
  if (start.site.hasUnstatedFlags ? start.site.pattern.holes.length > 0 : !start.site.isComplete)
    return 'Part of this regex is known only at run time, so it cannot be written back. Copy what you need.';
  const regex = tryParse(pattern, flags);
  if (!regex) return 'The pattern is not valid.';
  const [held, given] = [start.site.flagKey, regex.flags.key];
  if (held.dialect !== given.dialect || held.isBytes !== given.isBytes)
    return 'The file holds another kind of pattern here.';
  const renames = start.site.regex ? renamesBetween(start.site.regex, regex) : [];
  if (renames.length > MAX_RENAMES) return `At most ${MAX_RENAMES} groups can be renamed at once.`;

  let current = start;
  const notes: string[] = [];
  let warning: string | undefined;
  for (const rename of renames) {
    const next = withRename(current, rename);
    if (typeof next === 'string')
      return `The group ${quote(rename.from)} cannot be renamed to ${quote(rename.to)}. ${next}`;
    notes.push(...next.notes);
    warning ??= next.warning;
    current = next;
  }
  const edits = patternEdits(current.site, pattern, regex.flags.text);
  const written = typeof edits === 'string' ? edits : revised(current, edits);
  if (typeof written === 'string') return written;
  if (!regex.flags.dialect.code.hasLiterals && !isSamePattern(written.site.regex, regex))
    return 'The string in the file cannot hold that pattern. For line breaks, give it triple quotes first.';
  if (replacement === undefined) return { ...written, notes, warning };
  const last = withReplacement(written, withNewNames(replacement, renames, regex));
  return typeof last === 'string' ? last : { ...last, notes: [...notes, ...last.notes], warning };
}

/** They join those that the pattern starts with. A draft with a flag that has no such form stays as it is. */
function withInlineFlags(draft: RegexText): RegexText {
  const key = keyOf(draft.flags);
  const [opening = '', own = ''] = /^\(\?([a-zA-Z]+)\)/.exec(draft.pattern) ?? [];
  const pattern = `(?${[...new Set(own + key.letters)].join('')})${draft.pattern.slice(opening.length)}`;
  const flags = { ...key, letters: '' };
  return key.letters !== '' && tryParse(pattern, flags) ? { ...draft, pattern, flags } : draft;
}

/** A string may respell a character. In a raw one that can change a verbose pattern: `\n` is no layout. */
function isSamePattern(written: Regex | undefined, wanted: Regex): boolean {
  const skeletonOf = ({ nodes, flags }: Regex): string =>
    [flags.key.letters, ...nodes.map((node) => (node.type === 'Character' ? node.value : node.type))].join();
  return written !== undefined && skeletonOf(written) === skeletonOf(wanted);
}

function withRename(revision: Revision, { from, to }: Rename): AppliedPattern | string {
  const { file, site } = revision;
  const group = site.regex?.groups.find(({ name }) => name === from);
  const nameStart = group ? nameStartOf(group) : 0;
  const offset = site.pattern.toFileSpan({ start: nameStart, end: nameStart + 1 }).start;
  const result = (group && renamableAt(file, offset)?.renameTo(to)) ?? { declined: SHARED_TEXT };
  if ('declined' in result) return result.declined;
  const next = revised(revision, result.edits);
  const note = `Renamed ${quote(from)} to ${quote(to)}, with its uses${result.note ? ' in view' : ''}.`;
  return typeof next === 'string' ? next : { ...next, notes: [note], warning: result.note };
}

function patternEdits(site: RegexSite, pattern: string, flags: string): FileEdit[] | string {
  const { text, segments } = site.pattern;
  if (!site.dialect.code.hasLiterals) {
    if (!site.edit([], flags))
      return site.hasOnlyInlineFlags
        ? 'That flag needs another call in the code.'
        : 'The flags cannot be changed at this place. Put them in the pattern, as in (?i).';
    if (text === pattern) return site.edit([], flags) ?? SHARED_TEXT;
    return (
      site.edit(piecewiseEdits(site.pattern, pattern), flags) ??
      site.edit([difference(text, pattern)], flags) ??
      SHARED_TEXT
    );
  }
  const reason = site.isInSchema
    ? SCHEMA_LIMITS
    : segments.every(({ piece }) => piece.kind === 'hole' || !piece.isImplied)
      ? SHARED_TEXT
      : site.flags === 'v'
        ? 'The browser adds the ^(?:…)$ and the v flag of a pattern attribute, so only what is between can change.'
        : 'Angular adds the ^ and $ of this pattern and sets no flags, so only what is between can change.';
  return (
    site.edit(text === pattern ? [] : [difference(text, pattern)], flags) ??
    site.objectionTo?.(pattern) ??
    site.editLimits ??
    reason
  );
}

/** An edited replacement may still have a name that the pattern has lost. */
function withNewNames(replacement: string, renames: readonly Rename[], regex: Regex): string {
  const lost = renames.filter(({ from }) => !regex.groups.some(({ name }) => name === from));
  const { template } = regex.flags.dialect;
  const edits = lost.flatMap(({ from, to }) =>
    template
      .referencesIn(replacement, regex)
      .flatMap((each) => (each.ref === from ? replace(each, template.reference(to)) : [])),
  );
  return applyEdits(replacement, edits);
}

function withReplacement(revision: Revision, wanted: string): AppliedPattern | string {
  const replacement = revision.site.facts.writtenReplacement;
  if (!replacement) return 'The code no longer has a replacement for this regex.';
  const { text, isCertain } = replacement;
  if (text.text === wanted) return { ...revision, notes: [] };
  const line = revision.file.lines.positionAt(text.toFileSpan({ start: 0, end: text.text.length }).start).line + 1;
  const edits = isCertain ? text.toFileEdits([difference(text.text, wanted)]) : undefined;
  if (!edits) return `The replacement on line ${line} may serve other code too.`;
  const next = revised(revision, edits);
  if (typeof next === 'string') return next;
  return next.site.facts.replacement === wanted
    ? { ...next, notes: [`The replacement on line ${line} was changed.`] }
    : `The string on line ${line} cannot hold that replacement.`;
}
