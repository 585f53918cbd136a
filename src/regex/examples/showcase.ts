// Examples for people to read: texts that match, and near misses that do not. The step matcher has judged each.
import type { Format } from '../../library/formats/format';
import type { ExplainContext } from '../explain/context';
import { readableInput } from '../chars/utf8';
import { accepts } from '../matcher/match';
import type { Regex } from '../regex';
import { shapeOf } from '../shape/of-pattern';
import { allShapes, isAssertion, rowOf } from '../shape/shape';
import { formatOf } from './format-of';
import { matchesIn } from './matches';
import { nearMisses } from './near-misses';
import { filled, wordsOf } from './realistic-text';
import { matchingExamples } from './sample-text';
import { type Slot, slotsOf } from './slots';
import { PASSWORDS, SENTENCES } from './values';

export interface Showcase {
  readonly matches: readonly string[];
  readonly misses: readonly string[];
  /** The well-known format that it seems to be for. */
  readonly format?: Format;
}

const WAYS = 24;
/** After this many, a flawed example will do. */
const WAYS_FOR_CHOICE = 8;
const EXAMPLES_TO_RECOGNISE = 3;
const STEPS_PER_TEXT = 10_000;

/** `name` is what the code calls the regex. */
export function showcaseOf(regex: Regex, count: number, name?: string): Showcase {
  const typical = typicalOf(regex, count, name);
  return { ...typical, misses: nearMisses(regex, typical.matches, count) };
}

/** The same without the near misses, which take a search of their own. */
export function typicalOf(regex: Regex, count: number, name?: string): Omit<Showcase, 'misses'> {
  const own = realisticExamples({ regex, holes: [] }, Math.max(count, EXAMPLES_TO_RECOGNISE), name);
  const { format, values = [] } = formatOf(regex, own, wordsOf(name)) ?? {};
  const matches = [...new Set([...values.slice(0, 1), ...own])].slice(0, count);
  return { matches, format };
}

/** Up to `count` texts that match, the most ordinary first. A hole is there as its placeholder. */
export function realisticExamples(context: ExplainContext, count: number, name?: string): string[] {
  const { regex } = context;
  const shape = shapeOf(context);
  if (!shape) return [];
  const wantsMixture = allShapes(shape).some(
    (each) => each.kind === 'look' && each.rule?.verb === 'contain' && !each.rule.negate,
  );
  const tried = new Set<string>();
  const flaws = new Map<string, number>();
  for (let way = 0; way < WAYS && [...flaws.values()].filter((flaw) => flaw === 0).length < count; way++) {
    if (way >= WAYS_FOR_CHOICE && flaws.size >= count) break;
    const slots = slotsOf(shape, way, regex.source);
    // A way is given up only after other values have failed on it too.
    for (let turn = way; slots && turn < way + (wantsMixture ? 6 : 2); turn++) {
      const texts = filled(slots, { turn, wantsMixture, name });
      if (!texts) break;
      const text = readableInput(regex.flags, texts.join(''));
      const isAllHoles = context.holes.length > 0 && slots.every((slot) => slot.kind === 'text' && slot.hole);
      if (isAllHoles || tried.has(text)) continue;
      tried.add(text);
      if (!accepts(regex, text, STEPS_PER_TEXT) || isDisputed(text, regex)) continue;
      // A file's ending is known by the name before it.
      const isEnding = /^\.[a-z]/i.test(text) && accepts(regex, `index${text}`, STEPS_PER_TEXT);
      flaws.set(isEnding ? `index${text}` : text, flawOf(text, regex) + Number(runsTogether(slots, texts)));
      break;
    }
  }
  const hasText = [...flaws.keys()].some((text) => text.trim() !== '');
  const isPlace = rowOf(shape).every(isAssertion);
  const stock =
    context.holes.length > 0 ? [] : wantsMixture && !hasText ? PASSWORDS : isPlace || !hasText ? SENTENCES : [];
  // Bytes that are picked from a class seldom make a character.
  const written = regex.flags.readsUtf8 && context.holes.length === 0 ? (regex.source.match(/[^\0-\x7f]/gu) ?? []) : [];
  const fromStock = [...(hasText ? [] : new Set(written)), ...stock]
    .filter((text) => accepts(regex, text, STEPS_PER_TEXT))
    .slice(0, count);
  if (fromStock.length > 0) return fromStock;
  if (flaws.size === 0 && context.holes.length === 0)
    return matchingExamples(regex, count).filter((text) => !isDisputed(text, regex));
  return [...flaws]
    .sort((a, b) => a[1] - b[1])
    .slice(0, count)
    .map(([text]) => text);
}

/** How little it looks like a text that the regex was written for. */
function flawOf(text: string, regex: Regex): number {
  const isPlain = text.trim() !== '' && !/[^\P{Cc}\n\t]|\p{Cs}/u.test(text);
  const [whole = '', ...groups] = matchesIn(regex, text, 1)?.[0] ?? [];
  const countOf = (mark: string): number => text.split(mark).length;
  const isUnbalanced = ['()', '[]', '{}', '<>'].some((pair) => countOf(pair.charAt(0)) !== countOf(pair.charAt(1)));
  const isStub = /^[,;] |\w\.\.?$/.test(text) || (groups.length > 0 && groups.every((each) => !each));
  return (
    (isPlain ? 0 : 4) +
    (whole.length < text.length / 2 ? 2 : 0) +
    Number(isUnbalanced && text.length > 3) +
    Number(isStub)
  );
}

/** Whether a word that was filled in touches another word. */
function runsTogether(slots: readonly Slot[], texts: readonly string[]): boolean {
  return slots.some(
    (slot, at) =>
      slot.kind === 'run' && /[a-z]{3}$/i.test(texts[at] ?? '') && /^[a-z]{2}/i.test(texts.slice(at + 1).join('')),
  );
}

/** Whether versions of the engine differ on it. */
export function isDisputed(text: string, { flags, source }: Regex): boolean {
  return text === '' && flags.dialect.semantics.emptyBoundarySince !== undefined && source.includes('\\B');
}
