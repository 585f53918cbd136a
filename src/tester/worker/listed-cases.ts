// The rows of the Edge cases tab.
import { type EdgeCase, edgeCasesOf } from '../../regex/edge-cases/edge-cases';
import type { Usage } from '../../regex/edge-cases/surprise';
import { edgeCasePhrase } from '../../regex/edge-cases/wording';
import { matchesIn } from '../../regex/examples/matches';
import { accepts } from '../../regex/matcher/match';
import type { Regex } from '../../regex/regex';
import type { Phrase } from '../../regex/shape/phrase';
import { answerTo } from '../answers';
import type { Examples } from '../messages';

export interface ListedCase {
  readonly edgeCase: EdgeCase;
  readonly phrase: Phrase;
}

export interface CasesRequest {
  readonly name: string | undefined;
  readonly usage: Usage | undefined;
  readonly examples: Examples;
  /** Of the user's own text. */
  readonly lines: readonly string[];
  /** What the list held before. */
  readonly earlier: readonly EdgeCase[];
}

/** An earlier case that is answered, or is still an edge case, keeps its turn. New ones follow. */
export function listedCases(regex: Regex, { name, usage, examples, lines, earlier }: CasesRequest): ListedCase[] {
  const among = (cases: readonly EdgeCase[], text: string): EdgeCase | undefined =>
    cases.find((each) => each.text === text);
  // An edge case that should match is still no ordinary text to start from.
  const ordinary = [...examples.matches, ...lines].filter((text) => !among(earlier, text) && accepts(regex, text));
  const fresh = edgeCasesOf(regex, {
    ...usage,
    name,
    examples: ordinary,
    answered: [...examples.matches, ...examples.rejects],
  });
  const kept = earlier.flatMap((each) =>
    answerTo(each.text, examples) ? judgedAgain(each, regex) : (among(fresh, each.text) ?? []),
  );
  return [...kept, ...fresh.filter(({ text }) => !among(kept, text))].map((edgeCase) => ({
    edgeCase,
    phrase: edgeCasePhrase(edgeCase, regex),
  }));
}

/** The pattern may have changed since, and with it the part that is found. */
function judgedAgain({ text, why, part, joins }: EdgeCase, regex: Regex): EdgeCase[] {
  const matches = accepts(regex, text);
  if (matches === undefined) return [];
  const found = matches ? matchesIn(regex, text, 1)?.[0]?.[0] : undefined;
  const isPart = found !== undefined && found !== text && part !== undefined;
  return [{ text, why, matches, ...(isPart && { part: found }), ...(joins && found === text && { joins }) }];
}
