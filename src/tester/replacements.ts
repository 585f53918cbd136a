// The references to groups in the tester's replacement.
import { keyOf, type RegexFlags } from '../regex/flag-key';
import type { Regex } from '../regex/regex';
import { nameOpenedBy } from '../regex/syntax/token';
import { dialectOf } from './dialect';
import type { Work } from './state';

type Reference = readonly [text: string, meaning: string];

const MAX_GROUP_REFERENCES = 9;

export function referencesFor(regex: Regex | undefined, flags: RegexFlags): Reference[] {
  const { template } = dialectOf(flags);
  const groups = (regex?.groups ?? []).slice(0, MAX_GROUP_REFERENCES);
  return [
    ...groups.map(({ name }, index): Reference => [template.reference(name ?? index + 1), `group ${index + 1}`]),
    ...template.specials,
  ];
}

/** What is wrong with a replacement, in a sentence. */
export function replacementProblem(replacement: string, regex: Regex): string | undefined {
  const { name, template } = regex.flags.dialect;
  const problem = template.problemIn(replacement, regex);
  return problem?.throws ? `${name} raises an error. ${problem.message}` : problem?.message;
}

/** `$<name>` or `\g<name>` in the replacement keeps up with a group's name while that is being typed over. */
export function followingRename({ pattern, flags, replacement }: Work, typed: string): string {
  const { template } = dialectOf(flags);
  if (!replacement.includes(template.sigil)) return replacement;
  const [before, after] = [namesIn(pattern, flags), namesIn(typed, flags)];
  const [index, ...others] = before.flatMap((name, at) => (name === after[at] ? [] : [at]));
  const [from, to] = [before[index ?? -1], after[index ?? -1]];
  if (from === undefined || to === undefined || others.length > 0 || before.length !== after.length) return replacement;
  if (after.includes(from) || before.includes(to)) return replacement;
  return replacement.replace(template.namedReferences, (each) =>
    each === template.reference(from) ? template.reference(to) : each,
  );
}

function namesIn(source: string, flags: RegexFlags): string[] {
  return dialectOf(flags)
    .tokens(source, keyOf(flags))
    .flatMap((token) => nameOpenedBy(token) ?? []);
}
