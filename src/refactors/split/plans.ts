// The ways in which a long pattern could be cut into parts.
import type { Regex } from '../../regex/regex';
import type { Container } from '../../regex/syntax/tree';
import { contains, type Span } from '../../text/span';
import { asParts, MOST_PARTS, NAME_LENGTH, type Part, usedParts } from './part';
import { repeatsIn } from './repeats';
import {
  bracketsOf,
  contentsOf,
  cutAtSeams,
  hasStrongSeam,
  intricacyOf,
  intricacyOfContents,
  isList,
  type Row,
  spanOfRow,
  withoutMarksAround,
} from './seams';

/** How much syntax a part has to have. More is asked where there would be too many. */
const THRESHOLDS = [5, 8, 12, 20, 30];
/** A part this much of the pattern would only move the problem. */
const MAX_SHARE = 0.75;
/** Only the smallest parts get names, or those around them too, or each alternative does as a whole. */
const STYLES = ['flat', 'nested', 'alternatives'] as const;

/** In each, a part comes after those that it holds. `room` is the length of a part that fits on a line. */
export function plansFor(regex: Regex, room: number): Part[][] {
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
      STYLES.map((style) => {
        const cut = new Cutter(regex, { room, share, threshold, style }, long).ofContents(regex.pattern).filter(isOwn);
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
  return [...new Map(plans.map((plan) => [JSON.stringify(plan.map(({ places }) => places)), plan])).values()];
}

/** In a row of many numbered groups, as for a line of a log, even a short one needs a name to be told from the others. */
function fieldsOfRecord({ pattern, groups }: Regex): Span[] {
  const fields = groups.filter(({ name, parent }) => name === null && parent.parent === pattern);
  return pattern.alternatives.length === 1 && fields.length > MOST_PARTS / 2 && fields.length <= MOST_PARTS
    ? fields.map(contentsOf)
    : [];
}

interface Plan {
  readonly room: number;
  /** How much of the room a part may take before it is cut at its stronger seams. */
  readonly share: number;
  readonly threshold: number;
  readonly style: (typeof STYLES)[number];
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
    const { room, threshold, style } = this.plan;
    const areSimple = rows.filter((row) => intricacyOf(row) < threshold).length > 0.7 * rows.length;
    if (areSimple && (isList(node) || rows.length > MOST_PARTS)) return [contentsOf(node)];
    return rows.flatMap((row) =>
      style === 'alternatives' && intricacyOf(row) >= threshold && this.lengthOf(spanOfRow(row)) <= room
        ? [spanOfRow(row)]
        : this.ofField(row),
    );
  }

  private ofRow(row: Row): Span[] {
    return (row.length === 1 ? [row] : cutAtSeams(row, this.regex)).flatMap((field) => this.ofField(field));
  }

  private ofField(given: Row): Span[] {
    const row = withoutMarksAround(given);
    const { room, share, threshold, style } = this.plan;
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
    const isCut = isMost || (style === 'alternatives' && group !== undefined && rows.length > 1 && !isList(group));
    if (length <= (isOneThing ? room : share * room) && !isCut) return [span];
    const inner = group ? this.ofContents(group) : row.length > 1 ? this.ofRow(row) : [];
    return !isMost && (style === 'nested' || inner.length === 0) ? [...inner, span] : inner;
  }

  /** Once the repeated parts in it are named. */
  private lengthOf(span: Span): number {
    const inside = this.repeats.filter((each) => contains(span, each));
    const outermost = inside.filter((each) => !inside.some((other) => other !== each && contains(other, each)));
    return outermost.reduce((length, { start, end }) => length - (end - start) + NAME_LENGTH, span.end - span.start);
  }
}
