// Makes a named group of the part of a pattern that takes what the user has selected in a sample line.
import { quote } from '../../text/quoting';
import { contains, type Edit, replace, type Span } from '../../text/span';
import { accepts } from '../matcher/match';
import { edited, tryParse } from '../parse';
import type { Regex } from '../regex';
import { elementsOf, holdsCapture, isPlainGroup, rawOf } from '../repairs/pattern-text';
import { groupingsOf } from './selection/groupings';
import { capturesAt, type SelectedParts, selectedParts } from './selection/selected-parts';
import { endSource, literalSource } from './spelling';
import { isBlank, suggestionsFor } from './suggest';
import type { Wanted } from './suggestion';

/** Each of `accepts` and `rejects` that the pattern gets right stays so. */
export interface NamingRequest extends Wanted {
  readonly name: string;
  readonly line: string;
  /** In the line. */
  readonly selection: Span;
}

export type Naming = { readonly source: string; readonly letters: string } | { readonly refused: string };

const MAX_TRIES = 60;
const MAX_UNROLLED = 12;

/** An empty pattern starts from the best suggestion for the lines. */
export function nameSelection(regex: Regex, request: NamingRequest): Naming {
  const problem = problemWithName(request.name, regex);
  if (problem) return { refused: problem };
  const start = isBlank(regex) ? firstPattern(regex, request) : regex;
  if (!start) return { refused: 'No pattern was found for these lines. Keep only lines of one kind.' };
  const parts = selectedParts(start, request.line, request.selection);
  if (typeof parts === 'string') return { refused: parts };
  const unrolled = withCutLoopUnrolled(start, parts);
  if (unrolled) return nameSelection(unrolled, request);
  if (start.groups.some((group) => group.name === request.name && group !== parts.group))
    return { refused: `Another group is already named ${quote(request.name)}.` };
  const named = firstThatHolds(start, parts, request);
  return named
    ? { source: named.source, letters: named.flags.text }
    : { refused: 'No group can be made there without changing what the pattern matches.' };
}

function openingFor(name: string, { flags }: Regex): string {
  return `${flags.dialect.printer().namedGroup}${name}>`;
}

function problemWithName(name: string, regex: Regex): string | undefined {
  if (name === '') return 'Give the group a name.';
  const isWritable = !regex.flags.isBytes || !/[^\0-\x7f]/.test(name);
  return isWritable && tryParse(`${openingFor(name, regex)})`, regex.flags.key)?.groups[0]?.name === name
    ? undefined
    : `${quote(name)} cannot name a group. Use letters, digits and _, with no digit first.`;
}

function firstPattern(empty: Regex, { line, accepts: others, rejects }: NamingRequest): Regex | undefined {
  const lines = [...new Set([...others, line])];
  const [best] = suggestionsFor(empty, { accepts: lines, rejects });
  if (best) return tryParse(best.source, { ...empty.flags.key, letters: best.letters });
  return lines.length === 1
    ? tryParse(`^${literalSource(line, empty.flags)}${endSource(empty.flags)}`, empty.flags.key)
    : undefined;
}

/** A round of `(?:\d+\.){3}` can have a name only once it is written out. */
function withCutLoopUnrolled(regex: Regex, { taken, selection }: SelectedParts): Regex | undefined {
  const loop = taken.find((each) => !contains(selection, each) && each.element.type === 'Quantifier')?.element;
  if (loop?.type !== 'Quantifier' || loop.min !== loop.max || loop.min > MAX_UNROLLED) return undefined;
  const round = isPlainGroup(loop.element) && !holdsCapture(loop) ? elementsOf(loop.element) : undefined;
  return round && edited(regex, [replace(loop, rawOf(round).repeat(loop.min))]);
}

function firstThatHolds(regex: Regex, parts: SelectedParts, request: NamingRequest): Regex | undefined {
  const { name, line } = request;
  const matched = request.accepts.filter((text) => accepts(regex, text));
  const rejected = request.rejects.filter((text) => accepts(regex, text) === false);
  const groupings = groupingsOf(regex, parts, openingFor(name, regex));
  // The last changes only the brackets, and so is always worth a try.
  for (const grouping of groupings.toSpliced(MAX_TRIES, Math.max(0, groupings.length - MAX_TRIES - 1))) {
    const next = edited(regex, [...grouping.edits, ...referenceEdits(regex, parts, name)]);
    if (!next) continue;
    const index = next.groups.findIndex((group) => group.name === name);
    const taken = capturesAt(next, line, parts.matchStart)?.[index + 1];
    if (taken?.start !== grouping.takes.start || taken.end !== grouping.takes.end) continue;
    if (matched.every((text) => accepts(next, text)) && !rejected.some((text) => accepts(next, text))) return next;
  }
  return undefined;
}

/** References follow their groups to a new number or name. */
function referenceEdits({ nodes, groups }: Regex, { group, span }: SelectedParts, name: string): Edit[] {
  const renamed = group?.type === 'CapturingGroup' ? group : undefined;
  return nodes.flatMap((node) => {
    if (node.type !== 'Backreference') return [];
    const { ref, raw } = node;
    const isMoved = typeof ref === 'number' && !renamed && (groups[ref - 1]?.start ?? -1) >= span.start;
    if (!isMoved && ref !== renamed?.name) return [];
    const start = node.start + raw.lastIndexOf(String(ref));
    return replace({ start, end: start + String(ref).length }, typeof ref === 'number' ? String(ref + 1) : name);
  });
}
