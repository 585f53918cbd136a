import { type Argument, argumentFor } from '../../languages/python/arguments';
import type { PythonSite } from '../../languages/python/python-site';
import type { RegexCall } from '../../languages/python/uses/regex-uses';
import { edited } from '../../regex/dialects/javascript/parse';
import { withPythonFlags } from '../../regex/dialects/python/flags';
import { matchesIn } from '../../regex/examples/matches';
import { matchingExamples } from '../../regex/examples/sample-text';
import { excerpt, quotePlainly } from '../../text/quoting';
import { insertBefore, replace } from '../../text/span';
import { misplacedFlags as rule } from '../misplaced-flags';
import { type Fix, fix } from '../rule';
import type { PythonRule } from './python-rule';

/** What a number does as each parameter. */
const EFFECTS: Readonly<Record<string, (number: number) => string>> = {
  count: (number) => `at most ${number} matches are replaced`,
  maxsplit: (number) => `the text is split at most ${number} times`,
  pos: (number) => `the first ${number} characters are skipped`,
  endpos: (number) => `only the first ${number} characters are read`,
};

export const misplacedFlags: PythonRule = {
  id: rule.id,
  examples: rule.examples,
  // Under the flags that were meant, the pattern reads differently.
  supersedes: ['never-matches', 'invalid-regex'],
  checkText: (site) =>
    site.calls.flatMap((call) =>
      call.arguments.flatMap((argument) => {
        const { parameter = '', keyword } = argument;
        const effect = EFFECTS[parameter];
        if (!effect || keyword !== undefined || !site.isFlags(argument)) return [];
        const { bits, isKnown, letters } = site.flagValueOf(argument);
        if (isKnown && bits === 0) return [];
        const code = excerpt(argument.value.text.replace(/\s+/g, ' '));
        const cause = `${code} is taken as ${parameter} here, not as flags${isKnown && bits ? `, so ${effect(bits)}` : ''}.`;
        const input = missedInput(site, letters);
        return {
          span: site.spanOf(argument),
          message: input === undefined ? cause : `${cause} Without the flag, ${quotePlainly(input)} does not match.`,
          fixes: () => [call.isModuleLevel ? asKeyword(site, call, argument) : movedToCompile(site, call, argument)],
        };
      }),
    ),
};

/** A text that matches only under the flags that were meant. */
function missedInput({ regex, isComplete, letters }: PythonSite, added: string): string | undefined {
  const meant =
    isComplete && regex && edited(regex, [], withPythonFlags(regex.flags.text, { letters: letters + added }));
  if (!meant) return undefined;
  return matchingExamples(meant, 3)
    .flatMap((text) => [
      text,
      text.toUpperCase(),
      text.toLowerCase(),
      `a\n${text}\nb`,
      text.replace(/[a-z](?=.)/, '\n'),
    ])
    .find((text) => matchesIn(meant, text, 1)?.length === 1 && matchesIn(regex, text, 1)?.length === 0);
}

function asKeyword(site: PythonSite, { arguments: given }: RegexCall, argument: Argument): Fix | undefined {
  if (argumentFor(given, 'flags') || given.some(({ isUnpacked }) => isUnpacked)) return undefined;
  // With the flag, a pattern may stop being valid.
  const { regex, letters } = site;
  const flags = regex && withPythonFlags(regex.flags.text, { letters: letters + site.flagValueOf(argument).letters });
  if (regex && site.isComplete && !edited(regex, [], flags)) return undefined;
  return fix('Pass it as flags=', [insertBefore(site.spanOf(argument), 'flags=')]);
}

/** Other calls of the compiled pattern would get the flags too, so they move only where there are none. */
function movedToCompile(site: PythonSite, call: RegexCall, argument: Argument): Fix | undefined {
  const { regex, letters, usage, module } = site;
  const value = site.flagValueOf(argument);
  const previous = call.arguments.at(-2);
  if (!regex || !value.isKnown || !call.isCertain || !previous || call.arguments.at(-1) !== argument) return undefined;
  if (module.text.slice(previous.end, argument.start).includes('#')) return undefined;
  const removal = replace(site.spanOf({ start: previous.end, end: argument.end }), '');
  if (Array.from(value.letters).every((letter) => letters.includes(letter)))
    return fix('Remove it, since the pattern is compiled with that flag', [removal]);
  const flags = withPythonFlags(regex.flags.text, { letters: letters + value.letters });
  const edits = usage.calls.length + usage.escapes.length === 1 && edited(regex, [], flags) && site.edit([], flags);
  return edits ? fix('Move it to re.compile()', [...edits, removal]) : undefined;
}
