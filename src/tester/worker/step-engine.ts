// The engine of a dialect that the window cannot run itself. The user's own programs are never run.
import type { RegexFlags } from '../../regex/flag-key';
import { type Captures, eachMatch, withReplacements } from '../../regex/matcher/each-match';
import { MOST_ROUNDS } from '../../regex/matcher/match';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { opacityOf } from '../../regex/syntax/constructs';
import { allTerms } from '../../regex/terms/term';
import { withCall } from '../dialect';
import type { Engine } from './engine';

/** How a dialect splits a text. `matches` gives the first so many. */
export type Splitter = (
  text: string,
  limit: number,
  most: number,
  matches: (count: number) => Captures[],
) => (string | undefined)[];

export function stepEngine(pattern: string, flags: RegexFlags, split: Splitter): Engine {
  // Replacing and splitting search, whatever call is chosen.
  const [regex, searching] = [tryParse(pattern, flags), tryParse(pattern, withCall(flags, 'finditer'))];
  if (!regex || !searching) throw new Error('the pattern is not valid');
  const opacity = opacityOf(regex);
  if (opacity) throw new Error(opacity);
  const { template } = regex.flags.dialect;
  return {
    *matches(text) {
      for (const captures of firstMatches(regex, text, regex.flags.global ? Infinity : 1))
        yield captures.map((span) => span && ([span.start, span.end] as const));
    },
    replacer(replacement, count) {
      if (template.problemIn(replacement, regex)?.throws) return undefined;
      const parts = template.partsOf(replacement, regex);
      return (text) => withReplacements(text, [...firstMatches(searching, text, count || Infinity)], parts);
    },
    split: (text, limit, most) => split(text, limit, most, (count) => [...firstMatches(searching, text, count)]),
  };
}

function* firstMatches(regex: Regex, text: string, most: number): Generator<Captures, void> {
  const search = eachMatch(regex, text, Infinity, MOST_ROUNDS);
  const recurses = allTerms(regex.lowering.root).some((term) => term.kind === 'repeat' && term.recurses);
  const limit = recurses
    ? `a group takes thousands of rounds, which may overflow ${regex.flags.dialect.name}'s stack`
    : 'it takes too many steps';
  for (let count = 0; count < most; count++) {
    const next = search.next();
    if (next.done && next.value) throw new Error(limit);
    if (next.done) return;
    yield next.value;
  }
}
