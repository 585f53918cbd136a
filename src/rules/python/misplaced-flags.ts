import { type Argument, argumentFor, argumentsOf } from '../../languages/python/arguments';
import type { PythonFile } from '../../languages/python/python-file';
import type { PythonSite } from '../../languages/python/python-site';
import type { Scopes } from '../../languages/python/scopes';
import { flagValueOf, isMeantAsFlags, namesFlags } from '../../languages/python/sites/flag-values';
import { isMethod, parametersOf } from '../../languages/python/sites/signatures';
import { calleeName, lastName, type Node } from '../../languages/python/syntax';
import type { RegexCall } from '../../languages/python/uses/regex-uses';
import { edited } from '../../regex/parse';
import { matchesIn } from '../../regex/examples/matches';
import { matchingExamples } from '../../regex/examples/sample-text';
import { excerpt, quotePlainly } from '../../text/quoting';
import { inFile, insertBefore, replace } from '../../text/span';
import { wordsOf } from '../../text/words';
import { misplacedFlags as rule } from '../misplaced-flags';
import { type Fix, fix, forUsesInView, type Report } from '../rule';
import { expectsError } from '../../languages/python/uses/expected-errors';
import type { PythonRule } from './python-rule';

/** What a number does as each parameter. */
const EFFECTS = new Map<string, (number: number) => string>([
  ['count', (number) => `at most ${number} matches are replaced`],
  ['maxsplit', (number) => `the text is split at most ${number} times`],
  ['pos', (number) => `the first ${number} characters are skipped`],
  ['endpos', (number) => `only the first ${number} characters are read`],
]);

export const misplacedFlags: PythonRule = {
  id: rule.id,
  examples: rule.examples,
  // Under the flags that were meant, the pattern reads differently.
  supersedes: ['never-matches', 'invalid-regex'],
  checkText: (site) =>
    site.calls.flatMap((call) => call.arguments.flatMap((argument) => reportOn(argument, call, site) ?? [])),
  checkFile: (file) =>
    /\bre(?:gex)?\.[A-Z]/.test(file.text) ? file.module.nodes.flatMap((node) => reportOnUnknown(node, file) ?? []) : [],
};

function reportOn(argument: Argument, call: RegexCall, site: PythonSite): Report | undefined {
  const span = site.spanOf(argument);
  if (argument.parameter === 'flags' && site.maker.kind === 'compile') {
    const isRefused = call.isCertain && (!call.isModuleLevel || !!site.flagValueOf(argument).bits);
    if (!isRefused || expectsError(call.node, /\b(?:Type|Value)Error\b/)) return undefined;
    return {
      span,
      message: `A compiled pattern takes no more flags, so this raises a ${call.isModuleLevel ? 'ValueError' : 'TypeError'}.`,
      fixes: () => [movedToCompile(site, call, argument)],
    };
  }
  const cause = causeOf(argument, site.module.scopes);
  if (cause === undefined) return undefined;
  const input = missedInput(site, site.flagValueOf(argument).letters);
  const takesFlags = call.isModuleLevel && site.maker.kind !== 'compile';
  return {
    span,
    message: input === undefined ? cause : `${cause} Without the flag, ${quotePlainly(input)} does not match.`,
    fixes: () => [takesFlags ? asKeyword(site, call, argument) : movedToCompile(site, call, argument)],
  };
}

/** A method of something that is named as a pattern, and that is imported or handed in. */
function reportOnUnknown(call: Node, { file, module, sites }: PythonFile): Report | undefined {
  const method = calleeName(call);
  if (!isMethod(method)) return undefined;
  const words = wordsOf(lastName(call.child('function')?.child('object')) ?? '');
  if (!/^(?:pat|pattern|regexp?|rx|re)$/.test(words.at(-1) ?? '')) return undefined;
  const given = argumentsOf(call, parametersOf(method, false));
  const last = given.at(-1);
  // With one argument more, it may be a function of `re` or of a module like it.
  if (!last || last.parameter === 'endpos' || !namesFlags(last.value, module.scopes)) return undefined;
  const message = causeOf(last, module.scopes);
  const isKnown = (): boolean => sites.some(({ calls }) => calls.some(({ node }) => node === call));
  return message === undefined || isKnown() ? undefined : { span: inFile(file, last), message };
}

/** Undefined unless the argument is flags in the place of another number. */
function causeOf({ parameter = '', value }: Argument, scopes: Scopes): string | undefined {
  const effect = EFFECTS.get(parameter);
  if (!effect || !isMeantAsFlags(value, scopes)) return undefined;
  const { bits, isKnown } = flagValueOf(value, scopes);
  if (isKnown && bits === 0) return undefined;
  const code = excerpt(value.text.replace(/\s+/g, ' '));
  return `${code} is taken as ${parameter} here, not as flags${isKnown && bits ? `, so ${effect(bits)}` : ''}.`;
}

/** A text that matches only under the flags that were meant. */
function missedInput({ regex, isComplete, letters }: PythonSite, added: string): string | undefined {
  const meant = isComplete && regex && edited(regex, [], letters + added);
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
  const flags = regex && letters + site.flagValueOf(argument).letters;
  if (regex && site.isComplete && !edited(regex, [], flags)) return undefined;
  return fix('Pass it as flags=', [
    argument.keyword === undefined
      ? insertBefore(site.spanOf(argument), 'flags=')
      : replace(site.spanOf({ start: argument.start, end: argument.start + argument.keyword.length }), 'flags'),
  ]);
}

/** Other calls of the compiled pattern would get the flags too, so they move only where there are none. */
function movedToCompile(site: PythonSite, call: RegexCall, argument: Argument): Fix | undefined {
  const { regex, letters, module } = site;
  const value = site.flagValueOf(argument);
  const previous = call.arguments.at(-2);
  if (!regex || !value.isKnown || !call.isCertain || !previous || call.arguments.at(-1) !== argument) return undefined;
  if (module.text.slice(previous.end, argument.start).includes('#')) return undefined;
  const removal = replace(site.spanOf({ start: previous.end, end: argument.end }), '');
  if (Array.from(value.letters).every((letter) => letters.includes(letter)))
    return fix('Remove it, since the pattern is compiled with that flag', [removal]);
  const flags = letters + value.letters;
  const runs = site.views.flatMap(({ usage }) => [...usage.calls, ...usage.frameworks, ...usage.escapes]);
  const edits = runs.length === 1 && edited(regex, [], flags) && site.edit([], flags);
  return edits
    ? forUsesInView('runs', fix(`Move it to ${site.maker.engine}.compile()`, [...edits, removal]))
    : undefined;
}
