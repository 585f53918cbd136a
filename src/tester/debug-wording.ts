// The debugger's sentences.
import type { Regex } from '../regex/regex';
import { describePart } from '../regex/explain/outline';
import type { Attempt, Recording } from '../regex/matcher/debug';
import { countOf, excerpt, listOf, quote } from '../text/quoting';
import type { Span } from '../text/span';
import { lengthOf, valueText } from './values';

const MAX_EXPECTED = 5;
const MAX_SHOWN = 40;

function indexAt(text: string, position: number, { flags }: Regex): number {
  return lengthOf(text.slice(0, position), flags.key);
}

export function shownText(text: string, { flags }: Regex): string {
  return flags.isBytes ? valueText(text, flags.key, MAX_SHOWN) : quote(text, MAX_SHOWN);
}

function foundAt(text: string, position: number, regex: Regex): string {
  const character = text.codePointAt(position);
  return character === undefined ? 'the end of the text' : shownText(String.fromCodePoint(character), regex);
}

export function outcomeText({ result, furthest, attemptCount }: Recording, regex: Regex, text: string): string {
  const steps = countOf(attemptCount, 'step');
  if (result.kind === 'match') {
    const { start, end } = result.captures[0] ?? { start: 0, end: 0 };
    return `Matched ${shownText(text.slice(start, end), regex)} at index ${indexAt(text, start, regex)}, in ${steps}.`;
  }
  if (result.kind === 'out-of-steps') return `Given up after ${steps}, with no result yet.`;
  const { start, position, expected } = furthest;
  const wanted = [...new Set(expected.map((part) => describePart(part, regex)))];
  const shown =
    wanted.length > MAX_EXPECTED ? [...wanted.slice(0, MAX_EXPECTED), `${wanted.length - MAX_EXPECTED} more`] : wanted;
  const progress =
    position > start
      ? `It got as far as index ${indexAt(text, position, regex)}, after ${shownText(text.slice(start, position), regex)}. There it`
      : `At index ${indexAt(text, position, regex)} it`;
  return `Failed in ${steps}. ${progress} expected ${listOf(shown, 'or') || 'something else'}, but found ${foundAt(text, position, regex)}.`;
}

export function attemptText(
  { part, position, next }: Attempt,
  previous: Attempt | undefined,
  regex: Regex,
  text: string,
): string {
  const source = ({ start, end }: Span): string =>
    excerpt(regex.source.slice(start, end)) ||
    `the end that ${regex.flags.dialect.words.calls?.fullmatch ?? 'fullmatch'} asks for`;
  const lead =
    previous && position < (previous.next ?? previous.position)
      ? `Back to index ${indexAt(text, position, regex)}:`
      : `At index ${indexAt(text, position, regex)}:`;
  if (next === undefined) return `${lead} ${source(part)} fails at ${foundAt(text, position, regex)}.`;
  return `${lead} ${source(part)} ${next === position ? 'holds' : `matches ${shownText(text.substring(position, next), regex)}`}.`;
}
