// A wildcard between two delimiters that runs past the closing one, and joins two delimited parts.
import { contains, type Edit, type Span } from '../../text/span';
import { matchesIn } from '../examples/matches';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { stopAtDelimiter } from '../repairs/delimiter-stops';
import type * as AST from '../syntax/ast';
import { type LoweredRegex, mapSubterms, type Term } from '../terms/term';
import { charactersRepeated, type Enclosure, GAP, isTermOf } from './enclosures';

export interface Overrun {
  /** A text with two delimited parts, which are found as one. */
  readonly input: string;
  /** What the loop takes of it. */
  readonly taken: string;
  /** How many matches the text has once the wildcards stop. */
  readonly matchCount: number;
  /** They stop this wildcard, with the first edit, and others on the same way through the pattern. */
  readonly edits: readonly Edit[];
  readonly stopped: Regex;
}

const JOINT = ' and ';

/** Whether the pattern's shape lets the loop overrun, and does not say that its author meant that. */
export function mayOverrun(enclosure: Enclosure, regex: Regex): boolean {
  const { loop, sample, at, closing, closers, isLast, isTiedToStart, isTiedToEnd } = enclosure;
  // A pattern for a whole text or line means the outermost pair.
  if ((isLast && !loop.greedy) || (isTiedToStart && isTiedToEnd)) return false;
  // `".*?(?<!\\)"` passes an escaped delimiter on purpose.
  if (regex.source.slice(loop.end, closers[0]?.term.span.start).includes('\\\\')) return false;
  const between = sample.slice(at + 1, closing.start);
  if (between.includes('\n') && !charactersRepeated(loop, regex).has(0x0a)) return false;
  // In `<!-- .*? -->` and `\[-.*?-\]` what comes before the delimiter is a part of it.
  return loop.greedy || !/^[\n -/:-@]+$/.test(between);
}

/** The step matcher has seen the overrun in its input, and that the edits end it. */
export function overrunOf(enclosure: Enclosure, all: readonly Enclosure[], regex: Regex): Overrun | undefined {
  const { loop, sample, closing } = enclosure;
  const watched = capturing(loop, regex);
  const plain = filled(enclosure, sample, 'b');
  for (const input of inputsFor(enclosure, plain)) {
    const found = matchesIn(watched, input, 1)?.[0];
    const taken = found?.at(-1);
    if (!taken?.includes(sample.slice(closing.start, closing.end))) continue;
    const edits = stoppingEdits(enclosure, all, regex);
    const stopped = edited(regex, edits);
    if (stopped?.groups.length !== regex.groups.length) return undefined;
    const apart = matchesIn(stopped, input);
    const [before, after] = [regex, stopped].map((each) => matchesIn(each, plain, 1)?.[0]?.[0]);
    const isMended = apart?.every(([whole]) => whole !== found?.[0] && !whole?.includes(JOINT));
    if (apart && isMended && before !== undefined && before === after)
      return { input, taken, matchCount: apart.length, edits, stopped };
  }
  return undefined;
}

function stoppingEdits(enclosure: Enclosure, all: readonly Enclosure[], regex: Regex): Edit[] {
  const own = stopAtDelimiter(enclosure, regex);
  const others = all.filter(
    (other) =>
      other !== enclosure &&
      other.sample === enclosure.sample &&
      mayOverrun(other, regex) &&
      // A lazy wildcard in brackets may be there to cross nested ones.
      (other.loop.greedy || (other.kind !== 'parenthesis' && other.kind !== 'brace')),
  );
  return own ? [own, ...others.flatMap((other) => stopAtDelimiter(other, regex) ?? [])] : [];
}

/** Two matches in a row, and then a match after a delimited part that the rest of the pattern does not fit. */
function inputsFor(enclosure: Enclosure, match: string): string[] {
  const { sample, at, closing, outer } = enclosure;
  const textOf = ({ start, end }: Span): string => sample.slice(start, end);
  const start = sample.slice(0, at + 1);
  const rest = sample.slice(closing.end);
  const closed = start + textOf(closing);
  const ends = outer.map((pair) => textOf(pair.closing)).join('');
  const firsts = new Set([sample, closed + rest, closed + ends]);
  const inputs = [...firsts].map((first) => filled(enclosure, first, 'a') + JOINT + match);
  // The second pair may also be one more attribute of the same tag.
  const attribute = ` id=${textOf(closing)}c${textOf(closing)}`;
  const isAttribute = enclosure.kind === 'quote' && outer[0]?.kind === 'tag';
  return isAttribute ? [...inputs, filled(enclosure, closed + attribute + rest, 'a')] : inputs;
}

/** Fills the gaps of a sample so that the names of tags and attributes stay as they are. */
function filled({ kind, opening, at }: Enclosure, sample: string, word: string): string {
  return sample.replaceAll(GAP, (_, offset: number) => {
    if (kind === 'element' && offset === at && !/[>\]]/.test(sample.slice(opening.start, at))) return `>${word}`;
    const before = sample.slice(0, offset);
    if (!/<\w[^<>]*$/.test(before) || /=["'][^"']*$/.test(before)) return word;
    return (before.endsWith(' ') ? '' : ' ') + word + (/\w/.test(sample.charAt(offset + 1)) ? ' ' : '');
  });
}

/** The regex with one more group, around the loop. */
function capturing(loop: AST.Quantifier, { flags, lowering }: Regex): LoweredRegex {
  const group = lowering.groupCount + 1;
  const wrap = (term: Term): Term => {
    if (isTermOf(term, loop)) return { kind: 'capture', body: term, group, span: term.span };
    return contains(term.span, loop) ? mapSubterms(term, wrap) : term;
  };
  return { flags, lowering: { ...lowering, root: wrap(lowering.root), groupCount: group } };
}
