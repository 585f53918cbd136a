// How each dialect refers to groups in a replacement.
import type { Regex } from '../regex/regex';
import { substitutionsIn } from '../regex/dialects/javascript/replacement';
import { opensNamedGroup, tokenize } from '../regex/dialects/javascript/tokens';
import { python } from '../regex/dialects/python/load';
import { nameOpenedBy, pythonTokens } from '../regex/dialects/python/writing/tokens';
import { flagLetters, isPython } from './dialect';
import type { Work } from './state';

type Reference = readonly [text: string, meaning: string];

const MAX_GROUP_REFERENCES = 9;
const IN_JAVASCRIPT: readonly Reference[] = [
  ['$&', 'the whole match'],
  ['$`', 'the text before the match'],
  ["$'", 'the text after the match'],
  ['$$', 'a dollar sign'],
];
const IN_PYTHON: readonly Reference[] = [
  ['\\g<0>', 'the whole match'],
  ['\\n', 'a line feed'],
  ['\\\\', 'a backslash'],
];

export function referencesFor(regex: Regex | undefined, flags: string): Reference[] {
  const groups = (regex?.groups ?? []).slice(0, MAX_GROUP_REFERENCES).map(({ name }, index): Reference => {
    const text = isPython(flags) ? `\\g<${name ?? index + 1}>` : name ? `$<${name}>` : `$${index + 1}`;
    return [text, `group ${index + 1}`];
  });
  return [...groups, ...(isPython(flags) ? IN_PYTHON : IN_JAVASCRIPT)];
}

/** What is wrong with a replacement, in a sentence. */
export function replacementProblem(replacement: string, regex: Regex): string | undefined {
  if (regex.flags.python) {
    const [problem] = python().parseTemplate(replacement, regex).problems;
    return problem && `Python raises an error. ${problem.message}`;
  }
  const unknown = substitutionsIn(replacement, regex).find((each) =>
    each.kind === 'number'
      ? !each.exists
      : each.name !== undefined && !regex.groups.some(({ name }) => name === each.name),
  );
  if (!unknown) return undefined;
  const text = unknown.kind === 'number' ? replacement.slice(unknown.start, unknown.end) : `$<${unknown.name ?? ''}>`;
  return `${text} names no group of this regex.`;
}

/** `$<name>` or `\g<name>` in the replacement keeps up with a group's name while that is being typed over. */
export function followingRename({ pattern, flags, replacement }: Work, typed: string): string {
  const [opener, references] = isPython(flags) ? ['\\g<', /\\\\|\\g<[^<>]*>/g] : ['$<', /\$\$|\$<[^<>]*>/g];
  if (!replacement.includes(opener)) return replacement;
  const [before, after] = [namesIn(pattern, flags), namesIn(typed, flags)];
  const [index, ...others] = before.flatMap((name, at) => (name === after[at] ? [] : [at]));
  const [from, to] = [before[index ?? -1], after[index ?? -1]];
  if (from === undefined || to === undefined || others.length > 0 || before.length !== after.length) return replacement;
  if (after.includes(from) || before.includes(to)) return replacement;
  return replacement.replace(references, (each) => (each === `${opener}${from}>` ? `${opener}${to}>` : each));
}

function namesIn(source: string, flags: string): string[] {
  if (isPython(flags)) return pythonTokens(source, flagLetters(flags)).flatMap((token) => nameOpenedBy(token) ?? []);
  return tokenize(source, flags.includes('v'))
    .filter(opensNamedGroup)
    .map(({ text }) => text.slice(3, -1));
}
