// One way through a shape, as a row of fixed texts and slots that are still to be filled.
import type { Hole } from '../syntax/holes';
import { optionsOf } from '../shape/notation';
import { allShapes, type Count, type Idiom, isAssertion, rowOf, type Run, type Shape } from '../shape/shape';
import { type Random, seededRandom } from './random';

export type Slot = (
  | { readonly kind: 'text'; readonly text: string; readonly hole?: Hole }
  | { readonly kind: 'run'; readonly run: Run }
  | { readonly kind: 'number'; readonly idiom: Extract<Idiom, { kind: 'number' | 'number-from' | 'decimal' }> }
  /** What a group got. Without `groups`, the slot before it once more. */
  | { readonly kind: 'copy'; readonly groups?: readonly number[] }
) & {
  /** The groups around it, innermost last. */
  readonly within: readonly Group[];
};

/** One round of a group. */
export interface Group {
  readonly number: number;
  readonly name?: string;
}

const MAX_SLOTS = 400;

/**
 * Way 0 is a typical one, with most optional parts. Way 1 has few, and takes second alternatives. Later ones choose at
 * random. Undefined where the way is too long, or has a part for which no text can be made.
 */
export function slotsOf(root: Shape, way: number, source: string): Slot[] | undefined {
  const random: Random | undefined = way > 2 ? seededRandom(way) : undefined;
  const slots: Slot[] = [];
  const add = (slot: Slot): boolean => slots.push(slot) <= MAX_SLOTS;

  const isSign = (body: Shape): boolean => slots.length === 0 && body.kind === 'literal' && body.text === '-';
  const roundsOf = ({ min, max }: Count, body: Shape, isList: boolean): number => {
    if (random) return Math.min(max, min + random(3));
    if (way === 1) return min;
    const isBrief = allShapes(body).length <= 3;
    return Math.min(max, Math.max(min, isList || (way === 2 && isBrief) ? 2 : isNoise(body) || isSign(body) ? 0 : 1));
  };

  const ofIdiom = (idiom: Idiom, within: readonly Group[]): boolean => {
    const text = (value: string): boolean => add({ kind: 'text', text: value, within });
    const run = (value: Omit<Run, 'kind'>): boolean => add({ kind: 'run', run: { kind: 'run', ...value }, within });
    switch (idiom.kind) {
      case 'line-break':
        return text('\n');
      case 'any-case':
        return text(idiom.text);
      case 'counts': {
        const count = idiom.counts.at(-1 - (way % idiom.counts.length)) ?? 1;
        return run({ members: idiom.members, min: count, max: count });
      }
      case 'repetition':
        return (
          run({ members: idiom.members, min: 1, max: 1 }) &&
          Array.from({ length: Math.min(idiom.min - 1, MAX_SLOTS) }).every(() => add({ kind: 'copy', within }))
        );
      case 'escaped':
        return run({ members: idiom.stops, min: 1, max: Infinity });
      case 'string': {
        const quote = idiom.quotes[way % idiom.quotes.length] ?? '"';
        const inner = idiom.escape === 'backslash' ? `\\${quote}` : quote + quote;
        return text(quote + (way === 1 && idiom.escape ? `say ${inner}hi${inner}` : 'hello') + quote);
      }
      case 'avoiding':
        return run(idiom.run);
      default:
        return add({ kind: 'number', idiom, within });
    }
  };

  /** `isLast` where nothing is consumed after it. */
  const visit = (shape: Shape, within: readonly Group[], isLast: boolean): boolean => {
    switch (shape.kind) {
      case 'literal':
        return add({ kind: 'text', text: shape.text, within });
      case 'run':
        return (shape.min === 0 && shape.max === 1 && way === 1) || add({ kind: 'run', run: shape, within });
      case 'idiom':
        return ofIdiom(shape.idiom, within);
      case 'sequence': {
        const last = shape.parts.findLastIndex((part) => !isAssertion(part));
        return shape.parts.every((part, index) => visit(part, within, isLast && index >= last));
      }
      case 'choice': {
        const option = shape.options[random?.(shape.options.length) ?? way % shape.options.length];
        return option !== undefined && visit(option, within, isLast);
      }
      case 'repeat': {
        const rounds = roundsOf(shape, shape.body, shape.separator !== undefined);
        for (let round = 0; round < rounds; round++) {
          const isParted = round === 0 || !shape.separator || visit(shape.separator, within, false);
          if (round > MAX_SLOTS || !isParted || !visit(shape.body, within, isLast && round === rounds - 1))
            return false;
        }
        return true;
      }
      case 'capture':
        return visit(shape.body, [...within, { number: shape.number, name: shape.name }], isLast);
      case 'qualified':
        return !shape.isCount && visit(shape.body, within, isLast);
      case 'format':
        return visit(shape.body, within, isLast);
      case 'reference':
        return add({ kind: 'copy', groups: shape.groups, within });
      case 'opaque':
        return (
          shape.hole !== undefined &&
          add({ kind: 'text', text: source.slice(shape.hole.start, shape.hole.end), hole: shape.hole, within })
        );
      case 'look':
        // What has to stand before or after the match is part of any text that has one.
        return (
          shape.negate ||
          !(shape.behind ? slots.length === 0 : isLast) ||
          (shape.rule && shape.rule.subject !== 'rest' ? true : visit(shape.body, [], true))
        );
      default:
        return true;
    }
  };

  return visit(root, [], true) ? slots : undefined;
}

/** An optional part of marks or white space alone, such as a sign or a last slash, is left out of a typical text. */
function isNoise(shape: Shape): boolean {
  return rowOf(shape).every((part) => {
    if (part.kind === 'literal') return /^[+\\/,;?!*^~$]+$/.test(part.text);
    const options = optionsOf(part);
    if (options) return options.every(isNoise);
    return part.kind === 'capture' ? isNoise(part.body) : isAssertion(part);
  });
}
