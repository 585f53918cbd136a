// Which stretches of a long pattern get a name.
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { type Container, isClass, isGroup } from '../../regex/syntax/tree';
import { contains, overlaps, type Span } from '../../text/span';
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

/** A stretch of the pattern, with every place where just that text stands. */
export interface Part {
  readonly text: string;
  readonly places: readonly [Span, ...Span[]];
}

/** Of a pattern that is worth splitting, and that a person may have written. */
export const MIN_LENGTH = 50;
export const MAX_LENGTH = 5_000;

const FEWEST = 3;
const MOST = 8;
/** How much syntax a part has to have. More is asked where there would be too many. */
const THRESHOLDS = [5, 8, 12, 20, 30];
/** A part this much of the pattern would only move the problem. */
const MAX_SHARE = 0.75;
/** About what a part's name takes where it is used. */
const NAME_LENGTH = 14;

const MIN_REPEATED = 9;

/** Each comes after the parts that it holds. `room` is the length of a part that fits on a line. */
export function partsOf(regex: Regex, room: number): Part[] {
  const repeats = repeatsIn(regex);
  const fields = fieldsOfRecord(regex);
  const long = repeats.filter(({ text }) => text.length > NAME_LENGTH).flatMap(({ places }) => places);
  const plans = [1, 0.7, 0.45].flatMap((share) =>
    THRESHOLDS.flatMap((threshold) =>
      [false, true].map((nests) => {
        const cut = new Cutter(regex, { room, share, threshold, nests }, long).ofContents(regex.pattern);
        // A short one that repeats within one line is seen at a glance.
        const spread = repeats.filter(
          ({ text, places }) =>
            text.length > NAME_LENGTH ||
            ![...cut, ...long].some(
              (span) => span.end - span.start <= room && places.every((place) => contains(span, place)),
            ),
        );
        return asParts([...cut, ...fields, ...spread.flatMap(({ places }) => places)], regex, fields);
      }),
    ),
  );
  const costs = plans.map((plan) => costOf(plan, regex, room));
  return plans[costs.indexOf(Math.min(...costs))] ?? [];
}

/** The places of parts that are directly in a span, in order. */
export function partsWithin(span: Span, parts: readonly Part[]): { part: Part; place: Span }[] {
  const inside = parts.flatMap((part) =>
    part.places.flatMap((place) => (contains(span, place) && !contains(place, span) ? { part, place } : [])),
  );
  return inside
    .filter(({ place }) => !inside.some((other) => other.place !== place && contains(other.place, place)))
    .sort((a, b) => a.place.start - b.place.start);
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

/** The classes, contents and fields that stand more than once. A short one has to stand more often. */
function repeatsIn(regex: Regex): Part[] {
  const spansOf = (node: AST.Node): Span[] => {
    if (node.type === 'Alternative')
      return [node.elements, ...cutAtSeams(node.elements, regex)].flatMap((row) =>
        row.length > 1 && intricacyOf(row) > NAME_LENGTH / 2 ? spanOfRow(row) : [],
      );
    if (isGroup(node)) return node.type === 'Conditional' ? [] : [contentsOf(node)];
    const isAtom = isClass(node.type === 'Quantifier' ? node.element : node) && !isClass(node.parent ?? node);
    return isAtom ? [{ start: node.start, end: node.end }] : [];
  };
  const taken: Part[] = [];
  for (const part of asParts(regex.nodes.flatMap(spansOf), regex).sort((a, b) => b.text.length - a.text.length)) {
    const { text, places } = part;
    // The copies inside a longer repeated part are written once with it.
    const written = places.filter(
      (place) => !taken.some((longer) => longer.places.slice(1).some((copy) => contains(copy, place))),
    );
    const wanted = text.length > NAME_LENGTH ? 2 : text.length >= MIN_REPEATED ? 4 : Infinity;
    if (written.length >= wanted && taken.length < MOST / 2) taken.push(part);
  }
  return taken;
}

/** Equal texts become one part, unless they are short `fields`. A span that lies across another is dropped. */
function asParts(spans: readonly Span[], { source }: Regex, fields: readonly Span[] = []): Part[] {
  const kept: Span[] = [];
  const crosses = (a: Span, b: Span): boolean => overlaps(a, b) && contains(a, b) === contains(b, a);
  for (const span of spans)
    if (
      span.start < span.end &&
      span.end - span.start < source.length - NAME_LENGTH / 2 &&
      !kept.some((other) => crosses(span, other))
    )
      kept.push(span);
  const parts = new Map<string | Span, Part>();
  for (const span of kept.sort((a, b) => a.end - b.end || b.start - a.start)) {
    const text = source.slice(span.start, span.end);
    const isField =
      text.length <= NAME_LENGTH && fields.some(({ start, end }) => start === span.start && end === span.end);
    const key = isField ? span : text;
    const earlier = parts.get(key);
    parts.set(key, { text, places: earlier ? [...earlier.places, span] : [span] });
  }
  return [...parts.values()];
}
