// What a regex finds in a short input, as the step matcher sees it. Findings quote these as their evidence.
import { quotePlainly } from '../../text/quoting';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type { LoweredRegex } from '../terms/term';
import { matchingExamples } from './sample-text';

/** The whole match, and then each group. */
export type GroupTexts = readonly (string | undefined)[];

const STEPS_PER_MATCH = 20_000;
const EXAMPLES_TRIED = 6;

/** The matches of a global search, up to `limit`. Undefined where a small budget does not settle them. */
export function matchesIn(regex: LoweredRegex, input: string, limit = input.length + 1): GroupTexts[] | undefined {
  const program = programOf(regex);
  if (!program) return undefined;
  const found: GroupTexts[] = [];
  for (let from = 0, lastEnd = -1, mustAdvance = false; from <= input.length && found.length < limit;) {
    const result = match(program, input, { maxSteps: STEPS_PER_MATCH, from, mustAdvance });
    if (result.kind !== 'match') return result.kind === 'no-match' ? found : undefined;
    const { start = from, end = from } = result.captures[0] ?? {};
    if (end !== lastEnd || !regex.flags.skipsAdjacentEmpty)
      found.push(result.captures.map((span) => span && input.slice(span.start, span.end)));
    lastEnd = end;
    mustAdvance = program.retriesEmpty && end === start;
    from = end > start || mustAdvance ? end : end + 1;
  }
  return found;
}

/** A sentence on an input where a regex does not do what its mended form does. `first` are tried first. */
export function describeDifference(
  written: LoweredRegex,
  meant: LoweredRegex,
  first: readonly string[] = [],
): string | undefined {
  const examples = matchingExamples(meant, EXAMPLES_TRIED).filter((text) => text !== '');
  const twice = examples.map((text) => `${text} ${text}`);
  for (const input of [...first, ...examples, ...twice, ...matchingExamples(written, EXAMPLES_TRIED)]) {
    const [actual, wanted] = [matchesIn(written, input, 1), matchesIn(meant, input, 1)];
    if (!actual || !wanted) continue;
    const [is, should] = [actual[0], wanted[0]];
    if (!is && should) return `So ${quotePlainly(input)} does not match.`;
    if (is && !should) return `So ${quotePlainly(input)} matches.`;
    const group = is?.findIndex((text, index) => text !== should?.[index]) ?? -1;
    if (group < 0) continue;
    const part = group === 0 ? 'the match' : `group ${group}`;
    const taken = is?.[group] === input ? 'the whole text' : quotePlainly(is?.[group] ?? '');
    return `So in ${quotePlainly(input)} ${part} is ${taken}, not ${quotePlainly(should?.[group] ?? '')}.`;
  }
  return undefined;
}
