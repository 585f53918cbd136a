// Which stretches of a long pattern get a name: those that leave short lines, and that can be named well.
import type { Regex } from '../../regex/regex';
import { contains, type Span } from '../../text/span';
import type { Editable } from '../editable';
import { MOST_PARTS, NAME_LENGTH, type Part, partsWithin, usedParts } from './part';
import { namesOfParts } from './part-names';
import { plansFor } from './plans';
import { isUnit } from './seams';
import { sketchOf } from './sketch';

/** Of a pattern that is worth splitting, and that a person may have written. */
export const MIN_LENGTH = 50;
export const MAX_LENGTH = 5_000;

export const NO_SEAMS = 'This pattern has no seams that would give a part worth a name.';
export const PROSE = 'This pattern is mostly plain text, which reads best as it is.';

const FEWEST = 3;
/** Naming takes far longer than cutting, so only the best plans are named: up to so many characters in all. */
const NAMED_LENGTH = 1_000;

/** What each fault costs, in characters of syntax that are left on the last line. */
const COST = { part: 6, vague: 8, miscount: 8, wrapper: 14, hiddenGroup: 10, unbalanced: 40 } as const;

/** Each comes after the parts that it holds. `room` is the length of a part that fits on a line. */
export function partsOf(editable: Editable, room: number): readonly Part[] {
  const { regex } = editable.site;
  const named = plansFor(regex, room)
    .filter(({ length }) => length > 0)
    .map((parts) => ({ parts, cost: costOf(parts, new Set(), regex, room) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, Math.min(6, Math.ceil(NAMED_LENGTH / regex.source.length)))
    .map(({ parts }) => {
      const names = namesOfParts(parts, editable);
      return pruned(parts, new Set(parts.filter((_, index) => names[index]?.isVague)), regex, room);
    });
  return named.sort((a, b) => a.cost - b.cost)[0]?.parts ?? [];
}

interface Choice {
  readonly parts: readonly Part[];
  readonly cost: number;
}

/** Without the poor parts that cost more than they give. */
function pruned(parts: readonly Part[], vague: ReadonlySet<Part>, regex: Regex, room: number): Choice {
  const priced = (kept: readonly Part[]): Choice => ({ parts: kept, cost: costOf(kept, vague, regex, room) });
  return parts.reduceRight((best, part) => {
    const isRepeated = part.places.length > 1 && part.text.length > NAME_LENGTH;
    const isPoor = isWrapper(part, best.parts) || (!isRepeated && (vague.has(part) || isUnbalanced(part, regex)));
    if (!isPoor) return best;
    const rest = best.parts.filter((other) => other !== part);
    const without = priced(usedParts(rest, regex));
    const isNeeded = rest.length === 0 && !isUnbalanced(part, regex);
    return !isNeeded && without.cost < best.cost ? without : best;
  }, priced(parts));
}

/** Each line should be short and simple, and there should be few. */
function costOf(parts: readonly Part[], vague: ReadonlySet<Part>, regex: Regex, room: number): number {
  const { source, nodes, groups } = regex;
  const plain = nodes.filter((node) => node.type === 'Character' && node.parent.type === 'Alternative');
  const costOfLine = (span: Span, easy: number): number => {
    const inner = placesIn(span, parts);
    const length = lengthOf([span]) - lengthOf(inner);
    const fixed = lengthOf(
      plain.filter((node) => contains(span, node) && !inner.some((place) => contains(place, node))),
    );
    return Math.max(0, length + NAME_LENGTH * inner.length - room) / 2 + Math.max(0, length - fixed - easy);
  };
  // A reader counts the groups on the last line, and one with a chance neighbour has no name that fits both.
  const hidesGroup = ({ places: [span] }: Part): boolean =>
    groups.some((group) => contains(span, group)) && !isUnit(span, regex);
  const telling = parts.filter((part) => !vague.has(part) && !isWrapper(part, parts));
  const miscount = Math.max(0, FEWEST - telling.length) + 2 * Math.max(0, parts.length - MOST_PARTS);
  const ofPart = (part: Part): number =>
    COST.part +
    costOfLine(part.places[0], room / 2) +
    (vague.has(part) ? COST.vague : 0) +
    (hidesGroup(part) ? COST.hiddenGroup * (vague.has(part) ? 2 : 1) : 0) +
    (isUnbalanced(part, regex) ? COST.unbalanced : 0) +
    (isWrapper(part, parts) ? COST.wrapper : 0);
  const ofParts = parts.reduce((sum, part) => sum + ofPart(part), 0);
  return COST.miscount * miscount + ofParts + costOfLine({ start: 0, end: source.length }, 0);
}

/** Whether it adds only a mark or a count to the names that it holds. */
function isWrapper({ text, places: [span] }: Part, parts: readonly Part[]): boolean {
  const inner = placesIn(span, parts);
  return inner.length > 0 && text.length - lengthOf(inner) <= NAME_LENGTH / 2;
}

/** Whether it was cut out between a bracket or a quote of the text and its partner. */
function isUnbalanced({ places: [span] }: Part, regex: Regex): boolean {
  const sketch = sketchOf(span, regex);
  const count = (mark: string): number => sketch.split(mark).length - 1;
  const hasOpenPair = ['()', '[]', '{}', '<>'].some((pair) => count(pair.charAt(0)) !== count(pair.charAt(1)));
  return (hasOpenPair || count('"') % 2 === 1) && !isUnit(span, regex);
}

function placesIn(span: Span, parts: readonly Part[]): Span[] {
  return partsWithin(span, parts).map(({ place }) => place);
}

function lengthOf(spans: readonly Span[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}
