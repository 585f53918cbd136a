// Sorts texts into examples and near misses, under one budget for all of them.
import { match } from '../../regex/matcher/match';
import { programOf } from '../../regex/matcher/program';
import type { Regex } from '../../regex/regex';
import { lineStartAt } from '../../text/lines';
import type { Span } from '../../text/span';

const MAX_SHOWN_LENGTH = 120;
/** Of a text that is searched for a line to show. */
const MAX_SEARCHED_LENGTH = 20_000;
const MAX_TEXTS = 300;
const STEPS_PER_TEXT = 10_000;
const STEPS_IN_ALL = 60_000;

type Captures = readonly (Span | undefined)[];

export class TextJudge {
  private stepsLeft = STEPS_IN_ALL;

  constructor(private readonly regex: Regex) {}

  /** The matches whose groups got the most come first. A text that is blank or not settled is in neither list. */
  sorted(texts: readonly string[]): { matches: string[]; misses: string[] } {
    const worths = new Map<string, number>();
    const misses: string[] = [];
    for (const whole of new Set(texts.slice(0, MAX_TEXTS))) {
      const text = whole.length > MAX_SHOWN_LENGTH ? this.matchingLinesOf(whole) : whole;
      const found = text === undefined || text.trim() === '' ? undefined : this.run(text);
      if (text === undefined || found === undefined) continue;
      if (found !== 'miss') worths.set(text, found.filter((span) => span && span.end > span.start).length);
      else if (text === whole) misses.push(text);
    }
    return { matches: [...worths].sort((a, b) => b[1] - a[1]).map(([text]) => text), misses };
  }

  /** The lines that the first match lies in, or else the match alone, if either is short. */
  private matchingLinesOf(text: string): string | undefined {
    const found = text.length > MAX_SEARCHED_LENGTH ? undefined : this.run(text);
    const span = found === 'miss' ? undefined : found?.[0];
    if (!span) return undefined;
    const start = lineStartAt(text, span.start);
    const end = span.end + text.slice(span.end).search(/\r?\n|$/);
    return [text.slice(start, end), text.slice(span.start, span.end)].find(({ length }) => length <= MAX_SHOWN_LENGTH);
  }

  private run(text: string): Captures | 'miss' | undefined {
    const program = programOf(this.regex);
    if (!program || this.stepsLeft <= 0) return undefined;
    const result = match(program, text, { maxSteps: STEPS_PER_TEXT });
    this.stepsLeft -= result.steps;
    return result.kind === 'match' ? result.captures : result.kind === 'no-match' ? 'miss' : undefined;
  }
}
