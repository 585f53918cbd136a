// Python's calls, on the step matcher. The user's interpreter is never run.
import { parseTemplate } from '../../regex/dialects/python/template';
import type { RegexFlags } from '../../regex/flag-key';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { type Captures, eachMatch, split, sub } from '../../regex/dialects/python/operations';
import { opacityOf } from '../../regex/syntax/constructs';
import { withCall } from '../dialect';
import type { Engine } from '../worker/engine';

export function pythonEngine(pattern: string, flags: RegexFlags): Engine {
  // `sub` and `split` search, whatever call is chosen.
  const [regex, searching] = [tryParse(pattern, flags), tryParse(pattern, withCall(flags, 'finditer'))];
  if (!regex || !searching) throw new Error('the pattern is not valid');
  const opacity = opacityOf(regex);
  if (opacity) throw new Error(opacity);
  return {
    *matches(text) {
      for (const captures of firstMatches(regex, text, regex.flags.global ? Infinity : 1))
        yield captures.map((span) => span && ([span.start, span.end] as const));
    },
    replacer(replacement, count) {
      const template = parseTemplate(replacement, regex);
      if (template.problems.length > 0) return undefined;
      return (text) => sub(text, [...firstMatches(searching, text, count || Infinity)], template);
    },
    split: (text, maxsplit, most) =>
      split(text, [...firstMatches(searching, text, Math.min(maxsplit || Infinity, most))]).slice(0, most),
  };
}

function* firstMatches(regex: Regex, text: string, most: number): Generator<Captures, void> {
  const search = eachMatch(regex, text, Infinity);
  for (let count = 0; count < most; count++) {
    const next = search.next();
    if (next.done && next.value) throw new Error('it takes too many steps');
    if (next.done) return;
    yield next.value;
  }
}
