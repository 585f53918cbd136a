// Which texts a pattern gets wrong, and the patterns that get them all right.
import { testExample } from '../../regex/examples/sample-text';
import { whereItStops } from '../../regex/fit/stop';
import { contradictionIn, suggestionsFor } from '../../regex/fit/suggest';
import type { Suggestion } from '../../regex/fit/suggestion';
import type { Regex } from '../../regex/regex';
import type { Examples } from '../messages';

export interface FitRequest {
  readonly name: string | undefined;
  readonly wanted: Examples;
}

export interface Failure {
  readonly text: string;
  readonly shouldMatch: boolean;
  /** Where it stops matching, in a sentence. */
  readonly stop?: string;
}

export interface Fit {
  /** The first few. An empty pattern has none. */
  readonly failures: readonly Failure[];
  readonly failureCount: number;
  /** A text that is wanted both ways. */
  readonly contradiction?: string;
  readonly suggestions: readonly Suggestion[];
}

const MAX_FAILURES = 3;

export function fitOf(regex: Regex, { name, wanted: { matches, rejects } }: FitRequest): Fit {
  const isEmpty = regex.source === '';
  const failing = (texts: readonly string[], shouldMatch: boolean): Failure[] =>
    texts.flatMap((text) => (!isEmpty && testExample(regex, text) === !shouldMatch ? { text, shouldMatch } : []));
  const failures = [...failing(matches, true), ...failing(rejects, false)];
  const wanted = { accepts: matches, rejects };
  return {
    failures: failures.slice(0, MAX_FAILURES).map((each) => ({ ...each, stop: whereItStops(regex, each.text)?.words })),
    failureCount: failures.length,
    contradiction: contradictionIn(wanted),
    suggestions: suggestionsFor(regex, wanted, name),
  };
}
