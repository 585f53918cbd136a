// Which stretches of a long pattern get a name.
import type { Regex } from '../../regex/regex';
import type { Container } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';
import {
  bracketsOf,
  contentsOf,
  cutAtSeams,
  hasStrongSeam,
  intricacyOf,
  intricacyOfContents,
  type Row,
  spanOfRow,
  withoutMarksAround,
} from './seams';
import { asParts, NAME_LENGTH, type Part, partsWithin, usedParts } from './part';
import { repeatsIn } from './repeats';

/** Of a pattern that is worth splitting, and that a person may have written. */
export const MIN_LENGTH = 50;
export const MAX_LENGTH = 5_000;

export const NO_SEAMS = 'This pattern has no seams that would give a part worth a name.';

const FEWEST = 3;
const MOST = 8;
/** How much syntax a part has to have. More is asked where there would be too many. */
const THRESHOLDS = [5, 8, 12, 20, 30];
/** A part this much of the pattern would only move the problem. */
const MAX_SHARE = 0.75;

/** Each comes after the parts that it holds. `room` is the length of a part that fits on a line. */
export function partsOf(regex: Regex, room: number): Part[] {
  const repeats = repeatsIn(regex);
  const fields = fieldsOfRecord(regex);
  const long = repeats.filter(({ text }) => text.length > NAME_LENGTH).flatMap(({ places }) => places);
  const isInside = (span: Span, outer: Span): boolean => contains(outer, span) && !contains(span, outer);
  // A field keeps its place in the row, and a repeated part that fits on a line stays whole.
  const isOwn = (span: Span): boolean =>
    !fields.some((field) => isInside(field, span)) &&
    !long.some((each) => isInside(span, each) && each.end - each.start <= room);
  const plans = [1, 0.7, 0.45].flatMap((share) =>
    THRESHOLDS.flatMap((threshold) =>
      [false, true].map((nests) => {
        const cut = new Cutter(regex, { room, share, threshold, nests }, long).ofContents(regex.pattern).filter(isOwn);
        // A short one that repeats within one line is seen at a glance.
        const spread = repeats.filter(
          ({ text, places }) =>
            text.length > NAME_LENGTH ||
            ![...cut, ...long].some(
              (span) => span.end - span.start <= room && places.every((place) => contains(span, place)),
            ),
        );
        return usedParts(asParts([...cut, ...fields, ...spread.flatMap(({ places }) => places)], regex, fields), regex);
      }),
    ),
  );
  const costs = plans.map((plan) => costOf(plan, regex, room));
  return plans[costs.indexOf(Math.min(...costs))] ?? [];
}

/** In a row of many numbered groups, as for a line of a log, even a short one needs a name to be told from the others. */
function fieldsOfRecord({ pattern, groups }: Regex): Span[] {
  const fields = groups.filter(({ name, parent }) => name === null && parent.parent === pattern);
  return pattern.alternatives.length === 1 && fields.length > MOST / 2 && fields.length <= MOST
    ? fields.map(contentsOf)
    : [];
}

/** Each line should be short and simple, and there should be few. */
function costOf(parts: readonly Part[], { source, nodes }: Regex, room: number): number {
  const costOfLine = (span: Span, easy: number): number => {
    const inner = partsWithin(span, parts).map(({ place }) => place);
    const lengthOf = (spans: readonly Span[]): number => spans.reduce((sum, { start, end }) => sum + end - start, 0);
    const length = lengthOf([span]) - lengthOf(inner);
    const isOwn = (node: Span): boolean => contains(span, node) && !inner.some((place) => contains(place, node));
    const fixed = lengthOf(
      nodes.filter((node) => node.type === 'Character' && node.parent.type === 'Alternative' && isOwn(node)),
    );
    return Math.max(0, length + NAME_LENGTH * inner.length - room) / 2 + Math.max(0, length - fixed - easy);
  };
  const miscount = Math.max(0, FEWEST - parts.length) + 2 * Math.max(0, parts.length - MOST);
  const ofParts = parts.reduce((sum, { places }) => sum + 6 + costOfLine(places[0], room / 2), 0);
  return 8 * miscount + ofParts + costOfLine({ start: 0, end: source.length }, 0);
}

interface Plan {
  readonly room: number;
  /** How much of the room a part may take before it is cut at its stronger seams. */
  readonly share: number;
  readonly threshold: number;
  /** Whether a part that was cut further keeps a name of its own. */
  readonly nests: boolean;
}

class Cutter {
  constructor(
    private readonly regex: Regex,
    private readonly plan: Plan,
    private readonly repeats: readonly Span[],
  ) {}

  ofContents(node: Container): Span[] {
    const rows = node.alternatives.map(({ elements }) => elements);
    const [only, another] = rows;
    if (only && !another) return this.ofRow(only);
    // A list of words is one thing, however long it is.
    const isList = rows.filter((row) => intricacyOf(row) < this.plan.threshold).length > 0.7 * rows.length;
    return isList ? [contentsOf(node)] : rows.flatMap((row) => this.ofField(row));
  }

  private ofRow(row: Row): Span[] {
    return (row.length === 1 ? [row] : cutAtSeams(row, this.regex)).flatMap((field) => this.ofField(field));
  }

  private ofField(given: Row): Span[] {
    const row = withoutMarksAround(given);
    const { room, share, threshold, nests } = this.plan;
    // A group's brackets stay where it is used, so that its number and its count can be seen there.
    const group = row.length === 1 ? bracketsOf(row[0]) : undefined;
    const span = group ? contentsOf(group) : spanOfRow(row);
    if ((group ? intricacyOfContents(group) : intricacyOf(row)) < threshold || group?.type === 'Conditional') return [];
    const isMost = span.end - span.start > MAX_SHARE * this.regex.source.length;
    const length = this.lengthOf(span);
    // A name tells no more than a few characters do, or than another name and its count.
    if (length <= (length === span.end - span.start ? NAME_LENGTH / 2 : NAME_LENGTH + 4)) return [];
    const rows = group ? group.alternatives.map(({ elements }) => elements) : [row];
    const isOneThing = rows.length === 1 && rows.every((each) => !hasStrongSeam(each, this.regex));
    if (length <= (isOneThing ? room : share * room) && !isMost) return [span];
    const inner = group ? this.ofContents(group) : row.length > 1 ? this.ofRow(row) : [];
    return !isMost && (nests || inner.length === 0) ? [...inner, span] : inner;
  }

  /** Once the repeated parts in it are named. */
  private lengthOf(span: Span): number {
    const inside = this.repeats.filter((each) => contains(span, each));
    const outermost = inside.filter((each) => !inside.some((other) => other !== each && contains(other, each)));
    return outermost.reduce((length, { start, end }) => length - (end - start) + NAME_LENGTH, span.end - span.start);
  }
}
