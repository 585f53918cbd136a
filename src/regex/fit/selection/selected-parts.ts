// Finds the parts of a pattern that take a stretch of a line, by tracing the match.
import { contains, type Span } from '../../../text/span';
import { accepts, match, type TraceStep } from '../../matcher/match';
import { programOf } from '../../matcher/program';
import type { Regex } from '../../regex';
import { holdsCapture } from '../../repairs/pattern-text';
import type * as AST from '../../syntax/ast';
import { ancestorsOf, isLookaround, nodeAt } from '../../syntax/tree';

/** Its span is in the line. */
export interface Taken extends Span {
  readonly element: AST.Element;
}

export interface SelectedParts {
  readonly line: string;
  readonly matchStart: number;
  /** Within the match, and without space at its ends. */
  readonly selection: Span;
  /** Neighbours in the pattern. The first and the last may take more than is selected. */
  readonly taken: readonly Taken[];
  /** In the pattern. */
  readonly span: Span;
  /** Where the parts are just one group, which can take the name itself. */
  readonly group?: AST.CapturingGroup | AST.Group;
}

type Owners = readonly (Span | undefined)[];

const MAX_STEPS = 200_000;
const MAX_MATCHES = 1_000;

/** The whole match comes first. */
export function capturesAt(
  regex: Regex,
  line: string,
  from: number,
  trace?: (step: TraceStep) => void,
): Owners | undefined {
  const program = programOf(regex);
  const result = program && match(program, line, { maxSteps: MAX_STEPS, from, trace });
  return result?.kind === 'match' ? result.captures : undefined;
}

/** The parts, or else why there are none. */
export function selectedParts(regex: Regex, line: string, given: Span): SelectedParts | string {
  const text = line.slice(given.start, given.end);
  const trimmed = { start: given.end - text.trimStart().length, end: given.start + text.trimEnd().length };
  let whole = capturesAt(regex, line, 0)?.[0];
  if (!whole)
    return accepts(regex, line, MAX_STEPS) === false
      ? 'The pattern does not match this line. Fit it to the line first.'
      : 'The pattern takes too many steps on this line.';
  for (let count = 0; whole && whole.end <= trimmed.start && count < MAX_MATCHES; count++)
    whole = capturesAt(regex, line, Math.max(whole.end, whole.start + 1))?.[0];
  const outside = 'The selection is outside the match, so no part of the pattern takes it.';
  if (!whole) return outside;
  const selection = { start: Math.max(trimmed.start, whole.start), end: Math.min(trimmed.end, whole.end) };
  if (selection.start >= selection.end) return outside;
  const owners = ownersOf(regex, line, whole);
  const elements = elementsFor(selection, owners, regex, line);
  const [first, last] = [elements[0], elements.at(-1)];
  if (!first || !last) return outside;
  let end = stretchOf(first, owners)?.start ?? selection.start;
  const taken = withOptionalEnds(elements, owners).map((element) => {
    const stretch = stretchOf(element, owners) ?? { start: end, end };
    end = stretch.end;
    return { ...stretch, element };
  });
  const span = { start: taken[0]?.element.start ?? first.start, end: taken.at(-1)?.element.end ?? last.end };
  return {
    line,
    matchStart: whole.start,
    selection,
    taken,
    span,
    group: taken.length === 1 ? groupIn(first) : undefined,
  };
}

/** For each offset in the line, where the pattern takes it. The last attempt there is the one that the match kept. */
function ownersOf(regex: Regex, line: string, whole: Span): Owners {
  const looks = regex.nodes.filter(isLookaround);
  const owners = new Array<Span | undefined>(whole.end).fill(undefined);
  capturesAt(regex, line, whole.start, ({ term: { span }, position, next = position }) => {
    if (!looks.some((look) => contains(look, span))) owners.fill(span, position, next);
  });
  return owners;
}

function stretchOf(node: Span, owners: Owners): Span | undefined {
  const isOwn = (owner: Span | undefined): boolean => owner !== undefined && contains(node, owner);
  const start = owners.findIndex(isOwn);
  return start < 0 ? undefined : { start, end: owners.findLastIndex(isOwn) + 1 };
}

/** The innermost row of elements that takes all of the selection, outside any loop. */
function elementsFor(selection: Span, owners: Owners, { pattern }: Regex, line: string): readonly AST.Element[] {
  const [from, to] = [owners[selection.start], owners[selection.end - 1]];
  if (!from || !to) return [];
  const innermost = nodeAt(pattern, from.start);
  const rows = ancestorsOf(innermost).filter((node) => node.type === 'Alternative');
  const row = rows.find(
    (each) => contains(each, to) && !isInLoop(each) && !standsForItsGroup(each, selection, owners, line),
  );
  return row?.elements.filter(({ start, end }) => end > from.start && start < to.end) ?? [];
}

function isInLoop(node: AST.Node): boolean {
  return ancestorsOf(node).some((outer) => outer.type === 'Quantifier' && outer.max > 1);
}

/** All of a group is selected, or a piece of one of its words, which the other words would lack. */
function standsForItsGroup(row: AST.Alternative, selection: Span, owners: Owners, line: string): boolean {
  const { parent, elements } = row;
  const stretch = stretchOf(row, owners);
  if (parent.type === 'Pattern' || !stretch) return false;
  const isWord =
    elements.every(({ type }) => type === 'Character') && /^\w+$/.test(line.slice(stretch.start, stretch.end));
  return contains(selection, stretch) || (isWord && parent.alternatives.length > 1);
}

/** A sign or a fraction that this line lacks belongs to the value in those that have it. */
function withOptionalEnds(elements: readonly AST.Element[], owners: Owners): readonly AST.Element[] {
  const [first, last] = [elements[0], elements.at(-1)];
  if (first?.parent.type !== 'Alternative' || !last || groupIn(first)?.type === 'CapturingGroup') return elements;
  const row = first.parent.elements;
  const idle = (element: AST.Element | undefined, spelling: RegExp): AST.Element[] =>
    element?.type === 'Quantifier' &&
    !stretchOf(element, owners) &&
    !holdsCapture(element) &&
    spelling.test(element.raw)
      ? [element]
      : [];
  return [
    ...idle(row[row.indexOf(first) - 1], /^[-+[\]\\]+\?$/),
    ...elements,
    ...idle(row[row.indexOf(last) + 1], /^(?:\(\?:)?(?:\\[./dw]|[-/_[])(?!\^)/),
  ];
}

function groupIn(element: AST.Element): AST.CapturingGroup | AST.Group | undefined {
  const node = element.type === 'Quantifier' && element.max === 1 ? element.element : element;
  return node.type === 'CapturingGroup' || (node.type === 'Group' && !node.modifiers) ? node : undefined;
}
