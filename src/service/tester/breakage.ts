// Whether a rewritten regex still fits the code that uses it.
import type { Finding } from '../../rules/engine/check-file';
import { DEFAULT_CONFIG } from '../../rules/engine/config';
import { contains, type FileSpan, type Span } from '../../text/span';
import type { Service } from '../service';
import { successorsOf } from './group-renames';
import type { Revision } from './revision';

/** The rules that find code which throws, never ends or reads what is not there. */
const BREAKING_RULES = ['unknown-group', 'missing-global-flag', 'endless-loop'];

/** What the change from `before` to `after` would break, in a sentence. */
export function breakageOf(
  before: Revision,
  after: Revision,
  isReplacementEdited: boolean,
  service: Service,
): string | undefined {
  const findingsOf = ({ file, site }: Revision): Finding[] =>
    service.findingsIn(file, DEFAULT_CONFIG).filter((each) => each.site === site && BREAKING_RULES.includes(each.rule));
  const found = findingsOf(after);
  const known = found.length > 0 ? findingsOf(before) : [];
  const count = (findings: readonly Finding[], id: string): number => findings.filter(({ rule }) => rule === id).length;
  const added = found.filter(({ rule }) => count(found, rule) > count(known, rule));
  const finding = added.find(({ message }) => !known.some((each) => each.message === message)) ?? added[0];
  return finding
    ? `That would break line ${lineOf(finding.span, after)}: ${finding.message}`
    : renumbering(before, after, isReplacementEdited);
}

function lineOf({ start }: Span, { file }: Revision): number {
  return file.lines.positionAt(start).line + 1;
}

/** A group that is read by its number, where that number now stands for another group. */
function renumbering(before: Revision, after: Revision, isReplacementEdited: boolean): string | undefined {
  const { file, site } = before;
  const [old, now] = [site.regex, after.site.regex];
  if (!old || !now) return undefined;
  const successors = successorsOf(old, now);
  const predecessors = new Set(successors.values());
  const replacement = isReplacementEdited ? site.facts.writtenReplacement?.text : undefined;
  const rewrittenSpans = [site.pattern, replacement].flatMap((text) => text?.segments ?? []);
  const isLeftAsItIs = (span: FileSpan): boolean => !rewrittenSpans.some(({ piece }) => contains(piece.written, span));
  const used = new Set(site.facts.usedGroups);
  for (const [index, group] of old.groups.entries()) {
    const [successor, heir] = [successors.get(group), now.groups[index]];
    const hasMoved = successor ? successor !== heir : heir !== undefined && predecessors.has(heir);
    if (!hasMoved || !used.has(index + 1)) continue;
    const start = group.start + (group.name === null ? 0 : '(?<'.length);
    const read = file
      .groupMentionsAt(site.pattern.toFileSpan({ start, end: start + 1 }).start)
      .find(({ span }) => isLeftAsItIs(span) && !isNameAt(span, group.name, before));
    if (!read) continue;
    const fate = successor ? `would become group ${now.groups.indexOf(successor) + 1}` : 'would be another group';
    return `That would break line ${lineOf(read.span, before)}: it reads group ${index + 1}, which ${fate}.`;
  }
  return undefined;
}

function isNameAt({ start, end }: Span, name: string | null, { file }: Revision): boolean {
  return file.text.slice(start, end) === name;
}
